#pragma once

#include <string>
#include <vector>

#include "cairn/framework/sites.hpp"

namespace cairn {

/// An expression to be written down, in terms that fit any language.
struct Sketch {
  /// `application`: a function and its arguments. `infix`: left, operator, right. `tuple`, `list`: the
  /// components. Without parts: the kind of what `text` holds.
  SiteKind kind = SiteKind::variable;
  std::string text;
  std::vector<Sketch> parts;
  /// Where `text` stands in the program, if it is a piece of it.
  SiteId site;
};

}  // namespace cairn
