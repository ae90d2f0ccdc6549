#include <algorithm>
#include <set>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

/// The class that the first argument of an instance must have, or null if several could do.
const Symbol* fixed_head(TypeRef instance) {
  const Type& type = *bare(instance);
  return !type.parts.empty() && variance_of_part(type, 0) == Variance::invariant ? class_of(type.parts[0])
                                                                                 : nullptr;
}

void drop_repeats(std::vector<Found>& found) {
  std::set<const Symbol*> seen;
  std::erase_if(found, [&](const Found& one) { return !seen.insert(one.symbol).second; });
}

}  // namespace

/// The index keeps a search short where a scope has an implicit value for each of many classes. Under a class
/// itself, it has all of that class; under no class, those whose class is not known.
void Checker::add_implicits(const Scope& scope, TypeRef receiver, TypeRef sought, std::vector<Found>& found) {
  if (scope.implicits.empty()) return;
  const Symbol* const any = nameless_;
  if (const auto [unknown, is_new] = implicit_index_.try_emplace({&scope, nullptr, nullptr}); is_new) {
    for (Symbol* value : scope.implicits) {
      const TypeRef result = value->type != nullptr ? implied_result(value->type) : universe_.hole;
      const Symbol* owner = class_of(result);
      if (owner == nullptr || owner == universe_.bottom->symbol) unknown->second.push_back(value);
      for (const TypeRef base : owner != nullptr ? owner->details->bases : Types()) {
        implicit_index_[{&scope, base->symbol, any}].push_back(value);
        implicit_index_[{&scope, base->symbol, fixed_head(algebra_.base_type(result, *base->symbol))}]
            .push_back(value);
      }
    }
  }
  const auto add = [&](const Symbols& values) {
    for (Symbol* value : values) found.push_back({value, receiver});
  };
  const auto add_entry = [&](const Symbol* owner, const Symbol* head) {
    if (const auto entry = implicit_index_.find({&scope, owner, head}); entry != implicit_index_.end())
      add(entry->second);
  };
  const Symbol* owner = class_of(sought);
  if (owner == nullptr) return add(scope.implicits);
  const Symbol* head = is_thorough_ ? nullptr : fixed_head(sought);
  add_entry(owner, head != nullptr ? head : any);
  if (head != nullptr) add_entry(owner, nullptr);
  add_entry(nullptr, nullptr);
}

void Checker::add_members(TypeRef receiver, TypeRef sought, std::vector<Found>& found) {
  const Symbol* owner = receiver != nullptr ? class_of(receiver) : nullptr;
  if (owner == nullptr) return;
  const auto earlier = static_cast<std::ptrdiff_t>(found.size());
  for (const TypeRef base : owner->details->bases) {
    if (const Scope* members = base->symbol->details->members)
      add_implicits(*members, receiver, sought, found);
  }
  const auto is_overridden = [&](const Found& one) {
    return module_.member(*owner, one.symbol->name) != one.symbol;
  };
  found.erase(std::remove_if(found.begin() + earlier, found.end(), is_overridden), found.end());
}

std::vector<Found> Checker::lexical_implicits(TypeRef sought, const Term& at) {
  std::vector<Found> found;
  for (const Scope* scope = at.scope; scope != nullptr; scope = scope->outer) {
    if (scope->owner != nullptr && scope->owner->details != nullptr) {
      add_members(scope->owner->type, sought, found);
    } else {
      add_implicits(*scope, nullptr, sought, found);
    }
    for (const Import& import : scope->imports) {
      std::vector<Found> members;
      if (import.from <= at.span.begin) add_members(import.source->type, sought, members);
      std::ranges::copy_if(members, std::back_inserter(found), [&](const Found& one) {
        return (import.name.empty() || import.name == one.symbol->name) &&
               is_accessible(*one.symbol, at.scope);
      });
    }
  }
  drop_repeats(found);
  return found;
}

/// Those of the companions of the classes in the type and of their ancestors, and of the objects around
/// these.
std::vector<Found> Checker::companion_implicits(TypeRef sought, const Term& at) {
  std::vector<Found> found;
  std::set<const Type*> seen;
  for (Types rest{sought}; !rest.empty();) {
    const Universe::Work work(universe_);
    const Type& type = *bare(algebra_.promoted(rest.back()));
    rest.pop_back();
    if (!seen.insert(&type).second) continue;
    rest.insert(rest.end(), type.parts.rbegin(), type.parts.rend());
    const Symbol* owner = class_of(&type);
    if (owner == nullptr) continue;
    rest.insert(rest.end(), owner->details->parents.rbegin(), owner->details->parents.rend());
    const Symbol* companion = owner->is(Symbol::object) ? owner : owner->details->companion;
    if (companion != nullptr) add_members(companion->type, sought, found);
    if (owner->owner != nullptr) add_members(owner->owner->type, sought, found);
  }
  std::erase_if(found, [&](const Found& one) { return !is_accessible(*one.symbol, at.scope); });
  drop_repeats(found);
  return found;
}

}  // namespace cairn::local
