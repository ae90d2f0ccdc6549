#pragma once

#include <map>

#include "cairn/framework/variation.hpp"
#include "cairn/solvers/choice_types.hpp"

namespace cairn::variational {

/// The problem needs something that has no variational form here.
struct Unsupported {};

/// A definition's type, whose variables local to `level` are quantified in whichever variant they are local.
struct ChoiceScheme {
  TypeId body;
  Level level = 0;
  std::vector<TypeVariant> context;
  /// Where it has a type at all, and where that may be more general than was meant.
  Condition exists = never;
  Condition is_doubtful = never;
};

/// The qualifiers of each scope. Every step is that of the plain solver, in all variants at once.
class Qualifiers {
 public:
  Qualifiers(const Problem& problem, ChoiceTypes& choices, Conditions& conditions);

  void prove(TypeId predicate, Condition when, ConstraintId cause);
  void assume(TypeId predicate, Condition when, ScopeId scope);
  /// Returns where it holds, after noting the rest as failures of `cause`.
  Condition equate(ConstraintId cause, TypeId actual, TypeId expected, Condition when);
  void doubt(ScopeId scope, Condition when) { flag(scope, when, false); }

  ChoiceScheme generalise(ScopeId scope, TypeId type, Restriction restriction, Condition when);
  void settle(ScopeId scope);

  /// In the order in which they were first found.
  std::vector<std::pair<ConstraintId, Condition>> failures;

 private:
  struct Wanted {
    TypeId predicate;
    Condition when;
    ConstraintId cause;
    Condition is_quantified = never;
    /// Where some scheme of its scope lacks one of its variables.
    Condition is_left_out = never;
  };
  struct ScopeState {
    std::vector<Wanted> wanted;
    std::vector<TypeVariant> given;
    Condition has_failed = never;
    Condition is_doubtful = never;
  };
  /// Where a predicate has variables of each sort.
  struct Census {
    Condition local_variables = never;
    Condition outer_variables = never;
    Condition local_rigids = never;
  };
  class Deducing;

  ScopeId group(ScopeId scope) const { return problem_.scopes[scope].group; }
  ScopeState& state_of(ScopeId scope) { return scopes_[group(scope).index]; }
  void fail(ConstraintId cause, Condition when);
  void flag(ScopeId scope, Condition when, bool has_failed);
  Census census(const Wanted& wanted, Level level);

  void reduce(ScopeId scope);
  void simplify(const Wanted& wanted, bool is_whole, std::size_t depth, std::vector<Wanted>& left);
  void simplify_variant(Wanted wanted, bool is_whole, std::size_t depth, std::vector<Wanted>& left);
  void choose_default(TypeId variable, const std::vector<Wanted>& about_it, ScopeId scope);

  const Problem& problem_;
  TypeStore& types_;
  const ClassEnvironment& classes_;
  ChoiceTypes& choices_;
  Conditions& conditions_;
  /// Binds nothing: it lets the class environment read one variant of a predicate.
  Substitution plain_;
  std::vector<ScopeState> scopes_;
  std::map<ConstraintId, std::size_t> failure_positions_;
  bool has_deduced_ = false;
};

}  // namespace cairn::variational
