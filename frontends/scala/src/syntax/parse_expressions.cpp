#include <algorithm>

#include "syntax/parser.hpp"

namespace cairn::scala {

/// An underscore is a parameter of the smallest expression that is more than the underscore itself.
const Node* Parser::expression(Place place) {
  const Nested nested(*this);
  const std::uint32_t begin = here();
  const std::size_t outer = placeholders_.size();
  const Node* whole = sees_lambda(place) ? lambda(place) : plain_expression(place);
  if (placeholders_.size() == outer || (whole->kind == Kind::name && whole->text == "_")) return whole;
  Nodes parameters(placeholders_.begin() + static_cast<std::ptrdiff_t>(outer), placeholders_.end());
  placeholders_.resize(outer);
  tree_.widest = std::max(tree_.widest, parameters.size());
  return node(Kind::lambda, begin, {node(Kind::list, begin, std::move(parameters)), whole});
}

const Node* Parser::plain_expression(Place place) {
  const std::uint32_t begin = here();
  if (const Node* whole = control()) return whole;
  const Node* whole = infix_expression();
  if (accept("=")) {
    if (whole->kind == Kind::name || whole->kind == Kind::select || whole->kind == Kind::apply)
      return node(Kind::assign, begin, {whole, expression()}, "=");
    throw Failure{{codes::syntax_error, whole->span, "this cannot be assigned to; to compare, write `==`"}};
  }
  if (accept(":")) {
    if (sees("_") && sees_name("*", 1)) return at_ += 2, node(Kind::spread, begin, {whole});
    if (accept("@")) return name(), whole;
    const Node* written = place == Place::inner ? type() : infix_type();
    if (whole->kind != Kind::name || whole->text != "_")
      return node(Kind::ascription, begin, {whole, written});
    placeholders_.back()->parts[0] = written;
    return whole;
  }
  if (!accept("match")) return whole;
  expect("{");
  Nodes parts = clauses();
  expect("}");
  parts.insert(parts.begin(), whole);
  return node(Kind::match, begin, std::move(parts));
}

bool Parser::sees_lambda(Place place) const {
  if (sees("implicit")) return true;
  if (sees("(")) return sees("=>", peek().partner - at_ + 1);
  if (!sees_name() && !sees("_")) return false;
  if (sees("=>", 1) || place != Place::block || !sees(":", 1)) return sees("=>", 1);
  std::size_t ahead = 2;
  while (sees_name("", ahead) || sees(".", ahead) || sees("with", ahead) || sees("[", ahead) ||
         sees("(", ahead))
    ahead = peek(ahead).partner > 0 ? peek(ahead).partner - at_ + 1 : ahead + 1;
  return sees("=>", ahead);
}

const Node* Parser::lambda(Place place) {
  const std::uint32_t begin = here();
  if (place == Place::members && !sees("(")) refuse(span_of(peek()), "self types");
  const std::uint32_t flags = accept("implicit") ? Symbol::implicit : 0U;
  const bool is_listed = sees("(");
  const auto one = [&] {
    const Token& own = sees("_") ? tokens_[at_++] : name();
    Node* made = named(Kind::parameter, own.begin, own,
                       {!accept(":") ? nullptr
                        : is_listed  ? type()
                                     : infix_type(),
                        nullptr});
    made->flags = flags;
    return made;
  };
  const Node* parameters = node(Kind::list, begin, is_listed ? bracketed("(", ")", one) : Nodes{one()});
  expect("=>");
  return node(Kind::lambda, begin, {parameters, place == Place::block ? block(here()) : expression()});
}

const Node* Parser::simple_expression() {
  const std::uint32_t begin = here();
  const bool is_block = sees("{") || sees("new");
  const Node* whole = atom();
  for (bool may_apply = !is_block;; may_apply = true) {
    Nodes parts;
    if (accept(".")) {
      if (sees("this") || sees("super")) refuse(span_of(peek()), "qualified `this` and `super`");
      whole = named(Kind::select, begin, name(), {whole});
    } else if (sees("[")) {
      parts = type_arguments();
      parts.insert(parts.begin(), whole);
      whole = node(Kind::type_application, begin, std::move(parts));
    } else if (may_apply && (sees("(") || sees_after_line("{"))) {
      parts = sees("(") ? arguments() : Nodes{braces()};
      parts.insert(parts.begin(), whole);
      whole = node(Kind::apply, begin, std::move(parts));
    } else {
      return accept("_") ? node(Kind::expansion, begin, {whole}) : whole;
    }
  }
}

const Node* Parser::atom() {
  const std::uint32_t begin = here();
  if (peek(sees_name("-") ? 1 : 0).kind == Token::Kind::literal) return accept_name("-"), literal(begin);
  if (peek().kind == Token::Kind::string_start) return interpolation();
  if (sees_name()) return named(Kind::name, begin, name());
  if (accept("this")) return node(Kind::self, begin);
  if (accept("super")) return sees(".") ? node(Kind::parent, begin) : (fail("`.`"), nullptr);
  if (sees("{")) return braces();
  if (accept("_")) {
    Node* parameter = placeholders_.emplace_back(node(Kind::parameter, begin, {nullptr, nullptr}, "_"));
    parameter->flags = Symbol::synthetic;
    return node(Kind::name, begin, {parameter}, "_");
  }
  if (accept("new")) {
    const Node* none = node(Kind::list, begin);
    const Node* inherited = sees("{") ? none : parents();
    return node(Kind::create, begin,
                {node(Kind::class_definition, begin, {none, none, inherited, members(), none})});
  }
  if (!sees("(")) fail("an expression");
  Nodes parts = bracketed("(", ")", [&] { return expression(); });
  return parts.empty()       ? unit(begin)
         : parts.size() == 1 ? parts[0]
                             : node(Kind::tuple, begin, std::move(parts));
}

const Node* Parser::literal(std::uint32_t begin) {
  return node(Kind::literal, begin, {}, tokens_[at_++].text);
}

const Node* Parser::interpolation() {
  const Token& start = tokens_[at_++];
  if (start.text != "s" && start.text != "f" && start.text != "raw")
    refuse(span_of(start), "interpolators of one's own");
  Nodes parts;
  while (peek().kind != Token::Kind::string_end) parts.push_back(atom());
  ++at_;
  return library_call("$", start, std::move(parts));
}

Nodes Parser::arguments() {
  return bracketed("(", ")", [&]() -> const Node* {
    if (!sees_name() || !sees("=", 1)) return expression();
    const Token& label = peek();
    at_ += 2;
    return named(Kind::labelled, label.begin, label, {expression()});
  });
}

const Node* Parser::braces() {
  const std::uint32_t begin = here();
  expect("{");
  const bool has_cases = sees("case") && !sees("class", 1) && !sees("object", 1);
  Nodes parts = has_cases ? clauses() : statements(Place::block);
  expect("}");
  if (!has_cases && parts.size() == 1 && parts[0]->kind == Kind::lambda) return parts[0];
  return node(has_cases ? Kind::cases : Kind::block, begin, std::move(parts));
}

/// Statements without braces, up to the next `case` or `}`.
const Node* Parser::block(std::uint32_t begin) {
  Nodes parts = statements(Place::block);
  if (parts.size() == 1 && parts[0]->kind < Kind::value) return parts[0];
  const Span span = parts.empty() ? span_of(tokens_[at_ - 1]) : Span{file_, begin, parts.back()->span.end};
  Node* whole = node(Kind::block, begin, std::move(parts));
  whole->span = span;
  return whole;
}

Nodes Parser::clauses() {
  Nodes all;
  do {
    const std::uint32_t begin = here();
    expect("case");
    const Node* matched = pattern();
    const Node* guard = accept("if") ? infix_expression() : nullptr;
    expect("=>");
    all.push_back(node(Kind::clause, begin, {matched, block(here()), guard}));
  } while (sees("case"));
  return all;
}

}  // namespace cairn::scala
