#pragma once

#include <cstddef>
#include <string>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/ids.hpp"

namespace cairn {

/// The MisuseError for a spread constraint without exactly one receiver.
class ReceiverError : public MisuseError {
 public:
  ReceiverError(ConstraintId spread, std::size_t count)
      : MisuseError("the collector spread constraint #" + std::to_string(spread.index) + " to " +
                    std::to_string(count) + " receivers; it needs exactly one"),
        constraint(spread),
        receivers(count) {}

  ConstraintId constraint;
  std::size_t receivers;
};

}  // namespace cairn
