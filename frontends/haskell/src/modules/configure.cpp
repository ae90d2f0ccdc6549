#include "configurations/pass.hpp"
#include "configurations/sharing.hpp"
#include "syntax/preprocess.hpp"

// The part of a Build that knows of the preprocessor.
namespace cairn::haskell {

Condition Build::when_in_pass(Span span) const { return pass->at(span); }

Condition Build::conjoin(Condition a, Condition b) const {
  return b ? pass->conditions()->both(a, b) : never;
}

std::optional<ast::Module> Build::parse(Module& module) {
  const ParseContext context{workspace.sources, workspace.names, arena, module.diagnostics};
  const std::string_view source = workspace.sources[module.file].text();
  if (module.origin != Module::Origin::library && pass != nullptr)
    return pass->parse(context, module.file, module.dialect);
  if (module.origin == Module::Origin::library || !syntax::asks_for_preprocessor(source))
    return parse_module(context, module.file, module.dialect);
  Conditions conditions;
  const Decision& decision = options.configurations.decision;
  syntax::Preprocessed selected =
      syntax::preprocess({module.file, source}, conditions, options.configurations);
  module.has_choices = !conditions.dimensions().empty();
  for (syntax::Obstacle& obstacle : selected.obstacles) {
    if (!conditions.holds(obstacle.when, decision)) continue;
    module.diagnostics.push_back(std::move(obstacle.diagnostic));
    return std::nullopt;
  }
  for (const syntax::Branch& branch : selected.branches) {
    if (!conditions.holds(branch.test, decision)) syntax::blank(selected.text, branch.span);
  }
  return parse_module(context, module.file, module.dialect, {selected.text});
}

void Build::decide_sharing(Module& module) const {
  if (!module.varies) return;
  review_declarations(module);
  const bool needs_plain_solver =
      module.sees_class_extensions || (module.advice && module.advice->has_class_policy());
  if (needs_plain_solver) pass->split_all();
  if (module.origin == Module::Origin::interface) pass->plan(module.file)->split_all();
}

}  // namespace cairn::haskell
