#pragma once

#include "cairn/framework/substitution.hpp"
#include "cairn/framework/workspace.hpp"
#include "ranked/features.hpp"

namespace cairn::ranking {

/// The sort of a type, in terms that every language shares. Models store these numbers.
enum class Head : std::uint8_t {
  none,
  variable,
  rigid,
  function,
  list,
  tuple,
  unit,
  integer,
  fraction,
  boolean,
  character,
  text,
  other,
  other_applied
};

Head head_of(const Workspace& workspace, TypeId type);
/// How many arguments a snapshot takes for certain.
int arity_of(const TypeStore& types, TypeId type);

/// Sets the features that compare a site's own type with the wanted one. Both are snapshots.
void compare_types(Workspace& workspace, TypeId own, TypeId wanted, Features& features);

}  // namespace cairn::ranking
