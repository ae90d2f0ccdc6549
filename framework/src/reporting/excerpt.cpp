#include "cairn/framework/excerpt.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "cairn/framework/text.hpp"

namespace cairn {
namespace {

/// Bytes shown of a long line before the place, and from its start on.
constexpr std::size_t shown_before = 100;
constexpr std::size_t shown_after = 160;

/// With tabs widened to stops of eight, as compilers read them.
void append_source(std::string& shown, std::string_view text) {
  for (std::size_t tab = text.find('\t'); tab != std::string_view::npos; tab = text.find('\t')) {
    shown += printable(text.substr(0, tab));
    shown.append(8 - display_width(shown) % 8, ' ');
    text.remove_prefix(tab + 1);
  }
  shown += printable(text);
}

std::size_t character_start(std::string_view line, std::size_t offset) {
  while (offset < line.size() && (static_cast<unsigned char>(line[offset]) & 0xC0U) == 0x80) ++offset;
  return std::min(offset, line.size());
}

}  // namespace

std::string Excerpts::paint(Ink ink, std::string_view text) const {
  static constexpr std::array<std::string_view, 5> codes{"1", "1;31", "1;33", "1;34", "1;36"};
  return use_colour_ ? fmt::format("\x1b[{}m{}\x1b[0m", codes[static_cast<std::size_t>(ink)], text)
                     : std::string(text);
}

std::string Excerpts::location(const Span& place, FileId home) const {
  if (!place.file) return "";
  const Position at = sources_[place.file].position(place.begin);
  return fmt::format("{}{}:{}", place.file == home ? "" : printable(sources_[place.file].path()) + ":",
                     at.line, at.column);
}

void Excerpts::make_room_for(const Span& place) {
  if (place.file)
    gutter_ = std::max(gutter_, std::to_string(sources_[place.file].position(place.end).line).size());
}

Excerpts::Line Excerpts::line_of(const Span& place, std::uint32_t number) const {
  const SourceFile& file = sources_[place.file];
  const std::string_view line = file.line(number);
  const auto line_start = static_cast<std::size_t>(line.data() - file.text().data());
  const bool is_first = file.position(place.begin).line == number;
  const std::size_t begin =
      std::min(line.size(), is_first ? place.begin - line_start : line.find_first_not_of(" \t"));
  const std::size_t from = character_start(line, begin - std::min(begin, shown_before));
  const std::size_t to = character_start(line, begin + shown_after);
  const std::size_t end = std::clamp<std::size_t>(place.end - line_start, begin, to);
  Line shown{from > 0 ? "…" : ""};
  append_source(shown.text, line.substr(from, begin - from));
  shown.indent = display_width(shown.text);
  append_source(shown.text, line.substr(begin, end - begin));
  shown.width = std::max<std::size_t>(display_width(shown.text) - shown.indent, is_first ? 1 : 0);
  append_source(shown.text, line.substr(end, to - end));
  if (to < line.size()) shown.text += "…";
  shown.text.erase(shown.text.find_last_not_of(' ') + 1);
  return shown;
}

std::string Excerpts::row(std::string_view number, std::string_view text) const {
  return fmt::format("  {}{}{}\n", paint(Ink::blue, fmt::format("{:>{}} |", number, gutter_)),
                     text.empty() ? "" : " ", text);
}

std::string Excerpts::show(const Span& place, char mark, Ink ink, std::size_t most_lines) const {
  if (!place.file) return "";
  const SourceFile& file = sources_[place.file];
  const std::uint32_t first = file.position(place.begin).line;
  const std::uint32_t last = file.position(place.end > place.begin ? place.end - 1 : place.end).line;
  std::string out;
  for (std::uint32_t number = first; number <= last && number - first < most_lines; ++number) {
    const Line line = line_of(place, number);
    out += row(std::to_string(number), line.text);
    if (line.width == 0) continue;
    const bool goes_on = number < last && number - first + 1 == most_lines;
    out += row("", std::string(line.indent, ' ') +
                       paint(ink, std::string(line.width, mark) + (goes_on ? " …" : "")));
  }
  return out;
}

std::string Excerpts::show_all(std::vector<Related> places, Ink ink) {
  std::erase_if(places, [](const Related& place) { return !place.span.file; });
  std::stable_sort(places.begin(), places.end(), [](const Related& a, const Related& b) {
    return std::tie(a.span.file, a.span.begin, b.span.end) < std::tie(b.span.file, b.span.begin, a.span.end);
  });
  for (const Related& place : places) make_room_for(place.span);
  std::string out;
  std::string latest;
  for (const Related& place : places) {
    const SourceFile& file = sources_[place.span.file];
    const std::uint32_t number = file.position(place.span.begin).line;
    const Line line = line_of(place.span, number);
    if (std::string source = row(std::to_string(number), line.text); source != latest)
      out += latest = std::move(source);
    const bool goes_on = place.span.end > place.span.begin && file.position(place.span.end - 1).line > number;
    out += row("", fmt::format("{:{}}{} {}", "", line.indent,
                               paint(ink, std::string(line.width, '^') + (goes_on ? " …" : "")),
                               printable(place.message)));
  }
  return out;
}

std::string Excerpts::show_type(std::string_view label, const PrintedType& type) const {
  const std::string lead = "  " + printable(label) + " ";
  const std::string_view text = type.text;
  if (type.marks.empty() || type.marks[0].second - type.marks[0].first == text.size())
    return lead + printable(text) + "\n";
  const auto [begin, end] = type.marks[0];
  const std::string before = lead + printable(text.substr(0, begin));
  const std::string part = printable(text.substr(begin, end - begin));
  std::string line = before + paint(Ink::red, part) + printable(text.substr(end)) + "\n";
  if (use_colour_) return line;
  return line + std::string(display_width(before), ' ') + std::string(display_width(part), '~') + "\n";
}

}  // namespace cairn
