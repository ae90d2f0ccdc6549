#include "syntax/lexer.hpp"

#include <fmt/core.h>

#include "cairn/framework/text.hpp"
#include "syntax/characters.hpp"

namespace cairn::ocaml {

using enum TokenKind;

Lexer::Lexer(Vocabulary& vocabulary, FileId file, std::string_view text, std::uint32_t offset)
    : vocabulary_(&vocabulary),
      file_(file),
      text_(text.data()),
      size_(static_cast<std::uint32_t>(text.size())),
      at_(offset) {}

void Lexer::fail(std::uint32_t begin, std::uint32_t end, std::string message, std::string hint,
                 Code code) const {
  Diagnostic diagnostic(code, {file_, begin, std::min(end, size_)}, std::move(message));
  if (!hint.empty()) diagnostic.hints.push_back(std::move(hint));
  throw SyntaxFailure(std::move(diagnostic));
}

Token Lexer::next() {
  for (skip_blanks(); text_[at_] == '[' && text_[at_ + 1] == '@'; skip_blanks()) skip_attribute();
  return token();
}

bool Lexer::is_at_line_directive() const {
  if (at_ == 0 && text_[1] == '!') return true;
  if (at_ > 0 && text_[at_ - 1] != '\n') return false;
  const std::string_view rest(text_ + at_ + 1, size_ - at_ - 1);
  const std::size_t number = rest.find_first_not_of(" \t");
  const std::size_t name = rest.find_first_not_of(" \t0123456789");
  return name < rest.size() && is_digit(rest[number]) && rest[name] == '"';
}

void Lexer::skip_blanks() {
  for (;;) {
    const char c = text_[at_];
    if (c == ' ' || c == '\n' || c == '\t' || c == '\f') {
      ++at_;
    } else if (c == '(' && text_[at_ + 1] == '*') {
      skip_comment();
    } else if (c == '#' && is_at_line_directive()) {
      while (at_ < size_ && text_[at_] != '\n') ++at_;
    } else {
      return;
    }
  }
}

void Lexer::skip_attribute() {
  const std::uint32_t begin = at_++;
  while (text_[at_] == '@') ++at_;
  skip_blanks();
  if (!is_lower(text_[at_]) && !is_upper(text_[at_]))
    fail(begin, at_, "`[@` starts an attribute, whose name must come next");
  for (std::size_t depth = 1; depth > 0;) {
    skip_blanks();
    const TokenKind kind = token().kind;
    if (kind == end_of_file) fail(begin, begin + 2, "this attribute is never closed with `]`");
    if (kind == left_bracket) ++depth;
    if (kind == right_bracket) --depth;
  }
}

Token Lexer::word(std::uint32_t begin, std::uint32_t end) {
  Token found = (*vocabulary_)[{text_ + begin, end - begin}];
  found.begin = begin;
  found.end = at_ = end;
  return found;
}

Token Lexer::punctuation(TokenKind kind, std::uint32_t length) {
  at_ += length;
  return {kind, kind == comma ? Precedence::comma : Precedence::none, at_ - length, at_, {}};
}

Token Lexer::name() {
  std::uint32_t end = at_ + 1;
  while (is_in_name(text_[end])) ++end;
  Token found = word(at_, end);
  if ((found.kind == kw_let || found.kind == kw_and) && is_one_of(text_[at_], "$&*+-/<=>@^|")) {
    while (is_symbol(text_[at_])) ++at_;
    found.kind = binding_operator;
    found.end = at_;
  }
  return found;
}

Token Lexer::symbols() {
  std::uint32_t end = at_ + 1;
  while (is_symbol(text_[end])) ++end;
  if (text_[at_] == '.') return punctuation(dot_operator, end - at_);
  if (text_[at_] == '|' && end == at_ + 1 && text_[end] == ']') return punctuation(right_array, 2);
  return word(at_, end);
}

Token Lexer::bracket() {
  const char second = text_[at_ + 1];
  if (second == '%') fail(at_, at_ + 2, "extension nodes are not supported", {}, codes::unsupported);
  return second == '|' ? punctuation(left_array, 2) : punctuation(left_bracket, 1);
}

Token Lexer::token() {
  const char c = text_[at_];
  if (is_lower(c) || is_upper(c)) return name();
  if (is_digit(c)) return number();
  const std::uint32_t begin = at_;
  const auto literal = [&](TokenKind kind) { return Token{kind, Precedence::none, begin, at_, {}}; };
  switch (c) {
    case '(': return punctuation(left_paren, 1);
    case ')': return punctuation(right_paren, 1);
    case '[': return bracket();
    case ']': return punctuation(right_bracket, 1);
    case '}': return punctuation(right_brace, 1);
    case ',': return punctuation(comma, 1);
    case '`': return punctuation(backquote, 1);
    case '#': return punctuation(hash, 1);
    case ';': return text_[at_ + 1] == ';' ? punctuation(double_semicolon, 2) : punctuation(semicolon, 1);
    case ':': return word(at_, at_ + (is_one_of(text_[at_ + 1], ":=>") ? 2 : 1));
    case '.':
      if (text_[at_ + 1] == '.') return punctuation(double_dot, 2);
      return is_one_of(text_[at_ + 1], "!$%&*+-/:=>?@^|") ? symbols() : punctuation(dot, 1);
    case '\'': return skip_character(false) ? literal(character) : punctuation(quote, 1);
    case '"':
      if (!skip_string(false)) fail(begin, begin + 1, "this string is never closed with `\"`");
      return literal(string);
    case '{':
      if (!is_at_quoted_string()) return punctuation(left_brace, 1);
      if (!skip_quoted_string()) fail(begin, begin + 1, "this quoted string is never closed");
      return literal(string);
    default:
      if (is_symbol(c)) return symbols();
      if (at_ < size_) stray_character();
      return literal(end_of_file);
  }
}

void Lexer::stray_character() const {
  const std::string_view text(text_, size_);
  std::size_t offset = at_;
  const char32_t code_point = next_code_point(text, offset);
  const auto end = static_cast<std::uint32_t>(offset);
  const std::string shown = printable(text.substr(at_, end - at_));
  if (code_point >= U'‘' && code_point <= U'„') {
    fail(at_, end, fmt::format("`{}` is a typographic quote, which OCaml does not read", shown),
         code_point >= U'“' ? "type a plain `\"` in its place" : "type a plain `'` in its place");
  }
  if (code_point == U'\u00a0')
    fail(at_, end, "this is a non-breaking space, which OCaml does not read",
         "type a plain space in its place");
  fail(at_, end, fmt::format("the character `{}` can appear only in a string or a comment", shown),
       code_point == U'\\' ? "a function is written `fun x -> …`, and division `/`" : "");
}

}  // namespace cairn::ocaml
