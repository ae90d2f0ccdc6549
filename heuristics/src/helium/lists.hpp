#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "helium/scene.hpp"

/// Ways to edit a list of arguments or components, and the words for them.
namespace cairn::helium {

/// Longer lists have too many edits to try.
inline constexpr std::size_t longest_edited = 8;

/// The orders of `count` things, those that move fewest first. The first moves none, and is the only one
/// if there are more than five things.
std::vector<Positions> orders(std::size_t count);
/// The ways to choose `chosen` of `count` places, the rightmost first. None past `longest_edited`.
std::vector<Positions> choices(std::size_t count, std::size_t chosen);

std::vector<TypeId> in_order(std::span<const TypeId> types, const Positions& order);
std::vector<TypeId> leaving_out(std::span<const TypeId> types, const Positions& places);
/// With a fresh variable at each of `places`, which count in the result.
std::vector<TypeId> with_holes(const Scene& scene, std::span<const TypeId> types, const Positions& places);

/// "a, b and c"
std::string joined(std::span<const std::string> words, std::string_view conjunction);
/// "1 argument", "2 arguments"
std::string counted(std::size_t count, std::string_view noun);
/// "the first and third arguments"
std::string the_places(const Positions& places, std::string_view noun);
/// "`b`, `a`", with a part's place where its source is long.
std::string listed(const Scene& scene, const Sites& parts, const Positions& order);
/// "swap the two arguments", or the whole order.
std::string reordering(const Scene& scene, const Sites& parts, const Positions& order, std::string_view noun);

}  // namespace cairn::helium
