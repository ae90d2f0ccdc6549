#pragma once

#include <span>
#include <string>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Collects and solves an implementation, with what its interface demands of it.
/// False if it does not parse, in which case that is its only diagnostic.
bool infer_unit(Unit& unit);
/// Collects and solves one item. The values that it refers to must have their schemes.
Inference infer_item(Context& context, Syntax item, Advice* advice);
/// Makes a checked implementation ready for use from other files.
void export_values(Unit& unit);

/// The standard rules' sites and constraints for an expression with meta-variables.
ExpressionPattern collect_pattern(Context& context, Syntax expression,
                                  std::span<const std::string> meta_variables);

}  // namespace cairn::ocaml
