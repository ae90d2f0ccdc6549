#include "rules/inferred_contexts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "declarations/type_reader.hpp"

namespace cairn::haskell {
namespace {

/// Whether an instance applies to `predicate`, or improves it. A local definition keeps such a constraint if
/// the types around it become known only later, which depends on the order of solving.
bool is_reducible(Build& build, TypeId predicate) {
  TypeStore& types = build.types();
  const ClassEnvironment& classes = build.workspace.classes;
  std::vector<TypeId> unused;
  if (classes.lookup(Substitution(types), predicate, unused).instance) return true;
  std::vector<TypeId> dependencies;
  classes.add_improving(predicate, dependencies);
  return std::ranges::any_of(dependencies, [&](TypeId dependency) {
    return !types[types.spine(dependency).arguments[0]].has_bound;
  });
}

}  // namespace

void check_inferred_contexts(Module& module, const Inference& inference) {
  if (!module.sees_class_extensions || module.syntax.extensions.flexible_contexts) return;
  Build& build = module.build;
  const Problem& problem = *inference.problem;
  for (const Binder& binder : problem.binders) {
    if (!binder.scheme.variable()) continue;
    const InferredScheme inferred = inference.solution->scheme_of(binder.scheme);
    if (!inferred.scheme || inferred.is_doubtful) continue;
    const bool is_local = problem.scopes[binder.scope].level > 1;
    for (const TypeId quantified : build.types()[inferred.scheme].context) {
      const TypeId predicate = inference.solution->substitution.apply(quantified);
      if (!is_flexible(build.types(), predicate) || (is_local && is_reducible(build, predicate))) continue;
      module.report_missing_extension(problem.sites[binder.site].span,
                                      fmt::format("the constraint {} in the type of `{}`",
                                                  quote(build, predicate), build.text(binder.name)),
                                      "FlexibleContexts");
      break;
    }
  }
}

}  // namespace cairn::haskell
