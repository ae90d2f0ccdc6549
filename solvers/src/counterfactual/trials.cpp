#include "counterfactual/trials.hpp"

#include <algorithm>
#include <map>

#include "cairn/framework/errors.hpp"

namespace cairn::detail {
namespace {

/// Looks at the first equation, and solves none.
class Probe final : public Equations {
 public:
  bool equate(ConstraintId /*cause*/, TypeId actual, TypeId expected) override {
    if (!seen) seen = Equal{actual, expected};
    return false;
  }
  bool make_consistent() override { return true; }

  std::optional<Equal> seen;
};

}  // namespace

/// Unifies at once, and counts failures without the cost of describing them.
class Trials::Counter final : public Equations {
 public:
  explicit Counter(SolverState& state) : state_(state) {}

  bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
    const SiteId site = state_.problem().constraints[cause].origin.site;
    const bool fits = state_.substitution().unify(actual, expected, site);
    if (!fits) ++failures;
    return fits;
  }
  bool make_consistent() override { return true; }

  std::size_t failures = 0;

 private:
  SolverState& state_;
};

Trials::Trials(const Problem& problem, const ConstraintList& list, const Solution& greedy, std::size_t budget)
    : problem_(problem),
      greedy_(greedy),
      graph_(problem, list, greedy),
      holes_(problem, list),
      state_(problem),
      start_(state_),
      detached_(problem.scheme_variable_count()),
      affected_in_(graph_.size()),
      // Trials must leave room for the types of the rest of the check.
      budget_(std::min(budget, (limits::type_nodes - problem.types().size()) / 4)) {
  for (const ConstraintId id : list.constraints) {
    const Constraint& constraint = problem.constraints[id];
    if (std::holds_alternative<Settle>(constraint.judgement))
      settlers_[problem.scopes[constraint.scope].group] = id;
  }
}

SchemeId Trials::greedy_scheme(SchemeVariableId variable) {
  SchemeId& detached = detached_[variable.index];
  if (!detached) detached = greedy_.substitution.detach(greedy_.schemes[variable.index].scheme);
  return detached;
}

bool Trials::is_as_before(SchemeVariableId variable) {
  const SchemeId detached = greedy_scheme(variable);
  const Scheme& before = problem_.types()[detached];
  const Scheme& now = problem_.types()[state_.solution().schemes[variable.index].scheme];
  const auto same = [&](TypeId a, TypeId b) { return substitution().same(a, b); };
  return same(before.body, now.body) && std::ranges::equal(before.context, now.context, same);
}

bool Trials::solve_affected(const Region& region, Equations& equations, const Counter* stop_at_misfit) {
  const auto is_affected = [&](Part part) { return affected_in_[part] == trial_; };
  for (const Part part : region.parts) {
    const PartGraph::Node& node = graph_[part];
    if (!is_affected(part) && !node.is_open && std::ranges::none_of(node.uses, is_affected)) continue;
    solved_.push_back(part);
    if (!solve(part, equations, stop_at_misfit)) return false;
    const bool is_unchanged =
        node.conflicts.empty() &&
        std::ranges::all_of(node.offers, [&](SchemeVariableId offered) { return is_as_before(offered); });
    affected_in_[part] = is_unchanged ? 0 : trial_;
  }
  return true;
}

bool Trials::solve(Part part, Equations& equations, const Counter* stop_at_misfit) {
  for (const SchemeVariableId needed : graph_[part].needs) {
    if (!state_.solution().schemes[needed.index].scheme)
      state_.define(needed, {greedy_scheme(needed), greedy_.schemes[needed.index].is_doubtful});
  }
  for (const ConstraintId constraint : graph_[part].constraints) {
    ++spent_;
    state_.step(constraint, equations);
    if (stop_at_misfit != nullptr && stop_at_misfit->failures > 0) return false;
  }
  return true;
}

