#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/workspace.hpp"

namespace cairn {

/// Text that is not a type.
class TypeTextError : public std::runtime_error {
 public:
  TypeTextError(const std::string& message, std::size_t at) : std::runtime_error(message), offset(at) {}
  /// In the text.
  std::size_t offset;
};

/// Reads types in the default notation, for clients that have no syntax of their own for them:
///
///     forall a b. (Eq a, Show b) => a -> [b] -> (Maybe a, b)
///
/// A name that starts with a lower-case letter or `_` is a variable. Any other name is a constant, which
/// is declared when first seen; in backquotes it may have any spelling. All reading throws TypeTextError.
class TypeParser {
 public:
  /// Gives the type of a variable that no `forall` binds, or "none" to reject it.
  using FreeVariables = std::function<TypeId(std::string_view name)>;

  explicit TypeParser(Workspace& workspace) : workspace_(workspace) {}

  TypeId constant(std::string_view name);
  /// Makes `name` stand for a constant that exists already.
  void add_constant(const std::string& name, TypeId constant) { constants_[name] = constant; }
  /// `definition` has `bound(n)` for the n-th parameter.
  void add_synonym(const std::string& name, std::size_t parameters, TypeId definition);

  TypeId type(std::string_view text, const FreeVariables& free_variables = {});
  /// With an optional `forall` and context. Without `free_variables`, every variable is quantified.
  Scheme scheme(std::string_view text, const FreeVariables& free_variables = {});

 private:
  struct Synonym {
    std::size_t parameters;
    TypeId definition;
  };
  class Reader;

  Workspace& workspace_;
  std::map<std::string, TypeId, std::less<>> constants_;
  std::map<std::string, Synonym, std::less<>> synonyms_;
};

}  // namespace cairn
