#include "process.hpp"

#include <pthread.h>
#include <sys/resource.h>

#include <cstdint>
#include <cstdlib>
#include <future>

#include "cairn/framework/detail/memory.hpp"

#if defined(__GLIBC__)
#include <malloc.h>
#include <unistd.h>
#endif

namespace cairn::cli {

void tune_heap() {
#if defined(__GLIBC__)
  constexpr int mebibyte = 1 << 20;
  constexpr std::size_t large_page = std::size_t{2} * mebibyte;
  mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
  mallopt(M_TRIM_THRESHOLD, 1024 * mebibyte);
  // One request grows the heap by address space alone, and the part of it before the first large page stays
  // unused.
  const auto start = reinterpret_cast<std::uintptr_t>(sbrk(0));
  mallopt(M_TOP_PAD, 256 * mebibyte);
  [[maybe_unused]] static void* volatile const gap = std::malloc(2 * large_page - start % large_page);
  mallopt(M_TOP_PAD, 4 * mebibyte);
  const std::size_t grown = reinterpret_cast<std::uintptr_t>(sbrk(0)) - start;
  if (gap != nullptr && grown > 2 * large_page)
    detail::prefer_large_pages(static_cast<char*>(sbrk(0)) - grown, grown);
#endif
}

void run_with_enough_stack(const std::function<void()>& work) {
  constexpr std::size_t usual = std::size_t{8} << 20U;
  rlimit stack{};
  const bool has_enough = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur >= usual;
#if defined(__GLIBC__)
  // A thread would get the main one's limit, or a quarter of the usual where there is none.
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 2 * usual);
  pthread_setattr_default_np(&attributes);
  pthread_attr_destroy(&attributes);
#endif
  has_enough ? work() : std::async(std::launch::async, work).get();
}

}  // namespace cairn::cli
