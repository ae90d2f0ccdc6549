#pragma once

#include <optional>
#include <string_view>

#include "cairn/framework/local_printer.hpp"

// Types that a user writes are compared with printed ones, so they work in any notation. `?` is any part.
namespace cairn::local {

/// The part at the pattern's `!`, in the type or else in one of its ancestors. Throws FocusError.
Focus read_focus(Universe& universe, TypeRef type, std::string_view pattern, const Notation& notation);
/// The first part in which the type is not the written one.
std::optional<Focus> first_difference(const Universe& universe, TypeRef type, std::string_view written,
                                      const Notation& notation);

}  // namespace cairn::local
