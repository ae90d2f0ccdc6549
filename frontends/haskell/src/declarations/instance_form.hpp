#pragma once

#include <span>

#include "declarations/kinds.hpp"
#include "modules/module.hpp"

namespace cairn::haskell {

/// Whether the module's extensions allow the head of `instance`; reports why not.
bool has_legal_head(Module& module, const Instance& instance);
/// Whether each part of the context is smaller than the head, so that reduction ends (the Paterson
/// conditions); reports why not.
bool terminates(Module& module, const ast::InstanceDeclaration& declaration, const Instance& instance,
                std::span<const TypeVariable> variables);
/// `instance` with only the variables that occur in its head, numbered anew.
Instance without_unused_variables(TypeStore& types, Instance instance);

}  // namespace cairn::haskell
