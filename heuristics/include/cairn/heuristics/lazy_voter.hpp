#pragma once

#include <memory>

#include "cairn/heuristics/heuristics.hpp"

namespace cairn {

/// Votes for a branch that lazy typing finds wrong because its context fits only the other branches. Each
/// vote on a branch types the whole problem, so it stays silent on problems of more than about a thousand
/// lines.
std::shared_ptr<const Voter> lazy_voter();

}  // namespace cairn
