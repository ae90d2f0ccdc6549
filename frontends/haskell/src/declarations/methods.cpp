#include "declarations/methods.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

/// The method's type at the instance's type: the instance's variables and context, then the method's own.
SchemeId specialise(TypeStore& types, SchemeId method, const Instance& instance) {
  if (method == types.error_scheme()) return method;
  const std::vector<NameId> names = types.variable_names(method);
  std::vector<TypeId> arguments{types[instance.head].argument()};
  Scheme scheme{instance.variables, instance.context, {}};
  for (std::size_t i = 1; i < names.size(); ++i)
    arguments.push_back(types.bound(scheme.variables++, names[i]));
  scheme.body = types.instantiate(types[method].body, arguments);
  for (const TypeId predicate : std::span(types[method].context).subspan(1))
    scheme.context.push_back(types.instantiate(predicate, arguments));
  return types.scheme(std::move(scheme));
}

EntityId find_method(Module& module, EntityId owner, const ast::Name& name) {
  Build& build = module.build;
  std::vector<std::string_view> visible;
  for (const EntityId method : build[owner].members) {
    if (!module.scope.values.contains(build[method].name, method)) continue;
    if (build[method].name == name.text) return method;
    visible.push_back(build.text(build[method].name));
  }
  Diagnostic& unknown = module.report(codes::unknown_member, name.span,
                                      fmt::format("`{}` is not a visible method of the class `{}`",
                                                  build.text(name.text), build.text(build[owner].name)));
  suggest(unknown, near_names(build.text(name.text), visible));
  return {};
}

}  // namespace

void declare_methods(Module& module, const MethodBody& methods) {
  TypeStore& types = module.build.types();
  if (methods.is_instance) {
    for (const ast::Signature& signature : methods.body.signatures) {
      module.report(codes::invalid_declaration, signature.span,
                    "an instance cannot have signatures; its class gives each method's type");
    }
    for (const ast::FixityDeclaration& fixity : methods.body.fixities) {
      module.report(codes::invalid_declaration, fixity.name.span, "an instance cannot declare a fixity");
    }
  }
  std::map<NameId, Span> defined;
  for (const ast::Binding& binding : methods.body.bindings) {
    if (binding.pattern || module.origin != Module::Origin::source) {
      module.report(codes::invalid_declaration, binding.span,
                    binding.pattern ? "a method is defined by its name, not by a pattern"
                                    : "an interface file has signatures, not definitions");
      continue;
    }
    if (const auto [earlier, is_first] = defined.try_emplace(binding.name.text, binding.name.span);
        !is_first) {
      report_duplicate(module, binding.name, earlier->second);
    }
    const EntityId method = methods.owner ? find_method(module, methods.owner, binding.name) : EntityId();
    Unit unit{&binding, {}, types.error_scheme(), 0, methods.head};
    if (method && !methods.is_instance) {
      unit.method = module.build[method].scheme;
      unit.head_variables = 1;
    } else if (method && methods.instance != nullptr) {
      unit.method = specialise(types, module.build[method].scheme, *methods.instance);
      unit.head_variables = methods.instance->variables;
    }
    module.units.push_back(std::move(unit));
  }
}

}  // namespace cairn::haskell
