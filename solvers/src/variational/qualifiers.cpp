#include "variational/qualifiers.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::variational {

/// Lets a kind of constraint work on one variant of a predicate.
class Qualifiers::Deducing final : public Deduction {
 public:
  Deducing(Qualifiers& owner, const Wanted& wanted) : owner_(owner), wanted_(wanted) {}

  const Substitution& substitution() const override { return owner_.plain_; }
  const ClassEnvironment& classes() const override { return owner_.classes_; }
  void equate(TypeId actual, TypeId expected) override {
    if (!owner_.plain_.same(actual, expected)) equations_.push_back({actual, expected});
  }
  void prove(TypeId predicate) override { subgoals.push_back(predicate); }
  /// Returns where its equations hold.
  Condition commit() {
    Condition holds = wanted_.when;
    for (const Equal& equation : equations_)
      holds = owner_.equate(wanted_.cause, equation.actual, equation.expected, holds);
    owner_.has_deduced_ = owner_.has_deduced_ || !equations_.empty();
    return holds;
  }

  std::vector<TypeId> subgoals;

 private:
  Qualifiers& owner_;
  const Wanted& wanted_;
  std::vector<Equal> equations_;
};

Qualifiers::Qualifiers(const Problem& problem, ChoiceTypes& choices, Conditions& conditions)
    : problem_(problem),
      types_(problem.types()),
      classes_(problem.workspace().classes),
      choices_(choices),
      conditions_(conditions),
      plain_(types_),
      scopes_(problem.scopes.size()) {}

void Qualifiers::prove(TypeId predicate, Condition when, ConstraintId cause) {
  if (when) state_of(problem_.constraints[cause].scope).wanted.push_back({predicate, when, cause});
}

void Qualifiers::assume(TypeId predicate, Condition when, ScopeId scope) {
  state_of(scope).given.push_back({when, predicate});
}

Condition Qualifiers::equate(ConstraintId cause, TypeId actual, TypeId expected, Condition when) {
  const Condition holds = choices_.unify(actual, expected, when);
  if (holds != when) fail(cause, conditions_.without(when, holds));
  return holds;
}

void Qualifiers::fail(ConstraintId cause, Condition when) {
  if (!when) return;
  const auto [known, is_new] = failure_positions_.try_emplace(cause, failures.size());
  if (is_new) failures.emplace_back(cause, never);
  failures[known->second].second = conditions_.either(failures[known->second].second, when);
  flag(problem_.constraints[cause].scope, when, true);
}

void Qualifiers::flag(ScopeId scope, Condition when, bool has_failed) {
  for (; when && scope != root_scope; scope = problem_.scopes[group(scope)].parent) {
    ScopeState& state = state_of(scope);
    state.is_doubtful = conditions_.either(state.is_doubtful, when);
    if (has_failed) state.has_failed = conditions_.either(state.has_failed, when);
  }
}

void Qualifiers::simplify(const Wanted& wanted, bool is_whole, std::size_t depth, std::vector<Wanted>& left) {
  if (depth > limits::instance_depth) throw LimitError("instances lead to one another too deeply");
  // Most instances look only at the head of their type, so choices further in need not multiply.
  const auto variants =
      choices_.variants(wanted.predicate, wanted.when, limits::split_variants, is_whole ? SIZE_MAX - 1 : 1);
  if (!variants) throw LimitError("a class constraint differs in too many configurations");
  for (const auto& [when, predicate] : *variants)
    simplify_variant({predicate, when, wanted.cause, wanted.is_quantified, wanted.is_left_out}, is_whole,
                     depth, left);
}

void Qualifiers::simplify_variant(Wanted wanted, bool is_whole, std::size_t depth,
                                  std::vector<Wanted>& left) {
  const Spine spine = types_.spine(wanted.predicate);
  const ConstraintKind* kind = classes_.find_kind(spine.head);
  const auto has_head = [&](TypeKind head) {
    return std::ranges::any_of(spine.arguments,
                               [&](TypeId argument) { return types_[plain_.head(argument)].kind == head; });
  };
  const bool is_compound = std::ranges::any_of(
      spine.arguments, [&](TypeId argument) { return types_[argument].kind == TypeKind::application; });
  if (!is_whole && is_compound && (kind != nullptr || has_head(TypeKind::rigid)))
    return simplify(wanted, true, depth, left);
  for (ScopeId scope = problem_.constraints[wanted.cause].scope; scope;
       scope = problem_.scopes[group(scope)].parent) {
    for (const TypeVariant& given : state_of(scope).given) {
      if (classes_.implies(plain_, given.type, wanted.predicate))
        wanted.when = conditions_.without(wanted.when, given.when);
    }
  }
  if (!wanted.when) return;
  Deducing deducing(*this, wanted);
  Progress progress = Progress::solved;
  if (kind != nullptr) {
    progress = kind->solve(classes_.arguments_for(*kind, wanted.predicate), deducing);
  } else if (const auto found = classes_.lookup(plain_, wanted.predicate, deducing.subgoals);
             found.match == Match::maybe) {
    if (!is_whole && is_compound) return simplify(wanted, true, depth, left);
    progress = Progress::waiting;
  } else if (found.match == Match::no || found.rival) {
    progress = !found.rival && has_head(TypeKind::rigid) ? Progress::waiting : Progress::failed;
  }
  if (progress == Progress::failed) return fail(wanted.cause, wanted.when);
  wanted.when = deducing.commit();
  if (progress == Progress::waiting) {
    std::vector<TypeId> improving;
    classes_.add_improving(wanted.predicate, improving);
    if (!improving.empty()) throw Unsupported();
    return left.push_back(wanted);
  }
  for (const TypeId subgoal : deducing.subgoals) {
    wanted.predicate = subgoal;
    simplify(wanted, false, depth + 1, left);
  }
}

