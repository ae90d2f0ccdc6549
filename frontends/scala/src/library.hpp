#pragma once

#include <string>
#include <string_view>

#include "cairn/framework/local_types.hpp"
#include "syntax/tree.hpp"

namespace cairn::scala {

/// The declarations in library/, parsed once.
const Tree& library_tree();
/// Those of the classes of functions and tuples, with up to so many parts.
std::string functions_and_tuples(std::size_t widest);
/// Whether Scala's own library has what library/ lacks: a member of `owner`, or if that is null, a name.
bool is_omitted(const local::Symbol* owner, std::string_view name);

}  // namespace cairn::scala
