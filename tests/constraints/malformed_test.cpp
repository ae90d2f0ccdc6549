#include <fmt/format.h>

#include "cairn/frontends/constraint_files.hpp"
#include "support/catch.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

Checked solve(std::string text, std::string path = "c") {
  return check_text({std::move(path), {default_engine()}, constraint_file_language()}, std::move(text));
}

/// The first line of the one diagnostic, without its severity and code.
std::string complaint(const std::string& text) {
  const Checked checked = solve(text);
  REQUIRE(checked.report.diagnostics.size() == 1);
  const Diagnostic& only = checked.report.diagnostics[0];
  CHECK(only.code.name == "malformed-file");
  const Position at = checked.workspace->sources[only.span.file].position(only.span.begin);
  return fmt::format("{}:{} {}", at.line, at.column, only.message);
}

}  // namespace

TEST_CASE("a malformed constraint file gets the place and the cause") {
  const auto [text, says] = GENERATE(table<std::string, std::string>({
      {"", "1:1 this file is empty"},
      {"constraints: []", "1:1 the key `version` is missing"},
      {"version: 2\nfuture: 1", "1:10 this file has version 2, but this Cairn reads version 1"},
      {"version: one", "1:10 `version` must be a whole number, 0 or more, but is `one`"},
      {"version: 1\nversion: 1", "2:1 the key `version` is given twice"},
      {"version: 1\n---\nversion: 1", "2:1 a second YAML document starts here; the file may hold only one"},
      {"{\"version\": 1,\n \"constrains\": []}", "2:3 the key `constrains` is not known here"},
      {"{\"version\": 1,\n \"constraints\": [}",
       "2:18 this is not valid JSON: unexpected '}'; expected '[', '{', or a literal"},
      {"- equal: [a, [Int]]", "1:14 expected text, but found a list"},
      {"- equal: a == (b", "1:10 ` (b` is not a type: expected `)`"},
      {"- a == b", "1:3 expected a constraint or a tree, but found plain text"},
      {"- label: lonely", "1:3 expected a constraint here"},
      {"- prove: Eq a", "1:10 `Eq` is not a class"},
      {"- instantiate: {type: a, name: id}", "1:3 the scheme `id` is never defined"},
      {"- node:\n  - generalise: {name: id, type: a}\n  - instantiate: {type: b, name: id}",
       "3:5 the scheme `id` is used before it is defined"},
      {"- generalise: {name: s, type: a}\n- generalise: {name: s, type: b}",
       "2:22 the scheme `s` is defined twice"},
      {"- {node: [], with: [{equal: a == b, as: spread, to: far}]}",
       "1:21 this constraint is spread to 0 receivers inside its tree; it needs exactly one"},
      {"- {equal: a == b, site: 3}", "1:25 there is no site `3`"},
      {"- {equal: a == b, span: [1, 1, 1, 2]}", "1:25 `files` has no entry 0 for this span"},
      {"- {equal: a == b, trust: hihg}", "1:26 `trust` cannot be `hihg`"},
      {"version: 1\nsynonyms:\n  A: B\n  B: Maybe A", "3:6 this synonym is defined in terms of itself"},
      {"version: 1\nsynonyms: {Pair a: (a -> b)}",
       "2:20 `(a -> b)` is not a type: the variable `b` is not known here"},
      {"version: 1\nclasses: [B a => A a, A a => B a]", "2:11 this class is its own superclass"},
      {"version: 1\nclasses: [Eq a]\ninstances: [Eq Int Int]", "3:13 `Eq` takes 1 types, but is given 2"},
      {"version: 1\nclasses: [Eq a]\ninstances: [Eq b => Eq Int]",
       "3:13 each variable of this instance must occur in its head"},
      {"version: 1\nsites: {a: {children: [b]}, b: {children: [a]}}",
       "2:9 the parents of the site `a` form a cycle"},
      {"version: 1\nfiles: [{path: p, text: ab}]\nsites: {a: {span: [1, 1, 1, 9]}}",
       "3:29 line 1 of p has no column 9"},
      {"version: 1\nreasons: {why: {headline: \"{what}\"}}",
       "2:27 this text has an unknown or unclosed field"},
      {"version: 1\ntrees: {loop: {tree: loop}}", "2:22 there is no tree `loop` before this place"},
  }));
  INFO(text);
  CHECK(complaint(text) == says);
}

TEST_CASE("documents that would exhaust the stack or the memory are refused") {
  CHECK(complaint(std::string(100'000, '[')).ends_with("nested more than 1000 deep"));
  CHECK(complaint("a: " + std::string(100'000, '[')).starts_with("1:"));
  std::string bomb = "a0: &a0 [x, x]\n";
  for (int i = 1; i < 60; ++i) bomb += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
  CHECK(complaint(bomb).ends_with("the aliases of this file expand to too much"));
}

TEST_CASE("looping instances end in a limit") {
  const Checked checked =
      solve("version: 1\nclasses: [C a]\ninstances: [\"C [a] => C a\"]\nconstraints: [prove: C Int]");
  REQUIRE(checked.report.diagnostics.size() == 1);
  CHECK(checked.report.diagnostics[0].code.name == "limit");
}

TEST_CASE("YAML's special words stay names, and aliases are expanded") {
  const Checked checked =
      solve("\xEF\xBB\xBF- {label: null, equal: [&v no, True]}\r\n- {label: off, equal: [*v, Null]}\r\n");
  REQUIRE(checked.report.diagnostics.size() == 1);
  const Diagnostic& conflict = checked.report.diagnostics[0];
  CHECK(conflict.label == "off");
  CHECK(conflict.related.at(0).label == "null");
  CHECK(conflict.comparison->actual.text == "True");
  CHECK(conflict.comparison->expected.text == "Null");
}

}  // namespace cairn::test
