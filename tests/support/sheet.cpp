#include "support/sheet.hpp"

#include <fmt/format.h>

namespace cairn::test {

Sheet::Sheet() {
  const auto add_class = [&](const char* name, const std::vector<const char*>& superclasses,
                             bool is_numeric) {
    Class added{{}, true, is_numeric};
    for (const char* superclass : superclasses)
      added.superclasses.push_back(
          workspace.types.apply(parser.constant(superclass), workspace.types.bound(0)));
    workspace.classes.add_class(parser.constant(name), added);
  };
  add_class("Eq", {}, false);
  add_class("Show", {}, false);
  add_class("Ord", {"Eq"}, false);
  add_class("Num", {"Eq", "Show"}, true);
  for (const char* name : {"Eq", "Ord", "Show"}) {
    for (const char* simple : {"Int", "Float", "Bool", "Char"})
      add_instance(fmt::format("{} {}", name, simple));
    add_instance(fmt::format("{0} a => {0} [a]", name));
    add_instance(fmt::format("({0} a, {0} b) => {0} (a, b)", name));
  }
  add_instance("Num Int");
  add_instance("Num Float");
}

TypeId Sheet::variable(std::string_view name) {
  const auto [entry, is_new] = variables_.try_emplace(std::string(name));
  if (is_new) entry->second = workspace.types.variable(problem.scopes[scope].level);
  return entry->second;
}

TypeId Sheet::type(std::string_view text) {
  return parser.type(text, [&](std::string_view name) { return variable(name); });
}

SchemeId Sheet::scheme(std::string_view text) {
  return workspace.types.scheme(parser.scheme(text, [&](std::string_view name) { return variable(name); }));
}

void Sheet::add_instance(std::string_view text) {
  const Scheme read = parser.scheme(text);
  workspace.classes.add_instance({read.variables, read.context, read.body, {}});
}

ConstraintId Sheet::add(const Judgement& judgement) {
  return problem.constraints.add({judgement, scope, {}});
}

std::vector<ConstraintId> Sheet::all() const {
  std::vector<ConstraintId> constraints;
  while (constraints.size() < problem.constraints.size()) constraints.emplace_back(constraints.size());
  return constraints;
}

void Sheet::fill(TypeGraph& graph) const {
  for (const ConstraintId constraint : all()) {
    const auto& sides = std::get<Equal>(problem.constraints[constraint].judgement);
    graph.add({constraint, sides.actual, sides.expected});
  }
}

Solution Sheet::solve(const Solver& solver) {
  SolverState state(problem);
  solver.solve(state, {all(), {}});
  return state.finish();
}

std::string Sheet::show(TypeId shown, const Substitution& substitution) {
  const TypeSyntax syntax;
  return TypePrinter(workspace, syntax).print(substitution.apply(shown)).text;
}

std::string Sheet::show(SchemeId shown, const Substitution& substitution) {
  const TypeSyntax syntax;
  return TypePrinter(workspace, syntax).print(substitution.detach(shown));
}

Numbers numbers(std::span<const ConstraintId> constraints) {
  Numbers result;
  for (const ConstraintId constraint : constraints) result.push_back(constraint.index);
  return result;
}

Numbers blamed(const Solution& solution) {
  Numbers result;
  for (const Conflict& conflict : solution.conflicts) result.push_back(conflict.constraint.index);
  return result;
}

}  // namespace cairn::test
