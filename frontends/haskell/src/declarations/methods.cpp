#include "declarations/methods.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "configurations/pass.hpp"
#include "declarations/declarations.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

/// The method's type at the instance's types: the instance's variables and context, then the method's own.
SchemeId specialise(TypeStore& types, SchemeId method, const Instance& instance) {
  if (method == types.error_scheme()) return method;
  const std::vector<NameId> names = types.variable_names(method);
  std::vector<TypeId> arguments = types.spine(instance.head).arguments;
  Scheme scheme{instance.variables, instance.context, {}};
  for (std::size_t i = arguments.size(); i < names.size(); ++i)
    arguments.push_back(types.bound(scheme.variables++, names[i]));
  scheme.body = types.instantiate(types[method].body, arguments);
  for (const TypeId predicate : std::span(types[method].context).subspan(1))
    scheme.context.push_back(types.instantiate(predicate, arguments));
  return types.scheme(std::move(scheme));
}

/// The kinds of the parameters of a class; "none" where they are not known.
std::vector<TypeId> parameter_kinds(Build& build, EntityId entity) {
  std::vector<TypeId> kinds;
  const TypeStore& types = build.types();
  if (types[build[entity].scheme].variables == 0) {
    for (TypeId rest = types[build[entity].scheme].body; types.as_function(rest);
         rest = types[rest].argument())
      kinds.push_back(types.as_function(rest)->first);
  }
  kinds.resize(build[entity].arity);
  return kinds;
}

/// How many variables the signature of `method` has after `forall`.
std::size_t quantified_count(const ast::Block& body, NameId method) {
  for (const ast::Signature& signature : body.signatures) {
    if (std::ranges::count(signature.names, method, &ast::Name::text) > 0)
      return signature.type.forall.size();
  }
  return 0;
}

EntityId find_method(Module& module, EntityId owner, const ast::Name& name) {
  Build& build = module.build;
  for (const EntityId method : build[owner].members) {
    const Condition is_available =
        build[method].name == name.text ? availability(build, module.scope.values, method) : never;
    if (is_available && module.varies)
      build.pass->fault(name.span, build.both(build.when(name.span), ~is_available));
    if (is_available) return method;
  }
  report_unknown_member(module, name, owner, module.scope.values);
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
  std::multimap<NameId, const ast::Binding*> defined;
  for (const ast::Binding& binding : methods.body.bindings) {
    if (binding.pattern || module.origin != Module::Origin::source) {
      module.report(codes::invalid_declaration, binding.span,
                    binding.pattern ? "a method is defined by its name, not by a pattern"
                                    : "an interface file has signatures, not definitions");
      continue;
    }
    const Condition when = presence(module.build, binding);
    const auto [first, end] = defined.equal_range(binding.name.text);
    const auto earlier = std::find_if(first, end, [&](const auto& other) {
      return bool{module.build.both(when, presence(module.build, *other.second))};
    });
    if (earlier != end) report_duplicate(module, binding.name, earlier->second->name.span);
    defined.emplace(binding.name.text, &binding);
    const EntityId method = methods.owner ? find_method(module, methods.owner, binding.name) : EntityId();
    Unit unit{&binding, {}, types.error_scheme(), {}, methods.head, when};
    if (method && !methods.is_instance) {
      unit.method = module.build[method].scheme;
      unit.scoped_kinds = parameter_kinds(module.build, methods.owner);
      unit.scoped_kinds.resize(unit.scoped_kinds.size() + quantified_count(methods.body, binding.name.text));
    } else if (method && methods.instance != nullptr) {
      unit.method = specialise(types, module.build[method].scheme, *methods.instance);
      unit.scoped_kinds = methods.variable_kinds;
    }
    module.units.push_back(std::move(unit));
  }
}

}  // namespace cairn::haskell
