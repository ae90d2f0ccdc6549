#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "cairn/framework/solver.hpp"

namespace cairn::detail {

/// The qualifiers that each scope must prove and may assume. Those that return bool return false if the
/// equations abandoned the step.
class Qualifiers {
 public:
  Qualifiers(const Problem& problem, Solution& solution);

  void prove(TypeId predicate, ConstraintId cause, ScopeId scope);
  void assume(TypeId predicate, ConstraintId cause, ScopeId scope);

  /// Context reduction: by assumptions, instances and kinds, then superclasses and duplicates.
  bool reduce(ScopeId scope, Equations& equations);
  /// The scheme of `type` in a reduced scope.
  InferredScheme generalise(ScopeId scope, TypeId type, Restriction restriction, SiteId definition);
  /// Defaults, reports or passes outwards what is left in a reduced scope.
  bool settle(ScopeId scope, Equations& equations);
  bool has_open(ScopeId scope) const { return scopes_[scope.index].wanted != none; }

  void add_open(ScopeId scope, std::vector<TypeId>& found) const;

  void report(Conflict conflict);
  /// Something in the scope has a type that may be too general, which is no reason for more errors.
  void doubt(ScopeId scope) { flag(scope, false); }

  std::size_t mark() const { return trail_.size(); }
  void undo(std::size_t mark);
  void forget_history() { trail_.clear(); }

 private:
  static constexpr std::uint32_t none = ScopeId::none;

  /// Lists share their tails and only grow, so restoring a list's head undoes any change.
  struct Qualifier {
    TypeId predicate;
    /// What the cause asked for, before instances reduced it.
    TypeId asked;
    ConstraintId cause;
    ScopeId asked_in;
    /// The site that brought in the type that it is about.
    SiteId origin;
    /// The restricted definition that kept it from being quantified.
    SiteId held_by;
    bool is_quantified = false;
    /// Some scheme of its scope lacks one of its variables.
    bool is_left_out = false;
    std::uint32_t next = none;
  };
  struct ScopeState {
    std::uint32_t wanted = none;
    std::uint32_t given = none;
    /// The substitution's mark when `wanted` was last reduced.
    std::uint32_t reduced_at = none;
    bool has_failed = false;
    bool is_doubtful = false;
  };
  class Reducer;
  class Settler;

  ScopeId group(ScopeId scope) const { return problem_.scopes[scope].group; }
  ScopeState& change(ScopeId scope);
  void flag(ScopeId scope, bool has_failed);
  void add_wanted(Qualifier wanted, ScopeId scope);
  /// Empties a scope's list into `into`, oldest first.
  void take_wanted(ScopeId scope, std::vector<Qualifier>& into);
  /// The free variables of `type` that belong to a scope of `level` or deeper; valid until the next call.
  const std::vector<TypeId>& local_variables(TypeId type, Level level);
  /// Moves the variables that only outer ones determine to the outer scope, except those `kept`. Returns
  /// whether there were any.
  bool lower_determined(std::span<const TypeId> improving, Level level, std::span<const TypeId> kept);
  /// Whether a context could hold a predicate that no instance fits.
  bool may_be_assumed(TypeId predicate);
  Conflict conflict(ConflictKind kind, const Qualifier& wanted) const;
  /// Adds to `conflicts`, or to the one in it that has the same cause.
  void merge_conflict(std::vector<Conflict>& conflicts, Conflict conflict) const;

  const Problem& problem_;
  Solution& solution_;
  Substitution& substitution_;
  const ClassEnvironment& classes_;
  std::vector<Qualifier> qualifiers_;
  std::vector<ScopeState> scopes_;
  std::vector<std::pair<ScopeId, ScopeState>> trail_;
  std::vector<TypeId> variables_;
  std::vector<TypeId> subgoals_;
  std::vector<Qualifier> work_;
  std::vector<Qualifier> left_;
};

}  // namespace cairn::detail
