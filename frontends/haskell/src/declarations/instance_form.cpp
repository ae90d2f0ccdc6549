#include "declarations/instance_form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "declarations/type_reader.hpp"

namespace cairn::haskell {
namespace {

/// A type constructor applied to distinct variables, once synonyms are expanded.
bool is_plain(const TypeStore& types, TypeId type) {
  std::set<std::uint32_t> numbers;
  Type node = types[types.unalias(type)];
  for (; node.kind == TypeKind::application; node = types[types.unalias(node.function())]) {
    const Type argument = types[types.unalias(node.argument())];
    if (argument.kind != TypeKind::bound || !numbers.insert(argument.number()).second) return false;
  }
  return node.kind == TypeKind::constant;
}

bool has_legal_argument(Module& module, Span span, TypeId argument) {
  Build& build = module.build;
  const TypeStore& types = build.types();
  const ast::Extensions& extensions = module.syntax.extensions;
  const TypeId head = types.spine(argument).head;
  const bool is_synonym = types[head].kind == TypeKind::alias;
  const bool lacks_flexibility = !extensions.flexible_instances && !is_plain(types, argument);
  if (!lacks_flexibility && (!is_synonym || extensions.type_synonym_instances)) return true;
  module
      .report_missing_extension(span,
                                fmt::format("an instance for {}{}", is_synonym ? "the synonym " : "",
                                            quote(build, is_synonym ? head : argument)),
                                lacks_flexibility ? "FlexibleInstances" : "TypeSynonymInstances")
      .hints.emplace_back(is_synonym ? "or declare a `newtype` for it, and write the instance for that"
                                     : "or write the instance for a type constructor applied to distinct "
                                       "type variables, such as `Maybe a`");
  return false;
}

/// Counts the constants and variables of a type, and each variable apart, up to a size that no head has.
std::size_t measure(const TypeStore& types, TypeId type, std::vector<std::size_t>& occurrences) {
  constexpr std::size_t huge = 10'000;
  std::size_t size = 0;
  for (std::vector<TypeId> rest{type}; !rest.empty() && size < huge;) {
    const Type node = types[types.unalias(rest.back())];
    rest.pop_back();
    if (node.kind == TypeKind::bound) ++occurrences[node.number()];
    if (node.kind == TypeKind::application) {
      rest.insert(rest.end(), {node.function(), node.argument()});
    } else {
      ++size;
    }
  }
  return size;
}

}  // namespace

bool has_legal_head(Module& module, const Instance& instance) {
  if (module.origin == Module::Origin::library) return true;
  const std::vector<TypeId> arguments = module.build.types().spine(instance.head).arguments;
  if (arguments.size() != 1 && !module.syntax.extensions.multi_param_type_classes) {
    module.report_missing_extension(
        instance.span, arguments.empty() ? "an instance without types" : "an instance for several types",
        "MultiParamTypeClasses");
    return false;
  }
  return std::ranges::all_of(
      arguments, [&](TypeId argument) { return has_legal_argument(module, instance.span, argument); });
}

bool terminates(Module& module, const ast::InstanceDeclaration& declaration, const Instance& instance,
                std::span<const TypeVariable> variables) {
  if (module.origin == Module::Origin::library) return true;
  Build& build = module.build;
  const TypeStore& types = build.types();
  std::vector<std::size_t> in_head(variables.size());
  const std::size_t head_size = measure(types, instance.head, in_head);
  for (std::size_t i = 0; i < instance.context.size(); ++i) {
    const auto fail = [&](std::string message) {
      module.report(codes::invalid_declaration, declaration.context[i].span, std::move(message));
      return false;
    };
    std::vector<std::size_t> in_part(variables.size());
    const bool is_equation = types.spine(instance.context[i]).head == build.builtins.equality;
    const bool is_smaller = measure(types, instance.context[i], in_part) < head_size || is_equation;
    for (std::size_t variable = 0; variable < in_part.size(); ++variable) {
      if (in_part[variable] <= in_head[variable]) continue;
      const std::string_view name = build.text(variables[variable].name);
      return fail(
          in_head[variable] == 0
              ? fmt::format("`{}` is not in the instance's type, so it cannot be constrained", name)
              : fmt::format("`{}` occurs more often in this constraint than in the instance's type", name));
    }
    if (!is_smaller) return fail("a constraint of an instance must be smaller than the instance's type");
  }
  return true;
}

Instance without_unused_variables(TypeStore& types, Instance instance) {
  const std::vector<bool> occurs = occurring_variables(types, instance.head, instance.variables);
  if (std::count(occurs.begin(), occurs.end(), false) == 0) return instance;
  std::vector<TypeId> renumbered(occurs.size());
  instance.variables = 0;
  for (std::size_t i = 0; i < occurs.size(); ++i) {
    if (occurs[i]) renumbered[i] = types.bound(instance.variables++);
  }
  instance.head = types.instantiate(instance.head, renumbered);
  for (TypeId& predicate : instance.context) predicate = types.instantiate(predicate, renumbered);
  return instance;
}

}  // namespace cairn::haskell
