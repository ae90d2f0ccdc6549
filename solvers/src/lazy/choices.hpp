#pragma once

#include <vector>

#include "counterfactual/trials.hpp"

namespace cairn::detail {

struct Branch {
  /// The expression that gives its value.
  SiteId site;
  /// Equates its type with that of the choice.
  ConstraintId join;
  /// Its own constraints, without those of the branches inside it.
  std::vector<ConstraintId> inside;
  /// It uses a definition that is being typed, and so says something about the other branches.
  bool recurs = false;
};

/// A conditional, a match, or the guards or equations of a definition, with at least two branches.
struct Choice {
  SiteId site;
  Part part = 0;
  std::vector<Branch> branches;
};

/// Those of a region: each part's in turn, and inner ones before those around them.
std::vector<Choice> choices_of(Trials& trials, const Region& region);

/// Whether `inner` is `outer` or lies inside it.
bool lies_in(const Problem& problem, SiteId inner, SiteId outer);

}  // namespace cairn::detail
