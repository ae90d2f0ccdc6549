#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;
using ast::ExprId;

ExprId parse_literal(Parser& in, ast::Literal::Kind kind) {
  return in.add(in.tokens.advance().begin, ast::Literal{kind});
}

[[noreturn]] void reject_tuple_section(Span span) {
  fail_without_extension(span, "a tuple with a component left out", "TupleSections");
}

/// The rest of a tuple, from its first comma. `first` may be "none".
ExprId parse_tuple(Parser& in, Span opener, ExprId first) {
  const std::size_t mark = in.terms.mark();
  std::size_t written = first ? 1 : 0;
  in.terms.push(first);
  while (in.tokens.accept(comma)) {
    const bool is_left_out = in.tokens.at(comma) || in.tokens.at(close_parenthesis);
    in.terms.push(is_left_out ? ExprId() : parse_term(in));
    if (!is_left_out) ++written;
  }
  expect_closing(in, close_parenthesis, "`,` or `)`", opener);
  const std::size_t size = in.terms.since(mark).size();
  if (written == 0) {
    in.terms.drop(mark);
    return add_name(in, {tuple_name(in, opener.begin, size), true});
  }
  const Span span = in.tokens.span_from(opener.begin);
  check_tuple_size(span, size);
  if (written < size && !in.extensions.tuple_sections) reject_tuple_section(span);
  return in.add(opener.begin, ast::Tuple{in.terms.finish(mark)});
}

/// `(op)` or `(op operand)`, from the operator.
ExprId parse_operator_first(Parser& in, Span opener) {
  const bool is_symbolic = !in.tokens.at(backquote);
  ParsedName parsed = parse_operator(in);
  if (is_symbolic && in.tokens.accept(close_parenthesis)) {
    parsed.name.span = in.tokens.span_from(opener.begin);
    return add_name(in, parsed);
  }
  const ExprId operation = add_name(in, parsed);
  const ExprId operand = parse_chain(in);
  expect_closing(in, close_parenthesis, "`)`", opener);
  return in.add(opener.begin, ast::Section{false, operation, operand});
}

ExprId parse_parenthesised(Parser& in) {
  const Span opener = in.tokens.advance();
  if (in.tokens.accept(close_parenthesis)) return add_name(in, {built_in_name(in, opener.begin, "()"), true});
  if (in.tokens.at(comma)) return parse_tuple(in, opener, {});
  const bool is_negation = in.tokens.at(minus) && in.tokens.peek() != close_parenthesis;
  if (starts_operator(in.tokens.kind()) && !is_negation) return parse_operator_first(in, opener);

  ExprId operation;
  const ExprId chain = parse_chain(in, &operation);
  if (operation) {
    in.tokens.advance();
    return in.add(opener.begin, ast::Section{true, operation, chain});
  }
  const ExprId inner = parse_annotation(in, chain);
  if (in.tokens.at(comma)) return parse_tuple(in, opener, inner);
  expect_closing(in, close_parenthesis, "`)`", opener);
  return in.add(opener.begin, ast::Parenthesised{inner});
}

/// The rest of a range, from its `..`. Its first elements are on the stack since `mark`.
ExprId parse_range(Parser& in, Span opener, std::size_t mark) {
  const std::span<const ExprId> elements = in.terms.since(mark);
  if (elements.size() > 2) {
    fail(in.tokens.span(), "a range has one or two elements before its `..`",
         "the first two set the step, as in `[1, 3 .. 9]`");
  }
  ast::Range range{elements[0], elements.size() == 2 ? elements[1] : ExprId(), {}};
  in.terms.drop(mark);
  in.tokens.advance();
  if (starts_term(in.tokens.kind())) range.to = parse_term(in);
  expect_closing(in, close_bracket, "`]`", opener);
  return in.add(opener.begin, range);
}

ExprId parse_bracketed(Parser& in) {
  const Span opener = in.tokens.advance();
  if (in.tokens.accept(close_bracket)) return add_name(in, {built_in_name(in, opener.begin, "[]"), true});
  std::uint32_t begin = in.here();
  const ExprId first = parse_term(in);
  if (in.tokens.accept(bar)) {
    const ast::List<ast::Statement> qualifiers = parse_qualifiers(in);
    expect_closing(in, close_bracket, "`,` or `]`", opener);
    return in.add(opener.begin, ast::Comprehension{first, qualifiers});
  }
  const std::size_t mark = in.terms.mark();
  in.terms.push(first);
  while (in.tokens.accept_after_item(comma, opener.begin, begin)) {
    begin = in.here();
    in.terms.push(parse_term(in));
  }
  if (in.tokens.at(dot_dot)) return parse_range(in, opener, mark);
  expect_closing(in, close_bracket, "`,` or `]`", opener);
  return in.add(opener.begin, ast::ListLiteral{in.terms.finish(mark)});
}

