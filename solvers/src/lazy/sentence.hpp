#pragma once

#include <span>
#include <vector>

#include "lazy/jury.hpp"

namespace cairn::detail {

/// A conflict for each verdict against a branch or a choice, and then those that remain in the jury's region
/// without what was blamed. Empty if no verdict can be put into a conflict.
std::vector<Conflict> conflicts_for(Trials& trials, const Jury& jury,
                                    std::span<const ChoiceVerdict> verdicts);

}  // namespace cairn::detail
