#include "script.hpp"

#include <algorithm>
#include <set>

#include "classes/messages.hpp"
#include "rules/blame.hpp"

namespace cairn::directive {
namespace {

/// `problem` is a copy, since the rules add their checks to it.
std::vector<Verdict> find_verdicts(Problem problem, std::span<const TypeRule* const> rules,
                                   const Policy* policy) {
  Order order = Orders()["w"];
  const ConstraintList list = flatten(problem, order);
  order.reverse = true;
  const ConstraintList reversed = rules.empty() ? list : flatten(problem, order);
  Holes holes(problem);
  std::size_t steps = 0;
  SolverState state(problem);
  ImmediateEquations equations(state);
  std::vector<Verdict> verdicts;
  std::size_t begin = 0;
  for (const std::size_t end : list.part_ends) {
    const std::span part = std::span(list.constraints).subspan(begin, end - begin);
    const std::span backwards = std::span(reversed.constraints).subspan(begin, end - begin);
    begin = end;
    const auto solve_as_written = [&] {
      for (const ConstraintId constraint : part) state.step(constraint, equations);
    };
    SolverState::Checkpoint start(state);
    solve_as_written();
    if (start.conflicts_since().empty() || rules.empty()) continue;
    holes.cover(part);
    Schedule schedule = make_schedule(problem, holes, part, rules);
    if (schedule.applications.empty()) continue;
    start.roll_back();
    std::vector<Verdict> heard = hear_rules(state, start, schedule);
    Blame blame(state, start, {part, backwards}, steps);
    std::erase_if(heard, [&](const Verdict& verdict) { return !blame.lies_with(verdict); });
    verdicts.insert(verdicts.end(), heard.begin(), heard.end());
    // A check without words leaves its failure to the class directives, which need the language's
    // constraints.
    start.roll_back();
    for (const Verdict& verdict : heard) {
      for (const ConstraintId constraint : verdict.explained) state.switch_off(constraint);
    }
    if (!heard.empty()) state.report({.constraint = heard.front().explained.front()});
    solve_as_written();
  }
  if (policy == nullptr) return verdicts;
  Solution solution = state.finish();
  for (const Conflict& conflict : solution.conflicts) {
    if (std::optional<Verdict> verdict = hear_classes(*policy, problem, solution, conflict))
      verdicts.push_back(std::move(*verdict));
  }
  return verdicts;
}

SiteId blamed_site(const Problem& problem, const Conflict& conflict) {
  return conflict.site ? conflict.site : problem.constraints[conflict.constraint].origin.site;
}

SiteId root_of(const Problem& problem, SiteId site) {
  while (site && problem.sites[site].parent) site = problem.sites[site].parent;
  return site;
}

/// What the engine would have blamed in the same definition stays on offer.
void add_alternatives(const Problem& problem, const std::map<SiteId, const Conflict*>& by_root,
                      Conflict& conflict) {
  constexpr std::size_t most_alternatives = 2;
  const SiteId own = blamed_site(problem, conflict);
  const auto found = by_root.find(root_of(problem, own));
  if (found == by_root.end()) return;
  const auto offer = [&](const Conflict& other) {
    const SiteId site = blamed_site(problem, other);
    if (site == own || conflict.alternatives.size() == most_alternatives) return;
    conflict.alternatives.push_back({.constraint = other.constraint, .site = site});
  };
  offer(*found->second);
  std::ranges::for_each(found->second->alternatives, offer);
}

/// While it lives, some constraints of a problem hold whatever the types are. Each keeps its form, which
/// heuristics rely on.
class Excused {
 public:
  explicit Excused(Problem& problem) : problem_(problem) {}
  ~Excused() {
    for (const auto& [id, judgement] : before_) problem_.constraints[id].judgement = judgement;
  }
  Excused(const Excused&) = delete;
  Excused& operator=(const Excused&) = delete;

  void add(ConstraintId id) {
    Constraint& constraint = problem_.constraints[id];
    if (!before_.emplace(id, constraint.judgement).second) return;
    const TypeId any = problem_.types().variable(problem_.scopes[constraint.scope].level);
    const auto* equal = std::get_if<Equal>(&constraint.judgement);
    const auto* use = std::get_if<Instantiate>(&constraint.judgement);
    constraint.judgement =
        equal != nullptr ? Judgement(Equal{any, equal->expected})
                         : Instantiate{use != nullptr ? use->type : any, problem_.types().error_scheme()};
  }

 private:
  Problem& problem_;
  std::map<ConstraintId, Judgement> before_;
};

}  // namespace

void script_conflicts(Problem& problem, Solution& solution, const Engine& engine,
                      std::span<const TypeRule* const> rules, const Policy* policy) {
  if (rules.empty() && policy == nullptr) return;
  std::vector<Verdict> verdicts = find_verdicts(problem, rules, policy);
  if (verdicts.empty()) return;
  Excused excused(problem);
  for (const Verdict& verdict : verdicts) {
    for (const ConstraintId constraint : verdict.explained) excused.add(constraint);
  }
  Solution rest = engine.solve(problem);
  // What is excused may leave a type open that it would have decided.
  std::set<ConstraintId> ambiguous;
  for (const Conflict& conflict : solution.conflicts) {
    if (conflict.kind == ConflictKind::ambiguous) ambiguous.insert(conflict.constraint);
  }
  std::erase_if(rest.conflicts, [&](const Conflict& conflict) {
    return conflict.kind == ConflictKind::ambiguous && !ambiguous.contains(conflict.constraint);
  });
  const std::vector<Conflict> unscripted = std::exchange(solution.conflicts, std::move(rest.conflicts));
  std::map<SiteId, const Conflict*> by_root;
  for (const Conflict& conflict : unscripted)
    by_root.emplace(root_of(problem, blamed_site(problem, conflict)), &conflict);
  solution.trace = std::move(rest.trace);
  for (Verdict& verdict : verdicts) {
    if (!verdict.conflict) continue;
    const std::string& words = verdict.conflict->headline;
    if (engine.is_traced)
      solution.trace.push_back("directive: " + (words.empty() ? "a rule's order places an error" : words));
    add_alternatives(problem, by_root, *verdict.conflict);
    solution.conflicts.push_back(std::move(*verdict.conflict));
  }
}

}  // namespace cairn::directive
