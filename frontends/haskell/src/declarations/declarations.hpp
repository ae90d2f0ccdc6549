#pragma once

#include <span>
#include <vector>

#include "declarations/kinds.hpp"
#include "modules/module.hpp"

namespace cairn::haskell {

/// Everything about a module but its bindings' right-hand sides: names, fixities, kinds, types, classes,
/// instances and signatures. Leaves the bindings in `module.units`.
void declare(Module& module);

/// Appends the variables that `binding` defines, from left to right, each with the pattern that it is, if
/// any.
struct DefinedName {
  ast::Name name;
  ast::ExprId pattern;
};
void defined_names(const Build& build, const ast::Binding& binding, std::vector<DefinedName>& names);

/// The configurations that have some equation of the binding.
Condition presence(const Build& build, const ast::Binding& binding);

/// The scheme that a top-level signature gives; the error scheme, after a report, if it is at fault.
SchemeId read_signature(Module& module, const ast::Signature& signature, const IllKinded& ill_kinded);

// The steps of `declare`, in order.

/// Makes an entity for each name that the module defines, and a unit for each top-level binding.
void declare_names(Module& module);
void declare_synonyms(Module& module, const IllKinded& ill_kinded);
void declare_classes(Module& module, const IllKinded& ill_kinded);

/// A data declaration whose constructors have their types.
struct DataType {
  const ast::DataDeclaration* declaration;
  /// The type applied to its parameters, which are bound variables.
  TypeId applied;
  std::vector<TypeId> context;
  std::vector<TypeId> field_types;
  bool is_at_fault = false;
};
std::vector<DataType> declare_data(Module& module, const IllKinded& ill_kinded);

/// Adds the written and the derived instances, and checks their superclasses.
void declare_instances(Module& module, std::span<const DataType> data_types, const IllKinded& ill_kinded);

/// The entity that a declaration of the module introduced at `name`; "none" if the name was already taken.
EntityId declared_at(Module& module, const ast::Name& name, bool is_value);

}  // namespace cairn::haskell
