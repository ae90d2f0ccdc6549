#include <cstdlib>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using nlohmann::json;

const std::string good = "double x = x ++ x\n";
const std::string bad = "flag = not \"é\"\n";

bool has(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

std::vector<json> reports(const Outcome& outcome) {
  std::vector<json> lines;
  std::istringstream stream(outcome.out);
  for (std::string line; std::getline(stream, line);) lines.push_back(json::parse(line));
  return lines;
}

std::string utf16(std::u16string_view text) {
  std::string bytes;
  for (const char16_t unit : text) bytes += {static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
  return bytes;
}

}  // namespace

TEST_CASE("wrong usage names the mistake and exits with 2") {
  const auto [arguments, says] = GENERATE(table<std::vector<std::string>, std::string>({
      {std::vector<std::string>(), "Usage"},
      {{"chekc", "A.hs"}, "`chekc` is not a command"},
      {{"check"}, "PATH is required"},
      {{"check", "--order", "sideways", "A.hs"}, "sideways"},
      {{"check", "--heuristics", "share,luck", "A.hs"}, "there is no heuristic `luck`"},
      {{"check", "--include", "nowhere", "A.hs"}, "nowhere"},
      {{"check", "--jobs", "0", "A.hs"}, "--jobs"},
      {{"graph", "A.hs", "B.hs"}, "FILE"},
      {{"check", "CMakeLists.txt"}, "--language"},
  }));
  const Outcome outcome = run(arguments);
  INFO(outcome.error);
  CHECK(outcome.status == 2);
  CHECK(has(outcome.error, says));
}

TEST_CASE("the flags --help and --version succeed") {
  CHECK(has(run({"--help"}).out, "constraints"));
  CHECK(has(run({"check", "--help"}).out, "--prelude"));
  CHECK(run({"--version"}).out.starts_with("cairn "));
  CHECK(run({"--version"}).status == 0);
}

TEST_CASE("JSON has a line per file in the order given, and one bad file stops no other") {
  const InFolder scratch;
  write("Good.hs", good);
  write("Bad.hs", bad);
  write("Binary.hs", std::string("\x7F"
                                 "ELF\0\0\1",
                                 7));
  const Outcome outcome =
      run({"check", "--format", "json", "--jobs", "3", "Missing.hs", "Bad.hs", "Binary.hs", "Good.hs"});
  CHECK(outcome.status == 2);
  const std::vector<json> lines = reports(outcome);
  REQUIRE(lines.size() == 4);
  CHECK(lines[0]["diagnostics"][0]["code"] == "unreadable-file");
  CHECK(has(lines[2]["diagnostics"][0]["message"], "binary"));
  CHECK(lines[3] == json::parse(R"({"version": 1, "file": "Good.hs", "ok": true,
      "types": [{"name": "double", "type": "[a] -> [a]"}], "diagnostics": []})"));

  const json& error = lines[1]["diagnostics"][0];
  CHECK(lines[1]["ok"] == false);
  CHECK(error["severity"] == "error");
  CHECK(error["stage"] == "type");
  CHECK(error["span"] ==
        json::parse(R"({"start": {"line": 1, "column": 12}, "end": {"line": 1, "column": 15}})"));
  CHECK(error["actual"] == "String");
  CHECK(error["expected"] == "Bool");
  CHECK(error["alternatives"][0]["span"]["start"]["column"] == 8);
}

TEST_CASE("a folder stands for its source files, and a shared mistake is shown once") {
  const InFolder scratch;
  write("course/Lib.hs", "module Lib where\n" + bad);
  write("course/Use.hs", "import Lib\n" + good);
  write("course/notes.txt", "not a program");
  write("course/.hidden/Old.hs", "(");
  std::filesystem::create_directory_symlink("..", "course/loop");
  const Outcome outcome = run({"check", "./course"});
  CHECK(outcome.status == 1);
  CHECK(outcome.out.starts_with("course/Lib.hs:2:12: error"));
  CHECK(outcome.out.find("error:") == outcome.out.rfind("error:"));
  CHECK(reports(run({"check", "--format", "json", "course"})).size() == 2);

  std::filesystem::create_directory("empty");
  CHECK(has(run({"check", "empty"}).error, "no source files"));
}

TEST_CASE("imports are found beside the file, then under --include") {
  const InFolder scratch;
  write("lib/Geo/Shape.hsi", "module Geo.Shape where\ndata Shape\narea :: Shape -> Double\n");
  write("work/Use.hs", "import Geo.Shape\ntotal = map area\n");
  CHECK(has(run({"check", "work/Use.hs"}).out, "cannot find the module `Geo.Shape`"));
  CHECK(run({"check", "--types", "--include", "lib", "work/Use.hs"}).out == "total :: [Shape] -> [Double]\n");
  write("work/Geo/Shape.hs", "module Geo.Shape where\narea = not\n");
  CHECK(run({"check", "--types", "--include", "lib", "work/Use.hs"}).out == "total :: [Bool] -> [Bool]\n");
}

TEST_CASE("a file as people save it gives the same report") {
  const InFolder scratch;
  write("A.hs", "-- café\nflag = not \"é\"\n");
  const Outcome clean = run({"check", "A.hs"});
  REQUIRE(clean.out.starts_with("A.hs:2:12: error"));
  for (const std::string& saved :
       {std::string("\xEF\xBB\xBF-- café\r\nflag = not \"é\"\r\n"), std::string("-- café\rflag = not \"é\""),
        std::string("-- caf\xE9\nflag = not \"\xE9\"\n"), utf16(u"\uFEFF-- café\r\nflag = not \"é\"\r\n"),
        utf16(u"-- café\nflag = not \"é\"\n")}) {
    write("A.hs", saved);
    CHECK(run({"check", "A.hs"}).out == clean.out);
  }
}

TEST_CASE("the only escapes that reach the terminal are Cairn's colours") {
  const InFolder scratch;
  write("A.hs", "flag = not 'x' -- \x1b[2J\n");
  CHECK(!has(run({"check", "A.hs"}).out, "\x1b"));
  const std::string coloured = run({"check", "--color", "always", "A.hs"}).out;
  CHECK(has(coloured, "\x1b[1;31merror:\x1b[0m"));
  CHECK(!has(coloured, "\x1b[2J"));
}

TEST_CASE("Graphviz accepts the type graph, whose conflict is red") {
  const InFolder scratch;
  write("Bad.hs", bad);
  write("Good.hs", good);
  const Outcome outcome = run({"graph", "Bad.hs"});
  CHECK(outcome.status == 1);
  CHECK(has(outcome.out, "argument 1:12\", color=red, fontcolor=red, penwidth=3"));
  CHECK(has(outcome.out, "style=dashed"));
  write("graph.dot", outcome.out);
  CHECK(std::system("dot -Tsvg graph.dot -o graph.svg") == 0);
  CHECK(!has(run({"graph", "Good.hs"}).out, "red"));
}

}  // namespace cairn::test
