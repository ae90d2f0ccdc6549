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

  [[gnu::always_inline]] bool unify(Side actual, Side expected, std::size_t depth) {
    if (actual.type == expected.type) return true;
    resolve(actual);
    resolve(expected);
    return actual.type == expected.type || unify_resolved(actual, expected, depth);
  }

  ConflictKind kind = ConflictKind::clash;
  Side actual_part;
  Side expected_part;
  TypeId escaped;

 private:
  [[gnu::always_inline]] void resolve(Side& side) const {
    side.type = substitution_.follow(side.type, side.origin);
    if (const SiteId own = types_[side.type].origin) side.origin = own;
  }

  [[gnu::always_inline]] Side exposed(Side side) const {
    while (types_[side.type].kind == TypeKind::alias) [[unlikely]] {
        side.type = types_[side.type].expansion();
        resolve(side);
      }
    return side;
  }

  bool unify_resolved(Side actual, Side expected, std::size_t depth) {
    const Side a = exposed(actual);
    const Side b = exposed(expected);
    if (a.type == b.type) return true;
    const Type left = types_[a.type];
    const Type right = types_[b.type];
    if (left.kind == TypeKind::variable) {
      if (right.kind == TypeKind::variable) return join(a.type, b.type);
      return bind(a.type, expected) || fail(actual, expected);
    }
    if (right.kind == TypeKind::variable) return bind(b.type, actual) || fail(actual, expected);
    if (left.kind != TypeKind::application || right.kind != TypeKind::application)
      return clash(left, right, actual, expected);
    if (depth > 4 && seen_.seen_before(a.type, b.type)) return true;
    depth = deeper(depth);
    const Type left_inner = types_[left.function()];
    const Type right_inner = types_[right.function()];
    // Two functions, as most types are: their first parts need no call of their own.
    if (left_inner.kind == TypeKind::application && right_inner.kind == TypeKind::application &&
        left_inner.function() == right_inner.function()) {
      if (!unify({left_inner.argument(), left_inner.origin ? left_inner.origin : a.origin},
                 {right_inner.argument(), right_inner.origin ? right_inner.origin : b.origin}, deeper(depth)))
        return failed_in_function_ = false;
    } else if (!unify({left.function(), a.origin}, {right.function(), b.origin}, depth)) {
      // `Maybe` against `[]` is better told as `Maybe a` against `[b]`.
      const bool heads_differ = kind == ConflictKind::clash && failed_in_function_;
      return heads_differ && fail(actual, expected);
    }
    if (unify({left.argument(), a.origin}, {right.argument(), b.origin}, depth)) return true;
    failed_in_function_ = false;
    return false;
  }

  [[gnu::cold]] bool clash(Type left, Type right, Side actual, Side expected) {
    if (left.kind == TypeKind::bound || right.kind == TypeKind::bound)
      throw MisuseError("a constraint holds a bound variable outside its scheme");
    const int rigids = int{left.kind == TypeKind::rigid} + int{right.kind == TypeKind::rigid};
    kind = rigids == 2 ? ConflictKind::merged : rigids == 1 ? ConflictKind::specialised : ConflictKind::clash;
    failed_in_function_ = true;
    return fail(actual, expected);
  }

  bool fail(Side actual, Side expected) {
    actual_part = actual;
    expected_part = expected;
    return false;
  }

  /// By rank, so that chains stay short although nothing compresses them.
  bool join(TypeId a, TypeId b) {
    const auto rank = [&](TypeId variable) {
      const Slot* known = substitution_.slot(types_[variable]);
      return known == nullptr ? 0U : unsigned{known->rank};
    };
    const unsigned a_rank = rank(a);
    const unsigned b_rank = rank(b);
    if (a_rank > b_rank) std::swap(a, b);
    lower(b, substitution_.level(a));
    if (a_rank == b_rank) ++substitution_.change(b).rank;
    link(a, {b, {}});
    return true;
  }

  [[gnu::always_inline]] bool bind(TypeId variable, Side target) {
    if (types_[target.type].has_variables) {
      types_.memo().clear();
      bound_ = variable;
      level_ = substitution_.level(variable);
      walked_ = 0;
      if (!admit(target.type, 0)) return false;
    }
    link(variable, target);
    return true;
  }

  [[gnu::always_inline]] void link(TypeId variable, Side target) {
    Slot& slot = substitution_.change(variable);
    slot.binding = target.type;
    slot.origin = target.origin;
  }

  [[gnu::always_inline]] void lower(TypeId variable, Level level) {
    if (substitution_.level(variable) > level) substitution_.lower_variable(variable, level);
  }

  /// Whether `type` may become part of the variable being bound; brings its variables down to that one's
  /// level.
  bool admit(TypeId type, std::size_t depth) {
    for (;; depth = deeper(depth)) {
      type = substitution_.expose(type);
      const Type node = types_[type];
      if (!node.has_variables) return true;
      if (node.kind == TypeKind::variable) {
        if (type == bound_) kind = ConflictKind::infinite;
        lower(type, level_);
        return type != bound_;
      }
      if (node.kind == TypeKind::rigid) {
        if (node.level() <= level_) return true;
        kind = ConflictKind::escaped;
        escaped = type;
        return false;
      }
      // A small type may be walked twice; that is cheaper than remembering every node.
      if (++walked_ > 32) {
        if (types_.memo().find(type)) return true;
        types_.memo().remember(type, type);
      }
      if (types_[node.function()].has_variables && !admit(node.function(), deeper(depth))) return false;
      type = node.argument();
    }
  }

  Substitution& substitution_;
  TypeStore& types_;
  detail::SeenPairs seen_;
  bool failed_in_function_ = false;
  TypeId bound_;
  Level level_ = 0;
  std::size_t walked_ = 0;
};

bool Substitution::unify(TypeId actual, TypeId expected, SiteId site) {
  const Mark start = mark();
  if (Unifier(*this).unify({actual, site}, {expected, site}, 0)) return true;
  undo(start);
  return false;
}

bool Substitution::unify_fresh(TypeId fresh, Level level, TypeId expected, SiteId site) {
  const TypeId target = resolve(expected);
  const Type node = (*types_)[fresh];
  // Nothing in it can be the variable, and no level needs lowering.
  if (node.kind != TypeKind::application || (*types_)[target].kind != TypeKind::variable ||
      this->level(target) < level)
    return unify(fresh, expected, site);
  Slot& slot = change(target);
  slot.binding = fresh;
  slot.origin = node.origin ? node.origin : site;
  return true;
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
