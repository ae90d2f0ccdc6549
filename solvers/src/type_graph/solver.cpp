#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/solvers.hpp"
#include "cairn/solvers/type_graph.hpp"
#include "type_graph/laboratory.hpp"

namespace cairn {
namespace {

using detail::Blamed;
using detail::Laboratory;

/// One pass over the constraints, which gives up those blamed so far. With a graph it stops at the next
/// inconsistency; without one it is greedy.
class Pass final : public Equations {
 public:
  Pass(SolverState& state, Blamed blamed, TypeGraph* graph)
      : state_(state), blamed_(std::move(blamed)), graph_(graph) {}

  bool run(std::span<const ConstraintId> constraints) {
    const auto succeeds = [&](ConstraintId constraint) { return state_.step(constraint, *this); };
    return std::all_of(constraints.begin(), constraints.end(), succeeds) && make_consistent();
  }

  bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
    if (const auto found = blamed_.find(cause); found != blamed_.end()) {
      if (reported_.insert(cause).second) state_.report(std::move(found->second));
      return false;
    }
    if (graph_ == nullptr) return state_.unify_or_report(cause, actual, expected);
    graph_->add({cause, actual, expected});
    return true;
  }

  /// Copying the new edges into the substitution also finds infinite types and escapes, without
  /// searching the whole graph at every generalisation.
  bool make_consistent() override {
    if (graph_ == nullptr) return true;
    if (graph_->has_clash()) return false;
    for (; copied_ < graph_->edge_count(); ++copied_) {
      const Equation& equation = graph_->equation(copied_);
      const SiteId site = state_.problem().constraints[equation.cause].origin.site;
      if (!state_.substitution().unify(equation.actual, equation.expected, site)) return false;
    }
    return true;
  }

 private:
  SolverState& state_;
  Blamed blamed_;
  std::set<ConstraintId> reported_;
  TypeGraph* graph_;
  TypeGraph::Edge copied_ = 0;
};

/// Chooses one equation of an inconsistent graph. The substitution is as it was before the graph's first
/// edge.
class Inquiry {
 public:
  Inquiry(SolverState& state, TypeGraph& graph, const Heuristic& heuristic, Laboratory& laboratory,
          std::size_t budget)
      : substitution_(state.substitution()),
        graph_(graph),
        heuristic_(heuristic),
        laboratory_(laboratory),
        evidence_{state.problem(), find_error_paths(graph, budget), &laboratory, state.trace()} {}

  Conflict verdict() {
    std::vector<Suspect> suspects = suspects_on(evidence_.paths);
    if (suspects.empty()) return first_failure();
    trace_suspects(suspects);
    const Suspect culprit = choose(suspects);
    if (evidence_.trace != nullptr) evidence_.trace->push_back("blamed: " + in_words(culprit));
    evidence_.trace = nullptr;
    std::optional<Conflict> conflict = describe(culprit);
    if (!conflict) return first_failure();
    conflict->code = culprit.finding.code;
    conflict->headline = culprit.finding.headline;
    conflict->site = culprit.finding.site;
    conflict->notes = culprit.finding.notes;
    std::erase_if(evidence_.paths, [&](const ErrorPath& path) { return !lies_on(path, culprit); });
    suspects = suspects_on(evidence_.paths);
    for (Suspect named = culprit; conflict->alternatives.size() < most_alternatives;) {
      std::erase_if(suspects, [&](const Suspect& other) { return is_same_place(other, named); });
      if (suspects.empty()) break;
      named = choose(suspects);
      std::optional<Conflict> alternative = describe(named);
      if (!alternative) break;
      conflict->alternatives.push_back(std::move(*alternative));
    }
    return std::move(*conflict);
  }

 private:
  static constexpr std::size_t most_alternatives = 2;

  static bool lies_on(const ErrorPath& path, const Suspect& suspect) {
    return std::binary_search(path.begin(), path.end(), suspect.number);
  }

  SiteId site(ConstraintId constraint) const { return evidence_.problem.constraints[constraint].origin.site; }

  std::string in_words(const Suspect& suspect) const {
    const Problem& problem = evidence_.problem;
    const Origin& origin = problem.constraints[suspect.constraint].origin;
    std::string words =
        fmt::format("#{} {}", suspect.number, problem.workspace().reasons[origin.reason].name);
    if (!origin.site || !problem.sites[origin.site].span.file) return words;
    const Site& place = problem.sites[origin.site];
    const auto position = problem.workspace().sources[place.span.file].position(place.span.begin);
    return fmt::format("{}, of the {} at {}:{}", words, name_of(place.kind), position.line, position.column);
  }

  void trace_suspects(const std::vector<Suspect>& suspects) const {
    if (evidence_.trace == nullptr) return;
    evidence_.trace->push_back(
        fmt::format("error paths: {}, suspects: {}", evidence_.paths.size(), suspects.size()));
    for (const Suspect& suspect : suspects) evidence_.trace->push_back("  " + in_words(suspect));
  }

