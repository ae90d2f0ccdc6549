#include "lsp/portion.hpp"

#include <algorithm>

namespace cairn::lsp {

Edit difference(std::string_view before, std::string_view after, Span place) {
  const auto start = static_cast<std::size_t>(
      std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin());
  before.remove_prefix(start);
  after.remove_prefix(start);
  const auto end = static_cast<std::size_t>(
      std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
  place.begin += static_cast<std::uint32_t>(start);
  place.end = place.begin + static_cast<std::uint32_t>(before.size() - end);
  return {place, std::string(after.substr(0, after.size() - end))};
}

Recheck Portion::recheck(std::span<const Edit> edits) {
  const Sources& sources = problem()->workspace().sources;
  const Span item = revision_.span;
  const std::string_view before = sources[item.file].text();
  const std::string after = apply_edits(sources[redone_.file].text(), edits);
  const Span revised{redone_.file, item.begin, item.end + revision_.growth()};
  const bool stays_inside =
      std::ranges::all_of(edits, [&](const Edit& edit) { return revised.contains(edit.span); });
  const Edit both = stays_inside
                        ? difference(sources.text(item),
                                     std::string_view(after).substr(
                                         item.begin, after.size() - before.size() + item.end - item.begin),
                                     item)
                        : difference(before, after, {item.file, 0, 0});
  return whole_.recheck({&both, 1});
}

std::vector<Fix> Portion::propose_fixes(const Problem& solved, SiteId blamed,
                                        std::span<const Conflict> conflicts) {
  std::vector<Fix> fixes = whole_.propose_fixes(solved, blamed, conflicts);
  for (Fix& fix : fixes) {
    for (Edit& edit : fix.edits) {
      const std::uint32_t shift =
          edit.span.file != redone_.file && edit.span.begin >= revision_.span.end ? revision_.growth() : 0;
      edit.span = {redone_.file, edit.span.begin + shift, edit.span.end + shift};
    }
  }
  return fixes;
}

}  // namespace cairn::lsp
