#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/source.hpp"

namespace cairn {

/// A document is not well formed, or is not what its reader wants.
class DocumentError : public std::runtime_error {
 public:
  DocumentError(const std::string& message, Span place, std::string advice = "")
      : std::runtime_error(message), span(place), hint(std::move(advice)) {}
  Span span;
  std::string hint;
};

/// A value of a JSON or YAML file, with its place. Every scalar is text, so that `no`, `True` and `null`
/// stay names. The accessors throw DocumentError if the value has another form.
struct Document {
  enum class Form : std::uint8_t { nothing, scalar, list, map };

  const std::string& text() const;
  std::uint32_t number() const;
  bool flag() const;
  /// Nothing counts as an empty list, and as an empty map.
  const std::vector<Document>& list() const;
  /// The values of a map, each with its `key`.
  const std::vector<Document>& entries() const;
  /// Null if the map has no such key.
  const Document* find(std::string_view wanted) const;
  const Document& operator[](std::string_view wanted) const;
  /// Rejects any other key of a map, and suggests the nearest.
  void allow_keys(std::initializer_list<std::string_view> allowed) const;
  /// The same for all such keys at once.
  std::vector<DocumentError> unknown_keys(std::initializer_list<std::string_view> allowed) const;

  Form form = Form::nothing;
  Span span;
  /// Of a map's entry: its key, which starts at this offset.
  std::uint32_t key_begin = 0;
  std::string key;
  std::string scalar;
  std::vector<Document> items;

  Span key_span() const;
};

/// Reads a file as JSON if it is that, and otherwise as YAML unless its name ends in `.json`. Throws
/// DocumentError for bad syntax, a repeated key, several documents, nesting past `limits::nesting`, and
/// aliases that expand to far more than the file's size.
Document read_document(const Sources& sources, FileId file);
/// The same for a YAML file, which may hold any number of documents.
std::vector<Document> read_documents(const Sources& sources, FileId file);

}  // namespace cairn
