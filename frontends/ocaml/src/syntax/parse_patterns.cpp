#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

bool Parser::is_at_simple_pattern() const {
  if (at(prefix_operator) || at(kw_begin) || at(kw_new)) return false;
  return token_.starts_simple_expression() || at(underscore) || at(minus) || at(plus);
}

NodeId Parser::constructed_pattern() {
  const std::uint32_t begin = token_.begin;
  if (at(kw_lazy)) return make(Form::lazy, begin, {leaf(Form::keyword, take()), simple_pattern()});
  if (accept(kw_exception)) {
    const Nested nested(*this);
    return make(Form::raised, begin, {constructed_pattern()});
  }
  const NodeId head = simple_pattern();
  if (node(head).form != Form::constructor || !(is_at_simple_pattern() || at(kw_lazy))) return head;
  const Nested nested(*this);
  return make(Form::construction, begin, {head, constructed_pattern()});
}

NodeId Parser::simple_pattern() {
  const Start from = start();
  switch (token_.kind) {
    case lower_name: return leaf(Form::variable, take());
    case underscore: return leaf(Form::wildcard, take());
    case kw_true:
    case kw_false: return leaf(Form::constructor, take());
    case upper_name:
      qualifiers();
      if (at(left_paren) || at(left_bracket) || at(left_array) || at(left_brace))
        unsupported("modules opened in patterns");
      expect(upper_name, "a constructor");
      return finish(Form::constructor, from, previous_.name);
    case left_paren: return is_at_operator_name() ? value_name(from) : parenthesised_pattern();
    case left_bracket:
    case left_array: return collection(true);
    case left_brace: return record(true);
    case backquote: return polymorphic_variant();
    default: return constant_pattern();
  }
}

NodeId Parser::constant_pattern() {
  const std::uint32_t begin = token_.begin;
  if ((at(minus) || at(plus)) && spelling(token_).size() == 1) {
    if (const TokenKind next = peek().kind; next == integer || next == floating) take();
  }
  if (!at(integer) && !at(floating) && !at(character) && !at(string)) unexpected("a pattern");
  const NodeId constant = literal();
  if (at(double_dot)) {
    if (node(constant).form != Form::character)
      fail(span(token_), "only characters can form a range in a pattern");
    take();
    expect(character, "a character");
  }
  node(constant).begin = begin;
  node(constant).end = previous_.end;
  return constant;
}

NodeId Parser::parenthesised_pattern() {
  const Token opening = take();
  if (accept(right_paren)) return make(Form::constructor, opening.begin, {}, intern("()"));
  if (at(kw_type)) unsupported("locally abstract types");
  if (at(kw_module)) unsupported("first-class modules");
  if (at(cons) && peek().kind == right_paren) unsupported("uses of `(::)` as a name");
  const NodeId inner = pattern();
  const NodeId annotation = accept(colon) ? type() : NodeId();
  expect(right_paren, "`)`", opening);
  return annotation ? make(Form::annotation, opening.begin, {inner, annotation})
                    : make(Form::parenthesised, opening.begin, {inner});
}

}  // namespace cairn::ocaml
