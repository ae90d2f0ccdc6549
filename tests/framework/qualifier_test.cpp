#include <array>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/catch.hpp"
#include "support/engines.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

/// A solution written down by hand: a substitution, a scheme for the first scheme variable, and assumptions.
struct Theta {
  std::vector<std::pair<const char*, const char*>> bindings;
  const char* scheme;
  std::vector<const char*> assumed;
};

bool satisfies(Sheet& sheet, const Theta& theta, const std::vector<Judgement>& judgements) {
  Solution solution(sheet.problem);
  for (const auto& [variable, type] : theta.bindings)
    solution.substitution.unify(sheet.type(variable), sheet.type(type));
  if (theta.scheme != nullptr) solution.schemes[0].scheme = sheet.scheme(theta.scheme);
  for (const char* predicate : theta.assumed) solution.assumed.push_back(sheet.type(predicate));
  std::vector<ConstraintId> constraints;
  constraints.reserve(judgements.size());
  for (const Judgement& judgement : judgements) constraints.push_back(sheet.add(judgement));
  return violated_constraints(sheet.problem, solution, constraints).empty();
}

}  // namespace

TEST_CASE("the meaning of prove and assume (thesis example 10.6)") {
  Sheet sheet;
  const Prove prove{sheet.type("Eq x")};
  const Assume assume{sheet.type("Eq x")};
  CHECK(!satisfies(sheet, {}, {prove}));
  CHECK(!satisfies(sheet, {}, {prove, assume}));
  CHECK(satisfies(sheet, {{}, nullptr, {"Eq x"}}, {prove}));
  CHECK(satisfies(sheet, {{}, nullptr, {"Eq x"}}, {prove, assume}));
  CHECK(satisfies(sheet, {{{"x", "Int"}}, nullptr, {}}, {prove}));
  CHECK(satisfies(sheet, {{{"x", "Int"}}, nullptr, {}}, {prove, Equal{sheet.type("x"), sheet.type("Int")}}));
  CHECK(!satisfies(sheet, {{{"x", "Int"}}, nullptr, {}}, {Equal{sheet.type("x"), sheet.type("Bool")}}));
}

TEST_CASE("the meaning of polymorphism with qualifiers (thesis example 10.7)") {
  Sheet sheet;
  const Generalise generalise{sheet.problem.add_scheme_variable(), sheet.type("x -> x")};
  CHECK(!satisfies(sheet, {{}, "forall a. a -> a", {"Eq x"}}, {generalise}));
  CHECK(satisfies(sheet, {{}, "forall a. Eq a => a -> a", {"Eq x"}}, {generalise}));
  CHECK(!satisfies(sheet, {{}, "forall a. Ord a => a -> a", {"Eq x"}}, {generalise}));

  const Instantiate instantiate{sheet.type("f"), sheet.scheme("forall a. Eq a => a -> a")};
  CHECK(!satisfies(sheet, {{{"f", "y -> y"}}, nullptr, {}}, {instantiate}));
  CHECK(satisfies(sheet, {{{"f", "y -> y"}}, nullptr, {"Ord y"}}, {instantiate}));

  const Theta needs_equality{{{"f", "y -> y"}}, nullptr, {"Eq y"}};
  CHECK(!satisfies(sheet, needs_equality, {Skolemise{sheet.type("f"), sheet.scheme("forall a. a -> a")}}));
  CHECK(satisfies(sheet, needs_equality,
                  {Skolemise{sheet.type("f"), sheet.scheme("forall a. Ord a => a -> a")}}));
}

TEST_CASE("the semantic check rejects quantifying a monomorphic variable") {
  Sheet sheet;
  sheet.type("outer");
  sheet.scope = sheet.problem.add_scope(root_scope);
  const Generalise generalise{sheet.problem.add_scheme_variable(), sheet.type("x -> y")};
  CHECK(satisfies(sheet, {{{"outer", "[x]"}}, "forall a. x -> a", {}}, {generalise}));
  CHECK(!satisfies(sheet, {{{"outer", "[x]"}}, "forall a b. a -> b", {}}, {generalise}));
  CHECK(!satisfies(sheet, {{{"outer", "[x]"}}, "x -> y", {}}, {generalise}));
}

TEST_CASE("context reduction remembers why each qualifier went (thesis example 10.8)") {
  Sheet sheet;
  sheet.scope = sheet.problem.add_scope(root_scope);
  for (const char* predicate : {"Ord x", "Eq (Char, x)", "Num Char", "Ord x"})
    sheet.add(Prove{sheet.type(predicate)});
  const SchemeVariableId result = sheet.problem.add_scheme_variable();
  sheet.add(Generalise{result, sheet.type("x")});
  const Solution solution = sheet.solve(*greedy_solver());

  CHECK(blamed(solution) == Numbers{2});
  CHECK(solution.conflicts[0].kind == ConflictKind::missing_instance);
  std::vector<std::string> steps;
  for (const Reduction& step : solution.reductions) {
    const std::array kinds{"instance", "superclass", "duplicate", "assumption"};
    std::string text = sheet.show(step.predicate, solution.substitution) + " of #" +
                       std::to_string(step.cause.index) + " by " + kinds[static_cast<std::size_t>(step.kind)];
    if (step.other)
      text += ": " + sheet.show(step.other, solution.substitution) + " of #" +
              std::to_string(step.other_cause.index);
    steps.push_back(text);
  }
  CHECK(steps == std::vector<std::string>{
                     "Eq (Char, a) of #1 by instance: Eq Char of #1", "Eq Char of #1 by instance",
                     "Eq (Char, a) of #1 by instance: Eq a of #1", "Eq a of #1 by superclass: Ord a of #0",
                     "Ord a of #3 by duplicate: Ord a of #0"});
}

