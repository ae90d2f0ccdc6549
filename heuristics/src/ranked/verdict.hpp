#pragma once

#include "ranked/candidates.hpp"

namespace cairn::ranking {

/// The conflict that best tells why the candidate should change.
Conflict conflict_at(Trials& trials, const Baseline& baseline, const Candidate& candidate);

}  // namespace cairn::ranking
