#pragma once

#include <functional>

#include "cairn/cairn.hpp"
#include "cairn/framework/variation.hpp"

namespace cairn {

/// A plain check of one configuration.
using CheckOne = std::function<Checked(const Decision&)>;

/// The report on all configurations. Each fault of the survey is put into words by a plain check of an
/// example of it. `surveyed` has the survey's workspace; the result's program is that of the first example,
/// if any.
Checked report_configurations(Checked surveyed, Survey survey, const Request& request,
                              const CheckOne& check_one);

}  // namespace cairn
