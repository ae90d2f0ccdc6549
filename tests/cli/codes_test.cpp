#include <regex>
#include <set>
#include <sstream>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

/// Checks an example, which `mark` tells the language or the extension of.
Outcome check_example(const std::string& mark, const std::string& example, const std::string& heuristics) {
  const InFolder inside;
  std::string file = mark == "ocaml: "         ? "example.ml"
                     : mark == "scala: "       ? "Example.scala"
                     : mark == "constraints: " ? "example.json"
                                               : "Example.hs";
  std::string header = file.ends_with(".hs") ? "module Example where\n" : "";
  if (std::smatch extension; std::regex_search(mark, extension, std::regex("`(\\w+)`")))
    header.insert(0, "{-# LANGUAGE " + extension.str(1) + " #-}\n");
  write(file, mark == "scala: " ? "object Example { " + example + " }\n" : header + example + "\n");
  return run(
      {file.ends_with(".json") ? "solve" : "check", "--format", "json", "--heuristics", heuristics, file});
}

}  // namespace

TEST_CASE("the manual lists each code, with an example that gives it") {
  std::istringstream page(read("../docs/codes.md"));
  const std::regex row(R"(\| (\w+) \| `([-\w]+)` \| [^|]+ \|(?: ((?:\w+|with `\w+`): )?`(.+)`)? \|)");
  std::string heuristics = "ranked";
  std::set<std::string> listed;
  for (std::string line; std::getline(page, line);) {
    if (line == "## With `--heuristics helium`") heuristics = "helium";
    std::smatch cells;
    if (!std::regex_match(line, cells, row)) continue;
    listed.insert(cells[2]);
    if (!cells[4].matched) continue;
    const std::string report = check_example(cells[3], cells[4], heuristics).out;
    CHECK_THAT(report, Catch::Contains(R"("stage":")" + cells.str(1) + R"(","code":")" + cells.str(2) + '"'));
  }
  for (const Code& code : codes::all) {
    INFO(code.name);
    CHECK(listed.contains(std::string(code.name)));
  }
}

}  // namespace cairn::test
