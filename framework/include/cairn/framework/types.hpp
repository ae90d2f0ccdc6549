#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "cairn/framework/detail/type_memo.hpp"
#include "cairn/framework/ids.hpp"
#include "cairn/framework/names.hpp"

namespace cairn {

/// How many generalising scopes enclose a place. A scope of level n may quantify the variables whose
/// level is n or more; the others form its monomorphic set.
using Level = std::uint32_t;

enum class TypeKind : std::uint8_t {
  variable,     ///< unknown so far
  rigid,        ///< a signature's variable, seen from inside its definition: equal only to itself
  bound,        ///< the n-th variable of a scheme, instance or synonym
  constant,     ///< `Int`, `Maybe`, the arrow, a class
  application,  ///< of one type to one argument
  alias,        ///< a use of a synonym: prints as written, and means its expansion
};

/// The notation that printers give a constant.
enum class Shape : std::uint8_t { named, function, list, tuple };

/// Each declared constant is distinct, whatever its name.
struct Constant {
  NameId name;
  NameId module;
  Shape shape = Shape::named;
  /// The number of components of a tuple.
  std::uint32_t width = 0;
  /// Bit n is set if the n-th parameter is covariant or unused, which matters to `Restriction::expansive`.
  std::uint64_t covariant = 0;
  /// Of a synonym that has been expanded: how many parameters it has, and its definition over them.
  std::uint32_t parameters = 0;
  TypeId definition;
};

/// One immutable node. Each accessor applies only to the kinds that it names.
struct Type {
  TypeKind kind = TypeKind::constant;
  /// Whether a variable or rigid, or a bound variable, occurs at or below this node.
  bool has_variables = false;
  bool has_bound = false;
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  /// The site that brought this node in. If "none", it is the same as for the enclosing type.
  SiteId origin;

  std::uint32_t number() const { return first; }             ///< variable, bound
  Level level() const { return second; }                     ///< variable, rigid
  NameId rigid_name() const { return NameId(first); }        ///< rigid
  NameId bound_name() const { return NameId(second); }       ///< bound
  ConstantId constant() const { return ConstantId(first); }  ///< constant
  TypeId function() const { return TypeId(first); }          ///< application
  TypeId argument() const { return TypeId(second); }         ///< application
  TypeId written() const { return TypeId(first); }           ///< alias
  TypeId expansion() const { return TypeId(second); }        ///< alias
};

/// `forall bound(0) … bound(variables - 1). context => body`. A qualifier such as `Eq a` is a type too: a
/// class's constant applied to its arguments.
struct Scheme {
  std::uint32_t variables = 0;
  std::vector<TypeId> context;
  TypeId body;
};

/// `head arguments…`, where the head is no application.
struct Spine {
  TypeId head;
  std::vector<TypeId> arguments;
};

/// The arena of all types and schemes of one check. Types are DAGs and never change: what a solver
/// learns is in a Substitution. Making a type throws LimitError past `limits::type_nodes`.
class TypeStore {
 public:
  explicit TypeStore(NameTable& names);

  /// By value, since making a type moves the nodes.
  Type operator[](TypeId type) const { return nodes_[type]; }
  const Constant& operator[](ConstantId constant) const { return constants_[constant]; }
  const Scheme& operator[](SchemeId scheme) const { return schemes_[scheme]; }

  TypeId variable(Level level) { return add({TypeKind::variable, true, false, variables_++, level, {}}); }
  TypeId rigid(NameId name, Level level, SiteId signature);
  TypeId bound(std::uint32_t number, NameId name = {});
  /// Declares a new constant.
  TypeId constant(const Constant& declaration);
  void set_covariant(TypeId constant, std::uint64_t parameters) {
    constants_[nodes_[constant].constant()].covariant = parameters;
  }
  TypeId apply(TypeId function, TypeId argument, SiteId origin = {}) {
    return pair(TypeKind::application, function, argument, origin);
  }
  TypeId apply(TypeId function, std::span<const TypeId> arguments);
  /// Every variable of `written` must occur in `expansion`; `expand_synonym` sees to that.
  TypeId alias(TypeId written, TypeId expansion, SiteId origin = {}) {
    return pair(TypeKind::alias, written, expansion, origin);
  }
  /// `name arguments…`, standing for `definition` with the arguments for its bound variables. A synonym
  /// that ignores a parameter is expanded for good.
  TypeId expand_synonym(TypeId name, TypeId definition, std::span<const TypeId> arguments);
  /// A node equal to `type` with an id of its own.
  TypeId duplicate(TypeId type) { return add(nodes_[type]); }

