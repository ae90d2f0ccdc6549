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
  void clear() { ++epoch_; }
  TypeId find(TypeId type) const {
    return type.index < entries_.size() && entries_[type.index].epoch == epoch_ ? entries_[type.index].value
                                                                                : TypeId();
  }
  TypeId remember(TypeId type, TypeId value) {
    if (type.index >= entries_.size()) entries_.resize(type.index + 1024);
    entries_[type.index] = {epoch_, value};
    return value;
  }
  void reserve(std::size_t types) { detail::reserve(entries_, types); }

 private:
  struct Entry {
    std::uint32_t epoch = 0;
    TypeId value;
  };
  std::vector<Entry> entries_;
  std::uint32_t epoch_ = 1;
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
