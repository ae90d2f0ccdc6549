#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/variational.hpp"
#include "variational/qualifiers.hpp"

namespace cairn {
namespace variational {
namespace {

/// What one constraint may cost before it draws on the common budget.
constexpr std::size_t steps_per_constraint = 100;

/// How each kind of constraint is solved under its condition, and what is known afterwards.
class Inference final : public VariationalSolution {
 public:
  Inference(Problem& problem, Condition under)
      : problem_(problem),
        types_(problem.types()),
        conditions_(*variation_of(problem).conditions),
        choices_(problem.workspace(), conditions_, problem.first_variable()),
        qualifiers_(problem, choices_, conditions_),
        schemes_(problem.scheme_variable_count()) {
    if (problem.class_policy != nullptr || problem.has_flexible_contexts) throw Unsupported();
    const ConstraintList list = flatten(problem, Orders()["w"]);
    choices_.allow(steps_per_constraint * list.constraints.size());
    for (const ConstraintId id : list.constraints) step(id, under);
    for (std::size_t scope = problem.scopes.size(); scope-- > 0;) qualifiers_.settle(ScopeId(scope));
    failures = std::move(qualifiers_.failures);
  }

  void operator()(const Equal& equal) { qualifiers_.equate(id_, equal.actual, equal.expected, when_); }
  void operator()(const Prove& prove) { qualifiers_.prove(prove.predicate, when_, id_); }
  void operator()(const Assume& assume) { qualifiers_.assume(assume.predicate, when_, scope()); }
  void operator()(const Settle& /*settle*/) { qualifiers_.settle(scope()); }
  void operator()(const Generalise& generalise) {
    schemes_[generalise.result.index] =
        qualifiers_.generalise(scope(), generalise.type, generalise.restriction, when_);
  }
  void operator()(const ImplicitInstance& implicit) {
    instance(implicit.type,
             qualifiers_.generalise(implicit.definition, implicit.general, Restriction::none, when_));
  }

  void operator()(const Instantiate& use) {
    if (use.scheme.variable()) return instance(use.type, schemes_[use.scheme.variable().index]);
    if (use.scheme.scheme() == types_.error_scheme()) return qualifiers_.doubt(scope(), when_);
    const Scheme& scheme = types_[use.scheme.scheme()];
    scratch_.clear();
    while (scratch_.size() < scheme.variables) scratch_.push_back(types_.variable(level()));
    const Condition holds =
        qualifiers_.equate(id_, types_.instantiate(scheme.body, scratch_), use.type, when_);
    for (const TypeId predicate : scheme.context)
      qualifiers_.prove(types_.instantiate(predicate, scratch_), holds, id_);
  }

  void operator()(const Skolemise& skolemise) {
    if (skolemise.scheme.variable()) throw Unsupported();
    if (skolemise.scheme.scheme() == types_.error_scheme()) return qualifiers_.doubt(scope(), when_);
    scratch_.clear();
    for (const NameId name : types_.variable_names(skolemise.scheme.scheme()))
      scratch_.push_back(types_.rigid(name, level(), problem_.constraints[id_].origin.site));
    const Scheme& scheme = types_[skolemise.scheme.scheme()];
    for (const TypeId predicate : scheme.context)
      qualifiers_.assume(types_.instantiate(predicate, scratch_), when_, scope());
    qualifiers_.equate(id_, skolemise.type, types_.instantiate(scheme.body, scratch_), when_);
  }

  std::optional<std::vector<SchemeVariant>> variants(const Binder& binder, Condition under) override {
    if (binder.scheme.scheme()) return std::vector<SchemeVariant>{{under, binder.scheme.scheme()}};
    choices_.allow(limits::variational_steps / 100);
    const ChoiceScheme scheme = scheme_of(binder);
    const Condition sound = conditions_.both(under, conditions_.without(scheme.exists, scheme.is_doubtful));
    // The body applied to each predicate that it has, so that all are taken apart together.
    std::vector<std::pair<TypeVariant, std::size_t>> packed{{{sound, scheme.body}, 0}};
    for (const TypeVariant& predicate : scheme.context) {
      for (const auto& [before, count] : std::exchange(packed, {})) {
        if (const Condition when = conditions_.without(before.when, predicate.when))
          packed.push_back({{when, before.type}, count});
        if (const Condition when = conditions_.both(before.when, predicate.when))
          packed.push_back({{when, types_.apply(before.type, predicate.type)}, count + 1});
      }
      if (packed.size() > limits::printed_variants) return std::nullopt;
    }
    std::vector<SchemeVariant> found;
    for (const auto& [whole, count] : packed) {
      const auto plain = choices_.variants(whole.type, whole.when, limits::printed_variants - found.size());
      if (!plain) return std::nullopt;
      for (const TypeVariant& variant : *plain) found.push_back({variant.when, unpack(variant.type, count)});
    }
    if (sound != under) found.push_back({conditions_.without(under, sound), types_.error_scheme()});
    return found;
  }

