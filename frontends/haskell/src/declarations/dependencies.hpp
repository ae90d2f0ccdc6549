#pragma once

#include <vector>

#include "modules/module.hpp"

// Functional dependencies. Each is a constant of its own with the framework's dependency kind, applied to the
// determining and the determined parameters. As a superclass of its class, it never shows in a type.
namespace cairn::haskell {

/// The qualifiers for the dependencies of a class, over its parameters. Those at fault are left out.
std::vector<TypeId> declare_dependencies(Module& module, const ast::ClassDeclaration& declaration);
/// Adds what `instance` says about each dependency of its class, or reports how it breaks one.
void add_dependency_instances(Module& module, const Entity& type_class, const Instance& instance);
/// For each variable of `scheme`, whether it is in the body or determined by what is.
std::vector<bool> decided_variables(Build& build, const Scheme& scheme);

}  // namespace cairn::haskell
