#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "cairn/framework/diagnostic.hpp"
#include "cairn/framework/limits.hpp"
#include "cairn/framework/workspace.hpp"

namespace cairn {

/// Where a type stands in a larger one, which decides its parentheses.
enum class Place : std::uint8_t { alone, result, parameter, component, argument };

class TypePrinter;

/// A language's notation for types. The default is that of Haskell and of the literature.
class TypeSyntax {
 public:
  virtual ~TypeSyntax() = default;
  /// Writes `type`, which is not a variable, through `out.text` and `out.type`.
  virtual void write(TypePrinter& out, const Spine& type, Place place) const;
  /// The spelling of the variable, rigid or bound variable called `name`.
  virtual std::string variable(std::string_view name, TypeKind /*kind*/) const { return std::string(name); }
  /// A type with its printed qualifiers, of which there is at least one.
  virtual std::string qualified(std::span<const std::string> context, const std::string& type) const;
};

/// Prints types that no substitution binds further. All that one printer prints share their variable
/// names: those the programmer wrote, and unused letters for the rest.
class TypePrinter {
 public:
  /// Each type is cut short after `budget` parts.
  TypePrinter(Workspace& workspace, const TypeSyntax& syntax, std::size_t budget = limits::printed_type_nodes)
      : workspace_(workspace), syntax_(syntax), budget_(budget) {}

  /// Keeps the written names in `type` from other variables, and tells its constants from their namesakes.
  /// Needed only for types that are printed after another.
  void reserve_names(TypeId type);
  /// Fixes the name of a variable or rigid.
  void name_variable(TypeId variable, const std::string& name);
  /// Calls the variable with the number `first + n` "vn", which is the same in every printer.
  void number_variables_from(std::uint32_t first) { first_variable_ = first; }
  PrintedType print(TypeId type, Place place = Place::alone);
  std::string print(SchemeId scheme);
  /// A type that means `part`, and is marked wherever this printer prints it.
  TypeId mark(TypeId part);
  /// Both types, marked where they differ.
  std::pair<PrintedType, PrintedType> print_difference(TypeId a, TypeId b);

  // For a TypeSyntax:
  const TypeStore& types() const { return workspace_.types; }
  void text(std::string_view piece) { out_.text += piece; }
  void type(TypeId type, Place place);
  /// Says that the arrow after a parameter comes next.
  void arrow();
  /// With its module if another constant in sight has the same name.
  std::string name(TypeId constant) const;

 private:
  std::string variable_name(TypeId variable);
  void reserve_names(TypeId type, std::size_t& budget);
  std::pair<TypeId, TypeId> mark_difference(TypeId a, TypeId b, std::size_t& budget);
  std::uint64_t identity(TypeId variable) const;

  Workspace& workspace_;
  const TypeSyntax& syntax_;
  std::size_t budget_;
  std::optional<std::uint32_t> first_variable_;
  std::size_t remaining_ = 0;
  bool is_outermost_ = true;
  PrintedType out_;
  std::unordered_map<std::uint64_t, std::string> variable_names_;
  std::unordered_set<std::string> taken_;
  std::size_t next_letter_ = 0;
  /// By name: the one constant seen, or "none" if there were several.
  std::unordered_map<NameId, ConstantId> constants_;
  std::unordered_set<TypeId> marked_;
};

}  // namespace cairn
