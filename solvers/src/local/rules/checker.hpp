#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "cairn/solvers/local.hpp"
#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {

/// A prototype, and what it is for.
struct Wanted {
  enum class Role : std::uint8_t { none, argument, definition, condition, assignment, function_result };

  TypeRef type = nullptr;
  Role role = Role::none;
  /// What is called, defined or assigned.
  const Symbol* symbol = nullptr;
  const Symbol* parameter = nullptr;
  std::size_t position = 0;
  /// The whole argument, and the type of its parameter with the variables of the call.
  const Term* argument = nullptr;
  TypeRef formal = nullptr;
};

/// The type of a term before adaptation, which may be that of a method.
struct Typed {
  TypeRef type = nullptr;
  /// Variables that wait for later arguments, or for the prototype.
  Symbols open = {};
  /// What the term names or calls, where, and as a member of what.
  Symbol* symbol = nullptr;
  Span name_span = {};
  TypeRef receiver = nullptr;
  /// Whether one of the symbol's overloads has yet to be chosen.
  bool is_overloaded = false;
  /// Those that were written for that overload.
  Types type_arguments = {};
};

struct Argument {
  const Term* term = nullptr;
  std::string_view label = {};
  bool is_spread = false;
  /// Null until it is checked.
  TypeRef type = nullptr;
  std::size_t parameter = 0;
};

/// The search for one implicit value.
struct Search {
  enum class Result : std::uint8_t { found, missing, ambiguous, diverging };
  struct Attempt {
    enum class Verdict : std::uint8_t {
      fits,
      other_type,
      shadowed,
      unannotated,
      out_of_bounds,
      repeats,
      needs
    };

    Found candidate;
    Verdict verdict = Verdict::fits;
    TypeRef type = nullptr;
    /// The argument that it gives; several if one of its own is ambiguous.
    std::vector<std::string> witnesses = {};
    /// For `out_of_bounds`: the variable.
    const Symbol* violated = nullptr;
    /// For `needs`: the one search that failed.
    std::vector<Search> failure = {};
  };

  TypeRef sought = nullptr;
  Result result = Result::missing;
  std::vector<Attempt> attempts = {};
  /// The attempt that won, or those that tie.
  std::vector<std::size_t> best = {};
};

/// Of a method, or of the object whose `apply` it is.
std::string_view callee_name(const Symbol& symbol);
bool is_implicit_method(TypeRef type);
/// Past its type parameters and its implicit parameters.
TypeRef implied_result(TypeRef type);

/// The rules of local type inference. Each group of them has a file.
class Checker {
 public:
  Checker(Module& module, Policy policy, const Notation& notation)
      : module_(module),
        universe_(module.universe),
        algebra_(universe_, policy),
        policy_(policy),
        notation_(notation) {}

  /// Checks the terms in order.
  Derivation run(std::span<const Term* const> terms, TypeRef prototype);

 private:
  /// One judgement, for as long as its premises are derived.
  class Frame {
   public:
    Frame(Checker& checker, const Term& term, TypeRef expected);
    Frame(Checker& checker, Judgement made);
    ~Frame();
    Frame(const Frame&) = delete;
    Frame& operator=(const Frame&) = delete;

    /// Null unless the derivation is recorded.
    Judgement* judgement = nullptr;

   private:
    Checker& checker_;
    Universe::Work work_;
    Judgement* outer_;
    std::size_t faults_;
  };
  struct Call {
    const Symbol* callee = nullptr;
    std::string_view parameter = {};
    TypeRef receiver = nullptr;
  };
  struct Refinement {
    Symbol* parameter;
    TypeRef lower;
    TypeRef upper;
  };

  // checker.cpp
  TypeRef check(const Term& term, const Wanted& wanted);
  /// Without adaptation, for a term that is about to be applied.
  Typed callee(const Term& term);
  /// As a value whose variables may stay open.
  Typed receiver(const Term& term);
  Typed infer(const Term& term, const Wanted& wanted);
  Fault& report(Code code, Span span, std::string message);
  Fault& report_mismatch(Span span, TypeRef found, TypeRef required, std::string message);
  std::string show(TypeRef type) const { return spell(universe_, type, notation_).text; }
  TypeRef mark(TypeRef type, Step::Kind kind, const Term& at, const Symbol* symbol = nullptr);
  /// Records that a name is defined with its type.
  void note_binder(const Symbol& symbol);

  // expressions.cpp
  TypeRef lambda(const Term& term, const Wanted& wanted);
  TypeRef parameter_type(const Term& lambda, std::size_t index, TypeRef prototype);
  TypeRef type_from_call(const Term& lambda, std::size_t index);
  TypeRef cases(const Term& term, const Wanted& wanted);
  TypeRef record(const Term& term, const Wanted& wanted);
  TypeRef branch(const Term& term, const Wanted& wanted);
  TypeRef merge(const Term& term, const Types& branches, TypeRef prototype);
  void condition(const Term& term);
  TypeRef assign(const Term& term, const Wanted& wanted);
  TypeRef leave(const Term& term);

  // names.cpp
  Typed name(const Term& term);
  Typed select(const Term& term);
  Typed create(const Term& term);
  Typed refer(const Term& term, Found found);
  /// Whether this is the bottom type or the type of null.
  bool has_no_objects(TypeRef type) const;
  Found find_member(TypeRef receiver, std::string_view name);
  TypeRef seen_from(const Found& found);
  bool is_accessible(const Symbol& member, const Scope* from) const;
  void report_unknown(const Term& term, TypeRef receiver);

