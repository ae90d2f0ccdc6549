#include <string>

#include "cairn/framework/constraint_kinds.hpp"
#include "support/catch.hpp"
#include "support/engines.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

/// A sheet with kinds of constraint, which each test solves under the greedy and the type graph solver.
class KindSheet : public Sheet {
 public:
  void add_kind(const char* name, std::shared_ptr<const ConstraintKind> kind) {
    workspace.classes.add_kind(parser.constant(name), std::move(kind));
  }
  void prove(const char* predicate) { add(Prove{type(predicate)}); }
  void use(const char* variable, SchemeRef used) { add(Instantiate{type(variable), used}); }

  void begin_definition() { scope = problem.add_scope(scope); }
  SchemeVariableId end_definition(const char* defined) {
    const SchemeVariableId result = problem.add_scheme_variable();
    add(Generalise{result, type(defined)});
    add(Settle{});
    scope = problem.scopes[scope].parent;
    return result;
  }

  Solution solve() {
    const bool is_greedy = GENERATE(true, false);
    return Sheet::solve(*(is_greedy ? greedy_solver() : type_graph_solver(Heuristics()["helium"])));
  }
  /// Also checks the solution against the meaning of each constraint.
  Solution solve_soundly() {
    Solution solution = solve();
    CHECK(blamed(solution).empty());
    CHECK(numbers(violated_constraints(problem, solution, all())).empty());
    return solution;
  }
  std::string found(const Solution& solution, SchemeVariableId defined) {
    return show(solution.scheme_of(defined).scheme, solution.substitution);
  }
  std::string found(const Solution& solution, const char* variable) {
    return show(type(variable), solution.substitution);
  }
};

/// `Item`, under which a list determines its element and Int determines Bool.
class ItemSheet : public KindSheet {
 public:
  ItemSheet() {
    add_kind("Item", dependency_kind());
    add_instance("Item [a] a");
    add_instance("Item Int Bool");
  }
};

}  // namespace

TEST_CASE("dependencies give overloading as in System O (thesis example 10.9)") {
  KindSheet sheet;
  sheet.add_kind("Front", dependency_kind());
  sheet.add_kind("Back", dependency_kind());
  for (const char* declared : {"Front (a, b) a", "Back (a, b) b", "Front (a, b, c) a", "Back (a, b, c) c"})
    sheet.add_instance(declared);

  // ends t = (back t, front t)
  sheet.begin_definition();
  sheet.use("back", sheet.scheme("forall a b. Back a b => a -> b"));
  sheet.equal("back", "t -> left");
  sheet.use("front", sheet.scheme("forall a b. Front a b => a -> b"));
  sheet.equal("front", "t -> right");
  sheet.equal("ends", "t -> (left, right)");
  const SchemeVariableId ends = sheet.end_definition("ends");

  // both = (ends ('x', 1, True), ends (1, 'x'))
  sheet.begin_definition();
  sheet.use("on_triple", ends);
  sheet.equal("on_triple", "(Char, Int, Bool) -> of_triple");
  sheet.use("on_pair", ends);
  sheet.equal("on_pair", "(Int, Char) -> of_pair");
  const SchemeVariableId both = sheet.end_definition("(of_triple, of_pair)");

  const Solution solution = sheet.solve_soundly();
  CHECK(sheet.found(solution, ends) == "(Back a b, Front a c) => a -> (b, c)");
  CHECK(sheet.found(solution, both) == "((Bool, Char), (Char, Int))");
}

TEST_CASE("a dependency models a functional dependency of a class (thesis example 10.10)") {
  const auto [superclass, context, expected] = GENERATE(table<bool, std::string, std::string>({
      {false, "(Stack e s, Holds s e)", "(Holds b a, Stack a b) => a -> a -> b -> b"},
      {true, "Stack e s", "Stack a b => a -> a -> b -> b"},
      {false, "Stack e s", "(Stack a c, Stack b c) => a -> b -> c -> c"},
  }));
  KindSheet sheet;
  sheet.add_kind("Holds", dependency_kind());
  Class stack;
  if (superclass) stack.superclasses = {sheet.parser.scheme("forall e s. Holds s e").body};
  sheet.workspace.classes.add_class(sheet.parser.constant("Stack"), stack);
  const SchemeId push = sheet.scheme("forall e s. " + context + " => e -> s -> s");

  // pushTwo x y s = push x (push y s)
  sheet.begin_definition();
  sheet.use("outer", push);
  sheet.use("inner", push);
  sheet.equal("inner", "y -> s -> once");
  sheet.equal("outer", "x -> once -> twice");
  const SchemeVariableId push_two = sheet.end_definition("x -> y -> s -> twice");
  CHECK(sheet.found(sheet.solve_soundly(), push_two) == expected);
}

