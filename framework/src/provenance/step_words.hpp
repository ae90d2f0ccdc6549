#pragma once

#include <string>

#include "reporting/site_words.hpp"

namespace cairn::provenance {

inline constexpr std::string_view plain_use = "is used here";

struct Remark {
  Span span;
  /// Empty if the place tells a reader nothing.
  std::string message;
};

/// What the constraints on a trail mean, in words. Types are passed in as they are printed.
class StepWords {
 public:
  explicit StepWords(const Problem& problem) : problem_(problem), words_(problem) {}

  std::string phrase(SiteId site) const;
  Span span(SiteId site) const { return words_.span(site); }
  /// Fills in a label of the constraint's wording.
  std::string label(std::string_view text, ConstraintId constraint) const {
    return words_.fill(text, origin(constraint).site, origin(constraint).reason);
  }
  /// The part that a constraint's site plays, for a focus that goes through it.
  Remark passing(ConstraintId constraint) const;
  /// For a focus that ends at a constructor of `type`, which the constraint has written in it.
  Remark forcing(ConstraintId constraint, const std::string& type, Shape shape) const;
  /// Where the name that the constraint's site uses is introduced.
  Remark introduction(ConstraintId use) const;
  /// The signature of that name, if this problem has it.
  Remark signature(ConstraintId use, const std::string& type) const;
  /// Never empty.
  Remark in_slice(ConstraintId constraint) const;

 private:
  const Origin& origin(ConstraintId constraint) const { return problem_.constraints[constraint].origin; }
  SiteId binder_site(ConstraintId use) const;
  std::string part_played(SiteId site, Reason reason) const;

  const Problem& problem_;
  SiteWords words_;
};

}  // namespace cairn::provenance
