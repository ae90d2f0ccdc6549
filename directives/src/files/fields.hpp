#pragma once

#include <initializer_list>

#include "cairn/framework/document.hpp"
#include "files/file.hpp"

namespace cairn::directive {

/// Reads the values of a YAML file, and goes on after a fault so as to find the others.
class Fields {
 public:
  Fields(std::string_view text, std::vector<Diagnostic>& problems) : text_(text), problems_(problems) {}

  /// Returns whether `read` found no fault. It may throw DocumentError.
  template <typename Read>
  bool attempt(const Read& read) {
    const std::size_t known = problems_.size();
    try {
      read();
    } catch (const DocumentError& error) {
      problems_.push_back(complaint(error.span, error.what(), error.hint));
    }
    return problems_.size() == known;
  }
  /// Attempts `read` on the value of `key`, if `map` has one.
  template <typename Read>
  void with(const Document& map, std::string_view key, const Read& read) {
    if (const Document* value = map.find(key)) attempt([&] { read(*value); });
  }
  /// The same for each item of a list.
  template <typename Read>
  void each(const Document& map, std::string_view key, const Read& read) {
    with(map, key, [&](const Document& list) {
      for (const Document& item : list.list()) attempt([&] { read(item); });
    });
  }

  /// Reports every other key, and returns whether there was none.
  bool allow(const Document& map, std::initializer_list<std::string_view> keys);
  /// Code, which may look like a YAML list, as `[a]` does.
  Text code(const Document& value) const;
  /// One piece of text, or a list of them.
  static std::vector<Text> texts(const Document& value);
  /// The position of the value among `words`.
  static std::size_t choice(const Text& value, std::initializer_list<std::string_view> words);
  /// Throws unless the map has no version, or the one that this Cairn reads.
  static void check_version(const Document& map);

 private:
  std::string_view text_;
  std::vector<Diagnostic>& problems_;
};

/// Adds to the file's problems, and gives nothing, if the entry is at fault.
std::optional<FeedbackText> read_feedback(DirectiveFile& file, Fields& in, const Document& item);

}  // namespace cairn::directive
