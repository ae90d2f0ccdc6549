#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Json = nlohmann::json;

bool says(const Outcome& outcome, std::string_view words) {
  UNSCOPED_INFO(outcome.out << outcome.error);
  return (outcome.out + outcome.error).find(words) != std::string::npos;
}

}  // namespace

TEST_CASE("why gives as JSON the type, each origin and the trail to it") {
  const InFolder inside;
  write("a:b.hs", "wrap v = [v]\nletters = wrap 'c'\nbad = not (head letters)\n");
  Json answer = Json::parse(run({"why", "a:b.hs:2:1", "--focus", "[!]", "--format", "json"}).out);
  CHECK(answer["type"] == "[Char]");
  CHECK(answer["part"] == "Char");
  CHECK(answer["origins"][0]["span"]["start"] == Json{{"line", 2}, {"column", 16}});
  CHECK(std::ranges::any_of(answer["origins"][0]["trail"],
                            [](const Json& step) { return step["span"]["start"]["line"] == 1; }));
  answer = Json::parse(run({"why", "a:b.hs:3:12-24", "--expected", "--format", "json"}).out);
  CHECK(answer["type"] == "Bool");
  CHECK(answer["origins"][0]["span"]["start"] == Json{{"line", 3}, {"column", 7}});
}

TEST_CASE("why says what is wrong with a place or a focus") {
  const InFolder inside;
  write("A.hs", "x = True\n\n-- a remark\n");
  const auto [place, focus, complaint] = GENERATE(table<const char*, const char*, const char*>({
      {"A.hs", "", "is not FILE:LINE:COLUMN"},
      {"A.hs:0:1", "", "is not FILE:LINE:COLUMN"},
      {"A.hs:9:1", "", "has no line 9"},
      {"A.hs:3:4", "", "there is no expression"},
      {"A.hs:1:5", "[!]", "the type `Bool` has no part that fits `[!]`"},
      {"A.hs:1:5", "[?]", "needs exactly one `!`"},
      {"A.hs:1:5", "[!", "is not a type"},
      {"B.hs:1:1", "", "cannot read this file"},
  }));
  const Outcome outcome = run({"why", place, "--focus", focus});
  CHECK(outcome.status == 2);
  CHECK(says(outcome, complaint));
}

TEST_CASE("the debugger walks a trail, comes back, and survives what it cannot do") {
  const InFolder inside;
  write("A.hs", "f x = [x, 'c']\n");
  const Outcome outcome = run(
      {"debug", "A.hs"},
      "back\nshow f\r\nfocus ! -> ?\n1\nexplore 9\nback\nnonsense\nwhy\n!3\nhistory\nhelp\nquit\nerrors\n");
  CHECK(outcome.status == 0);
  for (const char* words :
       {"there is no earlier step", "`f` has type Char -> [Char]", "give the number of a further step",
        "`nonsense` is not a command", "`Char` because `'c'` has type `Char` (1:11)", "   9  focus ! -> ?",
        "go to the next suspect"})
    CHECK(says(outcome, words));
  CHECK(!says(outcome, "(cairn) errors"));
  CHECK(says(run({"debug", "A.hs"}, "intend f :: Char -> [Bool]\nwhy"), "`Char` because"));
  CHECK(says(run({"debug", "A.hs"}, "show 1:8\nintend Char"), "no part of its type contradicts that"));
  CHECK(run({"debug", "Absent.hs"}).status == 2);
}

TEST_CASE("the debugger goes through the suspects, takes the intended type, and applies a fix") {
  const InFolder inside;
  write("A.hs", "rule :: [String]\r\nrule = replicate \"=\" 3\r\n");
  const Outcome outcome = run({"debug", "A.hs"}, "next\nfixes\napply\n");
  CHECK(says(outcome, "suspect 2 of"));
  CHECK(says(outcome, "+rule = replicate 3 \"=\""));
  CHECK(outcome.status == 0);
  CHECK(read("A.hs") == "rule :: [String]\r\nrule = replicate 3 \"=\"\r\n");
  write("B.hs", "pick c = if c then 'a' else True\n");
  CHECK(says(run({"debug", "B.hs"}, "intend pick :: Bool -> Bool\nnext"),
             "suspect 1 of 1: change 1: from `Char` to `Bool`"));
}

TEST_CASE("a SARIF log has each result once, with its places and fixes") {
  const InFolder inside;
  write("my work/Lib.hs", "module Lib where\nrule = (\"😀\", replicate \"{\" (length \"\"))\n");
  write("my work/App.hs", "import Lib\n");
  const Outcome outcome = run({"check", "--format", "sarif", "my work"});
  CHECK(outcome.status == 1);
  Json log = Json::parse(outcome.out);
  CHECK(log["version"] == "2.1.0");
  REQUIRE(log["runs"][0]["results"].size() == 1);
  Json& result = log["runs"][0]["results"][0];
  CHECK(log["runs"][0]["tool"]["driver"]["rules"][0]["id"] == result["ruleId"]);
  CHECK(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "my%20work/Lib.hs");
  Json& replacement = result["fixes"][0]["artifactChanges"][0]["replacements"][0];
  CHECK(replacement["deletedRegion"]["startColumn"] == 14);
  CHECK(replacement["insertedContent"]["text"] == "replicate (length \"\") \"{\"");
}

TEST_CASE("names and strings stay text in the type graph") {
  const InFolder inside;
  write("hostile.yaml", "version: 1\nconstraints:\n  - equal: [Int, '`a\"]; x [label=<b>\\N&lt;`']\n");
  const Outcome outcome = run({"graph", "--language", "constraints", "hostile.yaml"});
  CHECK(says(outcome, R"(label="a\"]; x [label=<b>\\N&amp;lt;")"));
}

}  // namespace cairn::test
