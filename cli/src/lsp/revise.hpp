#pragma once

#include "cairn/cairn.hpp"
#include "lsp/item_map.hpp"
#include "lsp/portion.hpp"

namespace cairn::lsp {

/// What a full check would say of a file with one item revised.
struct Revised {
  /// The revised text. Each place lies in that, in the original, or in another file.
  FileId file;
  std::vector<Diagnostic> diagnostics;
  std::size_t declarations_checked = 0;
  /// Whether the rest of the file cannot tell the item from what it was.
  bool is_settled = false;
};

/// Nothing if that takes a full check, or would involve one of the `untouchable` items.
std::optional<Revised> revise(const Checked& base, const ItemMap& items, const Revision& revision,
                              std::span<const Span> untouchable, bool seeks_fixes);

}  // namespace cairn::lsp
