#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace cairn::haskell {

struct LibraryFile {
  /// Such as "base/Data/List.hsi".
  std::string_view path;
  std::string_view text;
};

/// The interface files that are built into the program.
std::span<const LibraryFile> library_files();

/// The text of a directive file in packs/.
std::optional<std::string_view> find_pack(std::string_view name);

}  // namespace cairn::haskell
