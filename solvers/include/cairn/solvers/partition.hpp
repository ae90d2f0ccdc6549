#pragma once

#include <span>
#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn {

/// Each part keeps the order of the list that it came from.
using Parts = std::vector<std::vector<ConstraintId>>;

// In both, the constraints of one outermost scope stay together, since they share its qualifiers.

/// As many parts as possible that share no type variable and no scheme variable.
Parts independent_parts(const Problem& problem, std::span<const ConstraintId> constraints);
/// As many parts as possible that share no type variable, each after those whose schemes it uses.
Parts topological_parts(const Problem& problem, std::span<const ConstraintId> constraints);

}  // namespace cairn
