#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn {

enum class Ink : std::uint8_t { bold, red, yellow, blue, cyan };

/// Shows places of the source on a terminal. No control character of the source gets through.
class Excerpts {
 public:
  Excerpts(const Sources& sources, bool use_colour) : sources_(sources), use_colour_(use_colour) {}

  std::string paint(Ink ink, std::string_view text) const;
  /// `line:column`, after the path unless the place is in `home`.
  std::string location(const Span& place, FileId home = {}) const;
  /// Keeps room for the line numbers of `place` in all later excerpts.
  void make_room_for(const Span& place);
  /// The first lines of `place`, underlined with `mark`.
  std::string show(const Span& place, char mark, Ink ink, std::size_t most_lines = 1) const;
  /// The lines on which the places start, each once, with an underline and a message for each place.
  std::string show_all(std::vector<Related> places, Ink ink);
  /// `label` and the type on a line, and without colour a second line under a marked part.
  std::string show_type(std::string_view label, const PrintedType& type) const;

 private:
  /// One line as it is shown, and the cells of it that a place takes.
  struct Line {
    std::string text;
    std::size_t indent = 0;
    std::size_t width = 0;
  };
  Line line_of(const Span& place, std::uint32_t number) const;
  std::string row(std::string_view number, std::string_view text) const;

  const Sources& sources_;
  bool use_colour_;
  std::size_t gutter_ = 0;
};

}  // namespace cairn
