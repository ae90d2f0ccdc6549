#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/source.hpp"

// The types of local type inference, which have subtypes and no unification variables.
namespace cairn::local {

struct Class;
struct Definition;
struct Scope;
struct Symbol;
struct Term;
struct Type;

using TypeRef = const Type*;
using Types = std::vector<TypeRef>;
using Symbols = std::vector<Symbol*>;

/// `invariant` has the bits of both before it.
enum class Variance : std::uint8_t { absent, covariant, contravariant, invariant };

/// One step into a type: an argument of the class `owner`, a `field` of a record, or a part of a method.
struct Selector {
  const Symbol* owner = nullptr;
  std::size_t index = 0;
  std::string_view field = {};

  bool operator==(const Selector&) const = default;
};

/// A TypeFocus: the way to one part of a type, outermost step first.
using Focus = std::vector<Selector>;

/// A decision that a type went through.
struct Step {
  enum class Kind : std::uint8_t {
    // What a term or a signature says outright.
    literal,
    construction,
    annotation,
    use,
    binder,
    result,
    implicit,
    join,
    // The instantiation of the type parameter `symbol`.
    inferred,
    unconstrained,
    // What the surroundings expect: of the parameter `symbol`, of anything there, or by a rule.
    parameter,
    inherited,
    demanded,
    // What adaptation made up.
    adapted
  };

  Kind kind = Kind::annotation;
  Span span;
  const Term* term = nullptr;
  const Symbol* symbol = nullptr;
  const Symbol* callee = nullptr;
  /// What an implicit value was sought for.
  TypeRef sought = nullptr;
};

struct Type {
  enum class Kind : std::uint8_t {
    /// The class or type parameter `symbol`, applied to `parts`.
    named,
    /// The intersection of `parts`.
    both,
    /// The fields `symbols` have the types `parts`.
    record,
    /// One list of parameters, `symbols`. `parts` has their types and then the result.
    method,
    /// `parts[0]` for all `symbols`.
    polymorphic,
    /// In a prototype: any type.
    hole,
    /// That of a faulty term. It agrees with every type.
    error,
    // Marks, which mean `meant` and exist only while a derivation is recorded. It went through `step`; it is
    // the part `selector` of `parts[0]`; it was computed from `parts`.
    step,
    projection,
    derived
  };
  /// Bits that say what occurs in a type.
  enum Content : std::uint8_t { parameters = 1, variables = 2, holes = 4, errors = 8 };

  Kind kind = Kind::named;
  std::uint8_t contents = 0;
  Symbol* symbol = nullptr;
  Types parts = {};
  Symbols symbols = {};
  TypeRef meant = nullptr;
  /// `meant` without its own marks.
  TypeRef unmarked = nullptr;
  const Step* step = nullptr;
  Selector selector = {};

  bool has(unsigned content) const { return (contents & content) != 0; }
};

struct Symbol {
  /// A `variable` stands for one type parameter in one call, until it has a solution.
  enum class Kind : std::uint8_t { value, class_, type_parameter, variable };
  enum Flag : std::uint32_t {
    method = 1U << 0U,
    mutable_ = 1U << 1U,
    lazy = 1U << 2U,
    implicit = 1U << 3U,
    abstract = 1U << 4U,
    override_ = 1U << 5U,
    final_ = 1U << 6U,
    private_ = 1U << 7U,
    /// Private to one object, not to its class.
    object_private = 1U << 8U,
    protected_ = 1U << 9U,
    /// The only value of its class, or that class.
    object = 1U << 10U,
    trait = 1U << 11U,
    /// Nobody wrote it.
    synthetic = 1U << 12U,
    repeated = 1U << 13U,
    /// Of a parameter. If that has an owner, the default is a member of it with the parameter's type.
    has_default = 1U << 14U,
    /// A class that is never inferred, and one that says so little that no fix names it.
    marker = 1U << 15U,
    vague = 1U << 16U,
    /// A class or object that a pattern takes apart: by its fields, or into any number of elements.
    case_ = 1U << 17U,
    sequence = 1U << 18U,
  };

  Kind kind = Kind::value;
  Variance variance = Variance::invariant;
  std::uint32_t flags = 0;
  std::string_view name;
  /// Of its name. It has no file if the symbol belongs to the language's library.
  Span span;
  /// The class of a member, and what declares a parameter.
  Symbol* owner = nullptr;
  /// Of a value, null until it is inferred. Otherwise the type that names the symbol.
  TypeRef type = nullptr;
  /// Null for no bound.
  TypeRef lower = nullptr;
  TypeRef upper = nullptr;
  TypeRef solution = nullptr;
  /// For a variable: what it instantiates.
  const Term* site = nullptr;
  Class* details = nullptr;
  Definition* definition = nullptr;
  /// The next method of this name. Of those that fit a call, the first is taken.
  Symbol* overload = nullptr;
  /// A use before this offset would run ahead of a value of its block.
  std::uint32_t usable_from = 0;

