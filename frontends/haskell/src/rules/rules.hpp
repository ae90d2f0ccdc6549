#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "cairn/framework/definitions.hpp"
#include "cairn/framework/variation.hpp"
#include "declarations/declarations.hpp"
#include "declarations/type_reader.hpp"
#include "modules/module.hpp"

namespace cairn::haskell {

/// The names that are in scope inside a definition.
class Locals {
 public:
  struct Local {
    NameId name;
    BinderId binder;
    Span span;
    ast::Fixity fixity;
    std::uint32_t shadowed = NameId::none;
    Condition when = always;
  };

  std::size_t size() const { return stack_.size(); }
  const Local& operator[](std::size_t position) const { return stack_[position]; }
  /// The innermost `name`, if it is at position `from` or later.
  Local* find(NameId name, std::size_t from = 0) {
    const std::uint32_t position = name.index < innermost_.size() ? innermost_[name.index] : NameId::none;
    return position != NameId::none && position >= from ? &stack_[position] : nullptr;
  }
  /// The one that `local` hides, if it is at position `from` or later.
  Local* shadowed_by(const Local& local, std::size_t from = 0) {
    return local.shadowed != NameId::none && local.shadowed >= from ? &stack_[local.shadowed] : nullptr;
  }
  void push(const ast::Name& name, BinderId binder, Condition when) {
    if (name.text.index >= innermost_.size()) innermost_.resize(name.text.index + 256, NameId::none);
    const auto position = static_cast<std::uint32_t>(stack_.size());
    stack_.push_back(
        {name.text, binder, name.span, {}, std::exchange(innermost_[name.text.index], position), when});
  }
  void shrink(std::size_t size) {
    for (; stack_.size() > size; stack_.pop_back())
      innermost_[stack_.back().name.index] = stack_.back().shadowed;
  }

 private:
  std::vector<Local> stack_;
  /// By name.
  std::vector<std::uint32_t> innermost_;
};

/// Haskell's typing rules, which also resolve names and fixities. Each source file of this folder holds
/// the rules of one group of constructs.
class Rules {
 public:
  Rules(Module& module, Problem& problem);

  /// Collects units as the parts of the problem, and fills in the binders and sites of `inference`.
  void top_level(std::span<const Unit* const> units, Inference& inference);
  ExpressionPattern with_meta_variables(ast::ExprId written, std::span<const std::string> names);

 private:
  /// Restores the local names and scoped type variables when it ends.
  class Nested {
   public:
    explicit Nested(Rules& rules)
        : rules_(rules), locals_(rules.locals_.size()), type_variables_(rules.type_variables_.size()) {}
    ~Nested() {
      rules_.locals_.shrink(locals_);
      rules_.type_variables_.resize(type_variables_);
    }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;

   private:
    Rules& rules_;
    std::size_t locals_;
    std::size_t type_variables_;
  };

  /// A list on the stack that all rules share, which saves an allocation for each.
  class TypedList {
   public:
    explicit TypedList(Rules& rules) : stack_(rules.typed_), start_(stack_.size()) {}
    ~TypedList() { stack_.resize(start_); }
    TypedList(const TypedList&) = delete;
    TypedList& operator=(const TypedList&) = delete;

    void push(const Typed& typed) { stack_.push_back(typed); }
    Typed pop() {
      const Typed last = stack_.back();
      stack_.pop_back();
      return last;
    }
    /// Valid until the next push to any list.
    std::span<const Typed> items() const { return std::span(stack_).subspan(start_); }

   private:
    std::vector<Typed>& stack_;
    std::size_t start_;
  };

  // names.cpp
  struct Resolved {
    BinderId binder;
    ast::Fixity fixity;
    /// "None" for a local or unknown name.
    EntityId entity;
  };
  Resolved resolve(const ast::Name& name);
  BinderId binder_of(EntityId entity);
  /// Fits every use, so that a mistake that was reported causes no others.
  BinderId anything(NameId name = {});
  /// Brings a name into scope; reports it if it is there already at position `group` or later.
  BinderId declare_local(const ast::Name& name, std::size_t group, Condition when);
  Span span_of(const Typed& typed) const { return in_.problem().sites[typed.site].outer_span(); }

