#pragma once

#include <string>
#include <vector>

#include "cairn/framework/problem.hpp"
#include "cairn/framework/substitution.hpp"

namespace cairn::detail {

/// The parameters of a function type, however many, and then its result.
std::vector<TypeId> arrow_parts(const Substitution& substitution, TypeId type);

/// An edit, in words, that would let a leaf of type `present` serve where `required` is needed. Empty if the
/// types suggest none. The substitution stays as it is.
std::string deduce_edit(const Problem& problem, Substitution& substitution, SiteId leaf, TypeId present,
                        TypeId required);

}  // namespace cairn::detail
