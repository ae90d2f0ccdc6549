#pragma once

#include <map>

#include "modules/module.hpp"

// What keeps the branches of a conditional from being checked together.
namespace cairn::haskell {

/// Splits the conditionals that change a module's classes, instances, defaults or kinds.
void review_declarations(Module& module);
/// After a pass: splits the conditionals that its diagnostics may be due to. Returns the user's modules, each
/// with where it is imported.
std::map<const Module*, Condition> review(Build& build, const Module& entry);

}  // namespace cairn::haskell
