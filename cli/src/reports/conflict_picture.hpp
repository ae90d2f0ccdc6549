#pragma once

#include "cairn/framework/trails.hpp"

namespace cairn::cli {

/// The error path as inline SVG: the equation that fails, and under each side the way to its nearest origin.
std::string conflict_picture(const Account& actual, const Account& expected, const Sources& sources);

}  // namespace cairn::cli
