#include "declarations/dependencies.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/constraint_kinds.hpp"
#include "declarations/instance_form.hpp"
#include "declarations/type_reader.hpp"

namespace cairn::haskell {
namespace {

/// One parameter of the class, or else a tuple of them; "none" after reporting a name that is none.
TypeId read_side(Module& module, const ast::ClassDeclaration& declaration, ast::List<ast::Name> names) {
  Build& build = module.build;
  std::vector<TypeId> parameters;
  for (const ast::Name& name : names) {
    const auto found = std::ranges::find(declaration.parameters, name.text, &ast::Name::text);
    if (found == declaration.parameters.end()) {
      module.report(codes::unknown_name, name.span,
                    fmt::format("`{}` is not a parameter of the class `{}`", build.text(name.text),
                                build.text(declaration.name.text)));
      return {};
    }
    parameters.push_back(
        build.types().bound(static_cast<std::uint32_t>(found - declaration.parameters.begin()), name.text));
  }
  return parameters.size() == 1 ? parameters[0] : build.types().tuple(parameters);
}

/// `a b -> c`, which names the dependency's constant.
std::string spell(const Build& build, const ast::FunctionalDependency& dependency) {
  std::vector<std::string_view> words;
  for (const ast::Name& name : dependency.from) words.push_back(build.text(name.text));
  words.emplace_back("->");
  for (const ast::Name& name : dependency.to) words.push_back(build.text(name.text));
  return fmt::format("{}", fmt::join(words, " "));
}

/// Reports that the instance at `span` breaks the dependency that `qualifier` applies.
Diagnostic& report_broken(Module& module, Span span, TypeId qualifier, std::string_view reason) {
  const TypeStore& types = module.build.types();
  const NameId name = types[types[types.spine(qualifier).head].constant()].name;
  return module.report(codes::invalid_declaration, span,
                       fmt::format("this instance breaks the dependency `{}` of its class: {}",
                                   module.build.text(name), reason));
}

/// The coverage condition: each variable of the determined types is in the determining ones.
bool is_covered(Module& module, const Instance& dependency) {
  Build& build = module.build;
  TypeStore& types = build.types();
  const std::vector<TypeId> sides = types.spine(dependency.head).arguments;
  if (occurring_variables(types, sides[0], dependency.variables) ==
      occurring_variables(types, dependency.head, dependency.variables))
    return true;
  report_broken(module, dependency.span, dependency.head,
                fmt::format("{} does not determine {}", quote(build, sides[0]), quote(build, sides[1])))
      .hints.emplace_back("each variable of the determined type must also be in the type that determines it");
  return false;
}

/// Whether the determining types can be equal while the determined ones cannot.
bool contradict(TypeStore& types, const Instance& first, const Instance& second) {
  Substitution unifier(types, types.variable_count());
  const auto sides = [&](const Instance& dependency) {
    std::vector<TypeId> variables(dependency.variables);
    for (TypeId& variable : variables) variable = types.variable(0);
    return types.spine(types.instantiate(dependency.head, variables)).arguments;
  };
  const std::vector<TypeId> left = sides(first);
  const std::vector<TypeId> right = sides(second);
  return unifier.unify(left[0], right[0]) && !unifier.unify(left[1], right[1]);
}

bool is_consistent(Module& module, const Instance& dependency) {
  Build& build = module.build;
  TypeStore& types = build.types();
  const ClassEnvironment& classes = build.workspace.classes;
  const Spine own = types.spine(dependency.head);
  for (const InstanceId other : classes.instances_of(own.head)) {
    if (!contradict(types, dependency, classes[other])) continue;
    const Spine earlier = types.spine(classes[other].head);
    report_broken(
        module, dependency.span, dependency.head,
        fmt::format("here {} determines {}", quote(build, own.arguments[0]), quote(build, own.arguments[1])))
        .related.push_back(
            {classes[other].span, fmt::format("but here {} determines {}", quote(build, earlier.arguments[0]),
                                              quote(build, earlier.arguments[1]))});
    return false;
  }
  return true;
}

}  // namespace

std::vector<TypeId> declare_dependencies(Module& module, const ast::ClassDeclaration& declaration) {
  Workspace& workspace = module.build.workspace;
  std::vector<TypeId> qualifiers;
  for (const ast::FunctionalDependency& written : declaration.dependencies) {
    const TypeId from = read_side(module, declaration, written.from);
    const TypeId to = read_side(module, declaration, written.to);
    if (!from || !to) continue;
    Constant label;
    label.name = workspace.names.intern(spell(module.build, written));
    label.module = module.name;
    const TypeId constant = workspace.types.constant(label);
    workspace.classes.add_kind(constant, dependency_kind());
    qualifiers.push_back(workspace.types.apply(workspace.types.apply(constant, from), to));
  }
  return qualifiers;
}

void add_dependency_instances(Module& module, const Entity& type_class, const Instance& instance) {
  TypeStore& types = module.build.types();
  for (const TypeId qualifier : type_class.dependencies) {
    const Instance dependency{instance.variables,
                              {},
                              types.instantiate(qualifier, types.spine(instance.head).arguments),
                              instance.span};
    if (!is_covered(module, dependency) || !is_consistent(module, dependency)) return;
    module.instances.push_back(
        module.build.workspace.classes.add_instance(without_unused_variables(types, dependency)));
  }
}

std::vector<bool> decided_variables(Build& build, const Scheme& scheme) {
  TypeStore& types = build.types();
  const ClassEnvironment& classes = build.workspace.classes;
  std::vector<bool> is_decided = occurring_variables(types, scheme.body, scheme.variables);
  std::vector<TypeId> dependencies;
  for (const TypeId predicate : scheme.context) classes.add_improving(predicate, dependencies);
  if (dependencies.empty()) return is_decided;

  const Substitution unsolved(types);
  std::vector<TypeId> rigids;
  std::vector<TypeId> known;
  for (const bool is_in_body : is_decided) {
    rigids.push_back(types.rigid({}, 0, {}));
    if (is_in_body) known.push_back(rigids.back());
  }
  for (TypeId& dependency : dependencies) {
    // Scoped type variables are decided further out.
    unsolved.free_variables(dependency, known);
    dependency = types.instantiate(dependency, rigids);
  }
  classes.add_determined(unsolved, dependencies, 0, known);
  for (std::size_t i = 0; i < rigids.size(); ++i) is_decided[i] = std::ranges::count(known, rigids[i]) > 0;
  return is_decided;
}

}  // namespace cairn::haskell
