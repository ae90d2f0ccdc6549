#include <algorithm>

#include "cairn/framework/classes.hpp"
#include "cairn/framework/errors.hpp"

namespace cairn {

Spine ClassEnvironment::arguments_for(const ConstraintKind& kind, TypeId predicate) const {
  Spine spine = types_.spine(predicate);
  if (spine.arguments.size() == kind.arity()) return spine;
  throw MisuseError("a constraint has " + std::to_string(spine.arguments.size()) +
                    " arguments, but its kind takes " + std::to_string(kind.arity()));
}

void ClassEnvironment::add_improving(TypeId predicate, std::vector<TypeId>& found) const {
  const Entry* known = find(Substitution(types_).head(predicate));
  if (known == nullptr) return;
  if (known->kind && known->kind->improves()) found.push_back(predicate);
  for (const TypeId superclass : known->improving)
    found.push_back(types_.instantiate(superclass, types_.spine(predicate).arguments));
}

void ClassEnvironment::improve(TypeId improving, std::span<const TypeId> others, Deduction& deduction) const {
  const ConstraintKind& kind = *find_kind(deduction.substitution().head(improving));
  const Spine own = arguments_for(kind, improving);
  kind.solve(own, deduction);
  for (const TypeId other : others) {
    if (deduction.substitution().head(other) == own.head)
      kind.improve(own, arguments_for(kind, other), deduction);
  }
}

void ClassEnvironment::add_determined(const Substitution& substitution, std::span<const TypeId> improving,
                                      Level level, std::vector<TypeId>& variables) const {
  const auto local = [&](TypeId type) {
    std::vector<TypeId> found;
    substitution.free_variables(type, found);
    std::erase_if(found, [&](TypeId variable) { return substitution.level(variable) < level; });
    return found;
  };
  const auto is_known = [&](TypeId variable) {
    return std::find(variables.begin(), variables.end(), variable) != variables.end();
  };
  for (bool has_grown = !improving.empty(); has_grown;) {
    has_grown = false;
    for (const TypeId predicate : improving) {
      const ConstraintKind& kind = *find_kind(substitution.head(predicate));
      const auto determination = kind.determination(arguments_for(kind, predicate));
      if (!determination) continue;
      const std::vector<TypeId> deciding = local(determination->first);
      // What only outer variables decide belongs to their scope.
      const bool is_outer = deciding.empty() && level > 0;
      if (is_outer || !std::all_of(deciding.begin(), deciding.end(), is_known)) continue;
      for (const TypeId decided : local(determination->second)) {
        if (is_known(decided)) continue;
        variables.push_back(decided);
        has_grown = true;
      }
    }
  }
}

}  // namespace cairn
