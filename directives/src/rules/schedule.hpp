#pragma once

#include <map>
#include <unordered_map>

#include "cairn/solvers/holes.hpp"
#include "rules/rule.hpp"

namespace cairn::directive {

/// A place where a rule applies.
struct Application {
  const TypeRule* rule = nullptr;
  SiteId root;
  ScopeId scope;
  /// By meta-variable.
  std::vector<SiteId> operands;
  /// The language's constraints, for which the rule's stand.
  std::vector<ConstraintId> replaced;
  /// For the rule's variables.
  std::vector<TypeId> variables;
};

/// One thing to solve.
struct Task {
  enum class Kind : std::uint8_t {
    constraint,  ///< one of the language's
    check,       ///< one of a rule's, which is added to the problem
    operand,     ///< all constraints of an operand that a rule has put off
  };
  Kind kind = Kind::constraint;
  ConstraintId constraint;
  std::uint8_t phase = default_phase;
  /// Of a check: its application. Of an operand: its list in `Schedule::operands`.
  std::size_t owner = 0;
  /// Null for a check that only ties the rule's types to the sites'.
  const Step* step = nullptr;
};

/// One binding group with its rules applied. The checks of a definition wait for its other constraints, so
/// that one which fails is at odds with all that the program says, and the order of a walk does not matter.
struct Schedule {
  std::vector<Application> applications;
  /// The checks of early phases, and then the language's constraints.
  std::vector<Task> tasks;
  /// By scope: what to solve just before it is generalised or settled.
  std::map<ScopeId, std::vector<Task>> deferred;
  std::vector<std::vector<Task>> operands;
};

/// Matches `rules` from the top down, the first that fits at each site, and adds their checks to `problem`.
Schedule make_schedule(Problem& problem, const Holes& holes, std::span<const ConstraintId> part,
                       std::span<const TypeRule* const> rules);

}  // namespace cairn::directive
