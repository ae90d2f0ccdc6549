#pragma once

#include <memory>
#include <vector>

#include "counterfactual/trials.hpp"

namespace cairn::detail {

/// Gives the conflicts to report in place of the misfits of the trials' graph: at least one.
using Diagnosis = std::vector<Conflict> (*)(Trials& trials);

/// A solver whose verdict and types are the greedy solver's, and whose blame is that of `diagnosis`.
std::shared_ptr<const Solver> second_opinion_solver(Diagnosis diagnosis);

/// What the greedy solver makes of a problem's whole list.
Solution solve_greedily(const Problem& problem, const ConstraintList& list);

}  // namespace cairn::detail