TEST_CASE("direct improvement goes on until nothing changes") {
  ItemSheet sheet;
  sheet.prove("Item row cell");
  sheet.prove("Item cell flag");
  sheet.prove("Item [[Int]] row");
  CHECK(sheet.found(sheet.solve_soundly(), "(row, cell, flag)") == "([Int], Int, Bool)");
}

TEST_CASE("indirect improvement needs the same label and the same determining type") {
  ItemSheet sheet;
  sheet.add_kind("Key", dependency_kind());
  sheet.begin_definition();
  for (const char* predicate : {"Item c x", "Item c y", "Key c z", "Item d w"}) sheet.prove(predicate);
  const SchemeVariableId defined = sheet.end_definition("c -> d -> (x, y, z, w)");
  CHECK(sheet.found(sheet.solve_soundly(), defined) ==
        "(Item a c, Item b e, Key a d) => a -> b -> (c, c, d, e)");
}

TEST_CASE("an assumption improves what must be proved") {
  ItemSheet sheet;
  sheet.begin_definition();
  sheet.prove("Item c x");
  sheet.prove("Eq x");
  sheet.add(Skolemise{sheet.type("c -> Bool"), sheet.scheme("forall c e. (Item c e, Ord e) => c -> Bool")});
  sheet.add(Settle{});
  sheet.solve_soundly();
}

TEST_CASE("a dependency that cannot hold is blamed") {
  const auto [first, second, kind] = GENERATE(table<const char*, const char*, ConflictKind>({
      {"Eq Int", "Item Int Char", ConflictKind::clash},
      {"Item c Int", "Item c Char", ConflictKind::clash},
      {"Eq Int", "Item [x] [x]", ConflictKind::infinite},
      {"Eq Int", "Item Char x", ConflictKind::missing_instance},
  }));
  ItemSheet sheet;
  sheet.begin_definition();
  sheet.prove(first);
  sheet.prove(second);
  sheet.end_definition("c -> x");
  const Solution solution = sheet.solve();
  REQUIRE(blamed(solution) == Numbers{1});
  CHECK(solution.conflicts[0].kind == kind);
}

TEST_CASE("a variable that the type determines is not ambiguous") {
  ItemSheet sheet;
  sheet.begin_definition();
  sheet.prove("Item c x");
  sheet.prove("Show x");
  const SchemeVariableId describe = sheet.end_definition("c -> [Char]");
  sheet.use("[Bool] -> text", describe);
  CHECK(sheet.found(sheet.solve_soundly(), describe) == "(Item a b, Show b) => a -> [Char]");
}

TEST_CASE("a dependency does not work backwards") {
  ItemSheet sheet;
  sheet.begin_definition();
  sheet.prove("Item c x");
  sheet.prove("Show c");
  sheet.end_definition("x -> [Char]");
  const Solution solution = sheet.solve();
  REQUIRE(solution.conflicts.size() == 1);
  CHECK(solution.conflicts[0].kind == ConflictKind::ambiguous);
}

TEST_CASE("what an outer variable determines belongs to the outer scope") {
  ItemSheet sheet;
  sheet.begin_definition();
  sheet.type("table");
  sheet.begin_definition();
  for (const char* predicate : {"Show cell", "Item row cell", "Item table row"}) sheet.prove(predicate);
  const SchemeVariableId inner = sheet.end_definition("y -> y");
  const SchemeVariableId outer = sheet.end_definition("table -> Int");
  const Solution solution = sheet.solve_soundly();
  CHECK(sheet.found(solution, inner) == "a -> a");
  CHECK(sheet.found(solution, outer) == "(Item a c, Item c b, Show b) => a -> Int");
}

TEST_CASE("an equality in an instance's context decides a type once the instance is chosen") {
  KindSheet sheet;
  sheet.add_kind("Same", standard_kind("equality"));
  sheet.workspace.classes.add_class(sheet.parser.constant("Text"), {});
  sheet.add_instance("Same a Char => Text [a]");
  SECTION("it holds") {
    sheet.prove("Text [x]");
    CHECK(sheet.found(sheet.solve_soundly(), "x") == "Char");
  }
  SECTION("it fails") {
    sheet.prove("Text [Int]");
    CHECK(blamed(sheet.solve()) == Numbers{0});
  }
}

TEST_CASE("a preference gives the special type only where its constructor is asked for") {
  const auto [asked, expected] = GENERATE(table<const char*, const char*>({
      {"Format y", "Format Int"},
      {"[y]", "[Char]"},
      {"y", "[Char]"},
  }));
  KindSheet sheet;
  sheet.add_kind("Prefer", standard_kind("preference"));
  sheet.begin_definition();
  sheet.prove("Prefer literal [Char] (Format Int)");
  sheet.equal("literal", asked);
  const SchemeVariableId defined = sheet.end_definition("literal");
  CHECK(sheet.found(sheet.solve_soundly(), defined) == expected);
}

}  // namespace cairn::test
