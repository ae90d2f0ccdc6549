#include "syntax/token.hpp"

#include <array>
#include <cstddef>

namespace cairn::haskell::syntax {
namespace {

/// In the order of TokenKind, from `underscore` on.
constexpr auto reserved = std::to_array<std::string_view>(
    {"_",       "..",     "::",      "=",    "\\",      "|",        "<-",     "->",
     "=>",      "case",   "class",   "data", "default", "deriving", "do",     "else",
     "foreign", "if",     "import",  "in",   "infix",   "infixl",   "infixr", "instance",
     "let",     "module", "newtype", "of",   "then",    "type",     "where"});
constexpr auto first_reserved = static_cast<std::size_t>(TokenKind::underscore);
static_assert(first_reserved + reserved.size() == static_cast<std::size_t>(TokenKind::next_item));

constexpr std::size_t slot_count = 256;
constexpr std::uint8_t vacant = 0xFF;

constexpr std::size_t first_slot(std::string_view text) {
  const std::size_t first = static_cast<unsigned char>(text.front());
  const std::size_t last = static_cast<unsigned char>(text.back());
  return (first * 31 + last * 7 + text.size()) % slot_count;
}

/// A hash table of positions in `reserved`, so sparse that most names meet a vacant slot at once.
constexpr auto slots = [] {
  std::array<std::uint8_t, slot_count> table{};
  table.fill(vacant);
  for (std::size_t position = 0; position < reserved.size(); ++position) {
    std::size_t slot = first_slot(reserved[position]);
    while (table[slot] != vacant) slot = (slot + 1) % slot_count;
    table[slot] = static_cast<std::uint8_t>(position);
  }
  return table;
}();

}  // namespace

std::optional<TokenKind> reserved_kind(std::string_view text) {
  for (std::size_t slot = first_slot(text); slots[slot] != vacant; slot = (slot + 1) % slot_count) {
    if (reserved[slots[slot]] == text) return static_cast<TokenKind>(first_reserved + slots[slot]);
  }
  return std::nullopt;
}

}  // namespace cairn::haskell::syntax
