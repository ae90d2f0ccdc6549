#include "provenance/site_index.hpp"

#include <algorithm>
#include <tuple>

#include "provenance/slice.hpp"

namespace cairn::provenance {

SiteIndex::SiteIndex(const Problem& problem) : problem_(problem) {
  for (SiteId id(0); problem.sites.contains(id); ++id.index) {
    const Site& site = problem.sites[id];
    const bool is_stand_in = site.kind == SiteKind::parameters || site.kind == SiteKind::brackets ||
                             (site.parent && problem.sites[site.parent].kind == SiteKind::declaration &&
                              problem.sites[site.parent].span == site.span);
    const bool wraps_its_like = site.first_child && problem.sites[site.first_child].span == site.span &&
                                problem.sites[site.first_child].type &&
                                problem.sites[site.first_child].kind != SiteKind::brackets;
    if (site.type && site.span.file && !is_stand_in && !wraps_its_like) sites_.push_back(id);
  }
  std::ranges::stable_sort(sites_, [&](SiteId left, SiteId right) {
    const Span& a = problem.sites[left].span;
    const Span& b = problem.sites[right].span;
    return std::tie(a.file, a.begin, b.end) < std::tie(b.file, b.begin, a.end);
  });
  const auto is_alike = [&](SiteId a, SiteId b) { return problem.sites[a].span == problem.sites[b].span; };
  sites_.erase(std::unique(sites_.begin(), sites_.end(), is_alike), sites_.end());
}

SiteId SiteIndex::smallest_around(Span place) const {
  place.end = std::max(place.end, place.begin + 1);
  const auto found = std::find_if(sites_.rbegin(), sites_.rend(),
                                  [&](SiteId site) { return problem_.sites[site].span.contains(place); });
  return found == sites_.rend() ? SiteId() : *found;
}

std::vector<ConstraintId> SiteIndex::constraints_inside(SiteId site) const {
  std::vector<bool> is_inside(problem_.sites.size());
  for (std::vector<SiteId> rest{site}; !rest.empty();) {
    const SiteId next = rest.back();
    rest.pop_back();
    is_inside[next.index] = true;
    for (SiteId child = problem_.sites[next].first_child; child; child = problem_.sites[child].next_sibling)
      rest.push_back(child);
  }
  std::vector<ConstraintId> found;
  for (ConstraintId id(0); problem_.constraints.contains(id); ++id.index) {
    const Constraint& constraint = problem_.constraints[id];
    const SiteId at = constraint.origin.site;
    if (at && is_inside[at.index] && !is_structural(constraint) &&
        !(at == site && problem_.trees.is_from_parent(id)))
      found.push_back(id);
  }
  return found;
}

}  // namespace cairn::provenance
