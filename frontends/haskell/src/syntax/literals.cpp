#include "syntax/literals.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "syntax/characters.hpp"
#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

constexpr std::uint32_t last_code_point = 0x10FFFF;
constexpr std::string_view backslash_hint = "a backslash itself is written `\\\\`";

/// SOH comes before SO, so that the longer name wins.
constexpr auto control_names = std::to_array<std::string_view>(
    {"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",  "VT",
     "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB",
     "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP",  "DEL"});

/// 16 for a character that is no digit in any base.
std::uint32_t digit_value(char c) {
  if (is_digit(c)) return static_cast<std::uint32_t>(c - '0');
  if (c >= 'a' && c <= 'f') return static_cast<std::uint32_t>(c - 'a' + 10);
  if (c >= 'A' && c <= 'F') return static_cast<std::uint32_t>(c - 'A' + 10);
  return 16;
}

std::uint32_t base_named(char letter) {
  if (letter == 'x' || letter == 'X') return 16;
  return letter == 'o' || letter == 'O' ? 8 : 10;
}

std::uint32_t skip_digits(const Input& input, std::uint32_t offset, std::uint32_t base) {
  while (digit_value(input[offset]) < base) ++offset;
  return offset;
}

std::uint32_t saturated_value(std::string_view digits, std::uint32_t base) {
  std::uint32_t value = 0;
  for (const char digit : digits) value = std::min(value * base + digit_value(digit), last_code_point + 1);
  return value;
}

/// `begin` is the offset of the backslash.
std::uint32_t scan_escape(const Input& input, std::uint32_t begin) {
  const std::uint32_t first = begin + 1;
  const char letter = input[first];
  if (std::string_view("abfnrtv\\\"'").find(letter) != std::string_view::npos) return first + 1;
  if (letter == '^' && input[first + 1] >= '@' && input[first + 1] <= '_') return first + 2;

  const bool names_base = letter == 'x' || letter == 'o';
  const std::uint32_t base = names_base ? base_named(letter) : 10;
  const std::uint32_t digits = names_base ? first + 1 : first;
  if (const std::uint32_t end = skip_digits(input, digits, base); end > digits) {
    if (saturated_value(input.text.substr(digits, end - digits), base) <= last_code_point) return end;
    fail({input.file, begin, end}, "there is no character with this number", "the last one is `\\1114111`");
  }
  for (const std::string_view name : control_names) {
    if (input.text.substr(first).starts_with(name)) return first + static_cast<std::uint32_t>(name.size());
  }
  const std::uint32_t end = letter == '\0' || letter == '\n' ? first : character_at(input.text, first).end;
  fail({input.file, begin, end}, shown(input.text.substr(begin, end - begin)) + " is not an escape sequence",
       backslash_hint);
}

/// A character that stands for itself between quotes.
std::uint32_t scan_plain(const Input& input, std::uint32_t begin) {
  const Character c = character_at(input.text, begin);
  const Span span{input.file, begin, c.end};
  if (c.code_point == '\t') fail(span, "a tab cannot stand between quotes", "write it as `\\t`");
  if (c.code_point < ' ' || c.kind == CharacterClass::unprintable) {
    fail(span, "the invisible character " + code_point_name(c.code_point) + " cannot stand between quotes",
         "delete it, or write it as `\\" + std::to_string(static_cast<std::uint32_t>(c.code_point)) + '`');
  }
  return c.end;
}

std::uint32_t scan_gap(const Input& input, std::uint32_t begin) {
  std::uint32_t end = begin + 1;
  while (ascii_class(input[end]) == CharacterClass::space) ++end;
  if (input[end] == '\\') return end + 1;
  fail({input.file, begin, begin + 1},
       "a backslash before white space starts a gap in the string, which a second backslash must end",
       backslash_hint);
}

[[noreturn]] void fail_open_string(const Input& input, std::uint32_t begin, std::uint32_t end) {
  std::string hint = "end it with `\"`; a line break inside a string is written `\\n`";
  for (std::uint32_t offset = begin; offset < end;) {
    const Character c = character_at(input.text, offset);
    if (plain_spelling(c.code_point) == "\"") hint = retyping_hint(c.code_point);
    offset = c.end;
  }
  fail({input.file, begin, end}, "this string is not closed before the end of the line", hint);
}