  TypeId arrow() const { return arrow_; }
  TypeId list_constant() const { return list_; }
  /// Width 0 is the unit type.
  TypeId tuple_constant(std::size_t width);
  TypeId function(TypeId parameter, TypeId result) { return apply(apply(arrow_, parameter), result); }
  TypeId function(std::span<const TypeId> parameters, TypeId result);
  TypeId list(TypeId element) { return apply(list_, element); }
  TypeId tuple(std::span<const TypeId> components) {
    return apply(tuple_constant(components.size()), components);
  }

  SchemeId scheme(Scheme scheme) { return schemes_.add(std::move(scheme)); }
  /// The scheme of a name that is unknown or whose definition failed. It fits every use, and nothing
  /// is reported as ambiguous because of it.
  SchemeId error_scheme() const { return error_scheme_; }

  /// `type` with `arguments[n]` for each `bound(n)`. Parts without bound variables are shared.
  TypeId instantiate(TypeId type, std::span<const TypeId> arguments);
  /// The names that a scheme's variables were written with, "none" where there is none.
  std::vector<NameId> variable_names(SchemeId scheme);

  /// `type` without the synonyms at its top.
  TypeId unalias(TypeId type) const {
    while (nodes_[type].kind == TypeKind::alias) type = nodes_[type].expansion();
    return type;
  }
  /// Looks through neither synonyms nor variables.
  Spine spine(TypeId type) const;
  /// The parameter and result, if `type` is written as a function.
  std::optional<std::pair<TypeId, TypeId>> as_function(TypeId type) const;

  /// For collectors, before solving: makes a variable belong to an outer scope.
  void set_level(TypeId variable, Level level) { nodes_[variable].second = level; }
  std::uint32_t variable_count() const { return variables_; }
  std::size_t size() const { return nodes_.size(); }
  void reserve(std::size_t nodes);
  /// While it lives, making more than so many further nodes throws LimitError. For work that can be given up.
  class Allowance {
   public:
    Allowance(TypeStore& types, std::size_t nodes) : types_(types), before_(types.capacity_) {
      if (types.size() + nodes < before_) types.capacity_ = types.size() + nodes;
    }
    ~Allowance() { types_.capacity_ = before_; }
    Allowance(const Allowance&) = delete;
    Allowance& operator=(const Allowance&) = delete;

   private:
    TypeStore& types_;
    std::size_t before_;
  };
  /// Scratch space for one walk at a time.
  detail::TypeMemo& memo() { return memo_; }

 private:
  TypeId add(const Type& node) {
    if (nodes_.size() >= capacity_) throw_full();
    return nodes_.add(node);
  }
  TypeId pair(TypeKind kind, TypeId left, TypeId right, SiteId origin) {
    const Type& a = nodes_[left];
    const Type& b = nodes_[right];
    return add({kind, a.has_variables || b.has_variables, a.has_bound || b.has_bound, left.index, right.index,
                origin});
  }
  struct Copying {
    std::span<const TypeId> arguments;
    std::size_t first_node;
  };
  TypeId copy_bound(TypeId type, const Copying& copying, std::size_t depth);
  TypeId copy_pair(TypeId type, const Copying& copying, std::size_t depth);
  [[noreturn]] static void throw_unbound();
  void find_bound(TypeId type, std::vector<TypeId>& found, std::size_t depth);
  [[noreturn]] static void throw_full();

  NameTable& names_;
  std::size_t capacity_;
  Store<TypeId, Type> nodes_;
  Store<ConstantId, Constant> constants_;
  Store<SchemeId, Scheme> schemes_;
  std::uint32_t variables_ = 0;
  detail::TypeMemo memo_;
  TypeId arrow_;
  TypeId list_;
  std::vector<TypeId> tuples_;
  SchemeId error_scheme_;
};

}  // namespace cairn
