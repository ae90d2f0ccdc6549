#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {

TypeRef Algebra::step_into(TypeRef type, const Selector& selector) {
  while (is(type, Type::Kind::polymorphic)) type = universe_.derived(bare(type)->parts[0], {type});
  if (selector.owner != nullptr) {
    const TypeRef instance = base_type(type, *selector.owner);
    return instance != nullptr ? part(instance, selector.index) : nullptr;
  }
  const Type& whole = *bare(type);
  for (std::size_t index = 0; whole.kind != Type::Kind::both && index < whole.parts.size(); ++index) {
    if (selector_of(whole, index) == selector) return part(type, index);
  }
  return nullptr;
}

Selection Algebra::select(TypeRef type, std::span<const Selector> focus) {
  for (; !focus.empty(); focus = focus.subspan(1)) {
    const TypeRef inner = step_into(type, focus.front());
    if (inner == nullptr) break;
    type = inner;
  }
  return {type, focus.size()};
}

Focus Algebra::normalise(TypeRef type, Focus focus) {
  const Selection reached = select(type, focus);
  const bool is_variable = bare(reached.type)->symbol != nullptr && class_of(reached.type) == nullptr;
  if (!is_variable) focus.resize(focus.size() - reached.rest);
  return focus;
}

TypeRef Algebra::update(TypeRef type, std::span<const Selector> focus, TypeRef replacement) {
  if (focus.empty()) return replacement;
  const Universe::Work work(universe_);
  const Focus own = own_focus(type, {focus.front()});
  if (own.empty() || is(type, Type::Kind::polymorphic)) {
    const Symbol* base = focus.front().owner;
    const TypeRef instance = base != nullptr ? base_type(type, *base) : nullptr;
    return instance != nullptr ? update(instance, focus, replacement) : nullptr;
  }
  Type updated = *bare(type);
  for (std::size_t index = 0; index < updated.parts.size(); ++index) {
    if (selector_of(updated, index) != own.front()) continue;
    updated.parts[index] = update(updated.parts[index], focus.subspan(1), replacement);
    if (updated.parts[index] == nullptr) return nullptr;
  }
  return universe_.make(std::move(updated));
}

}  // namespace cairn::local
