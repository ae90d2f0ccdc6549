#include <algorithm>
#include <unordered_map>

#include "cairn/framework/solution.hpp"

namespace cairn {
namespace {

/// Binds some unknowns as improvement suggests, in a copy of the solution's substitution.
class Witness final : public Deduction {
 public:
  Witness(const ClassEnvironment& classes, Substitution known, std::span<const TypeId> unknowns)
      : classes_(classes), known_(std::move(known)), unknowns_(unknowns) {}

  const Substitution& substitution() const override { return known_; }
  const ClassEnvironment& classes() const override { return classes_; }
  void prove(TypeId /*predicate*/) override {}
  void equate(TypeId actual, TypeId expected) override {
    std::vector<TypeId> open;
    known_.free_variables(actual, open);
    known_.free_variables(expected, open);
    std::erase_if(
        open, [&](TypeId variable) { return std::count(unknowns_.begin(), unknowns_.end(), variable) > 0; });
    const Substitution::Mark start = known_.mark();
    const auto stays_open = [&](TypeId variable) { return known_.resolve(variable) == variable; };
    // Which of two variables gets bound depends on the direction.
    for (int attempt = 0; attempt < 2; ++attempt, std::swap(actual, expected)) {
      if (known_.unify(actual, expected) && std::all_of(open.begin(), open.end(), stays_open)) return;
      known_.undo(start);
    }
  }

 private:
  const ClassEnvironment& classes_;
  Substitution known_;
  std::span<const TypeId> unknowns_;
};

/// Whether the solution satisfies each kind of constraint.
class Semantics {
 public:
  Semantics(const Problem& problem, const Solution& solution)
      : problem_(problem),
        solution_(solution),
        theta_(solution.substitution),
        types_(problem.types()),
        classes_(problem.workspace().classes) {
    find_monomorphic_variables();
    for (const TypeId predicate : solution.assumed) {
      for (const TypeId variable : free(predicate)) assumed_about_[variable].push_back(predicate);
      if (free(predicate).empty()) assumed_about_[{}].push_back(predicate);
    }
  }

  bool holds(const Constraint& constraint) {
    level_ = problem_.scopes[constraint.scope].level;
    return std::visit(*this, constraint.judgement);
  }

  bool operator()(const Equal& equal) const { return theta_.same(equal.actual, equal.expected); }
  bool operator()(const Prove& prove) const { return is_entailed(prove.predicate); }
  bool operator()(const Settle& /*settle*/) const { return true; }

  bool operator()(const Assume& assume) const {
    const std::vector<TypeId> candidates = assumed_about(free(assume.predicate));
    return std::any_of(candidates.begin(), candidates.end(),
                       [&](TypeId known) { return theta_.same(known, assume.predicate); });
  }

  bool operator()(const Instantiate& instantiate) const {
    const SchemeId scheme = solution_.scheme_of(instantiate.scheme).scheme;
    return scheme && is_instance(instantiate.type, types_[scheme]);
  }

  bool operator()(const ImplicitInstance& implicit) const {
    return is_instance(implicit.type,
                       generalised(implicit.general, problem_.scopes[implicit.definition].level));
  }

  bool operator()(const Generalise& generalise) const {
    const SchemeId scheme = solution_.schemes[generalise.result.index].scheme;
    if (!scheme || scheme == types_.error_scheme()) return bool{scheme};
    const Scheme principal = generalised(generalise.type, level_);
    return is_as_general(principal, types_[scheme]) && is_as_general(types_[scheme], principal);
  }

  bool operator()(const Skolemise& skolemise) const {
    const SchemeId scheme = solution_.scheme_of(skolemise.scheme).scheme;
    if (!scheme || scheme == types_.error_scheme()) return bool{scheme};
    // A collector may have opened the scheme itself, with rigids of this scope.
    Scheme declared = types_[scheme];
    if (declared.variables == 0) declared = theta_.generalise(declared.body, declared.context, level_);
    return is_as_general(generalised(skolemise.type, level_), declared);
  }

 private:
  std::vector<TypeId> free(TypeId type) const {
    std::vector<TypeId> found;
    theta_.free_variables(type, found);
    return found;
  }

  /// Θ(M) for every scope at once: the lowest level of a variable whose solution holds each variable.
  /// It reads the levels that variables were made with, not those that the solver kept.
  void find_monomorphic_variables() {
    const auto note = [&](TypeId type, Level level) {
      for (const TypeId variable : free(type)) {
        Level& lowest = lowest_level_.try_emplace(variable, types_[variable].level()).first->second;
        lowest = std::min(lowest, level);
      }
    };
    for (std::size_t index = 0; index < types_.size(); ++index) {
      const Type node = types_[TypeId(index)];
      if (node.kind == TypeKind::variable && node.number() >= problem_.first_variable())
        note(TypeId(index), node.level());
    }
    for (const Constraint& constraint : problem_.constraints) {
      const auto* generalise = std::get_if<Generalise>(&constraint.judgement);
      const SchemeId scheme =
          generalise != nullptr ? solution_.schemes[generalise->result.index].scheme : SchemeId();
      const Level level = problem_.scopes[constraint.scope].level;
      if (scheme && generalise->restriction != Restriction::none && level > 0)
        note(types_[scheme].body, level - 1);
    }
  }

