#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cairn/framework/trails.hpp"
#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Catch::Contains;

Checked check_scala(const std::string& members, std::shared_ptr<const Language> language = nullptr) {
  Request request{"absent/Test.scala"};
  request.language = std::move(language);
  return check_text(request, "object Test {\n" + members + "\n}\n");
}

std::string words_of(const Checked& checked) {
  return messages(checked.report.diagnostics, *checked.workspace);
}

/// A statement whose start value may be too precise for what comes after it.
std::string random_statement(std::size_t number) {
  const std::vector<std::pair<std::string, std::string>> starts{{"Nil", "1 :: @"},
                                                                {"List()", "@ :+ \"a\""},
                                                                {"None", "Some(2.5)"},
                                                                {"0", "@ + 0.5"},
                                                                {"new Cat", "new Dog"},
                                                                {"List(new Cat)", "new Dog :: @"},
                                                                {"(Nil, 0)", "(1 :: @._1, 1)"},
                                                                {"1", "\"text\""},
                                                                {"Left(1)", "Right(true)"},
                                                                {"List(1)", "2 :: @"}};
  const std::vector<std::string> forms{
      "val v{0} = List(1, 2).foldLeft({1})((a{0}, x) => {2})", "var a{0} = {1}; a{0} = {2}",
      "val s{0} = {1}; def f{0} = s{0}; twice(f{0})(a{0} => {2})",
      "def g{0}(n: Int) = if (n > 0) g{0}(n - 1) else {1}",
      "val c{0} = new Cell({1}); val a{0} = c{0}.content; c{0}.content = {2}"};
  auto [start, step] = starts[pick(starts.size())];
  if (const std::size_t at = step.find('@'); at != std::string::npos)
    step.replace(at, 1, fmt::format("a{}", number));
  return fmt::format(fmt::runtime(forms[pick(forms.size())]), number, start, step) + "\n";
}

}  // namespace

TEST_CASE("the programs that scalac accepts are accepted") {
  const Outcome outcome = run({"check", "--types", "scala/programs"});
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, Contains("lenses.scala:") && !Contains("error:"));
}

TEST_CASE("each line of the verdict tables is judged as scalac judges it") {
  for (const std::string verdict : {"accepted", "rejected"}) {
    std::istringstream lines(read("scala/" + verdict + ".txt"));
    for (std::string line; std::getline(lines, line);) {
      const Checked checked = check_scala(line);
      INFO(line << "\n" << words_of(checked));
      CHECK(checked.report.ok() == (verdict == "accepted"));
      CHECK_THAT(words_of(checked), !Contains("[unsupported]") && !Contains("[limit]"));
    }
  }
}

TEST_CASE("what is left out of Scala is named") {
  const auto [members, name] = GENERATE(table<std::string, std::string>({
      {"class A { class B }", "path-dependent"},
      {"val a = new Object; val b: a.type = a", "path-dependent"},
      {"type Name = String", "type members"},
      {"def f(x: Int) = 1; def f(x: String) = 2", "overloading"},
      {"class A(x: Int) { def this() = this(1) }", "overloading"},
      {"val xs: List[_] = Nil", "existential"},
      {"trait Functor[F[_]]", "higher-kinded"},
      {"implicit def text(n: Int): String = \"\"", "implicit conversions"},
      {"implicit class Rich(n: Int)", "implicit conversions"},
      {"object Even { def unapply(n: Int) = Some(n) }; val Even(n) = 2", "extractors"},
      {"import scala.collection.mutable", "`mutable` is not in the part of the library"},
      {"val n = BigInt(1)", "`BigInt` is not in the part of the library"},
      {"val n = List(1).iterator", "`iterator` is not in the part of the library"},
  }));
  CHECK_THAT(words_of(check_scala(members)), Contains(name) && Contains("[unsupported]"));
}

TEST_CASE("characters that were pasted into Scala from slides are named") {
  CHECK_THAT(words_of(check_scala("val s = \u201Ca\u201D")), Contains("typographic quote"));
  CHECK_THAT(words_of(check_scala("val n = 3 \u2013 1")), Contains("typographic dash"));
  CHECK_THAT(words_of(check_scala("val\u00A0n = 1")), Contains("non-breaking space"));
}