  bool is_same_place(const Suspect& a, const Suspect& b) const {
    const Store<SiteId, Site>& sites = evidence_.problem.sites;
    const SiteId first = site(a.constraint);
    const SiteId second = site(b.constraint);
    return a.number == b.number || (first && second && sites[first].span == sites[second].span);
  }

  std::vector<Suspect> suspects_on(const std::vector<ErrorPath>& paths) const {
    std::set<TypeGraph::Edge> edges;
    for (const ErrorPath& path : paths) edges.insert(path.begin(), path.end());
    std::vector<Suspect> suspects;
    suspects.reserve(edges.size());
    for (const TypeGraph::Edge edge : edges) suspects.push_back({edge, graph_.equation(edge).cause, {}});
    return suspects;
  }

  Suspect choose(std::vector<Suspect> suspects) const {
    heuristic_.narrow(evidence_, suspects);
    laboratory_.tidy();
    if (suspects.empty())
      throw MisuseError("the heuristic `" + std::string(heuristic_.name()) + "` left no suspect");
    return std::move(suspects.front());
  }

  bool unify(TypeGraph::Edge edge) {
    const Equation& equation = graph_.equation(edge);
    return substitution_.unify(equation.actual, equation.expected, site(equation.cause));
  }

  /// Why the edge does not fit the substitution, which then returns to `start`.
  std::optional<Conflict> conflict_at(TypeGraph::Edge edge, Substitution::Mark start) {
    const Equation& equation = graph_.equation(edge);
    std::optional<Conflict> conflict =
        substitution_.conflict(equation.actual, equation.expected, site(equation.cause));
    if (conflict) conflict->constraint = equation.cause;
    substitution_.undo(start);
    return conflict;
  }

  /// The suspect's two types when all else holds, one of its paths first.
  std::optional<Conflict> describe(const Suspect& suspect) {
    const Substitution::Mark start = substitution_.mark();
    const auto path = std::find_if(evidence_.paths.begin(), evidence_.paths.end(),
                                   [&](const ErrorPath& candidate) { return lies_on(candidate, suspect); });
    if (path == evidence_.paths.end())
      throw MisuseError("a heuristic named a suspect that is on no error path");
    for (const TypeGraph::Edge edge : *path) {
      if (edge != suspect.number) unify(edge);
    }
    for (TypeGraph::Edge edge = 0; edge < graph_.edge_count(); ++edge) {
      if (edge != suspect.number) unify(edge);
    }
    std::optional<Conflict> conflict = conflict_at(suspect.number, start);
    if (!conflict) return conflict;
    conflict->hints = suspect.hints;
    for (const TypeGraph::Edge edge : *path) {
      if (edge != suspect.number) conflict->path.push_back(graph_.equation(edge).cause);
    }
    return conflict;
  }

  /// What the greedy solver blames. It has no constraint if the fault needs more than equations: a
  /// variable that the monomorphism restriction moved outwards.
  Conflict first_failure() {
    const Substitution::Mark start = substitution_.mark();
    for (TypeGraph::Edge edge = 0; edge < graph_.edge_count(); ++edge) {
      if (!unify(edge)) return conflict_at(edge, start).value();
    }
    substitution_.undo(start);
    return {};
  }

  Substitution& substitution_;
  TypeGraph& graph_;
  const Heuristic& heuristic_;
  Laboratory& laboratory_;
  Evidence evidence_;
};

class TypeGraphSolver final : public Solver {
 public:
  explicit TypeGraphSolver(std::shared_ptr<const Heuristic> heuristic) : heuristic_(std::move(heuristic)) {}

  /// Starts again after each blame, since schemes may have rested on the equation that was given up.
  void solve(SolverState& state, const Worklist& work) const override {
    SolverState::Checkpoint start(state);
    Blamed blamed;
    for (std::size_t spent = 0; spent < limits::search_steps;) {
      TypeGraph graph(state.substitution());
      if (Pass(state, blamed, &graph).run(work.constraints)) return;
      start.roll_back();
      const std::size_t budget = (limits::search_steps - spent) / 4;
      Laboratory laboratory(state, work.constraints, graph, blamed, budget);
      Conflict conflict = Inquiry(state, graph, *heuristic_, laboratory, budget).verdict();
      if (!conflict.constraint) break;
      blamed[conflict.constraint] = std::move(conflict);
      spent += graph.steps_taken() + laboratory.steps_taken() + steps_per_pass * graph.edge_count();
    }
    Pass(state, std::move(blamed), nullptr).run(work.constraints);
  }

 private:
  /// What an edge costs outside the graph's own searches: building it, and unifying it for the message.
  static constexpr std::size_t steps_per_pass = 20;

  std::shared_ptr<const Heuristic> heuristic_;
};

}  // namespace

std::shared_ptr<const Solver> type_graph_solver(std::shared_ptr<const Heuristic> heuristic) {
  if (!heuristic) throw MisuseError("the type graph solver needs a heuristic");
  return std::make_shared<TypeGraphSolver>(std::move(heuristic));
}

}  // namespace cairn
