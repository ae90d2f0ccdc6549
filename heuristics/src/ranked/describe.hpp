#pragma once

#include "ranked/candidates.hpp"
#include "ranked/site_facts.hpp"

namespace cairn::ranking {

/// Fills in the types and features of each candidate. Checking and training both get them from here.
void describe(Trials& trials, const SiteFacts& facts, const Baseline& baseline,
              std::vector<Candidate>& candidates);

}  // namespace cairn::ranking
