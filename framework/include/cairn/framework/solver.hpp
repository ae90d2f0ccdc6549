#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "cairn/framework/order.hpp"
#include "cairn/framework/solution.hpp"

namespace cairn {

/// Solvers differ only in how they treat equations; every other constraint comes down to these two calls.
class Equations {
 public:
  virtual ~Equations() = default;
  /// Returns false if the equation is given up, after reporting that to the state.
  virtual bool equate(ConstraintId cause, TypeId actual, TypeId expected) = 0;
  /// The same where all variables of `fresh` were just made at `level`, which a solver may turn to account.
  virtual bool equate_fresh(ConstraintId cause, TypeId fresh, Level /*level*/, TypeId expected) {
    return equate(cause, fresh, expected);
  }
  /// Brings the state's substitution up to date with the equations so far. Returning false abandons
  /// the current step; the solver must then roll the state back.
  virtual bool make_consistent() = 0;
};

namespace detail {
class Qualifiers;
}

/// A solution in progress, which solvers hand to one another.
class SolverState {
 public:
  explicit SolverState(const Problem& problem);
  ~SolverState();
  SolverState(const SolverState&) = delete;
  SolverState& operator=(const SolverState&) = delete;

  const Problem& problem() const { return problem_; }
  Substitution& substitution() { return solution_.substitution; }
  const Solution& solution() const { return solution_; }

  /// Solves one constraint. Returns false if `equations` abandoned the step. Throws MisuseError for a
  /// scheme variable that has no scheme yet.
  bool step(ConstraintId constraint, Equations& equations);
  /// Unifies, or reports the conflict and returns false.
  bool unify_or_report(ConstraintId cause, TypeId actual, TypeId expected) {
    if (substitution().unify(actual, expected, problem_.constraints[cause].origin.site)) return true;
    report_mismatch(cause, actual, expected);
    return false;
  }
  /// Records a conflict. The unfinished definitions around its constraint get the error scheme.
  void report(Conflict conflict);
  /// `step` skips a constraint while it is switched off. Rolling back leaves the switch alone.
  void switch_off(ConstraintId constraint, bool is_off = true);
  /// Where heuristics say what they do; null unless the engine asked. Rolling back leaves it alone.
  std::vector<std::string>* trace() { return is_traced_ ? &solution_.trace : nullptr; }
  void set_traced(bool is_traced) { is_traced_ = is_traced; }
  /// Gives a scheme variable its scheme, in place of the Generalise constraint. Rolling back undoes it.
  void define(SchemeVariableId variable, const InferredScheme& scheme);
  /// Appends what `scope` and those around it have yet to prove.
  void open_qualifiers(ScopeId scope, std::vector<TypeId>& found) const;
  /// Swaps the conflicts for a better account of them, which fails no further definition.
  void replace_conflicts(std::vector<Conflict> conflicts) { solution_.conflicts = std::move(conflicts); }
  /// Settles the root scope, as `finish` does. Rolling back undoes it.
  void settle_root();
  /// Settles the scopes that are still open, the root last. The state is spent.
  Solution finish();

  /// A point to which the state can return, as often as needed, while this object lives.
  class Checkpoint {
   public:
    explicit Checkpoint(SolverState& state);
    ~Checkpoint() { --state_.open_checkpoints_; }
    Checkpoint(const Checkpoint&) = delete;
    Checkpoint& operator=(const Checkpoint&) = delete;

    void roll_back();
    Substitution::Mark mark() const { return substitution_; }
    std::span<const Conflict> conflicts_since() const {
      return std::span(state_.solution_.conflicts).subspan(conflicts_);
    }

   private:
    SolverState& state_;
    Substitution::Mark substitution_;
    std::size_t qualifiers_;
    std::size_t generalised_;
    std::size_t assumed_;
    std::size_t reductions_;
    std::size_t conflicts_;
  };

 private:
  class Step;
  void forget_history();
  void report_mismatch(ConstraintId cause, TypeId actual, TypeId expected);

  const Problem& problem_;
  Solution solution_;
  std::unique_ptr<detail::Qualifiers> qualifiers_;
  std::vector<SchemeVariableId> generalised_;
  std::vector<bool> is_off_;
  std::vector<TypeId> scratch_;
  std::size_t open_checkpoints_ = 0;
  bool is_traced_ = false;
};

/// Unifies at once, and gives up each equation that does not fit those before it.
class ImmediateEquations final : public Equations {
 public:
  explicit ImmediateEquations(SolverState& state) : state_(state) {}
  bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
    return state_.unify_or_report(cause, actual, expected);
  }
  bool equate_fresh(ConstraintId cause, TypeId fresh, Level level, TypeId expected) override {
    const SiteId site = state_.problem().constraints[cause].origin.site;
    return state_.substitution().unify_fresh(fresh, level, expected, site) || equate(cause, fresh, expected);
  }
  bool make_consistent() override { return true; }

 private:
  SolverState& state_;
};

/// Constraints in the order in which to solve them, and where the collector's parts end, if known.
struct Worklist {
  std::span<const ConstraintId> constraints;
  std::span<const std::size_t> part_ends;
};

/// A solver keeps no state between calls, so one may serve many checks at once.
class Solver {
 public:
  virtual ~Solver() = default;
  /// Leaves `state` satisfying every constraint of `work` but those that it reports.
  virtual void solve(SolverState& state, const Worklist& work) const = 0;
};

class Heuristic;

/// How problems get solved: what a front end is handed, so that it knows no solver.
struct Engine {
  Order order;
  std::shared_ptr<const Solver> solver;
  /// If given, it reviews a solution that has conflicts.
  std::shared_ptr<const Heuristic> reviewer;
  bool is_traced = false;
  /// Whether it matters only which definitions fail, so that no directive need word their errors.
  bool is_for_verdict = false;

  Solution solve(Problem& problem) const;
};

}  // namespace cairn
