#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "declarations/declarations.hpp"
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

void declare_method_types(Module& module, const ast::ClassDeclaration& declaration, const Entity& entity,
                          const IllKinded& ill_kinded) {
  Build& build = module.build;
  TypeStore& types = build.types();
  for (const ast::Signature& signature : declaration.body.signatures) {
    TypeReader reader(module, ill_kinded.within(signature.span));
    reader.declare(declaration.parameters);
    SchemeId scheme = reader.scheme(signature.type, types.apply(entity.constant, reader.variables()[0].type));
    for (std::size_t i = 1; i < types[scheme].context.size() && module.origin == Module::Origin::source;
         ++i) {
      const std::vector<bool> occurs =
          occurring_variables(types, types[scheme].context[i], types[scheme].variables);
      if (std::find(occurs.begin() + 1, occurs.end(), true) != occurs.end()) continue;
      module
          .report(codes::invalid_declaration, signature.type.context[i - 1].span,
                  "a method cannot constrain the variable of its class")
          .hints.emplace_back("make it a superclass instead");
    }
    for (const ast::Name& name : signature.names) {
      if (const EntityId method = declared_at(module, name, true)) build[method].scheme = scheme;
    }
  }
}

void declare_class(Module& module, const ast::ClassDeclaration& declaration, bool is_cyclic,
                   const IllKinded& ill_kinded) {
  Build& build = module.build;
  const EntityId entity = declared_at(module, declaration.name, false);
  if (!entity) return;
  const Span head = declaration.parameters.empty()
                        ? declaration.name.span
                        : declaration.name.span.through(declaration.parameters.back().span);
  Class added;
  if (declaration.parameters.size() == 1) {
    TypeReader reader(module, ill_kinded.within(declaration.span.through(head)));
    reader.declare(declaration.parameters);
    added.superclasses = reader.context(declaration.context);
    if (is_cyclic) added.superclasses.clear();
    declare_method_types(module, declaration, build[entity], ill_kinded);
  } else {
    module.report(codes::invalid_declaration, head, "a class has exactly one parameter in Haskell 2010");
  }
  if (module.origin == Module::Origin::library) {
    const std::string_view name = build.text(declaration.name.text);
    added.is_numeric = std::count(numeric_classes.begin(), numeric_classes.end(), name) > 0;
    added.is_standard = added.is_numeric ||
                        std::count(other_standard_classes.begin(), other_standard_classes.end(), name) > 0;
  }
  build.workspace.classes.add_class(build[entity].constant, std::move(added));
  declare_methods(module, {declaration.body, entity, head, false, nullptr, {}});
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
}

}  // namespace cairn::haskell
