#pragma once

#include <memory>
#include <vector>

#include "cairn/framework/language.hpp"
#include "cairn/framework/provenance.hpp"

namespace cairn {

/// Plociniczak's TypeFocus on the type graph of a problem.
class GraphProvenance : public Provenance {
 public:
  /// The constraints of the trail that ends at `origin`, ascending. With the problem's Generalise, Assume and
  /// Settle constraints, they alone force what it forces.
  virtual std::vector<ConstraintId> constraints_of(StepId origin) = 0;
};

/// Null if the program has no solution. Both arguments must outlive the result.
std::unique_ptr<GraphProvenance> graph_provenance(Program& program, const TypeSyntax& syntax);

}  // namespace cairn
