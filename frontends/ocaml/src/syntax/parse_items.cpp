#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

void Parser::items(bool is_signature) {
  for (bool follows_separator = true;; follows_separator = false) {
    while (accept(double_semicolon)) follows_separator = true;
    const NodeId item = is_signature ? declaration(true) : structure_item(follows_separator);
    if (!item) return;
    add(item);
  }
}

NodeId Parser::structure_item(bool follows_separator) {
  const Token first = token_;
  if (at(kw_let)) {
    const TokenKind second = peek().kind;
    const bool defines_values = second != kw_open && second != kw_module && second != kw_exception;
    const NodeId defined = defines_values ? bindings() : NodeId();
    if (defined && !at(kw_in)) return defined;
    bindings_read_ = defined;
  } else if (!token_.starts_expression()) {
    return declaration(false);
  }
  if (!follows_separator) {
    fail(span(token_),
         first.kind == kw_let ? "a `let` at the top level cannot have an `in`"
                              : "an expression cannot start here",
         "if this belongs to the code above, a `;`, an `in` or an operator is missing there; otherwise put "
         "`;;` before it");
  }
  return make(Form::evaluation, first.begin, {sequence()});
}

NodeId Parser::declaration(bool is_signature) {
  const std::uint32_t begin = token_.begin;
  switch (token_.kind) {
    case kw_type: return type_declarations();
    case kw_exception: return exception(is_signature);
    case kw_module: return module(is_signature);
    case kw_external: return value();
    case kw_val:
      if (!is_signature) fail(span(token_), "`val` belongs in an interface; a value is defined with `let`");
      return value();
    case kw_open:
    case kw_include: {
      if (is_signature && at(kw_include)) unsupported("inclusions in signatures");
      const Form form = take().kind == kw_open ? Form::open : Form::include;
      if (form == Form::open && spelling(token_) == "!") take();
      if (at(kw_struct) || at(left_paren)) unsupported("unnamed modules");
      return make(form, begin, {module_expression()});
    }
    case kw_class: unsupported("classes");
    case kw_let:
      fail(span(token_), "`let` belongs in an implementation; an interface declares a value with `val`");
    default: return {};
  }
}

NodeId Parser::value() {
  const Start from = start();
  const Token opening = take();
  add(value_name(start()));
  expect(colon, "`:`", opening);
  add(type());
  if (opening.kind == kw_val) return finish(Form::value, from);
  expect(equals, "`=`", opening);
  expect(string, "the name of a primitive", opening);
  while (at(string)) take();
  return finish(Form::value, from, {}, Flag::external);
}

NodeId Parser::exception(bool is_signature) {
  const Start from = start();
  take();
  add(variant());
  const bool may_rename = !is_signature && node(waiting_.back()).count == 1;
  add(may_rename && accept(equals) ? qualified(Form::constructor, upper_name, "an exception") : NodeId());
  return finish(Form::exception, from);
}

NodeId Parser::module(bool is_signature) {
  const Nested nested(*this);
  const Start from = start();
  const Token opening = take();
  if (at(kw_rec)) unsupported("recursive modules");
  if (at(underscore)) unsupported("unnamed modules");
  const bool is_type = accept(kw_type);
  expect(upper_name, "the name of a module, which starts with a capital letter");
  add(leaf(Form::module_name, previous_));
  if (is_type) {
    if (!accept(equals)) unsupported("abstract module types");
    add(module_type());
    return finish(Form::module_type, from);
  }
  if (at(left_paren)) unsupported("functors");
  const bool has_type = accept(colon);
  add(has_type ? module_type() : NodeId());
  if (is_signature && has_type) {
    add({});
  } else {
    expect(equals, "`=`", opening);
    add(is_signature ? module_path() : module_expression());
  }
  return finish(Form::module, from);
}

NodeId Parser::module_expression() {
  if (at(kw_functor)) unsupported("functors");
  if (at(left_paren)) unsupported(peek().kind == kw_val ? "first-class modules" : "modules in parentheses");
  NodeId whole;
  if (at(kw_struct)) {
    const Start from = start();
    const Token opening = take();
    items(false);
    expect(kw_end, "`end`", opening);
    whole = finish(Form::structure, from);
  } else {
    whole = module_path();
  }
  if (at(left_paren)) unsupported("functors");
  return whole;
}

NodeId Parser::module_type() {
  if (goal_ == Goal::library && at(underscore)) return leaf(Form::wildcard, take());
  if (at(kw_functor) || at(left_paren)) unsupported("functors");
  if (at(kw_module)) unsupported("module types of the form `module type of`");
  NodeId whole;
  if (at(kw_sig)) {
    const Start from = start();
    const Token opening = take();
    items(true);
    expect(kw_end, "`end`", opening);
    whole = finish(Form::signature, from);
  } else {
    whole = module_path();
  }
  if (at(kw_with)) unsupported("`with` constraints on module types");
  if (at(arrow)) unsupported("functors");
  return whole;
}

}  // namespace cairn::ocaml
