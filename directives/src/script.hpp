#pragma once

#include "classes/policy.hpp"
#include "rules/rule.hpp"

namespace cairn::directive {

/// Replaces those conflicts of `solution` for which a rule or a class directive has words. They are found in
/// a pass of their own, so that they are the same under every engine; `engine` then places the remaining
/// errors. The verdict and the types stay as they are. `policy` may be null.
void script_conflicts(Problem& problem, Solution& solution, const Engine& engine,
                      std::span<const TypeRule* const> rules, const Policy* policy);

}  // namespace cairn::directive
