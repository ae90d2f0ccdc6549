#pragma once

#include "classes/policy.hpp"
#include "rules/hearing.hpp"

namespace cairn::directive {

/// The verdict of the class directive that accounts for a conflict of `solution`, if one does.
std::optional<Verdict> hear_classes(const Policy& policy, const Problem& problem, Solution& solution,
                                    const Conflict& conflict);
/// Adds a conflict for each signature whose context no type can meet.
void check_signatures(const Policy& policy, const Problem& problem, Solution& solution);
/// Tells each mismatch with a type that the policy chose which directive did.
void explain_narrowings(const Policy& policy, const Problem& problem, Solution& solution);
/// The law's own words about an instance; empty if it has none.
std::string words_about(const Law& law, const Instance& instance);
/// Warns of each type that a `default` directive chose.
void warn_of_defaults(const Policy& policy, const Problem& problem, Solution& solution,
                      std::vector<Diagnostic>& warnings);

}  // namespace cairn::directive
