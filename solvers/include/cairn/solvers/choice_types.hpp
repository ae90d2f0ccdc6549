#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/conditions.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn {

/// A type where a condition holds.
struct TypeVariant {
  Condition when;
  TypeId type;
};

/// Choice types, and a substitution for them. A variable may be bound to different types under different
/// conditions, and stay free under the rest; a choice is just such a variable. Calls throw LimitError once
/// their work passes `limits::variational_steps`.
class ChoiceTypes {
 public:
  /// It covers the variables numbered `first_variable` and up.
  ChoiceTypes(Workspace& workspace, Conditions& conditions, std::uint32_t first_variable = 0);

  /// `first` where the condition holds, and `second` elsewhere.
  TypeId choice(Condition condition, TypeId first, TypeId second);
  /// ⊥, which equals nothing.
  TypeId error() const { return error_; }
  /// `type` where the typing pattern holds, and ⊥ elsewhere.
  TypeId mask(Condition pattern, TypeId type) { return choice(pattern, type, error_); }

  /// Makes the types equal, by the most general substitution, in every variant of `under` in which that can
  /// be done. Returns that typing pattern, and binds nothing outside it.
  Condition unify(TypeId a, TypeId b, Condition under = always);
  /// Where they are equal already, and free of ⊥.
  Condition match(TypeId a, TypeId b, Condition under = always);
  /// Whether each variant of the two is the same, or has ⊥ in both.
  bool equivalent(TypeId a, TypeId b);

  /// The plain type of one configuration.
  TypeId select(TypeId type, const Decision& decision);
  /// The plain types under disjoint conditions; nothing if there are more than `most`. Arguments deeper than
  /// `depth` stay as they are.
  std::optional<std::vector<TypeVariant>> variants(TypeId type, Condition under, std::size_t most,
                                                   std::size_t depth = SIZE_MAX);
  /// With all choices outermost, in the order of the dimensions. Variants with ⊥ anywhere are ⊥.
  std::string normal_form(TypeId type, const TypeSyntax& syntax);
  /// For printing only: a plain type in which each choice is a constant that spells it.
  TypeId sketch(TypeId type, Condition under, TypePrinter& printer);

  // For inference:
  /// The rigids and free variables, each with where it occurs.
  std::vector<TypeVariant> free_variables(TypeId type, Condition under);
  /// Where a rigid or free variable has at least this level.
  Condition is_local(TypeId variable, Level level);
  void lower(TypeId type, Level level, Condition under);
  /// Replaces what is local to `level` in all of `types` by the same new variables of `new_level`.
  void instantiate(std::span<TypeId> types, Level level, Level new_level, Condition under);
  /// Adds to the budget.
  void allow(std::size_t steps) { steps_left_ += steps; }

 private:
  static constexpr std::uint32_t none = TypeId::none;
  /// Of a list of bindings or of levels. Lists share their tails and only grow, so restoring a slot undoes
  /// any change.
  struct Cell {
    Condition when;
    std::uint32_t value = 0;
    std::uint32_t next = none;
    /// It applies one variable to another, and both exist only to merge several bindings.
    bool is_frame = false;
  };
  struct Slot {
    std::uint32_t bindings = none;
    std::uint32_t levels = none;
    Condition bound = never;
  };
  class Walk;
  class Unifier;
  class Copier;

  void spend(std::size_t depth);
  Slot slot(TypeId variable) const;
  Slot& change(TypeId variable);
  /// Follows the bindings at the top of `type` as far as they hold throughout `under`.
  TypeId follow(TypeId type, Condition under);
  /// For a followed type: whether it is a variable that is bound in a part of `under`.
  bool varies(TypeId type, Condition under);
  /// The bindings of such a variable, and itself where it has none.
  std::vector<TypeVariant> cases(TypeId variable, Condition under);
  /// The variable must be free throughout `under`.
  void link(TypeId variable, TypeId type, Condition under, std::size_t depth = 0);
  /// A list like `list`, with `cell` in place of the one at `replaced`, if any.
  std::uint32_t with_cell(std::uint32_t list, std::uint32_t replaced, Cell cell);
  void lower_variable(TypeId variable, Level level, Condition under);
  bool add_variants(TypeId type, Condition under, std::size_t most, std::size_t reach, std::size_t depth,
                    std::vector<TypeVariant>& found);
  TypeId sketch(TypeId type, Condition under, TypePrinter& printer, std::size_t& budget);

  Workspace& workspace_;
  TypeStore& types_;
  Conditions& conditions_;
  std::uint32_t first_variable_;
  TypeId error_;
  std::vector<Slot> slots_;
  std::vector<Cell> cells_;
  std::vector<std::pair<std::uint32_t, Slot>> trail_;
  std::size_t steps_left_ = limits::variational_steps;
};

}  // namespace cairn