bool Trials::run(const Region& region, std::span<const ConstraintId> off, Equations& equations,
                 const Counter* stop_at_misfit) {
  start_.roll_back();
  solved_.clear();
  ++trial_;
  for (const Part part : region.failed) affected_in_[part] = trial_;
  for (const ConstraintId id : off) affected_in_[graph_.part_of(id)] = trial_;
  spent_ += region.parts.size() + off.size() / 4;
  const std::size_t nodes = problem_.types().size();
  for (const ConstraintId id : off) state_.switch_off(id);
  bool is_within_limits = true;
  try {
    if (solve_affected(region, equations, stop_at_misfit)) state_.settle_root();
  } catch (const LimitError&) {
    // Without its error a definition can have a far larger type. That ends the search, not the check.
    is_within_limits = false;
    spent_ += budget_;
  }
  for (const ConstraintId id : off) state_.switch_off(id, false);
  spent_ += (problem_.types().size() - nodes) / 2;
  return is_within_limits;
}

std::size_t Trials::reported_misfits() const {
  return static_cast<std::size_t>(std::ranges::count_if(start_.conflicts_since(), is_misfit));
}

bool Trials::passes(const Region& region, std::span<const ConstraintId> off) {
  Counter counter(state_);
  return run(region, off, counter, &counter) && counter.failures + reported_misfits() == 0;
}

std::size_t Trials::count_misfits(const Region& region, std::span<const ConstraintId> off) {
  Counter counter(state_);
  const bool is_finished = run(region, off, counter, nullptr);
  return counter.failures + reported_misfits() + (is_finished ? 0 : 1);
}

std::vector<Conflict> Trials::conflicts(const Region& region, std::span<const ConstraintId> off) {
  ImmediateEquations equations(state_);
  run(region, off, equations, nullptr);
  std::vector<Conflict> found;
  std::ranges::copy_if(start_.conflicts_since(), std::back_inserter(found), is_misfit);
  return found;
}

TypeId Trials::default_for(std::span<const TypeId> predicates) {
  TypeStore& types = problem_.types();
  const ClassEnvironment& classes = problem_.workspace().classes;
  const auto is_numeric = [&](TypeId predicate) {
    const Class* declaration = classes.find_class(types.spine(predicate).head);
    return declaration != nullptr && declaration->is_numeric;
  };
  if (std::ranges::none_of(predicates, is_numeric)) return {};
  for (const TypeId candidate : problem_.defaults) {
    const auto holds = [&](TypeId predicate) {
      return classes.entails(substitution(), {}, types.apply(types[predicate].function(), candidate));
    };
    if (std::ranges::all_of(predicates, holds)) return candidate;
  }
  return {};
}

void Trials::default_numbers() {
  const TypeStore& types = problem_.types();
  std::map<TypeId, std::vector<TypeId>> by_variable;
  for (const TypeId predicate : state_.solution().assumed) {
    if (types[predicate].kind != TypeKind::application) continue;
    const TypeId subject = substitution().expose(types[predicate].argument());
    if (types[subject].kind == TypeKind::variable) by_variable[subject].push_back(predicate);
  }
  for (const auto& [variable, predicates] : by_variable) {
    if (const TypeId chosen = default_for(predicates)) substitution().unify(variable, chosen);
  }
}

std::optional<Equal> Trials::sides(ConstraintId constraint) {
  SolverState::Checkpoint before(state_);
  Probe probe;
  state_.step(constraint, probe);
  before.roll_back();
  return probe.seen;
}

std::optional<Conflict> Trials::conflict_of(std::span<const ConstraintId> constraints) {
  SolverState::Checkpoint before(state_);
  ImmediateEquations equations(state_);
  for (const ConstraintId constraint : constraints) state_.step(constraint, equations);
  for (ScopeId scope = problem_.constraints[constraints.front()].scope; scope;
       scope = problem_.scopes[scope].parent) {
    const auto settler = settlers_.find(problem_.scopes[scope].group);
    if (settler != settlers_.end()) state_.step(settler->second, equations);
  }
  std::optional<Conflict> found;
  const std::span<const Conflict> caused = before.conflicts_since();
  if (const auto first = std::ranges::find_if(caused, is_misfit); first != caused.end()) found = *first;
  before.roll_back();
  return found;
}

}  // namespace cairn::detail
