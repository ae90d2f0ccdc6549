#pragma once

#include <span>
#include <string>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Collects and solves an implementation, with what its interface demands of it.
/// False if it does not parse, in which case that is its only diagnostic.
bool infer_unit(Unit& unit);
/// An item of a checked unit as it now reads, with the scope that it had and the values that it defined.
struct Revisit {
  Syntax item;
  Environment::Mark scope = 0;
  std::span<const Inference::Defined> before;
};
/// Collects and solves these items together. Other values have their saved schemes.
Inference infer_again(Unit& unit, std::span<const Revisit> items, std::vector<Diagnostic>& diagnostics);
/// Makes a checked implementation ready for use from other files.
void export_values(Unit& unit);

/// The standard rules' sites and constraints for an expression with meta-variables.
ExpressionPattern collect_pattern(Context& context, Syntax expression,
                                  std::span<const std::string> meta_variables);

}  // namespace cairn::ocaml
