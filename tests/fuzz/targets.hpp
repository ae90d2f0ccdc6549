#pragma once

#include <string_view>

namespace cairn::test {

/// Runs any bytes through one reader, checking, repair and both renderers. `target` is `haskell`, `ocaml`,
/// `constraints` or `directives`. Throws if the report is not valid JSON or could control a terminal.
void fuzz(std::string_view target, std::string_view bytes);

}  // namespace cairn::test