void Qualifiers::reduce(ScopeId scope) {
  std::vector<Wanted>& wanted = state_of(scope).wanted;
  for (std::size_t round = 0; !wanted.empty() && (round == 0 || has_deduced_); ++round) {
    if (round > limits::instance_depth) throw LimitError("instances lead to one another too deeply");
    has_deduced_ = false;
    for (const Wanted& next : std::exchange(wanted, {})) simplify(next, false, 0, wanted);
    // The waiting constraints of other kinds get their last chance.
    for (std::size_t i = 0; i < wanted.size() && !has_deduced_; ++i) {
      const ConstraintKind* kind = classes_.find_kind(plain_.head(wanted[i].predicate));
      if (kind == nullptr) continue;
      Wanted local = wanted[i];
      const Census found = census(local, problem_.scopes[scope].level);
      local.when = conditions_.either(found.local_variables, found.local_rigids);
      Deducing deducing(*this, local);
      if (local.when && kind->decide(types_.spine(local.predicate), deducing)) deducing.commit();
    }
  }
}

Qualifiers::Census Qualifiers::census(const Wanted& wanted, Level level) {
  Census found;
  for (const auto& [when, variable] : choices_.free_variables(wanted.predicate, wanted.when)) {
    const Condition local = conditions_.both(when, choices_.is_local(variable, level));
    const bool is_rigid = types_[variable].kind == TypeKind::rigid;
    Condition& locals = is_rigid ? found.local_rigids : found.local_variables;
    locals = conditions_.either(locals, local);
    if (!is_rigid)
      found.outer_variables = conditions_.either(found.outer_variables, conditions_.without(when, local));
  }
  return found;
}

ChoiceScheme Qualifiers::generalise(ScopeId scope, TypeId type, Restriction restriction, Condition when) {
  if (restriction == Restriction::expansive) throw Unsupported();
  reduce(scope);
  ScopeState& state = state_of(scope);
  const Level level = problem_.scopes[scope].level;
  ChoiceScheme scheme{type, level, {}, conditions_.without(when, state.has_failed), state.is_doubtful};
  if (state.wanted.empty() || !scheme.exists) return scheme;
  const std::vector<TypeVariant> in_type = choices_.free_variables(type, scheme.exists);
  std::map<std::pair<TypeId, TypeId>, std::size_t> positions;
  for (Wanted& wanted : state.wanted) {
    const Condition here = conditions_.both(wanted.when, scheme.exists);
    Condition has_local = never;
    Condition lacks_one = never;
    for (const auto& [occurs, variable] :
         here ? choices_.free_variables(wanted.predicate, here) : std::vector<TypeVariant>()) {
      const Condition local = conditions_.both(occurs, choices_.is_local(variable, level));
      const auto found = std::ranges::lower_bound(in_type, variable, {}, &TypeVariant::type);
      has_local = conditions_.either(has_local, local);
      lacks_one = conditions_.either(
          lacks_one, conditions_.without(
                         local, found != in_type.end() && found->type == variable ? found->when : never));
    }
    if (restriction == Restriction::qualified) {
      if (level > 0) choices_.lower(wanted.predicate, level - 1, has_local);
      continue;
    }
    const Condition quantified = conditions_.without(has_local, lacks_one);
    wanted.is_quantified = conditions_.either(wanted.is_quantified, quantified);
    wanted.is_left_out = conditions_.either(wanted.is_left_out, lacks_one);
    if (!quantified) continue;
    const Type node = types_[wanted.predicate];
    const auto [known, is_new] =
        positions.try_emplace({TypeId(node.first), TypeId(node.second)}, scheme.context.size());
    if (is_new) scheme.context.push_back({never, wanted.predicate});
    scheme.context[known->second].when = conditions_.either(scheme.context[known->second].when, quantified);
  }
  return scheme;
}

