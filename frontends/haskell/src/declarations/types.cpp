#include <fmt/format.h>

#include <algorithm>

#include "declarations/declarations.hpp"
#include "declarations/ordering.hpp"
#include "declarations/type_reader.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

void named_types(Module& module, ast::TypeExprId written, std::vector<EntityId>& found) {
  const ast::TypeExpr& syntax = module.build.type_expression(written);
  if (syntax.form == ast::TypeExpr::Form::constructor)
    found.push_back(find(module, syntax.name, Expected::type));
  for (const ast::TypeExprId part : syntax.parts) named_types(module, part, found);
}

/// The part of a data type's context that is about the variables of `fields`.
std::vector<TypeId> context_for(TypeStore& types, const DataType& data, std::uint32_t variables,
                                std::span<const TypeId> fields) {
  std::vector<TypeId> context;
  if (data.context.empty()) return context;
  const std::vector<bool> in_fields =
      occurring_variables(types, types.function(fields, types.arrow()), variables);
  for (const TypeId predicate : data.context) {
    const std::vector<bool> in_predicate = occurring_variables(types, predicate, variables);
    if (!std::equal(in_fields.begin(), in_fields.end(), in_predicate.begin(),
                    [](bool a, bool b) { return !(a && b); }))
      context.push_back(predicate);
  }
  return context;
}

void declare_selectors(Module& module, const Entity& constructor, const DataType& data,
                       std::span<const TypeId> fields) {
  Build& build = module.build;
  TypeStore& types = build.types();
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (!constructor.fields[i]) continue;
    Entity& selector = build[constructor.fields[i]];
    if (selector.scheme == types.error_scheme()) {
      Scheme scheme = types[constructor.scheme];
      scheme.body = types.function(data.applied, fields[i]);
      selector.scheme = types.scheme(std::move(scheme));
    } else if (const TypeId earlier = types[types[selector.scheme].body].argument();
               !Substitution(types).same(earlier, fields[i])) {
      module
          .report(codes::record_fields, constructor.declaration->fields[i].name.span,
                  fmt::format("the field `{}` has type {} here, but {} in another constructor",
                              build.text(selector.name), quote(build, fields[i]), quote(build, earlier)))
          .related.push_back({selector.span, "the other is here"});
    }
  }
}

DataType declare_one(Module& module, const ast::DataDeclaration& declaration, const Entity& entity,
                     bool is_ill_kinded) {
  Build& build = module.build;
  TypeStore& types = build.types();
  TypeReader reader(module, is_ill_kinded);
  reader.declare(declaration.parameters);
  DataType data{&declaration, entity.constant, reader.context(declaration.context), {}};
  for (const TypeVariable& parameter : reader.variables())
    data.applied = types.apply(data.applied, parameter.type);
  for (const ast::ConstructorDeclaration& constructor : declaration.constructors) {
    for (const ast::Field& field : constructor.fields) data.field_types.push_back(reader.type(field.type));
  }
  data.is_at_fault = reader.has_failed();
  std::span<const TypeId> rest = data.field_types;
  for (const ast::ConstructorDeclaration& written : declaration.constructors) {
    const std::span<const TypeId> fields = rest.first(written.fields.size());
    rest = rest.subspan(fields.size());
    const EntityId constructor = declared_at(module, written.name, true);
    if (!constructor || data.is_at_fault) continue;
    build[constructor].scheme = types.scheme(
        {entity.arity, context_for(types, data, entity.arity, fields), types.function(fields, data.applied)});
    declare_selectors(module, build[constructor], data, fields);
  }
  return data;
}

}  // namespace

void declare_synonyms(Module& module, const IllKinded& ill_kinded) {
  const ast::List<ast::SynonymDeclaration> synonyms = module.syntax.synonyms;
  const auto named_by = [&](const ast::SynonymDeclaration& synonym) {
    std::vector<EntityId> named;
    named_types(module, synonym.type, named);
    return named;
  };
  in_dependency_order(module, synonyms, named_by, [&](std::span<const std::uint32_t> group, bool is_cyclic) {
    const ast::SynonymDeclaration& synonym = synonyms[group[0]];
    if (is_cyclic) {
      Diagnostic& cycle = module.report(codes::cyclic_declaration, synonym.name.span,
                                        fmt::format("the synonym `{}` is defined in terms of itself",
                                                    module.build.text(synonym.name.text)));
      if (group.size() > 1)
        cycle.related.push_back({synonyms[group[1]].name.span, "this synonym is part of the cycle"});
      cycle.hints.emplace_back("a recursive type needs `data` or `newtype`");
      return;
    }
    TypeReader reader(module, ill_kinded.within(synonym.span));
    reader.declare(synonym.parameters);
    const TypeId definition = reader.type(synonym.type);
    const EntityId entity = declared_at(module, synonym.name, false);
    if (entity && !reader.has_failed()) module.build[entity].definition = definition;
  });
}

std::vector<DataType> declare_data(Module& module, const IllKinded& ill_kinded) {
  std::vector<DataType> data_types;
  for (const ast::DataDeclaration& declaration : module.syntax.data) {
    if (const EntityId entity = declared_at(module, declaration.name, false)) {
      data_types.push_back(
          declare_one(module, declaration, module.build[entity], ill_kinded.within(declaration.span)));
    }
  }
  return data_types;
}

}  // namespace cairn::haskell
