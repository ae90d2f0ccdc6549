#include <algorithm>

#include "cairn/solvers/counterfactual.hpp"
#include "counterfactual/ranking.hpp"
#include "counterfactual/second_opinion.hpp"

namespace cairn {
namespace {

using namespace detail;

std::vector<Leaves> one_by_one(const Leaves& leaves) {
  std::vector<Leaves> singles;
  singles.reserve(leaves.size());
  for (const SiteId leaf : leaves) singles.push_back({leaf});
  return singles;
}

/// Sorts the failed parts into mistakes, and finds the changes of each.
class Inquest {
 public:
  Inquest(Trials& trials, const ChangeQuery& query)
      : trials_(trials), graph_(trials.graph()), query_(query) {}

  std::vector<Mistake> mistakes() {
    for (const Part part : graph_.failed()) {
      if (!trials_.may_search()) {
        cases_.push_back({{part}, {graph_[part].conflicts, {}, false}});
      } else if (!joins_earlier_case(part)) {
        open_case(part);
      }
    }
    std::vector<Mistake> found;
    for (Case& known : cases_) {
      if (query_.most_leaves > 1) {
        find_larger_changes(known);
      } else if (known.mistake.changes.empty() && !is_guided() && split(known, found)) {
        continue;
      }
      found.push_back(std::move(known.mistake));
    }
    return found;
  }

 private:
  struct Case {
    std::vector<Part> failed;
    Mistake mistake;
    /// False if every single change breaks a user, which then has a mistake of its own that this one hides.
    bool suits_users = true;
  };

  bool is_guided() const { return !query_.expectations.empty(); }

  void open_case(Part part) {
    Case& opened = cases_.emplace_back(Case{{part}, {graph_[part].conflicts}});
    const Region sources = graph_.with_sources({part});
    // Parts that share variables without a scheme between them cannot be tried apart.
    if (trials_.passes(sources, {})) return;
    const auto singles = one_by_one(Search(trials_, sources, leaves_of(trials_, sources)).completions({}));
    opened.mistake.changes = ranked_changes(trials_, graph_.with_users(sources), singles);
    if (opened.mistake.changes.empty() && !singles.empty() && !is_guided()) {
      opened.suits_users = false;
      opened.mistake.changes = ranked_changes(trials_, sources, singles);
    }
    opened.mistake.is_complete = trials_.may_search();
  }

  /// One leaf that mends several parts is one mistake.
  bool joins_earlier_case(Part part) {
    const Region sources = graph_.with_sources({part});
    trials_.spend(sources.parts.size());
    for (Case& known : cases_) {
      std::vector<Leaves> shared;
      for (const Change& change : known.mistake.changes) {
        const SiteId leaf = change.leaves.front().site;
        if (std::ranges::binary_search(sources.parts, graph_.part_of(trials_.holes().own(leaf).front())))
          shared.push_back({leaf});
      }
      trials_.spend(1 + known.mistake.changes.size());
      if (shared.empty()) continue;
      std::vector<Part> failed = known.failed;
      failed.push_back(part);
      std::vector<Change> changes =
          ranked_changes(trials_, graph_.with_users(graph_.with_sources(failed)), shared);
      if (changes.empty()) continue;
      known.failed = std::move(failed);
      known.mistake.changes = std::move(changes);
      std::ranges::copy(graph_[part].conflicts, std::back_inserter(known.mistake.conflicts));
      return true;
    }
    return false;
  }

  void find_larger_changes(Case& known) {
    if (trials_.may_search()) {
      const Region sources = graph_.with_sources(known.failed);
      const Region region = known.suits_users ? graph_.with_users(sources) : sources;
      if (trials_.passes(region, {})) return;
      const std::set<Leaves> all =
          Search(trials_, region, leaves_of(trials_, sources)).changes(query_.most_leaves);
      std::vector<Leaves> larger;
      std::ranges::copy_if(all, std::back_inserter(larger),
                           [](const Leaves& some) { return some.size() > 1; });
      std::ranges::stable_sort(larger, {}, &Leaves::size);
      std::ranges::move(ranked_changes(trials_, region, larger), std::back_inserter(known.mistake.changes));
    }
    known.mistake.is_complete = trials_.may_search();
  }

