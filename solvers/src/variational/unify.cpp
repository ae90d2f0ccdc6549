#include <algorithm>
#include <map>

#include "cairn/solvers/choice_types.hpp"

namespace cairn {

/// Visits the rigids and free variables of types. A shared part is visited once in each variant.
class ChoiceTypes::Walk {
 public:
  explicit Walk(ChoiceTypes& owner) : owner_(owner) {}

  template <typename Visit>
  void run(TypeId type, Condition under, const Visit& visit, std::size_t depth = 0) {
    const TypeStore& types = owner_.types_;
    if (!types[type].has_variables) return;
    owner_.spend(depth);
    type = types.unalias(owner_.follow(type, under));
    // A small type may be walked twice; that is cheaper than remembering every node.
    if (++walked_ > 32) {
      Condition& done = seen_.try_emplace(type, never).first->second;
      under = owner_.conditions_.without(under, done);
      done = owner_.conditions_.either(done, under);
      if (!under) return;
    }
    const Type node = types[type];
    if (node.kind == TypeKind::application) {
      run(node.function(), under, visit, depth + 1);
      run(node.argument(), under, visit, depth + 1);
    } else if (owner_.varies(type, under)) {
      for (const auto& [when, bound] : owner_.cases(type, under))
        bound == type ? visit(type, when) : run(bound, when, visit, depth + 1);
    } else if (node.has_variables) {
      visit(type, under);
    }
  }

 private:
  ChoiceTypes& owner_;
  std::size_t walked_ = 0;
  std::unordered_map<TypeId, Condition> seen_;
};

/// One unification or comparison. Its calls return where it fails.
class ChoiceTypes::Unifier {
 public:
  Unifier(ChoiceTypes& owner, bool binds)
      : owner_(owner), types_(owner.types_), conditions_(owner.conditions_), binds_(binds) {}

  Condition run(TypeId a, TypeId b, Condition under, std::size_t depth = 0) {
    if (!under) return never;
    owner_.spend(depth);
    a = owner_.follow(a, under);
    b = owner_.follow(b, under);
    // Comparing has to look for ⊥ even in a type that both share.
    if (a == b && binds_ && a != owner_.error_) return never;
    if (owner_.varies(b, under)) std::swap(a, b);
    if (owner_.varies(a, under)) {
      Condition failed = never;
      for (const auto& [when, bound] : owner_.cases(a, under))
        failed = conditions_.either(failed, run(bound, b, when, depth + 1));
      return failed;
    }
    const TypeId left_id = types_.unalias(a);
    const TypeId right_id = types_.unalias(b);
    const Type left = types_[left_id];
    const Type right = types_[right_id];
    if (left_id == owner_.error_ || right_id == owner_.error_) return under;
    if (left.kind == TypeKind::application && right.kind == TypeKind::application)
      return run_parts(left_id, right_id, under, depth);
    if (left_id == right_id) return never;
    if (!binds_) return under;
    // The younger variable is the likelier to exist only under this condition.
    if (left.kind == TypeKind::variable &&
        (right.kind != TypeKind::variable || right.number() < left.number()))
      return bind(a, b, under);
    return right.kind == TypeKind::variable ? bind(b, a, under) : under;
  }

 private:
  Condition run_parts(TypeId a, TypeId b, Condition under, std::size_t depth) {
    if (depth > 8) {
      Condition& done = seen_.try_emplace({a, b}, never).first->second;
      under = conditions_.without(under, done);
      done = conditions_.either(done, under);
    }
    const Condition failed = run(types_[a].function(), types_[b].function(), under, depth + 1);
    return conditions_.either(failed, run(types_[a].argument(), types_[b].argument(),
                                          conditions_.without(under, failed), depth + 1));
  }

  /// The occurs check, the levels and the escape of rigids are all per variant.
  Condition bind(TypeId variable, TypeId type, Condition under) {
    Condition failed = never;
    const auto admit = [&](Level level, Condition where) {
      Walk(owner_).run(type, where, [&](TypeId inner, Condition when) {
        if (inner == variable || (types_[inner].kind == TypeKind::rigid && types_[inner].level() > level)) {
          failed = conditions_.either(failed, when);
        } else if (types_[inner].kind == TypeKind::variable) {
          owner_.lower_variable(inner, level, when);
        }
      });
    };
    admit(types_[variable].level(), under);
    for (std::uint32_t cell = owner_.slot(variable).levels; cell != none; cell = owner_.cells_[cell].next) {
      if (const Condition lowered = conditions_.both(under, owner_.cells_[cell].when))
        admit(owner_.cells_[cell].value, lowered);
    }
    owner_.link(variable, type, conditions_.without(under, failed));
    return failed;
  }

