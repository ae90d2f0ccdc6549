#pragma once

#include "cairn/solvers/local.hpp"

namespace cairn::local {

/// Mismatch analysis: adds notes on where the conflicting parts of the fault's two types come from, and
/// returns those types as a handler sees them. The fault's derivation must have been recorded.
std::pair<Incident::Part, Incident::Part> add_origins(Diagnostic& diagnostic, const Fault& fault,
                                                      Universe& universe, const Sources& sources,
                                                      const Notation& notation);

}  // namespace cairn::local
