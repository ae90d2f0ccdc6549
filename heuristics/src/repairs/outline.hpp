#pragma once

#include <string_view>
#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn::repairs {

/// Finds its way among the sites of one file.
class Outline {
 public:
  Outline(const Problem& problem, FileId file);

  const Problem& problem() const { return problem_; }
  const Site& operator[](SiteId site) const { return problem_.sites[site]; }
  std::string_view text(const Span& span) const { return problem_.workspace().sources.text(span); }
  std::string_view text(SiteId site) const { return text((*this)[site].span); }
  std::string_view name(BinderId binder) const {
    return problem_.workspace().names[problem_.binders[binder].name];
  }

  /// The sites without a parent, in source order.
  const std::vector<SiteId>& roots() const { return roots_; }
  /// The root around the start of `span`, or "none". A signature belongs to its definition.
  SiteId root_at(const Span& span) const;
  /// The smallest site around `span`, or "none".
  SiteId site_at(const Span& span) const;
  /// Those that are written apart from their siblings: not brackets, nor suffixes of parameters.
  std::vector<SiteId> children(SiteId site) const;
  /// Appends `top` and all below it, parents first.
  void descendants(SiteId top, std::vector<SiteId>& found) const;
  /// The first `most` of the other roots that define a name which `root` uses.
  std::vector<SiteId> roots_used_by(SiteId root, std::size_t most) const;

  bool is_parenthesised(SiteId site) const { return (*this)[site].outer_begin != (*this)[site].span.begin; }
  bool is_name(SiteId site) const {
    return (*this)[site].kind == SiteKind::variable || (*this)[site].kind == SiteKind::constructor;
  }
  /// Whether it is an expression or a pattern, for which another could stand.
  bool is_term(SiteId site) const;

 private:
  struct Region {
    Span span;
    SiteId root;
  };

  const Problem& problem_;
  std::vector<SiteId> roots_;
  std::vector<Region> regions_;
};

}  // namespace cairn::repairs
