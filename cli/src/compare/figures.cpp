#include <algorithm>
#include <cmath>

#include "cairn/framework/text.hpp"
#include "compare/study.hpp"

namespace cairn::cli {
namespace {

constexpr std::size_t most_ranks = 3;
/// Characters by which a place may be longer than a `near` label.
constexpr std::size_t near_slack = 30;

/// Past the string or quoted parenthesis that starts at `at`, if one does.
std::size_t past_literal(std::string_view text, std::size_t at) {
  if (text.substr(at).starts_with("'('") || text.substr(at).starts_with("')'")) return at + 3;
  for (std::size_t end = at + 1; text[at] == '"' && end < text.size(); end += text[end] == '\\' ? 2U : 1U) {
    if (text[end] == '"') return end + 1;
  }
  return at + 1;
}

/// Whether the parenthesis that opens `text` stays open until its last character.
bool is_enclosed(std::string_view text) {
  if (text.size() < 3 || text.front() != '(' || text.back() != ')') return false;
  const std::string_view inner = text.substr(1, text.size() - 2);
  int depth = 0;
  for (std::size_t at = 0; at < inner.size() && depth >= 0; at = past_literal(inner, at))
    depth += int{inner[at] == '('} - int{inner[at] == ')'};
  return depth >= 0;
}

Extent extent_of(const SourceFile& file, const Range& range) {
  const std::uint32_t start = offset_of(file, range.start);
  return {start, std::max(start, offset_of(file, range.end))};
}

/// Without the blanks and parentheses that enclose it.
Extent bare(const SourceFile& file, const Range& range) {
  const std::string_view text = file.text();
  const auto is_blank = [&](std::uint32_t at) {
    return text[at] == ' ' || (text[at] >= '\t' && text[at] <= '\r');
  };
  Extent extent = extent_of(file, range);
  for (auto& [start, end] = extent;; ++start, --end) {
    while (start < end && is_blank(start)) ++start;
    while (start < end && is_blank(end - 1)) --end;
    if (!is_enclosed(text.substr(start, end - start))) return extent;
  }
}

std::size_t width_of(const SourceFile& file, const Extent& extent) {
  return count_code_points(file.text().substr(extent.first, extent.second - extent.first));
}

bool is_right(const Extent& site, const Label& label, const SourceFile& file) {
  return std::ranges::any_of(label.ranges, [&](const Range& range) {
    if (label.kind == Label::Kind::blame) return site == bare(file, range);
    const Extent marked = extent_of(file, range);
    if (label.kind == Label::Kind::within) return marked.first <= site.first && site.second <= marked.second;
    return site.first < marked.second && marked.first < site.second &&
           width_of(file, site) <= width_of(file, marked) + near_slack;
  });
}

void tally(Share& share, bool is_hit) {
  ++share.total;
  share.count += is_hit ? 1 : 0;
}

}  // namespace

void judge(Answer& answer, const Label& label, const SourceFile& file) {
  if (answer.ranked.empty()) return;
  const Extent site = bare(file, answer.ranked.front());
  answer.site = site;
  answer.width = width_of(file, site);
  answer.is_top1 = is_right(site, label, file);
  answer.is_top3 =
      std::ranges::any_of(std::span(answer.ranked).first(std::min(most_ranks, answer.ranked.size())),
                          [&](const Range& range) { return is_right(bare(file, range), label, file); });
  answer.is_exact = is_right(site, {Label::Kind::blame, label.ranges}, file);
}

std::pair<double, double> Share::interval() const {
  constexpr double z = 1.959964;
  const auto n = static_cast<double>(total);
  const double centre = value() + z * z / (2 * n);
  const double radius = z * std::sqrt(value() * (1 - value()) / n + z * z / (4 * n * n));
  const double scale = 1 + z * z / n;
  return {std::max(0.0, (centre - radius) / scale), std::min(1.0, (centre + radius) / scale)};
}

Figures figures_of(const Study& study, std::size_t column) {
  Figures figures;
  std::vector<std::size_t> widths;
  for (const Subject& subject : study.subjects) {
    const Answer& answer = subject.answers[column];
    if (answer.seconds) figures.seconds = figures.seconds.value_or(0) + *answer.seconds;
    if (!subject.is_labelled()) continue;
    tally(figures.top1, answer.is_top1);
    tally(figures.top3, answer.is_top3);
    if (subject.program.label.kind == Label::Kind::within) tally(figures.exact, answer.is_exact);
    if (answer.site) widths.push_back(answer.width);
  }
  std::ranges::sort(widths);
  if (!widths.empty())
    figures.width = static_cast<double>(widths[widths.size() / 2] + widths[(widths.size() - 1) / 2]) / 2;
  return figures;
}

Share agreement(const Study& study, std::size_t first, std::size_t second) {
  Share share;
  for (const Subject& subject : study.subjects) {
    const std::optional<Extent>& a = subject.answers[first].site;
    const std::optional<Extent>& b = subject.answers[second].site;
    if (a || b) tally(share, a == b);
  }
  return share;
}

}  // namespace cairn::cli
