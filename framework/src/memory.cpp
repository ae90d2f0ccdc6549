#include "cairn/framework/detail/memory.hpp"

#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace cairn::detail {

void prefer_large_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t large_page = std::size_t{2} << 20U;
  if (std::align(large_page, large_page, memory, bytes) != nullptr) {
    static_cast<void>(madvise(memory, bytes - bytes % large_page, MADV_HUGEPAGE));
  }
#endif
}

void* reallocate(void* memory, std::size_t bytes) {
  void* moved = std::realloc(memory, bytes);
  if (moved == nullptr) throw std::bad_alloc();
  prefer_large_pages(moved, bytes);
  return moved;
}

}  // namespace cairn::detail
