#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <optional>
#include <span>
#include <type_traits>
#include <variant>

#include "cairn/framework/ids.hpp"
#include "cairn/framework/source.hpp"

/// Haskell as it was written: nothing is desugared, and operators are not yet grouped by fixity.
namespace cairn::haskell::ast {

template <typename T>
using List = std::span<const T>;

using ExprId = Id<struct ExprTag>;
using TypeExprId = Id<struct TypeExprTag>;

/// Built-in constructors are spelt `()`, `[]`, `(,)`, `(,,)`, `:` and `->`. An operator's text has no
/// parentheses or backquotes, but its span has.
struct Name {
  NameId qualifier;
  NameId text;
  Span span;
};

// Types

struct TypeExpr {
  enum class Form : std::uint8_t {
    variable,       ///< `name`
    constructor,    ///< `name`; also `()`, `[]`, `(,)` and `(->)`
    application,    ///< parts[0] applied to the other parts
    function,       ///< `a -> b -> c`: two parts or more
    list,           ///< `[parts[0]]`
    tuple,          ///< two parts or more
    parenthesised,  ///< `(parts[0])`
  };
  Form form = Form::variable;
  Span span;
  Name name;
  List<TypeExprId> parts;
};

/// `Eq a`, `Show (f a)`. The parser accepts any arguments. In an interface also `a ~ b`, with the name `~`.
struct Assertion {
  Span span;
  Name class_name;
  List<TypeExprId> arguments;
};

/// `forall a b. context => type`
struct QualifiedType {
  Span span;
  bool has_forall = false;
  List<Name> forall;
  List<Assertion> context;
  TypeExprId type;
};

// Value declarations

struct Statement;
struct Binding;

/// `f, g :: type`
struct Signature {
  Span span;
  List<Name> names;
  QualifiedType type;
};

enum class Associativity : std::uint8_t { left, right, none };

struct Fixity {
  Associativity associativity = Associativity::left;
  std::uint8_t precedence = 9;
};

/// One for each operator of `infixl 6 +, -`.
struct FixityDeclaration {
  Name name;
  Fixity fixity;
};

/// The body of a `let`, `where`, class or instance, or the values of a module, each list in source order.
struct Block {
  List<Binding> bindings;
  List<Signature> signatures;
  List<FixityDeclaration> fixities;
};

/// `| guards = body`, or a plain `= body` with no guards.
struct GuardedBody {
  Span span;
  List<Statement> guards;
  ExprId body;
};

struct RightHandSide {
  List<GuardedBody> bodies;
  const Block* where = nullptr;
};

/// An equation of a function, or an alternative of a `case`, which has one pattern and no name.
struct Clause {
  Span span;
  Span name_span;
  /// Written `p1 op p2 = …` or `(p1 op p2) p3 = …`.
  bool is_infix = false;
  List<ExprId> patterns;
  RightHandSide right;
};

/// A function: `name` and its adjacent equations, each with at least one pattern, maybe not equally many.
/// A variable `x = …`: `name` and one clause without patterns.
/// A pattern binding: `pattern` and one clause without patterns.
struct Binding {
  Span span;
  Name name;
  ExprId pattern;
  List<Clause> clauses;
};

/// Of a `do` block, a comprehension or a guard.
struct Statement {
  enum class Form : std::uint8_t { expression, generator, let };
  Form form = Form::expression;
  Span span;
  ExprId pattern;                ///< generator
  ExprId expression;             ///< expression, generator
  const Block* block = nullptr;  ///< let
};

// Expressions and patterns. They share one tree; the parser sees to it that each has only its own forms.

struct Variable {
  Name name;
};
struct Constructor {
  Name name;
};
struct Literal {
  enum class Kind : std::uint8_t { integer, fraction, character, string };
  Kind kind = Kind::integer;
};
/// `f a b`. In a pattern the function is a Constructor.
struct Application {
  ExprId function;
  List<ExprId> arguments;
};
struct ChainItem {
  enum class Kind : std::uint8_t { operand, infix, negation };
  Kind kind = Kind::operand;
  /// An operator is a Variable or Constructor; a negation is the Variable `-`.
  ExprId expression;
};
/// `- a + b * c`: operands between operators, each maybe after a negation; at least two items.
/// In a pattern, operators are constructors and only a number is negated.
struct OperatorChain {
  List<ChainItem> items;
};
/// `(operand op)` if `is_left`, else `(op operand)`. The span includes the parentheses.
struct Section {
  bool is_left = false;
  ExprId operation;
  ExprId operand;
};
struct Parenthesised {
  ExprId inner;
};
struct Lambda {
  List<ExprId> patterns;
  ExprId body;
};
struct LetStep {
  std::uint32_t begin = 0;  ///< the offset of its `let`
  Block block;
};
/// `let … in let … in body`, kept flat so that a long chain needs no recursion.
struct Let {
  List<LetStep> steps;
  ExprId body;
};
struct If {
  ExprId condition;
  ExprId then_branch;
  ExprId else_branch;
};
/// `\case` has no scrutinee. There is at least one alternative.
struct Case {
  ExprId scrutinee;
  List<Clause> alternatives;
};
/// The last statement is an expression.
struct Do {
  List<Statement> statements;
};
/// Two components or more. A tuple section leaves some of them "none".
struct Tuple {
  List<ExprId> components;
};
/// One element or more; `[]` is a Constructor.
struct ListLiteral {
  List<ExprId> elements;
};
/// `[from, then .. to]`; `then` and `to` may be "none".
struct Range {
  ExprId from;
  ExprId then;
  ExprId to;
};
struct Comprehension {
  ExprId element;
  List<Statement> qualifiers;
};
/// `subject :: type`. A pattern only under ScopedTypeVariables.
struct Annotated {
  ExprId subject;
  const QualifiedType* type = nullptr;
};
struct FieldBinding {
  Name field;
  ExprId value;
};
/// `subject { fields }`: a construction or pattern if the subject is a Constructor, else an update of
/// at least one field.
struct Record {
  ExprId subject;
  List<FieldBinding> fields;
};
/// `_`. In an expression it is a hole.
struct Wildcard {};
/// `variable@pattern`
struct AsPattern {
  ExprId variable;
  ExprId pattern;
};
/// `~pattern` or `!pattern`
struct MarkedPattern {
  bool is_strict = false;
  ExprId pattern;
};

/// The branches of a preprocessor conditional, when all configurations are checked at once.
struct Choice {
  List<ExprId> alternatives;
};

struct Expr {
  Span span;
  std::variant<Variable, Constructor, Literal, Application, OperatorChain, Section, Parenthesised, Lambda,
               Let, If, Case, Do, Tuple, ListLiteral, Range, Comprehension, Annotated, Record, Wildcard,
               AsPattern, MarkedPattern, Choice>
      form;
};

// Type declarations

/// One for each name of `x, y :: Int`. A positional field's `name.text` is "none".
struct Field {
  Name name;
  TypeExprId type;
  bool is_strict = false;
};

struct ConstructorDeclaration {
  Span span;
  Name name;
  List<Field> fields;
};

/// A `newtype` has one constructor with one lazy field.
struct DataDeclaration {
  Span span;
  bool is_newtype = false;
  List<Assertion> context;
  Name name;
  List<Name> parameters;
  List<ConstructorDeclaration> constructors;
  List<Name> deriving;
};

struct SynonymDeclaration {
  Span span;
  Name name;
  List<Name> parameters;
  TypeExprId type;
};

/// `a b -> c`. Either side may be empty.
struct FunctionalDependency {
  Span span;
  List<Name> from;
  List<Name> to;
};

/// The parser accepts any number of parameters.
struct ClassDeclaration {
  Span span;
  List<Assertion> context;
  Name name;
  List<Name> parameters;
  List<FunctionalDependency> dependencies;
  Block body;
};

struct InstanceDeclaration {
  Span span;
  List<Assertion> context;
  Assertion head;
  Block body;
};

struct DefaultDeclaration {
  Span span;
  List<TypeExprId> types;
};

// Modules

/// An entry of an import or export list.
struct Item {
  enum class Form : std::uint8_t {
    value,         ///< `f`, `(+)`
    type,          ///< `T`, `T()`, `T(A, b)`
    type_and_all,  ///< `T(..)`
    module,        ///< `module M`, with the whole dotted name in `name.text`
  };
  Form form = Form::value;
  Span span;
  Name name;
  List<Name> members;
};

/// A module's whole dotted name is in `text`.
struct Import {
  Span span;
  Name module;
  bool is_qualified = false;
  NameId alias;
  bool is_hiding = false;
  std::optional<List<Item>> items;
};

struct Extensions {
  bool lambda_case = false;
  bool tuple_sections = false;
  bool bang_patterns = false;
  bool scoped_type_variables = false;
  bool multi_param_type_classes = false;
  bool functional_dependencies = false;
  bool constrained_class_methods = false;
  bool flexible_instances = false;
  bool type_synonym_instances = false;
  bool flexible_contexts = false;
  bool cpp = false;
};

struct Module {
  Extensions extensions;
  /// `name.text` is "none" without a header.
  Name name;
  std::optional<List<Item>> exports;
  List<Import> imports;
  List<DataDeclaration> data;
  List<SynonymDeclaration> synonyms;
  List<ClassDeclaration> classes;
  List<InstanceDeclaration> instances;
  List<DefaultDeclaration> defaults;
  Block values;
};

/// Owns the trees of every file in one check. Lists and pointers into it stay valid.
class Arena {
 public:
  Store<ExprId, Expr> expressions;
  Store<TypeExprId, TypeExpr> types;

  template <typename T>
  List<T> keep(std::span<const T> items) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (items.empty()) return {};
    auto* copy = static_cast<T*>(memory_.allocate(items.size_bytes(), alignof(T)));
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }
  template <typename T>
  const T* keep_one(const T& item) {
    return keep(std::span<const T>(&item, 1)).data();
  }

 private:
  std::pmr::monotonic_buffer_resource memory_;
};

}  // namespace cairn::haskell::ast
