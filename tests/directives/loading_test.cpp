#include <filesystem>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Catch::Contains;

const std::string rule = R"(rules:
  - match: not x
    where: {x: t}
    type: Bool
    steps:
      - check: t == Bool
        message: café wants a truth value
)";

Outcome check_with(std::string_view directives) {
  write("course.yaml", directives);
  write("A.hs", "a = not 'a'\n");
  return run({"check", "--directives", "course.yaml", "A.hs"});
}

std::string complaint_about(std::string_view directives) {
  const InFolder inside;
  write("course.yaml", directives);
  const Outcome outcome = run({"directives", "check", "course.yaml"});
  CHECK(outcome.status == 1);
  return outcome.out;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

std::string in_utf16(const std::string& text) {
  std::string bytes = "\xFF\xFE";
  for (const char c : replaced(text, "é", "\xE9")) bytes += {c, '\0'};
  return bytes;
}

}  // namespace

TEST_CASE("a directive file gives the same result however it is saved") {
  const InFolder inside;
  const Outcome clean = check_with(rule);
  REQUIRE_THAT(clean.out, Contains("café wants a truth value"));
  for (const std::string& saved :
       {"\xEF\xBB\xBF" + rule, in_utf16(rule), replaced(rule, "\n", "\r\n"), replaced(rule, "\n", "\r"),
        replaced(rule, "é", "\xE9"), rule.substr(0, rule.size() - 1),
        "---\n# nothing\n---\nversion: 1\n---\n" + rule + "...\n", "%YAML 1.2\n---\n" + rule}) {
    CHECK(check_with(saved).out == clean.out);
  }
}

TEST_CASE("an empty directive file changes nothing") {
  const InFolder inside;
  const std::string plain = check_with("").out;
  CHECK(plain == run({"check", "A.hs"}).out);
  CHECK(check_with("# soon\nrules:\nclasses:\n").out == plain);
  CHECK(run({"directives", "check", "course.yaml"}).status == 0);
}

TEST_CASE("a slip in YAML is named with its cure") {
  const auto [text, place, cause, cure] = GENERATE(table<std::string, std::string, std::string, std::string>({
      {"rules:\n\t- match: x\n", "2:", "a tab", "with spaces"},
      {"siblings: [[+, *]]\n", "1:", "`*`", "in quotes"},
      {"siblings:\n  - [+, *.]\n", "2:", "`*`", "in quotes"},
      {"siblings:\n  - [&&, and]\n", "2:", "`&`", "quotes"},
      {"rules:\n  - match: x : xs\n", "2:", "`: `", "in quotes"},
      {"rules:\n  - steps:\n    - message: note: this\n", "3:", "`: `", "in quotes"},
      {"rules:\n  - steps:\n    - message: `x` is wrong\n", "3:", "start with `", "in quotes"},
      {"rules:\n  - match: !r\n", "2:", "`!`", "quotes"},
      {"siblings: [[:, ++]]\n", "1:", "plain text", "quotes"},
      {"rules:\u00A0[]\n", "1:", "non-breaking space", "plain one"},
      {"repairs:\n  - from: fst\n    to: snd\n    hint: see #3\n", "4:", "`#`", "in quotes"},
      {"feedback: [{code: type-mismach, hint: x}]\n", "1:", "not a diagnostic code", "type-mismatch"},
      {"rules: []\nrules: []\n", "2:1", "given twice", "remove one"},
      {"- rules\n", "1:1", "expected a map", "a list"},
      {",\n", "1:1", "not valid YAML", "quotes"},
  }));
  CHECK_THAT(complaint_about(text), Contains("course.yaml:" + place) && Contains(cause) && Contains(cure));
}

TEST_CASE("aliases serve, but not to expand without bound") {
  std::string bomb = "a0: &a0 [x, x, x, x, x, x, x, x]\n";
  for (int level = 1; level < 30; ++level) {
    const std::string last = "*a" + std::to_string(level - 1);
    bomb += replaced(replaced("aN: &aN [L, L, L, L, L, L]\n", "N", std::to_string(level)), "L", last);
  }
  CHECK_THAT(complaint_about(bomb), Contains("expand to too much"));
  CHECK_THAT(complaint_about("rules: &loop [*loop]\n"), Contains("inside the value"));
  const InFolder inside;
  CHECK_THAT(check_with("siblings: [&pair [not, succ], *pair]\n").out,
             Contains("use `succ` in place of `not`"));
}

