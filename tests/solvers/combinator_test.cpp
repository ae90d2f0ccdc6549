#include "cairn/heuristics/heuristics.hpp"
#include "cairn/solvers/partition.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

std::vector<Numbers> numbered(const Parts& parts) {
  std::vector<Numbers> result;
  for (const auto& part : parts) result.push_back(numbers(part));
  return result;
}

/// Notes each list that it is given.
class Watched final : public Solver {
 public:
  explicit Watched(std::shared_ptr<const Solver> inner) : inner_(std::move(inner)) {}
  void solve(SolverState& state, const Worklist& work) const override {
    lists.push_back(numbers(work.constraints));
    inner_->solve(state, work);
  }
  mutable std::vector<Numbers> lists;

 private:
  std::shared_ptr<const Solver> inner_;
};

}  // namespace

TEST_CASE("independent and topological parts (thesis example 7.6)") {
  Sheet sheet;
  const SchemeVariableId identity = sheet.problem.add_scheme_variable();
  sheet.equal("a", "b");
  sheet.add(Generalise{identity, sheet.type("a -> b")});
  sheet.add(Instantiate{sheet.type("c"), identity});
  sheet.equal("c", "Char -> Char");
  sheet.add(Skolemise{sheet.type("d"), identity});
  sheet.equal("e", "f -> g");
  sheet.equal("f", "g");
  sheet.equal("h", "Int");
  CHECK(numbered(independent_parts(sheet.problem, sheet.all())) ==
        std::vector<Numbers>{{0, 1, 2, 3, 4}, {5, 6}, {7}});
  CHECK(numbered(topological_parts(sheet.problem, sheet.all())) ==
        std::vector<Numbers>{{0, 1}, {2, 3}, {4}, {5, 6}, {7}});

  const auto inner = std::make_shared<Watched>(greedy_solver());
  const Solution solution = sheet.solve(*partition_solver(inner));
  CHECK(inner->lists.size() == 5);
  CHECK(solution.conflicts.empty());
  CHECK(violated_constraints(sheet.problem, solution, sheet.all()).empty());
}

TEST_CASE("a part that starts early still waits for the scheme it uses") {
  Sheet sheet;
  const SchemeVariableId scheme = sheet.problem.add_scheme_variable();
  sheet.equal("use", "Int -> r");
  sheet.add(Generalise{scheme, sheet.type("a -> [a]")});
  sheet.add(Instantiate{sheet.type("use"), scheme});
  CHECK(numbered(topological_parts(sheet.problem, sheet.all())) == std::vector<Numbers>{{1}, {0, 2}});
}

TEST_CASE("the switch starts the second solver afresh, and only on failure") {
  Sheet sheet;
  sheet.equal("x", "Bool");
  sheet.equal("x", "Int");
  sheet.equal("x", "Int");
  sheet.equal("fine", "Char");
  const auto careful = std::make_shared<Watched>(type_graph_solver(Heuristics()["helium"]));
  CHECK(blamed(sheet.solve(*greedy_solver())) == Numbers{1, 2});
  CHECK(blamed(sheet.solve(*partition_solver(switch_solver(greedy_solver(), careful)))) == Numbers{0});
  CHECK(careful->lists == std::vector<Numbers>{{0, 1, 2}});
}

TEST_CASE("only the binding group that fails reaches the type graph") {
  const auto careful = std::make_shared<Watched>(type_graph_solver(Heuristics()["helium"]));
  Request request{"Test.hs"};
  request.options.engine.solver = partition_solver(switch_solver(greedy_solver(), careful));
  const Checked checked = check_text(request, "one = 'a'\ntwo = not one\nthree = (one, two)\n");
  CHECK(checked.report.diagnostics.size() == 1);
  REQUIRE(careful->lists.size() == 1);
  const Problem& problem = *checked.program->problem();
  for (const std::uint32_t constraint : careful->lists[0]) {
    const Span span = problem.sites[problem.constraints[ConstraintId(constraint)].origin.site].span;
    CHECK(checked.workspace->sources[span.file].position(span.begin).line == 2);
  }
}

TEST_CASE("when the search budget is spent, the remaining errors are still reported") {
  Sheet sheet;
  for (int i = 0; i < 1500; ++i) {
    sheet.equal("x" + std::to_string(i), "Int");
    sheet.equal("x" + std::to_string(i), "Bool");
  }
  CHECK(sheet.solve(*type_graph_solver(Heuristics()["helium"])).conflicts.size() == 1500);
}

}  // namespace cairn::test
