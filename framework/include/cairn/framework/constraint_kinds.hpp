#pragma once

#include <memory>
#include <string_view>

#include "cairn/framework/classes.hpp"

// Kinds of constraint that several languages need. They use nothing but the public ConstraintKind interface.
// To use one, give it a constant of your own with `ClassEnvironment::add_kind`, here called K.
namespace cairn {

/// "equality": `K a b` holds if a ≡ b. Unlike an Equal constraint, it can stand in a context.
std::shared_ptr<const ConstraintKind> equality_kind();

/// "preference": `K t usual special` makes t ≡ special if the head of t turns out to be that of `special`,
/// and t ≡ usual if it is another, or is still unknown when the scope is generalised.
std::shared_ptr<const ConstraintKind> preference_kind();

/// "dependency": `K from to` says that, under the label K, `from` determines `to` (Heeren 2005,
/// section 10.6). The instances of K declare the relation; each variable of one must occur in its `from`.
std::shared_ptr<const ConstraintKind> dependency_kind();

/// One of those by name, or null.
std::shared_ptr<const ConstraintKind> standard_kind(std::string_view name);

}  // namespace cairn
