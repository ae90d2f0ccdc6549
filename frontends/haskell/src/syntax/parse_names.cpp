#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {

using enum TokenKind;

ParsedName parse_operator(Parser& in) {
  const std::uint32_t begin = in.here();
  if (!in.tokens.accept(backquote)) {
    const bool is_constructor = in.tokens.at(constructor_symbol);
    return {take_name(in), is_constructor};
  }
  constexpr std::string_view hint = "backquotes go around a single name, and make an operator of it";
  const bool is_constructor = in.tokens.at(constructor);
  if (!is_constructor && !in.tokens.at(variable)) fail_expecting(in.tokens, "a name", hint);
  ast::Name name = take_name(in);
  expect(in, backquote, "a closing backquote", hint);
  name.span = in.tokens.span_from(begin);
  return {name, is_constructor};
}

ParsedName parse_prefix_name(Parser& in, std::string_view wanted) {
  if (in.tokens.at(variable)) return {take_name(in), false};
  if (in.tokens.at(constructor)) return {take_name(in), true};
  const Span opener =
      expect(in, open_parenthesis, wanted,
             is_symbol(in.tokens.kind()) ? "here an operator needs parentheses around it" : "");
  if (!is_symbol(in.tokens.kind())) fail_expecting(in.tokens, "an operator");
  ParsedName parsed = parse_operator(in);
  expect_closing(in, close_parenthesis, "`)`", opener);
  parsed.name.span = in.tokens.span_from(opener.begin);
  return parsed;
}

ast::Name parse_variable(Parser& in, std::string_view wanted) {
  const auto [name, is_constructor] = parse_prefix_name(in, wanted);
  if (is_constructor) {
    fail(name.span, "expected " + std::string(wanted) + ", but found " + shown(in.tokens.text(name.span)),
         "the names of values and fields start with a lower-case letter");
  }
  return name;
}

bool at_word(const Parser& in, std::string_view word) {
  return !is_invisible(in.tokens.kind()) && in.tokens.text() == word;
}

bool accept_word(Parser& in, std::string_view word) {
  if (!at_word(in, word)) return false;
  in.tokens.advance();
  return true;
}

void check_binder(const Parser& in, const ast::Name& name) {
  const std::string_view text = in.names[name.text];
  if (name.qualifier) {
    fail(name.span, "the qualified name " + shown(in.tokens.text(name.span)) + " cannot be defined",
         "write just " + shown(text));
  }
  if (text == ":" || text == "->" || text.starts_with('(') || text.starts_with('[')) {
    fail(name.span, shown(text) + " is built into Haskell and cannot be declared");
  }
}

ast::Name built_in_name(Parser& in, std::uint32_t begin, std::string_view spelling) {
  return {{}, in.names.intern(spelling), in.tokens.span_from(begin)};
}

ast::Name tuple_name(Parser& in, std::uint32_t begin, std::size_t size) {
  check_tuple_size(in.tokens.span_from(begin), size);
  return built_in_name(in, begin, '(' + std::string(size - 1, ',') + ')');
}

void check_tuple_size(Span span, std::size_t size) {
  constexpr std::size_t largest = 62;
  if (size <= largest) return;
  fail(span,
       "this tuple has " + std::to_string(size) + " components, but the most is " + std::to_string(largest),
       "use a list or a data type");
}

}  // namespace cairn::haskell::syntax
