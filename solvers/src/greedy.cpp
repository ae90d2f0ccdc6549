#include "cairn/solvers/solvers.hpp"

namespace cairn {
namespace {

class GreedySolver final : public Solver {
 public:
  void solve(SolverState& state, const Worklist& work) const override {
    ImmediateEquations equations(state);
    for (const ConstraintId constraint : work.constraints) state.step(constraint, equations);
  }
};

}  // namespace

std::shared_ptr<const Solver> greedy_solver() { return std::make_shared<GreedySolver>(); }

}  // namespace cairn
