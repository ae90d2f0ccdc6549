#pragma once

#include <functional>

// Settings of the whole process, for the program's own `main`.
namespace cairn::cli {

/// Tunes the allocator for a short life: it keeps what is freed, and asks for large pages. Page faults are
/// otherwise half the time of a check. It does nothing where the C library has no such settings.
void tune_heap();
/// Runs `work`, and every thread started later, on a stack that holds the deepest nesting that the limits
/// allow.
void run_with_enough_stack(const std::function<void()>& work);

}  // namespace cairn::cli
