#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cairn/framework/codes.hpp"
#include "cairn/framework/ids.hpp"

namespace cairn {

enum class ConflictKind : std::uint8_t {
  clash,     ///< two different constructors
  infinite,  ///< a variable would contain itself
  // The three ways in which a signature is too general:
  specialised,  ///< one of its variables must be a particular type
  merged,       ///< two of its variables must be the same
  escaped,      ///< one of its variables must be a type that is fixed outside the definition
  // Qualifiers:
  missing_instance,       ///< no instance or rule proves it
  overlapping_instances,  ///< two instances do
  missing_constraint,     ///< it is about a signature's variable, and the signature does not assume it
  ambiguous,              ///< it is about a variable that nothing decides
  excluded,               ///< the class policy allows no type both `actual` and `expected`
};

/// A constraint that a solver gave up. Its types are snapshots, which need no substitution.
struct Conflict {
  ConflictKind kind = ConflictKind::clash;
  ConstraintId constraint;
  /// The two sides of the equation. For a qualifier: the one that failed, and the one first asked for,
  /// from which instances led to it.
  TypeId actual;
  TypeId expected;
  /// The innermost parts that do not fit.
  TypeId actual_part;
  TypeId expected_part;
  /// The sites that brought those parts in, where known.
  SiteId actual_origin;
  SiteId expected_origin;
  /// Other constraints that need the same qualifier.
  std::vector<ConstraintId> also_needed_by;
  /// The other constraints on an error path with this one, where the solver knows one.
  std::vector<ConstraintId> path;
  /// The next best constraints to give up instead, best first.
  std::vector<Conflict> alternatives;

  // What heuristics and other solvers add:
  /// The site to blame, if not the constraint's own.
  SiteId site;
  /// The type that the enclosing definition would have once the site is changed.
  TypeId result;
  /// These replace the usual ones, unless they are empty.
  Code code;
  std::string headline;
  std::vector<std::pair<SiteId, std::string>> notes;
  std::vector<std::string> hints;
  /// The headline is a directive's, and nothing is added to it but the two types, if they are given.
  bool is_scripted = false;

  bool is_equation() const { return kind <= ConflictKind::escaped; }
};

}  // namespace cairn
