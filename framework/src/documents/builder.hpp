#pragma once

#include <optional>
#include <vector>

#include "cairn/framework/document.hpp"

namespace cairn {

/// Assembles a document from a parser's events.
class DocumentBuilder {
 public:
  explicit DocumentBuilder(FileId file) : file_(file) {}

  void open(Document::Form form, std::size_t begin);
  /// The finished list or map, valid until the next call.
  const Document& close(std::size_t end);
  /// A key if the open map awaits one, and otherwise a value.
  const Document& add(Document value);
  Document scalar(std::string text, std::size_t begin, std::size_t end) const;
  bool awaits_key() const {
    return !open_.empty() && open_.back().value.form == Document::Form::map && !open_.back().key;
  }
  /// Where the last value or key ended.
  std::size_t position() const { return position_; }
  Document finish() { return std::move(root_); }

 private:
  struct Open {
    Document value;
    std::optional<Document> key;
  };

  FileId file_;
  std::vector<Open> open_;
  Document root_;
  std::size_t position_ = 0;
};

/// Both throw DocumentError.
Document read_json(std::string_view text, FileId file);
std::vector<Document> read_yaml(std::string_view text, FileId file, bool allows_several);

/// The text is not JSON at all, as opposed to JSON with a fault such as a repeated key.
class NotJson : public DocumentError {
 public:
  using DocumentError::DocumentError;
};

}  // namespace cairn
