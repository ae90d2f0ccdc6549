#include <set>

#include "modules/module.hpp"

namespace cairn::haskell {
namespace {

/// `module` and all that it imports, directly or not.
std::set<const Module*> dependencies_of(const Module& module) {
  std::set<const Module*> found;
  for (std::vector<const Module*> rest{&module}; !rest.empty();) {
    const Module* next = rest.back();
    rest.pop_back();
    if (found.insert(next).second) rest.insert(rest.end(), next->imported.begin(), next->imported.end());
  }
  return found;
}

}  // namespace

void Build::hide_unimported_instances(const Module& module) {
  if (module.origin == Module::Origin::library || &module == entry_) return;
  const std::set<const Module*> dependencies = dependencies_of(module);
  for (const Module& other : modules_) {
    if (dependencies.contains(&other)) continue;
    for (const InstanceId instance : other.instances) {
      TypeId& head = workspace.classes[instance].head;
      hidden_instances_.emplace_back(instance, head);
      // No constraint is about a kind, so this head matches none.
      head = types().apply(builtins.star, std::vector(types().spine(head).arguments.size(), builtins.star));
    }
  }
}

void Build::restore_hidden_instances() {
  for (const auto& [instance, head] : hidden_instances_) workspace.classes[instance].head = head;
  hidden_instances_.clear();
}

}  // namespace cairn::haskell