[[noreturn]] void fail_open_character(const Input& input, std::uint32_t begin) {
  const std::size_t close = input.text.find_first_of("'\n", begin + 2);
  if (input[begin + 1] == '\n' || close == std::string_view::npos || input.text[close] != '\'') {
    fail({input.file, begin, begin + 1}, "this `'` starts a character that is not closed",
         input[begin + 1] == '\\' ? backslash_hint : "a character is written like `'a'`");
  }
  const std::string inside(input.text.substr(begin + 1, close - begin - 1));
  Diagnostic error = syntax_error({input.file, begin, static_cast<std::uint32_t>(close + 1)},
                                  "single quotes hold exactly one character",
                                  "a string has double quotes: " + shown('"' + inside + '"'));
  if (ascii_class(inside[0]) == CharacterClass::lower &&
      std::ranges::all_of(inside, [](char c) { return continues_name(ascii_class(c)); })) {
    error.hints.push_back("a function that is used as an operator has backquotes: " + shown(inside));
  }
  fail(std::move(error));
}

}  // namespace

ScannedNumber scan_number(const Input& input, std::uint32_t begin) {
  if (const std::uint32_t base = base_named(input[begin + 1]); input[begin] == '0' && base != 10) {
    const std::uint32_t end = skip_digits(input, begin + 2, base);
    if (end > begin + 2) return {TokenKind::integer, end};
  }
  ScannedNumber number{TokenKind::integer, skip_digits(input, begin, 10)};
  if (input[number.end] == '.' && is_digit(input[number.end + 1])) {
    number = {TokenKind::fraction, skip_digits(input, number.end + 1, 10)};
  }
  if (input[number.end] == 'e' || input[number.end] == 'E') {
    const char sign = input[number.end + 1];
    const std::uint32_t digits = number.end + (sign == '+' || sign == '-' ? 2 : 1);
    if (is_digit(input[digits])) number = {TokenKind::fraction, skip_digits(input, digits, 10)};
  }
  if (input[number.end] == '_' && is_digit(input[number.end + 1])) {
    fail({input.file, begin, skip_digits(input, number.end + 1, 10)},
         "a number cannot have underscores in Haskell 2010");
  }
  return number;
}

std::uint32_t scan_character(const Input& input, std::uint32_t begin) {
  const char first = input[begin + 1];
  if (first == '\'') {
    fail({input.file, begin, begin + 2}, "there is no character between these quotes",
         input[begin + 2] == '\'' ? "the quote itself is written `'\\''`"
                                  : "the empty string is written `\"\"`");
  }
  if (first == '\n' || first == '\0') fail_open_character(input, begin);
  const std::uint32_t end = first == '\\' ? scan_escape(input, begin + 1) : scan_plain(input, begin + 1);
  if (input[end] != '\'') fail_open_character(input, begin);
  return end + 1;
}

std::uint32_t scan_string(const Input& input, std::uint32_t begin) {
  std::uint32_t offset = begin + 1;
  for (char c = input[offset]; c != '"'; c = input[offset]) {
    if (c == '\n' || c == '\0') fail_open_string(input, begin, offset);
    if (c != '\\') {
      offset = c >= ' ' && c <= '~' ? offset + 1 : scan_plain(input, offset);
    } else if (input[offset + 1] == '&') {
      offset += 2;
    } else {
      const bool is_gap = ascii_class(input[offset + 1]) == CharacterClass::space;
      offset = is_gap ? scan_gap(input, offset) : scan_escape(input, offset);
    }
  }
  return offset + 1;
}

std::uint32_t small_integer_value(std::string_view literal) {
  const std::uint32_t base = literal.size() > 2 ? base_named(literal[1]) : 10;
  return saturated_value(literal.substr(base == 10 ? 0 : 2), base);
}

}  // namespace cairn::haskell::syntax
