#pragma once

#include <span>
#include <vector>

#include "declarations/declarations.hpp"

namespace cairn::haskell {

/// An instance that a `deriving` clause asks for.
struct Derived {
  const DataType* data;
  InstanceId instance;
};

/// Whether the class can be derived for a type of this shape; reports why not.
bool is_derivable(Module& module, const DataType& data, const ast::Name& written, EntityId derived_class);
/// Gives each instance the smallest context that its fields need, and reports fields that lack the class.
void infer_contexts(Module& module, std::span<const Derived> instances);

}  // namespace cairn::haskell