TEST_CASE("a directive file that cannot be read says why") {
  CHECK(run({"check", "--directives", "absent.yaml", "A.hs"}).status == 2);
  CHECK_THAT(run({"check", "--directives", "expert", "A.hs"}).error, Contains("no file or pack `expert`"));
  CHECK(run({"directives", "check", "absent.yaml"}).status == 2);
  const InFolder inside;
  CHECK_THAT(check_with(std::string("\x7F"
                                    "ELF\0\0\0\1\2\0\0\3",
                                    12))
                 .out,
             Contains("cannot read this directive file"));
  std::filesystem::create_directory("A.cairn.yaml");
  CHECK_THAT(run({"check", "A.hs"}).out,
             Contains("A.cairn.yaml:1:1") && Contains("cannot read this directive file"));
}

TEST_CASE("a directive's words cannot control the terminal") {
  const InFolder inside;
  const std::string out = check_with(replaced(rule, "café wants a truth value", R"("a\e[2Jb\rc")")).out;
  CHECK_THAT(out, Contains("[2Jb") && !Contains("\x1b") && !Contains("\r"));
}

TEST_CASE("an added rule is skipped where its names are not in scope, and reported where it is unsound") {
  const InFolder inside;
  CHECK_THAT(check_with(replaced(rule, "not x", "absent x")).out, !Contains("course.yaml"));
  CHECK_THAT(run({"directives", "check", "course.yaml"}).out, Contains("`absent` is not in scope"));
  write("B.hs", "b = True\n");
  write("course.yaml", replaced(rule, "t == Bool", "t == Char"));
  const Outcome outcome = run({"check", "--format", "json", "--directives", "course.yaml", "B.hs"});
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.out, Contains(R"("stage":"directive","code":"unsound-rule")"));
}

TEST_CASE("of two rules, the added file's comes first, and then that of the first import") {
  const InFolder inside;
  for (const std::string name : {"First", "Second"}) {
    write(name + ".hs", "module " + name + " where\n");
    write(name + ".cairn.yaml", replaced(rule, "café", name));
  }
  write("course.yaml", rule);
  write("Main.hs", "import Second\nimport First\na = not 'a'\n");
  CHECK_THAT(run({"check", "Main.hs"}).out, Contains("Second wants"));
  CHECK_THAT(run({"check", "--directives", "course.yaml", "Main.hs"}).out, Contains("café wants"));
  write("Other.hs", "a = not 'a'\n");
  CHECK_THAT(run({"check", "Other.hs"}).out, !Contains("wants"));
}

TEST_CASE("flags win over the project file and over directives") {
  const InFolder inside;
  write("A.hs", "n = 3\n");
  write("cairn.yaml", "prelude: teaching\n");
  CHECK(run({"check", "--types", "A.hs"}).out == "n :: Int\n");
  CHECK(run({"check", "--types", "--prelude", "base", "A.hs"}).out == "n :: Integer\n");
  write("A.hs", "s = \"a\" : \"b\"\n");
  write("A.cairn.yaml", "heuristics: {use: helium}\n");
  CHECK_THAT(run({"check", "A.hs"}).out, Contains("[similar-name]"));
  CHECK_THAT(run({"check", "--heuristics", "ranked", "A.hs"}).out,
             !Contains("[similar-name]") && Contains("fix: use `++`"));
  write("cairn.yaml", "built-in: false\n");
  CHECK_THAT(run({"check", "A.hs"}).out, !Contains("++"));
}

TEST_CASE("a project file that is at fault says where") {
  const InFolder inside;
  write("A.hs", "n = 3\n");
  write("cairn.yaml", "prelude: teachng\ninclude: [lib]\ndirectives: [absent.yaml, expert]\n");
  for (const std::string command : {"check", "fix"}) {
    const Outcome outcome = run({command, "A.hs"});
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.out + outcome.error,
               Contains("cairn.yaml:1:10") && Contains("did you mean `teaching`?") &&
                   Contains("did you mean `includes`?") && Contains("there is no `absent.yaml`") &&
                   Contains("no file or pack `expert`"));
  }
}

}  // namespace cairn::test
