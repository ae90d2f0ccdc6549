#pragma once

#include <cstdint>
#include <memory>
#include <unordered_set>
#include <vector>

#include "cairn/framework/ids.hpp"

namespace cairn::detail {

/// A map from types to types that empties in constant time, so that a walk visits a shared node once.
class TypeMemo {
 public:
  void clear() {
    ++epoch_;
    count_ = 0;
  }
  TypeId find(TypeId type) const {
    const Entry& entry = entries_[position(type)];
    return entry.epoch == epoch_ ? entry.value : TypeId();
  }
  TypeId remember(TypeId type, TypeId value) {
    if (2 * ++count_ > mask_) grow();
    entries_[position(type)] = {epoch_, type, value};
    return value;
  }

 private:
  struct Entry {
    std::uint64_t epoch = 0;
    TypeId key;
    TypeId value;
  };
  /// Where the type is, or would be put.
  std::size_t position(TypeId type) const {
    std::size_t next = (type.index * std::uint64_t{0x9E3779B97F4A7C15} >> 32U) & mask_;
    while (entries_[next].epoch == epoch_ && entries_[next].key != type) next = (next + 1) & mask_;
    return next;
  }
  void grow();

  std::size_t mask_ = 255;
  std::vector<Entry> entries_ = std::vector<Entry>(mask_ + 1);
  std::uint64_t epoch_ = 1;
  std::size_t count_ = 0;
};

/// Keeps a walk over two types linear. It starts to remember only when the walk proves long, so
/// ordinary types pay no hashing.
class SeenPairs {
 public:
  bool seen_before(TypeId a, TypeId b) {
    if (++asked_ < 256) return false;
    if (!pairs_) pairs_ = std::make_unique<std::unordered_set<std::uint64_t>>();
    return !pairs_->insert(std::uint64_t{a.index} << 32U | b.index).second;
  }

 private:
  std::size_t asked_ = 0;
  std::unique_ptr<std::unordered_set<std::uint64_t>> pairs_;
};

}  // namespace cairn::detail
