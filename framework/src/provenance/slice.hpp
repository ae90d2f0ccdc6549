#pragma once

#include <span>
#include <vector>

#include "cairn/framework/order.hpp"

namespace cairn::provenance {

/// Whether a constraint only gives a problem its structure, so that no place answers for it.
bool is_structural(const Constraint& constraint);

/// All constraints of the parts that `seeds` lie in, of the parts whose schemes those use, and of the users
/// of definitions among them that may be left open.
std::vector<ConstraintId> connected_constraints(const Problem& problem, const ConstraintList& list,
                                                std::span<const ConstraintId> seeds);

/// Some of `candidates` that conflict, and would not without those of any one site. Empty if the candidates
/// do not conflict; larger than need be if the budget runs out. `list` gives the order of solving.
std::vector<ConstraintId> minimal_conflict(const Problem& problem, std::span<const ConstraintId> list,
                                           std::span<const ConstraintId> candidates);

}  // namespace cairn::provenance
