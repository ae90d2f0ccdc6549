#pragma once

#include <span>

#include "modules/build.hpp"

namespace cairn::ocaml {

/// Gives a declaration the constructors or fields that are written in it.
void read_representation(Context& context, TypeDeclaration& declaration);
const Constructor& read_exception(Context& context, Syntax variant);

/// Whether two types over `arity` parameters are equal. One that is "none" equals any.
bool same_type(TypeStore& types, TypeId a, TypeId b, std::size_t arity);
bool same_arguments(TypeStore& types, const Constructor& a, const Constructor& b);
/// The same constructors or fields, in the same order.
bool same_representation(TypeStore& types, const TypeDeclaration& a, const TypeDeclaration& b);
/// For `type t = u = A | B`, which must repeat the definition of `u`.
void check_repeated_representation(Context& context, const TypeDeclaration& declaration);

/// Whether the signs on the parameters of a written declaration hold for `constant`.
bool has_marked_variance(const Build& build, Syntax written, TypeId constant);
/// Finds the covariant parameters of types that are declared together, and checks those marked with a sign.
void compute_variance(Context& context, std::span<TypeDeclaration* const> group);

}  // namespace cairn::ocaml
