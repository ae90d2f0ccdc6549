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
  /// It knows only the constraints that it is told to cover.
  explicit Holes(const Problem& problem);
  Holes(const Problem& problem, const ConstraintList& list);

  /// Adds constraints that it does not know yet. Earlier answers are no longer valid.
  void cover(std::span<const ConstraintId> constraints);

  /// What the site's own form demands: a leaf's type, or the application's fit.
  std::span<const ConstraintId> own(SiteId site) const { return of(2 * std::size_t{site.index}); }
  /// What its context demands of it. These stay when it is a hole, and go with its parent.
  std::span<const ConstraintId> context(SiteId site) const { return of(2 * std::size_t{site.index} + 1); }
  /// Appends all that goes with the site.
  void inside(SiteId site, std::vector<ConstraintId>& found) const;

 private:
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };
  std::span<const ConstraintId> of(std::size_t slot) const {
    return std::span(constraints_).subspan(ranges_[slot].first, ranges_[slot].count);
  }

  const Problem& problem_;
  std::vector<ConstraintId> constraints_;
  /// Two for each site.
  std::vector<Range> ranges_;
};

}  // namespace cairn
