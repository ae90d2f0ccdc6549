#pragma once

#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn::provenance {

/// The sites that a reader can point at: those with a type and a place of their own.
class SiteIndex {
 public:
  explicit SiteIndex(const Problem& problem);

  /// By start, the outer first. Of several with one span, only the innermost.
  const std::vector<SiteId>& all() const { return sites_; }
  /// "None" if there is none. An empty place stands for the character after it.
  SiteId smallest_around(Span place) const;
  /// What goes if the site becomes a hole.
  std::vector<ConstraintId> constraints_inside(SiteId site) const;

 private:
  const Problem& problem_;
  std::vector<SiteId> sites_;
};

}  // namespace cairn::provenance
