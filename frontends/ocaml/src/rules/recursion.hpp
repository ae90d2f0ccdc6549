#pragma once

#include <span>

#include "cairn/framework/problem.hpp"
#include "modules/context.hpp"

namespace cairn::ocaml {

/// Reports a definition under `let rec` that would need the value of one of `group` before it exists.
void check_recursion(Context& context, const Problem& problem, SiteId definition,
                     std::span<const BinderId> group);

}  // namespace cairn::ocaml
