#pragma once

#include <string>

#include "cairn/framework/order.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn {

/// The problem's constraint trees, indented, each constraint with its number, reason and site.
std::string print_constraint_trees(const Problem& problem, const TypeSyntax& syntax);
/// One constraint to a line, with an empty line between parts.
std::string print_constraint_list(const Problem& problem, const ConstraintList& list,
                                  const TypeSyntax& syntax);

}  // namespace cairn
