// A file under tests/files whose first line has `run: ARGUMENTS` is a test. What Cairn says about it stands
// at its end, in comments. `CAIRN_UPDATE=1 ./dev test` rewrites those. The file's name comes after the
// arguments, or before one that starts with a colon.

#include <algorithm>
#include <cstdlib>
#include <set>
#include <sstream>

#include "cairn/frontends/constraint_files.hpp"
#include "support/catch.hpp"
#include "support/engines.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

namespace fs = std::filesystem;

struct FileTest {
  fs::path path;
  std::vector<std::string> arguments;
  std::string program;
  std::string expected;
};

/// What stands before each line of the expectation. OCaml has no line comments, and reads strings inside
/// its comments, so there the lines are a quoted string in one comment.
struct Commenting {
  std::string before;
  std::string each_line;
  std::string after;
};

Commenting commenting(const fs::path& path) {
  if (path.extension() == ".ml" || path.extension() == ".mli") return {"(* {expect|\n", "", "|expect} *)\n"};
  return {"", path.extension() == ".yaml" ? "# > " : path.extension() == ".scala" ? "// > " : "-- > ", ""};
}

std::vector<FileTest> file_tests() {
  std::vector<FileTest> tests;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator("files")) {
    const std::string text = entry.is_regular_file() ? read(entry.path()) : "";
    const std::string first_line = text.substr(0, text.find('\n'));
    const std::size_t run = first_line.find(" run: ");
    if (run == std::string::npos) continue;
    FileTest& test = tests.emplace_back(FileTest{entry.path(), {}, text, ""});
    std::istringstream words(first_line.substr(run + 6));
    for (std::string word; words >> word && word != "*)";) test.arguments.push_back(word);
    const auto place =
        std::ranges::find_if(test.arguments, [](const std::string& word) { return word.starts_with(':'); });
    (place == test.arguments.end() ? test.arguments.emplace_back() : *place)
        .insert(0, entry.path().filename().string());
    const Commenting style = commenting(entry.path());
    const std::size_t end = text.find("\n\n" + style.before + style.each_line);
    if (end == std::string::npos) continue;
    test.program = text.substr(0, end + 1);
    test.expected = text.substr(end + 2);
  }
  std::sort(tests.begin(), tests.end(), [](const FileTest& a, const FileTest& b) { return a.path < b.path; });
  return tests;
}

std::string as_comments(const Outcome& outcome, const Commenting& style) {
  std::istringstream lines(outcome.out + outcome.error + "exit " + std::to_string(outcome.status));
  std::string comments = style.before;
  for (std::string line; std::getline(lines, line);) {
    line.insert(0, style.each_line);
    comments += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return comments + style.after;
}

}  // namespace

TEST_CASE("each file test says what its comments expect") {
  const std::vector<FileTest> tests = file_tests();
  REQUIRE(!tests.empty());
  for (const FileTest& test : tests) {
    INFO(test.path.string());
    const InFolder inside(test.path.parent_path());
    const std::string actual = as_comments(run(test.arguments), commenting(test.path));
    if (std::getenv("CAIRN_UPDATE") != nullptr && actual != test.expected) {
      write(test.path.filename(), test.program + "\n" + actual);
    } else {
      CHECK(actual == test.expected);
    }
  }
}

TEST_CASE("each diagnostic code has a file test") {
  std::string all;
  for (const FileTest& test : file_tests()) all += test.expected;
  for (const Code& code : codes::all) {
    INFO(code.name);
    const bool is_shown = all.find("[" + std::string(code.name) + "]") != std::string::npos;
    CHECK(is_shown);
  }
}

TEST_CASE("every solver and order agrees on the file tests, and satisfies their constraints") {
  for (const FileTest& test : file_tests()) {
    Request request{test.path.string()};
    if (std::count(test.arguments.begin(), test.arguments.end(), "teaching") > 0)
      request.options.prelude = "teaching";
    if (test.arguments[0] == "solve") request.language = constraint_file_language();
    const Checked checked = check_file(request);
    Problem* problem = checked.program ? checked.program->problem() : nullptr;
    if (problem == nullptr) continue;
    const bool is_typed = checked.program->solution()->conflicts.empty();
    const ConstraintList constraints = flatten(*problem, Orders()["w"]);
    for (const auto& [name, engine] : all_engines()) {
      INFO(test.path.string() << " under " << name);
      const Solution solution = engine.solve(*problem);
      CHECK(solution.conflicts.empty() == is_typed);
      // Where a name is unknown, ambiguity goes unreported on purpose.
      if (checked.report.ok() && name.starts_with("greedy"))
        CHECK(violated_constraints(*problem, solution, constraints.constraints).empty());
    }
  }
}

TEST_CASE("solving a program's constraint file gives what checking it gives") {
  const auto places = [](const Checked& checked) {
    std::set<std::string> found;
    for (const Diagnostic& diagnostic : checked.report.diagnostics) {
      if (diagnostic.severity != Severity::error) continue;
      const std::string text = messages({diagnostic}, *checked.workspace);
      found.insert(text.substr(0, text.find(" error:")) + std::string(diagnostic.code.name));
    }
    return found;
  };
  for (const FileTest& test : file_tests()) {
    if (test.arguments[0] == "directives" || test.path.extension() == ".scala") continue;
    for (const Engine& engine :
         {default_engine(), Engine{Orders()["w"], greedy_solver()},
          Engine{Orders()["top-down"], greedy_solver()}, Engine{Orders()["symmetric"], greedy_solver()}}) {
      INFO(test.path.string());
      Request request{
          test.path.string(), {engine}, test.arguments[0] == "solve" ? constraint_file_language() : nullptr};
      request.wants_fixes = false;
      const Checked checked = check_file(request);
      if (checked.program->has_choices()) continue;
      const std::string file =
          write_constraint_file(*checked.program, *checked.workspace, checked.language->type_syntax());
      request.language = constraint_file_language();
      CHECK(places(check_text(request, file)) == places(checked));
    }
  }
}

}  // namespace cairn::test