  std::string sketch(const Binder& binder, Condition under, const TypeSyntax& syntax) override {
    choices_.allow(limits::variational_steps / 100);
    const ChoiceScheme scheme = scheme_of(binder);
    const Condition sound = conditions_.both(under, conditions_.without(scheme.exists, scheme.is_doubtful));
    if (!sound) return std::string(doubtful_type);
    TypePrinter printer(problem_.workspace(), syntax);
    const std::string body = printer.print(choices_.sketch(scheme.body, sound, printer)).text;
    std::vector<std::string> context;
    for (const TypeVariant& predicate : scheme.context) {
      const Condition when = conditions_.both(sound, predicate.when);
      if (!when) continue;
      const std::string text = printer.print(choices_.sketch(predicate.type, when, printer)).text;
      context.push_back(conditions_.choices({{when, text}, {conditions_.without(sound, when), "()"}}));
    }
    return conditions_.choices({{sound, context.empty() ? body : syntax.qualified(context, body)},
                                {conditions_.without(under, sound), std::string(doubtful_type)}});
  }

 private:
  ScopeId scope() const { return problem_.constraints[id_].scope; }
  Level level() const { return problem_.scopes[scope()].level; }

  void step(ConstraintId id, Condition under) {
    const Constraint& constraint = problem_.constraints[id];
    try {
      id_ = id;
      when_ = conditions_.both(under, problem_.variation->of(problem_, id));
      if (when_ || std::holds_alternative<Settle>(constraint.judgement))
        std::visit(*this, constraint.judgement);
    } catch (LimitError& error) {
      if (constraint.origin.site) error.span = problem_.sites[constraint.origin.site].span;
      throw;
    }
  }

  void instance(TypeId type, const ChoiceScheme& scheme) {
    const Condition when = conditions_.both(when_, scheme.exists);
    qualifiers_.doubt(scope(),
                      conditions_.without(when_, conditions_.without(scheme.exists, scheme.is_doubtful)));
    if (!when) return;
    scratch_.assign(1, scheme.body);
    for (const TypeVariant& predicate : scheme.context) scratch_.push_back(predicate.type);
    choices_.instantiate(scratch_, scheme.level, level(), when);
    const Condition holds = qualifiers_.equate(id_, scratch_[0], type, when);
    for (std::size_t i = 0; i < scheme.context.size(); ++i)
      qualifiers_.prove(scratch_[i + 1], conditions_.both(holds, scheme.context[i].when), id_);
  }

  ChoiceScheme scheme_of(const Binder& binder) const {
    return binder.scheme ? schemes_[binder.scheme.variable().index]
                         : ChoiceScheme{binder.type, 0, {}, binder.type ? always : never};
  }

  SchemeId unpack(TypeId packed, std::size_t count) const {
    const Substitution plain(types_);
    const ClassEnvironment& classes = problem_.workspace().classes;
    std::vector<TypeId> context;
    for (; count > 0; --count, packed = types_[packed].function()) {
      const TypeId predicate = types_[packed].argument();
      if (std::ranges::any_of(context, [&](TypeId kept) { return classes.implies(plain, kept, predicate); }))
        continue;
      std::erase_if(context, [&](TypeId kept) { return classes.implies(plain, predicate, kept); });
      context.push_back(predicate);
    }
    return types_.scheme(plain.generalise(packed, context, 0));
  }

  const Problem& problem_;
  TypeStore& types_;
  Conditions& conditions_;
  ChoiceTypes choices_;
  Qualifiers qualifiers_;
  std::vector<ChoiceScheme> schemes_;
  std::vector<TypeId> scratch_;
  ConstraintId id_;
  Condition when_;
};

class SharingSolver final : public VariationalSolver {
 public:
  std::unique_ptr<VariationalSolution> solve(Problem& problem, Condition under) const override {
    try {
      return std::make_unique<Inference>(problem, under);
    } catch (const Unsupported&) {
      return enumerating_solver()->solve(problem, under);
    }
  }
};

}  // namespace
}  // namespace variational

std::shared_ptr<const VariationalSolver> variational_solver() {
  return std::make_shared<variational::SharingSolver>();
}

}  // namespace cairn
