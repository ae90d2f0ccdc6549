// Variational inference on the calculus: the dissertation's examples, as programs of the same shape, and
// random programs against plain inference of every variant.

#include <fmt/core.h>

#include <array>
#include <set>

#include "cairn/framework/variation.hpp"
#include "cairn/solvers/counterfactual.hpp"
#include "cairn/solvers/holes.hpp"
#include "cairn/solvers/solvers.hpp"
#include "cairn/solvers/variational.hpp"
#include "properties/terms.hpp"
#include "support/property.hpp"
#include "support/run.hpp"
#include "variational/choices.hpp"

namespace cairn::test {
namespace {

Checked check_calculus(const std::string& text) {
  Request request{"test.vlc"};
  request.wants_fixes = request.wants_program = false;
  return check_text(request, text);
}

/// The type of the last definition, and where there are errors.
std::string typing(const std::string& text) {
  const Checked checked = check_calculus(text);
  std::string found = checked.report.types.empty() ? "nothing" : checked.report.types.back().type;
  for (const Diagnostic& error : checked.report.diagnostics)
    found += "; wrong if " + (error.when.empty() ? "1" : error.when);
  return found;
}

class Generator {
 public:
  explicit Generator(std::size_t dimensions) : dimensions_(dimensions) {}

  std::string term(std::size_t size) {
    constexpr std::array constants{"True", "1", "not", "succ", "id", "const", "fst", "head", "cons", "[]"};
    if (size <= 1)
      return !scope_.empty() && pick(3) > 0 ? scope_[pick(scope_.size())] : constants[pick(constants.size())];
    const std::size_t left = 1 + pick(size - 1);
    const std::size_t form = pick(11);
    if (form < 3) return binding(form == 0 ? left : 0, size);
    const std::string first = term(left);
    const std::string second = term(size - left);
    if (form >= 7)
      return fmt::format("{}<{}, {}>", static_cast<char>('P' + pick(dimensions_)), first, second);
    return fmt::format(fmt::runtime(form == 3   ? "({}, {})"
                                    : form == 4 ? "[{}, {}]"
                                                : "({} {})"),
                       first, second);
  }

 private:
  /// A `let` whose value has this size, or without one a lambda.
  std::string binding(std::size_t value_size, std::size_t size) {
    scope_.push_back(fmt::format("v{}", names_++));
    const std::string head = value_size > 0
                                 ? fmt::format("let {} = {} in", std::string(scope_.back()), term(value_size))
                                 : "\\" + scope_.back() + " ->";
    std::string whole = fmt::format("({} {})", head, term(size - std::max<std::size_t>(value_size, 1)));
    scope_.pop_back();
    return whole;
  }

