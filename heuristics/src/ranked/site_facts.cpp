#include "ranked/site_facts.hpp"

namespace cairn::ranking {
namespace {

/// How far any question looks along a list of siblings, or up the tree.
constexpr std::size_t horizon = 200;

}  // namespace

SiteFacts::SiteFacts(const Problem& problem)
    : problem_(problem), sites_(problem.sites), sizes_(sites_.size()), uses_(problem.binders.size()) {
  for (const Site& site : sites_) {
    if (site.binder && site.kind != SiteKind::binder) ++uses_[site.binder.index];
  }
}

std::uint32_t SiteFacts::size(SiteId site) const {
  if (sizes_[site.index] != 0) return sizes_[site.index];
  std::vector<SiteId> parents_first{root(site)};
  for (std::size_t next = 0; next < parents_first.size(); ++next) {
    for (SiteId part = sites_[parents_first[next]].first_child; part; part = sites_[part].next_sibling)
      parents_first.push_back(part);
  }
  for (auto next = parents_first.rbegin(); next != parents_first.rend(); ++next) {
    const std::uint32_t whole = ++sizes_[next->index];
    if (const SiteId parent = sites_[*next].parent) sizes_[parent.index] += whole;
  }
  return sizes_[site.index];
}

SiteId SiteFacts::child(SiteId site, Role role) const {
  SiteId next = site ? sites_[site].first_child : SiteId();
  for (std::size_t seen = 0; next && seen < horizon; ++seen, next = sites_[next].next_sibling) {
    if (sites_[next].role == role) return next;
  }
  return {};
}

SiteId SiteFacts::child(SiteId site, SiteKind kind) const {
  SiteId next = site ? sites_[site].first_child : SiteId();
  for (std::size_t seen = 0; next && seen < horizon; ++seen, next = sites_[next].next_sibling) {
    if (sites_[next].kind == kind) return next;
  }
  return {};
}

std::size_t SiteFacts::count_children(SiteId site, Role role) const {
  std::size_t count = 0;
  SiteId next = site ? sites_[site].first_child : SiteId();
  for (std::size_t seen = 0; next && seen < horizon; ++seen, next = sites_[next].next_sibling)
    count += sites_[next].role == role ? 1 : 0;
  return count;
}

SiteId SiteFacts::callee(SiteId site) const {
  if (!site || sites_[site].kind == SiteKind::list) return {};
  const SiteId function = child(site, Role::function);
  return function ? function : child(site, Role::operation);
}

SiteId SiteFacts::binding(SiteId site) const {
  while (sites_[site].kind != SiteKind::definition && sites_[site].parent) site = sites_[site].parent;
  return site;
}

SiteId SiteFacts::root(SiteId site) const {
  while (sites_[site].parent) site = sites_[site].parent;
  return site;
}

BinderId SiteFacts::defined_by(SiteId definition) const {
  if (const SiteId name = child(definition, Role::subject)) return sites_[name].binder;
  BinderId first;
  if (const SiteId pattern = child(definition, Role::pattern)) {
    for_each_inside(pattern, horizon,
                    [&](const Site& site) { first = site.kind == SiteKind::binder ? site.binder : first; });
  }
  return first;
}

std::size_t SiteFacts::parameter_count(SiteId definition) const {
  if (!child(definition, Role::subject)) return 0;
  const SiteId equation = child(definition, SiteKind::equation);
  return count_children(equation ? equation : definition, Role::pattern);
}

NameKind SiteFacts::name_kind(SiteId use) const {
  if (!use) return NameKind::none;
  if (!sites_[use].binder) return NameKind::not_a_name;
  const Binder& binder = problem_.binders[sites_[use].binder];
  if (!binder.site) return NameKind::library;
  SiteId owner = binder.site;
  while (sites_[owner].parent && (owner == binder.site || sites_[owner].is_pattern))
    owner = sites_[owner].parent;
  const Site& construct = sites_[owner];
  const bool is_defined = construct.kind == SiteKind::definition &&
                          (sites_[binder.site].role == Role::subject || !child(owner, Role::subject));
  if (!is_defined)
    return construct.kind == SiteKind::alternative || construct.kind == SiteKind::statement
               ? NameKind::matched
               : NameKind::parameter;
  if (construct.span.contains(sites_[use].span)) return NameKind::recursive;
  return child(owner, SiteKind::signature) ? NameKind::declared
         : construct.parent                ? NameKind::local
                                           : NameKind::top_level;
}

std::vector<BinderId> SiteFacts::names_in_scope(SiteId site) const {
  std::vector<BinderId> names;
  const auto add_binders = [&](SiteId pattern) {
    for_each_inside(pattern, horizon, [&](const Site& part) {
      if (part.kind == SiteKind::binder) names.push_back(part.binder);
    });
  };
  for (std::size_t seen = 0; sites_[site].parent && seen < horizon; site = sites_[site].parent, ++seen) {
    for (SiteId other = sites_[sites_[site].parent].first_child; other && other != site && seen < horizon;
         other = sites_[other].next_sibling, ++seen) {
      const SiteKind kind = sites_[other].kind;
      if (sites_[other].role == Role::pattern) {
        add_binders(other);
      } else if (kind == SiteKind::definition || kind == SiteKind::statement) {
        const SiteId name = child(other, Role::subject);
        if (const SiteId bound = name ? name : child(other, Role::pattern)) add_binders(bound);
      }
    }
  }
  return names;
}

}  // namespace cairn::ranking
