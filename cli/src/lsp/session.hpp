#pragma once

#include <functional>
#include <map>
#include <memory>

#include "commands.hpp"
#include "lsp/item_map.hpp"
#include "lsp/portion.hpp"

namespace cairn::lsp {

/// What a full check says of a text, though perhaps without fixes. What a fix adds to the words of a type
/// error may differ, unless the whole file was checked. It is valid until the session's next call.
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
  /// `check` does a full check of a text, with a search for fixes if `seeks_fixes`.
  Session(std::function<Checked(const std::string&)> check, bool seeks_fixes)
      : check_(std::move(check)), seeks_fixes_(seeks_fixes) {}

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
  struct Patch : Revision {
    /// Whether the rest of the file cannot tell it from the item as it was.
    bool is_settled = false;
  };

  Base& latest() const { return broken_ ? *broken_ : *base_; }
  std::optional<Findings> recheck(const std::string& text);
  std::optional<Revision> find_revision(std::string_view text) const;

  std::function<Checked(const std::string&)> check_;
  bool seeks_fixes_;
  /// The latest check that got as far as types, and a later one that did not.
  std::unique_ptr<Base> base_;
  std::unique_ptr<Base> broken_;
  /// By their start.
  std::map<std::uint32_t, Patch> patches_;
  /// The base's text with the patches, as it was decoded.
  std::string patched_;
};

}  // namespace cairn::lsp
