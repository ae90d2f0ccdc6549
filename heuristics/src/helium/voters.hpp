#pragma once

#include <optional>

#include "cairn/heuristics/heuristics.hpp"
#include "helium/codes.hpp"
#include "helium/scene.hpp"

namespace cairn::helium {

/// The votes, weakest first. A change that is known to work counts for more than an observation, and a small
/// change for more than one that adds or removes code.
enum class Weight : std::uint8_t {
  outvoted_use = 1,
  unapplied_name,
  one_argument,
  two_uses,
  unifier,
  wrong_count,
  other_count,
  literal,
  parentheses,
  rearranged,
  negation,
  parameters,
  sibling,
};

inline Vote cast(Weight weight, std::string hint = "", Finding finding = {}) {
  return {static_cast<int>(weight), std::move(hint), std::move(finding)};
}

/// `f a b` for `f b a`.
std::optional<Vote> permutation(const Scene& scene);
/// `f (a, b)` for `f a b` and the reverse, in any order.
std::optional<Vote> currying(const Scene& scene);
/// Too many arguments, too few, or one that alone does not fit.
std::optional<Vote> application(const Scene& scene);
/// `f g x` for `f (g x)` and the reverse, and `f x + y` for `f (x + y)`.
std::optional<Vote> parentheses(const Scene& scene);
/// `f -1` for `f (-1)`.
std::optional<Vote> negation(const Scene& scene);
/// A name for one of its siblings, which directives list.
std::optional<Vote> sibling_name(const Scene& scene);
/// `0` for `0.0`, `"a"` for `'a'`, and the reverse.
std::optional<Vote> sibling_literal(const Scene& scene);
/// Components in the wrong order, too many, or too few.
std::optional<Vote> tuple(const Scene& scene);
/// A definition with more parameters than its signature has.
std::optional<Vote> parameters(const Scene& scene);
/// One of several branches, elements, patterns or uses that must have the same type.
std::optional<Vote> unifier(const Scene& scene);

}  // namespace cairn::helium
