#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn {

/// An equation on an error path, which the solver could give up.
struct Suspect {
  /// Its place among the equations, in the order in which the solver met them.
  std::uint32_t number = 0;
  ConstraintId constraint;
  /// What to add to the message if this one is blamed.
  std::vector<std::string> hints;
};

/// The numbers, ascending, of some equations that cannot all hold.
using ErrorPath = std::vector<std::uint32_t>;

struct Evidence {
  const Problem& problem;
  /// As many as the search budget allowed, never none. The one that is completed first is among them.
  std::vector<ErrorPath> paths;
};

/// Helps to choose the equation to blame. A heuristic keeps no state between calls.
class Heuristic {
 public:
  virtual ~Heuristic() = default;
  virtual std::string_view name() const = 0;
  /// Removes the less likely of `suspects`, keeping their order and at least one.
  virtual void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const = 0;
};

}  // namespace cairn
