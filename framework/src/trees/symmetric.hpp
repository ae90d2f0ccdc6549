#pragma once

#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn {

struct SymmetricTrees {
  ConstraintTrees trees;
  std::vector<TreeId> parts;
};

/// Rewrites the trees so that siblings are typed independently. Each use of a monomorphic name keeps its
/// own variable until it meets another use, and a conflict between siblings is blamed on their parent.
SymmetricTrees make_symmetric(Problem& problem);

}  // namespace cairn
