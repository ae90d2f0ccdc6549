#include "cairn/solvers/holes.hpp"

#include <numeric>

namespace cairn {

Holes::Holes(const Problem& problem, const ConstraintList& list)
    : problem_(problem), starts_(2 * problem.sites.size() + 1) {
  std::vector<bool> is_from_parent(problem.constraints.size());
  for (std::size_t tree = 0; tree < problem.trees.size(); ++tree) {
    const TreeNode node = problem.trees[TreeId(tree)];
    if (node.form == TreeForm::from_parent) is_from_parent[node.constraint().index] = true;
  }
  constexpr std::uint32_t stays = SiteId::none;
  const auto slot_of = [&](ConstraintId id) {
    const auto& [judgement, scope, origin] = problem.constraints[id];
    if (!origin.site || std::holds_alternative<Generalise>(judgement) ||
        std::holds_alternative<Settle>(judgement) || std::holds_alternative<Assume>(judgement)) {
      return stays;
    }
    // A signature is checked from outside its definition, but the check is all that the signature does.
    const bool is_context =
        is_from_parent[id.index] && problem.sites[origin.site].kind != SiteKind::signature;
    return 2 * origin.site.index + (is_context ? 1 : 0);
  };
  for (const ConstraintId id : list.constraints) {
    if (const std::uint32_t slot = slot_of(id); slot != stays) ++starts_[slot];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  constraints_.resize(starts_.back());
  for (auto id = list.constraints.rbegin(); id != list.constraints.rend(); ++id) {
    if (const std::uint32_t slot = slot_of(*id); slot != stays) constraints_[--starts_[slot]] = *id;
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
