#include "modules/library.hpp"

namespace cairn::haskell {

std::span<const LibraryFile> library_files() {
  static constexpr LibraryFile files[] = {
#include "haskell_library.inc"
  };
  return files;
}

std::optional<std::string_view> find_pack(std::string_view name) {
  static constexpr LibraryFile packs[] = {
#include "haskell_packs.inc"
  };
  for (const LibraryFile& pack : packs) {
    if (pack.path.substr(0, pack.path.rfind('.')) == name) return pack.text;
  }
  return std::nullopt;
}

}  // namespace cairn::haskell
