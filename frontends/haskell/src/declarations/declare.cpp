#include <fmt/format.h>

#include "configurations/pass.hpp"
#include "declarations/declarations.hpp"
#include "declarations/type_reader.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

/// Returns the configurations in which there is a variable to take the signature.
Condition give_signature(Module& module, const ast::Signature& signature, const ast::Name& name,
                         SchemeId scheme) {
  Build& build = module.build;
  const Condition is_written = build.when(signature.span);
  Condition is_defined = never;
  module.defined_here.values.for_each(name.text, [&](const Namespace::Entry& entry) {
    if (build[entry.entity].kind != Entity::Kind::variable || !build.both(entry.when, is_written)) return;
    is_defined = build.either(is_defined, entry.when);
    if (module.origin != Module::Origin::source ||
        module.signatures.try_emplace(entry.entity, &signature).second) {
      build[entry.entity].scheme = scheme;
    } else {
      report_duplicate(module, name, module.signatures.at(entry.entity)->span, "given a signature");
    }
    if (module.varies && build.both(entry.when, ~is_written))
      build.pass->plan(module.file)->split_around(signature.span);
  });
  return is_defined;
}

void report_missing_definition(Module& module, const ast::Name& name) {
  Build& build = module.build;
  Diagnostic& missing =
      module.report(codes::missing_definition, name.span,
                    fmt::format("`{}` has a signature but no definition", build.text(name.text)));
  std::vector<std::string_view> defined;
  for (const Unit& unit : module.units) defined.push_back(build.text(unit.binding->name.text));
  suggest(missing, near_names(build.text(name.text), defined));
}

void declare_signatures(Module& module, const IllKinded& ill_kinded) {
  Build& build = module.build;
  for (const ast::Signature& signature : module.syntax.values.signatures) {
    const SchemeId scheme = read_signature(module, signature, ill_kinded);
    for (const ast::Name& name : signature.names) {
      Condition is_missing =
          build.both(build.when(signature.span), ~give_signature(module, signature, name, scheme));
      if (!is_missing) continue;
      module.varies ? build.pass->fault(name.span, is_missing) : report_missing_definition(module, name);
      // Its uses would only be told again that it is missing.
      module.scope.values.for_each(name.text, [&](const Namespace::Entry& other) {
        if (other.is_unqualified) is_missing = build.both(is_missing, ~other.when);
      });
      if (!is_missing) continue;
      const EntityId stand_in =
          build.add({.name = name.text, .module = module.name, .span = name.span, .scheme = scheme});
      module.scope.values.add(name.text, stand_in, module.name, true, is_missing);
    }
  }
}

void declare_defaults(Module& module, const IllKinded& ill_kinded) {
  Build& build = module.build;
  const Builtins& builtins = build.builtins;
  const ast::List<ast::DefaultDeclaration> declarations = module.syntax.defaults;
  if (declarations.empty()) {
    module.defaults = build.is_teaching() ? std::vector{builtins.int_type, builtins.float_type}
                                          : std::vector{builtins.integer, builtins.double_type};
    return;
  }
  for (const ast::DefaultDeclaration& extra : declarations.subspan(1)) {
    module.report(codes::duplicate_definition, extra.span, "a module can have only one `default` declaration")
        .related.push_back({declarations[0].span, "the first is here"});
  }
  for (const ast::TypeExprId written : declarations[0].types) {
    const Span span = build.type_expression(written).span;
    TypeReader reader(module, ill_kinded.within(span));
    const TypeId type = reader.type(written);
    if (reader.has_failed()) continue;
    if (build.workspace.classes.entails(Substitution(build.types()), {},
                                        build.types().apply(builtins.num, type))) {
      module.defaults.push_back(type);
    } else {
      module.report(codes::invalid_declaration, span, "a default type must be in the class `Num`");
    }
  }
}

}  // namespace

SchemeId read_signature(Module& module, const ast::Signature& signature, const IllKinded& ill_kinded) {
  return TypeReader(module, ill_kinded.within(signature.span)).scheme(signature.type);
}

void declare(Module& module) {
  declare_names(module);
  const IllKinded ill_kinded = infer_kinds(module);
  declare_synonyms(module, ill_kinded);
  declare_classes(module, ill_kinded);
  const std::vector<DataType> data_types = declare_data(module, ill_kinded);
  declare_signatures(module, ill_kinded);
  declare_instances(module, data_types, ill_kinded);
  declare_defaults(module, ill_kinded);
}

}  // namespace cairn::haskell
