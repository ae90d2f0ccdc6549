#pragma once

#include "modules/module.hpp"

namespace cairn::haskell {

/// The definitions in a class or instance declaration.
struct MethodBody {
  const ast::Block& body;
  /// The class; "none" if it is unknown.
  EntityId owner;
  Span head;
  bool is_instance = false;
  /// Null for a class, and for an instance that is at fault.
  const Instance* instance = nullptr;
  /// The kinds of an instance's variables; "none" where they are not known.
  std::vector<TypeId> variable_kinds;
};

/// Makes a unit of each method.
void declare_methods(Module& module, const MethodBody& methods);

}  // namespace cairn::haskell
