#pragma once

#include <cstddef>
#include <vector>

namespace cairn::detail {

/// Asks the system for large pages. Page faults are a third of the time on a large file without them.
void prefer_large_pages(void* memory, std::size_t bytes);

template <typename Value>
void reserve(std::vector<Value>& values, std::size_t capacity) {
  values.reserve(capacity);
  prefer_large_pages(values.data(), values.capacity() * sizeof(Value));
}

}  // namespace cairn::detail
