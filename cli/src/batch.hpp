#pragma once

#include <chrono>
#include <cstddef>
#include <functional>

#include "commands.hpp"

namespace cairn::cli {

/// A line on the terminal that counts the files of a long run.
class Progress {
 public:
  Progress(std::size_t total, const Console& console) : total_(total), console_(console) {}

  /// The line goes with the last file.
  void count_file();
  void hide();

 private:
  using Clock = std::chrono::steady_clock;

  std::size_t total_;
  const Console& console_;
  std::size_t done_ = 0;
  Clock::time_point due_ = Clock::now() + console_.patience;
  bool is_shown_ = false;
};

/// Calls `work` with each number below `count`, on up to `jobs` threads. It must not throw.
void run_in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace cairn::cli
