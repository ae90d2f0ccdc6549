#include "configurations/sharing.hpp"

#include <algorithm>

#include "configurations/pass.hpp"

namespace cairn::haskell {
namespace {

/// Whether the instance is there wherever its class and the module's own types in its head are.
bool goes_with_its_types(Module& module, const ast::InstanceDeclaration& instance) {
  Build& build = module.build;
  Condition is_usable = always;
  const auto narrow = [&](const ast::Name& name) {
    if (const EntityId own = name.text ? module.own(name.text, false) : EntityId())
      is_usable = build.both(is_usable, build[own].when);
  };
  narrow(instance.head.class_name);
  for (std::vector rest(instance.head.arguments.begin(), instance.head.arguments.end()); !rest.empty();) {
    const ast::TypeExpr& type = build.type_expression(rest.back());
    rest.pop_back();
    narrow(type.name);
    rest.insert(rest.end(), type.parts.begin(), type.parts.end());
  }
  return build.pass->covers(module.file, build.when(instance.span), is_usable);
}

bool has_orphan_instance(const Module& module) {
  const TypeStore& types = module.build.types();
  const auto is_own = [&](TypeId type) {
    const Type head = types[types.spine(types.unalias(type)).head];
    return head.kind == TypeKind::constant && types[head.constant()].module == module.name;
  };
  return std::ranges::any_of(module.instances, [&](InstanceId instance) {
    const Spine head = types.spine(module.build.workspace.classes[instance].head);
    return !is_own(head.head) && std::ranges::none_of(head.arguments, is_own);
  });
}

void review_diagnostic(const Module& module, Plan& plan, const Diagnostic& found) {
  if (found.code.stage == Stage::type && found.comparison) return;
  for (const Related& other : found.related) {
    if (other.span.file == found.span.file) plan.split_apart(found.span, other.span);
  }
  if (found.code.name == codes::duplicate_instance.name) module.build.pass->split_on(plan.at(found.span));
  if (found.code.name != codes::cannot_derive.name && found.code.name != codes::record_fields.name) return;
  for (const ast::DataDeclaration& data : module.syntax.data) {
    if (data.span.contains(found.span)) plan.split_within(data.span);
  }
}

}  // namespace

void review_declarations(Module& module) {
  Plan& plan = *module.build.pass->plan(module.file);
  const ast::Module& syntax = module.syntax;
  for (const ast::ClassDeclaration& declaration : syntax.classes) plan.split_within(declaration.span);
  for (const ast::DefaultDeclaration& declaration : syntax.defaults) plan.split_around(declaration.span);
  for (const ast::InstanceDeclaration& instance : syntax.instances) {
    if (!goes_with_its_types(module, instance)) plan.split_around(instance.span);
  }
  for (const ast::DataDeclaration& data : syntax.data) {
    const auto has_labels = [](const ast::ConstructorDeclaration& constructor) {
      return !constructor.fields.empty() && constructor.fields[0].name.text;
    };
    if (!data.parameters.empty() || std::ranges::any_of(data.constructors, has_labels))
      plan.split_within(data.span);
  }
}

std::map<const Module*, Condition> review(Build& build, const Module& entry) {
  Pass& pass = *build.pass;
  std::map<const Module*, Condition> imported{{&entry, always}};
  for (std::vector<const Module*> rest{&entry}; !rest.empty();) {
    const Module* importer = rest.back();
    rest.pop_back();
    for (const ast::Import& import : importer->syntax.imports) {
      const Module* source = build.source_module(build.text(import.module.text));
      if (source == nullptr) continue;
      const auto [known, is_new] = imported.try_emplace(source, never);
      const Condition wider =
          build.either(known->second, build.both(imported.at(importer), build.when(import.span)));
      if (std::exchange(known->second, wider) != wider || is_new) rest.push_back(source);
    }
  }
  for (const auto& [module, when] : imported) {
    Plan* plan = pass.plan(module->file);
    if (module->state == Module::State::broken || has_orphan_instance(*module)) pass.split_on(when);
    if (plan == nullptr || module->state == Module::State::broken) continue;
    for (const Diagnostic& found : module->diagnostics) {
      if (found.span.file == module->file) review_diagnostic(*module, *plan, found);
    }
  }
  return imported;
}

}  // namespace cairn::haskell
