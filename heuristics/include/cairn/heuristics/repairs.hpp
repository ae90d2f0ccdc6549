#pragma once

#include <vector>

#include "cairn/framework/language.hpp"

namespace cairn {

/// Adds verified fixes to `diagnostics`, which start as those of `program`, the checked `file`. Of several
/// errors in a definition that one fix removes, only one stays. The work has a budget, so in a file with very
/// many errors only the first get fixes.
void add_fixes(Program& program, const Language& language, Workspace& workspace, FileId file,
               std::vector<Diagnostic>& diagnostics);

}  // namespace cairn
