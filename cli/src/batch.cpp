#include "batch.hpp"

#include <algorithm>
#include <atomic>
#include <thread>

namespace cairn::cli {

void Progress::count_file() {
  if (++done_ == total_) return hide();
  if (!console_.shows_progress || Clock::now() < due_) return;
  console_.error("\r" + std::to_string(done_) + " of " + std::to_string(total_) + " files checked");
  due_ = Clock::now() + console_.patience / 10;
  is_shown_ = true;
}

void Progress::hide() {
  if (std::exchange(is_shown_, false)) console_.error("\r\x1b[K");
}

void run_in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take_work = [&] {
    for (std::size_t position = next++; position < count; position = next++) work(position);
  };
  std::vector<std::jthread> helpers;
  while (helpers.size() + 1 < std::min<std::size_t>(jobs, count)) helpers.emplace_back(take_work);
  take_work();
}

}  // namespace cairn::cli