ExprId parse_record(Parser& in, ExprId subject) {
  const Span opener = in.tokens.advance();
  const std::size_t mark = in.field_bindings.mark();
  const bool is_empty = in.tokens.at(close_brace);
  if (!is_empty) {
    do {
      const ast::Name field = parse_variable(in, "the name of a field");
      expect(in, equals, "`=`", "each field is written `name = value`");
      in.field_bindings.push({field, parse_term(in)});
    } while (in.tokens.accept(comma));
  }
  expect_closing(in, close_brace, "`,` or `}`", opener);
  if (is_empty && in.form_of<ast::Constructor>(subject) == nullptr) {
    fail(in.tokens.span_from(opener.begin), "a record update must set at least one field");
  }
  return in.add(in[subject].span.begin, ast::Record{subject, in.field_bindings.finish(mark)});
}

ExprId parse_records(Parser& in, ExprId subject) {
  subject = parse_record(in, subject);
  if (!in.tokens.at(open_brace)) return subject;
  // Each further update deepens the tree, though not the parser's stack.
  for (Nesting nesting(in); in.tokens.at(open_brace); nesting.deepen()) subject = parse_record(in, subject);
  return subject;
}

ExprId note_pattern_form(Parser& in, ExprId pattern) {
  if (!in.first_pattern_form) in.first_pattern_form = pattern;
  return pattern;
}

ExprId parse_as_pattern(Parser& in, ExprId name) {
  const Nesting nesting(in);
  if (in.form_of<ast::Variable>(name) == nullptr) {
    fail(in[name].span, "only a variable can stand before `@`", "`@` names a pattern, as in `all@(x:xs)`");
  }
  in.tokens.advance();
  const ExprId pattern = parse_atom(in);
  return note_pattern_form(in, in.add(in[name].span.begin, ast::AsPattern{name, pattern}));
}

ExprId parse_marked_pattern(Parser& in) {
  const Nesting nesting(in);
  const bool is_strict = in.tokens.at(bang);
  const std::uint32_t begin = in.tokens.advance().begin;
  const ExprId pattern = parse_atom(in);
  return note_pattern_form(in, in.add(begin, ast::MarkedPattern{is_strict, pattern}));
}

[[noreturn]] void reject_missing_operand(const Parser& in) {
  const std::string_view previous = in.tokens.text(in.tokens.previous());
  std::string hint;
  if (in.tokens.at(variable_symbol) && in.tokens.token().qualifier && in.tokens.text().ends_with("..")) {
    hint = shown(in.tokens.text()) + " reads as the operator `.` of a module; put a space before the `..`";
  } else if (previous == "," && in.tokens.at(close_bracket)) {
    hint = "no comma follows the last element";
  } else if (in.tokens.at(backquote)) {
    hint = "a name in backquotes stands between its two arguments";
  }
  fail_expecting(in.tokens, "an expression", hint);
}

ExprId parse_primary(Parser& in) {
  using Kind = ast::Literal::Kind;
  switch (in.tokens.kind()) {
    case variable: return add_name(in, {take_name(in), false});
    case constructor: return add_name(in, {take_name(in), true});
    case integer: return parse_literal(in, Kind::integer);
    case fraction: return parse_literal(in, Kind::fraction);
    case character: return parse_literal(in, Kind::character);
    case string: return parse_literal(in, Kind::string);
    case underscore: return in.add(in.tokens.advance().begin, ast::Wildcard{});
    case choice: return parse_choice(in);
    case open_parenthesis: return parse_parenthesised(in);
    case open_bracket: return parse_bracketed(in);
    case bang:
    case tilde: return parse_marked_pattern(in);
    default: reject_missing_operand(in);
  }
}

}  // namespace

ExprId parse_atom(Parser& in) {
  const ExprId primary = parse_primary(in);
  if (in.tokens.at(at)) return parse_as_pattern(in, primary);
  return in.tokens.at(open_brace) ? parse_records(in, primary) : primary;
}

}  // namespace cairn::haskell::syntax
