#pragma once

#include "cairn/framework/classes.hpp"
#include "cairn/framework/names.hpp"
#include "cairn/framework/reasons.hpp"
#include "cairn/framework/source.hpp"
#include "cairn/framework/types.hpp"

namespace cairn {

/// Everything that the modules of one check share. Checks with separate workspaces can run in parallel.
struct Workspace {
  Sources sources;
  NameTable names;
  TypeStore types{names};
  ClassEnvironment classes{types};
  Reasons reasons;
};

}  // namespace cairn
