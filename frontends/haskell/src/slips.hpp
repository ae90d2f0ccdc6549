#pragma once

#include "modules/module.hpp"

// What the search for fixes needs to know about Haskell.

namespace cairn::haskell {

std::vector<std::string> respell_literal(std::string_view literal);
/// Derives the instances that are missing, or adds the missing constraints to a signature.
std::vector<Fix> propose_declarations(Module& module, const Problem& problem,
                                      std::span<const Conflict> conflicts);
/// Those that take one argument.
std::vector<std::string> declared_constructors(Module& module);

}  // namespace cairn::haskell
