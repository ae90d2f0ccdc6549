#include "syntax/parser.hpp"

namespace cairn::scala {
namespace {

bool is_variable(const Token& token) {
  const bool is_quoted = token.end - token.begin > token.text.size();
  const auto first = static_cast<unsigned char>(token.text.empty() ? 0 : token.text[0]);
  const bool is_small_accent = first == 0xC3 && static_cast<unsigned char>(token.text[1]) >= 0x9F;
  return token.kind == Token::Kind::name && !is_quoted &&
         ((first >= 'a' && first <= 'z') || first == '_' || is_small_accent);
}

}  // namespace

const Node* Parser::pattern() {
  const Nested nested(*this);
  const std::uint32_t begin = here();
  Nodes parts{typed_pattern()};
  while (accept_name("|")) parts.push_back(typed_pattern());
  return parts.size() == 1 ? parts[0] : node(Kind::alternatives, begin, std::move(parts));
}

const Node* Parser::typed_pattern() {
  if (!sees(":", 1) || !(sees("_") || is_variable(peek()))) return bound_pattern();
  const Token& variable = peek();
  at_ += 2;
  const std::uint32_t begin = here();
  const Node* test = node(Kind::typed, begin, {compound_type()});
  return variable.text == "_" ? test : named(Kind::binding, variable.begin, variable, {test});
}

const Node* Parser::bound_pattern() {
  if (!is_variable(peek()) || !sees("@", 1)) return infix_pattern();
  const Token& variable = peek();
  at_ += 2;
  const Node* inner = infix_pattern();
  if (inner->kind != Kind::spread) return named(Kind::binding, variable.begin, variable, {inner});
  return node(Kind::spread, variable.begin,
              {named(Kind::binding, variable.begin, variable, {inner->parts[0]})});
}

const Node* Parser::simple_pattern() {
  const std::uint32_t begin = here();
  const auto patterns = [&] { return bracketed("(", ")", [&] { return pattern(); }); };
  if (accept("_")) {
    const Node* any = node(Kind::wildcard, begin);
    return sees(")", 1) && accept_name("*") ? node(Kind::spread, begin, {any}) : any;
  }
  if (peek(sees_name("-") ? 1 : 0).kind == Token::Kind::literal) return accept_name("-"), literal(begin);
  if (sees("(")) {
    Nodes parts = patterns();
    return parts.empty()       ? unit(begin)
           : parts.size() == 1 ? parts[0]
                               : node(Kind::tuple, begin, std::move(parts));
  }
  if (!sees_name() && !sees("this")) fail("a pattern");
  if (is_variable(peek()) && !sees(".", 1) && !sees("(", 1)) {
    const Token& variable = name();
    return named(Kind::binding, begin, variable, {node(Kind::wildcard, begin)});
  }
  const Node* head = path();
  if (!sees("(")) return head;
  Nodes parts = patterns();
  parts.insert(parts.begin(), head);
  return node(Kind::constructor, begin, std::move(parts));
}

}  // namespace cairn::scala
