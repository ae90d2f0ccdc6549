#pragma once

#include "cairn/framework/language.hpp"
#include "provenance/derivation.hpp"

namespace cairn::provenance {

// All types here are ones that no substitution binds further.

/// The path that the text of a focus picks in `type`; nothing if it has no such part. Throws FocusError if
/// the text cannot be read.
std::optional<Path> read_focus(std::string_view text, TypeId type, Program& program,
                               const TypeSyntax& syntax);

/// "None" if there is no such part.
TypeId part_at(const TypeStore& types, TypeId type, std::string_view path);
/// The first few parts of the part at `path`, itself first, the outer before the inner.
std::vector<Path> parts_within(const TypeStore& types, TypeId type, const Path& path);
/// How many arguments the head of the part at `path` is applied to.
std::size_t arity_at(const TypeStore& types, TypeId type, const Path& path);
/// The first place at which `part` occurs in `whole`.
std::optional<Path> find_part(TypeStore& types, TypeId whole, TypeId part);
/// The first place at which the two types have different heads, or one is a variable that the other holds.
std::optional<Path> find_difference(TypeStore& types, TypeId a, TypeId b);

}  // namespace cairn::provenance
