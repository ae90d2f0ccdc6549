#include "helium/lists.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace cairn::helium {
namespace {

Positions moved(const Positions& order) {
  Positions places;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (order[i] != i) places.push_back(i);
  }
  return places;
}

std::string ordinal(std::size_t place) {
  static constexpr std::array<std::string_view, longest_edited> words = {
      "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"};
  return std::string(words.at(place));
}

}  // namespace

std::vector<Positions> orders(std::size_t count) {
  constexpr std::size_t longest_permuted = 5;
  Positions order(count);
  std::iota(order.begin(), order.end(), 0);
  std::vector<Positions> all{order};
  while (count <= longest_permuted && std::next_permutation(order.begin(), order.end())) all.push_back(order);
  std::ranges::stable_sort(all, {}, [](const Positions& each) { return moved(each).size(); });
  return all;
}

std::vector<Positions> choices(std::size_t count, std::size_t chosen) {
  std::vector<Positions> all;
  if (count > longest_edited) return all;
  for (std::size_t set = std::size_t{1} << count; set-- > 0;) {
    if (static_cast<std::size_t>(std::popcount(set)) != chosen) continue;
    Positions& places = all.emplace_back();
    for (std::size_t i = 0; i < count; ++i) {
      if ((set >> i & 1U) != 0) places.push_back(i);
    }
  }
  return all;
}

std::vector<TypeId> in_order(std::span<const TypeId> types, const Positions& order) {
  std::vector<TypeId> ordered;
  ordered.reserve(order.size());
  for (const std::size_t place : order) ordered.push_back(types[place]);
  return ordered;
}

std::vector<TypeId> leaving_out(std::span<const TypeId> types, const Positions& places) {
  std::vector<TypeId> kept;
  for (std::size_t i = 0; i < types.size(); ++i) {
    if (std::ranges::count(places, i) == 0) kept.push_back(types[i]);
  }
  return kept;
}

std::vector<TypeId> with_holes(const Scene& scene, std::span<const TypeId> types, const Positions& places) {
  std::vector<TypeId> longer(types.begin(), types.end());
  for (const std::size_t place : places)
    longer.insert(longer.begin() + static_cast<std::ptrdiff_t>(place), scene.fresh());
  return longer;
}

std::string joined(std::span<const std::string> words, std::string_view conjunction) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += i + 1 == words.size() ? ' ' + std::string(conjunction) + ' ' : ", ";
    text += words[i];
  }
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

std::string the_places(const Positions& places, std::string_view noun) {
  std::vector<std::string> words;
  words.reserve(places.size());
  for (const std::size_t place : places) words.push_back(ordinal(place));
  return "the " + joined(words, "and") + ' ' + std::string(noun) + (places.size() == 1 ? "" : "s");
}

std::string listed(const Scene& scene, const Sites& parts, const Positions& order) {
  std::string text;
  for (const std::size_t place : order) {
    if (!text.empty()) text += ", ";
    text += scene.quote(scene[parts[place]].outer_span(), "the " + ordinal(place));
  }
  return text;
}

std::string reordering(const Scene& scene, const Sites& parts, const Positions& order,
                       std::string_view noun) {
  if (order.size() == 2) return "swap the two " + std::string(noun) + 's';
  if (const Positions places = moved(order); places.size() == 2) return "swap " + the_places(places, noun);
  return "put the " + std::string(noun) + "s in this order: " + listed(scene, parts, order);
}

}  // namespace cairn::helium
