// The worked examples of Plociniczak's dissertation that are in its core calculus. Those in Scala are the
// file tests in files/scala/thesis.

#include <algorithm>

#include "cairn/framework/trails.hpp"
#include "local/calculus.hpp"
#include "support/catch.hpp"

namespace cairn::test {
namespace {

using namespace local;
using Texts = std::vector<std::string>;

Bounds bounds_of(Calculus& calculus, const std::string& sub, const std::string& super) {
  Bounds bounds;
  REQUIRE(calculus.algebra.constrain(calculus.type(sub), calculus.type(super), bounds));
  return bounds;
}

std::string interval_of(Calculus& calculus, const std::string& name, const Bounds& bounds) {
  const Interval range = calculus.algebra.interval(calculus.variable(name), bounds);
  return calculus.show(range.lower) + " <: " + name + " <: " + calculus.show(range.upper);
}

std::vector<Focus> paths_of(Calculus& calculus, const std::string& name, bool is_lower,
                            const Bounds& bounds) {
  std::vector<Focus> paths;
  for (const Bound& bound : bounds) {
    if (bound.variable == &calculus.variable(name) && bound.is_lower == is_lower)
      paths.push_back(bound.focus);
  }
  return paths;
}

/// The steps of each trail for the term that was checked last, or for its first error, as `source: message`.
std::vector<Texts> trails(Calculus& calculus, Side side, const std::string& focus) {
  const std::vector<Fault>& faults = calculus.derivation.faults;
  const Span site = faults.empty() ? calculus.checked->span : faults[0].diagnostic.span;
  const std::unique_ptr<Provenance> provenance =
      provenance_of(calculus.module, calculus.derivation, calculus.sources, site.file, calculus.notation);
  std::vector<Texts> all;
  for (const Trail& trail : trails_from(*provenance, provenance->start(site, side, focus))) {
    all.emplace_back();
    for (const TrailStep& step : std::span(trail).subspan(1))
      all.back().push_back(std::string(calculus.sources.text(step.span)) + ": " + step.message);
  }
  return all;
}

bool passes(const Texts& trail, const std::string& step) { return std::ranges::count(trail, step) > 0; }

}  // namespace

TEST_CASE("a focus selects, normalises and updates parts of types") {
  Calculus c;
  const auto select = [&](const std::string& type, const std::string& focus) {
    const Selection part = c.algebra.select(c.type(type), c.focus(focus));
    return c.show(part.type) + " and " + std::to_string(part.rest);
  };
  CHECK(select("A -> B -> C", "res") == "B -> C and 0");
  CHECK(select("A -> B -> C", "res res") == "C and 0");
  CHECK(select("A -> B -> C", ".z") == "A -> B -> C and 1");
  CHECK(select("A -> B -> C", "param .x res") == "A and 2");
  CHECK(select("forall b. b -> Int -> b", "res res .x") == "b and 1");
  CHECK(select("Index[B]", "Map#0") == "Int and 0");
  CHECK(select("Map[B, Int]", "Map#0") == "B and 0");
  CHECK(c.algebra.normalise(c.type("Int -> Bot"), c.focus("res res")) == c.focus("res"));
  CHECK(c.algebra.normalise(c.type("forall a. Int -> a"), c.focus("res res")) == c.focus("res res"));
  CHECK(c.show(c.algebra.update(c.type("List[Bot]"), c.focus("List#0"), c.type("Int"))) == "List[Int]");
  CHECK(c.show(c.algebra.update(c.type("Index[A]"), c.focus("Map#1"), c.type("B"))) == "Index[B]");
  CHECK(c.show(c.algebra.update(c.type("Index[A]"), c.focus("Map#0"), c.type("B"))) == "Map[B, A]");

  c.assume("table", "Map[A, B]");
  c.infer("table");
  CHECK(trails(c, Side::actual, "Map[?, !]") == std::vector<Texts>{{"B: the type `B` is written here"}});
  CHECK_THROWS_AS(trails(c, Side::actual, "List[!]"), FocusError);
}

TEST_CASE("subtyping gives bounds, and variance chooses between them") {
  Calculus c;
  Bounds first = bounds_of(c, "Int -> Int", "a");
  CHECK(interval_of(c, "a", first) == "Int -> Int <: a <: Top");
  CHECK(interval_of(c, "a", bounds_of(c, "Int -> Int", "a -> a")) == "Int <: a <: Int");
  const Bounds third = bounds_of(c, "a -> b", "(Bot -> Bot) -> Int");
  CHECK(interval_of(c, "a", third) == "Bot -> Bot <: a <: Top");
  CHECK(interval_of(c, "b", third) == "Bot <: b <: Int");
  CHECK(interval_of(c, "a", bounds_of(c, "forall d. a -> Int", "forall d. d -> Int")) == "Top <: a <: Top");

  first.insert(first.end(), third.begin(), third.end());
  const auto chosen = [&](const std::string& name) {
    const Variance variance = c.algebra.variance(c.variable(name), c.type("{x: a, y: b -> Int}"));
    return c.show(c.algebra.choose(c.algebra.interval(c.variable(name), first), variance));
  };
  CHECK(chosen("a") == "Bot -> Int");
  CHECK(chosen("b") == "Int");

  for (const Policy policy : {Policy::strict, Policy::scala}) {
    Calculus cells(policy);
    cells.assume("ref", "forall b. b -> Ref[b]");
    CHECK(cells.infer("ref(1)") == (policy == Policy::strict ? "no-best-type" : "Ref[Int]"));
    CHECK(cells.infer("ref(1)", "Ref[Top]") == "Ref[Top]");
  }
}

TEST_CASE("each bound keeps the path to where it arose") {
  Calculus c;
  const Bounds simple = bounds_of(c, "(A -> B) -> A", "(A -> a) -> A");
  CHECK(paths_of(c, "a", true, simple).empty());
  CHECK(paths_of(c, "a", false, simple) == std::vector<Focus>{c.focus("param res")});
  CHECK(interval_of(c, "a", simple) == "Bot <: a <: B");

  const Bounds fields =
      bounds_of(c, "{x: a -> b, y: a -> Int}", "{x: (Int -> Int) -> Int, y: (Bot -> Bot) -> Int}");
  CHECK(paths_of(c, "a", true, fields) == std::vector{c.focus(".x param"), c.focus(".y param")});
  CHECK(interval_of(c, "a", fields) == "Bot -> Int <: a <: Top");
  CHECK(paths_of(c, "b", true, fields).empty());
  CHECK(paths_of(c, "b", false, fields) == std::vector<Focus>{c.focus(".x res")});

  const std::string curried = "(Int -> Top) -> (Int -> Int -> Int) -> Int";
  const Bounds twice = bounds_of(c, curried, "a -> a -> Int");
  CHECK(paths_of(c, "a", false, twice) == std::vector{c.focus("param"), c.focus("res param")});
  CHECK(interval_of(c, "a", twice) == "Bot <: a <: Int -> Int -> Int");
  CHECK(c.algebra.normalise(c.type(curried), c.focus("param res param")) == c.focus("param res"));
  CHECK(c.algebra.normalise(c.type(curried), c.focus("res param res param")) ==
        c.focus("res param res param"));
}

TEST_CASE("a part of a type is written, inherited, made up by adaptation, or instantiated") {
  Calculus c;
  c.assume("g", "forall a. (Int -> a) -> a");
  c.assume("h", "forall a. (a -> a) -> a");
  c.assume("e", "A -> Bot");
  CHECK(c.infer("h(fun(x) x)") == "missing-parameter-type");
  CHECK(c.infer("g(fun(x) x)") == "Int");
  CHECK(passes(trails(c, Side::actual, "!").at(0), "g(fun(x) x): `a` is inferred as `Int`"));

  CHECK(c.infer("fun(x) fun(y: A) y", "Int -> ? -> ?") == "Int -> A -> A");
  const std::vector<Texts> written = trails(c, Side::actual, "? -> ! -> ?");
  CHECK(written == std::vector<Texts>{{"A: the type `A` is written here"}});
  const std::vector<Texts> inherited = trails(c, Side::actual, "! -> ?");
  REQUIRE(inherited.size() == 1);
  CHECK(inherited[0][0] == "fun(x) fun(y: A) y: `Int` is expected here");

  CHECK(c.infer("e", "A -> ? -> ?") == "A -> Top -> Bot");
  CHECK(trails(c, Side::actual, "? -> ! -> ?") == std::vector<Texts>{{"e: `e` is adapted to `Top`"}});
  CHECK(trails(c, Side::actual, "! -> ?").at(0).at(0) == "e: `A` is expected here");
}

TEST_CASE("with inconsistent bounds the lower one is taken, and adaptation fails") {
  Calculus c;
  c.assume("same", "forall t. t -> t");
  c.assume("toBit", "Boolean -> Int");
  CHECK(c.infer("toBit(same(7))") == "type-mismatch");
  REQUIRE(c.derivation.faults.size() == 1);
  CHECK(c.sources.text(c.derivation.faults[0].diagnostic.span) == "same(7)");
  CHECK(trails(c, Side::actual, "") ==
        std::vector<Texts>{{"same: `same` has type `Int -> Int`", "t: the type `t` is written here",
                            "same(7): `t` is inferred as `Int`", "7: the literal `7` has type `Int`"}});
  CHECK(trails(c, Side::expected, "").at(0).back() == "Boolean: the type `Boolean` is written here");
}

TEST_CASE("in a fold, the required type goes back to the empty list and the found one to the elements") {
  // The type of the start value occurs on both sides of an arrow, so only Scala's policy has a choice for it.
  Calculus c(Policy::scala);
  c.assume("Nil", "forall a. () -> List[a]");
  c.assume("Cons", "forall a. (a, List[a]) -> List[a]");
  c.assume("plus", "forall n. (n, n) -> n");
  c.assume("fold", "forall a. List[a] -> forall b. b -> ((a, b) -> b) -> b");
  CHECK(c.infer("fold(Cons(5, Nil()))(Nil[Int]())(fun(x, y) Cons(plus(x, 1), y))") == "List[Int]");

  CHECK(c.infer("fold(Cons(5, Nil()))(Nil())(fun(x, y) Cons(plus(x, 1), y))") == "type-mismatch");
  const Fault& fault = c.derivation.faults.at(0);
  CHECK(c.sources.text(fault.diagnostic.span) == "Cons(plus(x, 1), y)");
  CHECK(c.show(fault.found) + " for " + c.show(fault.required) == "List[Int] for List[Bot]");
  CHECK(c.algebra.conflicts(fault.found, fault.required) == std::vector<Focus>{c.focus("List#0")});

  const std::vector<Texts> required = trails(c, Side::expected, "");
  REQUIRE(required.size() == 1);
  CHECK(passes(required[0], "fold(Cons(5, Nil()))(Nil()): `b` is inferred as `List[Bot]`"));
  CHECK(required[0].back() == "Nil(): nothing bounds `a`, so it becomes `Bot`");

  const std::vector<Texts> found = trails(c, Side::actual, "");
  REQUIRE(found.size() == 2);
  CHECK(passes(found[0], "plus(x, 1): `n` is inferred as `Int`"));
  CHECK(found[0].back() == "1: the literal `1` has type `Int`");
  CHECK(passes(found[1], "x: the parameter `x` gets the type `Int` from its surroundings"));
  CHECK(found[1].back() == "5: the literal `5` has type `Int`");
}

}  // namespace cairn::test
