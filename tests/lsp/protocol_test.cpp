#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Json = nlohmann::json;

std::string framed(const std::string& body) {
  return "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}
Json position(int line, int character) { return {{"line", line}, {"character", character}}; }
Json range(int line, int first, int end) {
  return {{"start", position(line, first)}, {"end", position(line, end)}};
}

/// Writes down all that an editor sends, and then runs the server on it, in a folder of its own.
class Editor {
 public:
  explicit Editor(bool starts = true) {
    if (starts) ask("initialize", {{"capabilities", Json::object()}});
  }

  static std::string uri(const std::string& name) {
    return "file://" + (std::filesystem::current_path() / name).string();
  }
  void tell(const std::string& method, const Json& parameters) {
    script += framed(Json{{"jsonrpc", "2.0"}, {"method", method}, {"params", parameters}}.dump());
  }
  int ask(const std::string& method, const Json& parameters) {
    script +=
        framed(Json{{"jsonrpc", "2.0"}, {"id", ++id_}, {"method", method}, {"params", parameters}}.dump());
    return id_;
  }
  void open(const std::string& name, const std::string& text) {
    tell("textDocument/didOpen",
         {{"textDocument", {{"uri", uri(name)}, {"languageId", ""}, {"version", 1}, {"text", text}}}});
  }
  void change(const std::string& name, const Json& changes) {
    tell("textDocument/didChange",
         {{"textDocument", {{"uri", uri(name)}, {"version", 2}}}, {"contentChanges", changes}});
  }
  int hover(const std::string& name, int line, int character) {
    return ask("textDocument/hover",
               {{"textDocument", {{"uri", uri(name)}}}, {"position", position(line, character)}});
  }

  int finish(bool shuts_down = true) {
    if (shuts_down) ask("shutdown", nullptr);
    tell("exit", nullptr);
    const Outcome outcome = run({"lsp"}, script);
    for (std::size_t at = 0; at < outcome.out.size();) {
      const std::size_t body = outcome.out.find("\r\n\r\n", at) + 4;
      const std::size_t length =
          std::stoul(outcome.out.substr(at + std::string_view("Content-Length:").size(), 12));
      said.push_back(Json::parse(outcome.out.substr(body, length)));
      at = body + length;
    }
    return outcome.status;
  }
  Json answer(int id) const {
    const auto found =
        std::ranges::find_if(said, [&](const Json& message) { return message.value("id", Json()) == id; });
    return found == said.end() ? Json() : *found;
  }
  /// Each list that was published.
  std::vector<Json> diagnostics(const std::string& name) const {
    std::vector<Json> lists;
    for (const Json& message : said) {
      if (message.value("method", "") == "textDocument/publishDiagnostics" &&
          message["params"]["uri"] == uri(name))
        lists.push_back(message["params"]["diagnostics"]);
    }
    return lists;
  }

  std::string script;
  std::vector<Json> said;

 private:
  InFolder inside_;
  int id_ = 0;
};

}  // namespace

TEST_CASE("on Scala the server publishes errors, and a hover unfolds the derivation") {
  Editor editor;
  editor.open("A.scala", "object A {\n  var best = None\n  best = Some(1)\n}\n");
  const int hover = editor.hover("A.scala", 2, 13);
  const int actions =
      editor.ask("textDocument/codeAction",
                 {{"textDocument", {{"uri", Editor::uri("A.scala")}}}, {"range", range(2, 9, 9)}});
  editor.change("A.scala", Json::array({{{"range", range(1, 13, 17)}, {"text", "Option(0)"}}}));
  CHECK(editor.finish() == 0);
  CHECK(editor.diagnostics("A.scala").front().at(0)["range"] == range(2, 9, 16));
  CHECK(editor.diagnostics("A.scala").back().empty());
  CHECK_THAT(editor.answer(hover).dump(), Catch::Contains("None.type") && Catch::Contains("Derivation:"));
  CHECK(editor.answer(actions)["result"].at(0)["title"] == "declare `best` as `Option[Int]`");
}

TEST_CASE("the server counts in UTF-16, whatever the line ends, and takes changes one after another") {
  const std::string end = GENERATE("\n", "\r\n", "\r");
  Editor editor;
  editor.open("A.hs", "a = 1" + end + "b = (\"😀é\", not 'x')" + end);
  editor.change(
      "A.hs", {{{"range", range(1, 16, 19)}, {"text", "Tru"}}, {{"range", range(1, 19, 19)}, {"text", "e"}}});
  const int hover = editor.hover("A.hs", 1, 13);
  editor.change("A.hs", Json::array({{{"text", "\uFEFFa = missing"}}}));
  CHECK(editor.finish() == 0);
  const std::vector<Json> lists = editor.diagnostics("A.hs");
  CHECK(lists.front().at(0)["range"] == range(1, 16, 19));
  CHECK(lists.at(lists.size() - 2).empty());
  CHECK(lists.back().at(0)["range"] == range(0, 5, 12));
  CHECK(editor.answer(hover)["result"]["range"] == range(1, 12, 15));
}

