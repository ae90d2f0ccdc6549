#include "provenance/search.hpp"

#include <algorithm>

#include "cairn/framework/limits.hpp"

namespace cairn::provenance {
namespace {

constexpr std::size_t most_origins = 5;
/// Once there is an origin, further ones are worth only so many states.
constexpr std::size_t states_for_more = 5000;

}  // namespace

void Search::reset() {
  nodes_.clear();
  seen_.clear();
  constructors_.clear();
  has_met_default_ = false;
}

std::vector<Route> Search::origins(TypeId type, const Path& path) {
  reset();
  if (const std::optional<Landing> start = descend(types_, type, path)) land(*start, {}, no_parent);
  return finish();
}

std::vector<Route> Search::origins(const Hop& first) {
  reset();
  take(first, no_parent);
  return finish();
}

std::vector<Route> Search::finish() {
  explore([&] {
    return constructors_.size() >= most_origins ||
           (!constructors_.empty() && nodes_.size() > states_for_more);
  });
  std::vector<Route> routes;
  for (const std::uint32_t node : constructors_) {
    if (routes.size() < most_origins) routes.push_back(route_to(node));
  }
  if (!routes.empty()) return routes;
  for (std::uint32_t node = 0; node < nodes_.size() && routes.size() < 2 * most_origins; ++node) {
    if (!nodes_[node].state.type) continue;
    for (const Need& need : derivation_.occurrences(nodes_[node].state.type).needs)
      routes.push_back({route_to(node).hops, need, has_met_default_});
  }
  return routes;
}

std::optional<Route> Search::between(const Landing& from, const Landing& to) {
  reset();
  land(from, {}, no_parent);
  explore([&] { return seen_.contains({to.type, to.rest}); });
  for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
    if (nodes_[node].state.type == to.type && nodes_[node].state.rest == to.rest) return route_to(node);
  }
  return std::nullopt;
}

void Search::explore(const std::function<bool()>& is_done) {
  for (std::uint32_t next = 0; next < nodes_.size() && steps_ < limits::search_steps && !is_done(); ++next) {
    if (nodes_[next].state.type) move_on(next);
  }
}

std::vector<Path> Search::paths_to(TypeId variable, TypeId type) {
  std::vector<Path> paths;
  for_each_variable(
      types_, type, [&](TypeId part) { return types_.unalias(part); },
      [&](TypeId found, const Path& path) {
        steps_ += 1 + path.size() / 16;
        if (found == variable) paths.push_back(path);
      });
  return paths;
}

void Search::move_on(std::uint32_t from) {
  const Landing state = nodes_[from].state;
  const Derivation::Occurrences& occurrences = derivation_.occurrences(state.type);
  for (const LinkId id : occurrences.links) {
    const Link& link = derivation_.links[id];
    if (link.kind == Link::Kind::defaulted) {
      has_met_default_ = true;
      continue;
    }
    for (const Path& path : paths_to(state.type, link.right))
      take({Hop::Kind::to_left, id, path + state.rest}, from);
    if (!derivation_.is_own(link, state.type)) continue;
    for (const Path& path : paths_to(state.type, link.left))
      take({Hop::Kind::to_right, id, path + state.rest}, from);
  }
  for (const DefinitionId id : occurrences.definitions) {
    const Definition& definition = derivation_.definitions[id];
    for (const Path& prefix : paths_to(state.type, definition.type)) {
      const Path path = prefix + state.rest;
      if (std::ranges::none_of(definition.open, [&](const Path& open) { return path.starts_with(open); }))
        continue;
      for (const LinkId use : definition.uses) take({Hop::Kind::leave, use, path}, from);
    }
  }
}

void Search::take(const Hop& hop, std::uint32_t parent) {
  steps_ += 4 + hop.path.size() / 4;
  const Link& link = derivation_.links[hop.link];
  const TypeId side = hop.kind == Hop::Kind::enter     ? derivation_.definitions[link.definition].type
                      : hop.kind == Hop::Kind::to_left ? link.left
                                                       : link.right;
  const std::optional<Landing> landing = descend(types_, side, hop.path);
  if (!landing) return;
  if (hop.kind != Hop::Kind::to_left || derivation_.is_own(link, landing->type))
    return land(*landing, hop, parent);
  // What a scheme does not quantify is the same at every use, so the search need not come back to this one.
  nodes_.push_back({Landing{TypeId(), ""}, hop, parent});
  take({Hop::Kind::enter, hop.link, hop.path}, static_cast<std::uint32_t>(nodes_.size() - 1));
}

void Search::land(const Landing& landing, const Hop& hop, std::uint32_t parent) {
  const TypeKind kind = types_[landing.type].kind;
  if (kind == TypeKind::variable) {
    if (seen_.emplace(landing.type, landing.rest).second) nodes_.push_back({landing, hop, parent});
  } else if (kind != TypeKind::application) {
    constructors_.push_back(static_cast<std::uint32_t>(nodes_.size()));
    nodes_.push_back({Landing{TypeId(), ""}, hop, parent});
  }
}

Route Search::route_to(std::uint32_t node) const {
  Route route;
  for (; node != no_parent; node = nodes_[node].parent) {
    if (nodes_[node].hop.link) route.hops.push_back(nodes_[node].hop);
  }
  std::reverse(route.hops.begin(), route.hops.end());
  return route;
}

}  // namespace cairn::provenance
