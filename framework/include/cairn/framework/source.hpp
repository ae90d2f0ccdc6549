#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/ids.hpp"

namespace cairn {

/// Bytes `[begin, end)` of a file's decoded text.
struct Span {
  FileId file;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  bool operator==(const Span&) const = default;
  bool contains(const Span& inner) const {
    return file == inner.file && begin <= inner.begin && inner.end <= end;
  }
  /// From the start of this span to the end of `last`.
  Span through(const Span& last) const { return {file, begin, last.end}; }
};

/// Both count from 1. A column counts code points; a tab is one.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;

  bool operator==(const Position&) const = default;
};

/// A file's text, as valid UTF-8 with `\n` line ends.
class SourceFile {
 public:
  SourceFile(std::string path, std::string text) : path_(std::move(path)), text_(std::move(text)) {}

  const std::string& path() const { return path_; }
  /// Whether it comes with a language, as the paths that start with "<library>" do.
  bool is_library() const { return path_.starts_with("<library>"); }
  /// A NUL byte follows the last character.
  std::string_view text() const { return text_; }
  Position position(std::uint32_t offset) const;
  /// Line `number` without its line end; empty past the last line.
  std::string_view line(std::uint32_t number) const;

 private:
  const std::vector<std::uint32_t>& line_starts() const;

  std::string path_;
  std::string text_;
  mutable std::vector<std::uint32_t> line_starts_;  // built on first use: clean files never need it
};

/// The files of one check. References to them stay valid.
class Sources {
 public:
  /// Decodes `bytes` with `decode_text`, and throws what it throws.
  FileId add(std::string path, std::string bytes);
  /// The first file with this path, or "none".
  FileId find(std::string_view path) const;
  /// The same place among these files. Its file is added unless one has that path and text.
  Span adopt(const Sources& other, Span span);
  std::size_t size() const { return files_.size(); }
  const SourceFile& operator[](FileId file) const { return files_[file.index]; }
  std::string_view text(const Span& span) const {
    return (*this)[span.file].text().substr(span.begin, span.end - span.begin);
  }

 private:
  std::deque<SourceFile> files_;
};

/// Throws LimitError if the file is past `limits::program_bytes`.
void check_program_size(const SourceFile& file);
/// The bytes of a file, or of standard input for "-". Throws UnreadableError, or LimitError past
/// `limits::file_bytes`.
std::string read_file(const std::string& path);

}  // namespace cairn
