#pragma once

#include <memory>

#include "cairn/framework/language.hpp"

namespace cairn {

/// Haskell 2010, with the preludes `base` and `teaching`. docs/haskell.md says what it covers.
std::shared_ptr<const Language> haskell_language();

}  // namespace cairn
