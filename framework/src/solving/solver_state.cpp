#include "cairn/framework/errors.hpp"
#include "cairn/framework/heuristic.hpp"
#include "cairn/framework/solver.hpp"
#include "solving/qualifiers.hpp"

namespace cairn {

/// How each kind of constraint is solved. Each returns false if the equations abandoned the step.
class SolverState::Step {
 public:
  Step(SolverState& state, ConstraintId id, Equations& equations)
      : state_(state),
        types_(state.problem_.types()),
        qualifiers_(*state.qualifiers_),
        equations_(equations),
        id_(id),
        scope_(state.problem_.constraints[id].scope) {}

  bool operator()(const Equal& equal) {
    equations_.equate(id_, equal.actual, equal.expected);
    return true;
  }

  bool operator()(const Generalise& generalise) {
    if (!qualifiers_.reduce(scope_, equations_)) return false;
    state_.solution_.schemes[generalise.result.index] =
        qualifiers_.generalise(scope_, generalise.type, generalise.restriction, site());
    state_.generalised_.push_back(generalise.result);
    return true;
  }

  bool operator()(const Instantiate& instantiate) {
    instance(instantiate.type, known(instantiate.scheme));
    return true;
  }

  bool operator()(const Skolemise& skolemise) {
    const InferredScheme inferred = known(skolemise.scheme);
    if (inferred.is_doubtful) qualifiers_.doubt(scope_);
    if (inferred.scheme == types_.error_scheme()) return true;
    std::vector<TypeId>& rigids = state_.scratch_;
    rigids.clear();
    for (const NameId name : types_.variable_names(inferred.scheme))
      rigids.push_back(types_.rigid(name, level(), site()));
    const Scheme& scheme = types_[inferred.scheme];
    for (const TypeId predicate : scheme.context)
      qualifiers_.assume(types_.instantiate(predicate, rigids), id_, scope_);
    equations_.equate(id_, skolemise.type, types_.instantiate(scheme.body, rigids));
    return true;
  }

  bool operator()(const ImplicitInstance& implicit) {
    if (!qualifiers_.reduce(implicit.definition, equations_)) return false;
    instance(implicit.type,
             qualifiers_.generalise(implicit.definition, implicit.general, Restriction::none, {}));
    return true;
  }

  bool operator()(const Prove& prove) {
    qualifiers_.prove(prove.predicate, id_, scope_);
    return true;
  }

  bool operator()(const Assume& assume) {
    qualifiers_.assume(assume.predicate, id_, scope_);
    return true;
  }

  bool operator()(const Settle& /*settle*/) {
    return qualifiers_.reduce(scope_, equations_) && qualifiers_.settle(scope_, equations_);
  }

 private:
  SiteId site() const { return state_.problem_.constraints[id_].origin.site; }
  Level level() const { return state_.problem_.scopes[scope_].level; }

  InferredScheme known(SchemeRef scheme) const {
    const InferredScheme inferred = state_.solution_.scheme_of(scheme);
    if (!inferred.scheme) throw MisuseError("a scheme variable is used before it is generalised");
    return inferred;
  }

  void instance(TypeId type, InferredScheme inferred) {
    if (inferred.is_doubtful) qualifiers_.doubt(scope_);
    const Scheme& scheme = types_[inferred.scheme];
    std::vector<TypeId>& variables = state_.scratch_;
    variables.clear();
    const Level own_level = level();
    for (std::uint32_t i = 0; i < scheme.variables; ++i) variables.push_back(types_.variable(own_level));
    const TypeId body = scheme.variables == 0 ? scheme.body : types_.instantiate(scheme.body, variables);
    const bool is_closed = !types_[scheme.body].has_variables;
    if (!(is_closed ? equations_.equate_fresh(id_, body, own_level, type)
                    : equations_.equate(id_, body, type)))
      return;
    for (const TypeId predicate : scheme.context)
      qualifiers_.prove(types_.instantiate(predicate, variables), id_, scope_);
  }