  ChoiceTypes& owner_;
  const TypeStore& types_;
  Conditions& conditions_;
  bool binds_;
  std::map<std::pair<TypeId, TypeId>, Condition> seen_;
};

Condition ChoiceTypes::unify(TypeId a, TypeId b, Condition under) {
  trail_.clear();
  const Condition failed = Unifier(*this, true).run(a, b, under);
  if (!failed) return under;
  for (; !trail_.empty(); trail_.pop_back()) slots_[trail_.back().first] = trail_.back().second;
  under = conditions_.without(under, failed);
  Unifier(*this, true).run(a, b, under);
  return under;
}

Condition ChoiceTypes::match(TypeId a, TypeId b, Condition under) {
  return conditions_.without(under, Unifier(*this, false).run(a, b, under));
}

bool ChoiceTypes::equivalent(TypeId a, TypeId b) {
  const Condition same = match(a, b);
  return same == match(a, a) && same == match(b, b);
}

std::vector<TypeVariant> ChoiceTypes::free_variables(TypeId type, Condition under) {
  std::vector<TypeVariant> found;
  Walk(*this).run(type, under, [&](TypeId variable, Condition when) { found.push_back({when, variable}); });
  std::ranges::sort(found, {}, &TypeVariant::type);
  std::vector<TypeVariant> merged;
  for (const TypeVariant& next : found) {
    if (merged.empty() || merged.back().type != next.type) merged.push_back({never, next.type});
    merged.back().when = conditions_.either(merged.back().when, next.when);
  }
  return merged;
}

void ChoiceTypes::lower(TypeId type, Level level, Condition under) {
  if (!under) return;
  Walk(*this).run(type, under, [&](TypeId variable, Condition when) {
    if (types_[variable].kind == TypeKind::variable) lower_variable(variable, level, when);
  });
}

/// Copies each node once for all variants, so an instance is no larger than its scheme.
class ChoiceTypes::Copier {
 public:
  Copier(ChoiceTypes& owner, Level level, Level new_level, Condition under)
      : owner_(owner), types_(owner.types_), level_(level), new_level_(new_level), under_(under) {
    types_.memo().clear();
  }

  TypeId copy(TypeId type, std::size_t depth) {
    if (!types_[type].has_variables) return type;
    owner_.spend(depth);
    type = owner_.follow(type, under_);
    if (const TypeId known = types_.memo().find(type)) return known;
    const Type node = types_[type];
    if (node.kind == TypeKind::variable) return copy_variable(type, depth);
    if (node.kind == TypeKind::rigid && node.level() >= level_)
      return types_.memo().remember(type, types_.variable(new_level_));
    if (node.kind != TypeKind::application && node.kind != TypeKind::alias) return type;
    const TypeId left = copy(TypeId(node.first), depth + 1);
    const TypeId right = copy(TypeId(node.second), depth + 1);
    const bool is_same = left.index == node.first && right.index == node.second;
    return types_.memo().remember(type, is_same                        ? type
                                        : node.kind == TypeKind::alias ? types_.alias(left, right)
                                                                       : types_.apply(left, right));
  }

 private:
  TypeId copy_variable(TypeId variable, std::size_t depth) {
    const Condition local = owner_.is_local(variable, level_);
    if (!owner_.varies(variable, under_) && !owner_.conditions_.both(under_, local)) return variable;
    // Remembered first, since one variant of the variable may lead to another.
    const TypeId fresh = types_.memo().remember(variable, types_.variable(new_level_));
    for (const auto& [when, bound] : owner_.cases(variable, under_)) {
      const Condition where = bound == variable ? owner_.conditions_.without(when, local) : when;
      if (!where) continue;
      const Cell cell{where, (bound == variable ? variable : copy(bound, depth + 1)).index};
      const Slot before = owner_.slot(fresh);
      const Slot after{owner_.with_cell(before.bindings, none, cell), none,
                       owner_.conditions_.either(before.bound, where)};
      owner_.change(fresh) = after;
    }
    return fresh;
  }

  ChoiceTypes& owner_;
  TypeStore& types_;
  Level level_;
  Level new_level_;
  Condition under_;
};

void ChoiceTypes::instantiate(std::span<TypeId> types, Level level, Level new_level, Condition under) {
  Copier copier(*this, level, new_level, under);
  for (TypeId& type : types) type = copier.copy(type, 0);
}

}  // namespace cairn
