#include <array>

#include "cairn/frontends/ocaml.hpp"
#include "ocaml/check.hpp"
#include "support/catch.hpp"

namespace cairn::test {

TEST_CASE("an OCaml type is read in the scope of a file, and printed as it was written") {
  const Checked checked = check_ocaml("type ('k, 'v) table = ('k * 'v) list");
  const std::string text =
      GENERATE("('a -> 'b) -> 'a list -> 'b list", "(int * string) * (unit -> bool) array",
               "(int -> int, 'v * 'v) table", "int * int -> Random.State.t");
  std::vector<Diagnostic> problems;
  const SchemeId scheme = checked.program->parse_type(text, problems).value_or(SchemeId());
  REQUIRE(problems.empty());
  CHECK(TypePrinter(*checked.workspace, ocaml_language()->type_syntax()).print(scheme) == text);
  CHECK(!checked.program->parse_type("int tabel", problems));
  CHECK(problems.at(0).hints.at(0) == "did you mean `table`?");
}

TEST_CASE("an OCaml pattern has the constraints of the standard rules") {
  const Checked checked = check_ocaml("let twice f x = f (f x)");
  const std::array<std::string, 1> names{"g"};
  std::vector<Diagnostic> problems;
  const ExpressionPattern pattern =
      checked.program->parse_pattern("twice g 1", names, problems).value_or(ExpressionPattern());
  REQUIRE(pattern.problem);
  const Solution solution = default_engine().solve(*pattern.problem);
  const TypeId type =
      solution.substitution.apply(pattern.problem->binders[pattern.meta_variables.at(0)].type);
  CHECK(TypePrinter(*checked.workspace, ocaml_language()->type_syntax()).print(type).text == "int -> int");
  CHECK(!checked.program->parse_pattern("twice h", names, problems));
}

TEST_CASE("an OCaml sketch is spelt with the parentheses that it needs") {
  const auto ocaml = ocaml_language();
  const Sketch f{SiteKind::variable, "f", {}};
  const Sketch times{SiteKind::variable, "*", {}};
  const Sketch negative{SiteKind::number, "-1", {}};
  const Sketch call{SiteKind::application, "", {f, times, negative}};
  const Sketch lambda{SiteKind::lambda, "fun x -> x", {}};
  CHECK(ocaml->spell(call, Role::argument) == "(f ( * ) (-1))");
  CHECK(ocaml->spell({SiteKind::infix, "", {call, times, f}}, Role::body) == "f ( * ) (-1) * f");
  CHECK(ocaml->spell({SiteKind::infix, "", {negative, f, f}}, Role::body) == "f (-1) f");
  CHECK(ocaml->spell({SiteKind::list, "", {lambda, f}}, Role::argument) == "[(fun x -> x); f]");
  CHECK(ocaml->spell({SiteKind::tuple, "", {f, negative}}, Role::argument) == "(f, -1)");
}

TEST_CASE("every interface of the OCaml library can be read") {
  for (const auto& entry : std::filesystem::directory_iterator("../frontends/ocaml/library")) {
    if (entry.path().extension() != ".mli") continue;
    std::string name = entry.path().stem().string();
    name[0] = static_cast<char>(name[0] - 'a' + 'A');
    const Checked checked = check_ocaml("open " + name);
    CHECK(messages(checked.report.diagnostics, *checked.workspace).empty());
  }
}

TEST_CASE("other OCaml files are found beside the source, then in the included folders") {
  const InFolder scratch;
  write("src/near.ml", "let value = Far.value + List.length");
  write("src/list.ml", "let length = List.length []");
  write("lib/far.mli", "val value : int");
  write("lib/far.ml", "not read");
  write("src/main.ml", "let value = Near.value");
  CHECK(run({"check", "--types", "--include", "lib", "src/main.ml"}).out == "val value : int\n");
  CHECK(run({"check", "src/main.ml"}).out.find("[unknown-module]") != std::string::npos);
  write("src/far.ml", "let value = Main.value");
  CHECK(run({"check", "src/main.ml"}).out.find("[import-cycle]") != std::string::npos);
  write("src/far.ml", "let value = 1 let cell = ref []");
  CHECK(run({"check", "src/main.ml"}).out.find("value restriction") != std::string::npos);
}

}  // namespace cairn::test
