#pragma once

#include <memory>

#include "cairn/framework/local_module.hpp"

namespace cairn {

/// A subset of Scala 2, for local type inference.
std::shared_ptr<const local::FrontEnd> scala_front_end();

}  // namespace cairn
