#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

// Both `let … in` and `;` extend as far as they can, so any mix of them is one loop.
NodeId Parser::sequence() {
  const std::size_t outer = unfinished_.size();
  NodeId last;
  for (;;) {
    Start from = start();
    if (bindings_read_ || at(kw_let)) {
      if (bindings_read_) from.offset = node(bindings_read_).begin;
      const Form form = let_header();
      unfinished_.emplace_back(form, from);
      continue;
    }
    last = expression();
    if (!accept(semicolon) || !token_.starts_expression()) break;
    add(last);
    unfinished_.emplace_back(Form::sequence, from);
  }
  for (; unfinished_.size() > outer; unfinished_.pop_back()) {
    add(last);
    last = finish(unfinished_.back().first, unfinished_.back().second);
  }
  return last;
}

Form Parser::let_header() {
  if (bindings_read_) {
    add(std::exchange(bindings_read_, {}));
    take();
    return Form::let;
  }
  const Nested nested(*this);
  const Token opening = token_;
  const TokenKind second = peek().kind;
  Form form = Form::let;
  if (second == kw_module) unsupported("local modules");
  if (second == kw_open || second == kw_exception) {
    take();
    take();
    if (second == kw_open && spelling(token_) == "!") take();
    form = second == kw_open ? Form::local_open : Form::local_exception;
  }
  add(form == Form::let ? bindings() : form == Form::local_open ? module_path() : variant());
  expect(kw_in, "`in`", opening);
  return form;
}

NodeId Parser::bindings() {
  const Start from = start();
  take();
  const Flag flag = accept(kw_rec) ? Flag::recursive : Flag::none;
  do {
    add(binding());
  } while (accept(kw_and));
  return finish(Form::bindings, from, {}, flag);
}

NodeId Parser::binding() {
  const Start from = start();
  const bool starts_with_name = at(lower_name) || is_at_operator_name();
  const bool starts_with_capital = at(upper_name);
  const NodeId defined = pattern();
  add(defined);
  const Form form = node(defined).form;
  const bool is_name = starts_with_name && form == Form::variable;
  if (is_name) parameters();
  const bool takes_type = form != Form::infix && form != Form::tuple && form != Form::construction &&
                          form != Form::alias && form != Form::alternatives;
  const bool is_plain_name = is_name && waiting_.size() == from.child + 1;
  add(takes_type && accept(colon) ? (is_plain_name ? polymorphic_type() : type()) : NodeId());
  if (at(coercion)) unsupported("coercions");
  if (starts_with_capital && is_at_simple_pattern())
    fail({tree_.file, from.offset, previous_.end},
         "the name of a function must start with a lower-case letter");
  expect(equals, "`=`");
  add(sequence());
  return finish(Form::binding, from);
}

void Parser::parameters() {
  for (;;) {
    if (at(label)) {
      const TokenKind next = peek().kind;
      if (next != lower_name && next != left_paren) return;
      unsupported("labelled and optional parameters");
    }
    if (!is_at_simple_pattern()) return;
    add(simple_pattern());
  }
}

NodeId Parser::operand() {
  const Start from = start();
  switch (token_.kind) {
    case kw_let: return sequence();
    case kw_if: return conditional();
    case kw_match: return arms(Form::match);
    case kw_try: return arms(Form::attempt);
    case kw_function: return arms(Form::function);
    case kw_fun: return lambda();
    case kw_while:
    case kw_for: return loop();
    case minus:
    case plus: return signed_operand();
    case kw_assert:
    case kw_lazy: {
      const Form form = at(kw_lazy) ? Form::lazy : Form::assertion;
      return make(form, from.offset, {leaf(Form::keyword, take()), simple_expression()});
    }
    case kw_object: unsupported("objects");
    case binding_operator: unsupported("binding operators");
    default: return application();
  }
}

NodeId Parser::application() {
  const Start from = start();
  const NodeId head = simple_expression();
  const Form form = node(head).form;
  const bool is_assignable = form == Form::projection || form == Form::array_index ||
                             form == Form::string_index || (form == Form::variable && node(head).count == 0);
  if (is_assignable && accept(left_arrow)) return make(Form::assignment, from.offset, {head, expression()});
  if (!token_.starts_simple_expression() && !at(label)) return head;
  if (form == Form::constructor && !at(label)) {
    const NodeId whole = make(Form::construction, from.offset, {head, simple_expression()});
    if (token_.starts_simple_expression()) {
      fail(span(token_), "a constructor cannot be given its arguments one after another",
           "write them in parentheses with commas between, as in `Pair (1, 2)`");
    }
    return whole;
  }
  add(head);
  while (token_.starts_simple_expression() || at(label)) add(argument());
  return finish(Form::application, from);
}

NodeId Parser::argument() {
  if (!at(label)) return simple_expression();
  if (peek().kind != lower_name) unexpected("an argument");
  note_unsupported("labelled and optional arguments");
  take();
  const NodeId name = leaf(Form::variable, take());
  return accept(colon) ? simple_expression() : name;
}

NodeId Parser::conditional() {
  const Start from = start();
  const Token opening = take();
  add(sequence());
  expect(kw_then, "`then`", opening);
  add(expression());
  add(accept(kw_else) ? expression() : NodeId());
  return finish(Form::conditional, from);
}

NodeId Parser::arms(Form form) {
  const Start from = start();
  const Token opening = take();
  if (form != Form::function) {
    add(sequence());
    expect(kw_with, "`with`", opening);
  }
  accept(bar);
  do {
    const Start arm = start();
    add(pattern());
    add(accept(kw_when) ? sequence() : NodeId());
    expect(arrow, "`->`", opening);
    if (at(dot)) unsupported("refutation cases");
    add(sequence());
    add(finish(Form::arm, arm));
  } while (accept(bar));
  return finish(form, from);
}

NodeId Parser::lambda() {
  const Start from = start();
  const Token opening = take();
  parameters();
  if (waiting_.size() == from.child) unexpected("a parameter", &opening);
  add(accept(colon) ? applied_type() : NodeId());
  expect(arrow, "`->`", opening);
  add(sequence());
  return finish(Form::lambda, from);
}

NodeId Parser::loop() {
  const Start from = start();
  const Token opening = take();
  if (opening.kind == kw_for) {
    add(at(underscore) ? leaf(Form::wildcard, take()) : value_name(start()));
    expect(equals, "`=`", opening);
    add(sequence());
    if (!accept(kw_downto)) expect(kw_to, "`to` or `downto`", opening);
  }
  add(sequence());
  expect(kw_do, "`do`", opening);
  add(sequence());
  expect(kw_done, "`done`", opening);
  return finish(opening.kind == kw_for ? Form::for_loop : Form::while_loop, from);
}

}  // namespace cairn::ocaml
