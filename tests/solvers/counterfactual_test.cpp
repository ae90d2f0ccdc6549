// The worked examples of Chen and Erwig, as programs of the same shape, and the search against brute force.

#include "cairn/solvers/counterfactual.hpp"

#include <algorithm>
#include <set>

#include "cairn/solvers/holes.hpp"
#include "cairn/solvers/lazy.hpp"
#include "cairn/solvers/solvers.hpp"
#include "properties/terms.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Lines = std::vector<std::string>;
using LeafSets = std::set<std::set<SiteId>>;

/// The changes of a program's first mistake, best first, each leaf as "source :: required type (edit)".
Lines changes_of(const std::string& text, std::size_t most_leaves = 1, const std::string& expected = "") {
  const Checked checked = check_haskell(text, "teaching");
  Problem& problem = *checked.program->problem();
  ChangeQuery query{most_leaves, {}};
  for (std::size_t i = 0; i < problem.binders.size() && !expected.empty(); ++i) {
    std::vector<Diagnostic> problems;
    if (checked.workspace->names[problem.binders[BinderId(i)].name] == "it")
      query.expectations.push_back({BinderId(i), checked.program->parse_type(expected, problems).value()});
  }
  const std::vector<Mistake> mistakes = find_mistakes(problem, Orders()["w"], query);
  Lines lines;
  for (const Change& change : mistakes.at(0).changes) {
    TypePrinter printer(*checked.workspace, checked.language->type_syntax());
    std::string& line = lines.emplace_back();
    for (const LeafChange& leaf : change.leaves) {
      line += line.empty() ? "" : " and ";
      line += checked.workspace->sources.text(problem.sites[leaf.site].span);
      line += " :: " + printer.print(leaf.required).text;
      if (!leaf.edit.empty()) line += " (" + leaf.edit + ")";
    }
  }
  return lines;
}

bool mentions(const Lines& lines, const std::string& part) {
  return std::ranges::any_of(lines, [&](const std::string& line) { return line.find(part) != line.npos; });
}

Checked check_with(std::shared_ptr<const Solver> solver, const std::string& text) {
  Request request{"Test.hs"};
  request.options.engine = {Orders()["w"], std::move(solver)};
  request.wants_fixes = false;
  return check_text(request, text);
}

std::string mirror(const std::string& start = "[]", const std::string& parameter = "") {
  return "walk step acc [] = [acc]\n"
         "walk step acc (y : ys) = walk step (step acc y) ys\n"
         "turn g a b = g b a\n"
         "mirror " +
         parameter + " = walk (turn (:)) " + start + " " + parameter +
         "\n"
         "symmetric word = mirror word == word\n";
}

/// The sets of one and of two leaves that make the whole problem well typed, by trying every one.
LeafSets by_brute_force(Problem& problem) {
  const ConstraintList list = flatten(problem, Orders()["w"]);
  const Holes holes(problem, list);
  const auto mends = [&](std::initializer_list<SiteId> leaves) {
    SolverState state(problem);
    for (const SiteId leaf : leaves) {
      for (const ConstraintId id : holes.own(leaf)) state.switch_off(id);
    }
    greedy_solver()->solve(state, {list.constraints, list.part_ends});
    return std::ranges::all_of(state.finish().conflicts, [](const Conflict& conflict) {
      return conflict.kind == ConflictKind::ambiguous;
    });
  };
  LeafSets found;
  if (mends({})) return found;
  const std::set kinds{SiteKind::variable, SiteKind::constructor, SiteKind::number,
                       SiteKind::literal,  SiteKind::brackets,    SiteKind::signature};
  std::vector<SiteId> too_weak;
  for (SiteId leaf(0); problem.sites.contains(leaf); ++leaf.index) {
    if (problem.sites[leaf].is_pattern || !kinds.contains(problem.sites[leaf].kind)) continue;
    if (mends({leaf})) {
      found.insert({leaf});
      continue;
    }
    for (const SiteId other : too_weak) {
      if (mends({other, leaf})) found.insert({other, leaf});
    }
    too_weak.push_back(leaf);
  }
  return found;
}

LeafSets by_search(Problem& problem) {
  LeafSets found;
  for (const Mistake& mistake : find_mistakes(problem, Orders()["w"], {2, {}})) {
    for (const Change& change : mistake.changes) {
      std::set<SiteId> leaves;
      for (const LeafChange& leaf : change.leaves) leaves.insert(leaf.site);
      found.insert(leaves);
    }
  }
  return found;
}

}  // namespace

TEST_CASE("counter-factual typing gives each leaf of a small conflict its type") {
  CHECK(changes_of("it = ord True") == Lines{"True :: Char", "ord :: Bool -> a"});
  CHECK(changes_of("it = ord (not False)") == Lines{"ord :: Bool -> a", "not :: Bool -> Char"});
  CHECK(changes_of("it = let unused = ord True in 'k'").front() == "True :: Char");
  CHECK(changes_of("it = 'k' || False").front() == "'k' :: Bool");
  CHECK(mentions(changes_of("it = 'k' /= False"), "False :: Char"));
  const Lines linked = changes_of("it p q v = (p v, p 'k', q v, q False)");
  CHECK(mentions(linked, "'k' :: Bool"));
  CHECK(mentions(linked, "False :: Char"));
  const Lines ranks = changes_of("key = 'k'\nit h = (h False, h key)");
  CHECK(mentions(ranks, "False :: Char"));
  CHECK(mentions(ranks, "key :: Bool"));
  const Lines output = changes_of("it = putStr \"x\" ++ \"y\"");
  CHECK(mentions(output, "putStr :: String -> [Char]"));
  CHECK(mentions(output, "++ :: IO () -> String -> a"));
}