void Qualifiers::settle(ScopeId scope) {
  scope = group(scope);
  reduce(scope);
  const Level level = problem_.scopes[scope].level;
  std::vector<Wanted> open = std::exchange(state_of(scope).wanted, {});
  for (Wanted& wanted : open)
    wanted.when =
        conditions_.without(wanted.when, conditions_.without(wanted.is_quantified, wanted.is_left_out));
  std::erase_if(open, [](const Wanted& wanted) { return !wanted.when; });
  // What an outer variable may still decide must wait, with all that shares its other variables.
  for (bool has_lowered = true; std::exchange(has_lowered, false);) {
    for (const Wanted& wanted : open) {
      const Census found = census(wanted, level);
      const Condition is_mixed = conditions_.without(
          conditions_.both(found.local_variables, found.outer_variables), wanted.is_quantified);
      choices_.lower(wanted.predicate, level - 1, is_mixed);
      has_lowered = has_lowered || bool{is_mixed};
    }
  }
  const Condition had_failed = state_of(scope).has_failed;
  std::map<TypeId, std::vector<Wanted>> undecided;
  std::vector<std::pair<ConstraintId, Condition>> unproven;
  for (const Wanted& wanted : open) {
    const Census found = census(wanted, level);
    for (const auto& [occurs, variable] : choices_.free_variables(wanted.predicate, wanted.when)) {
      const Condition local = conditions_.both(occurs, choices_.is_local(variable, level));
      if (local && types_[variable].kind == TypeKind::variable)
        undecided[variable].push_back({wanted.predicate, local, wanted.cause, wanted.is_quantified});
    }
    const Condition rest = conditions_.without(wanted.when, found.local_variables);
    const Condition missing =
        scope == root_scope
            ? rest
            : conditions_.both(rest, conditions_.without(found.local_rigids, found.outer_variables));
    unproven.emplace_back(wanted.cause, conditions_.without(missing, had_failed));
    if (const Condition passed = conditions_.without(rest, missing))
      state_of(problem_.scopes[scope].parent).wanted.push_back({wanted.predicate, passed, wanted.cause});
  }
  for (const auto& [variable, about_it] : undecided) choose_default(variable, about_it, scope);
  for (const auto& [cause, when] : unproven) fail(cause, when);
}

// Haskell 2010, section 4.3.4.
void Qualifiers::choose_default(TypeId variable, const std::vector<Wanted>& about_it, ScopeId scope) {
  const auto where = [&](const auto& test) {
    Condition found = never;
    for (const Wanted& wanted : about_it)
      found = conditions_.either(found, conditions_.both(wanted.when, test(wanted)));
    return found;
  };
  const auto class_of = [&](const Wanted& wanted) {
    const Type node = types_[wanted.predicate];
    return node.kind == TypeKind::application && node.argument() == variable
               ? classes_.find_class(node.function())
               : nullptr;
  };
  const Condition is_numeric = where([&](const Wanted& wanted) {
    return class_of(wanted) && class_of(wanted)->is_numeric ? always : never;
  });
  const Condition is_unusual = where([&](const Wanted& wanted) {
    return class_of(wanted) && class_of(wanted)->is_standard ? never : always;
  });
  const Condition is_quantified = where([](const Wanted& wanted) { return wanted.is_quantified; });
  Condition open = conditions_.without(is_numeric, is_unusual);
  Condition decided = never;
  for (const TypeId candidate : problem_.defaults) {
    if (!open) break;
    const Condition fits = conditions_.without(
        open, where([&](const Wanted& wanted) {
          return class_of(wanted) &&
                         classes_.entails(plain_, {},
                                          types_.apply(types_[wanted.predicate].function(), candidate))
                     ? never
                     : always;
        }));
    equate(about_it.front().cause, candidate, variable, conditions_.without(fits, is_quantified));
    open = conditions_.without(open, fits);
    decided = conditions_.either(decided, fits);
  }
  // A definition in doubt might have decided it.
  Condition explained = conditions_.either(
      decided, where([&](const Wanted& wanted) {
        ScopeId asker = scope == root_scope ? problem_.constraints[wanted.cause].scope : scope;
        while (scope == root_scope && problem_.scopes[asker].level > 1) asker = problem_.scopes[asker].parent;
        return state_of(asker).is_doubtful;
      }));
  for (const Wanted& wanted : about_it) {
    fail(wanted.cause, conditions_.without(wanted.when, explained));
    explained = conditions_.either(explained, wanted.when);
  }
}

}  // namespace cairn::variational
