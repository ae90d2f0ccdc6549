#pragma once

#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

namespace cairn::detail {

/// Asks the system for large pages. Page faults are half the time on a large file without them.
void prefer_large_pages(void* memory, std::size_t bytes);
/// As `std::realloc`, with large pages for a large block. Throws std::bad_alloc.
void* reallocate(void* memory, std::size_t bytes);

/// A vector of plain values for the inner loops. Appending is a few instructions that write each field in
/// place, where `std::vector` may build the value apart and copy it; and a large one grows without a copy.
template <typename Value>
class Buffer {
 public:
  Buffer() = default;
  Buffer(const Buffer& other) {
    reserve(other.size_);
    if ((size_ = other.size_) != 0)
      std::memcpy(static_cast<void*>(values_), other.values_, size_ * sizeof(Value));
  }
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer other) noexcept {
    swap(other);
    return *this;
  }
  ~Buffer() { std::free(values_); }

  [[gnu::always_inline]] void push_back(Value value) {
    if (size_ == capacity_) [[unlikely]]
      grow(size_ + 1);
    new (values_ + size_++) Value(value);
  }
  void pop_back() { --size_; }
  /// Only to a smaller size.
  void cut(std::size_t size) { size_ = size; }
  void clear() { size_ = 0; }
  /// Only to a larger size.
  void extend(std::size_t size, Value value = {}) {
    if (size > capacity_) grow(size);
    for (Value* next = end(); next < values_ + size; ++next) new (next) Value(value);
    size_ = size;
  }
  void reserve(std::size_t capacity) {
    if (capacity <= capacity_) return;
    values_ = static_cast<Value*>(reallocate(values_, capacity * sizeof(Value)));
    capacity_ = capacity;
  }

  Value& operator[](std::size_t position) { return values_[position]; }
  const Value& operator[](std::size_t position) const { return values_[position]; }
  Value& back() { return values_[size_ - 1]; }
  std::size_t size() const { return size_; }
  std::size_t capacity() const { return capacity_; }
  bool empty() const { return size_ == 0; }
  Value* begin() { return values_; }
  Value* end() { return values_ + size_; }
  const Value* begin() const { return values_; }
  const Value* end() const { return values_ + size_; }

 private:
  [[gnu::noinline]] void grow(std::size_t needed) { reserve(needed + capacity_ + 16); }
  void swap(Buffer& other) noexcept {
    std::swap(values_, other.values_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  Value* values_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace cairn::detail
