#pragma once

#include <string>
#include <vector>

#include "cairn/framework/report.hpp"

namespace cairn::cli {

/// As JSON.
using SarifResult = std::string;

std::vector<SarifResult> sarif_results(const Report& report, const Sources& sources);
/// A SARIF 2.1.0 log of one run. A result that several files give stands once.
std::string sarif_log(const std::vector<std::vector<SarifResult>>& files);

}  // namespace cairn::cli
