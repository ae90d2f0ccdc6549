#include "solving/qualifiers.hpp"

#include <algorithm>

namespace cairn::detail {

Qualifiers::Qualifiers(const Problem& problem, Solution& solution)
    : problem_(problem),
      solution_(solution),
      substitution_(solution.substitution),
      classes_(problem.workspace().classes),
      scopes_(problem.scopes.size()) {}

Qualifiers::ScopeState& Qualifiers::change(ScopeId scope) {
  trail_.emplace_back(scope, scopes_[scope.index]);
  return scopes_[scope.index];
}

void Qualifiers::undo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) scopes_[trail_.back().first.index] = trail_.back().second;
}

void Qualifiers::add_wanted(Qualifier wanted, ScopeId scope) {
  ScopeState& state = change(scope);
  wanted.next = std::exchange(state.wanted, static_cast<std::uint32_t>(qualifiers_.size()));
  state.reduced_at = none;
  qualifiers_.push_back(wanted);
}

void Qualifiers::take_wanted(ScopeId scope, std::vector<Qualifier>& into) {
  into.clear();
  for (std::uint32_t next = std::exchange(change(scope).wanted, none); next != none;
       next = qualifiers_[next].next) {
    into.push_back(qualifiers_[next]);
  }
  std::reverse(into.begin(), into.end());
}

void Qualifiers::add_open(ScopeId scope, std::vector<TypeId>& found) const {
  for (; scope; scope = problem_.scopes[scope].parent) {
    scope = group(scope);
    for (std::uint32_t next = scopes_[scope.index].wanted; next != none; next = qualifiers_[next].next)
      found.push_back(qualifiers_[next].predicate);
  }
}

void Qualifiers::prove(TypeId predicate, ConstraintId cause, ScopeId scope) {
  add_wanted({predicate, predicate, cause, group(scope), {}, {}}, group(scope));
}

void Qualifiers::assume(TypeId predicate, ConstraintId cause, ScopeId scope) {
  Qualifier given{predicate, predicate, cause, group(scope), {}, {}};
  ScopeState& state = change(group(scope));
  given.next = std::exchange(state.given, static_cast<std::uint32_t>(qualifiers_.size()));
  state.reduced_at = none;
  qualifiers_.push_back(given);
  solution_.assumed.push_back(predicate);
}

void Qualifiers::flag(ScopeId scope, bool has_failed) {
  for (; scope; scope = problem_.scopes[scope].parent) {
    scope = group(scope);
    if (has_failed ? scopes_[scope.index].has_failed : scopes_[scope.index].is_doubtful) return;
    ScopeState& state = change(scope);
    state.is_doubtful = true;
    state.has_failed = state.has_failed || (has_failed && scope != root_scope);
  }
}

void Qualifiers::report(Conflict conflict) {
  flag(problem_.constraints[conflict.constraint].scope, true);
  solution_.conflicts.push_back(std::move(conflict));
}

const std::vector<TypeId>& Qualifiers::local_variables(TypeId type, Level level) {
  variables_.clear();
  substitution_.free_variables(type, variables_);
  std::erase_if(variables_, [&](TypeId variable) { return substitution_.level(variable) < level; });
  return variables_;
}

bool Qualifiers::lower_determined(std::span<const TypeId> improving, Level level,
                                  std::span<const TypeId> kept) {
  const Substitution::Mark start = substitution_.mark();
  for (const TypeId predicate : improving) {
    const ConstraintKind& kind = *classes_.find_kind(substitution_.head(predicate));
    const auto determination = kind.determination(classes_.arguments_for(kind, predicate));
    if (!determination || !local_variables(determination->first, level).empty()) continue;
    for (const TypeId variable : local_variables(determination->second, level)) {
      if (std::ranges::count(kept, variable) == 0) substitution_.lower(variable, level - 1);
    }
  }
  return substitution_.mark() != start;
}