  // expressions.cpp. A rule serves patterns too where they look alike; `part` is then a pattern.
  Typed part(ast::ExprId written);
  Typed collect(const ast::Variable& variable, ast::ExprId id);
  Typed collect(const ast::Constructor& constructor, Span span);
  Typed collect(const ast::Literal& literal, Span span);
  Typed collect(const ast::Application& application, Span span);
  Typed collect(const ast::Parenthesised& parenthesised, Span span);
  Typed collect(const ast::Lambda& lambda, Span span);
  Typed collect(const ast::Let& let, Span span);
  Typed collect(const ast::If& conditional, Span span);
  Typed collect(const ast::Case& match, Span span);
  Typed collect(const ast::Tuple& tuple, Span span);
  Typed collect(const ast::ListLiteral& list, Span span);
  Typed collect(const ast::Range& range, Span span);
  Typed collect(const ast::Annotated& annotated, Span span);
  Typed collect(const ast::Wildcard& wildcard, Span span);
  void require_class(Rule& rule, TypeId required, TypeId type, Reason reason, SiteId site = {});
  /// Gives the rule the type of a list of `element`, through the site of its brackets.
  void add_brackets(Rule& rule, TypeId element, Span span);

  // operators.cpp
  struct Grouped {
    Typed typed;
    /// That of the outermost operator.
    ast::Fixity fixity;
  };
  struct PendingOperator {
    const ast::Expr* written;
    Resolved resolved;
    bool is_negation;
  };
  class ChainGrouper;
  Typed collect(const ast::OperatorChain& chain, Span span);
  Typed collect(const ast::Section& section, Span span);
  /// The operand of an operator that is not in its chain: in a section, or on the left of an equation.
  Typed operand(ast::ExprId written, const ast::Name& operation, ast::Fixity fixity, bool is_left);

  // patterns.cpp
  /// Collects patterns whose variables come into scope together, as monomorphic names of `binding_rule`.
  /// `collect_them` calls `part`.
  template <typename Collect>
  void patterns(Rule& binding_rule, const Collect& collect_them) {
    const std::size_t outer_group = std::exchange(pattern_group_, locals_.size());
    in_.set_in_pattern(is_pattern_ = true);
    collect_them();
    in_.set_in_pattern(is_pattern_ = false);
    for (std::size_t i = pattern_group_; i < locals_.size(); ++i) binding_rule.bind(locals_[i].binder);
    pattern_group_ = outer_group;
  }
  Typed pattern_variable(const ast::Name& name, ast::ExprId id);
  /// A constructor in a pattern, which must be given all its fields.
  Typed pattern_constructor(const Resolved& constructor, Span name, std::size_t given, Span whole);
  Typed collect(const ast::AsPattern& named, Span span);
  Typed collect(const ast::MarkedPattern& marked, Span span);
  Typed annotated_pattern(const ast::Annotated& annotated, Span span);
  bool may_fail(ast::ExprId pattern);

  // records.cpp
  Typed collect(const ast::Record& record, Span span);
  Typed construct(const ast::Record& record, const ast::Name& name, Span span);
  Typed update(const ast::Record& record, Span span);
  std::vector<EntityId> resolve_fields(const ast::Record& record);

  // statements.cpp
  Typed collect(const ast::Do& block, Span span);
  Typed collect(const ast::Comprehension& comprehension, Span span);
  /// `pattern <- source`, where the source is `container` of the pattern's type, or that type itself if the
  /// container is "none". Returns the pattern's site.
  SiteId generator(Rule& rule, const ast::Statement& statement, TypeId container, Reason reason);
  /// A generator or `let` of a `do` block.
  void bind_in_do(Rule& rule, const ast::Statement& statement, TypeId monad);
  void qualifiers(Rule& rule, ast::List<ast::Statement> statements, TypeId container);
  /// Adds the `where` block and the body to `rule`, and returns the body. The clause starts at `begin`.
  Typed right_hand_side(Rule& rule, const ast::RightHandSide& right, std::uint32_t begin);