  // calls.cpp
  Typed apply(const Term& call, TypeRef prototype);
  Typed apply_to(Typed function, const Term& call, std::vector<Argument> arguments, TypeRef prototype);
  void make_callable(Typed& function, const Term& call);
  bool check_arguments(Typed& function, const Term& call, std::vector<Argument>& arguments,
                       TypeRef prototype);
  Wanted wanted_of(const Typed& function, const Argument& argument);
  void check_extension(Typed& function, std::vector<Argument>& arguments);

  // arguments.cpp
  bool place_arguments(const Typed& function, const Term& call, std::vector<Argument>& arguments);
  bool pack_arguments(const Type& method, const Term& call, std::vector<Argument>& arguments);
  void choose_overload(Typed& function, std::vector<Argument>& arguments);
  void choose_overload(Typed& function, TypeRef prototype);
  TypeRef type_of_overload(const Typed& function, Symbol& overload);

  // instantiation.cpp
  Typed instantiate_explicitly(const Term& term);
  /// Gives a polymorphic type new variables.
  void instantiate(Typed& typed, const Term& at);
  /// What the prototype of a call says of each open variable, or else a hole.
  Types hints(const Typed& function, const Bounds& from_result, const Term& call);
  /// The prototype for an argument.
  TypeRef with_hints(TypeRef formal, const Symbols& open, const Types& hints);
  /// Solves `open` by their variance in `positions`, and returns those that it solved. One that would be
  /// `Nothing` stays open unless that suits `later`, which may be null for any type and a hole for none.
  Symbols solve(Symbols& open, const Bounds& bounds, const Types& positions, TypeRef later, const Term& at);
  class Solving;
  const Symbol* out_of_bounds(const Symbols& solved);
  bool check_bounds(const Symbols& solved, const Term& at);
  bool check_bound(const Symbol& parameter, TypeRef argument, TypeRef lower, TypeRef upper, Span at,
                   bool is_inferred);

  // adaptation.cpp
  TypeRef adapt(Typed typed, const Term& term, const Wanted& wanted);
  void share_variables(Typed& argument, TypeRef formal);
  /// Turns a method into a value.
  Typed evaluate(Typed typed, const Term& term, TypeRef prototype);
  Typed expand(Typed method, const Term& term, TypeRef prototype);
  /// Where that is expected, any value is discarded.
  bool is_unit(TypeRef type) const {
    return universe_.unit != nullptr && class_of(type) == universe_.unit->symbol;
  }
  /// Null if no conversion makes it fit.
  TypeRef convert(TypeRef type, const Term& term, TypeRef prototype);
  TypeRef subsume(TypeRef type, const Term& term, const Wanted& wanted);

  // patterns.cpp
  Types clauses(std::span<const Term* const> clauses, TypeRef subject, const Wanted& wanted);
  /// Returns what is known of a value that matches.
  TypeRef match(const Term& pattern, TypeRef subject);
  TypeRef match_constructor(const Term& pattern, TypeRef subject);
  TypeRef instance_for(Symbol& matched, TypeRef subject, const Term& pattern);
  bool refine(TypeRef matched, TypeRef subject);
  bool may_overlap(TypeRef a, TypeRef b);
  void forget_refinements(std::size_t kept);

  // definitions.cpp
  TypeRef type_of(Symbol& symbol, const Term* use);
  void define(Definition& definition);
  void define_value(Definition& definition);
  void check_written_types();

  // classes.cpp
  void check_class(Symbol& declared);
  void check_override(Symbol& member, Symbol& inherited);
  void check_variance(const Symbol& declared, TypeRef type, const Symbol& member);
  void check_mixture(const Symbol& declared);
  void check_completeness(const Symbol& declared);
  /// The result type of what a member overrides, or null.
  TypeRef inherited_result(const Symbol& member);

  // implicits.cpp
  void supply_implicits(Typed& method, const Term& at, TypeRef prototype);
  /// Appends to `witnesses`. Gives the search that failed, if one does.
  std::optional<Search> supply(Typed& method, const Term& at, std::vector<std::string>& witnesses);
  Search search(TypeRef sought, const Term& at);
  Search::Attempt attempt(const Found& candidate, TypeRef sought, const Term& at, bool is_lexical);
  void rank(Search& search);
  bool is_as_specific(const Found& a, const Found& b);

  // implicit_scope.cpp
  std::vector<Found> lexical_implicits(TypeRef sought, const Term& at);
  std::vector<Found> companion_implicits(TypeRef sought, const Term& at);
  void add_members(TypeRef receiver, TypeRef sought, std::vector<Found>& found);
  void add_implicits(const Scope& scope, TypeRef receiver, TypeRef sought, std::vector<Found>& found);

  // implicit_words.cpp
  void report_search(const Search& search, const Typed& method, const Symbol& parameter, const Term& at);
  void list_attempts(const Search& search, Fault& fault);

  Module& module_;
  Universe& universe_;
  Algebra algebra_;
  Policy policy_;
  Notation notation_;
  Derivation out_;
  Judgement* judgement_ = nullptr;
  /// For a limit that is met.
  Span place_;
  Call call_;
  /// Stands for each parameter of a function value.
  Symbol* nameless_ = universe_.symbol(Symbol::Kind::value, "");
  /// The former bounds of the type parameters that enclosing patterns have narrowed.
  std::vector<Refinement> refinements_;
  /// The implicit values whose own arguments are being sought, each with what it is for.
  std::vector<std::pair<const Symbol*, TypeRef>> expanding_;
  /// Whether a search also tries the values that the index rules out, so as to list them.
  bool is_thorough_ = false;
  /// By scope, by class, and by the class of its first argument if that is fixed.
  std::map<std::tuple<const Scope*, const Symbol*, const Symbol*>, Symbols> implicit_index_;
};

}  // namespace cairn::local