TEST_CASE("a change may lie in a well-typed definition that the failing one uses") {
  const Lines changes = changes_of(mirror());
  CHECK(changes.size() == 13);
  CHECK(changes.front() == "[acc] :: [a] (remove the brackets around `acc`)");
  for (const char* change :
       {"word :: [[a]]", "mirror :: ", "== :: [[a]] -> [a] -> b", "walk :: ([a] -> a -> [a])"})
    CHECK(mentions(changes, change));
  CHECK(mentions(changes_of(mirror("[]", "zs")), "replace `walk (turn (:)) [] zs` by `zs`"));

  const Lines entangled = changes_of(mirror("True"));
  CHECK(entangled.size() == 5);
  CHECK(entangled.front() == "step :: Bool -> Bool -> Bool");
  CHECK(mentions(entangled, "(:) :: Bool -> Bool -> Bool"));
}

TEST_CASE("counter-factual typing reports each independent mistake once") {
  const auto count = [](const std::string& text) {
    return check_with(counterfactual_solver(), text).report.diagnostics.size();
  };
  CHECK(count(mirror() + "both w = symmetric w && not 'k'\n") == 2);
  CHECK(count("it = (not 'a', not 'b', not 'c', not 'd', not 'e')") == 5);
  CHECK(count("flag = 'k'\none = not flag\nother = flag && True\n") == 1);
  CHECK(count("it (a, b) = a\nit [] = True\n") == 1);
}

TEST_CASE("edits are deduced from the two types of a change") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"it = filter \"abc\" isUpper", "swap the arguments of `filter`"},
      {"it = foldr \"ab\" const 'k'", "give `foldr` its arguments in this order: `const`, `'k'`, `\"ab\"`"},
      {"it = zipWith (\\(p, q) -> p && q) [True] [False]", "take separate arguments, not a tuple"},
      {"it = take (2, \"abc\")", "give `take` separate arguments, not a tuple"},
      {"it = not isUpper 'k'", "put parentheses around `isUpper` and what follows it"},
      {"it = ord 'k' True", "remove `True`"},
      {"it = not (elem \"abc\")", "give `elem` its missing second argument"},
      {"it = not (ord isUpper 'k')", "remove `ord`"}};
  for (const auto& [program, edit] : cases) {
    INFO(program);
    CHECK(mentions(changes_of(program), edit));
  }
}

TEST_CASE("an expected type filters and specialises the changes") {
  const std::string program = "it = foldl (:) []";
  CHECK(changes_of(program).front().starts_with("(:) :: [a] -> b -> [a]"));
  const Lines reversal = changes_of(program, 1, "[a] -> [a]");
  REQUIRE(reversal.size() == 2);
  CHECK(reversal[0] == "(:) :: [a] -> a -> [a] (let `(:)` take its arguments in the other order)");
  CHECK(reversal[1] == "foldl :: (b -> [b] -> [b]) -> [c] -> [a] -> [a]");
  CHECK(changes_of(program, 1, "[[a]] -> [a]") ==
        Lines{"(:) :: [a] -> [a] -> [a]", "foldl :: (b -> [b] -> [b]) -> [c] -> [[a]] -> [a]"});
  CHECK(changes_of(program, 1, "Char").size() == 1);
  CHECK(changes_of("it = ('k', 'l')", 1, "(Bool, Int)").empty());
  CHECK(changes_of("it = ('k', 'l')", 2, "(Bool, Int)") == Lines{"'k' :: Bool and 'l' :: Int"});
}

TEST_CASE("a bad expectation is a wrong usage") {
  const InFolder folder;
  write("Flag.hs", "flag = not 'k'\n");
  const std::vector<std::pair<std::string, std::string>> cases{{"flag", "'name :: type'"},
                                                               {"flag ::", "'name :: type'"},
                                                               {"flat :: Bool", "does not define `flat`"},
                                                               {"flag :: Truth", "`Truth` is not in scope"}};
  for (const auto& [expectation, complaint] : cases) {
    const Outcome outcome = run({"check", "--expect", expectation, "Flag.hs"});
    CHECK(outcome.status == 2);
    CHECK(mentions({outcome.error}, complaint));
  }
}

TEST_CASE("the changes are those found by trying holes at every leaf") {
  const Checked example = check_haskell(mirror(), "teaching");
  CHECK(by_search(*example.program->problem()) == by_brute_force(*example.program->problem()));
  check_property(300, [] {
    Term term = random_term(pick(2) == 0 ? Calculus::all_forms : Calculus::overloaded);
    const Checked checked = check_with(greedy_solver(), write(term));
    Problem& problem = *checked.program->problem();
    RC_ASSERT(by_search(problem) == by_brute_force(problem));
  });
}

TEST_CASE("the counter-factual and lazy solvers give the greedy solver's verdict and types") {
  check_property(300, [] {
    Term term = random_term(Calculus::overloaded);
    const std::string text = write(term) + "\nbefore x = [x]\nafter = before it\n";
    const auto outcome = [&](std::shared_ptr<const Solver> solver) {
      const Checked checked = check_with(std::move(solver), text);
      Lines lines{checked.report.ok() ? "ok" : "wrong"};
      for (const NamedType& named : checked.report.types) lines.push_back(named.declaration);
      return lines;
    };
    RC_ASSERT(outcome(counterfactual_solver()) == outcome(greedy_solver()));
    RC_ASSERT(outcome(lazy_solver()) == outcome(greedy_solver()));
  });
}

}  // namespace cairn::test
