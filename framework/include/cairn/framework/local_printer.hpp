#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"
#include "cairn/framework/local_types.hpp"

namespace cairn::local {

/// How a language writes the types that are more than a name with arguments in brackets.
struct Notation {
  std::string_view arrow = " => ";
  std::string_view conjunction = " with ";
  /// Whether a class is written with the objects around it.
  bool is_qualified = false;
  /// Parts beyond so many are elided.
  std::size_t budget = limits::quoted_type_nodes;
};

struct Spelling {
  struct Part {
    Focus focus;
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  std::string text;
  /// Each before those inside it.
  std::vector<Part> parts;
};

Spelling spell(const Universe& universe, TypeRef type, const Notation& notation = {});
/// With the parts in `marked` marked. Of one that the type does not show, the nearest that holds it is.
PrintedType print(const Universe& universe, TypeRef type, std::span<const Focus> marked,
                  const Notation& notation = {});
/// As much of `focus` as the type shows, in terms of its own classes instead of their ancestors.
Focus own_focus(TypeRef type, const Focus& focus);
/// The selector of part `index` of a type without marks.
Selector selector_of(const Type& type, std::size_t index);

}  // namespace cairn::local
