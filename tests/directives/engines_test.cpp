#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Arguments = std::vector<std::string>;

nlohmann::json report_of(const std::string& file, Arguments arguments) {
  arguments.insert(arguments.begin(), {"check", "--format", "json", "--no-fixes", file});
  return nlohmann::json::parse(run(arguments).out);
}

std::vector<std::string> scripted_messages(const nlohmann::json& report) {
  std::vector<std::string> messages;
  for (const nlohmann::json& diagnostic : report["diagnostics"]) {
    if (diagnostic["code"] == "type-rule" || diagnostic["code"] == "class-rule")
      messages.push_back(diagnostic["message"]);
  }
  return messages;
}

const std::string& any_of(const Arguments& choices) { return choices[pick(choices.size())]; }

/// Of the names that the beginner packs have rules for, and mostly ill typed.
std::string expression(bool is_ocaml, int depth) {
  const Arguments leaves = is_ocaml ? Arguments{"x", "y", "1", "2.0", "[]", "[x]", "\"s\"", "succ", "(+)"}
                                    : Arguments{"x", "y", "1", "2.5", "[]", "[x]", "\"s\"", "succ", "(+)"};
  if (depth == 0 || pick(4) == 0) return any_of(leaves);
  const Arguments forms = is_ocaml ? Arguments{"# :: #",
                                               "# @ #",
                                               "# + #",
                                               "# *. #",
                                               "# ^ #",
                                               "# = #",
                                               "List.map # #",
                                               "# |> List.rev",
                                               "List.fold_left # # #",
                                               "let z = # in (z, #)",
                                               "fun y -> #",
                                               "if # then # else #"}
                                   : Arguments{"# : #",       "# ++ #",
                                               "# + #",       "# / #",
                                               "# . #",       "# == #",
                                               "map # #",     "length $ #",
                                               "foldr # # #", "let z = # in (z, #)",
                                               "\\y -> #",    "if # then # else #",
                                               "show #"};
  std::string text;
  for (const char c : any_of(forms)) text += c == '#' ? expression(is_ocaml, depth - 1) : std::string(1, c);
  return "(" + text + ")";
}

}  // namespace

TEST_CASE("a directive's message is the same under every solver, order and chain") {
  const auto [folder, file, directives] = GENERATE(table<std::string, std::string, std::string>({
      {"rules", "each_step.hs", "small_steps.yaml"},
      {"rules", "only_when_at_fault.hs", "small_steps.yaml"},
      {"rules", "phases.hs", "phases.yaml"},
      {"rules", "assertions.hs", "assertions.yaml"},
      {"classes", "numbers.hs", "numbers.yaml"},
      {"repairs", "vectors.ml", "ocaml.yaml"},
  }));
  const InFolder inside("files/directives/" + folder);
  const std::vector<std::string> usual = scripted_messages(report_of(file, {"--directives", directives}));
  REQUIRE(!usual.empty());
  for (const std::string solver : {"auto", "greedy", "typegraph", "counterfactual", "lazy"}) {
    for (const std::string order : {"w", "m", "symmetric", "bottom-up"}) {
      for (const std::string chain : {"ranked", "helium"}) {
        CAPTURE(file, solver, order, chain);
        CHECK(scripted_messages(report_of(file, {"--directives", directives, "--solver", solver, "--order",
                                                 order, "--heuristics", chain})) == usual);
      }
    }
  }
}

TEST_CASE("sound rules, siblings and repairs change neither a verdict nor a type") {
  const InFolder inside;
  std::size_t scripted = 0;
  std::size_t well_typed = 0;
  check_property(300, [&] {
    const bool is_ocaml = pick(2) == 0;
    const std::string file = is_ocaml ? "a.ml" : "A.hs";
    const std::string let = is_ocaml ? "let " : "";
    write(file, let + "f x y = " + expression(is_ocaml, 2) + "\n" + let + "g x y = (f x, " +
                    expression(is_ocaml, 1) + ")\n");
    const nlohmann::json plain = report_of(file, {"--no-built-in"});
    const nlohmann::json directed = report_of(file, {"--directives", "beginner"});
    RC_ASSERT(directed["ok"] == plain["ok"]);
    RC_ASSERT(directed["types"] == plain["types"]);
    scripted += scripted_messages(directed).size();
    if (plain["ok"] == true) ++well_typed;
  });
  CHECK(scripted > 0);
  CHECK(well_typed > 0);
}

TEST_CASE("the packs and the manual's directive files pass their own examples") {
  for (const std::string file : {"beginner", "built-in", "../docs/examples/parsers/Parser.cairn.yaml",
                                 "../docs/examples/course.yaml"}) {
    const Outcome outcome = run({"directives", "check", file});
    CHECK_THAT(outcome.out, Catch::StartsWith(file + ": ok"));
  }
  CHECK(run({"directives", "check", "--prelude", "teaching", "beginner"}).status == 0);
}

}  // namespace cairn::test
