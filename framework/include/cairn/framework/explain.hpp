#pragma once

#include <vector>

#include "cairn/framework/diagnostic.hpp"
#include "cairn/framework/solution.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn {

/// A diagnostic for each conflict of `solution`.
std::vector<Diagnostic> explain(const Problem& problem, const Solution& solution, const TypeSyntax& syntax);

}  // namespace cairn