  // bindings.cpp
  struct Declared {
    BinderId binder;
    const ast::QualifiedType* signature = nullptr;
  };
  /// Makes the block's definitions children of `rule`, and leaves their names in scope.
  void block(Rule& rule, const ast::Block& written);
  void define(Definitions& definitions, const ast::Binding& binding, std::span<const Declared> names);
  Typed function_binding(const ast::Binding& binding, BinderId binder);
  Typed pattern_binding(const ast::Binding& binding, std::span<const Declared> names);
  struct Columns {
    std::span<const TypeId> patterns;
    TypeId result;
    /// The function's type, or "none" for the alternatives of a `case`.
    TypeId function;
  };
  void clause(Rule& parent, const ast::Clause& written, const Columns& columns, const ast::Name* defined);
  void add_parameter_sites(Rule& rule, std::span<const Typed> parameters, TypeId function, std::size_t first,
                           Span whole);
  SchemeId read_local_signature(const ast::QualifiedType& written);
  /// `scheme` with rigids of the current scope for its variables, the first `scoped` of which come into
  /// scope.
  SchemeId open(SchemeId scheme, SiteId owner, std::size_t scoped);
  /// `scheme`, opened if its signature brings type variables into scope.
  SchemeId open_if_scoped(SchemeId scheme, const ast::QualifiedType& signature, SiteId owner);
  /// Gives their kinds to the scoped type variables from the `first` on, which `written` introduces.
  void find_kinds(const ast::QualifiedType& written, std::size_t first);
  /// `subject`, which must be at least as general as `scheme`.
  Typed checked_against(const Typed& subject, SchemeId scheme, SiteId blamed, Reason reason);

  void give_local_signature(const ast::Signature& signature, std::span<Declared> declared, std::size_t first);

  // variants.cpp
  /// The configurations in which the text at `span` is being collected.
  Condition here(Span span) const;
  Resolved resolve_variants(const ast::Name& name);
  /// As `Collector::use`, for a resolved name that may have another meaning in each configuration.
  Typed use(BinderId binder, Span span, SiteKind kind = SiteKind::variable);
  Typed collect(const ast::Choice& choice, Span span);
  Typed varying_do(const ast::Do& block, Span span);
  /// Has the conditionals in `whole` split, unless `some` holds wherever it stands.
  void require_some(Condition some, Span whole) const;
  template <typename Item>
  void require_one_of(ast::List<Item> items, Span whole) const {
    if (!module_.varies) return;
    Condition some = never;
    for (const Item& item : items) some = build_.either(some, build_.when(item.span));
    require_some(some, whole);
  }
  /// Calls `collect_it` under a condition.
  template <typename Collect>
  void under(Condition when, const Collect& collect_it) {
    std::optional<Under> narrowed;
    if (when != always) narrowed.emplace(in_, when);
    collect_it();
  }

  // top_level.cpp
  void method(const Unit& unit);
  void require_in_io(BinderId binder);

  Module& module_;
  Build& build_;
  const Builtins& builtins_;
  TypeStore& types_;
  Collector in_;
  /// By entity.
  std::vector<BinderId> binders_;
  Locals locals_;
  std::vector<TypeVariable> type_variables_;
  std::vector<Typed> typed_;
  std::vector<PendingOperator> operators_;
  bool is_pattern_ = false;
  /// Whether the pattern being collected is the left-hand side of a binding.
  bool is_binding_pattern_ = false;
  /// Where the variables of the patterns being collected start among the locals.
  std::size_t pattern_group_ = 0;
  /// The variables of pattern bindings, which are in scope before their patterns are collected.
  std::unordered_map<ast::ExprId, BinderId> predeclared_;
  /// For each binder that stands for several: those, and where each is meant.
  std::unordered_map<BinderId, std::vector<std::pair<Condition, BinderId>>> meanings_;
};

}  // namespace cairn::haskell
