#pragma once

#include <cstdint>
#include <variant>

#include "cairn/framework/ids.hpp"
#include "cairn/framework/reasons.hpp"

namespace cairn {

/// A scheme, or a variable that a Generalise constraint gives one.
class SchemeRef {
 public:
  SchemeRef() = default;
  SchemeRef(SchemeId scheme) : bits_(scheme.index) {}
  SchemeRef(SchemeVariableId variable) : bits_(variable.index | variable_bit) {}

  explicit operator bool() const { return bits_ != SchemeId::none; }
  /// Each is "none" if this is the other.
  SchemeId scheme() const { return (bits_ & variable_bit) == 0 ? SchemeId(bits_) : SchemeId(); }
  SchemeVariableId variable() const {
    return *this && (bits_ & variable_bit) != 0 ? SchemeVariableId(bits_ & ~variable_bit)
                                                : SchemeVariableId();
  }

 private:
  static constexpr std::uint32_t variable_bit = 1U << 31U;
  std::uint32_t bits_ = SchemeId::none;
};

// In these judgements M, the monomorphic set, is every variable of a level below the constraint's scope.

/// actual ≡ expected
struct Equal {
  TypeId actual;
  TypeId expected;
};

/// Which of a definition's own variables stay monomorphic.
enum class Restriction : std::uint8_t {
  none,
  qualified,  ///< those with a qualifier: Haskell's monomorphism restriction
  expansive,  ///< those that are not only in covariant positions: OCaml's relaxed value restriction
};

/// result := GEN(M, type), with the qualifiers of the scope. It must follow every other constraint that
/// mentions the scope's own variables.
struct Generalise {
  SchemeVariableId result;
  TypeId type;
  Restriction restriction = Restriction::none;
};

/// type := INST(scheme)
struct Instantiate {
  TypeId type;
  SchemeRef scheme;
};

/// type := SKOL(M, scheme): the type is at least as general as the scheme, whose context is assumed.
struct Skolemise {
  TypeId type;
  SchemeRef scheme;
};

/// type ≤ general: an instance of what Generalise would make of `general` in the scope `definition`.
struct ImplicitInstance {
  TypeId type;
  TypeId general;
  ScopeId definition;
};

/// The predicate follows from instances and from what this scope and those around it assume.
struct Prove {
  TypeId predicate;
};

struct Assume {
  TypeId predicate;
};

/// The scope is complete: each of its open qualifiers is now defaulted, reported or passed outwards.
/// Scopes without one are settled after the last constraint.
struct Settle {};

using Judgement =
    std::variant<Equal, Generalise, Instantiate, Skolemise, ImplicitInstance, Prove, Assume, Settle>;

inline constexpr std::uint8_t default_phase = 5;

struct Origin {
  /// The site to blame if the constraint is given up.
  SiteId site;
  Reason reason = Reason::unspecified;
  Trust trust = Trust::normal;
  /// Any other than the default overrides the phase of the tree around the constraint.
  std::uint8_t phase = default_phase;
  /// The client's own; Cairn only carries it.
  std::uint32_t payload = 0;
};

/// The scope around all others, of level 0.
inline constexpr ScopeId root_scope{0};

struct Constraint {
  Judgement judgement;
  ScopeId scope = root_scope;
  Origin origin;
};

}  // namespace cairn
