#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace cairn::haskell::syntax {

enum class CharacterClass : std::uint8_t {
  lower,  ///< also `_` and letters without case
  upper,
  digit,
  name_part,  ///< continues a name but cannot start one: `'`, accents, subscripts
  symbol,
  space,
  other_graphic,
  unprintable,
};

constexpr bool continues_name(CharacterClass kind) { return kind <= CharacterClass::name_part; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

/// By byte. The bytes of other characters than ASCII count as unprintable.
inline constexpr auto ascii_classes = [] {
  std::array<CharacterClass, 256> classes{};
  classes.fill(CharacterClass::unprintable);
  const auto assign = [&](std::string_view characters, CharacterClass kind) {
    for (const char c : characters) classes[static_cast<unsigned char>(c)] = kind;
  };
  assign("abcdefghijklmnopqrstuvwxyz_", CharacterClass::lower);
  assign("ABCDEFGHIJKLMNOPQRSTUVWXYZ", CharacterClass::upper);
  assign("0123456789", CharacterClass::digit);
  assign("'", CharacterClass::name_part);
  assign("!#$%&*+./<=>?@\\^|-~:", CharacterClass::symbol);
  assign(" \t\n\v\f\r", CharacterClass::space);
  assign("()[]{},;`\"", CharacterClass::other_graphic);
  return classes;
}();

constexpr CharacterClass ascii_class(char c) { return ascii_classes[static_cast<unsigned char>(c)]; }

struct Character {
  char32_t code_point = 0;
  CharacterClass kind = CharacterClass::unprintable;
  std::uint32_t end = 0;
};

Character unicode_character_at(std::string_view text, std::uint32_t offset);

/// `offset` may be that of the NUL byte after `text`.
inline Character character_at(std::string_view text, std::uint32_t offset) {
  const char byte = *(text.data() + offset);
  if (!is_ascii(byte)) return unicode_character_at(text, offset);
  return {static_cast<char32_t>(byte), ascii_class(byte), offset + 1};
}

/// What was probably typed before a word processor or typesetter made it `c`; empty for most characters.
std::string_view plain_spelling(char32_t c);
/// Advice for a character that has a plain spelling.
std::string retyping_hint(char32_t c);
/// Such as "U+200B".
std::string code_point_name(char32_t c);

}  // namespace cairn::haskell::syntax
