// A literal of the wrong sort (Heeren 2005, example 8.11).

#include <algorithm>
#include <array>

#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

enum class LiteralSort : std::uint8_t { other, whole, fraction, character, string };

constexpr std::array<std::pair<std::string_view, LiteralSort>, 9> type_names = {{
    {"Int", LiteralSort::whole},
    {"int", LiteralSort::whole},
    {"Float", LiteralSort::fraction},
    {"Double", LiteralSort::fraction},
    {"float", LiteralSort::fraction},
    {"Char", LiteralSort::character},
    {"char", LiteralSort::character},
    {"String", LiteralSort::string},
    {"string", LiteralSort::string},
}};

LiteralSort sort_of(const Scene& scene, const Substitution& known, TypeId type) {
  const TypeStore& types = scene.types();
  Type node = types[known.expose(type)];
  const bool is_list = node.kind == TypeKind::application && known.head(type) == types.list_constant();
  if (is_list) node = types[known.expose(node.argument())];
  if (node.kind != TypeKind::constant) return LiteralSort::other;
  const std::string_view name = scene.problem().workspace().names[types[node.constant()].name];
  const auto* found =
      std::ranges::find_if(type_names, [&](const auto& entry) { return entry.first == name; });
  if (found == type_names.end()) return LiteralSort::other;
  if (!is_list) return found->second;
  return found->second == LiteralSort::character ? LiteralSort::string : LiteralSort::other;
}

/// How to write `source`, a literal of the sort `own`, as one of the sort `wanted`; empty if it cannot be.
std::string rewriting(std::string_view source, LiteralSort own, LiteralSort wanted) {
  if (own == LiteralSort::whole && wanted == LiteralSort::fraction) {
    const bool is_decimal = source.find_first_not_of("0123456789") == std::string_view::npos;
    return "write the number with a decimal point" + (is_decimal ? ": `" + std::string(source) + ".0`" : "");
  }
  if (own == LiteralSort::fraction && wanted == LiteralSort::whole) return "write a whole number instead";
  if (source.size() < 3) return "";
  const std::string_view inside = source.substr(1, source.size() - 2);
  if (own == LiteralSort::character && wanted == LiteralSort::string)
    return "write a string, in double quotes, instead of a character";
  const auto starts_a_character = [](char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
  };
  const bool is_one_character =
      std::ranges::count_if(inside, starts_a_character) == (inside[0] == '\\' ? 2 : 1);
  if (own == LiteralSort::string && wanted == LiteralSort::character && is_one_character)
    return "write a character, in single quotes, instead of a string";
  return "";
}

}  // namespace

std::optional<Vote> sibling_literal(const Scene& scene) {
  const std::string_view source = scene.text(scene[scene.site()].span);
  const Substitution* known =
      scene.reason() == Reason::literal && !source.empty() ? scene.without_suspect() : nullptr;
  if (known == nullptr) return std::nullopt;
  const auto [own, wanted] = scene.equation();
  const Proposal proposal{{{known->apply(wanted), wanted}},
                          rewriting(source, sort_of(scene, *known, own), sort_of(scene, *known, wanted))};
  if (proposal.words.empty() || scene.working({scene.constraint()}, {&proposal, 1}).empty())
    return std::nullopt;
  return cast(Weight::literal, proposal.words);
}

}  // namespace cairn::helium
