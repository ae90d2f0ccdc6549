#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "cairn/framework/problem.hpp"

namespace cairn {

/// How messages speak of the sites of one problem.
class SiteWords {
 public:
  /// `noun` is "type" or "kind".
  explicit SiteWords(const Problem& problem, std::string_view noun = "type")
      : problem_(problem), noun_(noun) {}

  std::string_view noun() const { return noun_; }
  Span span(SiteId site) const { return site ? problem_.sites[site].span : Span(); }
  /// Empty if it has none.
  std::string label(SiteId site) const;
  /// The site's label or source in backquotes, if it is short and on one line.
  std::optional<std::string> quoted(SiteId site) const;
  /// The quoted source, or else "this" and the site's kind.
  std::string phrase(SiteId site) const;
  /// What `site` applies, if it is an application.
  SiteId callee(SiteId site) const;
  std::size_t argument_count(SiteId site) const;
  /// The name of the innermost definition around `site`, if it has one.
  SiteId defined_name(SiteId site) const;
  /// The name whose whole value `site` is, if that name has no parameters.
  SiteId value_name(SiteId site) const;
  /// The site whose type is exactly this variable.
  SiteId site_of(TypeId variable);
  /// The Prove, or the Instantiate of a known scheme with a context, that a site has; or null.
  const Judgement* overloading_at(SiteId site);
  /// Fills in a text of a Wording for a constraint at `site`. Throws MisuseError for an unknown field.
  std::string fill(std::string_view text, SiteId site, Reason reason, std::string_view needed = "") const;

 private:
  std::string position(SiteId site) const;

  const Problem& problem_;
  std::string_view noun_;
  std::unordered_map<TypeId, SiteId> sites_by_type_;
  std::vector<ConstraintId> overloadings_;
};

/// "1 argument", "2 arguments"
std::string counted(std::size_t count, std::string_view noun);

}  // namespace cairn
