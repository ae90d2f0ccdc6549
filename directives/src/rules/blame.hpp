#pragma once

#include <algorithm>
#include <array>
#include <map>

#include "rules/hearing.hpp"

namespace cairn::directive {

/// Tells a check that is at fault from one that only meets a mistake made elsewhere: without the constraints
/// that it stands for, fewer must fail. They are counted in both directions, since one mistake can fail many
/// in one of them.
class Blame {
 public:
  Blame(SolverState& state, SolverState::Checkpoint& start,
        std::array<std::span<const ConstraintId>, 2> orders, std::size_t& steps)
      : state_(state), start_(start), orders_(orders), steps_(steps) {}

  bool lies_with(const Verdict& verdict) {
    if (steps_ > limits::search_steps) return false;
    const Problem& problem = state_.problem();
    const ScopeId scope = problem.scopes[problem.constraints[verdict.explained.front()].scope].group;
    const auto [known, is_new] = with_all_.try_emplace(scope);
    if (is_new) known->second = fewest(scope);
    for (const ConstraintId constraint : verdict.explained) state_.switch_off(constraint);
    const Count without = fewest(scope);
    for (const ConstraintId constraint : verdict.explained) state_.switch_off(constraint, false);
    // A local definition that no longer fails can bring to light a mistake outside it.
    return without.in_all < known->second.in_all || without.in_scope < known->second.in_scope;
  }

 private:
  struct Count {
    std::size_t in_all = 0;
    std::size_t in_scope = 0;
  };

  Count fewest(ScopeId scope) {
    const Problem& problem = state_.problem();
    ImmediateEquations equations(state_);
    Count least{SIZE_MAX, SIZE_MAX};
    for (const std::span<const ConstraintId> order : orders_) {
      start_.roll_back();
      for (const ConstraintId constraint : order) state_.step(constraint, equations);
      steps_ += order.size();
      Count count;
      for (const Conflict& conflict : start_.conflicts_since()) {
        if (conflict.kind == ConflictKind::ambiguous) continue;
        ScopeId around = problem.constraints[conflict.constraint].scope;
        while (around && problem.scopes[around].group != scope) around = problem.scopes[around].parent;
        ++count.in_all;
        count.in_scope += around ? 1 : 0;
      }
      least = {std::min(least.in_all, count.in_all), std::min(least.in_scope, count.in_scope)};
    }
    return least;
  }

  SolverState& state_;
  SolverState::Checkpoint& start_;
  std::array<std::span<const ConstraintId>, 2> orders_;
  std::size_t& steps_;
  std::map<ScopeId, Count> with_all_;
};

}  // namespace cairn::directive
