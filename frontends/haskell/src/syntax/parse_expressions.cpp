#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;
using ast::ExprId;
using ItemKind = ast::ChainItem::Kind;
using StatementForm = ast::Statement::Form;

[[noreturn]] void reject_empty_block(const Parser& in, Span keyword, std::string_view wanted) {
  const bool has_next_line = in.tokens.at(next_item) || in.tokens.at(block_end);
  if (in.tokens.text(in.tokens.previous()) == "}") {
    fail(in.tokens.span_from(keyword.begin),
         shown(in.tokens.text(keyword)) + " needs " + std::string(wanted));
  }
  fail_expecting(in.tokens, wanted, has_next_line ? "indent the lines that belong to it further" : "");
}

ast::LetStep parse_let_step(Parser& in) {
  const std::uint32_t begin = in.tokens.advance().begin;
  return {begin, parse_value_block(in)};
}

/// The rest of a `let` expression, after the block of its first `let`.
ExprId parse_let_body(Parser& in, const ast::LetStep& first) {
  constexpr std::uint32_t keyword_size = 3;
  const std::size_t mark = in.let_steps.mark();
  in.let_steps.push(first);
  while (true) {
    const std::uint32_t begin = in.let_steps.since(mark).back().begin;
    expect_closing(in, keyword_in, "`in`", {in.tokens.file(), begin, begin + keyword_size});
    if (!in.tokens.at(keyword_let)) break;
    in.let_steps.push(parse_let_step(in));
  }
  const ExprId body = parse_term(in);
  return in.add(first.begin, ast::Let{in.let_steps.finish(mark), body});
}

ast::Statement parse_let_statement(Parser& in) {
  const Nesting nesting(in);
  const ast::LetStep step = parse_let_step(in);
  if (!in.tokens.at(keyword_in)) {
    return {StatementForm::let, in.tokens.span_from(step.begin), {}, {}, in.arena.keep_one(step.block)};
  }
  const UndecidedTerm undecided(in);
  const ExprId expression = undecided.as_expression(parse_let_body(in, step));
  return {StatementForm::expression, in[expression].span, {}, expression, nullptr};
}

ast::Statement parse_statement(Parser& in) {
  if (in.tokens.at(keyword_let)) return parse_let_statement(in);
  const UndecidedTerm undecided(in);
  const ExprId term = parse_term(in);
  if (!in.tokens.at(left_arrow)) {
    return {StatementForm::expression, in[term].span, {}, undecided.as_expression(term), nullptr};
  }
  const auto* application = in.form_of<ast::Application>(term);
  if (application != nullptr && in.form_of<ast::Variable>(application->function) != nullptr) {
    reject_swallowed_item(in.tokens);
  }
  const ExprId pattern = undecided.as_pattern(term);
  in.tokens.advance();
  const ExprId source = parse_checked_expression(in);
  return {StatementForm::generator, in.tokens.span_from(in[pattern].span.begin), pattern, source, nullptr};
}

void postpone_unfinished_do(Parser& in, const ast::Statement& last) {
  if (in.postponed_error) return;
  in.postponed_error =
      syntax_error(last.span, "the last statement of a `do` block must be an expression",
                   "nothing can use what this statement defines; add a last one, such as `return ()`");
}

ExprId parse_do(Parser& in) {
  const Span keyword = in.tokens.advance();
  const std::size_t mark = in.statements.mark();
  parse_block(in, BlockKind::statements, starts_term, [&] { in.statements.push(parse_statement(in)); });
  const ast::List<ast::Statement> statements = in.statements.finish(mark);
  if (statements.empty()) reject_empty_block(in, keyword, "a statement");
  if (statements.back().form != StatementForm::expression) postpone_unfinished_do(in, statements.back());
  return in.add(keyword.begin, ast::Do{statements});
}

ast::Clause parse_alternative(Parser& in) {
  ast::Clause clause;
  const std::uint32_t begin = in.here();
  const UndecidedTerm undecided(in);
  clause.patterns = {in.arena.keep_one(undecided.as_pattern(parse_chain(in))), 1};
  clause.right = parse_right_hand_side(in, right_arrow);
  clause.span = in.tokens.span_from(begin);
  return clause;
}

ast::List<ast::Clause> parse_alternatives(Parser& in, Span keyword) {
  const std::size_t mark = in.clauses.mark();
  parse_block(in, BlockKind::alternatives, starts_term, [&] { in.clauses.push(parse_alternative(in)); });
  if (in.clauses.since(mark).empty()) reject_empty_block(in, keyword, "an alternative");
  return in.clauses.finish(mark);
}

ExprId parse_case(Parser& in) {
  const Span keyword = in.tokens.advance();
  const ExprId scrutinee = parse_term(in);
  expect_closing(in, keyword_of, "`of`", keyword);
  const ast::List<ast::Clause> alternatives = parse_alternatives(in, keyword);
  return in.add(keyword.begin, ast::Case{scrutinee, alternatives});
}

ExprId parse_lambda_case(Parser& in, std::uint32_t begin) {
  in.tokens.advance();
  const Span keyword = in.tokens.span_from(begin);
  if (!in.extensions.lambda_case) fail_without_extension(keyword, "`\\case`", "LambdaCase");
  const ast::List<ast::Clause> alternatives = parse_alternatives(in, keyword);
  return in.add(begin, ast::Case{{}, alternatives});
}

