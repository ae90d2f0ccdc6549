#include <algorithm>
#include <map>
#include <set>

#include "cairn/framework/class_policy.hpp"
#include "solving/qualifiers.hpp"

namespace cairn::detail {

/// Decides the fate of each qualifier that context reduction left in a finished scope.
class Qualifiers::Settler {
 public:
  Settler(Qualifiers& owner, ScopeId scope)
      : owner_(owner),
        types_(owner.problem_.types()),
        substitution_(owner.substitution_),
        scope_(scope),
        level_(owner.problem_.scopes[scope].level),
        state_(owner.scopes_[scope.index]) {}

  void run(Equations& equations) {
    std::vector<Qualifier>& open = owner_.work_;
    owner_.take_wanted(scope_, open);
    // What an outer variable may still decide must wait, with all that shares its other variables.
    for (bool has_lowered = true; std::exchange(has_lowered, false);) {
      for (const Qualifier& wanted : open) {
        const Census found = wanted.is_quantified ? Census() : census(wanted);
        if (!found.outer_variables || !found.local_variables) continue;
        substitution_.lower(wanted.predicate, level_ - 1);
        has_lowered = true;
      }
    }
    for (const Qualifier& wanted : open) classify(wanted);
    for (const auto& [variable, about_it] : undecided_) choose_default(variable, about_it, equations);
    for (Conflict& conflict : conflicts_) owner_.report(std::move(conflict));
  }

 private:
  struct Census {
    bool local_variables = false;
    bool outer_variables = false;
    bool local_rigids = false;
  };

  Census census(const Qualifier& wanted) {
    Census found;
    for (const TypeId variable : owner_.local_variables(wanted.predicate, 0)) {
      const bool is_local = substitution_.level(variable) >= level_;
      if (types_[variable].kind == TypeKind::rigid) {
        found.local_rigids = found.local_rigids || is_local;
      } else {
        (is_local ? found.local_variables : found.outer_variables) = true;
      }
    }
    return found;
  }

  void classify(const Qualifier& wanted) {
    if (wanted.is_quantified) owner_.solution_.assumed.push_back(wanted.predicate);
    if (wanted.is_quantified && !wanted.is_left_out) return;
    const Census found = census(wanted);
    std::vector<TypeId> unused;
    if (found.local_variables && !wanted.is_quantified && !found.local_rigids &&
        owner_.classes_.find_class(substitution_.head(wanted.predicate)) != nullptr &&
        owner_.classes_.lookup(substitution_, wanted.predicate, unused).match == Match::no) {
      owner_.merge_conflict(conflicts_, owner_.conflict(ConflictKind::missing_instance, wanted));
    } else if (found.local_variables) {
      for (const TypeId variable : owner_.local_variables(wanted.predicate, level_)) {
        if (types_[variable].kind == TypeKind::variable) undecided_[variable].push_back(&wanted);
      }
    } else if (scope_ == root_scope || (found.local_rigids && !found.outer_variables)) {
      Conflict conflict = owner_.conflict(ConflictKind::missing_constraint, wanted);
      const bool is_about_rigid = types_[substitution_.head(conflict.actual_part)].kind == TypeKind::rigid;
      for (const TypeId rigid : owner_.local_variables(wanted.predicate, level_)) {
        conflict.actual_origin = types_[rigid].origin;
        if (!is_about_rigid) conflict.actual_part = rigid;
      }
      // After a mismatch it is anyone's guess which type was meant.
      if (!state_.has_failed) owner_.merge_conflict(conflicts_, std::move(conflict));
    } else {
      Qualifier passed = wanted;
      passed.is_quantified = passed.is_left_out = false;
      owner_.add_wanted(passed, owner_.group(owner_.problem_.scopes[scope_].parent));
    }
  }

  /// Haskell 2010, section 4.3.4.
  TypeId default_for(TypeId variable, const std::vector<const Qualifier*>& about_it) const {
    bool is_numeric = false;
    for (const Qualifier* wanted : about_it) {
      const Type node = types_[wanted->predicate];
      const Class* declaration =
          node.kind == TypeKind::application ? owner_.classes_.find_class(node.function()) : nullptr;
      if (declaration == nullptr || !declaration->is_standard ||
          substitution_.expose(node.argument()) != variable)
        return {};
      is_numeric = is_numeric || declaration->is_numeric;
    }
    for (const TypeId candidate : owner_.problem_.defaults) {
      const auto fits = [&](const Qualifier* wanted) {
        return owner_.classes_.entails(substitution_, {},
                                       types_.apply(types_[wanted->predicate].function(), candidate));
      };
      if (is_numeric && std::all_of(about_it.begin(), about_it.end(), fits)) return candidate;
    }
    return {};
  }

