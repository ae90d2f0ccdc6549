#include "counterfactual/search.hpp"

#include <algorithm>
#include <limits>

namespace cairn::detail {
namespace {

bool is_leaf(const Site& site) {
  switch (site.kind) {
    case SiteKind::variable:
    case SiteKind::constructor:
    case SiteKind::number:
    case SiteKind::literal:
    case SiteKind::brackets:
    case SiteKind::signature: return !site.is_pattern;
    default: return false;
  }
}

Leaves with(Leaves leaves, SiteId leaf) {
  leaves.insert(std::ranges::upper_bound(leaves, leaf), leaf);
  return leaves;
}

}  // namespace

Leaves leaves_of(Trials& trials, const Region& region) {
  const Problem& problem = trials.problem();
  Leaves leaves;
  for (const Part part : region.parts) {
    trials.spend(trials.graph()[part].constraints.size() / 4);
    for (const ConstraintId id : trials.graph()[part].constraints) {
      const SiteId site = problem.constraints[id].origin.site;
      if (!site || !is_leaf(problem.sites[site])) continue;
      const std::span<const ConstraintId> own = trials.holes().own(site);
      if (!own.empty() && own.front() == id) leaves.push_back(site);
    }
  }
  return leaves;
}

std::vector<ConstraintId> constraints_of(const Trials& trials, std::span<const SiteId> leaves) {
  std::vector<ConstraintId> constraints;
  for (const SiteId leaf : leaves)
    std::ranges::copy(trials.holes().own(leaf), std::back_inserter(constraints));
  return constraints;
}

bool Search::mends(std::span<const SiteId> holes) {
  return trials_.may_search() && trials_.passes(region_, constraints_of(trials_, holes));
}

Leaves Search::others(const Leaves& holes) const {
  Leaves rest = candidates_;
  std::erase_if(rest, [&](SiteId leaf) { return std::ranges::find(holes, leaf) != holes.end(); });
  return rest;
}

Leaves Search::completions(const Leaves& holes) {
  Leaves found;
  Leaves tried = holes;
  bisect(tried, others(holes), found);
  return found;
}

void Search::bisect(Leaves& holes, std::span<const SiteId> suspects, Leaves& found) {
  if (suspects.empty()) return;
  holes.insert(holes.end(), suspects.begin(), suspects.end());
  const bool is_enough = mends(holes);
  holes.resize(holes.size() - suspects.size());
  if (!is_enough) return;
  if (suspects.size() == 1) return found.push_back(suspects.front());
  // The later half first: it is nearer to the failure, which counts if the budget runs out.
  bisect(holes, suspects.subspan(suspects.size() / 2), found);
  bisect(holes, suspects.first(suspects.size() / 2), found);
}

// The region fails with `holes`. Makes holes of as many suspects as leave it failing.
void Search::shrink(Leaves& holes, std::span<const SiteId> suspects, Leaves& conflict) {
  if (suspects.empty() || !trials_.may_search()) return;
  holes.insert(holes.end(), suspects.begin(), suspects.end());
  if (!mends(holes)) return;
  holes.resize(holes.size() - suspects.size());
  if (suspects.size() == 1) return conflict.push_back(suspects.front());
  shrink(holes, suspects.first(suspects.size() / 2), conflict);
  shrink(holes, suspects.subspan(suspects.size() / 2), conflict);
}

Leaves Search::conflict_without(const Leaves& holes) {
  for (const Leaves& known : conflicts_) {
    if (std::ranges::find_first_of(known, holes) == known.end()) return known;
  }
  Leaves tried = holes;
  Leaves conflict;
  shrink(tried, others(holes), conflict);
  return conflicts_.emplace_back(std::move(conflict));
}

bool Search::holds_known_change(const Leaves& holes) {
  trials_.spend(changes_.size() / 4);
  return std::ranges::any_of(changes_,
                             [&](const Leaves& known) { return std::ranges::includes(holes, known); });
}

void Search::extend(const Leaves& holes, std::size_t size) {
  if (!trials_.may_search() || !visited_.insert(holes).second || holds_known_change(holes)) return;
  trials_.spend(holes.size() + conflicts_.size());
  if (holes.size() + 1 < size) {
    for (const SiteId leaf : conflict_without(holes)) extend(with(holes, leaf), size);
    return;
  }
  Leaves suspects = holes.empty() ? candidates_ : conflict_without(holes);
  std::erase_if(suspects, [&](SiteId leaf) { return holds_known_change(with(holes, leaf)); });
  Leaves tried = holes;
  Leaves found;
  bisect(tried, suspects, found);
  for (const SiteId leaf : found) changes_.insert(with(holes, leaf));
}

std::set<Leaves> Search::changes(std::size_t most) {
  for (std::size_t size = 1; size <= most; ++size) {
    visited_.clear();
    extend({}, size);
  }
  return changes_;
}

Leaves Search::some_change() {
  Leaves holes;
  for (std::size_t left = 1; left > 0;) {
    const Leaves conflict = conflict_without(holes);
    if (conflict.empty()) return {};
    left = std::numeric_limits<std::size_t>::max();
    SiteId best;
    for (const SiteId leaf : conflict) {
      if (!trials_.may_search()) return {};
      const std::size_t misfits = trials_.count_misfits(region_, constraints_of(trials_, with(holes, leaf)));
      if (misfits >= left) continue;
      left = misfits;
      best = leaf;
    }
    holes = with(holes, best);
  }
  for (const SiteId leaf : Leaves(holes)) {
    Leaves rest = holes;
    std::erase(rest, leaf);
    if (mends(rest)) holes = std::move(rest);
  }
  return holes;
}

}  // namespace cairn::detail
