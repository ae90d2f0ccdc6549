#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "cairn/framework/conflict.hpp"
#include "cairn/framework/types.hpp"

namespace cairn {

enum class Match : std::uint8_t { no, maybe, yes };

/// What is known of each variable: a union-find structure with levels and an undo trail. Every operation
/// walks types as DAGs, and throws LimitError past `limits::type_depth`.
class Substitution {
 public:
  /// A point in the history.
  using Mark = std::uint32_t;

  /// Covers the variables numbered `first_variable` and up; binding an older one throws MisuseError.
  explicit Substitution(TypeStore& types, std::uint32_t first_variable = 0)
      : types_(&types), first_variable_(first_variable) {}

  TypeStore& types() const { return *types_; }

  /// Follows bound variables at the top of `type`.
  TypeId resolve(TypeId type) const {
    SiteId origin;
    return follow(type, origin);
  }
  /// Follows bound variables and synonyms at the top of `type`.
  TypeId expose(TypeId type) const {
    type = resolve(type);
    while ((*types_)[type].kind == TypeKind::alias) type = resolve((*types_)[type].expansion());
    return type;
  }
  /// What `type` is an application of, or `type` itself, exposed.
  TypeId head(TypeId type) const {
    type = expose(type);
    while ((*types_)[type].kind == TypeKind::application) type = expose((*types_)[type].function());
    return type;
  }
  /// The site that brought in the constructor at the top of `type`, if a binding says.
  SiteId origin(TypeId type) const;
  /// Of a rigid or an unbound variable.
  Level level(TypeId variable) const {
    const Type node = (*types_)[variable];
    const Slot* known = node.kind == TypeKind::variable ? slot(node) : nullptr;
    return known != nullptr && known->is_lowered != 0 ? known->level : node.level();
  }

  /// Makes the types equal, or changes nothing and returns false. `site` is the origin of the
  /// constructors written in them.
  bool unify(TypeId actual, TypeId expected, SiteId site = {});
  /// The same, and faster, if all variables of `fresh` were just made at `level` and nothing else has them.
  bool unify_fresh(TypeId fresh, Level level, TypeId expected, SiteId site);
  /// Why `unify` would fail, or nothing if it would not. Changes nothing.
  std::optional<Conflict> conflict(TypeId actual, TypeId expected, SiteId site = {});
  /// Makes the unbound variables of `type` monomorphic in all scopes deeper than `level`.
  void lower(TypeId type, Level level);
  /// The same for the variables that occur anywhere but in a covariant position.
  void lower_non_covariant(TypeId type, Level level);

  /// Equal already, up to synonyms.
  bool same(TypeId a, TypeId b) const;
  /// Whether `type` is an instance of `pattern`, or may become one. Fills in the `bindings` of the
  /// pattern's bound variables that are "none", and respects the others.
  Match match(TypeId pattern, TypeId type, std::span<TypeId> bindings) const;
  /// A copy in which no variable is bound and no node has an origin.
  TypeId apply(TypeId type) const;
  /// Appends the rigids and unbound variables of `type`, each once, from left to right.
  void free_variables(TypeId type, std::vector<TypeId>& found) const;
  /// Quantifies the rigids and unbound variables of at least `level`. Other parts are shared with the
  /// arguments, so the result means something only under this substitution.
  Scheme generalise(TypeId type, std::span<const TypeId> context, Level level) const;
  /// A copy that means the same under any substitution. Unbound variables become quantified.
  SchemeId detach(SchemeId scheme) const;

  Mark mark() const { return forgotten_ + static_cast<Mark>(trail_.size()); }
  /// Throws MisuseError if `mark` was taken before the last `forget_history`.
  void undo(Mark mark);
  void forget_history() {
    forgotten_ = mark();
    trail_.clear();
  }
  /// What `variable` was bound to at `mark`, or "none".
  TypeId binding_at(TypeId variable, Mark mark) const;
  /// The level of `variable` if it has not changed since `mark`, or else the one it was made with.
  Level level_at(TypeId variable, Mark mark) const;

 private:
  struct Slot {
    TypeId binding;
    SiteId origin;
    Mark changed_at = 0;
    /// Counts only if `is_lowered`; otherwise the level is the one the variable was made with.
    std::uint32_t level : 24 = 0;
    std::uint32_t rank : 7 = 0;
    std::uint32_t is_lowered : 1 = 0;
  };
  struct Change {
    std::uint32_t slot;
    Slot before;
  };
  class Unifier;
  class Generaliser;

  /// Slots come in pages, so that a substitution pays only for the variables that it binds. All pages that it
  /// has not touched are the first, which stays empty.
  static constexpr std::uint32_t page_size = 256;

  const Slot* slot(const Type& variable) const {
    const std::uint32_t index = variable.number() - first_variable_;
    return index / page_size < pages_.size() ? &slots_[pages_[index / page_size] + index % page_size]
                                             : nullptr;
  }
  TypeId follow(TypeId type, SiteId& origin) const {
    for (Type node = (*types_)[type]; node.kind == TypeKind::variable; node = (*types_)[type]) {
      const Slot* known = slot(node);
      if (known == nullptr || !known->binding) break;
      type = known->binding;
      if (known->origin) origin = known->origin;
    }
    return type;
  }
  Slot& change(TypeId variable) {
    const std::uint32_t index = (*types_)[variable].number() - first_variable_;
    if (index / page_size >= pages_.size() || pages_[index / page_size] == 0) [[unlikely]]
      add_page(variable);
    const std::uint32_t position = pages_[index / page_size] + index % page_size;
    Slot& changed = slots_[position];
    trail_.push_back({position, changed});
    changed.changed_at = mark() - 1;
    return changed;
  }
  void add_page(TypeId variable);
  void lower_variable(TypeId variable, Level level);
  TypeId copy_applied(TypeId type, std::size_t depth) const;
  void find_free(TypeId type, std::vector<TypeId>& found, std::size_t depth) const;

  TypeStore* types_;
  std::uint32_t first_variable_;
  /// Where each page starts in `slots_`.
  detail::Buffer<std::uint32_t> pages_;
  detail::Buffer<Slot> slots_;
  detail::Buffer<Change> trail_;
  Mark forgotten_ = 0;
};

}  // namespace cairn
