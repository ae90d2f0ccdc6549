#pragma once

#include <deque>

#include "cairn/framework/local_module.hpp"
#include "syntax/tree.hpp"

namespace cairn::scala {

/// Parses a file, and `Name.scala` for each `Name` that it uses and lacks, if there is one beside it or in an
/// included folder. Those others become the module's imports. Throws Failure and LimitError.
std::deque<Tree> load(Sources& sources, FileId file, const CheckOptions& options, local::Module& module);

}  // namespace cairn::scala
