// A tuple that differs from the one needed in the order or number of its components.

#include <algorithm>

#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {

std::optional<Vote> tuple(const Scene& scene) {
  const Site& site = scene[scene.site()];
  if (scene.reason() != Reason::shape || site.kind != SiteKind::tuple) return std::nullopt;
  const Substitution* known = scene.without_suspect();
  if (known == nullptr) return std::nullopt;
  const TypeId wanted = scene.equation().expected;
  const auto given = components(*known, scene.equation().actual);
  const auto needed = components(*known, wanted);
  const Sites parts = scene.children(scene.site(), Role::component);
  if (!given || !needed || needed->size() < 2 || parts.size() != given->size()) return std::nullopt;

  std::vector<Proposal> proposals;
  const auto propose = [&](const std::vector<TypeId>& changed, std::string words) {
    proposals.push_back({{{scene.types().tuple(changed), wanted}}, std::move(words)});
  };
  if (given->size() == needed->size()) {
    for (const Positions& order : orders(given->size())) {
      if (!std::ranges::is_sorted(order))
        propose(in_order(*given, order), reordering(scene, parts, order, "component"));
    }
    const std::vector<std::string> hints = scene.working({scene.constraint()}, proposals);
    if (hints.empty()) return std::nullopt;
    return cast(Weight::rearranged, hints.front(),
                {tuple_shape, "the components of this tuple are in the wrong order"});
  }

  const bool is_long = given->size() > needed->size();
  const std::size_t longer = std::max(given->size(), needed->size());
  for (const Positions& places : choices(longer, longer - std::min(given->size(), needed->size())))
    propose(is_long ? leaving_out(*given, places) : with_holes(scene, *given, places),
            the_places(places, "component"));
  constexpr std::size_t most_options = 3;
  const std::vector<std::string> options = scene.working({scene.constraint()}, proposals, most_options + 1);
  const Finding finding{tuple_shape, "this tuple has " + counted(given->size(), "component") + ", but " +
                                         std::to_string(needed->size()) + " are needed"};
  if (options.empty() || options.size() > most_options) return cast(Weight::wrong_count, "", finding);
  return cast(Weight::other_count, (is_long ? "remove " : "add ") + joined(options, "or"), finding);
}

}  // namespace cairn::helium
