#pragma once

#include <vector>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Adds the items of a signature to `module` and to the scope.
void declare_items(Context& context, Syntax signature, Module& module);
/// The module `name` of a written module type, with new abstract types.
const Module& declare_module(Context& context, NameId name, Syntax module_type);
/// For an item `module type S = …`.
const ModuleType& declare_module_type(Context& context, Syntax item);

/// A value must be at least as general as a signature says.
struct Obligation {
  const Value* value;
  SchemeId declared;
  Span signature;
};

/// Compares a module with a module type that has been declared without errors. Reports what is missing or
/// different, except for the types of values, which are left to the caller.
std::vector<Obligation> match_signature(Context& context, Syntax module_type, const Module& module);

}  // namespace cairn::ocaml
