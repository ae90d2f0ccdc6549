#pragma once

#include <map>
#include <optional>

#include "cairn/framework/heuristic.hpp"
#include "cairn/framework/solver.hpp"
#include "cairn/solvers/type_graph.hpp"

namespace cairn::detail {

using Blamed = std::map<ConstraintId, Conflict>;

/// Answers the heuristics' questions about an inconsistent graph. The state must be as it was before `work`,
/// from which the graph was built without the constraints `blamed`.
class Laboratory final : public Experiments {
 public:
  Laboratory(SolverState& state, std::span<const ConstraintId> work, const TypeGraph& graph,
             const Blamed& blamed, std::size_t budget);

  std::span<const Equal> equations() const override { return equations_; }
  std::span<const ConstraintId> causes() const override { return causes_; }
  bool is_spent() const override { return steps_ > budget_; }
  Substitution* without(std::span<const ConstraintId> left_out) override;
  bool cures(const Amendment& amendment) override;

  /// Leaves the state as it was found.
  void tidy();
  std::size_t steps_taken() const { return steps_; }

 private:
  struct Outcome {
    /// Whether the amendment's own equations and qualifiers hold.
    bool fits = true;
    std::size_t ambiguities = 0;
    std::size_t other_conflicts = 0;
  };
  Outcome solve(const Amendment& amendment);

  SolverState& state_;
  std::span<const ConstraintId> work_;
  const Blamed& blamed_;
  std::vector<Equal> equations_;
  std::vector<ConstraintId> causes_;
  Substitution::Mark start_;
  /// Ascending, while the substitution holds the answer of `without`, which several voters ask in a row.
  std::optional<std::vector<ConstraintId>> left_out_;
  std::size_t budget_;
  std::size_t steps_ = 0;
};

}  // namespace cairn::detail
