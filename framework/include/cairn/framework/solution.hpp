#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "cairn/framework/order.hpp"
#include "cairn/framework/substitution.hpp"

namespace cairn {

/// One step of context reduction: why a qualifier no longer needs proving.
struct Reduction {
  enum class Kind : std::uint8_t {
    by_instance,    ///< it holds if `other` does; one step for each part of the context, or one with "none"
    by_superclass,  ///< `other`, which is kept, implies it
    by_duplicate,   ///< `other`, which is kept, is the same
    by_assumption,  ///< the assumption `other` implies it
    by_default,     ///< the class policy made the type `other` its default
    by_narrowing,   ///< the class policy left only the type `other`
  };
  Kind kind = Kind::by_instance;
  TypeId predicate;
  TypeId other;
  /// The constraints that the two came from.
  ConstraintId cause;
  ConstraintId other_cause;
};

struct InferredScheme {
  /// "None" until generalised; the error scheme if the definition failed.
  SchemeId scheme;
  /// It rests on a failed or unknown name, so it may be more general than was meant.
  bool is_doubtful = false;
  /// It is of an outermost definition, and kept a variable that the definition's users decide.
  bool is_open = false;
};

/// What a solver found. It satisfies every constraint but those in `conflicts`.
struct Solution {
  explicit Solution(const Problem& problem)
      : substitution(problem.types(), problem.first_variable()), schemes(problem.scheme_variable_count()) {}

  /// The scheme may hold variables of `substitution`; `Substitution::detach` frees it of them.
  InferredScheme scheme_of(SchemeRef scheme) const {
    if (scheme.variable()) return schemes[scheme.variable().index];
    return {scheme.scheme(), scheme.scheme() == substitution.types().error_scheme()};
  }

  Substitution substitution;
  /// By scheme variable.
  std::vector<InferredScheme> schemes;
  /// The qualifiers that signatures and generalisation assume.
  std::vector<TypeId> assumed;
  std::vector<Reduction> reductions;
  /// In the order found.
  std::vector<Conflict> conflicts;
  /// What the heuristics did, a line for each step, if the engine asked.
  std::vector<std::string> trace;
  /// The constraints in the order `w`, if that was the order and there are conflicts. It saves flattening
  /// again.
  std::optional<ConstraintList> list_in_w;
};

/// The semantic check: those of `constraints` that `solution` does not satisfy. It goes by the meaning of
/// each constraint (Heeren 2005, sections 5.1 and 10.3), not by how solvers work, and is not tuned for speed.
std::vector<ConstraintId> violated_constraints(const Problem& problem, const Solution& solution,
                                               std::span<const ConstraintId> constraints);

}  // namespace cairn
