#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/solver.hpp"
#include "cairn/solvers/holes.hpp"
#include "counterfactual/part_graph.hpp"

namespace cairn::detail {

/// Answers what would happen without some constraints. A trial solves only the parts of a region that they
/// can affect, in a state of its own, which stays as the trial left it until the next.
class Trials {
 public:
  /// The arguments must outlive the trials. A step is one constraint solved, or two type nodes made.
  Trials(const Problem& problem, const ConstraintList& list, const Solution& greedy,
         std::size_t budget = limits::search_steps);

  const Problem& problem() const { return problem_; }
  const PartGraph& graph() const { return graph_; }
  const Holes& holes() const { return holes_; }
  Substitution& substitution() { return state_.substitution(); }

  /// Whether all that is left of the region fits.
  bool passes(const Region& region, std::span<const ConstraintId> off);
  /// The same, but goes on to the end and counts what does not fit.
  std::size_t count_misfits(const Region& region, std::span<const ConstraintId> off);
  /// What the greedy solver would report.
  std::vector<Conflict> conflicts(const Region& region, std::span<const ConstraintId> off);
  /// Undoes the last trial.
  void forget() { start_.roll_back(); }
  /// The parts that the last trial solved, in order.
  const std::vector<Part>& solved() const { return solved_; }

  /// Gives each variable that the last trial left as "some number" its default type, since a type without
  /// its context would claim too much.
  void default_numbers();
  /// The first default type with which all the one-parameter `predicates` hold, or "none".
  TypeId default_for(std::span<const TypeId> predicates);
  /// The two types that a constraint would equate, if any. Changes nothing.
  std::optional<Equal> sides(ConstraintId constraint);
  /// The first conflict that `constraints` of one scope cause after the last trial. Changes nothing.
  std::optional<Conflict> conflict_of(std::span<const ConstraintId> constraints);

  /// Searches stop before the budget is spent, which leaves enough to describe what they found.
  bool may_search() const { return spent_ < budget_ / 4 * 3; }
  bool is_spent() const { return spent_ >= budget_; }
  void spend(std::size_t steps) { spent_ += steps; }

 private:
  class Counter;
  /// Returns false if a limit was exceeded.
  bool run(const Region& region, std::span<const ConstraintId> off, Equations& equations,
           const Counter* stop_at_misfit);
  bool solve(Part part, Equations& equations, const Counter* stop_at_misfit);
  bool solve_affected(const Region& region, Equations& equations, const Counter* stop_at_misfit);
  SchemeId greedy_scheme(SchemeVariableId variable);
  bool is_as_before(SchemeVariableId variable);
  std::size_t reported_misfits() const;

  const Problem& problem_;
  const Solution& greedy_;
  PartGraph graph_;
  Holes holes_;
  SolverState state_;
  SolverState::Checkpoint start_;
  /// The greedy solver's schemes, made on demand, for the parts that a trial skips.
  std::vector<SchemeId> detached_;
  std::unordered_map<ScopeId, ConstraintId> settlers_;
  std::vector<Part> solved_;
  /// By part: the last trial that had to solve it, or, once it is solved, that changed what it offers.
  std::vector<std::size_t> affected_in_;
  std::size_t trial_ = 0;
  std::size_t budget_;
  std::size_t spent_ = 0;
};

}  // namespace cairn::detail
