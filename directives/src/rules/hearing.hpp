#pragma once

#include "rules/schedule.hpp"

namespace cairn::directive {

/// An error that a directive accounts for.
struct Verdict {
  /// Nothing if another verdict has told of the same mistake.
  std::optional<Conflict> conflict;
  /// Without these constraints the error is gone.
  std::vector<ConstraintId> explained;
};

/// Solves a binding group that is known to fail by its schedule, from the state at `start`. Gives a verdict
/// for each rule whose check is at fault. Their conflicts name only constraints that are not the rules'.
std::vector<Verdict> hear_rules(SolverState& state, SolverState::Checkpoint& start, Schedule& schedule);

}  // namespace cairn::directive
