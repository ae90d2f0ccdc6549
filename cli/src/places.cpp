#include "places.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>

#include "cairn/framework/text.hpp"

namespace cairn::cli {

std::optional<Range> read_range(std::string_view text) {
  std::vector<std::uint32_t> numbers;
  std::string separators;
  for (const char *next = text.data(), *end = next + text.size();; separators += *next++) {
    const auto [rest, error] = std::from_chars(next, end, numbers.emplace_back());
    if (error != std::errc() || numbers.back() == 0) return std::nullopt;
    next = rest;
    if (next == end) break;
  }
  if (separators == ":") return Range{{numbers[0], numbers[1]}, {numbers[0], numbers[1]}};
  if (separators == ":-") return Range{{numbers[0], numbers[1]}, {numbers[0], numbers[2]}};
  if (separators == ":-:") return Range{{numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
  return std::nullopt;
}

Range range_of(const Span& span, const Sources& sources) {
  return span.file ? Range{sources[span.file].position(span.begin), sources[span.file].position(span.end)}
                   : Range();
}

std::uint32_t offset_of(const SourceFile& file, Position position) {
  const std::string_view text = file.text();
  const std::uint32_t last_line = file.position(static_cast<std::uint32_t>(text.size())).line;
  auto offset =
      static_cast<std::size_t>(file.line(std::clamp(position.line, 1U, last_line)).data() - text.data());
  for (std::uint32_t column = 1; column < position.column && offset < text.size(); ++column)
    next_code_point(text, offset);
  return static_cast<std::uint32_t>(offset);
}

Span site_for(const Range& range, const Checked& checked, Provenance& provenance) {
  const SourceFile& file = checked.workspace->sources[checked.file];
  for (const Position& position : {range.start, range.end}) {
    if (file.position(offset_of(file, position)) != position)
      throw std::invalid_argument(
          fmt::format("{} has no line {} with a column {}", file.path(), position.line, position.column));
  }
  const Span place{checked.file, offset_of(file, range.start), offset_of(file, range.end)};
  if (place.end < place.begin) throw std::invalid_argument("the place ends before it starts");
  for (const Diagnostic& error : checked.report.diagnostics) {
    const bool is_there = error.span.file == place.file && error.span.begin == place.begin &&
                          (place.end == place.begin || place.end == error.span.end);
    if (is_there && provenance.is_at_fault(error.span)) return error.span;
  }
  if (const std::optional<Span> site = provenance.site_at(place)) return *site;
  throw std::invalid_argument(fmt::format("there is no expression or pattern at {}:{}:{}", file.path(),
                                          range.start.line, range.start.column));
}

std::vector<Premise> derivation_of(Provenance& provenance, Span site, std::size_t depth) {
  std::vector<Premise> premises = provenance.derivation(site, depth);
  if (premises.empty())
    throw std::invalid_argument(
        "there is no derivation here: only local type inference, as for Scala, has them");
  return premises;
}

std::string percent_encoded(std::string_view path) {
  std::string out;
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    const bool is_plain = (byte < 0x80 && std::isalnum(byte) != 0) ||
                          std::string_view("-._~/").find(c) != std::string_view::npos;
    out += is_plain ? std::string(1, c) : fmt::format("%{:02X}", byte);
  }
  return out;
}

}  // namespace cairn::cli