InferredScheme Qualifiers::generalise(ScopeId scope, TypeId type, Restriction restriction,
                                      SiteId definition) {
  scope = group(scope);
  TypeStore& types = problem_.types();
  const ScopeState state = scopes_[scope.index];
  const Level level = problem_.scopes[scope].level;
  if (state.has_failed) return {types.error_scheme(), true};
  if (restriction == Restriction::expansive && level > 0) substitution_.lower_non_covariant(type, level - 1);
  const bool is_restricted = restriction == Restriction::qualified;
  std::vector<TypeId> context;
  std::vector<TypeId> quantified;
  if (state.wanted != none && !is_restricted) {
    quantified = local_variables(type, level);
    std::vector<TypeId> open;
    for (std::uint32_t next = state.wanted; next != none; next = qualifiers_[next].next) {
      classes_.add_improving(qualifiers_[next].predicate, open);
    }
    do {
      classes_.add_determined(substitution_, open, level, quantified);
    } while (level > 0 && lower_determined(open, level, quantified));
    std::sort(quantified.begin(), quantified.end());
  }
  const auto is_quantified = [&](TypeId variable) {
    return std::binary_search(quantified.begin(), quantified.end(), variable);
  };
  for (std::uint32_t next = state.wanted; next != none; next = qualifiers_[next].next) {
    Qualifier& wanted = qualifiers_[next];
    const std::vector<TypeId>& locals = local_variables(wanted.predicate, level);
    if (locals.empty()) continue;
    if (is_restricted) {
      if (level > 0) substitution_.lower(wanted.predicate, level - 1);
      wanted.held_by = definition;
    } else if (std::all_of(locals.begin(), locals.end(), is_quantified)) {
      wanted.is_quantified = true;
      context.push_back(wanted.predicate);
    } else {
      wanted.is_left_out = true;
    }
  }
  std::reverse(context.begin(), context.end());
  const SchemeId scheme = types.scheme(substitution_.generalise(type, context, level));
  return {scheme, state.is_doubtful, level <= 1 && !local_variables(types[scheme].body, 0).empty()};
}

bool Qualifiers::may_be_assumed(TypeId predicate) {
  if (problem_.has_flexible_contexts) return !local_variables(predicate, 0).empty();
  const std::vector<TypeId> arguments = problem_.types().spine(predicate).arguments;
  return std::any_of(arguments.begin(), arguments.end(), [&](TypeId argument) {
    return problem_.types()[substitution_.head(argument)].kind == TypeKind::rigid;
  });
}

Conflict Qualifiers::conflict(ConflictKind kind, const Qualifier& wanted) const {
  Conflict conflict;
  conflict.kind = kind;
  conflict.constraint = wanted.cause;
  conflict.actual = substitution_.apply(wanted.predicate);
  conflict.expected = substitution_.apply(wanted.asked);
  const Type applied = problem_.types()[conflict.actual];
  conflict.actual_part = applied.kind == TypeKind::application ? applied.argument() : conflict.actual;
  conflict.actual_origin = wanted.origin;
  conflict.expected_origin = wanted.held_by;
  return conflict;
}

void Qualifiers::merge_conflict(std::vector<Conflict>& conflicts, Conflict conflict) const {
  constexpr std::size_t recent = 64;
  for (std::size_t i = conflicts.size() - std::min(recent, conflicts.size()); i < conflicts.size(); ++i) {
    Conflict& known = conflicts[i];
    const bool same_site = problem_.constraints[known.constraint].origin.site ==
                           problem_.constraints[conflict.constraint].origin.site;
    const bool same_cause = known.kind == conflict.kind &&
                            (same_site || known.actual_origin == conflict.actual_origin) &&
                            substitution_.same(known.actual_part, conflict.actual_part);
    // A signature may lack two unrelated constraints on one variable.
    const bool is_covered = conflict.kind != ConflictKind::missing_constraint ||
                            classes_.implies(substitution_, known.actual, conflict.actual);
    if (!same_cause || !is_covered) continue;
    known.also_needed_by.push_back(conflict.constraint);
    return;
  }
  conflicts.push_back(std::move(conflict));
}

}  // namespace cairn::detail
