#include "type_graph/laboratory.hpp"

#include <algorithm>

namespace cairn::detail {
namespace {

/// What solving a constraint costs, where unifying an equation that is ready costs one.
constexpr std::size_t steps_per_constraint = 3;

/// Solves greedily, with an amendment.
class AmendedEquations final : public Equations {
 public:
  AmendedEquations(SolverState& state, const Blamed& blamed, const Amendment& amendment)
      : state_(state), blamed_(blamed), amendment_(amendment) {}

  bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
    if (blamed_.contains(cause)) return false;
    if (std::ranges::count(amendment_.dropped, cause) == 0)
      return state_.unify_or_report(cause, actual, expected);
    if (!std::exchange(is_amended_, true)) {
      fits_ = std::ranges::all_of(amendment_.equations, [&](const Equal& added) {
        return state_.substitution().unify(added.actual, added.expected);
      });
    }
    return false;
  }
  bool make_consistent() override { return true; }

  bool fits() const { return fits_; }

 private:
  SolverState& state_;
  const Blamed& blamed_;
  const Amendment& amendment_;
  bool is_amended_ = false;
  bool fits_ = false;
};

/// Whether `qualifier` is proved, or is about a type that is still open.
bool may_hold(SolverState& state, TypeId qualifier) {
  const Substitution& known = state.substitution();
  const TypeStore& types = known.types();
  const auto is_open = [&](TypeId type) { return types[known.head(type)].kind == TypeKind::variable; };
  return std::ranges::any_of(types.spine(qualifier).arguments, is_open) ||
         state.problem().workspace().classes.entails(known, state.solution().assumed, qualifier);
}

}  // namespace

Laboratory::Laboratory(SolverState& state, std::span<const ConstraintId> work, const TypeGraph& graph,
                       const Blamed& blamed, std::size_t budget)
    : state_(state), work_(work), blamed_(blamed), start_(state.substitution().mark()), budget_(budget) {
  equations_.reserve(graph.edge_count());
  causes_.reserve(graph.edge_count());
  for (TypeGraph::Edge edge = 0; edge < graph.edge_count(); ++edge) {
    const Equation& equation = graph.equation(edge);
    equations_.push_back({equation.actual, equation.expected});
    causes_.push_back(equation.cause);
  }
}

void Laboratory::tidy() {
  state_.substitution().undo(start_);
  left_out_.reset();
}

Substitution* Laboratory::without(std::span<const ConstraintId> left_out) {
  std::vector<ConstraintId> sorted(left_out.begin(), left_out.end());
  std::sort(sorted.begin(), sorted.end());
  Substitution& known = state_.substitution();
  if (left_out_ == sorted) return &known;
  if (is_spent()) return nullptr;
  tidy();
  steps_ += equations_.size();
  for (std::size_t i = 0; i < equations_.size(); ++i) {
    if (!std::binary_search(sorted.begin(), sorted.end(), causes_[i]))
      known.unify(equations_[i].actual, equations_[i].expected);
  }
  left_out_ = std::move(sorted);
  return &known;
}

Laboratory::Outcome Laboratory::solve(const Amendment& amendment) {
  steps_ += steps_per_constraint * work_.size();
  SolverState::Checkpoint start(state_);
  AmendedEquations equations(state_, blamed_, amendment);
  for (const ConstraintId constraint : work_) state_.step(constraint, equations);
  Outcome outcome;
  outcome.fits = equations.fits() && std::ranges::all_of(amendment.qualifiers, [&](TypeId qualifier) {
                   return may_hold(state_, qualifier);
                 });
  for (const Conflict& conflict : start.conflicts_since())
    ++(conflict.kind == ConflictKind::ambiguous ? outcome.ambiguities : outcome.other_conflicts);
  start.roll_back();
  return outcome;
}

bool Laboratory::cures(const Amendment& amendment) {
  if (is_spent()) return false;
  tidy();
  const Outcome amended = solve(amendment);
  if (!amended.fits) return false;
  if (amended.ambiguities + amended.other_conflicts == 0) return true;
  const Outcome dropped = solve({amendment.dropped, {}, {}});
  return amended.ambiguities <= dropped.ambiguities && amended.other_conflicts <= dropped.other_conflicts;
}

}  // namespace cairn::detail
