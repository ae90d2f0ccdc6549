#include "cairn/framework/local_module.hpp"

namespace cairn::local {
namespace {

std::uint64_t filter_bit(std::string_view name) {
  return std::uint64_t{1} << (std::hash<std::string_view>()(name) % 64);
}

}  // namespace

std::size_t Module::Hash::operator()(const Key& key) const {
  return std::hash<std::string_view>()(key.name) + std::hash<const Scope*>()(key.scope) * 31 +
         static_cast<std::size_t>(key.space);
}

Scope& Module::scope(const Scope* outer, Symbol* owner) { return scopes_.emplace_back(Scope{outer, owner}); }

Symbol* Module::declare(Scope& scope, std::string_view name, Symbol& symbol) {
  const Space space = symbol.kind == Symbol::Kind::value ? Space::values : Space::types;
  const auto [entry, is_new] = table_.try_emplace({&scope, name, space}, &symbol);
  if (!is_new) return entry->second;
  scope.filter |= filter_bit(name);
  if (space == Space::values) scope.values.push_back(&symbol);
  if (space == Space::values && symbol.is(Symbol::implicit)) scope.implicits.push_back(&symbol);
  return nullptr;
}

Symbol* Module::find(const Scope& scope, std::string_view name, Space space) const {
  if ((scope.filter & filter_bit(name)) == 0) return nullptr;
  const auto found = table_.find({&scope, name, space});
  return found != table_.end() ? found->second : nullptr;
}

Symbol* Module::member(const Symbol& owner, std::string_view name, Space space) const {
  const auto own = [&](const Symbol& of) {
    return of.details->members != nullptr ? find(*of.details->members, name, space) : nullptr;
  };
  if (Symbol* found = own(owner)) return found;
  for (const TypeRef base : owner.details->bases) {
    Symbol* found = base->symbol != &owner ? own(*base->symbol) : nullptr;
    if (found != nullptr && !found->is(Symbol::private_)) return found;
  }
  return nullptr;
}

Found Module::lookup(const Scope* scope, std::string_view name, Space space, std::uint32_t at) const {
  for (; scope != nullptr; scope = scope->outer) {
    const bool is_class = scope->owner != nullptr && scope->owner->details != nullptr;
    if (Symbol* found = is_class ? member(*scope->owner, name, space) : find(*scope, name, space))
      return {found, is_class ? scope->owner->type : nullptr};
    for (auto import = scope->imports.rbegin(); import != scope->imports.rend(); ++import) {
      const TypeRef source = import->source->type;
      if (import->from > at || (!import->as.empty() && import->as != name)) continue;
      const Symbol* owner = source != nullptr ? class_of(source) : nullptr;
      if (Symbol* found =
              owner != nullptr ? member(*owner, import->as.empty() ? name : import->name, space) : nullptr)
        return {found, source};
    }
  }
  return {};
}

}  // namespace cairn::local
