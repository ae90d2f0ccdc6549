#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cairn/framework/order.hpp"

namespace cairn {

/// Which constraints go when a site becomes a hole: an expression or pattern that has any type. Switch them
/// off in a SolverState to ask what would happen. Generalise, Assume and Settle constraints always stay.
class Holes {
 public:
  /// For the constraints of `list`, in time linear in it and in the problem's trees.
  Holes(const Problem& problem, const ConstraintList& list);

  /// What the site's own form demands: a leaf's type, or the application's fit.
  std::span<const ConstraintId> own(SiteId site) const { return of(2 * std::size_t{site.index}); }
  /// What its context demands of it. These stay when it is a hole, and go with its parent.
  std::span<const ConstraintId> context(SiteId site) const { return of(2 * std::size_t{site.index} + 1); }
  /// Appends all that goes with the site.
  void inside(SiteId site, std::vector<ConstraintId>& found) const;

 private:
  std::span<const ConstraintId> of(std::size_t slot) const {
    return std::span(constraints_).subspan(starts_[slot], starts_[slot + 1] - starts_[slot]);
  }

  const Problem& problem_;
  std::vector<ConstraintId> constraints_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace cairn
