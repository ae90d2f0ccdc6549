#include "reports/conflict_picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/excerpt.hpp"
#include "cairn/framework/text.hpp"
#include "reports/html.hpp"

namespace cairn::cli {
namespace {

constexpr std::size_t box_width = 270;
constexpr std::size_t box_height = 42;
constexpr std::size_t row_height = 58;
constexpr std::size_t gap = 50;
constexpr std::size_t most_rows = 7;
constexpr std::size_t most_cells = 35;

/// As much of the first line as a box holds.
std::string fitted(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() && text[end] != '\n' &&
         display_width(printable(text.substr(0, end))) < most_cells - 1)
    next_code_point(text, end);
  return html_text(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

/// Returns how many rows it drew.
std::size_t draw_side(const Account& account, std::size_t left, const Sources& sources, std::string& out) {
  Trail trail = account.trails.empty() ? Trail{account.start} : account.trails.front();
  const bool is_cut = trail.size() > most_rows;
  if (is_cut) trail.erase(trail.begin() + most_rows / 2 + 1, trail.end() - most_rows / 2);
  for (std::size_t row = 0; row < trail.size(); ++row) {
    const TrailStep& step = trail[row];
    const std::size_t top = 1 + row * row_height;
    if (row > 0) {
      out += fmt::format(R"(<line x1="{0}" x2="{0}" y1="{1}" y2="{2}"{3}/>)", left + box_width / 2,
                         top - row_height + box_height, top,
                         is_cut && row == most_rows / 2 + 1 ? R"( stroke-dasharray="2 3")" : "");
    }
    const std::string place = Excerpts(sources, false).location(step.span, account.start.span.file);
    const std::string heading =
        row == 0 ? step.message : fmt::format("{}  {}", place, step.span.file ? sources.text(step.span) : "");
    out += fmt::format(
        R"(<g class="{0}"><title>{1}</title><rect x="{2}" y="{3}" width="{4}" height="{5}" rx="6"/>)"
        R"(<text class="faint" x="{6}" y="{7}">{8}</text><text x="{6}" y="{9}">{10}</text></g>)"
        "\n",
        row == 0              ? "conflict"
        : step.forces.empty() ? "step"
                              : "origin",
        html_text(step.message), left, top, box_width, box_height, left + 8, top + 17, fitted(heading),
        top + 34, fitted(step.type.text));
  }
  return trail.size();
}

}  // namespace

std::string conflict_picture(const Account& actual, const Account& expected, const Sources& sources) {
  std::string shapes = fmt::format(
      R"(<line class="conflict" x1="{0}" x2="{1}" y1="{2}" y2="{2}"/><text class="conflict" x="{3}" y="{4}" text-anchor="middle">≠</text>)"
      "\n",
      1 + box_width, 1 + box_width + gap, box_height * 2 / 3, 1 + box_width + gap / 2, box_height / 2);
  const std::size_t left_rows = draw_side(actual, 1, sources, shapes);
  const std::size_t rows = std::max(left_rows, draw_side(expected, 1 + box_width + gap, sources, shapes));
  return fmt::format(
      R"(<svg role="img" aria-label="The conflict in the type graph" width="{0}" height="{1}" viewBox="0 0 {0} {1}">{2}</svg>)"
      "\n",
      2 * box_width + gap + 2, (rows - 1) * row_height + box_height + 2, shapes);
}

}  // namespace cairn::cli
