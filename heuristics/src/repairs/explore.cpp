#include "repairs/explore.hpp"

#include <algorithm>
#include <deque>

namespace cairn::repairs {
namespace {

constexpr Cost most_remote = 6;
constexpr std::size_t most_ancestors = 6;

class Explorer {
 public:
  Explorer(Workbench& bench, bool allows_partial)
      : bench_(bench), outline_(bench.outline), allows_partial_(allows_partial) {}

  void around(std::span<const Suspect> suspects) {
    std::vector<std::pair<Cost, SiteId>> near;
    for (const auto& [suspect, rank] : suspects) {
      const Cost own = std::min<Cost>(rank == 0 ? 0 : rank + 1, most_remote - 1);
      SiteId site = suspect;
      for (Cost up = 0; site && up < most_ancestors; ++up, site = outline_[site].parent)
        near.emplace_back(std::min(own + up, most_remote), site);
      const std::vector<SiteId> children = outline_.children(suspect);
      for (const SiteId child : std::span(children).first(std::min(children.size(), most_ancestors)))
        near.emplace_back(own + 1, child);
    }
    std::stable_sort(near.begin(), near.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& [remoteness, site] : near) visit(site, remoteness);
  }

  /// If a hole at a site does not help, none below it does.
  void below(std::span<const SiteId> roots) {
    std::deque<SiteId> rest(roots.begin(), roots.end());
    for (; !rest.empty() && !bench_.budget.is_spent(); rest.pop_front()) {
      if (!visit(rest.front(), most_remote)) continue;
      const std::vector<SiteId> children = outline_.children(rest.front());
      rest.insert(rest.end(), children.begin(), children.end());
    }
  }

 private:
  /// Returns whether a change at or below the site could help.
  bool visit(SiteId site, Cost remoteness) {
    const auto [known, is_new] = could_help_.try_emplace(site, true);
    if (!is_new || bench_.budget.is_spent()) return known->second;
    bench_.site = site;
    bench_.remoteness = remoteness;
    bench_.is_partial = false;
    const SiteKind kind = outline_[site].kind;
    const Slips& slips = bench_.slips;
    if (kind == SiteKind::signature && slips.changes_declarations) propose_signature(bench_);
    const bool is_function =
        kind == SiteKind::definition || kind == SiteKind::lambda || is_only_equation(site);
    if (!is_function && !outline_.is_term(site)) return true;
    const std::size_t remaining = bench_.trial.open({&site, 1});
    bench_.is_partial = remaining > 0;
    if (bench_.is_partial && (!allows_partial_ || remaining >= bench_.trial.mismatches()))
      return known->second = false;
    if (is_function && !bench_.is_partial && slips.changes_parameters) propose_parameters(bench_);
    if (outline_.is_term(site)) {
      propose_rewritings(bench_);
      if (slips.regroups) propose_regroupings(bench_);
      if (slips.rearranges) propose_rearrangements(bench_);
      if (slips.substitutes) propose_substitutions(bench_);
    }
    return true;
  }

  bool is_only_equation(SiteId site) const {
    if (outline_[site].kind != SiteKind::equation || outline_[site].next_sibling) return false;
    return outline_[site].span.begin == outline_[outline_[site].parent].span.begin;
  }

  Workbench& bench_;
  const Outline& outline_;
  bool allows_partial_;
  std::unordered_map<SiteId, bool> could_help_;
};

}  // namespace

void explore(Workbench& bench, std::span<const SiteId> roots, std::span<const Suspect> suspects,
             bool allows_partial) {
  Explorer explorer(bench, allows_partial);
  explorer.around(suspects);
  // Without a mismatch to remove, every hole would seem to help.
  if (bench.trial.mismatches() > 0) explorer.below(roots);
}

}  // namespace cairn::repairs