  bool is(std::uint32_t flag) const { return (flags & flag) != 0; }
};

struct Class {
  Symbols parameters;
  Types parents;
  /// The class itself and all its ancestors, in the order in which members are sought. `Universe::link`
  /// fills it.
  Types bases;
  Scope* members = nullptr;
  Symbol* constructor = nullptr;
  /// From a class to its object's class, and back.
  Symbol* companion = nullptr;
  /// The next wider number type.
  Symbol* widens_to = nullptr;
  /// What a value of the class becomes where it does not fit as it is, in terms of its parameters.
  TypeRef converts_to = nullptr;
};

/// Without marks, and through solved variables.
inline TypeRef bare(TypeRef type) {
  for (;;) {
    if (type->unmarked != nullptr) type = type->unmarked;
    if (type->symbol == nullptr || type->symbol->solution == nullptr) return type;
    type = type->symbol->solution;
  }
}
inline bool is(TypeRef type, Type::Kind kind) { return bare(type)->kind == kind; }
/// Null unless the type is a class with its arguments.
inline Symbol* class_of(TypeRef type) {
  Symbol* symbol = bare(type)->symbol;
  return symbol != nullptr && symbol->details != nullptr ? symbol : nullptr;
}
/// The entry of `base` among the bases of `derived`, or null.
TypeRef base_of(const Symbol& derived, const Symbol& base);

/// Owns the types and symbols of one check. Any call may throw LimitError.
class Universe {
 public:
  /// Only a universe that `records` makes marks. It names its top and bottom types so.
  Universe(bool is_recording, std::string_view top_name, std::string_view bottom_name);
  Universe(const Universe&) = delete;
  Universe& operator=(const Universe&) = delete;

  /// The name must outlive the universe, as one from `keep` does.
  Symbol* symbol(Symbol::Kind kind, std::string_view name, Span span = {}, std::uint32_t flags = 0);
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }
  /// Gives a class its own type, once it has its parameters.
  void close(Symbol& declared);
  /// Gives a class its bases, once its parents have theirs.
  void link(Symbol& declared);

  TypeRef make(Type type);
  TypeRef named(Symbol* symbol, Types arguments = {});
  /// Its parameters and then its result. Null if there is no class for so many.
  TypeRef function(Types parts);
  TypeRef tuple(Types parts);
  /// A method or a value with these parameters, of which it may have none.
  TypeRef signature(const Symbols& type_parameters, const std::vector<Symbols>& lists, TypeRef result);

  TypeRef mark(TypeRef type, const Step& step);
  /// `part` as taken from `whole`, and `type` as computed from `sources`.
  TypeRef projection(TypeRef part, TypeRef whole, const Selector& selector);
  TypeRef derived(TypeRef type, Types sources);

  /// `replacement` is asked about each symbol, and gives null to keep it. Parts without any of `content`
  /// stay.
  TypeRef replace(TypeRef type, unsigned content, const std::function<TypeRef(Symbol&)>& replacement);
  TypeRef substitute(TypeRef type, std::span<Symbol* const> parameters, std::span<const TypeRef> arguments);
  /// With its solved variables replaced, and with holes for the others too.
  TypeRef resolve(TypeRef type);
  TypeRef prototype(TypeRef type);
  /// New symbols of this kind for `parameters`, whose bounds speak of the new ones.
  Symbols clone(const Symbols& parameters, Symbol::Kind kind);

  bool is_function(TypeRef type) const { return is_among(functions, type, 1); }
  bool is_tuple(TypeRef type) const { return is_among(tuples, type, 0); }

  /// One step of work, inside those that are under way.
  class Work {
   public:
    explicit Work(Universe& universe);
    ~Work() { --universe_.depth_; }
    Work(const Work&) = delete;
    Work& operator=(const Work&) = delete;

   private:
    Universe& universe_;
  };
  /// Starts the budget anew, with an allowance for so many terms.
  void renew_budget(std::size_t terms);

  const bool records;
  TypeRef top = nullptr;
  TypeRef bottom = nullptr;
  TypeRef hole = nullptr;
  TypeRef error = nullptr;
  /// What a language does not have stays null. `null` is below every class that descends from `reference`.
  TypeRef boolean = nullptr;
  TypeRef unit = nullptr;
  TypeRef null = nullptr;
  Symbol* reference = nullptr;
  /// The class of functions that a list of cases may also be.
  Symbol* partial_function = nullptr;
  /// The class in which a repeated parameter holds its arguments.
  Symbol* sequence = nullptr;
  /// By their number of parameters, and of components.
  Symbols functions;
  Symbols tuples;

 private:
  class Replacer;

  static bool is_among(const Symbols& classes, TypeRef type, std::size_t extra);
  void count_node() const;

  std::deque<Type> types_;
  std::deque<Symbol> symbols_;
  std::deque<Class> classes_;
  std::deque<Step> steps_;
  std::deque<std::string> texts_;
  std::size_t depth_ = 0;
  std::size_t steps_left_ = limits::local_steps;
};

/// The types that name these symbols.
Types types_of(const Symbols& symbols);

}  // namespace cairn::local
