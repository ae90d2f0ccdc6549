#pragma once

#include <cstdint>
#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn::ranking {

/// What a name refers to, as seen from one of its uses. Models store these numbers.
enum class NameKind : std::uint8_t {
  none,
  library,
  parameter,
  matched,
  local,
  top_level,
  recursive,
  declared,
  not_a_name
};

/// Answers about the site tree that several features need.
class SiteFacts {
 public:
  explicit SiteFacts(const Problem& problem);

  const Site& operator[](SiteId site) const { return sites_[site]; }
  /// Sites in its subtree.
  std::uint32_t size(SiteId site) const;
  std::uint32_t uses(BinderId binder) const { return binder ? uses_[binder.index] : 0; }
  /// The first child in that role, or of that kind.
  SiteId child(SiteId site, Role role) const;
  SiteId child(SiteId site, SiteKind kind) const;
  std::size_t count_children(SiteId site, Role role) const;
  SiteId callee(SiteId site) const;
  /// The innermost definition around a site, or else its root.
  SiteId binding(SiteId site) const;
  SiteId root(SiteId site) const;
  /// The name that a definition defines, or the first of its pattern.
  BinderId defined_by(SiteId definition) const;
  std::size_t parameter_count(SiteId definition) const;
  NameKind name_kind(SiteId use) const;
  /// The nearest names that are in scope at a site and introduced inside its top-level definition.
  std::vector<BinderId> names_in_scope(SiteId site) const;
  /// Calls `visit` for the site and its descendants, up to `most` of them.
  template <typename Visit>
  void for_each_inside(SiteId site, std::size_t most, const Visit& visit) const {
    for (std::vector<SiteId> rest{site}; !rest.empty() && most > 0; --most) {
      const SiteId next = rest.back();
      rest.pop_back();
      visit(sites_[next]);
      for (SiteId part = sites_[next].first_child; part && rest.size() < most;
           part = sites_[part].next_sibling)
        rest.push_back(part);
    }
  }

 private:
  const Problem& problem_;
  const Store<SiteId, Site>& sites_;
  /// Counted for a whole definition when first asked.
  mutable std::vector<std::uint32_t> sizes_;
  std::vector<std::uint32_t> uses_;
};

}  // namespace cairn::ranking
