#pragma once

#include <string>

#include "cairn/framework/language.hpp"

namespace cairn::ocaml {

/// As `Language::spell`.
std::string spell(const Sketch& sketch, Role role);
/// A value's name where it stands alone: `map`, `( + )`.
std::string spell_name(std::string_view name);

}  // namespace cairn::ocaml
