#pragma once

#include <vector>

#include "cairn/solvers/local.hpp"

namespace cairn::local {

/// Annotations and explicit arguments that may mend a fault of a recorded derivation, smallest first. They
/// are not verified.
std::vector<Fix> propose_fixes(const Fault& fault, const Derivation& derivation, Universe& universe,
                               const FrontEnd& front_end, const Sources& sources, const Notation& notation);

}  // namespace cairn::local
