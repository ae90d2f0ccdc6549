#pragma once

#include <algorithm>
#include <cstddef>

namespace cairn::repairs {

/// Counts work in steps of about one solved constraint, so that results are the same on every machine.
class Budget {
 public:
  explicit Budget(std::size_t steps) : end_(steps), share_end_(steps) {}

  void spend(std::size_t steps) { spent_ += steps; }
  /// From now on the work may take this many steps, if so many remain.
  void allow(std::size_t steps) { share_end_ = std::min(end_, spent_ + steps); }
  bool is_spent() const { return spent_ >= share_end_; }

 private:
  std::size_t spent_ = 0;
  std::size_t end_;
  std::size_t share_end_;
};

}  // namespace cairn::repairs
