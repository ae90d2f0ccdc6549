#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

#include "cairn/framework/detail/memory.hpp"

namespace cairn {

/// A 32-bit index into one kind of arena. A default-constructed id is "none" and converts to false.
template <typename Tag>
struct Id {
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  constexpr Id() = default;
  constexpr explicit Id(std::size_t position) : index(static_cast<std::uint32_t>(position)) {}
  constexpr explicit operator bool() const { return index != none; }
  constexpr bool operator==(const Id&) const = default;
  constexpr std::strong_ordering operator<=>(const Id& other) const { return index <=> other.index; }

  std::uint32_t index = none;
};

/// An append-only arena. Ids stay valid for its lifetime; references last until the next `add`.
template <typename IdType, typename Value>
class Store {
 public:
  [[gnu::always_inline]] IdType add(Value value) {
    const IdType id(values_.size());
    values_.push_back(std::move(value));
    return id;
  }
  Value& operator[](IdType id) { return values_[id.index]; }
  const Value& operator[](IdType id) const { return values_[id.index]; }
  bool contains(IdType id) const { return id.index < values_.size(); }
  std::size_t size() const { return values_.size(); }
  std::size_t capacity() const { return values_.capacity(); }
  void reserve(std::size_t capacity) { values_.reserve(capacity); }
  void clear() { values_.clear(); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }

 private:
  std::conditional_t<std::is_trivially_copyable_v<Value>, detail::Buffer<Value>, std::vector<Value>> values_;
};

using BinderId = Id<struct BinderTag>;
using ConstantId = Id<struct ConstantTag>;
using ConstraintId = Id<struct ConstraintTag>;
using FileId = Id<struct FileTag>;
using LabelId = Id<struct LabelTag>;
using NameId = Id<struct NameTag>;
using SchemeId = Id<struct SchemeTag>;
using SchemeVariableId = Id<struct SchemeVariableTag>;
using ScopeId = Id<struct ScopeTag>;
using SiteId = Id<struct SiteTag>;
using TreeId = Id<struct TreeTag>;
using TypeId = Id<struct TypeTag>;

}  // namespace cairn

template <typename Tag>
struct std::hash<cairn::Id<Tag>> {
  std::size_t operator()(cairn::Id<Tag> id) const noexcept { return id.index; }
};
