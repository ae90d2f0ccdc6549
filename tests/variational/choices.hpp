#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/conditions.hpp"

namespace cairn::test {

/// Every way to decide the dimensions.
std::vector<Decision> all_decisions(const std::vector<std::string>& dimensions);
/// The text with each choice `D<x, y>` replaced by the alternative that is decided. A dimension is one
/// letter.
std::string selected(std::string_view text, const Decision& decision, std::string_view brackets = "");
/// The same with the lower-case names replaced by a, b, … from left to right.
std::string with_plain_names(std::string_view text);

}  // namespace cairn::test
