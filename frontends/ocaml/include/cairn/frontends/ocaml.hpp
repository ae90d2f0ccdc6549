#pragma once

#include <memory>

#include "cairn/framework/language.hpp"

namespace cairn {

/// The core of OCaml 4.13. docs/ocaml.md says what it covers.
std::shared_ptr<const Language> ocaml_language();

}  // namespace cairn