  SolverState& state_;
  TypeStore& types_;
  detail::Qualifiers& qualifiers_;
  Equations& equations_;
  ConstraintId id_;
  ScopeId scope_;
};

SolverState::SolverState(const Problem& problem)
    : problem_(problem),
      solution_(problem),
      qualifiers_(std::make_unique<detail::Qualifiers>(problem, solution_)) {}

SolverState::~SolverState() = default;

bool SolverState::step(ConstraintId constraint, Equations& equations) {
  if (constraint.index < is_off_.size() && is_off_[constraint.index]) return true;
  try {
    const Judgement& judgement = problem_.constraints[constraint].judgement;
    // Most constraints are equations, which need none of a Step's state.
    if (const auto* equal = std::get_if<Equal>(&judgement)) {
      equations.equate(constraint, equal->actual, equal->expected);
      return true;
    }
    return std::visit(Step(*this, constraint, equations), judgement);
  } catch (LimitError& error) {
    if (const SiteId site = problem_.constraints[constraint].origin.site)
      error.span = problem_.sites[site].span;
    throw;
  }
}

void SolverState::report_mismatch(ConstraintId cause, TypeId actual, TypeId expected) {
  Conflict conflict =
      substitution().conflict(actual, expected, problem_.constraints[cause].origin.site).value();
  conflict.constraint = cause;
  report(std::move(conflict));
}

void SolverState::report(Conflict conflict) { qualifiers_->report(std::move(conflict)); }

void SolverState::switch_off(ConstraintId constraint, bool is_off) {
  is_off_.resize(problem_.constraints.size());
  is_off_[constraint.index] = is_off;
}

void SolverState::define(SchemeVariableId variable, const InferredScheme& scheme) {
  solution_.schemes[variable.index] = scheme;
  generalised_.push_back(variable);
}

void SolverState::open_qualifiers(ScopeId scope, std::vector<TypeId>& found) const {
  qualifiers_->add_open(scope, found);
}

void SolverState::settle_root() {
  ImmediateEquations equations(*this);
  qualifiers_->reduce(root_scope, equations);
  qualifiers_->settle(root_scope, equations);
}

Solution SolverState::finish() {
  ImmediateEquations equations(*this);
  for (std::size_t scope = problem_.scopes.size(); scope-- > 0;) {
    if (qualifiers_->has_open(ScopeId(scope))) {
      qualifiers_->reduce(ScopeId(scope), equations);
      qualifiers_->settle(ScopeId(scope), equations);
    }
  }
  return std::move(solution_);
}

void SolverState::forget_history() {
  substitution().forget_history();
  qualifiers_->forget_history();
  generalised_.clear();
}

SolverState::Checkpoint::Checkpoint(SolverState& state) : state_(state) {
  if (state.open_checkpoints_++ == 0) state.forget_history();
  substitution_ = state.substitution().mark();
  qualifiers_ = state.qualifiers_->mark();
  generalised_ = state.generalised_.size();
  assumed_ = state.solution_.assumed.size();
  reductions_ = state.solution_.reductions.size();
  conflicts_ = state.solution_.conflicts.size();
}

void SolverState::Checkpoint::roll_back() {
  Solution& solution = state_.solution_;
  solution.substitution.undo(substitution_);
  state_.qualifiers_->undo(qualifiers_);
  for (; state_.generalised_.size() > generalised_; state_.generalised_.pop_back()) {
    solution.schemes[state_.generalised_.back().index] = {};
  }
  solution.assumed.resize(assumed_);
  solution.reductions.resize(reductions_);
  solution.conflicts.resize(conflicts_);
}

Solution Engine::solve(Problem& problem) const {
  if (!solver) throw MisuseError("an engine needs a solver");
  ConstraintList list = flatten(problem, order);
  SolverState state(problem);
  state.set_traced(is_traced);
  solver->solve(state, {list.constraints, list.part_ends});
  Solution solution = state.finish();
  if (reviewer && !solution.conflicts.empty()) reviewer->review(problem, list, solution, is_traced);
  if (!solution.conflicts.empty() && is_w(order)) solution.list_in_w = std::move(list);
  return solution;
}

}  // namespace cairn
