#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cairn/framework/solver.hpp"

// Counter-factual typing (Chen and Erwig, "Systematic Identification and Communication of Type Errors"). A
// leaf is a name, a literal or a list's brackets in an expression, or a signature.

namespace cairn {

/// One leaf's share of a change. Its types are snapshots, which need no substitution.
struct LeafChange {
  SiteId site;
  TypeId present;
  TypeId required;
  /// What to do to the source, in words, if the two types suggest something.
  std::string edit;
  /// Why the leaf does not fit, ready to be explained.
  Conflict conflict;
};

/// Leaves whose types, changed together, remove a mistake. None of them can be spared.
struct Change {
  /// In source order.
  std::vector<LeafChange> leaves;
  /// The type that the failed definition then has, or "none".
  TypeId result;
};

struct Mistake {
  /// How it shows to the greedy solver.
  std::vector<Conflict> conflicts;
  /// Those of fewer leaves first, and then the likelier.
  std::vector<Change> changes;
  /// False if the budget ran out, so that there may be more changes.
  bool is_complete = true;
};

/// The type that the programmer means a top-level name to have. It counts as a signature would.
struct Expectation {
  BinderId name;
  SchemeId type;
};

struct ChangeQuery {
  std::size_t most_leaves = 1;
  std::vector<Expectation> expectations;
};

/// Every conflict of the problem, by mistake, with the changes that `query` allows. The constraints of the
/// expectations are added to the problem, outside its parts.
std::vector<Mistake> find_mistakes(Problem& problem, const Order& order, const ChangeQuery& query = {});

/// Blames the best change of a mistake that has one. The other single changes are the alternatives.
Conflict blame_best_change(const Mistake& mistake);

/// Solves as the greedy solver does, and then blames the best change of each mistake. It needs a problem's
/// whole list.
std::shared_ptr<const Solver> counterfactual_solver();

}  // namespace cairn