TEST_CASE("every fix for Scala removes its error and adds none") {
  std::size_t fixes = 0;
  check_property(
      60,
      [&] {
        std::string members =
            "class Pet; class Cat extends Pet; class Dog extends Pet; class Cell[T](var content: T)\n"
            "def twice[T](x: T)(f: T => T) = f(f(x))\n";
        for (std::size_t number = 0, count = 1 + pick(3); number < count; ++number)
          members += random_statement(number);
        RC_LOG() << members;
        const Checked checked = check_scala(members);
        const auto by_line = [](const Checked& one) {
          std::map<std::uint32_t, int> errors;
          for (const Diagnostic& error : one.report.diagnostics)
            ++errors[one.workspace->sources[one.file].position(error.span.begin).line];
          return errors;
        };
        const SourceFile& file = checked.workspace->sources[checked.file];
        for (const Diagnostic& error : checked.report.diagnostics) {
          for (const Fix& fix : error.fixes) {
            Request request{"absent/Test.scala"};
            request.wants_fixes = false;
            std::map<std::uint32_t, int> allowed = by_line(checked);
            --allowed[file.position(error.span.begin).line];
            for (const auto& [line, count] :
                 by_line(check_text(request, apply_edits(file.text(), fix.edits))))
              RC_ASSERT(count <= allowed[line]);
            ++fixes;
          }
        }
      },
      Shrinking::off);
  CHECK(fixes > 100);
}

TEST_CASE("handlers are asked in order until one answers, and their fixes are verified") {
  std::vector<std::string> asked;
  const Handler silent = [&](const Incident& incident) -> std::optional<Feedback> {
    asked.push_back(fmt::format("{} {} {}", incident.qualified_callees.back(), incident.parameter,
                                incident.required.type));
    return std::nullopt;
  };
  const Handler tracing = [](const Incident& incident) -> std::optional<Feedback> {
    if (std::ranges::count(incident.required.origins, "unconstrained") == 0) return std::nullopt;
    const Span site = incident.diagnostic.span;
    const Span origin = ask_why(incident.provenance, site, Side::expected)[0].trails.at(0).back().span;
    return Feedback{
        "say what the list holds", {}, {{"useless", {{origin, "Nil"}}}, {"useful", {{origin, "List(0)"}}}}};
  };
  const Handler last = [](const Incident& /*incident*/) { return Feedback{"", {"the last resort"}, {}}; };
  const Checked checked = check_scala("List(1).foldLeft(List())((done, x) => x :: done)\nList(1).take(true)",
                                      scala_language({silent, tracing, last}));
  const std::vector<Diagnostic>& errors = checked.report.diagnostics;
  CHECK(asked == std::vector<std::string>{"Iterable.foldLeft op List[Nothing]", "Iterable.take n Int"});
  REQUIRE(errors.size() == 2);
  CHECK(errors[0].message == "say what the list holds");
  CHECK(errors[0].hints.empty());
  CHECK(errors[0].fixes.at(0).title == "useful");
  CHECK(errors[1].message == "the argument `n` of `take` has the wrong type");
  CHECK(errors[1].hints == std::vector<std::string>{"the last resort"});
}

TEST_CASE("the debugger, the slice, the page and fix work on Scala") {
  const InFolder inside;
  const std::string program =
      "object A {\n  val xs = List(1)\n  val ys = xs.foldRight(Nil)((x, rest) => x :: rest)\n}\n";
  write("A.scala", program);
  CHECK_THAT(run({"check", "--slice", "A.scala"}).out, Contains("slice: these places conflict"));
  CHECK_THAT(run({"check", "--format", "html", "A.scala"}).out,
             Contains("The derivation") && Contains("is needed because"));
  CHECK_THAT(run({"constraints", "A.scala"}).error, Contains("infers types locally"));
  const std::string console =
      run({"debug", "A.scala"}, "expected\nwhy\nderive\nshow xs\nintend List[String]\n1\n1\napply 1\n").out;
  for (const std::string piece : {"`Nil.type` is needed because `Nil` has type",
                                  "application `x :: rest` : List[Int], where Nil.type is expected (fails)",
                                  "`A` of `List` is inferred as `Int`", "A.scala: no errors"})
    CHECK_THAT(console, Contains(piece));
  CHECK_THAT(read("A.scala"), Contains("xs.foldRight(Nil: List[Int])("));
}

}  // namespace cairn::test
