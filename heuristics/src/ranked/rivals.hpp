#pragma once

#include "ranked/candidates.hpp"
#include "ranked/site_facts.hpp"

namespace cairn::ranking {

/// Sets the features that compare each candidate with the others. Their own features must be set.
void compare_rivals(const SiteFacts& facts, const Workspace& workspace, std::vector<Candidate>& candidates);

}  // namespace cairn::ranking
