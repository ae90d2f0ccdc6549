#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

NodeId Parser::type() {
  const Nested nested(*this);
  const Start from = start();
  NodeId whole;
  do {
    if (whole) add(whole);
    const bool is_optional = at(label) && spelling(token_) == "?";
    if (is_optional) note_unsupported("labelled and optional parameters");
    if (is_optional) take();
    if (at(lower_name) && peek().kind == colon) {
      note_unsupported("labelled and optional parameters");
      take();
      take();
      whole = tuple_type();
      if (!at(arrow)) unexpected("`->`");
    } else {
      whole = tuple_type();
    }
  } while (accept(arrow));
  if (at(kw_as) && peek().kind == quote) unsupported("aliases in types");
  if (waiting_.size() == from.child) return whole;
  add(whole);
  return finish(Form::arrow, from);
}

NodeId Parser::polymorphic_type() {
  if (at(kw_type)) unsupported("locally abstract types");
  Lexer ahead = lexer_;
  Token next = token_;
  while (next.kind == quote && ahead.next().kind != end_of_file) next = ahead.next();
  if (!at(quote) || next.kind != dot) return type();
  const Start from = start();
  while (!accept(dot)) add(type_variable());
  add(type());
  return finish(Form::polymorphic, from);
}

NodeId Parser::tuple_type() {
  const Start from = start();
  const NodeId first = applied_type();
  if (!at(star)) return first;
  add(first);
  while (accept(star)) add(applied_type());
  return finish(Form::tuple, from);
}

NodeId Parser::type_variable() {
  const std::uint32_t begin = token_.begin;
  expect(quote, "a type variable such as `'a`");
  if (!accept(upper_name)) expect(lower_name, "the name of a type variable");
  if (spelling(previous_).front() == '_')
    fail({tree_.file, begin, previous_.end}, "the name of a type variable cannot start with `_`");
  return make(Form::type_variable, begin, {}, previous_.name);
}

NodeId Parser::applied_type() {
  const Start from = start();
  if (at(quote)) {
    add(type_variable());
  } else if (at(underscore)) {
    add(make(Form::wildcard, take().begin, {}));
  } else if (at(left_paren)) {
    const Token opening = take();
    if (at(kw_module)) unsupported("first-class modules");
    do {
      add(type());
    } while (accept(comma));
    expect(right_paren, "`)`", opening);
  } else if (at(left_bracket)) {
    const Token next = peek();
    if (next.kind == backquote || next.kind == bar || spelling(next) == "<" || spelling(next) == ">")
      unsupported("polymorphic variants");
    fail(span(token_), "a type cannot be written in square brackets",
         "a list of integers has type `int list`");
  } else if (spelling(token_) == "<" || at(hash)) {
    unsupported("objects");
  }
  for (std::size_t names = 1; at(lower_name) || at(upper_name); ++names) {
    if (depth_ + names > limits::nesting) too_deep();
    add(qualified(Form::type_name, lower_name, "the name of a type, which starts with a lower-case letter"));
    add(finish(Form::type_application, from));
  }
  if (waiting_.size() != from.child + 1)
    unexpected(waiting_.size() == from.child ? "a type" : "the name of a type");
  const NodeId whole = waiting_.back();
  waiting_.pop_back();
  return whole;
}

NodeId Parser::type_declarations() {
  const Start from = start();
  take();
  const Flag flag = accept(kw_nonrec) ? Flag::none : Flag::recursive;
  do {
    add(type_declaration());
  } while (accept(kw_and));
  return finish(Form::types, from, {}, flag);
}

NodeId Parser::type_parameter() {
  Flag variance = Flag::none;
  while (token_.name && spelling(token_).find_first_not_of("+-!") == std::string_view::npos) {
    const std::string_view marks = spelling(take());
    if (marks != "!")
      variance = marks.find('+') != std::string_view::npos ? Flag::covariant : Flag::contravariant;
  }
  const NodeId parameter = at(underscore) ? make(Form::type_variable, take().begin, {}) : type_variable();
  node(parameter).flag = variance;
  return parameter;
}

NodeId Parser::type_declaration() {
  const Start from = start();
  if (at(left_paren)) {
    const Token opening = take();
    do {
      add(type_parameter());
    } while (accept(comma));
    expect(right_paren, "`)`", opening);
  } else if (!at(lower_name) && !at(upper_name)) {
    add(type_parameter());
  }
  if (at(upper_name) && peek().kind == dot) unsupported("extensible variants");
  expect(lower_name, "the name of a type, which starts with a lower-case letter");
  add(leaf(Form::type_name, previous_));
  if (spelling(token_) == "+=") unsupported("extensible variants");
  const bool is_defined = accept(equals);
  const bool has_equal_type = is_defined && !is_at_representation();
  add(has_equal_type ? type() : NodeId());
  add((has_equal_type ? accept(equals) : is_defined) ? representation() : NodeId());
  if (at(kw_constraint)) unsupported("constraints on type parameters");
  return finish(Form::type_declaration, from);
}

bool Parser::is_at_representation() const {
  if (at(upper_name)) return peek().kind != dot;
  if (at(left_bracket)) return peek().kind == right_bracket;
  if (at(left_paren)) return peek().kind == right_paren || peek().kind == cons;
  return at(bar) || at(left_brace) || at(kw_private) || at(double_dot) || at(kw_true) || at(kw_false);
}

NodeId Parser::representation() {
  if (at(kw_private)) unsupported("private types");
  if (at(double_dot)) unsupported("extensible variants");
  const Start from = start();
  if (!at(left_brace)) {
    const bool is_empty = accept(bar) && !at(upper_name) && !at(lower_name) && !is_at_representation();
    for (bool has_more = !is_empty; has_more; has_more = accept(bar)) add(variant());
    return finish(Form::variants, from);
  }
  const Token opening = take();
  do {
    const Start field = start();
    const Flag flag = accept(kw_mutable) ? Flag::is_mutable : Flag::none;
    expect(lower_name, "the name of a field");
    add(leaf(Form::label, previous_));
    expect(colon, "`:` and the type of the field");
    add(polymorphic_type());
    if (node(waiting_.back()).form == Form::polymorphic) note_unsupported("polymorphic fields");
    add(finish(Form::field, field, {}, flag));
  } while (accept(semicolon) && !at(right_brace));
  expect(right_brace, "`}`", opening);
  return finish(Form::fields, from);
}

NodeId Parser::variant() {
  const Start from = start();
  if ((at(left_paren) || at(left_bracket) || at(kw_true) || at(kw_false)) && is_at_representation())
    unsupported("new definitions of built-in constructors");
  expect(upper_name, "a constructor, which starts with a capital letter");
  add(leaf(Form::constructor, previous_));
  if (at(colon)) unsupported("GADTs");
  if (accept(kw_of)) {
    if (at(left_brace)) unsupported("inline records");
    do {
      add(applied_type());
    } while (accept(star));
    if (at(arrow)) fail(span(token_), "a function type in a constructor needs parentheses around it");
  }
  return finish(Form::variant, from);
}

}  // namespace cairn::ocaml
