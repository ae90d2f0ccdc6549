#pragma once

#include <deque>
#include <span>
#include <vector>

#include "cairn/framework/definitions.hpp"
#include "declarations/definer.hpp"
#include "declarations/signatures.hpp"

namespace cairn::ocaml {

/// A constructor or field that hides another of its name, which OCaml would choose if the type were known.
struct Shadowing {
  Span span;
  const TypeDeclaration* chosen;
  const TypeDeclaration* hidden;
};

/// The typing rules. They resolve names as they go, and add to the problem of an Inference.
class Rules {
 public:
  Rules(Context& context, Inference& inference)
      : context_(context),
        environment_(context.environment),
        types_(context.build.types()),
        predefined_(context.build.predefined),
        reasons_(predefined_.reasons),
        inference_(inference),
        in_(*inference.problem) {}

  // structures.cpp
  void item(Definer& definer, Syntax written);
  /// Makes later uses of `value` refer to the binder of its new definition.
  void stand_in(const Value& value, BinderId binder);
  void oblige(const std::vector<Obligation>& obligations);
  ExpressionPattern with_meta_variables(Syntax written, std::span<const std::string> names);
  const std::vector<Shadowing>& shadowings() const { return shadowings_; }

 private:
  /// A name that a pattern or a definition introduces.
  struct Variable {
    Syntax name;
    BinderId binder;
  };
  /// An infix operation whose operands are being collected.
  struct Operation {
    Syntax written;
    Typed operation;
    Typed left;
    bool may_expect_format;
  };
  /// A use of a value's name. `value` is null for a local or unknown one.
  struct Used {
    Typed typed;
    const Value* value;
  };

  // structures.cpp
  void values(Definer& definer, Syntax bindings);
  void evaluation(Syntax written);
  void module(Definer& definer, Syntax written);

  // names.cpp
  BinderId binder_of(const Value& value);
  Typed anything(Span span, SiteKind kind) { return in_.use(binder_of(*predefined_.anything), span, kind); }
  Used use(Syntax name);
  Typed variable(Syntax name);
  Typed constructor(Syntax name, Syntax argument, Span whole);
  bool has_right_arity(const Constructor& constructor, Syntax argument, Span whole);
  void note_shadowing(Space space, Syntax name, const TypeDeclaration* chosen);
  /// Puts the variables from `first` on in scope, and reports those that repeat one another.
  void bring_into_scope(std::size_t first);
  /// A leaf whose type is the one written.
  Typed signature(Syntax written);

  // expressions.cpp. The forms that patterns share are collected here too.
  Typed part(Syntax written);
  /// For a part that has no bearing on the value restriction.
  Typed aside(Syntax written);
  Typed construction(Syntax written);
  Typed application(Syntax written);
  Typed keyword_application(Syntax written, const Value& keyword);
  Typed infix(Syntax written);
  Typed tuple(Syntax written);
  Typed collection(Syntax written);
  Typed annotation(Syntax written);

  // control.cpp
  Typed conditional(Syntax written);
  Typed match(Syntax written);
  Typed attempt(Syntax written);
  Typed function(Syntax written);
  void arm(Rule& parent, Syntax written, TypeId matched, Reason reason, TypeId result);
  Typed loop(Syntax written);

  // literals.cpp
  void mention(bool involves_format) {
    if (involves_format) has_formats_ = may_expect_format_ = true;
  }
  Typed literal(Syntax written);
  Typed leaf(SiteKind kind, Span span, TypeId type);
  Typed string(Syntax written, bool may_be_format);
  Typed format(Syntax written);
  /// `parameters` is what remains of the function's declared type, if it has one.
  Typed argument(Syntax written, TypeId& parameters);
  bool is_format(TypeId type) const;
  bool is_given_its_formats(const Value& function, Syntax call) const;

  // records.cpp
  Typed record(Syntax written);
  /// The field of each label, null where there is none.
  std::vector<const Field*> resolve_fields(Syntax written);
  const TypeDeclaration* choose_record(Syntax written, const TypeDeclaration* innermost);
  void report_missing_fields(Syntax written, const TypeDeclaration& owner, const std::vector<bool>& is_given);
  std::vector<TypeId> fresh_arguments(const TypeDeclaration& declaration);
  Typed projection(Syntax written, bool is_assigned);
  Typed element(Syntax written, bool is_assigned);
  void check_accessor(Span use, std::string_view module, std::string_view function);
  Typed assignment(Syntax written);

  // patterns.cpp
  /// Appends the pattern's variables to `variables_`.
  Typed pattern(Syntax written);
  /// Adds a pattern to `rule`, with its variables bound there and in scope.
  Typed parameter(Rule& rule, Syntax written);
  Typed introduce(Syntax name);
  Typed alternatives(Syntax written);
  void compare_sides(Rule& rule, Syntax left, Syntax right, std::size_t first_left, std::size_t first_right);
  Typed alias(Syntax written);
  TypeId rebuilt_type(Rule& rule, SiteId pattern, std::size_t depth);
  Typed misplaced_exception(Syntax written);

  // bindings.cpp
  Typed chain(Syntax written);
  /// Collects the bindings, appends their variables to `variables_` and puts them in scope.
  void define(Definitions& definitions, Syntax bindings);
  void declare_recursive(Syntax bindings);
  BinderId binder_for(Syntax binding, NameId name);
  Typed named_binding(Syntax written, BinderId binder);
  Typed pattern_binding(Syntax written, BinderId recursive);
  Typed polymorphic_binding(Syntax written, BinderId binder);
  Typed lambda(Syntax written);
  /// The parameters from child `first` on, the result's annotation and the body of a function.
  void abstraction(Rule& rule, Syntax written, std::size_t first);

  Context& context_;
  Environment& environment_;
  TypeStore& types_;
  const Predefined& predefined_;
  const OwnReasons& reasons_;
  Inference& inference_;
  Collector in_;

  /// By the number of the value.
  std::vector<BinderId> binders_;
  std::vector<Shadowing> shadowings_;
  /// Those named in annotations, which last for a top-level item.
  std::vector<std::pair<NameId, TypeId>> type_variables_;
  bool is_pattern_ = false;
  /// What has been collected of the innermost definition may have an effect when it is evaluated.
  bool is_expansive_ = false;
  /// The current item has mentioned something that involves a format.
  bool has_formats_ = false;
  /// What has been collected so far could make the type that is expected here a format.
  bool may_expect_format_ = false;
  /// For the one variable in the pattern of a recursive binding.
  BinderId declared_;

  // Stacks shared by all rules.
  std::vector<Variable> variables_;
  std::vector<Typed> parts_;
  std::vector<Operation> operations_;
  std::deque<Rule> open_rules_;
  /// The names being defined without `rec`.
  std::vector<Syntax> being_defined_;
  std::vector<BinderId> scratch_binders_;
};

}  // namespace cairn::ocaml
