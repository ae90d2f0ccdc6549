#pragma once

#include <optional>
#include <span>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Checks `edited`, which `edits` make of a checked implementation, by redoing the one `let` or expression
/// that they touch, and those later ones that use a value whose type changed. Gives nothing if that would not
/// be enough. `together` is as for `Program::recheck_together`.
std::optional<Recheck> recheck_items(Unit& unit, std::span<const Edit> edits, FileId edited,
                                     std::optional<std::span<const Span>> together = {});

}  // namespace cairn::ocaml
