#pragma once

#include <cstddef>

#include "cairn/framework/limits.hpp"

namespace cairn {

[[noreturn]] void throw_type_too_deep();
[[noreturn]] void throw_instances_too_deep();

/// Every recursive walk over a type counts its depth with this, which bounds the stack.
inline std::size_t deeper(std::size_t depth) {
  if (depth >= limits::type_depth) throw_type_too_deep();
  return depth + 1;
}

}  // namespace cairn
