#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "cairn/framework/solver.hpp"

// Lazy typing (Chen and Erwig, "Better Type-Error Messages Through Lazy Typing"). The branches of a
// conditional, a match or a definition form a choice, and the context decides which of them are wrong.

namespace cairn {

/// What typing gives for each way of picking branches: an error, a type, or a choice between such outcomes.
struct ChoiceType {
  /// Without alternatives: a number that equal types share, or nothing for an error.
  std::optional<std::uint32_t> type;
  /// With alternatives: the choice that they belong to.
  std::uint32_t choice = 0;
  std::vector<ChoiceType> alternatives;

  bool operator==(const ChoiceType&) const = default;
};

struct ChoiceVerdict {
  enum class Kind : std::uint8_t {
    branch,  ///< one branch is wrong, and should have the type of those that are not
    whole,   ///< the branches differ, and nothing says which is meant
    use,     ///< the branches agree, and what uses them is wrong
  };
  Kind kind = Kind::whole;
  std::uint32_t choice = 0;
  std::size_t branch = 0;

  bool operator==(const ChoiceVerdict&) const = default;
};

/// The paper's decision table (section 4), by choice and then branch. `differs` says of each choice whether
/// its branches disagree whatever uses them; it matters only if every outcome is an error.
std::vector<ChoiceVerdict> localise(const ChoiceType& outcome, const std::vector<bool>& differs);

/// The constraints that join those branches which their context proves wrong. `budget` is in steps.
std::vector<ConstraintId> outvoted_branches(const Problem& problem, const ConstraintList& list,
                                            std::size_t budget);

/// Solves as the greedy solver does, and then lets the context judge the branches that disagree. It needs a
/// problem's whole list.
std::shared_ptr<const Solver> lazy_solver();

}  // namespace cairn
