#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace cairn {

/// `first` depends on `second`.
using Dependency = std::pair<std::uint32_t, std::uint32_t>;

/// A partition of the numbers below some count. Each group is in ascending order.
class Groups {
 public:
  /// `group_of[n]` is the group of n; group numbers have no gaps.
  explicit Groups(std::span<const std::uint32_t> group_of);

  std::size_t size() const { return starts_.size() - 1; }
  std::span<const std::uint32_t> operator[](std::size_t group) const {
    return std::span(members_).subspan(starts_[group], starts_[group + 1] - starts_[group]);
  }

 private:
  std::vector<std::uint32_t> members_;
  std::vector<std::uint32_t> starts_;
};

/// The strongly connected components of `count` things, each after those it depends on, and otherwise
/// as close to ascending order as that allows.
Groups dependency_groups(std::size_t count, std::span<const Dependency> dependencies);

}  // namespace cairn
