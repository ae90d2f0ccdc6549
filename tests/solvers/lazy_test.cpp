// The decision table and the programs of Chen and Erwig's paper on lazy typing, as programs of the same
// shape.

#include "cairn/solvers/lazy.hpp"

#include "cairn/heuristics/lazy_voter.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Lines = std::vector<std::string>;
using Verdicts = std::vector<ChoiceVerdict>;

ChoiceType choice(std::uint32_t number, const ChoiceType& left, const ChoiceType& right) {
  return {std::nullopt, number, {left, right}};
}
ChoiceVerdict whole(std::uint32_t number) { return {ChoiceVerdict::Kind::whole, number}; }
ChoiceVerdict branch(std::uint32_t number, std::size_t position) {
  return {ChoiceVerdict::Kind::branch, number, position};
}

Checked check_with(std::shared_ptr<const Solver> solver, const std::string& text) {
  Request request{"Test.hs", {{Orders()["w"], std::move(solver)}, "teaching"}};
  request.wants_fixes = false;
  return check_text(request, text);
}

std::string source_of(const Checked& checked, const Diagnostic& diagnostic) {
  return std::string(checked.workspace->sources.text(diagnostic.span));
}

/// Each blamed expression, with the type that it should have unless a whole choice is blamed.
Lines blamed(const std::string& text) {
  const Checked checked = check_with(lazy_solver(), text);
  Lines lines;
  for (const Diagnostic& diagnostic : checked.report.diagnostics) {
    const bool suggests = diagnostic.comparison && diagnostic.alternatives.empty();
    lines.push_back(source_of(checked, diagnostic) +
                    (suggests ? " :: " + diagnostic.comparison->expected.text : ""));
  }
  return lines;
}

std::string ways(const std::string& second_result) {
  return "base k = case k of { 0 -> [7]; 1 -> 7 }\n"
         "ways k = case k of { 0 -> base k; 1 -> " +
         second_result + "; m -> ways (m - 1) * ways (m - 2) }\n";
}

}  // namespace

TEST_CASE("lazy typing follows the whole decision table") {
  enum : std::uint32_t { a, b, d, e };
  const ChoiceType error;
  const ChoiceType t{0};
  const ChoiceType u{1};
  const auto verdicts = [](const ChoiceType& outcome) { return localise(outcome, std::vector(4, true)); };
  CHECK(verdicts(t).empty());
  CHECK(verdicts(choice(d, t, t)).empty());
  CHECK(verdicts(choice(d, t, u)) == Verdicts{whole(d)});
  CHECK(verdicts(choice(d, t, error)) == Verdicts{branch(d, 1)});
  CHECK(verdicts(choice(b, choice(a, error, t), t)) == Verdicts{branch(a, 0)});
  CHECK(verdicts(choice(a, t, choice(b, error, u))) == Verdicts{whole(b)});
  CHECK(localise(choice(d, error, error), std::vector(4, false)) == Verdicts{{ChoiceVerdict::Kind::use, d}});
  CHECK(verdicts(choice(d, error, error)) == Verdicts{whole(d)});
  CHECK(verdicts(choice(a, error, choice(b, t, error))) == Verdicts{branch(a, 0), branch(b, 1)});
  CHECK(verdicts(choice(a, choice(b, t, error), choice(b, error, t))) == Verdicts{whole(a), whole(b)});
  CHECK(verdicts(choice(a, choice(b, t, error), choice(d, error, t))) ==
        Verdicts{branch(b, 1), branch(d, 0)});
  CHECK(verdicts(choice(a, choice(b, t, error), choice(d, error, u))) == Verdicts{whole(b), whole(d)});
  CHECK(verdicts(choice(a, choice(b, error, choice(d, t, error)), choice(e, error, t))) ==
        Verdicts{branch(b, 0), branch(d, 1), branch(e, 0)});
}

TEST_CASE("the context decides which branch is wrong") {
  CHECK(blamed(ways("base k")) == Lines{"[7] :: Int"});
  CHECK(blamed(ways("'k'")) == Lines{"[7] :: Int", "'k' :: Int"});
  CHECK(blamed("it = (\\c -> ord c) (if False then 5 else 'k')") == Lines{"5 :: Char"});
  CHECK(blamed("it = let twice = if False then \\p -> p (p 5) else \\q -> q (q 'k') in twice toUpper") ==
        Lines{"\\p -> p (p 5) :: (Char -> Char) -> Char"});
  CHECK(blamed("one v = if False then toUpper v else v * 2\n"
               "two v = if False then toUpper v else 5\n"
               "it = one 4 * two 'k'\n") == Lines{"toUpper v :: Int", "toUpper v :: Int"});
  CHECK(blamed("it v = if v then isUpper v else v || v").at(0).starts_with("isUpper v"));
}

TEST_CASE("a recursive call is context too") {
  CHECK(blamed("deal cards = case cards of\n"
               "  [] -> ([], [])\n"
               "  [only] -> ([], only)\n"
               "  p : q : rest -> let (ps, qs) = deal rest in (p : ps, q : qs)\n") == Lines{"only :: [a]"});
  CHECK(blamed("place v [] = v\n"
               "place v (w : ws) | v <= w = v : w : ws\n"
               "                 | otherwise = w : place v ws\n") == Lines{"v :: [a]"});
}

TEST_CASE("the whole choice is blamed when its uses say nothing or disagree") {
  const std::string conditional = "if False then \\p -> p (p 5) else \\q -> q (q 'k')";
  CHECK(blamed("it = " + conditional) == Lines{conditional});
  CHECK(blamed("it = let unused = " + conditional + " in ()") == Lines{conditional});
  CHECK(blamed("pick b = if b then 'k' else False\none = ord (pick True)\nother = not (pick True)\n") ==
        Lines{"if b then 'k' else False"});
}

TEST_CASE("lazy typing leaves other errors to plain inference") {
  CHECK(blamed("it p v = (if True then p else isUpper) v").empty());
  for (const char* text : {"it = not (if True then 'k' else 'l')", "it = let unused = not 'k' in ord True",
                           "it b = if b then ord 'k' else ord 'k' + ord False + 1"}) {
    const Checked lazy = check_with(lazy_solver(), text);
    const Checked greedy = check_with(greedy_solver(), text);
    CHECK(messages(lazy.report.diagnostics, *lazy.workspace) ==
          messages(greedy.report.diagnostics, *greedy.workspace));
  }
}

TEST_CASE("the lazy voter moves the blame to the branch that a later use rejects") {
  const auto solver = auto_solver(chain("test", {election("lazy", {lazy_voter()}), constraint_number()}));
  const auto first_blamed = [&](const std::string& use) {
    const Checked checked =
        check_with(solver, "pick b = if b then 'k' else False\nit = " + use + " (pick True)\n");
    return source_of(checked, checked.report.diagnostics.at(0));
  };
  CHECK(first_blamed("not") == "'k'");
  CHECK(first_blamed("ord") == "False");
}

}  // namespace cairn::test
