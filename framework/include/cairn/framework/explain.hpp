#pragma once

#include <cstdint>
#include <vector>

#include "cairn/framework/diagnostic.hpp"
#include "cairn/framework/solution.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn {

/// What a problem's types classify: values, or types.
enum class Sort : std::uint8_t { types, kinds };

/// A diagnostic for each conflict of `solution`.
std::vector<Diagnostic> explain(const Problem& problem, const Solution& solution, const TypeSyntax& syntax,
                                Sort sort = Sort::types);

}  // namespace cairn
