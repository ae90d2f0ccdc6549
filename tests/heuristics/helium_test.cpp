#include <algorithm>

#include "cairn/heuristics/heuristics.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Hints = std::vector<std::string>;

/// The hints of all messages about a Haskell module.
Hints hints_for(std::string program, std::shared_ptr<const Heuristic> heuristic = Heuristics()["helium"]) {
  Request request{"Test.hs", {Engine{Orders()["w"], auto_solver(std::move(heuristic))}}};
  request.options.prelude = "teaching";
  request.options.advisor = default_advisor();
  request.wants_fixes = false;
  const Checked checked = check_text(request, std::move(program));
  REQUIRE(!checked.report.diagnostics.empty());
  Hints hints;
  for (const Diagnostic& diagnostic : checked.report.diagnostics)
    hints.insert(hints.end(), diagnostic.hints.begin(), diagnostic.hints.end());
  return hints;
}

bool proposes_swap(std::string program) {
  return std::ranges::any_of(hints_for(std::move(program)),
                             [](const std::string& hint) { return hint.starts_with("swap"); });
}

bool proposes_maximum(std::string program) {
  return std::ranges::count(hints_for(std::move(program)), "use `maximum` instead") > 0;
}

}  // namespace

TEST_CASE("a hint may not specialise a signature's variable (thesis example 9.14)") {
  CHECK(proposes_swap("at :: [Int] -> Int\nat items = 3 !! items\n"));
  CHECK(!proposes_swap("at :: [a] -> Int\nat items = 3 !! items\n"));
}

TEST_CASE("a hint may not need an instance or a constraint that is missing") {
  const std::string scale = "scale :: Num a => a -> Char -> a\nscale n _ = n\n";
  CHECK(proposes_swap(scale + "use = scale 'x' 2\n"));
  CHECK(!proposes_swap(scale + "use = scale 'x' True\n"));
  CHECK(proposes_swap(scale + "use :: Num a => a -> a\nuse n = scale 'x' n\n"));
  CHECK(!proposes_swap(scale + "use :: a -> a\nuse n = scale 'x' n\n"));
}

TEST_CASE("a hint must fit the uses of a local definition") {
  CHECK(proposes_swap("use = let line = replicate '-' 3 in words line\n"));
  CHECK(!proposes_swap("use = let line = replicate '-' 3 in and line\n"));
}

TEST_CASE("two mistakes in one definition each get their hint") {
  CHECK(hints_for("use = (replicate '-' 3, take 2.0 \"abc\")\n").size() == 2);
}

TEST_CASE("a voter can be named alone") {
  const std::string program = "use = replicate '-' 3\n";
  CHECK(hints_for(program, Heuristics()["permutation,number"]) == Hints{"swap the two arguments"});
  CHECK(hints_for(program, Heuristics()["tuples,number"]).empty());
}

TEST_CASE("a library's sibling needs its instances, and its name must not mean something else") {
  CHECK(proposes_maximum("use :: Int\nuse = max [1, 2]\n"));
  CHECK(!proposes_maximum("data Colour = Red\nuse :: Colour\nuse = max [Red]\n"));
  CHECK(!proposes_maximum("use :: Bool -> Int\nuse maximum = max [1, 2]\n"));
}

}  // namespace cairn::test
