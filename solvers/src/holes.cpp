#include "cairn/solvers/holes.hpp"

#include <algorithm>

namespace cairn {

Holes::Holes(const Problem& problem) : problem_(problem), ranges_(2 * problem.sites.size()) {
  constraints_.reserve(problem.constraints.size());
}

Holes::Holes(const Problem& problem, const ConstraintList& list) : Holes(problem) { cover(list.constraints); }

void Holes::cover(std::span<const ConstraintId> constraints) {
  std::vector<std::pair<std::uint32_t, ConstraintId>> by_slot;
  for (const ConstraintId id : constraints) {
    const auto& [judgement, scope, origin] = problem_.constraints[id];
    if (!origin.site || std::holds_alternative<Generalise>(judgement) ||
        std::holds_alternative<Settle>(judgement) || std::holds_alternative<Assume>(judgement))
      continue;
    // A signature is checked from outside its definition, but the check is all that the signature does.
    const bool is_context =
        problem_.trees.is_from_parent(id) && problem_.sites[origin.site].kind != SiteKind::signature;
    by_slot.emplace_back(2 * origin.site.index + (is_context ? 1 : 0), id);
  }
  std::ranges::stable_sort(by_slot, {}, &std::pair<std::uint32_t, ConstraintId>::first);
  for (const auto& [slot, id] : by_slot) {
    Range& range = ranges_[slot];
    if (range.first + range.count != constraints_.size()) {
      // What an earlier call found for the site moves to the end, where the rest will follow.
      const std::uint32_t old_first =
          std::exchange(range.first, static_cast<std::uint32_t>(constraints_.size()));
      for (std::uint32_t i = 0; i < range.count; ++i) constraints_.push_back(constraints_[old_first + i]);
    }
    constraints_.push_back(id);
    ++range.count;
  }
}

void Holes::inside(SiteId site, std::vector<ConstraintId>& found) const {
  const auto add = [&](std::span<const ConstraintId> more) {
    found.insert(found.end(), more.begin(), more.end());
  };
  add(own(site));
  // Through the subtree by its links, which needs no stack.
  for (SiteId next = problem_.sites[site].first_child; next;) {
    add(own(next));
    add(context(next));
    if (const SiteId child = problem_.sites[next].first_child) {
      next = child;
      continue;
    }
    while (next != site && !problem_.sites[next].next_sibling) next = problem_.sites[next].parent;
    next = next == site ? SiteId() : problem_.sites[next].next_sibling;
  }
}

}  // namespace cairn
