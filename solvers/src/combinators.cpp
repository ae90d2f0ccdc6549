#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/partition.hpp"
#include "cairn/solvers/solvers.hpp"

namespace cairn {
namespace {

class SwitchSolver final : public Solver {
 public:
  SwitchSolver(std::shared_ptr<const Solver> first, std::shared_ptr<const Solver> second,
               SwitchCondition condition)
      : first_(std::move(first)), second_(std::move(second)), condition_(std::move(condition)) {}

  void solve(SolverState& state, const Worklist& work) const override {
    SolverState::Checkpoint start(state);
    first_->solve(state, work);
    if (!condition_(start.conflicts_since())) return;
    start.roll_back();
    second_->solve(state, work);
  }

 private:
  std::shared_ptr<const Solver> first_;
  std::shared_ptr<const Solver> second_;
  SwitchCondition condition_;
};

class PartitionSolver final : public Solver {
 public:
  explicit PartitionSolver(std::shared_ptr<const Solver> inner) : inner_(std::move(inner)) {}

  void solve(SolverState& state, const Worklist& work) const override {
    if (work.part_ends.size() < 2 && !is_one_scope(state.problem(), work)) {
      for (const auto& part : topological_parts(state.problem(), work.constraints))
        inner_->solve(state, {part, {}});
      return;
    }
    std::size_t start = 0;
    for (const std::size_t end : work.part_ends) {
      inner_->solve(state, {work.constraints.subspan(start, end - start), {}});
      start = end;
    }
    if (start < work.constraints.size()) inner_->solve(state, {work.constraints.subspan(start), {}});
  }

 private:
  /// A single binding group cannot be split, so the search for parts would be wasted.
  static bool is_one_scope(const Problem& problem, const Worklist& work) {
    const auto is_at_root = [&](ConstraintId id) { return problem.constraints[id].scope == root_scope; };
    const auto is_outermost = [](const Scope& scope) {
      return scope.parent == root_scope && scope.group != ScopeId(1);
    };
    return std::none_of(problem.scopes.begin(), problem.scopes.end(), is_outermost) &&
           std::none_of(work.constraints.begin(), work.constraints.end(), is_at_root);
  }

  std::shared_ptr<const Solver> inner_;
};

}  // namespace

bool has_failed_equation(std::span<const Conflict> conflicts) {
  return std::any_of(conflicts.begin(), conflicts.end(),
                     [](const Conflict& conflict) { return conflict.is_equation(); });
}

std::shared_ptr<const Solver> switch_solver(std::shared_ptr<const Solver> first,
                                            std::shared_ptr<const Solver> second, SwitchCondition condition) {
  if (!first || !second || !condition) throw MisuseError("a switch needs two solvers and a condition");
  return std::make_shared<SwitchSolver>(std::move(first), std::move(second), std::move(condition));
}

std::shared_ptr<const Solver> partition_solver(std::shared_ptr<const Solver> inner) {
  if (!inner) throw MisuseError("a partition needs a solver for its parts");
  return std::make_shared<PartitionSolver>(std::move(inner));
}

std::shared_ptr<const Solver> auto_solver(std::shared_ptr<const Heuristic> heuristic) {
  return partition_solver(switch_solver(greedy_solver(), type_graph_solver(std::move(heuristic))));
}

}  // namespace cairn
