#pragma once

#include "cairn/solvers/local.hpp"
#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {

inline bool is_failed_search(const Fault& fault) {
  return fault.term != nullptr && fault.found == nullptr && fault.required != nullptr &&
         fault.unannotated == nullptr;
}
/// The type that the fault asks for, which is the innermost one that a failed search lacked.
inline TypeRef demand_of(const Fault& fault) {
  return fault.lacking != nullptr ? fault.lacking : fault.required;
}
/// The parts of that, and of the type found, which are worth tracing.
std::vector<Focus> parts_in_conflict(const Fault& fault, Algebra& algebra);

/// Mismatch analysis: adds notes on where the conflicting parts of the fault's two types come from, and
/// returns those types as a handler sees them. The fault's derivation must have been recorded.
std::pair<Incident::Part, Incident::Part> add_origins(Diagnostic& diagnostic, const Fault& fault,
                                                      Universe& universe, const Sources& sources,
                                                      const Notation& notation);

}  // namespace cairn::local
