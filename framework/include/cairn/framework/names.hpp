#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/ids.hpp"

namespace cairn {

/// Interns spellings, so that names compare as integers. Ids are dense and start at 0.
class NameTable {
 public:
  NameTable();

  NameId intern(std::string_view text);
  /// The view lives as long as the table. "None" is spelt as the empty string.
  std::string_view operator[](NameId name) const { return name ? spellings_[name.index] : ""; }
  std::size_t size() const { return spellings_.size(); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    NameId name;
  };
  void grow();

  std::pmr::monotonic_buffer_resource characters_;
  std::vector<std::string_view> spellings_;
  std::vector<Slot> slots_;
};

/// Up to three of `known` that `written` may be a slip for, nearest first.
std::vector<std::string> near_names(std::string_view written, std::span<const std::string_view> known);

}  // namespace cairn
