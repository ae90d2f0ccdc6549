// A solver that meets the most trusted equations first, and so blames the least trusted.

#include <algorithm>
#include <cairn/toolkit.hpp>

using namespace cairn;

class TrustedFirst final : public Solver {
 public:
  void solve(SolverState& state, const Worklist& work) const override {
    Postponed equations(state);
    for (const ConstraintId constraint : work.constraints) state.step(constraint, equations);
    equations.make_consistent();
  }

 private:
  /// Keeps equations until a generalisation needs them.
  class Postponed final : public Equations {
   public:
    explicit Postponed(SolverState& state) : state_(state) {}

    bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
      waiting_.push_back({state_.problem().constraints[cause].origin.trust, cause, actual, expected});
      return true;
    }

    bool make_consistent() override {
      std::stable_sort(waiting_.begin(), waiting_.end(),
                       [](const Waiting& a, const Waiting& b) { return a.trust > b.trust; });
      for (const Waiting& next : waiting_) state_.unify_or_report(next.cause, next.actual, next.expected);
      waiting_.clear();
      return true;
    }

   private:
    struct Waiting {
      Trust trust;
      ConstraintId cause;
      TypeId actual;
      TypeId expected;
    };
    SolverState& state_;
    std::vector<Waiting> waiting_;
  };
};

int main(int argc, char** argv) {
  Toolkit toolkit;
  toolkit.solvers["trusted-first"] = [](const auto& /*heuristic*/) {
    return std::make_shared<TrustedFirst>();
  };
  return run_main(toolkit, argc, argv);
}
