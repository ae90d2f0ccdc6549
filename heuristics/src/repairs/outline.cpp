#include "repairs/outline.hpp"

#include <algorithm>

namespace cairn::repairs {
namespace {

bool overlaps_siblings(const Site& site) {
  return site.kind == SiteKind::brackets || site.kind == SiteKind::parameters;
}

}  // namespace

Outline::Outline(const Problem& problem, FileId file) : problem_(problem) {
  for (std::size_t index = 0; index < problem.sites.size(); ++index) {
    const Site& site = problem.sites[SiteId(index)];
    if (!site.parent && site.span.file == file && site.kind != SiteKind::declaration)
      roots_.emplace_back(index);
  }
  std::stable_sort(roots_.begin(), roots_.end(),
                   [&](SiteId a, SiteId b) { return (*this)[a].span.begin < (*this)[b].span.begin; });
  for (const SiteId root : roots_) {
    const Site& whole = (*this)[root];
    regions_.push_back({whole.outer_span(), root});
    if (const SiteId first = whole.first_child; first && !whole.span.contains((*this)[first].span))
      regions_.push_back({(*this)[first].span, root});
  }
  std::stable_sort(regions_.begin(), regions_.end(),
                   [](const Region& a, const Region& b) { return a.span.begin < b.span.begin; });
}

SiteId Outline::root_at(const Span& span) const {
  const auto next = std::partition_point(regions_.begin(), regions_.end(), [&](const Region& region) {
    return region.span.begin <= span.begin;
  });
  if (next == regions_.begin()) return {};
  const Region& region = *std::prev(next);
  return region.span.file == span.file && span.begin < region.span.end ? region.root : SiteId();
}

SiteId Outline::site_at(const Span& span) const {
  SiteId found = root_at(span);
  for (SiteId next = found ? (*this)[found].first_child : SiteId(); next;) {
    const Site& site = (*this)[next];
    const bool is_signature_of_child = site.kind == SiteKind::definition && site.first_child &&
                                       (*this)[site.first_child].span.contains(span);
    if (overlaps_siblings(site) || !(site.outer_span().contains(span) || is_signature_of_child)) {
      next = site.next_sibling;
      continue;
    }
    found = next;
    next = site.first_child;
  }
  return found;
}

std::vector<SiteId> Outline::children(SiteId site) const {
  std::vector<SiteId> found;
  for (SiteId child = (*this)[site].first_child; child; child = (*this)[child].next_sibling) {
    if (!overlaps_siblings((*this)[child])) found.push_back(child);
  }
  return found;
}

void Outline::descendants(SiteId top, std::vector<SiteId>& found) const {
  std::size_t next = found.size();
  for (found.push_back(top); next < found.size(); ++next) {
    for (SiteId child = (*this)[found[next]].first_child; child; child = (*this)[child].next_sibling)
      found.push_back(child);
  }
}

std::vector<SiteId> Outline::roots_used_by(SiteId root, std::size_t most) const {
  std::vector<SiteId> sites;
  descendants(root, sites);
  std::vector<SiteId> used;
  for (const SiteId site : sites) {
    const BinderId binder = is_name(site) ? (*this)[site].binder : BinderId();
    const SiteId defined = binder ? problem_.binders[binder].site : SiteId();
    const SiteId other = defined ? root_at((*this)[defined].span) : SiteId();
    if (other && other != root && used.size() < most && std::ranges::count(used, other) == 0)
      used.push_back(other);
  }
  return used;
}

bool Outline::is_term(SiteId site) const {
  const Site& written = (*this)[site];
  switch (written.kind) {
    case SiteKind::brackets:
    case SiteKind::alternative:
    case SiteKind::guarded:
    case SiteKind::parameters:
    case SiteKind::statement:
    case SiteKind::signature:
    case SiteKind::definition:
    case SiteKind::equation:
    case SiteKind::binder:
    case SiteKind::declaration: return false;
    default: return bool{written.type};
  }
}

}  // namespace cairn::repairs
