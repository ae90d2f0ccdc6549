#pragma once

#include <functional>
#include <span>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Turns written types into types.
class TypeReader {
 public:
  /// Gives the type of a type variable or wildcard, or reports why it has none.
  using Variables = std::function<TypeId(Syntax variable)>;

  /// `depth` counts the abbreviations that wait for this reader.
  TypeReader(Context& context, Variables variables, std::size_t depth = 0)
      : context_(context), variables_(std::move(variables)), depth_(depth) {}

  /// "None" after an error.
  TypeId read(Syntax written);
  /// Of all that has been read.
  bool involves_format() const { return involves_format_; }

 private:
  TypeId application(Syntax written);
  bool read_all(Syntax::Range written, std::vector<TypeId>& types);

  Context& context_;
  Variables variables_;
  std::size_t depth_;
  bool involves_format_ = false;
};

/// The variables of a reader in a declaration with these parameters.
TypeReader::Variables parameters_of(Context& context, Syntax declaration);
/// Reads what an unread declaration abbreviates.
void read_abbreviation(Context& context, TypeDeclaration& declaration, std::size_t depth = 0);

struct WrittenScheme {
  /// The error scheme after an error.
  SchemeId scheme;
  bool involves_format = false;
};
/// Quantifies every variable.
WrittenScheme read_scheme(Context& context, Syntax written);

TypeId applied(TypeStore& types, const TypeDeclaration& declaration, std::span<const TypeId> arguments);
/// The declared type over `bound(0)`, `bound(1)` and so on.
TypeId applied_to_parameters(TypeStore& types, const TypeDeclaration& declaration);

}  // namespace cairn::ocaml
