#include <fmt/format.h>

#include <algorithm>

#include "rules/rule.hpp"

namespace cairn::directive {
namespace {

/// Appends what is left of the predicate once instances are applied. False if it has no instance.
bool reduce(const ClassEnvironment& classes, const Substitution& substitution, TypeId predicate,
            std::vector<TypeId>& left, std::size_t depth = 0) {
  if (classes.find_class(substitution.head(predicate)) == nullptr) return true;
  std::vector<TypeId> subgoals;
  const Match match = classes.lookup(substitution, predicate, subgoals).match;
  if (match == Match::maybe) left.push_back(predicate);
  return match != Match::no && depth < limits::instance_depth &&
         std::ranges::all_of(subgoals, [&](TypeId subgoal) {
           return reduce(classes, substitution, subgoal, left, depth + 1);
         });
}

/// The types as one tuple, with the qualifiers that are about it. "None" if one of those has no instance.
SchemeId scheme_of(Workspace& workspace, const Substitution& substitution, std::span<const TypeId> types,
                   std::span<const TypeId> qualifiers) {
  const ClassEnvironment& classes = workspace.classes;
  const TypeId all = types.size() == 1 ? types.front() : workspace.types.tuple(types);
  std::vector<TypeId> reduced;
  for (const TypeId predicate : qualifiers) {
    if (!reduce(classes, substitution, predicate, reduced)) return {};
  }
  std::vector<TypeId> visible;
  if (!reduced.empty()) substitution.free_variables(all, visible);
  std::vector<TypeId> context;
  for (const TypeId predicate : reduced) {
    std::vector<TypeId> variables;
    substitution.free_variables(predicate, variables);
    const auto is_visible = [&](TypeId variable) { return std::ranges::count(visible, variable) > 0; };
    if (!std::ranges::all_of(variables, is_visible) || classes.entails(substitution, context, predicate))
      continue;
    std::erase_if(context, [&](TypeId weaker) { return classes.implies(substitution, predicate, weaker); });
    context.push_back(predicate);
  }
  return substitution.detach(workspace.types.scheme({0, context, all}));
}

SchemeId by_the_language(const ExpressionPattern& pattern) {
  Problem& problem = *pattern.problem;
  static const Order bottom_up = Orders()["w"];
  const ConstraintList list = flatten(problem, bottom_up);
  SolverState state(problem);
  ImmediateEquations equations(state);
  for (const ConstraintId constraint : list.constraints) state.step(constraint, equations);
  if (!state.solution().conflicts.empty()) return {};
  std::vector<TypeId> types;
  types.reserve(pattern.meta_variables.size() + 1);
  for (const BinderId meta : pattern.meta_variables) types.push_back(problem.binders[meta].type);
  types.push_back(pattern.whole.type);
  std::vector<TypeId> qualifiers;
  state.open_qualifiers(root_scope, qualifiers);
  return scheme_of(problem.workspace(), state.substitution(), types, qualifiers);
}

SchemeId by_the_rule(const TypeRule& rule) {
  TypeStore& store = rule.reading->types();
  Substitution substitution(store, store.variable_count());
  std::vector<TypeId> variables(rule.variables.size());
  for (TypeId& variable : variables) variable = store.variable(0);
  std::vector<TypeId> qualifiers;
  for (const Step& step : rule.steps) {
    if (step.kind == Step::Kind::assertion) qualifiers.push_back(store.instantiate(step.left, variables));
    if (step.kind == Step::Kind::equation && !substitution.unify(store.instantiate(step.left, variables),
                                                                 store.instantiate(step.right, variables)))
      return {};
  }
  std::vector<TypeId> types = rule.types;
  for (TypeId& type : types) type = store.instantiate(type, variables);
  return scheme_of(rule.reading->workspace(), substitution, types, qualifiers);
}

/// Whether `general` allows every typing that `specific` does.
bool covers(Workspace& workspace, SchemeId general, SchemeId specific) {
  TypeStore& types = workspace.types;
  const Scheme wide = types[general];
  Scheme narrow = types[specific];
  std::vector<TypeId> rigids(narrow.variables);
  for (TypeId& rigid : rigids) rigid = types.rigid({}, 0, {});
  for (TypeId& predicate : narrow.context) predicate = types.instantiate(predicate, rigids);
  const Substitution none(types, types.variable_count());
  std::vector<TypeId> bindings(wide.variables);
  if (none.match(wide.body, types.instantiate(narrow.body, rigids), bindings) != Match::yes) return false;
  return std::ranges::all_of(wide.context, [&](TypeId predicate) {
    return workspace.classes.entails(none, narrow.context, types.instantiate(predicate, bindings));
  });
}

}  // namespace

bool check_soundness(const TypeRule& rule, const ExpressionPattern& pattern) {
  Reading& reading = *rule.reading;
  Workspace& workspace = reading.workspace();
  const RuleText& text = *rule.text;
  const auto has_failed = [&](const Site& site) {
    return site.binder &&
           pattern.problem->binders[site.binder].scheme.scheme() == workspace.types.error_scheme();
  };
  // The definition that failed has its own message, and nothing can be said of a rule about it.
  if (std::ranges::any_of(pattern.problem->sites, has_failed)) return false;
  const SchemeId standard = by_the_language(pattern);
  if (!standard) {
    reading.report({codes::unsound_rule, text.match.span,
                    fmt::format("the pattern of the rule `{}` is ill typed, whatever its meta-variables are",
                                text.name)});
    return false;
  }
  const SchemeId special = by_the_rule(rule);
  const bool accepts_all = special && covers(workspace, special, standard);
  const bool rejects_all = !special || covers(workspace, standard, special);
  if (accepts_all && rejects_all) return true;
  Diagnostic unsound(
      codes::unsound_rule, text.match.span,
      fmt::format("the rule `{}` {}", text.name,
                  accepts_all   ? "is too weak: it accepts programs that the language rejects"
                  : rejects_all ? "is too strict: it rejects programs that the language accepts"
                                : "disagrees with the language"));
  Comparison& both = unsound.comparison.emplace();
  both.actual_label = "the rule gives";
  both.actual.text = special ? reading.print(special) : "no type: its checks cannot all hold";
  both.expected_label = "but the language gives";
  both.expected.text = reading.print(standard);
  if (!text.meta_variables.empty()) {
    unsound.hints.push_back(fmt::format("these are the types of `{}` and `{}`, in that order",
                                        fmt::join(text.meta_variables, "`, `"), text.match.value));
  }
  reading.report(std::move(unsound));
  return false;
}

}  // namespace cairn::directive
