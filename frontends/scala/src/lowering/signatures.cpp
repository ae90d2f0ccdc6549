#include <fmt/core.h>

#include <algorithm>

#include "lowering/lowerer.hpp"

namespace cairn::scala {

void Lowerer::sign(Entries& entries) {
  for (Entry& entry : entries) {
    const Node& node = *entry.node;
    if (node.kind == Kind::import) check_import(entry);
    if (node.kind == Kind::method) sign_method(entry);
    if (node.kind == Kind::class_definition) sign_class(entry);
    if (node.kind != Kind::value || node.parts[1] == nullptr) continue;
    entry.definition->result = type(node[1], *entry.scope);
    if (entry.definition->symbol != nullptr) entry.definition->symbol->type = entry.definition->result;
  }
}

void Lowerer::sign_method(Entry& entry) {
  const Node& node = *entry.node;
  Definition& definition = *entry.definition;
  Symbol& method = *definition.symbol;
  Scope& scope = *(entry.scope = &module_.scope(entry.scope, &method));
  definition.type_parameters = enter_type_parameters(node[0], scope, method);
  bound_type_parameters(node[0], definition.type_parameters, scope);
  definition.lists = parameter_lists(node, definition.type_parameters, scope);
  if (method.is(Symbol::implicit) && !definition.lists.empty() &&
      (definition.lists[0].empty() || !definition.lists[0][0]->is(Symbol::implicit)))
    refuse(node.name_span, "implicit conversions");
  if (node.parts[2] == nullptr) return;
  definition.result =
      node[2].kind != Kind::library
          ? type(node[2], scope)
          : universe_.mark(universe_.unit,
                           {local::Step::Kind::literal, node[2].span,
                            implied_unit(node[2], "a method without `=` gives `Unit`", scope)});
  method.type = universe_.signature(definition.type_parameters, definition.lists, definition.result);
}

void Lowerer::bound_type_parameters(const Node& list, const Symbols& parameters, const Scope& scope) {
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    const Node& node = list[index];
    for (const auto& [written, bound] :
         {std::pair{node.parts[0], &Symbol::lower}, {node.parts[1], &Symbol::upper}}) {
      if (written == nullptr) continue;
      const TypeRef own = type(*written, scope);
      const Symbol* last = local::bare(own)->symbol;
      while (last != nullptr && last != parameters[index])
        last = last->*bound != nullptr ? local::bare(last->*bound)->symbol : nullptr;
      if (last == nullptr) {
        parameters[index]->*bound = own;
      } else {
        report(codes::cyclic_declaration, written->span, fmt::format("`{}` is bounded by itself", node.text));
      }
    }
  }
}

/// Context bounds become the first implicit parameters.
std::vector<Symbols> Lowerer::parameter_lists(const Node& node, const Symbols& type_parameters,
                                              Scope& scope) {
  std::vector<Symbols> lists;
  for (const Node* list : node[1].parts) {
    lists.emplace_back();
    for (const Node* written : list->parts) {
      Symbol& parameter = *lists.back().emplace_back(
          universe_.symbol(Symbol::Kind::value, written->text, written->name_span,
                           written->flags & (Symbol::implicit | Symbol::repeated | Symbol::has_default)));
      parameter.type = type((*written)[0], scope);
      if (parameter.is(Symbol::repeated))
        parameter.type = universe_.mark(universe_.named(universe_.sequence, {parameter.type}),
                                        {local::Step::Kind::annotation, written->span});
      if (!is_in_library_) declare(scope, parameter);
    }
  }
  Symbols evidence;
  for (std::size_t index = 0; index < type_parameters.size(); ++index) {
    for (const Node* bound : std::span(node[0][index].parts).subspan(2)) {
      Symbol& parameter = *evidence.emplace_back(
          universe_.symbol(Symbol::Kind::value, universe_.keep(fmt::format("evidence${}", ++evidence_count_)),
                           bound->span, Symbol::implicit | Symbol::synthetic));
      parameter.type = universe_.mark(applied(*bound, {type_parameters[index]->type}, bound->span, scope),
                                      {local::Step::Kind::annotation, bound->span});
      declare(scope, parameter);
    }
  }
  const auto is_implicit = [](const Symbols& list) { return !list.empty() && list[0]->is(Symbol::implicit); };
  if (!evidence.empty() && (lists.empty() || !is_implicit(lists.back()))) lists.emplace_back();
  if (!evidence.empty()) lists.back().insert(lists.back().begin(), evidence.begin(), evidence.end());
  if (node.kind == Kind::class_definition && (lists.empty() || is_implicit(lists[0])))
    lists.emplace(lists.begin());
  return lists;
}

void Lowerer::sign_class(Entry& entry) {
  const Node& node = *entry.node;
  Symbol& declared = *entry.definition->symbol;
  local::Class& details = *declared.details;
  bound_type_parameters(node[0], details.parameters, *entry.scope);
  entry.constructor = &module_.scope(entry.scope);
  const std::vector<Symbols>& lists = entry.definition->lists =
      parameter_lists(node, details.parameters, *entry.constructor);
  for (const Symbols& list : lists) {
    for (Symbol* parameter : list) {
      if (parameter->is(Symbol::synthetic)) declare(*details.members, *parameter);
      if (parameter->is(Symbol::synthetic) && declared.is(Symbol::trait))
        report(codes::invalid_declaration, parameter->span,
               "a trait has no parameters, and so no context bounds");
      if (Symbol* field = module_.find(*details.members, parameter->name, Space::values))
        field->type = parameter->type;
    }
  }
  if (!declared.is(Symbol::trait)) {
    details.constructor =
        universe_.symbol(Symbol::Kind::value, declared.name, declared.span,
                         Symbol::method | (node.is(Node::private_constructor) ? Symbol::private_ : 0U));
    details.constructor->owner = &declared;
    details.constructor->type = universe_.signature(details.parameters, lists, declared.type);
  }
  if (declared.is(Symbol::case_) && !declared.is(Symbol::object)) sign_case_class(declared, lists);
  sign(entry.members);
}

void Lowerer::sign_case_class(Symbol& declared, const std::vector<Symbols>& lists) {
  const auto add = [&](Symbol& owner, std::string_view name, TypeRef type) {
    Symbol& method =
        *universe_.symbol(Symbol::Kind::value, name, declared.span, Symbol::method | Symbol::synthetic);
    method.owner = &owner;
    method.type = type;
    declare(*owner.details->members, method);
  };
  const Symbols& generics = declared.details->parameters;
  if (module_.member(declared, "copy") == nullptr) {
    std::vector<Symbols> optional = lists;
    for (Symbol*& field : optional[0]) {
      const Symbol& original = *field;
      *(field = universe_.symbol(Symbol::Kind::value, "")) = original;
      field->flags |= Symbol::has_default;
      field->owner = &declared;
    }
    const Symbols own = universe_.clone(generics, Symbol::Kind::type_parameter);
    const TypeRef method = universe_.substitute(universe_.signature({}, optional, declared.type), generics,
                                                local::types_of(own));
    add(declared, "copy", universe_.signature(own, {}, method));
  }
  Symbol* object = declared.details->companion;
  if (object == nullptr) return;
  add(*object, "apply", declared.details->constructor->type);
  if (!object->is(Symbol::synthetic)) return;
  Types parts = local::types_of(lists[0]);
  parts.push_back(declared.type);
  const TypeRef function =
      generics.empty() && lists.size() == 1 ? universe_.function(std::move(parts)) : nullptr;
  object->details->parents = {function != nullptr ? function : universe_.reference->type};
  link(*object, 0);
}

}  // namespace cairn::scala
