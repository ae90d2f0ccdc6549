#include <algorithm>
#include <set>

#include "cairn/framework/errors.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/catch.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

/// What `heuristic` blames, round after round, until no path is left.
Numbers removals(const Heuristic& heuristic, std::vector<ErrorPath> paths) {
  const Sheet sheet;
  Numbers removed;
  while (!paths.empty()) {
    std::set<std::uint32_t> edges;
    for (const ErrorPath& path : paths) edges.insert(path.begin(), path.end());
    std::vector<Suspect> suspects;
    suspects.reserve(edges.size());
    for (const std::uint32_t edge : edges) suspects.push_back({edge, {}, {}});
    heuristic.narrow({sheet.problem, paths}, suspects);
    const std::uint32_t chosen = removed.emplace_back(suspects.front().number);
    std::erase_if(paths,
                  [&](const ErrorPath& path) { return std::count(path.begin(), path.end(), chosen) > 0; });
  }
  return removed;
}

struct Favours final : Voter {
  Favours(std::uint32_t which, Vote how) : constraint(which), cast(std::move(how)) {}
  std::optional<Vote> vote(const Evidence& /*evidence*/, const Suspect& suspect) const override {
    return suspect.constraint.index == constraint ? std::optional(cast) : std::nullopt;
  }
  std::uint32_t constraint;
  Vote cast;
};

/// One error path of three constraints.
struct Triangle : Sheet {
  Triangle() {
    equal("x", "Int");
    equal("x", "y");
    equal("y", "Bool");
  }
};

}  // namespace

TEST_CASE("the share in error paths is greedy, not optimal (thesis example 8.1)") {
  CHECK(removals(*share_in_error_paths(), {{1, 2}, {1, 3}, {1, 4}, {2}, {3}, {4}}) == Numbers{1, 2, 3, 4});
}

TEST_CASE("the constraint number takes what completes a path first (thesis example 8.3)") {
  CHECK(removals(*constraint_number(), {{1, 2, 3}, {2, 4, 5}, {2, 5, 6, 7}}) == Numbers{3, 5});
}

TEST_CASE("the least trusted constraint is blamed, and the next are its alternatives") {
  Triangle sheet;
  sheet.problem.constraints[ConstraintId(0)].origin.trust = Trust::low;
  sheet.problem.constraints[ConstraintId(2)].origin.trust = Trust::high;
  const Solution solution = sheet.solve(*type_graph_solver(Heuristics()["trust,number"]));
  REQUIRE(blamed(solution) == Numbers{0});
  const std::vector<Conflict>& alternatives = solution.conflicts[0].alternatives;
  REQUIRE(alternatives.size() == 2);
  CHECK(alternatives[0].constraint == ConstraintId(1));
  CHECK(alternatives[1].constraint == ConstraintId(2));
}

TEST_CASE("the highest vote wins and brings its hint; without votes the next heuristic decides") {
  Triangle sheet;
  Heuristics heuristics;
  heuristics.add(election("poll", {std::make_shared<Favours>(0, Vote{1, "weak"}),
                                   std::make_shared<Favours>(1, Vote{7, "strong"})}));
  heuristics.add(election("silent", {std::make_shared<Favours>(9, Vote{9, "elsewhere"})}));
  const Solution voted = sheet.solve(*type_graph_solver(heuristics["poll,number"]));
  REQUIRE(blamed(voted) == Numbers{1});
  CHECK(voted.conflicts[0].hints == std::vector<std::string>{"strong"});
  CHECK(blamed(sheet.solve(*type_graph_solver(heuristics["silent,number"]))) == Numbers{2});
}

TEST_CASE("a chain lets each of its members review the solution") {
  struct Signs final : Heuristic {
    std::string_view name() const override { return "signs"; }
    void narrow(const Evidence& /*evidence*/, std::vector<Suspect>& /*suspects*/) const override {}
    void review(const Problem& /*problem*/, const ConstraintList& /*list*/, Solution& solution,
                bool /*is_traced*/) const override {
      solution.trace.emplace_back("seen");
    }
  };
  const Triangle sheet;
  Solution solution(sheet.problem);
  const auto signs = std::make_shared<Signs>();
  chain("both", {signs, trust_factor(), signs})->review(sheet.problem, {}, solution, false);
  CHECK(solution.trace.size() == 2);
}

TEST_CASE("a heuristic must leave a suspect") {
  struct Acquits final : Heuristic {
    std::string_view name() const override { return "acquits"; }
    void narrow(const Evidence& /*evidence*/, std::vector<Suspect>& suspects) const override {
      suspects.clear();
    }
  };
  CHECK_THROWS_WITH(Triangle().solve(*type_graph_solver(std::make_shared<Acquits>())),
                    "the heuristic `acquits` left no suspect");
  CHECK_THROWS_AS(Heuristics().add(trust_factor()), MisuseError);
}

}  // namespace cairn::test
