#pragma once

#include <string>

#include "syntax/literals.hpp"

namespace cairn::haskell::syntax {

/// A literate file with spaces in place of its prose and Bird tracks, so that code keeps its offsets and
/// columns. Fails where GHC's `unlit` does.
std::string blank_prose(const Input& input);

}  // namespace cairn::haskell::syntax
