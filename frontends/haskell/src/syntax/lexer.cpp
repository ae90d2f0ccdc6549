#include "syntax/lexer.hpp"

#include <algorithm>

#include "syntax/characters.hpp"
#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

constexpr std::uint32_t tab_width = 8;

bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

bool token_closes_before(const Input& input, std::uint32_t offset) {
  if (offset == 0) return false;
  std::uint32_t last = offset - 1;
  while (last > 0 && is_continuation_byte(input[last])) --last;
  const char c = input[last];
  if (c == '}') return last == 0 || input[last - 1] != '-';
  return c == ')' || c == ']' || c == '"' || continues_name(character_at(input.text, last).kind);
}

bool token_opens_at(const Input& input, std::uint32_t offset) {
  const char c = input[offset];
  if (c == '{') return input[offset + 1] != '-';
  return c == '(' || c == '[' || c == '"' || continues_name(character_at(input.text, offset).kind);
}

TokenKind operator_kind(std::string_view text) {
  return text.front() == ':' ? TokenKind::constructor_symbol : TokenKind::variable_symbol;
}

}  // namespace

Lexer::Lexer(const Input& input, std::uint32_t begin, std::uint32_t end, NameTable& names)
    : input_(input), names_(&names), offset_(begin), end_(end) {
  const std::size_t line_end = input.text.substr(0, begin).rfind('\n');
  if (line_end != std::string_view::npos) measured_offset_ = static_cast<std::uint32_t>(line_end + 1);
}

void Lexer::read(Token& token) {
  // Most tokens follow one space or none, and start with a character that can begin nothing else.
  if (offset_ < end_ && input_[offset_] == ' ') ++offset_;
  const char first = input_[offset_];
  const bool may_be_space = first <= ' ' || first == '-' || first == '#' || first == '{' || !is_ascii(first);
  token.starts_line = may_be_space && skip_space(Pragmas::skip);
  token.begin = offset_;
  token.qualifier = {};
  token.text = {};
  if (offset_ >= end_) {
    token.kind = TokenKind::end_of_input;
    token.begin = token.end = end_;
    return;
  }
  switch (character_at(input_.text, offset_).kind) {
    case CharacterClass::lower: read_variable(token); break;
    case CharacterClass::upper: read_capitalised(token); break;
    case CharacterClass::symbol: read_symbol(token); break;
    case CharacterClass::digit: {
      const ScannedNumber number = scan_number(input_, offset_);
      token.kind = number.kind;
      offset_ = number.end;
      break;
    }
    default: read_punctuation(token);
  }
  token.end = offset_;
}

std::optional<Span> Lexer::read_pragma() {
  skip_space(Pragmas::stop);
  const std::uint32_t begin = offset_;
  if (begin >= end_ || !input_.text.substr(begin).starts_with("{-#")) return std::nullopt;
  skip_block_comment();
  return Span{input_.file, begin, offset_};
}

std::uint32_t Lexer::column_of(const Token& token) {
  for (; measured_offset_ < token.begin; ++measured_offset_) {
    const char c = input_[measured_offset_];
    if (c == '\t') {
      measured_column_ += tab_width - (measured_column_ - 1) % tab_width;
    } else if (c == '\n') {
      measured_column_ = 1;
    } else if (!is_continuation_byte(c)) {
      ++measured_column_;
    }
  }
  return measured_column_;
}

bool Lexer::skip_space(Pragmas pragmas) {
  bool line_ended = false;
  while (offset_ < end_) {
    const char c = input_[offset_];
    if (c == ' ') {
      ++offset_;
    } else if (c == '\n') {
      line_ended = true;
      measured_offset_ = ++offset_;
      measured_column_ = 1;
    } else if ((c == '-' && at_line_comment()) || (c == '#' && at_line_directive())) {
      skip_line();
    } else if (c == '{' && input_[offset_ + 1] == '-') {
      if (pragmas == Pragmas::stop && input_[offset_ + 2] == '#') break;
      skip_block_comment();
    } else {
      const Character other = character_at(input_.text, offset_);
      if (other.kind != CharacterClass::space) break;
      const bool is_unbreakable = other.code_point == 0xA0 || other.code_point == 0x202F;
      if (is_unbreakable && !unbreakable_space_) unbreakable_space_ = {input_.file, offset_, other.end};
      offset_ = other.end;
    }
  }
  return line_ended;
}

void Lexer::skip_line() {
  offset_ = static_cast<std::uint32_t>(std::min(input_.text.find('\n', offset_), input_.text.size()));
}

void Lexer::skip_block_comment() {
  const std::uint32_t begin = offset_;
  std::size_t depth = 0;
  do {
    const char c = input_[offset_];
    if (c == '\0') {
      fail({input_.file, begin, begin + 2}, "this comment is never closed",
           "each `{-` needs a `-}` of its own, even inside another comment");
    }
    const bool opens = c == '{' && input_[offset_ + 1] == '-';
    const bool closes = c == '-' && input_[offset_ + 1] == '}';
    if (opens) ++depth;
    if (closes) --depth;
    offset_ += opens || closes ? 2 : 1;
  } while (depth > 0);
}

bool Lexer::at_line_comment() const {
  std::uint32_t end = offset_;
  while (input_[end] == '-') ++end;
  return end - offset_ >= 2 && character_at(input_.text, end).kind != CharacterClass::symbol;
}

