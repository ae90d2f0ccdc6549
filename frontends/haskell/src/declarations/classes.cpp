#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "declarations/declarations.hpp"
#include "declarations/dependencies.hpp"
#include "declarations/methods.hpp"
#include "declarations/ordering.hpp"
#include "declarations/type_reader.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

using namespace std::string_view_literals;

// The classes that GHC lets take part in defaulting.
constexpr std::array numeric_classes = {"Num"sv,      "Real"sv,     "Integral"sv, "Fractional"sv,
                                        "Floating"sv, "RealFrac"sv, "RealFloat"sv};
constexpr std::array other_standard_classes = {
    "Eq"sv,     "Ord"sv,      "Enum"sv,        "Ix"sv,        "Bounded"sv,     "Show"sv,
    "Read"sv,   "Functor"sv,  "Monad"sv,       "MonadPlus"sv, "MonadFail"sv,   "Semigroup"sv,
    "Monoid"sv, "IsString"sv, "Applicative"sv, "Foldable"sv,  "Traversable"sv, "Alternative"sv};

/// Reports the constraints of a method that are about nothing but the `parameters` of its class.
void check_method_context(Module& module, const ast::QualifiedType& written, const Scheme& scheme,
                          std::uint32_t parameters) {
  if (module.origin != Module::Origin::source || module.syntax.extensions.constrained_class_methods) return;
  for (std::size_t i = 1; i < scheme.context.size(); ++i) {
    const std::vector<bool> occurs =
        occurring_variables(module.build.types(), scheme.context[i], scheme.variables);
    const auto own = occurs.begin() + parameters;
    if (std::count(occurs.begin(), own, true) == 0 || std::count(own, occurs.end(), true) > 0) continue;
    module
        .report_missing_extension(written.context[i - 1].span,
                                  "a method that constrains the variable of its class",
                                  "ConstrainedClassMethods")
        .hints.emplace_back("or make the constraint a superclass");
  }
}

void declare_method_types(Module& module, const ast::ClassDeclaration& declaration, const Entity& entity,
                          const IllKinded& ill_kinded) {
  Build& build = module.build;
  TypeStore& types = build.types();
  for (const ast::Signature& signature : declaration.body.signatures) {
    TypeReader reader(module, ill_kinded.within(signature.span));
    reader.declare(declaration.parameters);
    TypeId own_class = entity.constant;
    for (const TypeVariable& parameter : reader.variables())
      own_class = types.apply(own_class, parameter.type);
    const SchemeId scheme = reader.scheme(signature.type, own_class);
    check_method_context(module, signature.type, types[scheme], entity.arity);
    for (const ast::Name& name : signature.names) {
      if (const EntityId method = declared_at(module, name, true)) build[method].scheme = scheme;
    }
  }
}

Span head_of(const ast::ClassDeclaration& declaration) {
  const Span name = declaration.name.span;
  return declaration.parameters.empty() ? name : name.through(declaration.parameters.back().span);
}

void declare_class(Module& module, const ast::ClassDeclaration& declaration, bool is_cyclic,
                   const IllKinded& ill_kinded) {
  Build& build = module.build;
  const EntityId entity = declared_at(module, declaration.name, false);
  if (!entity) return;
  const Span head = head_of(declaration);
  if (declaration.parameters.size() != 1 && !module.syntax.extensions.multi_param_type_classes) {
    module.report_missing_extension(
        head,
        declaration.parameters.empty() ? "a class without parameters" : "a class with several parameters",
        "MultiParamTypeClasses");
  }
  TypeReader reader(module, ill_kinded.within(declaration.span.through(head)));
  reader.declare(declaration.parameters);
  Class added;
  added.superclasses = reader.context(declaration.context);
  if (is_cyclic) added.superclasses.clear();
  build[entity].dependencies = declare_dependencies(module, declaration);
  std::ranges::copy(build[entity].dependencies, std::back_inserter(added.superclasses));
  if (module.origin == Module::Origin::library) {
    const std::string_view name = build.text(declaration.name.text);
    added.is_numeric = std::count(numeric_classes.begin(), numeric_classes.end(), name) > 0;
    added.is_standard = added.is_numeric ||
                        std::count(other_standard_classes.begin(), other_standard_classes.end(), name) > 0;
  }
  build.workspace.classes.add_class(build[entity].constant, std::move(added));
}

}  // namespace

void declare_classes(Module& module, const IllKinded& ill_kinded) {
  const ast::List<ast::ClassDeclaration> classes = module.syntax.classes;
  const auto superclasses = [&](const ast::ClassDeclaration& declaration) {
    std::vector<EntityId> named;
    for (const ast::Assertion& superclass : declaration.context)
      named.push_back(find(module, superclass.class_name, Expected::type_class));
    return named;
  };
  in_dependency_order(
      module, classes, superclasses, [&](std::span<const std::uint32_t> group, bool is_cyclic) {
        const ast::Name& first = classes[group[0]].name;
        if (is_cyclic)
          module.report(codes::cyclic_declaration, first.span,
                        fmt::format("the class `{}` is its own superclass", module.build.text(first.text)));
        for (const std::uint32_t member : group)
          declare_class(module, classes[member], is_cyclic, ill_kinded);
      });
  // Whether a method's type is ambiguous may rest on the dependencies of any class.
  for (const ast::ClassDeclaration& declaration : classes) {
    const EntityId entity = declared_at(module, declaration.name, false);
    if (!entity) continue;
    declare_method_types(module, declaration, module.build[entity], ill_kinded);
    declare_methods(module, {declaration.body, entity, head_of(declaration), false, nullptr, {}});
  }
}

}  // namespace cairn::haskell
