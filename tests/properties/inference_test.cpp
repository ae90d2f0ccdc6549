#include <algorithm>

#include "properties/terms.hpp"
#include "support/engines.hpp"
#include "support/property.hpp"
#include "support/run.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

/// A term with its constraints, which any engine can then solve.
class Collected {
 public:
  explicit Collected(Term written)
      : term(std::move(written)), text(write(term)), checked_(check_haskell(text)) {
    RC_LOG() << text;
    RC_ASSERT(checked_.program->problem() != nullptr);
  }

  Problem& problem() const { return *checked_.program->problem(); }

  /// That of `it`, or nothing if there is a conflict.
  std::string type(const Solution& solution) const {
    if (!solution.conflicts.empty()) return "";
    const SchemeId scheme =
        solution.substitution.detach(solution.scheme_of(problem().binders[BinderId(0)].scheme).scheme);
    const TypeSyntax syntax;
    return TypePrinter(problem().workspace(), syntax).print(scheme);
  }

  Span span(const Conflict& conflict) const {
    return problem().sites[problem().constraints[conflict.constraint].origin.site].span;
  }

  Term term;
  std::string text;

 private:
  Checked checked_;
};

/// Counts outcomes, so that a property cannot hold merely because every term is ill typed.
struct Tally {
  void count(bool is_typed) { ++(is_typed ? typed : ill_typed); }
  bool has_both(int at_least) const { return typed >= at_least && ill_typed >= at_least; }
  int typed = 0;
  int ill_typed = 0;
};

/// The terms, in the order of their text.
void list_terms(Term& term, std::vector<Term*>& found) {
  found.push_back(&term);
  for (Term& part : term.parts) list_terms(part, found);
}

}  // namespace

TEST_CASE("every solver and order gives the same verdict and principal type, and passes the semantic check") {
  const auto engines = all_engines();
  Tally tally;
  check_property(250, [&] {
    const Collected collected(balanced_term(pick(2) == 0 ? Calculus::all_forms : Calculus::overloaded));
    const ConstraintList constraints = flatten(collected.problem(), Orders()["w"]);
    const std::string first = collected.type(engines[0].second.solve(collected.problem()));
    tally.count(!first.empty());
    for (const auto& [name, engine] : engines) {
      RC_LOG() << name << "\n";
      const Solution solution = engine.solve(collected.problem());
      RC_ASSERT(collected.type(solution) == first);
      if (!first.empty())
        RC_ASSERT(violated_constraints(collected.problem(), solution, constraints.constraints).empty());
    }
  });
  CHECK(tally.has_both(80));
}

TEST_CASE("a solution with conflicts satisfies every equation that it did not give up") {
  const auto engines = all_engines();
  check_property(300, [&] {
    const Collected collected(random_term(Calculus::all_forms));
    const Engine& engine = engines[pick(engines.size())].second;
    const ConstraintList list = flatten(collected.problem(), engine.order);
    SolverState state(collected.problem());
    engine.solver->solve(state, {list.constraints, list.part_ends});
    const Solution solution = state.finish();
    const Numbers given_up = blamed(solution);
    for (const ConstraintId violated :
         violated_constraints(collected.problem(), solution, list.constraints)) {
      const bool is_equation =
          std::holds_alternative<Equal>(collected.problem().constraints[violated].judgement);
      RC_ASSERT(!is_equation || std::count(given_up.begin(), given_up.end(), violated.index) == 1);
    }
  });
}

TEST_CASE("the orders w and m fail where algorithms W and M do") {
  Tally tally;
  int told_apart = 0;
  check_property(1000, [&] {
    const Collected collected(random_term(Calculus::core));
    const Verdict w = algorithm_w(collected.term);
    const Verdict m = algorithm_m(collected.term);
    tally.count(w.failing == nullptr);
    told_apart += w.failing != m.failing ? 1 : 0;
    for (const auto& [order, verdict] : {std::pair("w", w), std::pair("m", m)}) {
      const Solution solution = Engine{Orders()[order], greedy_solver()}.solve(collected.problem());
      RC_ASSERT(collected.type(solution) == verdict.type);
      if (verdict.failing == nullptr) continue;
      const Span span = collected.span(solution.conflicts.front());
      RC_ASSERT(std::pair(span.begin, span.end) == std::pair(verdict.failing->begin, verdict.failing->end));
    }
  });
  CHECK(tally.has_both(200));
  CHECK(told_apart >= 200);
}

TEST_CASE("with only the constraint number, the type graph blames what the greedy solver blames") {
  const auto orders = all_orders();
  Tally tally;
  check_property(250, [&] {
    const Collected collected(balanced_term(Calculus::all_forms));
    for (const auto& [name, order] : orders) {
      RC_LOG() << name << "\n";
      const ConstraintList list = flatten(collected.problem(), order);
      const auto blamed_by = [&](const Solver& solver) {
        SolverState state(collected.problem());
        solver.solve(state, {list.constraints, list.part_ends});
        return blamed(state.finish());
      };
      const Numbers greedy = blamed_by(*greedy_solver());
      tally.count(greedy.empty());
      RC_ASSERT(blamed_by(*type_graph_solver(constraint_number())) == greedy);
    }
  });
  CHECK(tally.has_both(1500));
}

TEST_CASE("under the symmetric order, swapping two siblings does not move the blame") {
  int moved_under_w = 0;
  check_property(1500, [&] {
    Term original = random_term(Calculus::all_forms);
    std::vector<Term*> terms;
    list_terms(original, terms);
    // Swapping the elements or branches of these changes no type.
    std::erase_if(terms, [](const Term* term) {
      return term->form != Term::Form::list && term->form != Term::Form::conditional;
    });
    if (terms.empty()) return;
    Term& parent = *terms[pick(terms.size())];
    // The blamed source, with the siblings always read in their first order.
    const auto blame = [&](const char* order, bool is_swapped) {
      if (is_swapped) std::swap(parent.parts.back(), parent.parts[parent.parts.size() - 2]);
      write(original);
      const Collected collected(original);
      if (is_swapped) std::swap(parent.parts.back(), parent.parts[parent.parts.size() - 2]);
      const Solution solution = Engine{Orders()[order], greedy_solver()}.solve(collected.problem());
      std::vector<Term*> all;
      list_terms(original, all);
      std::vector<std::size_t> positions;
      for (const Conflict& conflict : solution.conflicts) {
        const auto holds_it = [&](const Term* term) {
          return term->begin <= collected.span(conflict).begin && collected.span(conflict).end <= term->end;
        };
        positions.push_back(
            static_cast<std::size_t>(std::find_if(all.rbegin(), all.rend(), holds_it) - all.rbegin()));
      }
      return positions;
    };
    const auto before = blame("symmetric", false);
    const auto after = blame("symmetric", true);
    RC_ASSERT(before.empty() == after.empty());
    // After one conflict, what is known depends on which side was given up.
    if (before.empty() || (before.size() > 1 && after.size() > 1)) return;
    RC_ASSERT(before.front() == after.front());
    moved_under_w += blame("w", false).front() != blame("w", true).front() ? 1 : 0;
  });
  CHECK(moved_under_w >= 30);
}

}  // namespace cairn::test
