#include <fmt/core.h>

#include "syntax/characters.hpp"
#include "syntax/lexer.hpp"

namespace cairn::ocaml {
namespace {

unsigned base_of(char letter) {
  switch (letter | ' ') {
    case 'x': return 16;
    case 'o': return 8;
    case 'b': return 2;
    default: return 10;
  }
}

bool is_digit_in(char c, unsigned base) { return is_hexadecimal(c) && digit_value(c) < base; }

unsigned value_of(std::string_view digits, unsigned base) {
  unsigned value = 0;
  for (const char digit : digits) value = value * base + digit_value(digit);
  return value;
}

/// The length and value of the escape at the start of `text`, which a NUL or a quote follows.
std::pair<std::uint32_t, unsigned> read_escape(const char* text) {
  constexpr std::string_view letters = "\\'\"ntbr ";
  constexpr std::string_view meanings = "\\'\"\n\t\b\r ";
  if (const std::size_t found = letters.find(text[1]); found != std::string_view::npos)
    return {2, meanings[found]};
  if (is_digit(text[1]) && is_digit(text[2]) && is_digit(text[3])) return {4, value_of({text + 1, 3}, 10)};
  if (text[1] == 'x' && is_hexadecimal(text[2]) && is_hexadecimal(text[3]))
    return {4, value_of({text + 2, 2}, 16)};
  if (text[1] == 'o' && is_octal(text[2]) && is_octal(text[3]) && is_octal(text[4]))
    return {5, value_of({text + 2, 3}, 8)};
  return {0, 0};
}

}  // namespace

Token Lexer::number() {
  const std::uint32_t begin = at_;
  unsigned base = text_[at_] == '0' ? base_of(text_[at_ + 1]) : 10;
  if (base != 10 && !is_digit_in(text_[at_ + 2], base)) base = 10;
  if (base != 10) at_ += 2;
  const std::uint32_t digits = at_;
  const auto skip_digits = [&](unsigned in_base) {
    while (is_digit_in(text_[at_], in_base) || text_[at_] == '_') ++at_;
  };
  skip_digits(base);
  const std::uint32_t whole_end = at_;
  if (base >= 10 && text_[at_] == '.') {
    ++at_;
    skip_digits(base);
  }
  if (base >= 10 && (text_[at_] | ' ') == (base == 10 ? 'e' : 'p')) {
    const std::uint32_t exponent = at_ + (is_one_of(text_[at_ + 1], "+-") ? 2 : 1);
    if (is_digit(text_[exponent])) {
      at_ = exponent;
      skip_digits(10);
    }
  }
  const bool is_integer = at_ == whole_end;
  const char suffix = is_integer && is_one_of(text_[at_], "lLn") ? text_[at_++] : '\0';
  if (is_in_name(text_[at_])) {
    while (is_in_name(text_[at_])) ++at_;
    fail(begin, at_, fmt::format("`{}` is not a number", std::string_view(text_ + begin, at_ - begin)),
         "a name cannot start with a digit, and a product needs its `*`");
  }
  constexpr std::uint32_t always_in_range = 8;
  if (is_integer && whole_end - digits > always_in_range) check_range(begin, digits, base, suffix);
  return {is_integer ? TokenKind::integer : TokenKind::floating, Precedence::none, begin, at_, {}};
}

// A decimal literal may reach the size of the least integer, and any other may fill all bits.
void Lexer::check_range(std::uint32_t begin, std::uint32_t digits, unsigned base, char suffix) const {
  const unsigned bits = suffix == 'l' ? 32 : suffix == '\0' ? 63 : 64;
  const std::uint64_t half = std::uint64_t{1} << (bits - 1);
  const std::uint64_t most = base == 10 ? half : half - 1 + half;
  std::uint64_t value = 0;
  for (std::uint32_t next = digits; next < at_; ++next) {
    if (!is_digit_in(text_[next], base)) continue;
    const unsigned digit = digit_value(text_[next]);
    if (value > (most - digit) / base)
      fail(begin, at_, fmt::format("this number does not fit in an integer of {} bits", bits));
    value = value * base + digit;
  }
}

std::uint32_t Lexer::escape_length(std::uint32_t offset, bool is_in_comment) const {
  const auto [length, value] = read_escape(text_ + offset);
  if (value > 255 && !is_in_comment) fail(offset, offset + length, "the code of a character is at most 255");
  return length;
}

bool Lexer::skip_character(bool is_in_comment) {
  const char first = text_[at_ + 1];
  if (first == '\0' || first == '\'') return false;
  const std::uint32_t length = first == '\\' ? escape_length(at_ + 1, is_in_comment) : 1;
  if (length > 0 && text_[at_ + 1 + length] == '\'') {
    at_ += length + 2;
    return true;
  }
  if (first == '\\' && !is_in_comment)
    fail(at_, at_ + 2, "this is not a character that OCaml knows", R"(a backslash itself is written '\\')");
  return false;
}

void Lexer::check_unicode_escape() const {
  const std::uint32_t digits = at_ + 3;
  std::uint32_t end = digits;
  while (is_hexadecimal(text_[end])) ++end;
  if (end == digits || text_[end] != '}') return;
  const unsigned value = value_of({text_ + digits, end - digits}, 16);
  if (end - digits > 6 || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
    fail(at_, end + 1, "this is not the code of a Unicode character");
}

bool Lexer::skip_string(bool is_in_comment) {
  for (++at_; at_ < size_;) {
    if (text_[at_] == '"') {
      ++at_;
      return true;
    }
    if (text_[at_] != '\\') {
      ++at_;
      continue;
    }
    if (!is_in_comment && text_[at_ + 1] == 'u' && text_[at_ + 2] == '{') check_unicode_escape();
    at_ += std::max(escape_length(at_, is_in_comment), 1U);
  }
  return false;
}

bool Lexer::is_at_quoted_string() const {
  std::uint32_t end = at_ + 1;
  while (is_lower(text_[end])) ++end;
  return text_[end] == '|';
}

bool Lexer::skip_quoted_string() {
  const std::string_view text(text_, size_);
  const std::size_t bar = text.find('|', at_);
  const std::string closing = fmt::format("|{}}}", text.substr(at_ + 1, bar - at_ - 1));
  const std::size_t found = text.find(closing, bar + 1);
  if (found == std::string_view::npos) return false;
  at_ = static_cast<std::uint32_t>(found + closing.size());
  return true;
}

void Lexer::skip_comment() {
  const std::uint32_t begin = at_;
  at_ += 2;
  for (std::size_t depth = 1; depth > 0;) {
    const std::uint32_t start = at_;
    const char c = text_[at_];
    if (at_ >= size_) {
      fail(begin, begin + 2, "this comment is never closed with `*)`",
           text_[begin + 2] == ')' ? "multiplication as a function needs spaces: `( * )`" : "");
    } else if (c == '(' && text_[at_ + 1] == '*') {
      ++depth;
      at_ += 2;
    } else if (c == '*' && text_[at_ + 1] == ')') {
      --depth;
      at_ += 2;
    } else if (c == '"' || (c == '{' && is_at_quoted_string())) {
      if (!(c == '"' ? skip_string(true) : skip_quoted_string())) {
        fail(start, start + 1, "this string inside a comment is never closed",
             "OCaml reads strings in comments too, so their quotes must come in pairs");
      }
    } else if (is_lower(c) || is_upper(c)) {
      while (is_in_name(text_[at_])) ++at_;
    } else if (c == '\'' && text_[at_ + 1] == '\'') {
      at_ += 2;
    } else if (c != '\'' || !skip_character(true)) {
      ++at_;
    }
  }
}

std::string string_value(std::string_view literal) {
  if (literal.front() == '{') {
    const std::size_t delimiter = literal.find('|') + 1;
    return std::string(literal.substr(delimiter, literal.size() - 2 * delimiter));
  }
  std::string value;
  for (std::size_t at = 1; at + 1 < literal.size();) {
    if (literal[at] == '\\' && literal[at + 1] == '\n') {
      at = literal.find_first_not_of(" \t", at + 2);
      continue;
    }
    const auto [length, code] = literal[at] == '\\' ? read_escape(&literal[at]) : std::pair(0U, 0U);
    value += length > 0 ? static_cast<char>(code) : literal[at];
    at += std::max(length, 1U);
  }
  return value;
}

}  // namespace cairn::ocaml
