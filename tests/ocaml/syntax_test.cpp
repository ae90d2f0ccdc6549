#include "cairn/framework/limits.hpp"
#include "ocaml/check.hpp"
#include "support/catch.hpp"

namespace cairn::test {
namespace {

/// The source of a site, with braces around each part that has parts.
std::string grouped(const Checked& checked, SiteId id) {
  const Problem& problem = *checked.program->problem();
  const Site& site = problem.sites[id];
  std::string text(checked.workspace->sources.text(site.span));
  std::vector<SiteId> children;
  for (SiteId child = site.first_child; child; child = problem.sites[child].next_sibling) {
    if (problem.sites[child].first_child) children.insert(children.begin(), child);
  }
  for (const SiteId child : children) {
    const Span span = problem.sites[child].span;
    text.replace(span.begin - site.span.begin, span.end - span.begin, "{" + grouped(checked, child) + "}");
  }
  return text;
}

std::string repeated(const std::string& piece, std::size_t times) {
  std::string text;
  while (times-- > 0) text += piece;
  return text;
}

std::string first_code(const std::string& text) {
  const Checked checked = check_ocaml(text);
  return checked.report.ok() ? "ok" : std::string(checked.report.diagnostics.front().code.name);
}

}  // namespace

TEST_CASE("OCaml's operators and open-ended forms group as its grammar says") {
  const std::string expected = GENERATE(
      "{a - b} - {c * {d ** {e ** f}}}", "a @ {{b + c} :: {d :: e}}", "a || {{b = c} && d}", "{- {f x}} ** y",
      "{f {!r} x} - 1", "a := {b, {c + d}}", "{if a then {b := c}}; d", "if a then b else {c, d}",
      "a + {if b then c else {d + e}}", "a; {let {x = b} in {c; d}}", "fun x -> {a; b}", "{a.(i)} <- {b, c}",
      "match a with {x -> {match b with {y -> c} | {z -> d}}}", "function {{{{x :: y}, z} | w} -> a}",
      "{a |> f} |> g");
  std::string source = expected;
  std::erase_if(source, [](char c) { return c == '{' || c == '}'; });
  const Checked checked = check_ocaml(source);
  SiteId root(0);
  while (const SiteId parent = checked.program->problem()->sites[root].parent) root = parent;
  CHECK(grouped(checked, root) == expected);
}

TEST_CASE("OCaml's literals and comments are read as ocamlc reads them") {
  const auto [text, code] = GENERATE(table<const char*, const char*>({
      {R"ml((* (* "*)" *) '"' it's *) 1)ml", "ok"},
      {R"ml(['\n'; '\065'; '\x41'; '\o101'; '\''; '"'])ml", "ok"},
      {R"ml({id|a "|} b|id} ^ "\
           c")ml",
       "ok"},
      {"[1_000; 0b11; 0o17; 0xFF; -4611686018427387904]", "ok"},
      {"[1.; 1e3; 0x1.8p1; - 2.5; -. 1.]", "ok"},
      {"let f x = x [@@inline]", "ok"},
      {"4611686018427387905", "syntax-error"},
      {"2x", "syntax-error"},
      {R"('\999')", "syntax-error"},
      {"'ab'", "syntax-error"},
      {R"ml((* " *) 1)ml", "syntax-error"},
      {"let times = (*)", "syntax-error"},
      {"let s = “text”", "syntax-error"},
      {"-. 1", "type-mismatch"},
  }));
  INFO(text);
  CHECK(first_code(text) == code);
}

TEST_CASE("what Cairn does not cover of OCaml is named") {
  const auto [text, name] = GENERATE(table<const char*, const char*>({
      {"module F (X : sig end) = struct end", "functors"},
      {"let o = object method m = 1 end", "objects"},
      {"let f o = o#m", "objects"},
      {"let x = f ~by:1", "labelled"},
      {"let x = `Tag 1", "polymorphic variants"},
      {"type _ t = Int : int t", "GADTs"},
      {"let f (type a) (x : a) = x", "locally abstract"},
      {"type a = X type b = X let x : a = X", "shadowed"},
      {"type a = {x : int} type b = {x : int} let f (r : a) = r.x", "shadowed"},
      {"let x = let* y = 1 in y", "binding operators"},
  }));
  const Diagnostic diagnostic = check_ocaml(text).report.diagnostics.at(0);
  INFO(diagnostic.message);
  CHECK(diagnostic.code.stage == Stage::unsupported);
  CHECK(diagnostic.message.find(name) != std::string::npos);
}

TEST_CASE("OCaml's chains may be of any length, but nesting has a limit") {
  constexpr std::size_t length = 50'000;
  CHECK(first_code(repeated("1 + ", length) + "1") == "ok");
  CHECK(first_code(repeated("1 :: ", length) + "[]") == "ok");
  CHECK(first_code("[" + repeated("1; ", length) + "]") == "ok");
  CHECK(first_code(repeated("let x = 1 in print_int x; ", length) + "()") == "ok");
  CHECK(first_code("function " + repeated("_ :: ", length) + "_ as all -> all") == "ok");
  CHECK(first_code(repeated("(", limits::nesting - 1) + "1" + repeated(")", limits::nesting - 1)) == "ok");
  for (const char* opening : {"(", "[", "{a = ", "- ", "! ", "fun x -> ", "let x = ", "module M = struct "})
    CHECK(first_code(repeated(opening, length)) == "limit");
  CHECK(first_code("type t = int" + repeated(" list", length)) == "limit");
}

}  // namespace cairn::test
