#pragma once

#include <string>
#include <vector>

#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {

/// A typing slice: one decision, the type that came of it, and the part of that type which is being followed.
struct Waypoint {
  /// Null where the question was asked.
  const Step* step = nullptr;
  TypeRef type = nullptr;
  Focus focus = {};
  std::size_t before = 0;
  /// Empty at an origin.
  std::vector<std::size_t> next = {};
};

/// Follows parts of types back through their marks. Its waypoints form trees.
class Tracer {
 public:
  Tracer(Universe& universe, const Sources& sources, const Notation& notation)
      : universe_(universe), algebra_(universe, Policy::scala), sources_(sources), notation_(notation) {}

  std::size_t add_root(TypeRef type, Focus focus = {});
  /// Adds the ways from a root to the nearest `most` new origins of a part of its type, and returns these.
  /// They leave out that the term at `site` has that type.
  std::vector<std::size_t> trace(std::size_t root, const Focus& focus, std::size_t most, Span site = {});
  /// For an origin in the signature of an implicit value, which says little: the origins of what that
  /// signature was instantiated with.
  std::vector<std::size_t> guess_beyond(std::size_t origin);
  const Waypoint& operator[](std::size_t index) const { return points_[index]; }
  /// From the origin back to the root, which is left out.
  std::vector<std::size_t> way_to(std::size_t origin) const;

  std::string part_at(std::size_t index);
  std::string words_for(std::size_t index) const;
  /// What a type variable is called in a message.
  static std::string words_for(const Symbol& variable);
  /// One of `origin_kinds`.
  static std::string_view kind_of(const Step& step);

 private:
  struct Lead {
    TypeRef type;
    Focus focus;
  };

  /// The nearest marked steps.
  std::vector<Lead> leads_from(TypeRef type, const Focus& focus);
  void add_sources(TypeRef whole, const Types& sources, const Focus& focus, std::vector<Lead>& rest);
  void guess_from(std::size_t origin, std::vector<std::size_t>& found, std::size_t depth);

  Universe& universe_;
  Algebra algebra_;
  const Sources& sources_;
  Notation notation_;
  std::vector<Waypoint> points_;
};

/// The start of the source at `span`, on one line.
std::string quoted_source(const Sources& sources, Span span);

}  // namespace cairn::local
