#include <algorithm>
#include <set>

#include "cairn/solvers/lazy.hpp"
#include "counterfactual/second_opinion.hpp"
#include "lazy/sentence.hpp"

namespace cairn {
namespace {

using namespace detail;

/// The failed parts with all that uses them, and what they share undecided variables with.
Region context_of(const PartGraph& graph, std::vector<Part> failed) {
  Region region = graph.with_sources(std::move(failed));
  std::erase_if(region.parts, [&](Part part) {
    return !graph[part].is_open && !std::ranges::binary_search(region.failed, part);
  });
  return graph.with_users(std::move(region));
}

/// Calls `hear` with each jury that can judge some failed parts. A failed user joins the part that it uses,
/// if its own mistakes lie in branches, since its other branches are evidence too.
template <typename Hear>
void for_each_jury(Trials& trials, const Hear& hear) {
  const PartGraph& graph = trials.graph();
  std::set<Part> heard;
  for (const Part first : graph.failed()) {
    if (!trials.may_search()) return;
    if (heard.contains(first) || !Jury(trials, {{first}, {first}}).is_competent()) continue;
    std::vector<Part> failed{first};
    for (const Part user : graph[first].users) {
      if (graph[user].conflicts.empty() || heard.contains(user) || !trials.may_search()) continue;
      failed.push_back(user);
      if (!Jury(trials, context_of(graph, failed)).is_competent()) failed.pop_back();
    }
    heard.insert(failed.begin(), failed.end());
    Jury jury(trials, context_of(graph, failed));
    if (jury.is_competent()) {
      hear(jury);
    } else if (Jury alone(trials, {{first}, {first}}); alone.is_competent()) {
      hear(alone);
    }
  }
}

std::vector<Conflict> blame_branches(Trials& trials) {
  std::vector<Conflict> blamed;
  std::set<Part> judged;
  for_each_jury(trials, [&](Jury& jury) {
    std::vector<Conflict> conflicts = conflicts_for(trials, jury, jury.verdicts());
    if (!conflicts.empty()) judged.insert(jury.region().failed.begin(), jury.region().failed.end());
    std::ranges::move(conflicts, std::back_inserter(blamed));
  });
  for (const Part part : trials.graph().failed()) {
    if (!judged.contains(part)) std::ranges::copy(trials.graph()[part].conflicts, std::back_inserter(blamed));
  }
  return blamed;
}

}  // namespace

std::vector<ConstraintId> outvoted_branches(const Problem& problem, const ConstraintList& list,
                                            std::size_t budget) {
  const Solution greedy = solve_greedily(problem, list);
  Trials trials(problem, list, greedy, budget);
  std::vector<ConstraintId> joins;
  for_each_jury(trials, [&](Jury& jury) {
    for (const ChoiceVerdict& verdict : jury.verdicts()) {
      if (verdict.kind == ChoiceVerdict::Kind::branch)
        joins.push_back(jury.choices()[verdict.choice].branches[verdict.branch].join);
    }
  });
  return joins;
}

std::shared_ptr<const Solver> lazy_solver() { return second_opinion_solver(blame_branches); }

}  // namespace cairn
