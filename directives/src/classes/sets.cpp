#include <algorithm>

#include "classes/policy.hpp"

namespace cairn::directive {
namespace {

Match opposite(Match match) {
  return match == Match::maybe ? match : match == Match::yes ? Match::no : Match::yes;
}

Match contains(const Set& set, const Substitution& substitution, TypeId type,
               const std::function<Match(TypeId)>& is_in) {
  if (set.form == SetForm::of_class) return is_in(set.class_name);
  if (set.form == SetForm::listed) {
    Match best = Match::no;
    for (const Scheme& member : set.members) {
      const bool is_any_type = substitution.types()[substitution.head(member.body)].kind == TypeKind::bound;
      best = std::max(best, type ? fits(substitution, member, type) : is_any_type ? Match::maybe : Match::no);
    }
    return best;
  }
  const Match left = contains(set.sides[0], substitution, type, is_in);
  const Match right = contains(set.sides[1], substitution, type, is_in);
  return set.form == SetForm::join ? std::max(left, right)
                                   : std::min(left, set.form == SetForm::meet ? right : opposite(right));
}

}  // namespace

TypeId with_variables(TypeStore& types, const Scheme& scheme, Level level) {
  std::vector<TypeId> variables(scheme.variables);
  for (TypeId& variable : variables) variable = types.variable(level);
  return types.instantiate(scheme.body, variables);
}

TypeId with_rigids(TypeStore& types, const Scheme& scheme) {
  std::vector<TypeId> rigids(scheme.variables);
  for (TypeId& rigid : rigids) rigid = types.rigid({}, 0, {});
  return types.instantiate(scheme.body, rigids);
}

Match fits(const Substitution& substitution, const Scheme& pattern, TypeId type) {
  std::vector<TypeId> bindings(pattern.variables);
  return substitution.match(pattern.body, type, bindings);
}

bool breaks(const Law& law, const Substitution& substitution, TypeId type,
            const std::function<Match(TypeId)>& is_in) {
  return std::ranges::any_of(law.inclusions, [&](const std::pair<Set, Set>& inclusion) {
    return contains(inclusion.first, substitution, type, is_in) == Match::yes &&
           contains(inclusion.second, substitution, type, is_in) == Match::no;
  });
}

void add_listed(const Set& set, std::vector<Scheme>& found) {
  found.insert(found.end(), set.members.begin(), set.members.end());
  for (const Set& side : set.sides) add_listed(side, found);
}

}  // namespace cairn::directive
