#pragma once

#include <cstdint>
#include <string_view>

#include "cairn/framework/ids.hpp"
#include "syntax/token.hpp"

namespace cairn::haskell::syntax {

/// The text of a file as the lexer reads it. A NUL byte follows it, and is its only one.
struct Input {
  FileId file;
  std::string_view text;

  char operator[](std::uint32_t offset) const { return *(text.data() + offset); }
};

struct ScannedNumber {
  TokenKind kind = TokenKind::integer;
  std::uint32_t end = 0;
};

/// Each finds the end of the literal that starts at `begin`, and fails if it is malformed.
ScannedNumber scan_number(const Input& input, std::uint32_t begin);
std::uint32_t scan_character(const Input& input, std::uint32_t begin);
std::uint32_t scan_string(const Input& input, std::uint32_t begin);

/// The value of an integer literal, or some value above the last code point if it is larger than that.
std::uint32_t small_integer_value(std::string_view literal);

}  // namespace cairn::haskell::syntax
