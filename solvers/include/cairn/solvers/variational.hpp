#pragma once

#include <memory>

#include "cairn/framework/variation.hpp"

namespace cairn {

/// Solves all variants of a problem in one pass (Chen 2014, chapters 5 to 7). It falls back on
/// `enumerating_solver` for class policies, flexible contexts, improvement and the value restriction.
std::shared_ptr<const VariationalSolver> variational_solver();
/// Solves one variant after another, greedily, up to `limits::split_variants`.
std::shared_ptr<const VariationalSolver> enumerating_solver();

}  // namespace cairn
