#pragma once

#include <string>

#include "support/run.hpp"

namespace cairn::test {

inline Checked check_ocaml(std::string text) { return check_text({"test.ml"}, std::move(text)); }

}  // namespace cairn::test
