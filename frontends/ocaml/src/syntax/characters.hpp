#pragma once

#include <string_view>

namespace cairn::ocaml {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_octal(char c) { return c >= '0' && c <= '7'; }
constexpr bool is_hexadecimal(char c) {
  return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}
constexpr bool is_lower(char c) { return (c >= 'a' && c <= 'z') || c == '_'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_in_name(char c) { return is_lower(c) || is_upper(c) || is_digit(c) || c == '\''; }
constexpr bool is_one_of(char c, std::string_view set) {
  for (const char member : set) {
    if (c == member) return true;
  }
  return false;
}
constexpr bool is_symbol(char c) { return c != ' ' && is_one_of(c, "!$%&*+-./:<=>?@^|~"); }
constexpr unsigned digit_value(char c) {
  return static_cast<unsigned>(is_digit(c) ? c - '0' : (c | ' ') - 'a' + 10);
}

}  // namespace cairn::ocaml
