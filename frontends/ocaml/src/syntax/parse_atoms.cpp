#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

NodeId Parser::simple_expression() {
  const std::uint32_t begin = token_.begin;
  NodeId whole = atom();
  for (std::size_t suffixes = 1; at(dot) || at(hash); ++suffixes) {
    if (depth_ + suffixes > limits::nesting) too_deep();
    if (at(hash)) {
      if (peek().kind != lower_name) break;
      note_unsupported("objects");
      take();
      take();
      continue;
    }
    take();
    if (at(left_brace)) unsupported("big arrays");
    if (at(left_paren) || at(left_bracket)) {
      const Token opening = take();
      const bool is_array = opening.kind == left_paren;
      const NodeId index = sequence();
      expect(is_array ? right_paren : right_bracket, is_array ? "`)`" : "`]`", opening);
      whole = make(is_array ? Form::array_index : Form::string_index, begin, {whole, index});
    } else {
      whole =
          make(Form::projection, begin, {whole, qualified(Form::label, lower_name, "the name of a field")});
    }
  }
  return whole;
}

NodeId Parser::atom() {
  const std::uint32_t begin = token_.begin;
  switch (token_.kind) {
    case lower_name: return leaf(Form::variable, take());
    case upper_name: return qualified_atom();
    case kw_true:
    case kw_false: return leaf(Form::constructor, take());
    case integer:
    case floating:
    case character:
    case string: return literal();
    case left_paren: return is_at_operator_name() ? value_name(start()) : parenthesised();
    case kw_begin: return parenthesised();
    case left_bracket:
    case left_array: return collection(false);
    case left_brace: return record(false);
    case prefix_operator: {
      const Nested nested(*this);
      return make(Form::application, begin, {leaf(Form::variable, take()), atom()});
    }
    case backquote: return polymorphic_variant();
    case kw_new:
      if (const TokenKind next = peek().kind; next == lower_name || next == upper_name)
        note_unsupported("objects");
      else
        fail(span(token_), "`new` is a keyword, so it cannot be a name");
      take();
      return qualified(Form::variable, lower_name, "the name of a class");
    default: unexpected("an expression");
  }
}

NodeId Parser::literal() {
  const Form form = at(integer)    ? Form::integer
                    : at(floating) ? Form::floating
                    : at(string)   ? Form::string
                                   : Form::character;
  return leaf(form, take());
}

NodeId Parser::polymorphic_variant() {
  if (const TokenKind next = peek().kind; next != lower_name && next != upper_name)
    fail(span(token_), "a backquote must be followed by the name of a tag");
  note_unsupported("polymorphic variants");
  take();
  return leaf(Form::constructor, take());
}

NodeId Parser::qualified_atom() {
  const Start from = start();
  Token name = take();
  while (accept(dot)) {
    if (at(lower_name) || at(upper_name) || is_at_operator_name()) {
      add(leaf(Form::module_name, name));
      if (!at(upper_name)) return value_name(from);
      name = take();
      continue;
    }
    if (!at(left_paren) && !at(left_bracket) && !at(left_array) && !at(left_brace))
      unexpected("a name after the dot");
    const NodeId opened = finish(Form::module_name, from, name.name);
    node(opened).end = name.end;
    return make(Form::local_open, from.offset, {opened, atom()});
  }
  return finish(Form::constructor, from, name.name);
}

NodeId Parser::parenthesised() {
  const Token opening = take();
  const bool is_paren = opening.kind == left_paren;
  const TokenKind closing = is_paren ? right_paren : kw_end;
  if (accept(closing)) return make(Form::constructor, opening.begin, {}, intern("()"));
  if (is_paren && at(kw_module)) unsupported("first-class modules");
  if (is_paren && at(cons) && peek().kind == right_paren) unsupported("uses of `(::)` as a name");
  const NodeId inner = sequence();
  const NodeId annotation = is_paren && accept(colon) ? type() : NodeId();
  if (is_paren && at(coercion)) unsupported("coercions");
  expect(closing, is_paren ? "`)`" : "`end`", opening);
  return annotation ? make(Form::annotation, opening.begin, {inner, annotation})
                    : make(Form::parenthesised, opening.begin, {inner});
}

NodeId Parser::collection(bool is_pattern) {
  const Start from = start();
  const Token opening = take();
  const bool is_list = opening.kind == left_bracket;
  const TokenKind closing = is_list ? right_bracket : right_array;
  if (is_list && accept(closing)) return finish(Form::constructor, from, intern("[]"));
  while (!at(closing)) {
    add(is_pattern ? pattern() : expression());
    if (!accept(semicolon)) break;
  }
  expect(closing, is_list ? "`]`" : "`|]`", opening);
  return finish(is_list ? Form::list : Form::array, from);
}

NodeId Parser::record(bool is_pattern) {
  const Nested nested(*this);
  const Start from = start();
  const Token opening = take();
  Lexer ahead = lexer_;
  Token first = token_;
  while (first.kind == upper_name && ahead.next().kind == dot) first = ahead.next();
  const TokenKind second = ahead.next().kind;
  const bool starts_with_field = first.kind == lower_name && (second == equals || second == semicolon ||
                                                              second == right_brace || second == colon);
  if (is_pattern || starts_with_field) {
    add({});
  } else {
    add(simple_expression());
    expect(kw_with, "`=` or `with`", opening);
  }
  do {
    add(field(is_pattern));
  } while (accept(semicolon) && !at(right_brace) && !at(underscore));
  if (is_pattern && previous_.kind == semicolon && accept(underscore)) accept(semicolon);
  expect(right_brace, "`}`", opening);
  return finish(Form::record, from);
}

NodeId Parser::field(bool is_pattern) {
  const std::uint32_t begin = token_.begin;
  const NodeId name = qualified(Form::label, lower_name, "the name of a field");
  const Token last = previous_;
  const NodeId annotation = accept(colon) ? type() : NodeId();
  NodeId content = !accept(equals) ? leaf(Form::variable, last) : is_pattern ? pattern() : expression();
  if (annotation) content = make(Form::annotation, last.begin, {content, annotation});
  return make(Form::field, begin, {name, content});
}

}  // namespace cairn::ocaml
