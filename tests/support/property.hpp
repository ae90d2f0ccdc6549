#pragma once

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <sstream>

#include "support/catch.hpp"

namespace cairn::test {

/// Off where cases are too slow to shrink a failing one.
enum class Shrinking : std::uint8_t { on, off };

/// Checks `property` on `runs` cases, the same ones every time.
template <typename Property>
void check_property(int runs, Property property, Shrinking shrinking = Shrinking::on) {
  rc::detail::TestParams parameters;
  parameters.seed = 20050920;
  parameters.maxSuccess = runs;
  parameters.disableShrinking = shrinking == Shrinking::off;
  rc::detail::TestListenerAdapter quiet;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(std::move(property), rc::detail::TestMetadata(), parameters, quiet);
  std::ostringstream explanation;
  rc::detail::printResultMessage(result, explanation);
  INFO(explanation.str());
  REQUIRE(result.template is<rc::detail::SuccessResult>());
}

/// Inside a property: a number below `bound`, all equally likely.
inline std::size_t pick(std::size_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, bound));
}

}  // namespace cairn::test
