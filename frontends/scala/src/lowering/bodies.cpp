#include <fmt/core.h>

#include <algorithm>

#include "lowering/lowerer.hpp"

namespace cairn::scala {

Terms Lowerer::bodies(Entries& entries) {
  Terms all;
  for (Entry& entry : entries) {
    const Node& node = *entry.node;
    if (node.kind == Kind::import) continue;
    if (entry.definition == nullptr) {
      all.push_back(expression(node, *entry.scope));
      continue;
    }
    Definition& definition = *entry.definition;
    if (node.kind == Kind::class_definition) {
      finish_class(entry);
    } else if (node.parts.back() != nullptr) {
      definition.body = expression(*node.parts.back(), *entry.scope);
    }
    if (node.kind == Kind::method) inherit_defaults(*definition.symbol);
    if (node.kind == Kind::method) add_defaults(node[1], definition.lists, *entry.scope, definition);
    if (definition.symbol == nullptr) definition.pattern = pattern(node[0], *entry.scope, nullptr);
    Term& whole = term(Term::Kind::definition, node, *entry.home);
    whole.definition = &definition;
    all.push_back(&whole);
  }
  return all;
}

void Lowerer::inherit_defaults(const Symbol& method) {
  for (const TypeRef base : method.owner != nullptr ? method.owner->details->bases : Types()) {
    const Symbol* inherited =
        base->symbol != method.owner ? module_.member(*base->symbol, method.name) : nullptr;
    if (inherited == nullptr || inherited->definition == nullptr) continue;
    const std::vector<Symbols>& own = method.definition->lists;
    const std::vector<Symbols>& theirs = inherited->definition->lists;
    for (std::size_t list = 0; list < std::min(own.size(), theirs.size()); ++list) {
      for (std::size_t index = 0; index < std::min(own[list].size(), theirs[list].size()); ++index)
        own[list][index]->flags |= theirs[list][index]->flags & Symbol::has_default;
    }
  }
}

/// A default for a generic parameter may suit only some instances.
void Lowerer::add_defaults(const Node& lists, const std::vector<Symbols>& parameters, const Scope& scope,
                           Definition& definition) {
  for (const Node* list : lists.parts) {
    for (const Node* written : list->parts) {
      if (written->parts[1] == nullptr) continue;
      Term& check = term(Term::Kind::ascription, (*written)[1], scope, {expression((*written)[1], scope)});
      check.flags = Term::synthetic;
      for (const Symbols& symbols : parameters) {
        const auto own = std::ranges::find(symbols, written->name_span, &Symbol::span);
        if (own == symbols.end()) continue;
        check.type = universe_.replace((*own)->type, local::Type::parameters, [&](const Symbol& generic) {
          return generic.owner == definition.symbol ? universe_.error : nullptr;
        });
      }
      definition.statements.push_back(&check);
    }
  }
}

void Lowerer::finish_class(Entry& entry) {
  const Node& node = *entry.node;
  Definition& definition = *entry.definition;
  add_defaults(node[1], definition.lists, *entry.constructor, definition);
  const Types& parents = definition.symbol->details->parents;
  if (module_.is_whole && !node[2].parts.empty() && !node.is(Symbol::trait)) {
    const local::Type& parent = *local::bare(parents[0]);
    if (!parent.symbol->is(Symbol::trait))
      definition.statements.push_back(
          construct(node[2][0], *parent.symbol, parent.parts, Term::of_parent, *entry.constructor));
  }
  std::ranges::copy(bodies(entry.members), std::back_inserter(definition.statements));
}

const Term* Lowerer::construct(const Node& inherit, Symbol& made, Types arguments, std::uint8_t flags,
                               const Scope& scope) {
  Term* whole =
      &term(Term::Kind::create,
            arguments.empty() || inherit[0].kind != Kind::applied_type ? inherit[0] : inherit[0][0], scope);
  whole->symbols = {&made};
  whole->flags = flags;
  if (!arguments.empty()) {
    whole = &term(Term::Kind::instantiate, inherit[0], scope, {whole});
    whole->types = std::move(arguments);
  }
  for (std::size_t list = 1; list < std::max<std::size_t>(2, inherit.parts.size()); ++list) {
    Terms parts = list < inherit.parts.size() ? expressions(inherit[list].parts, scope) : Terms();
    parts.insert(parts.begin(), whole);
    whole = &term(Term::Kind::apply, list < inherit.parts.size() ? inherit[list] : inherit, scope,
                  std::move(parts));
  }
  return whole;
}

const Term* Lowerer::block(const Node& node, const Scope& outer) {
  Scope& scope = module_.scope(&outer);
  Entries entries = enter(node.parts, scope, scope);
  complete(entries);
  Terms parts = bodies(entries);
  if (node.parts.empty()) return implied_unit(node, "an empty block gives `Unit`", scope);
  if (node.parts.back()->kind >= Kind::value)
    parts.push_back(
        implied_unit(*node.parts.back(), "a block that ends with a definition gives `Unit`", scope));
  return &term(Term::Kind::block, node, scope, std::move(parts));
}

const Term* Lowerer::create(const Node& node, const Scope& outer) {
  const Node& written = node[0];
  if (written.parts[3] == nullptr && written[2].parts.size() == 1) {
    const Node& inherit = written[2][0];
    const bool is_path = inherit[0].kind == Kind::name || inherit[0].kind == Kind::select;
    const Symbol* named = is_path ? resolve(inherit[0], Space::types, outer) : nullptr;
    const TypeRef whole = !is_path           ? type(inherit[0], outer)
                          : named != nullptr ? named->type
                                             : universe_.error;
    Symbol* owner = local::class_of(whole);
    if (owner == nullptr && !local::is(whole, local::Type::Kind::error))
      report(codes::invalid_declaration, inherit[0].span, "only a class can follow `new`");
    if (owner == nullptr) return &term(Term::Kind::faulty, node, outer);
    Term whole_call = *construct(inherit, *owner, is_path ? Types() : local::bare(whole)->parts, 0, outer);
    whole_call.span = node.span;
    return &module_.term(std::move(whole_call));
  }
  Scope& scope = module_.scope(&outer);
  Entries entries = enter({&written}, scope, scope);
  Symbol& anonymous = *entries[0].definition->symbol;
  anonymous.flags |= Symbol::synthetic;
  anonymous.span = written[2].parts.empty() ? node.span : written[2].span;
  complete(entries);
  const Types& parents = anonymous.details->parents;
  anonymous.name =
      universe_.keep(fmt::format("{}{{…}}", parents.empty() ? "" : local::class_of(parents[0])->name));
  const auto is_new = [&](const Symbol* member) {
    return !member->is(Symbol::private_) && std::ranges::none_of(parents, [&](TypeRef parent) {
      return module_.member(*local::class_of(parent), member->name) != nullptr;
    });
  };
  // Unless it adds members, the object has the type of its parents.
  Term& value = term(Term::Kind::self, node, scope);
  value.type = std::ranges::any_of(anonymous.details->members->values, is_new) || parents.empty()
                   ? anonymous.type
               : parents.size() == 1 ? parents[0]
                                     : universe_.make({.kind = local::Type::Kind::both, .parts = parents});
  return &term(Term::Kind::block, node, scope, {bodies(entries)[0], &value});
}

}  // namespace cairn::scala
