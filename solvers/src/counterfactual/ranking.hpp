#pragma once

#include <span>
#include <vector>

#include "cairn/solvers/counterfactual.hpp"
#include "counterfactual/search.hpp"

namespace cairn::detail {

/// Works out the types and edits of those `candidates` that make `region` well typed, and puts the likeliest
/// first. The leaves of `granted` are holes throughout, and belong to no change; `failure` is then
/// the conflict that they leave.
std::vector<Change> ranked_changes(Trials& trials, const Region& region, std::span<const Leaves> candidates,
                                   const Leaves& granted = {}, const Conflict* failure = nullptr);

}  // namespace cairn::detail