  std::size_t dimensions_;
  std::vector<std::string> scope_;
  std::size_t names_ = 0;
};

using LeafSets = std::set<std::set<SiteId>>;

/// The smallest sets of at most two leaves whose change mends the problem. Each leaf becomes a choice between
/// itself and a fresh variable, and the typing pattern of the whole says which decisions are well typed.
LeafSets changes_by_choices(Problem problem) {
  const Holes holes(problem, flatten(problem, Orders()["w"]));
  Variation& variation = variation_of(problem);
  Conditions& conditions = *variation.conditions;
  const std::set kinds{SiteKind::variable, SiteKind::constructor, SiteKind::literal, SiteKind::brackets,
                       SiteKind::signature};
  std::vector<SiteId> leaves;
  for (SiteId leaf(0); problem.sites.contains(leaf); ++leaf.index) {
    if (problem.sites[leaf].is_pattern || !kinds.contains(problem.sites[leaf].kind)) continue;
    leaves.push_back(leaf);
    for (const ConstraintId own : holes.own(leaf))
      variation.constraints[own] = ~conditions.dimension(std::to_string(leaf.index));
  }
  Condition fails = never;
  const std::unique_ptr<VariationalSolution> solution = variational_solver()->solve(problem, always);
  for (const auto& [constraint, when] : solution->failures) fails = conditions.either(fails, when);
  const auto mends = [&](SiteId a, SiteId b) {
    return !conditions.holds(fails, {{std::to_string(a.index), true}, {std::to_string(b.index), true}});
  };
  LeafSets found;
  for (const SiteId a : conditions.holds(fails, {}) ? leaves : std::vector<SiteId>()) {
    for (const SiteId b : leaves) {
      if (mends(a, b) && (a == b || (!mends(a, a) && !mends(b, b)))) found.insert({a, b});
    }
  }
  return found;
}

bool has_context(const Term& term) {
  return term.text.find("=>") != std::string::npos || std::ranges::any_of(term.parts, has_context);
}

}  // namespace

TEST_CASE("a choice has the choice of its alternatives' types") {
  CHECK(typing("Mode<'c', 7>") == "Mode<Char, Int>");
  CHECK(typing("P<7, False>") == "P<Int, Bool>");
  CHECK(typing("pred P<3, 4>") == "Int");
  CHECK(typing("P<even, not>") == "P<Int -> Bool, Bool -> Bool>");
  CHECK(typing("P<even, not> P<3, False>") == "Bool");
  CHECK(typing("\\n -> P<n * 2, [n + 2]>") == "P<Int -> Int, Int -> [Int]>");
  CHECK(typing("\\n -> P<not n, pred n>") == "P<Bool -> Bool, Int -> Int>");
  CHECK(typing("twice :: (a -> a) -> b -> b\n(twice pred) 'c'") == "Char");
}

TEST_CASE("each variant is generalised on its own") {
  CHECK(typing("let f = P<id, pred> in (f 1, P<f 'c', f 2>)") == "P<(Int, Char), (Int, Int)>");
  CHECK(typing("\\x -> let f = P<x, id> in (f 1, f 'c')") == "P<⊥, a -> (Int, Char)>; wrong if P");
}

TEST_CASE("an error in some variants leaves the types of the others") {
  CHECK(typing("P<odd, not> 3") == "P<Bool, ⊥>; wrong if !P");
  CHECK(typing("P<not, even> Q<3, False>").starts_with("P<Q<⊥, Bool>, Q<Bool, ⊥>>; wrong if"));
  CHECK(typing("test :: P<Char -> Bool, Bool -> Bool>\ntest 'c'") == "P<Bool, ⊥>; wrong if !P");
  CHECK(typing("\\n -> P<n * 2, [n + 2]> - 1") == "P<Int -> Int, ⊥>; wrong if !P");
  CHECK(typing("P<not 3, 3 3>") == "nothing; wrong if P; wrong if !P");
}

TEST_CASE("under every decision, the verdict and type are those of plain inference") {
  check_property(250, [] {
    const std::size_t count = pick(12) == 0 ? 8 : 1 + pick(3);
    std::vector<std::string> dimensions;
    while (dimensions.size() < count) dimensions.emplace_back(1, static_cast<char>('P' + dimensions.size()));
    const std::string program = Generator(count).term(3 + pick(4 * count + 6));
    RC_LOG() << program;
    const Checked all = check_calculus(program);
    Conditions conditions;
    Condition fails = never;
    for (const Diagnostic& error : all.report.diagnostics)
      fails = conditions.either(fails, error.when.empty() ? always : read_condition(error.when, conditions));
    std::map<std::string, std::string> types;
    for (const Decision& decision : all_decisions(dimensions)) {
      const auto [known, is_new] = types.try_emplace(selected(program, decision, "()"));
      if (is_new) known->second = typing(known->first);
      const bool is_typed = known->second.find("wrong") == std::string::npos;
      RC_ASSERT(conditions.holds(fails, decision) == !is_typed);
      if (is_typed) RC_ASSERT(selected(all.report.types.at(0).type, decision) == known->second);
    }
  });
}

TEST_CASE("a choice at every leaf gives the changes of counter-factual typing") {
  check_property(200, [] {
    Term term = random_term(Calculus::all_forms);
    RC_PRE(!has_context(term));
    Request request{"Test.hs"};
    request.options.engine = {Orders()["w"], greedy_solver()};
    request.wants_fixes = false;
    const Checked checked = check_text(request, write(term));
    Problem& problem = *checked.program->problem();
    LeafSets searched;
    const LeafSets chosen = changes_by_choices(problem);
    for (const Mistake& mistake : find_mistakes(problem, Orders()["w"], {2, {}})) {
      for (const Change& change : mistake.changes)
        searched.insert({change.leaves.front().site, change.leaves.back().site});
    }
    RC_ASSERT(chosen == searched);
  });
}

TEST_CASE("independent choices share their work, and those that multiply end in a limit") {
  std::string list = "[0";
  std::string pairs = "0";
  std::string chain = "f0 x = x\n";
  for (int i = 1; i <= 60; ++i) {
    list += fmt::format(", D{0}<{0}, pred {0}>", i);
    pairs = fmt::format("(D{}<1, 'c'>, {})", i, pairs);
    chain += fmt::format("f{0} x = D{0}<f{1} [x], (f{1} x, f{1} (x, x))>\n", i, i - 1);
  }
  CHECK(typing(list + "]") == "[Int]");
  CHECK(typing(pairs).starts_with("(D60<Int, Char>, (D59<Int, Char>, "));
  const Checked exploded = check_calculus(chain);
  REQUIRE(exploded.report.diagnostics.size() == 1);
  CHECK(exploded.report.diagnostics[0].code.stage == Stage::limit);
}

}  // namespace cairn::test
