#pragma once

#include <functional>
#include <span>
#include <string>

#include "modules/module.hpp"

namespace cairn::haskell {

/// Collects and solves `units` together, and appends their diagnostics to the module's. Other top-level
/// names have the schemes of their entities, which stay as they are. `move` may give the sites other places.
Inference infer_units(Module& module, std::span<const Unit* const> units,
                      const std::function<void(Span&)>& move = {});
/// Infers all units, and gives their entities the inferred schemes.
void infer_module(Module& module, bool is_entry);
/// The same for a module that varies. The solution of the file that was asked about stays with the pass.
void infer_variants(Module& module, std::span<const Unit* const> units, bool is_entry);

/// What `inference` found for a variable that one of its units defines.
InferredScheme inferred_scheme(const Inference& inference, EntityId entity);

/// The standard rules' sites and constraints for an expression with meta-variables.
ExpressionPattern collect_pattern(Module& module, ast::ExprId expression,
                                  std::span<const std::string> meta_variables);

}  // namespace cairn::haskell
