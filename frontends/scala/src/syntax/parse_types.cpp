#include "syntax/parser.hpp"

namespace cairn::scala {

const Node* Parser::type() {
  const Nested nested(*this);
  const std::uint32_t begin = here();
  Nodes parts;
  if (sees("(") && sees("=>", peek().partner - at_ + 1)) {
    parts = bracketed("(", ")", [&] {
      accept("=>");
      return type();
    });
  } else {
    parts = {infix_type()};
    if (sees("forSome")) refuse(span_of(peek()), "existential types");
    if (!sees("=>")) return parts[0];
  }
  expect("=>");
  parts.push_back(type());
  return node(Kind::function_type, begin, std::move(parts));
}

const Node* Parser::infix_type() {
  const std::uint32_t begin = here();
  const Node* left = compound_type();
  while (sees_name() && !(sees_name("*") && (sees(")", 1) || sees(",", 1) || sees("=", 1)))) {
    const Nested nested(*this);
    const Token& sign = name();
    const Node* head = named(Kind::name, sign.begin, sign);
    skip_lines();
    const Node* right = head->text.ends_with(':') ? infix_type() : compound_type();
    left = node(Kind::applied_type, begin, {head, left, right});
  }
  return left;
}

const Node* Parser::compound_type() {
  const std::uint32_t begin = here();
  Nodes parts;
  do {
    if (sees("{")) refuse(span_of(peek()), "structural types");
    parts.push_back(simple_type());
  } while (accept("with"));
  return parts.size() == 1 ? parts[0] : node(Kind::both, begin, std::move(parts));
}

const Node* Parser::simple_type() {
  const std::uint32_t begin = here();
  if (sees("_")) refuse(span_of(peek()), "existential types, such as wildcards,");
  if (sees("(")) {
    if (sees(")", 1)) return ++at_, fail("a type, such as `Unit`,"), nullptr;
    Nodes parts = bracketed("(", ")", [&] { return type(); });
    return parts.size() == 1 ? parts[0] : node(Kind::tuple, begin, std::move(parts));
  }
  if (!sees_name() && !sees("this")) fail("a type");
  const Node* whole = path();
  if (accept(".")) {
    expect("type");
    whole = node(Kind::singleton, begin, {whole});
  } else if (sees("[")) {
    Nodes parts = type_arguments();
    parts.insert(parts.begin(), whole);
    whole = node(Kind::applied_type, begin, std::move(parts));
  }
  if (sees("#")) refuse(span_of(peek()), "type members and their projections");
  return whole;
}

Nodes Parser::type_arguments() {
  return bracketed("[", "]", [&] { return type(); });
}

const Node* Parser::type_parameters() {
  const std::uint32_t start = here();
  if (!sees("[")) return node(Kind::list, start);
  return node(Kind::list, start, bracketed("[", "]", [&] {
                const std::uint32_t begin = here();
                const std::uint32_t variance = accept_name("+")   ? Node::covariant
                                               : accept_name("-") ? Node::contravariant
                                                                  : 0U;
                const Token& own = name();
                if (sees("[")) refuse(span_of(own), "higher-kinded types");
                Nodes parts{accept(">:") ? type() : nullptr, accept("<:") ? type() : nullptr};
                if (sees("<%")) refuse(span_of(peek()), "view bounds and other implicit conversions");
                while (accept(":")) parts.push_back(type());
                Node* made = named(Kind::type_parameter, begin, own, std::move(parts));
                made->flags = variance;
                return made;
              }));
}

}  // namespace cairn::scala
