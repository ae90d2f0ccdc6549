#include "syntax/characters.hpp"

#include <algorithm>
#include <clocale>
#include <cstdio>
#include <cwctype>
#include <span>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

#include "cairn/framework/text.hpp"
#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

struct Range {
  char32_t first;
  char32_t last;
};

// The distinctions that Haskell makes and the C library does not.
constexpr auto spaces = std::to_array<Range>(
    {{0xA0, 0xA0}, {0x1680, 0x1680}, {0x2000, 0x200A}, {0x202F, 0x202F}, {0x205F, 0x205F}, {0x3000, 0x3000}});
constexpr auto invisibles = std::to_array<Range>({{0x80, 0x9F},
                                                  {0xAD, 0xAD},
                                                  {0x200B, 0x200F},
                                                  {0x2028, 0x202E},
                                                  {0x2060, 0x206F},
                                                  {0xE000, 0xF8FF},
                                                  {0xFEFF, 0xFEFF}});
constexpr auto accents_and_indices = std::to_array<Range>({{0xB2, 0xB3},
                                                           {0xB9, 0xB9},
                                                           {0xBC, 0xBE},
                                                           {0x2B0, 0x2C1},
                                                           {0x2C6, 0x2D1},
                                                           {0x2E0, 0x2E4},
                                                           {0x300, 0x36F},
                                                           {0x1D2C, 0x1D6A},
                                                           {0x1DC0, 0x1DFF},
                                                           {0x2070, 0x2079},
                                                           {0x207F, 0x2089},
                                                           {0x2090, 0x209C},
                                                           {0x20D0, 0x20DC},
                                                           {0x2150, 0x215F},
                                                           {0x2460, 0x249B},
                                                           {0xFE00, 0xFE0F}});
constexpr auto quotes_and_brackets = std::to_array<Range>({{0xAB, 0xAB},
                                                           {0xBB, 0xBB},
                                                           {0x2018, 0x201F},
                                                           {0x2039, 0x203A},
                                                           {0x2045, 0x2046},
                                                           {0x207D, 0x207E},
                                                           {0x208D, 0x208E},
                                                           {0x2308, 0x230B},
                                                           {0x2329, 0x232A},
                                                           {0x2768, 0x2775},
                                                           {0x27E6, 0x27EF},
                                                           {0x2983, 0x2998},
                                                           {0x3008, 0x3011},
                                                           {0x3014, 0x301B},
                                                           {0xFF08, 0xFF09}});

bool contains(std::span<const Range> ranges, char32_t c) {
  return std::ranges::any_of(ranges, [c](Range range) { return range.first <= c && c <= range.last; });
}

/// Null on a system without one. Programs in ASCII never load it.
locale_t unicode_locale() {
  static const auto locale = [] {
    for (const char* name : {"C.UTF-8", "en_US.UTF-8"}) {
      if (const auto found = newlocale(LC_CTYPE_MASK, name, locale_t{})) return found;
    }
    return locale_t{};
  }();
  return locale;
}

/// Right for Latin-1, Greek, Cyrillic and the mathematical symbols.
CharacterClass classify_without_locale(char32_t c) {
  constexpr auto symbols = std::to_array<Range>({{0xA1, 0xBF}, {0xD7, 0xD7}, {0xF7, 0xF7}, {0x2010, 0x2BFF}});
  constexpr auto capitals = std::to_array<Range>({{0xC0, 0xDE}, {0x391, 0x3AB}, {0x400, 0x42F}});
  if (contains(symbols, c)) return CharacterClass::symbol;
  return contains(capitals, c) ? CharacterClass::upper : CharacterClass::lower;
}

CharacterClass classify(char32_t c) {
  if (contains(spaces, c)) return CharacterClass::space;
  if (contains(invisibles, c)) return CharacterClass::unprintable;
  if (contains(accents_and_indices, c)) return CharacterClass::name_part;
  if (contains(quotes_and_brackets, c)) return CharacterClass::other_graphic;
  const auto locale = unicode_locale();
  if (locale == locale_t{}) return classify_without_locale(c);
  const auto wide = static_cast<wint_t>(c);
  if (iswupper_l(wide, locale) != 0) return CharacterClass::upper;
  if (iswalpha_l(wide, locale) != 0) return CharacterClass::lower;
  return iswprint_l(wide, locale) != 0 ? CharacterClass::symbol : CharacterClass::unprintable;
}

}  // namespace

Character unicode_character_at(std::string_view text, std::uint32_t offset) {
  std::size_t end = offset;
  const char32_t c = next_code_point(text, end);
  return {c, classify(c), static_cast<std::uint32_t>(end)};
}

std::string_view plain_spelling(char32_t c) {
  switch (c) {
    case U'“':
    case U'”':
    case U'„':
    case U'«':
    case U'»': return "\"";
    case U'‘':
    case U'’':
    case U'′': return "'";
    case U'´': return "`";
    case U'‐':
    case U'−':
    case U'–': return "-";
    case U'—': return "--";
    case U'…': return "..";
    case U'→': return "->";
    case U'←': return "<-";
    case U'⇒': return "=>";
    case U'∷': return "::";
    case U'∣': return "|";
    case U'（': return "(";
    case U'）': return ")";
    case U'，': return ",";
    default: return {};
  }
}

std::string retyping_hint(char32_t c) {
  std::string written;
  append_utf8(written, c);
  return shown(written) + " often comes with text pasted from slides or a word processor; type " +
         shown(plain_spelling(c)) + " instead";
}

std::string code_point_name(char32_t c) {
  std::array<char, 16> name{};
  std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(c));
  return name.data();
}

}  // namespace cairn::haskell::syntax
