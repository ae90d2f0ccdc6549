#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using ast::ExprId;
using ItemKind = ast::ChainItem::Kind;

constexpr std::string_view as_pattern_hint =
    "an `@` that names a pattern has no spaces around it, as in `all@(x:xs)`";

/// Visits the form of one term, and fails unless it is a pattern.
class PatternCheck {
 public:
  static void run(const Parser& in, ExprId term) {
    std::visit(PatternCheck(in, in[term].span), in[term].form);
  }

  void operator()(const ast::Variable& node) const { check_binder(in_, node.name); }
  void operator()(const ast::Constructor& /*node*/) const {}
  void operator()(const ast::Literal& /*node*/) const {}
  void operator()(const ast::Wildcard& /*node*/) const {}
  void operator()(const ast::Parenthesised& node) const { run(in_, node.inner); }
  void operator()(const ast::ListLiteral& node) const { check_each(node.elements); }

  void operator()(const ast::Application& node) const {
    if (in_.form_of<ast::Constructor>(node.function) == nullptr) {
      fail(span_,
           text_of(span_) + " is not a pattern, because " + text_of(in_[node.function].span) +
               " is not a constructor",
           "only a constructor takes arguments in a pattern; a pattern with `:` needs parentheses, as in `f "
           "(x:xs)`");
    }
    check_each(node.arguments);
  }

  void operator()(const ast::OperatorChain& node) const {
    for (std::size_t i = 0; i < node.items.size(); ++i) {
      const ast::ChainItem& item = node.items[i];
      if (item.kind == ItemKind::infix) check_operator(item.expression);
      if (item.kind == ItemKind::negation) check_negated(item.expression, node.items[i + 1].expression);
    }
    for (const ast::ChainItem& item : node.items) {
      if (item.kind == ItemKind::operand) run(in_, item.expression);
    }
  }

  void operator()(const ast::Tuple& node) const {
    for (const ExprId component : node.components) {
      if (!component)
        fail(span_, "a pattern cannot leave out a component of a tuple", "`_` matches anything");
      run(in_, component);
    }
  }

  void operator()(const ast::Annotated& node) const {
    run(in_, node.subject);
    if (!in_.extensions.scoped_type_variables)
      fail_without_extension(span_, "a type in a pattern", "ScopedTypeVariables");
    if (node.type->has_forall || !node.type->context.empty()) {
      fail(node.type->span, "the type in a pattern cannot have constraints or `forall`");
    }
  }

  void operator()(const ast::Record& node) const {
    if (in_.form_of<ast::Constructor>(node.subject) == nullptr) reject("a record update");
    for (const ast::FieldBinding& field : node.fields) run(in_, field.value);
  }

  void operator()(const ast::AsPattern& node) const {
    run(in_, node.variable);
    run(in_, node.pattern);
  }

  void operator()(const ast::MarkedPattern& node) const {
    if (node.is_strict && !in_.extensions.bang_patterns)
      fail_without_extension(span_, "a pattern with `!`", "BangPatterns");
    run(in_, node.pattern);
  }

  void operator()(const ast::Section& /*node*/) const { reject("an operator section"); }
  void operator()(const ast::Lambda& /*node*/) const { reject("a lambda"); }
  void operator()(const ast::Let& /*node*/) const { reject("a `let`"); }
  void operator()(const ast::If& /*node*/) const { reject("an `if`"); }
  void operator()(const ast::Case& /*node*/) const { reject("a `case`"); }
  void operator()(const ast::Do& /*node*/) const { reject("a `do` block"); }
  void operator()(const ast::Range& /*node*/) const { reject("a range"); }
  void operator()(const ast::Comprehension& /*node*/) const { reject("a list comprehension"); }

  void operator()(const ast::Choice& /*node*/) const { reject("a conditional"); }

 private:
  PatternCheck(const Parser& in, Span span) : in_(in), span_(span) {}

  std::string text_of(Span span) const { return shown(in_.tokens.text(span)); }

  [[noreturn]] void reject(std::string_view what) const {
    fail(span_, "expected a pattern, but found " + std::string(what),
         "a pattern is made of variables, constructors, literals and `_`");
  }

  void check_each(ast::List<ExprId> patterns) const {
    for (const ExprId pattern : patterns) run(in_, pattern);
  }

  void check_operator(ExprId operation) const {
    const auto* function = in_.form_of<ast::Variable>(operation);
    if (function == nullptr) return;
    const std::string_view name = in_.names[function->name.text];
    std::string_view hint = "match a variable instead, and test it in a guard";
    if (name == "+")
      hint = "Haskell 2010 has no `n+k` patterns; match `n`, and subtract on the right-hand side";
    if (name == "++") hint = "a pattern takes a list apart with `:`, as in `(x:xs)`";
    if (name.starts_with('@')) hint = as_pattern_hint;
    fail(span_, "the operator " + shown(name) + " cannot stand in a pattern, because it is not a constructor",
         hint);
  }

  void check_negated(ExprId sign, ExprId operand) const {
    using Kind = ast::Literal::Kind;
    const auto* literal = in_.form_of<ast::Literal>(operand);
    if (literal != nullptr && (literal->kind == Kind::integer || literal->kind == Kind::fraction)) return;
    fail(in_[sign].span.through(in_[operand].span), "in a pattern, only a number can follow `-`");
  }

  const Parser& in_;
  Span span_;
};

[[noreturn]] void reject_in_expression(const Parser& in, ExprId pattern) {
  const Span span = in[pattern].span;
  const std::string message = shown(in.tokens.text(span)) + " is a pattern, but an expression is needed here";
  const auto* marked = in.form_of<ast::MarkedPattern>(pattern);
  if (marked == nullptr) fail(span, message, "`@` names a pattern; in an expression, use just the name");
  fail(span, message,
       marked->is_strict ? "the operator `!` needs a space after it; to negate a condition, write `not`"
                         : "the operator `~` needs a space after it");
}

}  // namespace

ExprId UndecidedTerm::as_pattern(ExprId term) const {
  PatternCheck::run(in_, term);
  return term;
}

ExprId UndecidedTerm::as_expression(ExprId term) const {
  if (in_.first_pattern_form) reject_in_expression(in_, in_.first_pattern_form);
  return term;
}

}  // namespace cairn::haskell::syntax