ExprId parse_lambda(Parser& in) {
  constexpr std::string_view hint =
      "a function is written `\\x y -> result`, with parentheses around a pattern like `(x:xs)`";
  const std::uint32_t begin = in.tokens.advance().begin;
  if (in.tokens.at(keyword_case)) return parse_lambda_case(in, begin);
  if (!starts_atom(in.tokens.kind())) fail_expecting(in.tokens, "a parameter", hint);
  const std::size_t mark = in.terms.mark();
  while (starts_atom(in.tokens.kind())) {
    const UndecidedTerm undecided(in);
    in.terms.push(undecided.as_pattern(parse_atom(in)));
  }
  const ast::List<ExprId> patterns = in.terms.finish(mark);
  expect(in, right_arrow, "`->`", hint);
  const ExprId body = parse_term(in);
  return in.add(begin, ast::Lambda{patterns, body});
}

/// `then` and `else` may start a line in the column of the enclosing block, or follow a semicolon.
void expect_branch(Parser& in, TokenKind keyword, Span opener) {
  const bool is_separated = in.tokens.at(next_item) ? in.tokens.token().kind == keyword
                                                    : in.tokens.at(semicolon) && in.tokens.peek() == keyword;
  if (is_separated) in.tokens.accept_separator();
  if (in.tokens.accept(keyword)) return;
  if (keyword == keyword_then) fail_unfinished(in.tokens, "`then`", opener);
  const bool is_missing = in.tokens.token().kind != keyword_else && !in.tokens.at(equals);
  fail_unfinished(in.tokens, "`else`", opener,
                  is_missing ? "every `if` needs an `else`, because it must have a value either way" : "");
}

ExprId parse_if(Parser& in) {
  const Span keyword = in.tokens.advance();
  const ExprId condition = parse_term(in);
  expect_branch(in, keyword_then, keyword);
  const ExprId then_branch = parse_term(in);
  expect_branch(in, keyword_else, keyword);
  const ExprId else_branch = parse_term(in);
  return in.add(keyword.begin, ast::If{condition, then_branch, else_branch});
}

[[noreturn]] void reject_open_argument(const Parser& in) {
  reject_swallowed_item(in.tokens);
  fail(in.tokens.span(), "an argument that starts with " + shown(in.tokens.text()) + " needs parentheses",
       in.tokens.token().starts_line ? "this line is indented so far that it continues the one above"
                                     : "put parentheses around the argument, or `$` before it");
}

ExprId parse_application(Parser& in) {
  const std::uint32_t begin = in.here();
  ExprId result = parse_atom(in);
  if (starts_atom(in.tokens.kind())) {
    const std::size_t mark = in.terms.mark();
    while (starts_atom(in.tokens.kind())) in.terms.push(parse_atom(in));
    result = in.add(begin, ast::Application{result, in.terms.finish(mark)});
  }
  if (starts_open_expression(in.tokens.kind())) reject_open_argument(in);
  return result;
}

ExprId parse_let(Parser& in) { return parse_let_body(in, parse_let_step(in)); }

ExprId parse_operand(Parser& in) {
  switch (in.tokens.kind()) {
    case backslash: return parse_lambda(in);
    case keyword_let: return parse_let(in);
    case keyword_if: return parse_if(in);
    case keyword_case: return parse_case(in);
    case keyword_do: return parse_do(in);
    default: return parse_application(in);
  }
}

ExprId parse_operator_term(Parser& in) { return add_name(in, parse_operator(in)); }

}  // namespace

ExprId add_name(Parser& in, const ParsedName& parsed) {
  const ast::Name& name = parsed.name;
  if (parsed.is_constructor) return in.arena.expressions.add({name.span, ast::Constructor{name}});
  return in.arena.expressions.add({name.span, ast::Variable{name}});
}

ExprId parse_chain(Parser& in, ExprId* section_operator) {
  const Nesting nesting(in);
  const std::size_t mark = in.chain_items.mark();
  while (true) {
    if (in.tokens.at(minus)) in.chain_items.push({ItemKind::negation, parse_operator_term(in)});
    const ExprId operand = parse_operand(in);
    const bool continues = starts_operator(in.tokens.kind());
    if (!continues && in.chain_items.mark() == mark) return operand;
    in.chain_items.push({ItemKind::operand, operand});
    if (!continues) break;
    const ExprId operation = parse_operator_term(in);
    if (section_operator != nullptr && in.tokens.at(close_parenthesis)) {
      *section_operator = operation;
      break;
    }
    in.chain_items.push({ItemKind::infix, operation});
  }
  return add_chain(in, in.chain_items.finish(mark));
}

ExprId add_chain(Parser& in, ast::List<ast::ChainItem> items) {
  if (items.size() == 1) return items[0].expression;
  const Span span = in[items.front().expression].span.through(in[items.back().expression].span);
  return in.arena.expressions.add({span, ast::OperatorChain{items}});
}

ExprId parse_annotation(Parser& in, ExprId subject) {
  if (!in.tokens.accept(double_colon)) return subject;
  const ast::QualifiedType* type = in.arena.keep_one(parse_qualified_type(in));
  return in.add(in[subject].span.begin, ast::Annotated{subject, type});
}

ExprId parse_checked_expression(Parser& in) {
  const UndecidedTerm undecided(in);
  return undecided.as_expression(parse_term(in));
}

ast::List<ast::Statement> parse_qualifiers(Parser& in) {
  const std::size_t mark = in.statements.mark();
  do {
    in.statements.push(parse_statement(in));
  } while (in.tokens.accept(comma));
  return in.statements.finish(mark);
}

}  // namespace cairn::haskell::syntax
