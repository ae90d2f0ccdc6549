#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Json = nlohmann::json;

/// W blames the application of `not`, and M the literal.
const std::string program = "x = not ('a')\n";

Json with_program(const std::string& id, Json fields) {
  fields.update({{"id", id}, {"entry", "P.hs"}, {"files", {{"P.hs", program}}}});
  return fields;
}

Json compared(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"compare", "--format", "json"});
  return Json::parse(run(arguments).out);
}

}  // namespace

TEST_CASE("compare marks each configuration's blame in one file") {
  const InFolder inside;
  write("P.hs", "f x = (not x, x ++ \"!\")\n");
  const Outcome outcome = run({"compare", "P.hs", "--config", "back=--solver greedy --reverse"});
  CHECK(outcome.status == 1);
  CHECK(outcome.out.find("^^^^^^^^^^^^^^^^^ symmetric") != std::string::npos);
  for (const std::string name : {"w", "m", "symmetric", "helium", "counterfactual", "lazy", "ranked", "back"})
    CHECK(outcome.out.find("\n" + name + " ") != std::string::npos);
}

TEST_CASE("compare scores each kind of label, for its own answers and for recorded ones") {
  const InFolder inside;
  const Json literal = {1, 10, 1, 13};
  const Json enclosed = {1, 9, 1, 14};
  const Json function = {1, 5, 1, 8};
  std::string corpus;
  for (const Json& line : {with_program("equal", {{"blame", Json::array({enclosed})},
                                                  {"peers", {{"other", Json::array({function, literal})}}}}),
                           with_program("inside", {{"within", Json::array({{1, 5, 1, 14}})},
                                                   {"peers", {{"other", Json::array({literal})}}}}),
                           with_program("near", {{"near", {1, 11, 1, 12}}}),
                           with_program("missed", {{"blame", Json::array({function})}}),
                           with_program("unlabelled", Json::object())})
    corpus += line.dump() + "\r\n";
  write("corpus.jsonl", "\xEF\xBB\xBF" + corpus + "\r\n");
  Json study = compared({"corpus.jsonl", "--no-defaults", "--config", "mine=--heuristics helium"});
  Json& mine = study["configurations"][0];
  CHECK(mine["labelled"] == 4);
  CHECK(mine["top1"] == 0.75);
  CHECK(mine["exact"] == 0.0);
  CHECK(mine["width"] == 3.0);
  // Wilson's interval for 3 of 4.
  CHECK(std::round(mine["top1Low"].get<double>() * 1000) == 301);
  CHECK(std::round(mine["top1High"].get<double>() * 1000) == 954);
  CHECK(study["configurations"][1]["top1"] == 0.25);
  CHECK(study["configurations"][1]["top3"] == 0.5);
  CHECK(study["agreement"][0]["share"] == 0.2);
  CHECK(study["cases"][0]["differs"] == true);
  CHECK(study["cases"][1]["differs"] == false);
}

TEST_CASE("compare takes labels for a folder, and finds a case's imports among its own files") {
  const InFolder inside;
  write("work/ann/P.hs", program);
  write("labels.jsonl", R"({"id": "ann/P.hs", "blame": [[1, 10, 1, 13]]})");
  CHECK(compared({"work", "--labels", "labels.jsonl"})["configurations"][6]["top1"] == 1.0);
  write(
      "two.jsonl",
      R"({"id": "t", "entry": "P.hs", "files": {"P.hs": "import Q\nx = not q", "Q.hs": "module Q where\nq = 'c'"}})");
  CHECK(compared({"two.jsonl"})["cases"][0]["answers"][6]["span"]["start"]["line"] == 2);
}

TEST_CASE("compare names the line and the fault of a corpus that it cannot read") {
  const InFolder inside;
  const auto [line, complaint] = GENERATE(table<const char*, const char*>({
      {"{", "bad.jsonl:2: each line must be one JSON object"},
      {R"({"id": "a", "entry": "P.hs", "files": {}})", "`entry` must be the name of one of the files"},
      {R"({"id": "a", "entry": "P.hs", "files": {"P.hs": "", "../Q.hs": ""}})",
       "does not lie in the case's own folder"},
      {R"({"id": "a", "entry": "P.hs", "files": {"P.hs": ""}, "blame": [[0, 1]]})", "a span must be"},
      {R"({"version": 2})", "only version 1"},
  }));
  write("bad.jsonl", std::string("\n") + line);
  const Outcome outcome = run({"compare", "bad.jsonl"});
  CHECK(outcome.status == 2);
  CHECK(outcome.error.find(complaint) != std::string::npos);
  CHECK(
      run({"compare", "bad.jsonl", "--config", "x=--solver none"}).error.find("--config 'x=--solver none'") !=
      std::string::npos);
}

TEST_CASE("no cell of compare's CSV is a formula, and each stays one cell") {
  const InFolder inside;
  write("corpus.jsonl", with_program("=SUM(1,2)\n\"x\"", {{"peers", {{"@tool", Json::array()}}}}).dump());
  const std::string csv =
      run({"compare", "corpus.jsonl", "--format", "csv", "--no-defaults", "--config=--reverse"}).out;
  CHECK(csv.find("\r\n\"'=SUM(1,2)␊\"\"x\"\"\",'--reverse,true,1,") != std::string::npos);
  CHECK(csv.find(",'@tool,") != std::string::npos);
  CHECK(std::ranges::count(csv, '\n') == 3);
}

}  // namespace cairn::test
