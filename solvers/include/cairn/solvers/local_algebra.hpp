#pragma once

#include <span>
#include <vector>

#include "cairn/framework/local_module.hpp"

// Subtyping, bounds and TypeFocus for local type inference (Plociniczak 2016, chapters 2 to 4).
namespace cairn::local {

/// One bound of a variable, kept apart from the others so that each can be traced.
struct Bound {
  Symbol* variable = nullptr;
  bool is_lower = true;
  TypeRef type = nullptr;
  /// Where the variable and its bound stand in the two types that were compared.
  Focus focus;
};
using Bounds = std::vector<Bound>;

struct Interval {
  TypeRef lower = nullptr;
  TypeRef upper = nullptr;
};

/// A part of a type, and how much of the focus is left because the type has no such part.
struct Selection {
  TypeRef type = nullptr;
  std::size_t rest = 0;
};

/// A hole, an error and a variable without a solution agree with every type. Any call may throw LimitError.
class Algebra {
 public:
  Algebra(Universe& universe, Policy policy) : universe_(universe), policy_(policy) {}

  /// The type as an instance of one of its ancestors, or null.
  TypeRef base_type(TypeRef type, const Symbol& base);
  /// Part `index` of a class, record or method, which remembers where it was taken from.
  TypeRef part(TypeRef whole, std::size_t index);
  /// What a type parameter is known to be below; any other type itself.
  TypeRef promoted(TypeRef type);

  bool conforms(TypeRef sub, TypeRef super);
  bool equivalent(TypeRef a, TypeRef b) { return conforms(a, b) && conforms(b, a); }
  /// As `conforms`, and if so it appends what that asks of the variables, which only one side may have.
  bool constrain(TypeRef sub, TypeRef super, Bounds& bounds);
  /// The smallest parts in which they fail to conform. Empty if and only if they do conform.
  std::vector<Focus> conflicts(TypeRef sub, TypeRef super);
  /// Whether one number type converts to the other, wider one.
  static bool widens(TypeRef from, TypeRef to);

  /// The least upper bound and the greatest lower one, or a near one where that cannot be written.
  TypeRef join(const Types& types) { return combine(types, true); }
  TypeRef meet(const Types& types) { return combine(types, false); }
  /// As `join`, but numbers alone give the narrowest that they all widen to.
  TypeRef weak_join(const Types& types);
  /// The least supertype that matches the prototype, which is the thesis's ↗, or else null. Marks say that
  /// its parts were inherited or made up at `at`.
  TypeRef raise(TypeRef type, TypeRef prototype, Span at = {}) { return fit(type, prototype, true, at); }

  Variance variance(const Symbol& symbol, TypeRef in);
  Interval interval(const Symbol& variable, std::span<const Bound> bounds);
  /// The variance is that in the result type under the strict policy, which gives null if no choice is best,
  /// and that in the parameters under Scala's. Inconsistent bounds give the lower one.
  TypeRef choose(const Interval& interval, Variance variance);

  Selection select(TypeRef type, std::span<const Selector> focus);
  /// Without the steps that the type cannot take, unless a type variable may yet have them.
  Focus normalise(TypeRef type, Focus focus);
  /// The type with `replacement` for that part, or null if it has no such part.
  TypeRef update(TypeRef type, std::span<const Selector> focus, TypeRef replacement);

 private:
  class Comparison;

  TypeRef step_into(TypeRef type, const Selector& selector);
  TypeRef combine(const Types& types, bool is_join);
  TypeRef combine_two(TypeRef a, TypeRef b, bool is_join, std::size_t depth);
  TypeRef combine_arguments(TypeRef a, TypeRef b, bool is_join, std::size_t depth);
  TypeRef combine_records(const Type& a, const Type& b, bool is_join, std::size_t depth);
  TypeRef join_classes(TypeRef a, TypeRef b, std::size_t depth);
  TypeRef fit(TypeRef type, TypeRef prototype, bool is_up, Span at);
  /// The nearest supertype, or subtype, without these parameters.
  TypeRef eliminate(TypeRef type, const Symbols& parameters, bool is_up);

  Universe& universe_;
  Policy policy_;
};

/// That of part `index` of a type without marks.
Variance variance_of_part(const Type& type, std::size_t index);

}  // namespace cairn::local
