#pragma once

#include <span>
#include <vector>

#include "declarations/kinds.hpp"
#include "modules/module.hpp"

namespace cairn::haskell {

/// Turns the written types of one declaration into types, and reports unknown names and illegal forms.
/// Its own variables become bound variables, numbered as they are declared.
class TypeReader {
 public:
  /// `outer` are the scoped type variables around it, innermost last.
  TypeReader(Module& module, bool is_ill_kinded, std::span<const TypeVariable> outer = {})
      : module_(module),
        build_(module.build),
        outer_(outer),
        is_ill_kinded_(is_ill_kinded),
        has_failed_(is_ill_kinded) {}

  void declare(ast::List<ast::Name> parameters);
  /// While this is set, a new variable declares itself; otherwise it is an error.
  void quantify_implicitly(bool is_implicit) { is_implicit_ = is_implicit; }

  TypeId type(ast::TypeExprId written);
  /// A class applied to any types.
  TypeId assertion(const ast::Assertion& written);
  /// Assertions of the form that the module's extensions allow in a context. Those at fault are left out.
  std::vector<TypeId> context(ast::List<ast::Assertion> written);
  /// The whole signature, after `first` in its context if that is given. The error scheme if it is at fault.
  SchemeId scheme(const ast::QualifiedType& written, TypeId first = {});

  const std::vector<TypeVariable>& variables() const { return variables_; }
  std::uint32_t variable_count() const { return static_cast<std::uint32_t>(variables_.size()); }
  /// Whether anything was at fault, reported or not.
  bool has_failed() const { return has_failed_; }

 private:
  Diagnostic& fail(Code code, Span span, std::string message);
  TypeId add_variable(NameId name);
  TypeId variable(const ast::Name& name);
  TypeId constructor(const ast::Name& name, std::span<const TypeId> arguments, Span span);
  TypeId application(const ast::TypeExpr& written);
  void check_determined(const ast::QualifiedType& written, const Scheme& scheme);

  Module& module_;
  Build& build_;
  std::span<const TypeVariable> outer_;
  std::vector<TypeVariable> variables_;
  bool is_ill_kinded_;
  bool has_failed_;
  bool is_implicit_ = false;
};

/// Which of the bound variables below `count` occur in `type`, synonyms expanded.
std::vector<bool> occurring_variables(TypeStore& types, TypeId type, std::uint32_t count);
/// Whether an argument of `predicate` starts with a type constructor, which takes FlexibleContexts.
bool is_flexible(TypeStore& types, TypeId predicate);
/// `type` in backquotes, for a message.
std::string quote(Build& build, TypeId type);

}  // namespace cairn::haskell
