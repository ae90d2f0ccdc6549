#pragma once

#include <span>
#include <string>
#include <vector>

#include "modules/module.hpp"

namespace cairn::haskell {

enum class Expected : std::uint8_t { value, field, type, type_class, type_or_class };

/// The one entity that `name` refers to at the top level, or "none".
EntityId find(Module& module, const ast::Name& name, Expected expected);
/// The same, and reports why if there is none. `locals` are other names that may have been meant.
EntityId look_up(Module& module, const ast::Name& name, Expected expected,
                 std::span<const NameId> locals = {});

struct Meaning {
  Condition when;
  EntityId entity;
};
/// For a module that varies: what `name` refers to in the configurations `needed`. Notes a fault in those in
/// which it is unknown or ambiguous.
std::vector<Meaning> look_up_variants(Module& module, const ast::Name& name, Expected expected,
                                      Condition needed);
/// Where `available` has the entity, under any qualifier.
Condition availability(Build& build, const Namespace& available, EntityId entity);

/// The name as written, with its qualifier.
std::string spelling(const Build& build, const ast::Name& name);
/// The module that a user would say the entity comes from.
std::string_view home_of(Build& build, EntityId entity);
/// Adds "did you mean …?" if there are any names.
void suggest(Diagnostic& diagnostic, const std::vector<std::string>& names);
/// Reports the second of two definitions of one name. `what` completes "`name` is … twice".
void report_duplicate(Module& module, const ast::Name& second, Span first, std::string_view what = "defined");
/// Reports that `name` is none of the members of `parent` that are in `available`.
void report_unknown_member(Module& module, const ast::Name& name, EntityId parent,
                           const Namespace& available);

}  // namespace cairn::haskell
