#include "declarations/deriving.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "declarations/type_reader.hpp"

namespace cairn::haskell {
namespace {

/// Reduces what the fields need to qualifiers on the type's parameters.
class ContextFinder {
 public:
  ContextFinder(Build& build, std::vector<TypeId> known)
      : context(std::move(known)), build_(build), unsolved_(build.types()) {}

  /// Returns the part of `predicate` that no instance and no legal context provides, or "none".
  TypeId require(TypeId predicate) {
    TypeStore& types = build_.types();
    for (std::vector<TypeId> rest{predicate}; !rest.empty();) {
      const TypeId next = rest.back();
      rest.pop_back();
      Spine spine = types.spine(next);
      for (TypeId& argument : spine.arguments) argument = types.unalias(argument);
      if (!seen_.emplace(spine.head, spine.arguments).second) continue;
      if (are_simple(spine.arguments)) {
        const auto gives_it = [&](TypeId known) {
          return build_.workspace.classes.implies(unsolved_, known, next);
        };
        if (std::none_of(context.begin(), context.end(), gives_it)) context.push_back(next);
        continue;
      }
      const ClassEnvironment::Lookup found = build_.workspace.classes.lookup(unsolved_, next, rest);
      if (seen_.size() > most_steps || !found.instance || found.rival) return next;
    }
    return {};
  }

  std::vector<TypeId> context;

 private:
  static constexpr std::size_t most_steps = 1'000'000;

  /// Variables applied to variables, all distinct, which is all that GHC infers.
  bool are_simple(std::span<const TypeId> arguments) const {
    const TypeStore& types = build_.types();
    std::set<std::uint32_t> numbers;
    for (std::vector<TypeId> rest(arguments.begin(), arguments.end()); !rest.empty();) {
      const Type node = types[types.unalias(rest.back())];
      rest.pop_back();
      if (node.kind == TypeKind::application) {
        rest.insert(rest.end(), {node.function(), node.argument()});
      } else if (node.kind != TypeKind::bound || !numbers.insert(node.number()).second) {
        return false;
      }
    }
    return !arguments.empty();
  }

  Build& build_;
  Substitution unsolved_;
  std::set<std::pair<TypeId, std::vector<TypeId>>> seen_;
};

/// Why `predicate` does not hold, to follow "because".
std::string explain_missing(Build& build, TypeId predicate) {
  std::vector<TypeId> unused;
  if (build.workspace.classes.lookup(Substitution(build.types()), predicate, unused).rival)
    return fmt::format("two instances provide {}", quote(build, predicate));
  const Spine spine = build.types().spine(predicate);
  if (spine.arguments.size() != 1) return fmt::format("there is no instance {}", quote(build, predicate));
  return fmt::format("{} is not in the class {}", quote(build, spine.arguments[0]), quote(build, spine.head));
}

/// Returns whether the context grew. With `reports`, says which fields lack the class.
bool extend_context(Module& module, const Derived& derived, bool reports) {
  Build& build = module.build;
  Instance& instance = build.workspace.classes[derived.instance];
  const TypeId derived_class = build.types()[instance.head].function();
  ContextFinder finder(build, instance.context);
  const TypeId* field_type = derived.data->field_types.data();
  for (const ast::ConstructorDeclaration& constructor : derived.data->declaration->constructors) {
    for (const ast::Field& field : constructor.fields) {
      const TypeId missing = finder.require(build.types().apply(derived_class, *field_type++));
      if (!missing || !std::exchange(reports, false)) continue;
      module
          .report(
              codes::cannot_derive, instance.span,
              fmt::format("{} cannot be derived for `{}`, because {}", quote(build, derived_class),
                          build.text(derived.data->declaration->name.text), explain_missing(build, missing)))
          .related.push_back({build.type_expression(field.type).span, "this field needs it"});
    }
  }
  // A missing instance of a superclass is reported with those of the written instances.
  const TypeId subject = build.types()[instance.head].argument();
  for (const TypeId superclass : build.workspace.classes.find_class(derived_class)->superclasses)
    finder.require(build.types().instantiate(superclass, {&subject, 1}));
  const bool has_grown = finder.context.size() > instance.context.size();
  instance.context = std::move(finder.context);
  return has_grown;
}

}  // namespace

bool is_derivable(Module& module, const DataType& data, const ast::Name& written, EntityId derived_class) {
  Build& build = module.build;
  const Entity& entity = build[derived_class];
  const std::string_view home = build.text(entity.module);
  const std::string_view name = home == "Cairn.Base" || home == "Data.Ix" ? build.text(entity.name) : "";
  const ast::List<ast::ConstructorDeclaration> constructors = data.declaration->constructors;
  const bool is_enumeration = data.field_types.empty();
  std::string_view obstacle;
  if (name == "Bounded" || name == "Ix") {
    if (!is_enumeration && constructors.size() != 1)
      obstacle = "it must have one constructor, or only constructors without fields";
  } else if (name == "Enum") {
    if (!is_enumeration) obstacle = "its constructors must have no fields";
  } else if (name != "Eq" && name != "Ord" && name != "Show" && name != "Read") {
    obstacle = "only Eq, Ord, Enum, Bounded, Ix, Show and Read can be derived";
  }
  if (obstacle.empty() && constructors.empty()) obstacle = "it has no constructors";
  if (obstacle.empty()) return true;
  module.report(codes::cannot_derive, written.span,
                fmt::format("`{}` cannot be derived for `{}`: {}", build.text(entity.name),
                            build.text(data.declaration->name.text), obstacle));
  return false;
}

void infer_contexts(Module& module, std::span<const Derived> instances) {
  // Contexts only grow, and there are finitely many simple qualifiers.
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    for (const Derived& derived : instances) has_grown = extend_context(module, derived, false) || has_grown;
  }
  for (const Derived& derived : instances) extend_context(module, derived, true);
}

}  // namespace cairn::haskell
