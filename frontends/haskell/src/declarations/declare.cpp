#include <fmt/format.h>

#include "declarations/declarations.hpp"
#include "declarations/type_reader.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

void declare_signatures(Module& module, const IllKinded& ill_kinded) {
  Build& build = module.build;
  for (const ast::Signature& signature : module.syntax.values.signatures) {
    const SchemeId scheme = read_signature(module, signature, ill_kinded);
    for (const ast::Name& name : signature.names) {
      const EntityId entity = module.own(name.text, true);
      if (!entity || build[entity].kind != Entity::Kind::variable) {
        Diagnostic& missing =
            module.report(codes::missing_definition, name.span,
                          fmt::format("`{}` has a signature but no definition", build.text(name.text)));
        std::vector<std::string_view> defined;
        for (const Unit& unit : module.units) defined.push_back(build.text(unit.binding->name.text));
        suggest(missing, near_names(build.text(name.text), defined));
        // Its uses would only be told again that it is missing.
        if (!entity && !find(module, name, Expected::value)) {
          module.scope.values.add(
              name.text,
              build.add({.name = name.text, .module = module.name, .span = name.span, .scheme = scheme}),
              module.name);
        }
      } else if (module.origin != Module::Origin::source ||
                 module.signatures.try_emplace(entity, &signature).second) {
        build[entity].scheme = scheme;
      } else {
        report_duplicate(module, name, module.signatures.at(entity)->span, "given a signature");
      }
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
