#pragma once

#include "modules/module.hpp"

namespace cairn::haskell {

/// Checks the modules that `module` imports, and brings their names into its scope.
void add_imports(Module& module);
/// Works out what `module` exports, once its own names are in scope.
void add_exports(Module& module);

}  // namespace cairn::haskell
