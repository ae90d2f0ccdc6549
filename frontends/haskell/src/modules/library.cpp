#include "modules/library.hpp"

namespace cairn::haskell {

std::span<const LibraryFile> library_files() {
  static constexpr LibraryFile files[] = {
#include "haskell_library.inc"
  };
  return files;
}

}  // namespace cairn::haskell