/// The `#!` line of a script, or the `# 12 "file"` that a preprocessor leaves.
bool Lexer::at_line_directive() const {
  if (offset_ > 0 && input_[offset_ - 1] != '\n') return false;
  const std::string_view rest = input_.text.substr(offset_ + 1);
  return rest.starts_with('!') || rest.starts_with("line ") || rest.starts_with("pragma ") ||
         (rest.starts_with(' ') && is_digit(input_[offset_ + 2]));
}

std::uint32_t Lexer::end_of_name(std::uint32_t offset) const {
  while (true) {
    while (continues_name(ascii_class(input_[offset]))) ++offset;
    if (is_ascii(input_[offset])) return offset;
    const Character c = unicode_character_at(input_.text, offset);
    if (!continues_name(c.kind)) return offset;
    offset = c.end;
  }
}

std::uint32_t Lexer::end_of_symbol(std::uint32_t offset) const {
  while (true) {
    const Character c = character_at(input_.text, offset);
    if (c.kind != CharacterClass::symbol) return offset;
    offset = c.end;
  }
}

void Lexer::read_variable(Token& token) {
  offset_ = end_of_name(offset_);
  const std::string_view text = text_from(token.begin);
  token.kind = reserved_kind(text).value_or(TokenKind::variable);
  if (token.kind == TokenKind::variable) token.text = names_->intern(text);
}

/// A constructor, or any name after a module's. As in GHC, `M.where` is one name.
void Lexer::read_capitalised(Token& token) {
  std::uint32_t name_begin = offset_;
  token.kind = TokenKind::constructor;
  offset_ = end_of_name(offset_);
  while (token.kind == TokenKind::constructor && input_[offset_] == '.') {
    const CharacterClass next = character_at(input_.text, offset_ + 1).kind;
    if (next == CharacterClass::symbol) {
      name_begin = offset_ + 1;
      offset_ = end_of_symbol(name_begin);
      token.kind = operator_kind(text_from(name_begin));
    } else if (next == CharacterClass::lower || next == CharacterClass::upper) {
      name_begin = offset_ + 1;
      offset_ = end_of_name(name_begin);
      if (next == CharacterClass::lower) token.kind = TokenKind::variable;
    } else {
      break;
    }
  }
  if (name_begin > token.begin) {
    token.qualifier = names_->intern(input_.text.substr(token.begin, name_begin - 1 - token.begin));
  }
  token.text = names_->intern(text_from(name_begin));
}

void Lexer::read_symbol(Token& token) {
  offset_ = end_of_symbol(offset_);
  const std::string_view text = text_from(token.begin);
  if (const std::optional<TokenKind> reserved = reserved_kind(text)) {
    token.kind = *reserved;
    return;
  }
  token.text = names_->intern(text);
  if (text == "-") {
    token.kind = TokenKind::minus;
  } else if (text == "!" || text == "~" || text == "@") {
    token.kind = kind_by_spacing(token);
  } else {
    token.kind = operator_kind(text);
  }
}

/// GHC's rule: `f !x` has a pattern, while `a ! b` and `a!b` have an operator.
TokenKind Lexer::kind_by_spacing(const Token& token) const {
  const bool joins_left = token_closes_before(input_, token.begin);
  const bool joins_right = token_opens_at(input_, offset_);
  const char symbol = input_[token.begin];
  if (symbol != '@') {
    if (joins_left || !joins_right) return TokenKind::variable_symbol;
    return symbol == '!' ? TokenKind::bang : TokenKind::tilde;
  }
  if (joins_left != joins_right) {
    fail({input_.file, token.begin, offset_},
         joins_left ? "there cannot be a space after this `@`" : "there cannot be a space before this `@`",
         "`@` names a pattern, as in `all@(x:xs)`");
  }
  return joins_left ? TokenKind::at : TokenKind::variable_symbol;
}

void Lexer::read_punctuation(Token& token) {
  switch (input_[offset_]) {
    case '(': token.kind = TokenKind::open_parenthesis; break;
    case ')': token.kind = TokenKind::close_parenthesis; break;
    case '[': token.kind = TokenKind::open_bracket; break;
    case ']': token.kind = TokenKind::close_bracket; break;
    case '{': token.kind = TokenKind::open_brace; break;
    case '}': token.kind = TokenKind::close_brace; break;
    case ',': token.kind = TokenKind::comma; break;
    case ';': token.kind = TokenKind::semicolon; break;
    case '`': token.kind = TokenKind::backquote; break;
    case '\'':
      token.kind = TokenKind::character;
      offset_ = scan_character(input_, offset_);
      return;
    case '"':
      token.kind = TokenKind::string;
      offset_ = scan_string(input_, offset_);
      return;
    default: reject_character();
  }
  ++offset_;
}

void Lexer::reject_character() const {
  const Character c = character_at(input_.text, offset_);
  const Span span{input_.file, offset_, c.end};
  if (c.kind == CharacterClass::unprintable) {
    fail(span, "there is an invisible character here, " + code_point_name(c.code_point),
         "it may have come with pasted text; delete it");
  }
  const std::string written = shown(input_.text.substr(offset_, c.end - offset_));
  if (c.kind == CharacterClass::name_part) fail(span, "a name cannot start with " + written);
  Diagnostic error = syntax_error(span, "the character " + written + " has no meaning in Haskell");
  if (!plain_spelling(c.code_point).empty()) error.hints.push_back(retyping_hint(c.code_point));
  fail(std::move(error));
}

}  // namespace cairn::haskell::syntax
