#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "counterfactual/trials.hpp"

namespace cairn::detail {

using Leaves = std::vector<SiteId>;

/// The leaves of a region, in the order of their constraints.
Leaves leaves_of(Trials& trials, const Region& region);
/// The constraints that go when the leaves become holes.
std::vector<ConstraintId> constraints_of(const Trials& trials, std::span<const SiteId> leaves);

/// Finds the sets of leaves whose holes make a region well typed. More holes never hurt, so leaves can be
/// ruled out in bulk, and every such set holds a leaf of every conflict. When the budget runs out, each
/// search returns what it has.
class Search {
 public:
  /// The region must fail as it stands, and outlive the search.
  Search(Trials& trials, const Region& region, Leaves candidates)
      : trials_(trials), region_(region), candidates_(std::move(candidates)) {}

  /// Each leaf that is enough together with `holes`, which alone must not be.
  Leaves completions(const Leaves& holes);
  /// Every set of at most `most` leaves of which none can be spared, each ascending.
  std::set<Leaves> changes(std::size_t most);
  /// One such set of any size, found without trying all smaller ones. Empty if there is none.
  Leaves some_change();

 private:
  bool mends(std::span<const SiteId> holes);
  Leaves others(const Leaves& holes) const;
  void bisect(Leaves& holes, std::span<const SiteId> suspects, Leaves& found);
  /// Leaves outside `holes` that cannot all stay, though any fewer can.
  Leaves conflict_without(const Leaves& holes);
  void shrink(Leaves& holes, std::span<const SiteId> suspects, Leaves& conflict);
  void extend(const Leaves& holes, std::size_t size);
  bool holds_known_change(const Leaves& holes);

  Trials& trials_;
  const Region& region_;
  Leaves candidates_;
  std::vector<Leaves> conflicts_;
  std::set<Leaves> changes_;
  std::set<Leaves> visited_;
};

}  // namespace cairn::detail
