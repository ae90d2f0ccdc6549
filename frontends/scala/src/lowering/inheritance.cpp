#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "lowering/lowerer.hpp"

namespace cairn::scala {

void Lowerer::resolve_parents(Entries& entries) {
  for (Entry& entry : entries) {
    if (entry.node->kind == Kind::import) add_import(entry);
    if (entry.node->kind != Kind::class_definition) continue;
    Symbol& declared = *entry.definition->symbol;
    Types& parents = declared.details->parents;
    for (const Node* inherit : (*entry.node)[2].parts) add_parent(*inherit, entry);
    if (parents.empty() && declared.type != universe_.top) parents.push_back(universe_.reference->type);
    if (declared.is(Symbol::case_))
      parents.insert(parents.end(), {library_type("Product"), library_type("Serializable")});
    resolve_parents(entry.members);
  }
}

void Lowerer::add_parent(const Node& written, Entry& entry) {
  const Symbol& declared = *entry.definition->symbol;
  const Node& head = written[0];
  if (head.kind == Kind::name && written.parts.size() > 1) {
    const Symbol* named = module_.lookup(entry.scope, head.text, Space::types, head.span.begin).symbol;
    if (named != nullptr && named->details != nullptr && !named->details->parameters.empty())
      return refuse(head.span, "parents whose type arguments are left out");
  }
  const TypeRef parent = type(head, *entry.scope);
  const Symbol* inherited = local::class_of(parent);
  Types& parents = declared.details->parents;
  const auto reject = [&](std::string_view reason) {
    stop(codes::invalid_declaration, head.span, fmt::format("`{}` {}", sources_.text(head.span), reason));
  };
  if (local::is(parent, local::Type::Kind::error)) {
    module_.is_whole = false;
    return;
  }
  if (is_in_library_) return parents.push_back(parent);
  if (inherited == nullptr || inherited->is(Symbol::object)) {
    reject("is no class or trait, so it cannot be extended");
  } else if (inherited->is(Symbol::final_)) {
    reject("is final, so it cannot be extended");
  } else if (!parents.empty() && !inherited->is(Symbol::trait)) {
    reject("is a class, and only a trait can be mixed in");
  } else if (std::ranges::count(parents, inherited, local::class_of) > 0) {
    reject("is inherited twice");
  } else if (written.parts.size() > 1 && (inherited->is(Symbol::trait) || declared.is(Symbol::trait))) {
    reject("can have no arguments here: a trait neither takes nor passes any");
  } else {
    parents.push_back(parent);
  }
}

void Lowerer::link_all(const Entries& entries) {
  for (const Entry& entry : entries) {
    if (entry.node->kind != Kind::class_definition) continue;
    try {
      link(*entry.definition->symbol, 0);
    } catch (LimitError& error) {
      error.span = entry.node->name_span;
      throw;
    }
    link_all(entry.members);
  }
}

void Lowerer::link(Symbol& declared, std::size_t depth) {
  local::Class& details = *declared.details;
  if (!details.bases.empty()) return;
  if (depth > limits::superclasses)
    throw LimitError(fmt::format("this class has more than {} ancestors", limits::superclasses));
  is_being_linked_[&declared] = true;
  std::erase_if(details.parents, [&](TypeRef parent) {
    Symbol& inherited = *local::class_of(parent);
    if (!is_being_linked_[&inherited]) return link(inherited, depth + 1), false;
    return stop(codes::cyclic_declaration, declared.span, fmt::format("`{}` extends itself", declared.name)),
           true;
  });
  universe_.link(declared);
  is_being_linked_[&declared] = false;
  const Symbol* superclass = details.parents.empty() ? nullptr : local::class_of(details.parents[0]);
  for (const TypeRef base : std::span(details.bases).subspan(1)) {
    const Symbol& ancestor = *base->symbol;
    if (declared.is(Symbol::case_) && ancestor.is(Symbol::case_))
      report(codes::invalid_declaration, declared.span,
             fmt::format("`{}` and its ancestor `{}` cannot both be case classes", declared.name,
                         ancestor.name));
    if (!ancestor.is(Symbol::trait) && ancestor.span.file && local::base_of(*superclass, ancestor) == nullptr)
      report(codes::invalid_declaration, declared.span,
             fmt::format("`{}` mixes in a trait that is only for subclasses of `{}`", declared.name,
                         ancestor.name));
  }
}

}  // namespace cairn::scala
