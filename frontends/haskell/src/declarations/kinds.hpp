#pragma once

#include <span>
#include <vector>

#include "modules/module.hpp"

namespace cairn::haskell {

struct TypeVariable {
  NameId name;
  TypeId type;
  /// "None" if it is not known.
  TypeId kind;
};

/// Where kind errors were reported. A type with one gives no further errors.
class IllKinded {
 public:
  IllKinded() = default;
  explicit IllKinded(std::vector<std::uint32_t> offsets);
  bool within(const Span& span) const;

 private:
  std::vector<std::uint32_t> offsets_;
};

/// Infers the kinds of the module's types and classes, and checks its instances and top-level signatures.
/// Unknown names are left for the TypeReader to report.
IllKinded infer_kinds(Module& module);
/// Checks one signature or annotation, once the module's kinds are known. `outer` are the scoped type
/// variables around it, innermost last.
IllKinded check_kinds(Module& module, const ast::QualifiedType& type,
                      std::span<const TypeVariable> outer = {});
/// Fills in the kinds of `introduced`, which a well-kinded `type` brings into scope.
void infer_variable_kinds(Module& module, const ast::QualifiedType& type, std::span<const TypeVariable> outer,
                          std::span<TypeVariable> introduced);
/// The same for the variables of a well-kinded instance.
void infer_variable_kinds(Module& module, const ast::InstanceDeclaration& instance,
                          std::span<TypeVariable> introduced);

}  // namespace cairn::haskell