TEST_CASE("an implicit instance keeps the outer variables of its definition") {
  Sheet sheet;
  const TypeId use = sheet.type("use");
  sheet.type("outer");
  const ScopeId definition = sheet.scope = sheet.problem.add_scope(root_scope);
  sheet.equal("general", "x -> (x, outer)");
  sheet.add(Prove{sheet.type("Eq x")});
  sheet.scope = root_scope;
  sheet.add(ImplicitInstance{use, sheet.type("general"), definition});
  sheet.add(ImplicitInstance{sheet.type("Bool -> (Bool, Char)"), sheet.type("general"), definition});
  sheet.equal("use", "Int -> result");
  const Solution solution = sheet.solve(*greedy_solver());
  CHECK(solution.conflicts.empty());
  CHECK(sheet.show(use, solution.substitution) == "Int -> (Int, Char)");
  CHECK(violated_constraints(sheet.problem, solution, sheet.all()).empty());

  const ConstraintId lacking =
      sheet.add(ImplicitInstance{sheet.type("(Int -> Int) -> r"), sheet.type("general"), definition});
  CHECK(blamed(sheet.solve(*greedy_solver())) == Numbers{lacking.index});
}

TEST_CASE("skolemising tells the three ways of being too general apart") {
  const auto [type, scheme, kind] = GENERATE(table<const char*, const char*, ConflictKind>({
      {"[x] -> Int", "forall a. a -> Int", ConflictKind::specialised},
      {"x -> x -> x", "forall a b. a -> b -> a", ConflictKind::merged},
      {"outer -> outer", "forall a. a -> a", ConflictKind::escaped},
  }));
  Sheet sheet;
  sheet.type("outer");
  sheet.scope = sheet.problem.add_scope(root_scope);
  sheet.add(Skolemise{sheet.type(type), sheet.scheme(scheme)});
  for (const auto& solver : {greedy_solver(), type_graph_solver(constraint_number())}) {
    const Solution solution = sheet.solve(*solver);
    REQUIRE(solution.conflicts.size() == 1);
    CHECK(solution.conflicts[0].kind == kind);
  }
}

TEST_CASE("a client's kind of constraint can wait for a type, and decide at the last moment") {
  // `Text t`: t is Char or a list of Char, and the list if nothing says.
  struct Text final : ConstraintKind {
    explicit Text(TypeId of) : letter(of) {}
    std::size_t arity() const override { return 1; }
    Progress solve(const Spine& constraint, Deduction& deduction) const override {
      const Substitution& known = deduction.substitution();
      const TypeId head = known.head(constraint.arguments[0]);
      if (known.types()[head].kind == TypeKind::variable) return Progress::waiting;
      if (head == known.types().list_constant())
        deduction.equate(constraint.arguments[0], known.types().list(letter));
      return head == letter || head == known.types().list_constant() ? Progress::solved : Progress::failed;
    }
    bool decide(const Spine& constraint, Deduction& deduction) const override {
      deduction.equate(constraint.arguments[0], deduction.substitution().types().list(letter));
      return true;
    }
    TypeId letter;
  };
  const auto [other, outcome] = GENERATE(table<const char*, std::string>(
      {{"Char", "Char"}, {"[x]", "[Char]"}, {"x", "[Char]"}, {"Int", ""}, {"[Int]", ""}}));
  Sheet sheet;
  sheet.workspace.classes.add_kind(sheet.type("Text"), std::make_shared<Text>(sheet.type("Char")));
  sheet.scope = sheet.problem.add_scope(root_scope);
  sheet.add(Prove{sheet.type("Text t")});
  sheet.equal("t", other);
  const SchemeVariableId result = sheet.problem.add_scheme_variable();
  sheet.add(Generalise{result, sheet.type("t")});
  for (const auto& solver : {greedy_solver(), type_graph_solver(constraint_number())}) {
    const Solution solution = sheet.solve(*solver);
    CHECK(blamed(solution) == (outcome.empty() ? Numbers{0} : Numbers{}));
    if (!outcome.empty()) CHECK(sheet.show(solution.schemes[0].scheme, solution.substitution) == outcome);
  }
}

TEST_CASE("constraints can be switched off, and a state rolled back") {
  Sheet sheet;
  sheet.equal("x", "Int");
  sheet.equal("x", "Bool");
  SolverState state(sheet.problem);
  SolverState::Checkpoint start(state);
  greedy_solver()->solve(state, {sheet.all(), {}});
  CHECK(blamed(state.solution()) == Numbers{1});
  start.roll_back();
  state.switch_off(ConstraintId(0));
  greedy_solver()->solve(state, {sheet.all(), {}});
  CHECK(state.solution().conflicts.empty());
  CHECK(sheet.show(sheet.type("x"), state.substitution()) == "Bool");
}

TEST_CASE("a scheme variable must be generalised before it is used") {
  Sheet sheet;
  sheet.add(Instantiate{sheet.type("x"), sheet.problem.add_scheme_variable()});
  CHECK_THROWS_WITH(sheet.solve(*greedy_solver()), "a scheme variable is used before it is generalised");
}

}  // namespace cairn::test