TEST_CASE("hover gives the type and its origin, and a fix is a code action") {
  Editor editor;
  editor.open("A.hs", "f x = [x, 'c']\nrule = replicate \"=\" (length \"ab\")\n");
  const int hover = editor.hover("A.hs", 0, 2);
  const int nothing = editor.hover("A.hs", 7, 0);
  const int actions = editor.ask("textDocument/codeAction", {{"textDocument", {{"uri", Editor::uri("A.hs")}}},
                                                             {"range", range(1, 9, 9)}});
  editor.finish();
  CHECK(editor.answer(hover)["result"]["contents"]["value"] ==
        "```haskell\nChar\n```\n- `Char` because `'c'` has type `Char` (1:11)\n");
  CHECK(editor.answer(nothing).at("result").is_null());
  const Json edit = editor.answer(actions)["result"].at(0)["edit"]["changes"][Editor::uri("A.hs")].at(0);
  CHECK(edit["newText"] == "replicate (length \"ab\") \"=\"");
  CHECK(edit["range"] == range(1, 7, 34));
}

TEST_CASE("no malformed message ends the server") {
  const std::string junk = GENERATE(
      framed("{not json"), framed("[1, 2]"), framed(""), framed(std::string(100'000, '[')),
      framed(std::string("\0\1", 2)), std::string("no header at all\r\n\r\n{}"),
      std::string("Content-Length: many\r\n\r\n"), std::string("Content-Length: -4\r\n\r\n"),
      std::string("Content-Length: 99999999999999\r\n\r\n"),
      std::string("Content-Length: 3\r\n\r\n{\"cut\": \"short\"}"), framed(R"({"id": 77})"),
      framed(R"({"method": 5})"), framed(R"({"method": "$/cancelRequest", "params": 3})"),
      framed(R"({"method": "textDocument/didOpen"})"),
      framed(R"({"id": 77, "method": "textDocument/hover", "params": []})"),
      framed(
          R"({"method": "textDocument/didChange", "params": {"textDocument": {"uri": "file:///absent.hs"}}})"));
  Editor editor;
  editor.script += junk;
  editor.open("A.hs", "a = not 'x'\n");
  CHECK(editor.finish() == 0);
  CHECK(editor.diagnostics("A.hs").at(0).size() == 1);
}

TEST_CASE("the server keeps to the order of its life, and answers a cancelled request as such") {
  Editor editor(false);
  const int early = editor.hover("A.hs", 0, 0);
  editor.ask("initialize", Json::object());
  editor.open("A.hs", "a = ()\n");
  const int cancelled = editor.hover("A.hs", 0, 0);
  editor.tell("$/cancelRequest", {{"id", cancelled}});
  const int unknown = editor.ask("textDocument/rename", Json::object());
  editor.tell("textDocument/didClose", {{"textDocument", {{"uri", Editor::uri("A.hs")}}}});
  const bool shuts_down = GENERATE(true, false);
  if (shuts_down) editor.ask("shutdown", nullptr);
  const int late = editor.hover("A.hs", 0, 0);
  CHECK(editor.finish(false) == (shuts_down ? 0 : 1));
  CHECK(editor.answer(early)["error"]["code"] == -32002);
  CHECK(editor.answer(cancelled)["error"]["code"] == -32800);
  CHECK(editor.answer(unknown)["error"]["code"] == -32601);
  CHECK(editor.answer(late).contains("error") == shuts_down);
  CHECK(editor.diagnostics("A.hs").size() == 2);
}

TEST_CASE("unsaved imports and directive files count, and a directive file is itself checked") {
  Editor editor;
  const std::string rule =
      "version: 1\nrules:\n  - name: shout\n    match: shout x\n    where: {x: t}\n    type: String\n    "
      "steps:\n"
      "      - check: t == String\n        message: only words can be shouted\n";
  write("Lib.hs", "module Lib where\nshout :: String -> String\nshout s = s\n");
  write("Lib.cairn.yaml", rule);
  editor.open("Main.hs", "import Lib\nx = shout True\n");
  editor.open("Lib.cairn.yaml", rule + "sibling: []\n");
  editor.hover("Main.hs", 1, 0);
  editor.tell("textDocument/didClose", {{"textDocument", {{"uri", Editor::uri("Lib.cairn.yaml")}}}});
  editor.open("Lib.hs", "module Lib where\nshout :: Bool -> Bool\nshout s = s\n");
  editor.open("ci.yaml", "jobs: {}\n");
  editor.finish();
  const std::vector<Json> main = editor.diagnostics("Main.hs");
  CHECK(main.front().at(0)["message"].get<std::string>().starts_with("only words can be shouted"));
  CHECK(main.at(1).dump().find("Lib.cairn.yaml:10:1") != std::string::npos);
  CHECK(main.back().dump().find("can be shouted") == std::string::npos);
  CHECK(editor.diagnostics("Lib.cairn.yaml").front().at(0)["range"] == range(9, 0, 7));
  CHECK(editor.diagnostics("ci.yaml").at(0).empty());
}

}  // namespace cairn::test
