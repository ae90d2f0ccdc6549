#pragma once

#include <optional>
#include <span>

#include "cairn/framework/substitution.hpp"

namespace cairn {

/// What is known of classes beyond their declarations and instances (Heeren 2005, chapter 11). Context
/// reduction asks it, under every solver.
class ClassPolicy {
 public:
  virtual ~ClassPolicy() = default;

  /// Whether the predicate can never hold, whatever the instances say.
  virtual bool forbids(const Substitution& substitution, TypeId predicate) const = 0;

  struct Narrowing {
    /// If no type is in all the classes: the positions of two that show it, which may be the same.
    std::optional<std::pair<std::size_t, std::size_t>> clash;
    /// If just one is: that type, with new variables.
    TypeId only_type;
  };
  /// What follows for a variable of `level` that is in all of `classes`, each of one parameter.
  virtual Narrowing narrow(std::span<const TypeId> classes, Level level) const = 0;

  /// A predicate on an undecided variable, with the one from which instances led to it.
  struct Need {
    TypeId predicate;
    TypeId asked;
  };
  /// The type for `variable`, or "none" to leave it ambiguous. Nothing leaves it to the language's own rule.
  virtual std::optional<TypeId> default_for(const Substitution& substitution, TypeId variable,
                                            std::span<const Need> needs) const = 0;
};

}  // namespace cairn