  std::vector<TypeId> assumed_about(std::vector<TypeId> variables) const {
    if (variables.empty()) variables.emplace_back();
    std::vector<TypeId> found;
    for (const TypeId variable : variables) {
      const auto known = assumed_about_.find(variable);
      if (known != assumed_about_.end())
        found.insert(found.end(), known->second.begin(), known->second.end());
    }
    return found;
  }

  bool is_entailed(TypeId predicate, std::span<const TypeId> more_givens = {}) const {
    std::vector<TypeId> variables = free(predicate);
    // An instance may lead to an assumption without variables.
    variables.emplace_back();
    std::vector<TypeId> givens = assumed_about(variables);
    givens.insert(givens.end(), more_givens.begin(), more_givens.end());
    return classes_.entails(theta_, givens, predicate);
  }

  /// gen(Θ(M), Π, Θ(type))
  Scheme generalised(TypeId type, Level level) const {
    std::vector<TypeId> quantified = free(type);
    std::erase_if(quantified, [&](TypeId variable) {
      const auto lowest = lowest_level_.find(variable);
      return (lowest == lowest_level_.end() ? types_[variable].level() : lowest->second) < level;
    });
    std::vector<TypeId> improving;
    for (const TypeId predicate : solution_.assumed) classes_.add_improving(predicate, improving);
    classes_.add_determined(theta_, improving, level, quantified);
    std::unordered_map<TypeId, TypeId> replacements;
    for (const TypeId variable : quantified)
      replacements[variable] = types_.bound(static_cast<std::uint32_t>(replacements.size()));
    Scheme scheme{
        static_cast<std::uint32_t>(quantified.size()), {}, replace(theta_.apply(type), replacements)};
    if (quantified.empty()) return scheme;
    for (const TypeId predicate : assumed_about(quantified)) {
      scheme.context.push_back(replace(theta_.apply(predicate), replacements));
    }
    return scheme;
  }

  TypeId replace(TypeId type, std::unordered_map<TypeId, TypeId>& replacements) const {
    type = types_.unalias(type);
    if (const auto known = replacements.find(type); known != replacements.end()) return known->second;
    const Type node = types_[type];
    if (node.kind != TypeKind::application || !node.has_variables) return type;
    const TypeId function = replace(node.function(), replacements);
    const TypeId copy = types_.apply(function, replace(node.argument(), replacements));
    return replacements[type] = copy;
  }

  bool is_instance(TypeId type, const Scheme& scheme, std::span<const TypeId> givens = {}) const {
    std::vector<TypeId> bindings(scheme.variables);
    if (theta_.match(scheme.body, type, bindings) != Match::yes) return false;
    if (std::find(bindings.begin(), bindings.end(), TypeId()) != bindings.end())
      improve(scheme, givens, bindings);
    return std::all_of(scheme.context.begin(), scheme.context.end(), [&](TypeId predicate) {
      return is_entailed(types_.instantiate(predicate, bindings), givens);
    });
  }

  /// Finds types for the variables that only the context has, as far as its qualifiers determine them.
  void improve(const Scheme& scheme, std::span<const TypeId> givens, std::vector<TypeId>& bindings) const {
    std::vector<TypeId> unknowns;
    for (TypeId& binding : bindings) binding = binding ? binding : unknowns.emplace_back(types_.variable(0));
    std::vector<TypeId> wanted;
    std::vector<TypeId> known;
    for (const TypeId predicate : scheme.context)
      classes_.add_improving(types_.instantiate(predicate, bindings), wanted);
    for (const TypeId predicate : givens) classes_.add_improving(predicate, known);
    for (const TypeId predicate : solution_.assumed) classes_.add_improving(predicate, known);
    Witness witness(classes_, theta_, unknowns);
    for (std::size_t round = 0; round < wanted.size(); ++round) {
      for (const TypeId predicate : wanted) classes_.improve(predicate, known, witness);
    }
    for (TypeId& binding : bindings) binding = witness.substitution().apply(binding);
  }

  /// specific < general
  bool is_as_general(const Scheme& general, const Scheme& specific) const {
    std::vector<TypeId> rigids(specific.variables);
    for (TypeId& rigid : rigids) rigid = types_.rigid({}, 0, {});
    std::vector<TypeId> givens;
    givens.reserve(specific.context.size());
    for (const TypeId predicate : specific.context) givens.push_back(types_.instantiate(predicate, rigids));
    return is_instance(types_.instantiate(specific.body, rigids), general, givens);
  }

  const Problem& problem_;
  const Solution& solution_;
  const Substitution& theta_;
  TypeStore& types_;
  const ClassEnvironment& classes_;
  Level level_ = 0;
  std::unordered_map<TypeId, Level> lowest_level_;
  /// Π by variable; "none" for predicates without one.
  std::unordered_map<TypeId, std::vector<TypeId>> assumed_about_;
};

}  // namespace

std::vector<ConstraintId> violated_constraints(const Problem& problem, const Solution& solution,
                                               std::span<const ConstraintId> constraints) {
  Semantics semantics(problem, solution);
  std::vector<ConstraintId> violated;
  for (const ConstraintId constraint : constraints) {
    if (!semantics.holds(problem.constraints[constraint])) violated.push_back(constraint);
  }
  return violated;
}

}  // namespace cairn