  std::optional<TypeId> default_by_policy(TypeId variable,
                                          const std::vector<const Qualifier*>& about_it) const {
    const ClassPolicy* policy = owner_.problem_.class_policy;
    if (policy == nullptr) return std::nullopt;
    std::vector<ClassPolicy::Need> needs;
    needs.reserve(about_it.size());
    for (const Qualifier* wanted : about_it) needs.push_back({wanted->predicate, wanted->asked});
    return policy->default_for(substitution_, variable, needs);
  }

  /// Whether a definition in doubt might have decided the variable.
  bool is_excused(TypeId variable, const std::vector<const Qualifier*>& about_it) {
    if (scope_ != root_scope || !state_.is_doubtful) return state_.is_doubtful;
    const auto is_in_doubt = [&](ScopeId scope) {
      while (owner_.problem_.scopes[scope].level > 1) scope = owner_.problem_.scopes[scope].parent;
      return owner_.scopes_[owner_.group(scope).index].is_doubtful;
    };
    if (!used_in_doubt_) {
      std::vector<TypeId> found;
      for (const Constraint& constraint : owner_.problem_.constraints) {
        const auto* use = std::get_if<Instantiate>(&constraint.judgement);
        const InferredScheme used =
            use != nullptr ? owner_.solution_.scheme_of(use->scheme) : InferredScheme();
        if (used.is_open && is_in_doubt(constraint.scope))
          substitution_.free_variables(types_[used.scheme].body, found);
      }
      used_in_doubt_.emplace(found.begin(), found.end());
    }
    return used_in_doubt_->contains(variable) ||
           std::any_of(about_it.begin(), about_it.end(),
                       [&](const Qualifier* wanted) { return is_in_doubt(wanted->asked_in); });
  }

  void choose_default(TypeId variable, const std::vector<const Qualifier*>& about_it, Equations& equations) {
    const std::optional<TypeId> directed = default_by_policy(variable, about_it);
    if (const TypeId chosen = directed ? *directed : default_for(variable, about_it)) {
      // A variable that one scheme of the group quantifies is defaulted only for the others.
      const auto is_quantified = [](const Qualifier* wanted) { return wanted->is_quantified; };
      if (std::none_of(about_it.begin(), about_it.end(), is_quantified)) {
        const Qualifier& first = *about_it.front();
        if (directed && !is_excused(variable, about_it)) {
          owner_.solution_.reductions.push_back(
              {Reduction::Kind::by_default, substitution_.apply(first.predicate), chosen, first.cause, {}});
        }
        equations.equate(first.cause, chosen, variable);
      }
      return;
    }
    if (is_excused(variable, about_it)) return;
    const auto is_reported = [&](const Qualifier* wanted) { return reported_.contains(wanted); };
    const bool is_known = std::any_of(about_it.begin(), about_it.end(), is_reported);
    reported_.insert(about_it.begin(), about_it.end());
    if (is_known) return;
    const auto is_telling = [&](const Qualifier* wanted) {
      const Class* declaration = owner_.classes_.find_class(substitution_.head(wanted->predicate));
      return declaration == nullptr || !declaration->is_numeric;
    };
    const auto telling = std::find_if(about_it.begin(), about_it.end(), is_telling);
    const Qualifier* blamed = telling == about_it.end() ? about_it.front() : *telling;
    Conflict conflict = owner_.conflict(ConflictKind::ambiguous, *blamed);
    conflict.actual_part = variable;
    for (const Qualifier* wanted : about_it) {
      if (wanted != blamed) conflict.also_needed_by.push_back(wanted->cause);
    }
    conflicts_.push_back(std::move(conflict));
  }

  Qualifiers& owner_;
  TypeStore& types_;
  Substitution& substitution_;
  ScopeId scope_;
  Level level_;
  ScopeState state_;
  std::map<TypeId, std::vector<const Qualifier*>> undecided_;
  std::set<const Qualifier*> reported_;
  std::optional<std::set<TypeId>> used_in_doubt_;
  std::vector<Conflict> conflicts_;
};

bool Qualifiers::settle(ScopeId scope, Equations& equations) {
  scope = group(scope);
  if (!has_open(scope)) return true;
  Settler(*this, scope).run(equations);
  return equations.make_consistent();
}

}  // namespace cairn::detail
