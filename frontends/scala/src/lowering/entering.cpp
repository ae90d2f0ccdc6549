#include <fmt/core.h>

#include <algorithm>

#include "lowering/lowerer.hpp"

namespace cairn::scala {
namespace {

const Node* annotation(const Node& annotations, std::string_view name) {
  const auto found =
      std::ranges::find(annotations.parts, name, [](const Node* one) { return (*one)[0].text; });
  return found != annotations.parts.end() ? *found : nullptr;
}

Symbol* class_around(const Scope& home) {
  return home.owner != nullptr && home.owner->details != nullptr ? home.owner : nullptr;
}

}  // namespace

Symbol& Lowerer::make_symbol(const Node& node, Symbol::Kind kind, const Scope& home) {
  Symbol& made = *universe_.symbol(kind, node.text, node.name_span, node.flags & ~Node::not_for_symbols);
  made.owner = class_around(home);
  return made;
}

Lowerer::Entries Lowerer::enter(const Nodes& statements, Scope& home, Scope& scope) {
  Entries entries;
  std::uint32_t usable_from = 0;
  for (const Node* node : statements) {
    if (is_in_library_ && node->kind == Kind::class_definition &&
        annotation((*node)[4], "template") != nullptr) {
      templates_[node->text] = node;
      continue;
    }
    Entry& entry = entries.emplace_back(Entry{node, &home, &scope});
    if (node->kind < Kind::value || node->kind == Kind::import) continue;
    entry.definition = &module_.definition();
    entry.definition->span = node->span;
    if (node->kind == Kind::class_definition) {
      enter_class(entry);
      continue;
    }
    Symbols made;
    if (node->kind == Kind::value && node->parts[0] != nullptr) {
      enter_variables((*node)[0], entry, made);
    } else {
      entry.definition->symbol = made.emplace_back(&make_symbol(*node, Symbol::Kind::value, home));
      entry.definition->result_at = node->type_at;
    }
    if (class_around(home) == nullptr && node->kind == Kind::value && !node->is(Symbol::lazy))
      usable_from = node->span.end;
    for (Symbol* symbol : made) {
      symbol->definition = entry.definition;
      symbol->usable_from = usable_from;
      if (node->parts.back() == nullptr && !is_in_library_) symbol->flags |= Symbol::abstract;
      declare(home, *symbol);
    }
    if (node->parts.back() == nullptr && !is_in_library_ && class_around(home) == nullptr)
      report(codes::missing_definition, node->name_span,
             fmt::format("`{}` has no definition, and only a member can be abstract", node->text));
  }
  for (Entry& entry : entries) {
    if (entry.node->kind == Kind::class_definition) enter_members(entry);
  }
  for (const Entry& entry : entries) {
    if (entry.node->kind == Kind::class_definition && !entry.node->is(Symbol::object))
      enter_companion(*entry.definition->symbol, home);
  }
  return entries;
}

void Lowerer::enter_variables(const Node& pattern, Entry& entry, Symbols& made) {
  if (pattern.kind == Kind::binding) {
    symbol_of_[&pattern] = made.emplace_back(&make_symbol(pattern, Symbol::Kind::value, *entry.home));
    made.back()->flags = entry.node->flags;
  }
  for (const Node* part : pattern.parts) enter_variables(*part, entry, made);
}

void Lowerer::enter_class(Entry& entry) {
  const Node& node = *entry.node;
  const Symbol* around = class_around(*entry.home);
  if (around != nullptr && !around->is(Symbol::object))
    refuse(node.name_span, "classes and objects inside a class, whose types are path-dependent,");
  const bool is_top = is_in_library_ && node.text == universe_.top->symbol->name;
  Symbol& declared = is_top ? *universe_.top->symbol : make_symbol(node, Symbol::Kind::class_, *entry.home);
  entry.definition->symbol = &declared;
  declared.definition = entry.definition;
  entry.scope = &module_.scope(entry.scope);
  declared.details->parameters = enter_type_parameters(node[0], *entry.scope, declared);
  declared.details->members = &module_.scope(entry.scope, &declared);
  if (!is_top) universe_.close(declared);
  if (is_in_library_) mark_by_annotations(node[4], declared);
  if (!node.is(Symbol::object)) return declare(*entry.home, declared);
  Symbol& value = make_symbol(node, Symbol::Kind::value, *entry.home);
  value.type = declared.type;
  declare(*entry.home, value);
}

void Lowerer::mark_by_annotations(const Node& annotations, Symbol& declared) {
  for (const auto& [name, flag] :
       {std::pair{"marker", Symbol::marker}, {"vague", Symbol::vague}, {"sequence", Symbol::sequence}}) {
    if (annotation(annotations, name) != nullptr) declared.flags |= flag;
  }
  if (annotation(annotations, "extension") != nullptr) module_.extensions.push_back(&declared);
}

Symbols Lowerer::enter_type_parameters(const Node& list, Scope& scope, Symbol& owner) {
  Symbols parameters;
  for (const Node* node : list.parts) {
    Symbol& parameter =
        *parameters.emplace_back(universe_.symbol(Symbol::Kind::type_parameter, node->text, node->name_span));
    parameter.owner = &owner;
    if (node->is(Node::covariant)) parameter.variance = local::Variance::covariant;
    if (node->is(Node::contravariant)) parameter.variance = local::Variance::contravariant;
    if (node->flags != 0 && owner.details == nullptr)
      report(codes::syntax_error, node->span, "only the type parameters of a class have a variance");
    declare(scope, parameter);
  }
  return parameters;
}

void Lowerer::enter_members(Entry& entry) {
  const Node& node = *entry.node;
  Scope& members = *entry.definition->symbol->details->members;
  for (const Node* list : node[1].parts) {
    for (const Node* parameter : list->parts) {
      Symbol& field = *(symbol_of_[parameter] = &make_symbol(*parameter, Symbol::Kind::value, members));
      field.flags &= ~(Symbol::repeated | Symbol::has_default);
      if (!parameter->is(Node::field) && !(node.is(Symbol::case_) && list == node[1].parts[0]))
        field.flags |= Symbol::private_ | Symbol::object_private;
      declare(members, field);
    }
  }
  if (node.parts[3] != nullptr) entry.members = enter(node[3].parts, members, members);
  if (!is_in_library_) return;
  include_templates(node[4], entry, *entry.scope);
  if (const Node* conversion = annotation(node[4], "converts")) {
    const Node& target = (*conversion)[1];
    entry.definition->symbol->details->converts_to =
        applied(target[0], types(std::span(target.parts).subspan(1), *entry.scope), {}, *entry.scope);
  }
}

/// `@include(T, a, b)` adds the members of the template `T`, with `a` and `b` for its type parameters.
void Lowerer::include_templates(const Node& annotations, Entry& entry, const Scope& scope) {
  for (const Node* include : annotations.parts) {
    if ((*include)[0].text != "include") continue;
    const Node& source = *templates_.at((*include)[1].text);
    Scope& binding = module_.scope(&scope);
    for (std::size_t index = 0; index < source[0].parts.size(); ++index) {
      const Node& argument = (*include)[index + 2];
      Symbol* meant = argument.kind == Kind::name ? resolve(argument, Space::types, scope)
                                                  : universe_.symbol(Symbol::Kind::type_parameter, "");
      if (argument.kind != Kind::name)
        meant->type = applied(argument[0], types(std::span(argument.parts).subspan(1), scope), {}, scope);
      module_.declare(binding, source[0][index].text, *meant);
    }
    include_templates(source[4], entry, binding);
    for (Entry& member : enter(source[3].parts, *entry.definition->symbol->details->members, binding))
      entry.members.push_back(std::move(member));
  }
}

/// Ties a class to the object of its name. A case class gets one if there is none.
void Lowerer::enter_companion(Symbol& declared, Scope& home) {
  Symbol* value = module_.find(home, declared.name, Space::values);
  if (value == nullptr && declared.is(Symbol::case_)) {
    const std::uint32_t flags =
        Symbol::object | Symbol::final_ | Symbol::synthetic | (declared.flags & Symbol::private_);
    Symbol& object = *universe_.symbol(Symbol::Kind::class_, declared.name, declared.span, flags);
    object.details->members = &module_.scope(&home, &object);
    universe_.close(object);
    value = universe_.symbol(Symbol::Kind::value, declared.name, declared.span, flags);
    value->type = object.type;
    value->owner = object.owner = declared.owner;
    declare(home, *value);
  }
  if (value == nullptr || !value->is(Symbol::object)) return;
  declared.details->companion = value->type->symbol;
  value->type->symbol->details->companion = &declared;
}

}  // namespace cairn::scala
