#pragma once

#include "modules/build.hpp"

// What the search for fixes needs to know about OCaml.

namespace cairn::ocaml {

std::vector<std::string> respell_literal(std::string_view literal);
/// Adds `rec` to each definition around `blamed` that uses its own name without it.
std::vector<Fix> propose_recursion(const Problem& problem, SiteId blamed);
/// Those that take one argument.
std::vector<std::string> declared_constructors(const Unit& unit);

}  // namespace cairn::ocaml
