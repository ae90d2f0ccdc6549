#include "cairn/framework/errors.hpp"
#include "cairn/framework/substitution.hpp"
#include "types/depth.hpp"

namespace cairn {

/// One unification. After a failure the caller undoes what it bound on the way.
class Substitution::Unifier {
 public:
  /// A type with the site that brought it in.
  struct Side {
    TypeId type;
    SiteId origin;
  };

  explicit Unifier(Substitution& substitution) : substitution_(substitution), types_(substitution.types()) {}

  bool unify(Side actual, Side expected, std::size_t depth) {
    actual = resolved(actual);
    expected = resolved(expected);
    const Side a = exposed(actual);
    const Side b = exposed(expected);
    if (a.type == b.type) return true;
    const Type left = types_[a.type];
    const Type right = types_[b.type];
    if (left.kind == TypeKind::variable && right.kind == TypeKind::variable) {
      join(a.type, b.type);
      return true;
    }
    if (left.kind == TypeKind::variable) return bind(a.type, expected) || fail(actual, expected);
    if (right.kind == TypeKind::variable) return bind(b.type, actual) || fail(actual, expected);
    if (left.kind == TypeKind::application && right.kind == TypeKind::application) {
      if (depth > 4 && seen_.seen_before(a.type, b.type)) return true;
      if (!unify({left.function(), a.origin}, {right.function(), b.origin}, deeper(depth))) {
        // `Maybe` against `[]` is better told as `Maybe a` against `[b]`.
        const bool heads_differ = kind == ConflictKind::clash && failed_in_function_;
        return heads_differ && fail(actual, expected);
      }
      const bool unified = unify({left.argument(), a.origin}, {right.argument(), b.origin}, deeper(depth));
      failed_in_function_ = false;
      return unified;
    }
    if (left.kind == TypeKind::bound || right.kind == TypeKind::bound) {
      throw MisuseError("a constraint holds a bound variable outside its scheme");
    }
    const int rigids = int{left.kind == TypeKind::rigid} + int{right.kind == TypeKind::rigid};
    kind = rigids == 2 ? ConflictKind::merged : rigids == 1 ? ConflictKind::specialised : ConflictKind::clash;
    failed_in_function_ = true;
    return fail(actual, expected);
  }

  ConflictKind kind = ConflictKind::clash;
  Side actual_part;
  Side expected_part;
  TypeId escaped;

 private:
  Side resolved(Side side) const {
    side.type = substitution_.follow(side.type, side.origin);
    if (const SiteId own = types_[side.type].origin) side.origin = own;
    return side;
  }

  Side exposed(Side side) const {
    while (types_[side.type].kind == TypeKind::alias)
      side = resolved({types_[side.type].expansion(), side.origin});
    return side;
  }

  bool fail(Side actual, Side expected) {
    actual_part = actual;
    expected_part = expected;
    return false;
  }

  /// By rank, so that chains stay short although nothing compresses them.
  void join(TypeId a, TypeId b) {
    const auto rank = [&](TypeId variable) {
      const Slot* known = substitution_.slot(types_[variable]);
      return known == nullptr ? 0U : unsigned{known->rank};
    };
    if (rank(a) > rank(b)) std::swap(a, b);
    substitution_.lower_variable(b, substitution_.level(a));
    if (rank(a) == rank(b)) ++substitution_.change(b).rank;
    link(a, {b, {}});
  }

  bool bind(TypeId variable, Side target) {
    if (types_[target.type].has_variables) {
      types_.memo().clear();
      if (!admit(target.type, variable, substitution_.level(variable), 0)) return false;
    }
    link(variable, target);
    return true;
  }

  void link(TypeId variable, Side target) {
    Slot& slot = substitution_.change(variable);
    slot.binding = target.type;
    slot.origin = target.origin;
  }

  /// Whether `type` may become part of `variable`; brings its variables down to the variable's level.
  bool admit(TypeId type, TypeId variable, Level level, std::size_t depth) {
    type = substitution_.expose(type);
    const Type node = types_[type];
    if (!node.has_variables) return true;
    if (type == variable) {
      kind = ConflictKind::infinite;
      return false;
    }
    if (node.kind == TypeKind::variable) {
      substitution_.lower_variable(type, level);
      return true;
    }
    if (node.kind == TypeKind::rigid) {
      if (node.level() <= level) return true;
      kind = ConflictKind::escaped;
      escaped = type;
      return false;
    }
    // A few levels may be walked twice; that is cheaper than remembering every node.
    if (depth > 4) {
      if (types_.memo().find(type)) return true;
      types_.memo().remember(type, type);
    }
    return admit(node.function(), variable, level, deeper(depth)) &&
           admit(node.argument(), variable, level, deeper(depth));
  }

  Substitution& substitution_;
  TypeStore& types_;
  detail::SeenPairs seen_;
  bool failed_in_function_ = false;
};

bool Substitution::unify(TypeId actual, TypeId expected, SiteId site) {
  const Mark start = mark();
  if (Unifier(*this).unify({actual, site}, {expected, site}, 0)) return true;
  undo(start);
  return false;
}

std::optional<Conflict> Substitution::conflict(TypeId actual, TypeId expected, SiteId site) {
  const Mark start = mark();
  Unifier unifier(*this);
  std::optional<Conflict> found;
  if (!unifier.unify({actual, site}, {expected, site}, 0)) {
    found.emplace();
    found->kind = unifier.kind;
    found->actual = apply(actual);
    found->expected = apply(expected);
    found->actual_part = unifier.escaped ? unifier.escaped : apply(unifier.actual_part.type);
    found->expected_part = unifier.escaped ? unifier.escaped : apply(unifier.expected_part.type);
    found->actual_origin = unifier.actual_part.origin;
    found->expected_origin = unifier.expected_part.origin;
  }
  undo(start);
  return found;
}

}  // namespace cairn
