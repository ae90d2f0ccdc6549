#include <fmt/format.h>

#include <array>

#include "cairn/framework/errors.hpp"
#include "cairn/frontends/haskell.hpp"
#include "modules/library.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

/// The sites under `root` as nested lists of kinds, with each leaf's source.
std::string outline(const Problem& problem, SiteId root) {
  const Site& site = problem.sites[root];
  if (!site.first_child)
    return fmt::format("{}`{}`", name_of(site.kind), problem.workspace().sources.text(site.span));
  std::string text = "(" + std::string(name_of(site.kind));
  for (SiteId child = site.first_child; child; child = problem.sites[child].next_sibling)
    text += " " + outline(problem, child);
  return text + ")";
}

std::string repeated(std::string_view pattern, int count) {
  std::string text;
  for (int i = 0; i < count; ++i)
    text += fmt::format(fmt::runtime(pattern), fmt::arg("i", i), fmt::arg("j", i + 1));
  return text;
}

}  // namespace

TEST_CASE("a type is read in the scope of the program") {
  const Checked checked = check_haskell("type Pair a = (a, a)\n");
  std::vector<Diagnostic> problems;
  const SchemeId scheme = checked.program->parse_type("Eq k => k -> Pair String", problems).value();
  CHECK(TypePrinter(*checked.workspace, haskell_language()->type_syntax()).print(scheme) ==
        "Eq k => k -> Pair String");
  for (const char* faulty : {"Pair", "Triple a", "a ->"})
    CHECK(!checked.program->parse_type(faulty, problems));
  REQUIRE(problems.size() == 3);
  CHECK(problems[0].code.stage == Stage::kind);
  CHECK(problems[1].code.stage == Stage::scope);
  CHECK(problems[2].code.stage == Stage::syntax);
  CHECK(checked.program->diagnostics().empty());
}

TEST_CASE("a pattern has the sites of what was written, and the standard rules' constraints") {
  const Checked checked = check_haskell("infixr 5 <+>\nx <+> y = x : y\n");
  std::vector<Diagnostic> problems;
  const std::array<std::string, 2> meta_variables{"f", "p"};
  const ExpressionPattern pattern =
      checked.program->parse_pattern("f 'a' <+> (\\m n -> m) p p <+> [p]", meta_variables, problems).value();
  CHECK(outline(*pattern.problem, pattern.whole.site) ==
        "(operator application (application variable`f` literal`'a'`) variable`<+>` (operator application "
        "(application "
        "(function name`m` name`n` variable`m` function`n -> m`) variable`p` variable`p`) variable`<+>` "
        "(list list`[p]` variable`p`)))");
  const Solution solution = default_engine().solve(*pattern.problem);
  const TypeId f = solution.substitution.apply(pattern.problem->binders[pattern.meta_variables[0]].type);
  CHECK(TypePrinter(*checked.workspace, haskell_language()->type_syntax()).print(f).text == "Char -> a");
  CHECK(!checked.program->parse_pattern("f <+> q", meta_variables, problems));
}

TEST_CASE("an edit is spelt with the parentheses it needs") {
  const auto haskell = haskell_language();
  const auto name = [](const char* text) { return Sketch{SiteKind::variable, text, {}}; };
  const Sketch sum{SiteKind::infix, "", {name("x"), name("div"), {SiteKind::negation, "-1", {}}}};
  const Sketch call{SiteKind::application, "", {name("foldr"), name("+"), sum, {SiteKind::list, "", {sum}}}};
  CHECK(haskell->spell(call, Role::body) == "foldr (+) (x `div` (-1)) [x `div` (-1)]");
  CHECK(haskell->spell({SiteKind::application, "f x", {}}, Role::argument) == "(f x)");
  CHECK(haskell->spell({SiteKind::application, "f x", {}}, Role::left_operand) == "f x");
  CHECK_THROWS_AS(haskell->spell({SiteKind::lambda, "", {sum}}, Role::body), MisuseError);
}

TEST_CASE("every library module loads, under both preludes") {
  std::string imports;
  for (const haskell::LibraryFile& file : haskell::library_files()) {
    if (!file.path.starts_with("base/")) continue;
    std::string name(file.path.substr(5, file.path.size() - 9));
    std::replace(name.begin(), name.end(), '/', '.');
    imports += "import qualified " + name + "\n";
  }
  const Checked checked = check_haskell(imports, GENERATE("base", "teaching"));
  CHECK(messages(checked.report.diagnostics, *checked.workspace).empty());
}

TEST_CASE("long lists and chains use no call stack") {
  const int length = 30'000;
  const std::string text = GENERATE_COPY(
      "it = [" + repeated("{i}, ", length) + "0 :: Int]", "it = " + repeated("{i} : ", length) + "[0 :: Int]",
      "it = [0 :: Int]" + repeated(" ++ [{i}]", length),
      "it = let x0 = [0 :: Int] in " + repeated("let x{j} = x{i} in ", length) + "x30000",
      "it = do\n  x0 <- [0 :: Int]\n" + repeated("  let y{i} = x{i}\n  x{j} <- [y{i}]\n", length) +
          "  [x30000]",
      "it = f0\n" + repeated("f{i} = f{j}\n", length) + "f30000 = [0 :: Int]");
  const Checked checked = check_haskell(text);
  REQUIRE(checked.report.ok());
  CHECK(checked.report.types.front().declaration == "it :: [Int]");
}

}  // namespace cairn::test
