#pragma once

#include <memory>

#include "provenance/derivation.hpp"

namespace cairn::provenance {

/// A conflict of the engine's, as a derivation shows it.
struct Fault {
  /// The places that a diagnostic about it may name, the likeliest first.
  std::vector<Span> places;
  /// An equation that does not hold; or else a qualifier, with the type that it fails on.
  LinkId link;
  Need need;
  TypeId subject;
  /// Whether the qualifier is a number's, and so the type that the site has.
  bool is_number = false;
  bool is_ambiguous = false;

  ConstraintId cause(const Derivation& derivation) const {
    return link ? derivation.links[link].cause : need.cause;
  }
};

/// The derivation in which the equations that the engine gave up are the ones that do not hold.
std::unique_ptr<Derivation> derive(const Problem& problem, std::span<const ConstraintId> list,
                                   const Solution& solved, std::span<const ConstraintId> hidden = {});
std::vector<Fault> find_faults(const Derivation& derivation, const Solution& solved);

}  // namespace cairn::provenance
