#include <nlohmann/json.hpp>

#include "cairn/framework/limits.hpp"
#include "commands.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

namespace fs = std::filesystem;
using Catch::Contains;

std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

/// `line` for each number below `count`, which stands for `#`, with the next for `@`.
std::string numbered(const std::string& line, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) {
    for (const char c : line)
      all += c == '#' ? std::to_string(i) : c == '@' ? std::to_string(i + 1) : std::string(1, c);
  }
  return all;
}

nlohmann::json first_diagnostic(const std::string& file, const std::string& bytes) {
  write(file, bytes);
  return nlohmann::json::parse(run({"check", "--format", "json", file}).out)["diagnostics"][0];
}

std::string with_line_ends(const std::string& text, const std::string& line_end) {
  std::string saved;
  for (const char c : text) saved += c == '\n' ? line_end : std::string(1, c);
  return saved;
}

}  // namespace

TEST_CASE("past a limit there is a diagnostic, on any thread, and the other files go on") {
  const InFolder inside;
  const std::vector<std::tuple<std::string, std::string, std::string>> cases{
      {"Nested.hs", "x = " + repeated("(", 100'000) + "1" + repeated(")", 100'000), "nested more than 1000"},
      {"nested.ml", "let x = " + repeated("(", 100'000) + "1" + repeated(")", 100'000),
       "nested more than 1000"},
      {"Deep.hs", "f0 x = (x, x)\n" + numbered("f@ x = f# (f# x)\n", 40), "nested more than 10000"},
      {"doubled.ml", "let y = let x0 = [] in " + numbered("let x@ = (x#, x#) in ", 40) + "x40",
       "more than 1000000 parts"},
      {"Classes.hs", "class C0 a\n" + numbered("class C# a => C@ a\n", 1000), "more than 200 superclasses"},
      {"Nested.scala", "object A { val x = " + repeated("(", 100'000) + "1" + repeated(")", 100'000) + " }",
       "chained more than 1000"},
      {"Chain.scala", "object A { val x = " + repeated("1 :: ", 100'000) + "Nil }", "chained more than 1000"},
      {"Forward.scala", "object A {\n" + numbered("def f# = f@\n", 5000) + "}", "more than 3000 deep"},
      {"Doubled.scala",
       "object A { def f0[T](x: T) = (x, x)\n" + numbered("def f@[T](x: T) = f#(f#(x))\n", 40) + "}",
       "too many steps"},
      {"Ancestors.scala", "class C0\n" + numbered("class C@ extends C#\n", 1000), "more than 200 ancestors"},
      {"Imports.scala", "object B\nobject A {\n" + repeated("import B._\n", 1000) + "}",
       "more than 500 imports"},
      {"Long.scala", std::string(limits::program_bytes + 1, ' '), "larger than 8 MiB"},
      {"Long.hs", std::string(limits::program_bytes + 1, ' '), "larger than 8 MiB"},
      {"long.ml", std::string(limits::program_bytes + 1, ' '), "larger than 8 MiB"}};
  std::vector<std::string> arguments{"check", "--format", "json", "--jobs", "2"};
  for (const auto& [file, text, words] : cases) {
    write(file, text);
    arguments.push_back(file);
  }
  write("Fine.hs", "x = ()\n");
  arguments.emplace_back("Fine.hs");
  const Outcome outcome = run(arguments);
  CHECK(outcome.status == 1);
  std::istringstream lines(outcome.out);
  std::string line;
  for (const auto& [file, text, words] : cases) {
    std::getline(lines, line);
    CHECK_THAT(line, Contains(file) && Contains(R"("stage":"limit")") && Contains(words));
  }
  std::getline(lines, line);
  CHECK_THAT(line, Contains(R"("file":"Fine.hs","ok":true)"));
}

TEST_CASE("nesting just within the limit is checked, errors included") {
  const InFolder inside;
  const std::size_t depth = limits::nesting / 2 - 10;
  CHECK(first_diagnostic("A.hs", "x = " + repeated("not (", depth) + "'a'" + repeated(")", depth))["stage"] ==
        "type");
  CHECK(first_diagnostic(
            "a.ml", "let x = " + repeated("not (", depth) + "'a'" + repeated(")", depth))["stage"] == "type");
  CHECK(first_diagnostic("A.scala", "object A { val x = " + repeated("!(", depth) + "1 < true" +
                                        repeated(")", depth) + " }")["stage"] == "type");
}

TEST_CASE("an error beside a huge type stays a type error, and the type is elided") {
  const InFolder inside;
  const nlohmann::json error = first_diagnostic(
      "a.ml", "let y = let x0 = (1, 1) in " + numbered("let x@ = (x#, x#) in ", 40) + "x40\nlet z = y + 1\n");
  CHECK(error["stage"] == "type");
  CHECK_THAT(error["actual"].get<std::string>(), Contains("…"));
  CHECK(error["actual"].get<std::string>().size() < 2000);
}

TEST_CASE("what is no source file says so") {
  const InFolder inside;
  write("binary.hs", std::string("\x7F"
                                 "ELF\0\0\0\1\2\0\0\3",
                                 12));
  fs::create_symlink("nowhere", "dangling.hs");
  fs::create_directory("folder.hs");
  const Outcome outcome = run({"check", "binary.hs", "dangling.hs", "folder.hs"});
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.error,
             Contains("binary data") && Contains("No such file") && Contains("no source files"));
}

TEST_CASE("a program gives the same error at the same place however it is saved") {
  const InFolder inside;
  const auto [file, clean] = GENERATE(table<std::string, std::string>({
      {"ma thèse.hs", "#!/usr/bin/env runghc\n-- é\n\f\nnaïve ∘ y = y\nx =\t(\"é\", not 'a')\n"},
      {"ma thèse.ml", "#!/usr/bin/env ocaml\n(* é *)\n\f\nlet y = 1\nlet x =\t(\"é\", not 'a')\n"},
      {"ma thèse.scala",
       "#!/usr/bin/env scala\n/* é */\n\f\nobject Naïve { val ∘ = 1\nval x =\t(\"é\", 1 * true) }\n"},
  }));
  const nlohmann::json expected = first_diagnostic(file, clean);
  REQUIRE(expected["stage"] == "type");
  CHECK(expected["span"]["start"]["line"] == 5);
  CHECK(expected["span"]["start"]["column"] == (file.ends_with(".hs") ? 15 : 19));
  std::string latin = clean;
  for (std::size_t at = latin.find("é"); at != std::string::npos; at = latin.find("é"))
    latin.replace(at, 2, "\xE9");
  for (const std::string& saved : {"\xEF\xBB\xBF" + clean, with_line_ends(clean, "\r\n"),
                                   with_line_ends(clean, "\r"), clean.substr(0, clean.size() - 1), latin})
    CHECK(first_diagnostic(file, saved) == expected);
}

TEST_CASE("a long run counts its files on a terminal, and leaves no trace of that") {
  const InFolder inside;
  for (const std::string name : {"A.hs", "B.hs", "C.hs"}) write(name, "x = ()\n");
  std::string shown;
  cli::Console console{
      [](std::string_view /*unused*/) {}, [&](std::string_view text) { shown += text; }, false, true, {}};
  const std::vector<std::string> arguments{"check", "--jobs", "1", "."};
  CHECK(cli::run(arguments, console) == cli::no_errors);
  CHECK(shown == "\r1 of 3 files checked\r2 of 3 files checked\r\x1b[K");
  shown.clear();
  console.shows_progress = false;
  cli::run(arguments, console);
  CHECK(shown.empty());
}

}  // namespace cairn::test
