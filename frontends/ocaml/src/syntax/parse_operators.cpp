#include "syntax/parser.hpp"

// Chains of operators are read with two explicit stacks, so their length costs no call stack.

namespace cairn::ocaml {
namespace {

using enum TokenKind;

bool groups_left(Precedence level) {
  return level == Precedence::comparison || level == Precedence::sum || level == Precedence::product;
}

}  // namespace

void Parser::reduce(std::size_t first_operator, Precedence next) {
  while (operators_.size() > first_operator) {
    const Token top = operators_.back();
    if (top.precedence < next || (top.precedence == next && !groups_left(next))) return;
    std::size_t first = waiting_.size() - 1;
    if (top.kind == comma || top.kind == bar) {
      for (; operators_.size() > first_operator && operators_.back().kind == top.kind; --first)
        operators_.pop_back();
      add(finish(top.kind == comma ? Form::tuple : Form::alternatives, {node(waiting_[first]).begin, first}));
      continue;
    }
    operators_.pop_back();
    const NodeId right = waiting_.back();
    waiting_.pop_back();
    const NodeId left = waiting_.back();
    const NodeId operation = leaf(top.kind == cons ? Form::constructor : Form::variable, top);
    waiting_.back() = make(Form::infix, node(left).begin, {left, operation, right});
  }
}

void Parser::push_operator(std::size_t first_operator) {
  reduce(first_operator, token_.precedence);
  operators_.push_back(take());
}

NodeId Parser::expression() {
  const Nested nested(*this);
  const NodeId first = operand();
  if (token_.precedence <= Precedence::alternative) return first;
  const std::size_t first_operator = operators_.size();
  for (add(first); token_.precedence > Precedence::alternative; add(operand())) push_operator(first_operator);
  reduce(first_operator, Precedence::none);
  const NodeId whole = waiting_.back();
  waiting_.pop_back();
  return whole;
}

NodeId Parser::pattern() {
  const Nested nested(*this);
  const std::size_t first_operator = operators_.size();
  add(constructed_pattern());
  for (std::size_t aliases = 0;;) {
    if (at(bar) || at(comma) || at(cons)) {
      push_operator(first_operator);
      add(constructed_pattern());
      continue;
    }
    reduce(first_operator, Precedence::none);
    const NodeId whole = waiting_.back();
    waiting_.pop_back();
    if (!accept(kw_as)) return whole;
    if (depth_ + ++aliases > limits::nesting) too_deep();
    add(make(Form::alias, node(whole).begin, {whole, value_name(start())}));
  }
}

// The sign of a number is part of the literal, which is why `-1.5` needs no `-.`.
NodeId Parser::signed_operand() {
  const Nested nested(*this);
  Token sign = take();
  const NodeId signed_part = operand();
  const Form inner = Syntax(tree_, signed_part).bare().form();
  if (inner == Form::floating || (inner == Form::integer && spelling(sign).size() == 1))
    return make(inner, sign.begin, {});
  sign.name = intern(std::string("~").append(spelling(sign)));
  return make(Form::negation, sign.begin, {leaf(Form::variable, sign), signed_part});
}

}  // namespace cairn::ocaml
