#pragma once

#include <unordered_map>
#include <vector>

#include "cairn/framework/dependency_groups.hpp"
#include "declarations/declarations.hpp"

namespace cairn::haskell {

/// Calls `visit(positions, is_cyclic)` for each group of `declarations` that depend on each other, after the
/// groups it depends on. `named_by(declaration)` gives the entities that one depends on.
template <typename Declaration, typename NamedBy, typename Visit>
void in_dependency_order(Module& module, ast::List<Declaration> declarations, const NamedBy& named_by,
                         const Visit& visit) {
  std::unordered_map<EntityId, std::uint32_t> positions;
  for (std::uint32_t i = 0; i < declarations.size(); ++i) {
    if (const EntityId entity = declared_at(module, declarations[i].name, false)) positions[entity] = i;
  }
  std::vector<Dependency> dependencies;
  std::vector<bool> names_itself(declarations.size());
  for (std::uint32_t i = 0; i < declarations.size(); ++i) {
    for (const EntityId entity : named_by(declarations[i])) {
      const auto other = positions.find(entity);
      if (other == positions.end()) continue;
      dependencies.emplace_back(i, other->second);
      if (other->second == i) names_itself[i] = true;
    }
  }
  const Groups groups = dependency_groups(declarations.size(), dependencies);
  for (std::size_t group = 0; group < groups.size(); ++group)
    visit(groups[group], groups[group].size() > 1 || names_itself[groups[group][0]]);
}

}  // namespace cairn::haskell
