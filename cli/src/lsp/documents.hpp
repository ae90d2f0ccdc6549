#pragma once

#include <filesystem>
#include <map>

#include "lsp/features.hpp"

namespace cairn::lsp {

/// The documents that the editor has open, and which of them need checking.
class Documents {
 public:
  struct Open : Document {  // NOLINT(bugprone-exception-escape): as for Document.
    /// Null for a directive file, and for one in no known language.
    std::unique_ptr<Session> session;
    bool is_stale = true;
    /// What was published last, if it had type errors and came from a partial check; otherwise null.
    Json provisional;
    /// The other files that its check read, with when each was written.
    std::map<std::string, std::filesystem::file_time_type> inputs;
  };

  explicit Documents(const cli::Settings& settings) : settings_(settings) {}

  Open& open(const Document& document, const std::string& language);
  void close(const std::string& uri);
  /// Null if it is not open.
  Open* find(const std::string& uri);
  /// One whose diagnostics may be out of date; null if there is none.
  Open* find_stale();

  /// The same for one whose diagnostics a full check may word otherwise.
  Open* find_provisional();

  /// Says that the text at `path` is another, in the editor or on disk.
  void note_change(const std::string& path);
  /// Says that files may have come or gone.
  void note_unknown_changes();
  Json diagnose(Open& document);

 private:
  /// With the open documents in place of their files.
  cli::Settings settings_for(const Document& document) const;

  const cli::Settings& settings_;
  std::map<std::string, Open> open_;
};

}  // namespace cairn::lsp
