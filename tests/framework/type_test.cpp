#include <array>

#include "cairn/framework/errors.hpp"
#include "support/catch.hpp"
#include "support/sheet.hpp"

namespace cairn::test {

TEST_CASE("types print as they are read") {
  const std::string text =
      GENERATE("(a -> b) -> [a] -> (b, Int)", "Maybe (Maybe a) -> f (a -> b)",
               "(Eq a, Show (f a)) => f a -> ()", "Functor ((->) r) => (,) r", "Data.Map.Map k []");
  Sheet sheet;
  CHECK(sheet.show(sheet.workspace.types.scheme(sheet.parser.scheme(text)),
                   Substitution(sheet.workspace.types)) == text);
}

TEST_CASE("text that is no type is rejected with the place") {
  const auto [text, offset] =
      GENERATE(table<const char*, std::size_t>({{"Int ->", 6}, {"(a, b", 5}, {"[a] ]", 4}, {"", 0}}));
  Sheet sheet;
  try {
    sheet.type(text);
    FAIL("it was accepted");
  } catch (const TypeTextError& error) {
    CHECK(error.offset == offset);
  }
}

TEST_CASE("synonyms unify as their expansion and print as written") {
  Sheet sheet;
  sheet.parser.add_synonym("Pair", 1, sheet.parser.scheme("(a, a)").body);
  sheet.parser.add_synonym("First", 2, sheet.parser.scheme("forall a b. a").body);
  Substitution substitution(sheet.workspace.types);
  REQUIRE(substitution.unify(sheet.type("x"), sheet.type("Pair y")));
  REQUIRE(substitution.unify(sheet.type("x"), sheet.type("(Int, z)")));
  CHECK(sheet.show(sheet.type("x -> z"), substitution) == "Pair Int -> Int");
  // The ignored parameter is no occurrence.
  CHECK(substitution.unify(sheet.type("w"), sheet.type("First Bool w")));
  CHECK(sheet.show(sheet.type("w"), substitution) == "Bool");
}

TEST_CASE("a failed unification binds nothing, and names the parts that differ") {
  Sheet sheet;
  Substitution substitution(sheet.workspace.types);
  const TypeId actual = sheet.type("x -> Maybe x");
  const TypeId expected = sheet.type("Int -> [Int]");
  CHECK(!substitution.unify(actual, expected));
  CHECK(sheet.show(actual, substitution) == "a -> Maybe a");
  const Conflict conflict = substitution.conflict(actual, expected).value();
  CHECK(sheet.show(conflict.actual_part, substitution) == "Maybe Int");
  CHECK(sheet.show(conflict.expected_part, substitution) == "[Int]");
  CHECK(substitution.conflict(sheet.type("x"), sheet.type("[x]")).value().kind == ConflictKind::infinite);
}

TEST_CASE("types that are exponential as trees are handled as DAGs") {
  Sheet sheet;
  TypeStore& types = sheet.workspace.types;
  const auto doubled = [&](TypeId type) {
    for (int i = 0; i < 60; ++i) type = types.tuple(std::array{type, type});
    return type;
  };
  Substitution substitution(types);
  const TypeId left = doubled(sheet.type("x"));
  const TypeId right = doubled(sheet.type("[y]"));
  CHECK(substitution.unify(left, right));
  CHECK(substitution.same(left, right));
  CHECK(!substitution.unify(sheet.type("y"), left));
  CHECK(substitution.generalise(left, {}, 0).variables == 1);
  CHECK(sheet.workspace.classes.entails(substitution, std::array{sheet.type("Ord y")},
                                        types.apply(sheet.type("Eq"), left)));
  CHECK(sheet.show(left, substitution).find("…") != std::string::npos);
}

TEST_CASE("a constructor remembers its site, through a scheme too") {
  Sheet sheet;
  Substitution substitution(sheet.workspace.types);
  const SiteId definition(1);
  substitution.unify(sheet.type("result"), sheet.type("[x]"), definition);
  substitution.unify(sheet.type("f"), sheet.type("x -> result"), SiteId(2));
  const Scheme scheme = substitution.generalise(sheet.type("f"), {}, 0);
  const TypeId instance = sheet.workspace.types.instantiate(scheme.body, std::array{sheet.type("y")});
  const Conflict conflict = substitution.conflict(instance, sheet.type("Int -> Bool"), SiteId(3)).value();
  CHECK(conflict.actual_origin == definition);
  CHECK(conflict.expected_origin == SiteId(3));
}

TEST_CASE("a type that is too deep is a limit, not a crash") {
  Sheet sheet;
  TypeId deep = sheet.type("x");
  for (int i = 0; i < 100'000; ++i) deep = sheet.workspace.types.list(deep);
  CHECK_THROWS_AS(Substitution(sheet.workspace.types).unify(sheet.type("y"), deep), LimitError);
}

}  // namespace cairn::test
