#pragma once

#include <functional>
#include <map>
#include <memory>

#include "commands.hpp"
#include "lsp/item_map.hpp"

namespace cairn::lsp {

/// What a full check says of a text, though perhaps without fixes. It is valid until the session's next call.
struct Findings {
  const Sources* sources = nullptr;
  FileId file;
  std::vector<Diagnostic> diagnostics;
  /// How many declarations were solved, if that was not the whole file.
  std::optional<std::size_t> declarations_checked;
};

/// Checks one file again and again as it is edited, redoing only what an edit can affect.
class Session {
 public:
  /// `check` does a full check of a text.
  explicit Session(std::function<Checked(const std::string&)> check) : check_(std::move(check)) {}

  Findings update(const std::string& text);
  /// The full check of `text`, with its fixes.
  const Checked& checked(const std::string& text);
  /// Of the latest call of `checked`; null if there is none.
  Provenance* provenance();
  /// Says that something other than the text has changed.
  void invalidate();
  /// The paths that the latest full check read, its own included.
  std::vector<std::string> inputs() const;

 private:
  /// A full check, and what is known of it.
  struct Base {
    std::string text;
    Checked checked;
    std::optional<ItemMap> items;
    std::unique_ptr<Provenance> provenance;
    std::size_t rechecks = 0;
  };
  /// The present text of an item of the base.
  struct Patch {
    std::string text;
    /// Whether the rest of the file cannot tell it from the item as it was.
    bool is_settled = false;
  };

  Base& latest() const { return broken_ ? *broken_ : *base_; }
  std::optional<Findings> recheck(const std::string& text);
  std::optional<std::pair<std::size_t, std::string>> edited_item(std::string_view text) const;
  /// Turns a recheck of one item into the findings on `text`.
  std::optional<Findings> merge(Recheck partial, std::size_t item,
                                const std::map<std::size_t, Patch>& patches, const std::string& text);

  std::function<Checked(const std::string&)> check_;
  /// The latest check that got as far as types, and a later one that did not.
  std::unique_ptr<Base> base_;
  std::unique_ptr<Base> broken_;
  std::map<std::size_t, Patch> patches_;
  /// The base's text with the patches, as it was decoded.
  std::string patched_;
};

}  // namespace cairn::lsp
