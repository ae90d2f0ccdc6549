#pragma once

#include <vector>

#include "ranked/features.hpp"
#include "ranked/trials.hpp"

namespace cairn::ranking {

/// A site whose being a hole changes the errors.
struct Candidate {
  SiteId site;
  Part part = 0;
  /// The errors that are left then.
  std::size_t forwards = 0;
  std::size_t backwards = 0;
  /// Snapshots: the type that it has when its context is ignored, and the one that its hole would need.
  TypeId own;
  TypeId wanted;
  Features features;
  float score = 0;

  std::size_t left() const { return forwards + backwards; }
};

/// The errors of a window before any new hole.
struct Baseline {
  Outcome forwards;
  Outcome backwards;
  std::vector<Conflict> conflicts;
};

/// Searches each definition from the top: if a hole changes nothing, no hole inside it can. Stops when
/// `trials` has taken `last_step` steps. Parents come before their children.
std::vector<Candidate> find_candidates(Trials& trials, const Baseline& baseline, std::size_t last_step);

/// The constraints without which a site is cut off from its context.
std::span<const ConstraintId> link_of(const Trials& trials, SiteId site);

}  // namespace cairn::ranking