  /// A part that no single leaf mends has several mistakes: one for each leaf of a change, whose rivals are
  /// the leaves that could take its place.
  bool split(const Case& known, std::vector<Mistake>& found) {
    if (!trials_.may_search()) return false;
    const Region sources = graph_.with_sources(known.failed);
    if (trials_.passes(sources, {})) return false;
    Search search(trials_, sources, leaves_of(trials_, sources));
    Leaves change = search.some_change();
    std::vector<Mistake> pieces;
    for (std::size_t left = change.size(); left > 0; --left) {
      change.erase(change.begin());
      const std::vector<Conflict> conflicts = trials_.conflicts(sources, constraints_of(trials_, change));
      // The leaves chosen so far may have mended this one's share too.
      if (conflicts.empty()) continue;
      Mistake& piece = pieces.emplace_back(Mistake{conflicts});
      piece.changes = ranked_changes(trials_, sources, one_by_one(search.completions(change)), change,
                                     &conflicts.front());
      if (piece.changes.empty()) return false;
      change.push_back(piece.changes.front().leaves.front().site);
    }
    std::ranges::move(pieces, std::back_inserter(found));
    return !pieces.empty();
  }

  Trials& trials_;
  const PartGraph& graph_;
  const ChangeQuery& query_;
  std::vector<Case> cases_;
};

std::vector<Conflict> blame_changes(Trials& trials) {
  const ChangeQuery single_changes;
  std::vector<Conflict> blamed;
  for (const Mistake& mistake : Inquest(trials, single_changes).mistakes()) {
    if (mistake.changes.empty()) {
      std::ranges::copy(mistake.conflicts, std::back_inserter(blamed));
      continue;
    }
    Conflict& conflict = blamed.emplace_back(blame_best_change(mistake));
    constexpr std::size_t most_shown = 3;
    for (std::size_t i = 1; i < std::min(most_shown, mistake.changes.size()); ++i) {
      const LeafChange& rival = mistake.changes[i].leaves.front();
      conflict.notes.emplace_back(rival.site,
                                  rival.edit.empty() ? "or change this instead" : "or " + rival.edit);
    }
  }
  return blamed;
}

/// Appends a part that uses the name at the expected type.
void add_expectation(Problem& problem, ConstraintList& list, const Expectation& expectation, Reason reason) {
  const Binder& binder = problem.binders[expectation.name];
  const ScopeId scope = problem.add_scope(root_scope);
  const TypeId type = problem.types().variable(problem.scopes[scope].level);
  for (const Judgement& judgement : {Judgement(Instantiate{type, binder.scheme}),
                                     Judgement(Skolemise{type, expectation.type}), Judgement(Settle{})}) {
    list.constraints.push_back(problem.constraints.add({judgement, scope, {binder.site, reason}}));
  }
  list.part_ends.push_back(list.constraints.size());
}

}  // namespace

std::vector<Mistake> find_mistakes(Problem& problem, const Order& order, const ChangeQuery& query) {
  ConstraintList list = flatten(problem, order);
  for (const Expectation& expectation : query.expectations) {
    const Reason reason = problem.workspace().reasons.add({"expectation", Trust::certain,
                                                           "{it} does not have the expected type",
                                                           "{it} has type", "but you expect"});
    add_expectation(problem, list, expectation, reason);
  }
  const Solution greedy = solve_greedily(problem, list);
  Trials trials(problem, list, greedy);
  std::vector<Mistake> mistakes = Inquest(trials, query).mistakes();
  for (const Conflict& conflict : greedy.conflicts) {
    if (!is_misfit(conflict)) mistakes.push_back({{conflict}});
  }
  return mistakes;
}

Conflict blame_best_change(const Mistake& mistake) {
  const Change& best = mistake.changes.at(0);
  Conflict conflict = best.leaves.front().conflict;
  conflict.result = best.result;
  if (!best.leaves.front().edit.empty()) conflict.hints.push_back(best.leaves.front().edit);
  for (const Change& change : std::span(mistake.changes).subspan(1)) {
    if (change.leaves.size() > 1) break;
    const LeafChange& leaf = change.leaves.front();
    Conflict& alternative = conflict.alternatives.emplace_back(leaf.conflict);
    alternative.actual = leaf.present;
    alternative.expected = leaf.required;
    alternative.result = change.result;
  }
  return conflict;
}

std::shared_ptr<const Solver> counterfactual_solver() { return second_opinion_solver(blame_changes); }

}  // namespace cairn
