#include "counterfactual/second_opinion.hpp"

#include <algorithm>

#include "cairn/solvers/solvers.hpp"

namespace cairn::detail {
namespace {

class SecondOpinionSolver final : public Solver {
 public:
  explicit SecondOpinionSolver(Diagnosis diagnosis) : diagnosis_(diagnosis) {}

  void solve(SolverState& state, const Worklist& work) const override {
    const Problem& problem = state.problem();
    const bool is_fresh = state.solution().conflicts.empty();
    greedy_solver()->solve(state, work);
    if (!is_fresh || problem.sort != Sort::types) return;
    if (settles_every_scope(problem, work)) state.settle_root();
    if (std::ranges::none_of(state.solution().conflicts, is_misfit)) return;

    const ConstraintList list{{work.constraints.begin(), work.constraints.end()},
                              {work.part_ends.begin(), work.part_ends.end()}};
    Trials trials(problem, list, state.solution());
    std::vector<Conflict> better = diagnosis_(trials);
    // Reporting them through the state would fail the definitions that they blame, and so change the types.
    std::vector<Conflict> conflicts = state.solution().conflicts;
    std::erase_if(conflicts, is_misfit);
    std::ranges::move(better, std::back_inserter(conflicts));
    state.replace_conflicts(std::move(conflicts));
  }

 private:
  /// Only then is nothing left that could add to the root's qualifiers.
  static bool settles_every_scope(const Problem& problem, const Worklist& work) {
    std::vector<bool> is_settled(problem.scopes.size());
    is_settled[root_scope.index] = true;
    for (const ConstraintId id : work.constraints) {
      const Constraint& constraint = problem.constraints[id];
      if (std::holds_alternative<Settle>(constraint.judgement))
        is_settled[problem.scopes[constraint.scope].group.index] = true;
    }
    return std::ranges::all_of(problem.scopes,
                               [&](const Scope& scope) -> bool { return is_settled[scope.group.index]; });
  }

  Diagnosis diagnosis_;
};

}  // namespace

std::shared_ptr<const Solver> second_opinion_solver(Diagnosis diagnosis) {
  return std::make_shared<SecondOpinionSolver>(diagnosis);
}

Solution solve_greedily(const Problem& problem, const ConstraintList& list) {
  SolverState state(problem);
  greedy_solver()->solve(state, {list.constraints, list.part_ends});
  return state.finish();
}

}  // namespace cairn::detail
