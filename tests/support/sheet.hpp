#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/solver.hpp"
#include "cairn/framework/type_parser.hpp"
#include "cairn/solvers/type_graph.hpp"

namespace cairn::test {

using Numbers = std::vector<std::uint32_t>;

/// A problem written down by hand, as in a paper. Constraints are numbered from 0 as they are added.
class Sheet {
 public:
  /// Has the classes Eq, Ord, Show and Num over Int, Float, Bool, Char, lists and pairs.
  Sheet();

  /// A variable is made on first use, at the level of the current `scope`.
  TypeId type(std::string_view text);
  SchemeId scheme(std::string_view text);
  void add_instance(std::string_view text);
  ConstraintId add(const Judgement& judgement);
  ConstraintId equal(std::string_view actual, std::string_view expected) {
    return add(Equal{type(actual), type(expected)});
  }
  /// Adds each constraint, all equations, as an edge.
  void fill(TypeGraph& graph) const;

  std::vector<ConstraintId> all() const;
  /// Solves the constraints in the order added.
  Solution solve(const Solver& solver);
  /// Variables are named a, b, … from left to right.
  std::string show(TypeId shown, const Substitution& substitution);
  std::string show(SchemeId shown, const Substitution& substitution);

  Workspace workspace;
  TypeParser parser{workspace};
  Problem problem{workspace};
  ScopeId scope = root_scope;

 private:
  TypeId variable(std::string_view name);

  std::map<std::string, TypeId, std::less<>> variables_;
};

Numbers numbers(std::span<const ConstraintId> constraints);
/// The constraints that were given up.
Numbers blamed(const Solution& solution);

}  // namespace cairn::test
