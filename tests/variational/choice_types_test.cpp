// Choice types and their unification: the worked examples of Chen's dissertation, chapters 4 to 7, with other
// names, and random types against brute force.

#include "cairn/solvers/choice_types.hpp"

#include <fmt/core.h>

#include <array>

#include "cairn/framework/substitution.hpp"
#include "cairn/framework/type_parser.hpp"
#include "cairn/framework/variation.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/property.hpp"
#include "support/sheet.hpp"
#include "variational/choices.hpp"

namespace cairn::test {
namespace {

/// Reads types with choices in the dimensions P to W. `Bad` is ⊥.
struct Types {
  Types() {
    for (char name = 'P'; name <= 'W'; ++name) conditions.dimension(std::string(1, name));
    parser.add_constant("Bad", choices.error());
  }

  TypeId operator[](const std::string& text) {
    const std::size_t open = text.find('<');
    if (open == std::string::npos) {
      return parser.type(text, [&](std::string_view name) {
        return variables.try_emplace(std::string(name), workspace.types.variable(0)).first->second;
      });
    }
    std::size_t comma = 0;
    std::size_t close = open;
    for (int depth = 1; depth > 0;) {
      const char c = text[++close];
      depth += int{c == '<' || c == '(' || c == '['} -
               int{c == ')' || c == ']' || (c == '>' && text[close - 1] != '-')};
      if (depth == 1 && c == ',') comma = close;
    }
    const TypeId first = (*this)[text.substr(open + 1, comma - open - 1)];
    const TypeId second = (*this)[text.substr(comma + 1, close - comma - 1)];
    const std::string name = fmt::format("choice{}", variables.size());
    variables[name] = choices.choice(conditions.dimension(text.substr(open - 1, 1)), first, second);
    return (*this)[text.substr(0, open - 1) + name + text.substr(close + 1)];
  }

  Condition where(std::string_view formula) { return read_condition(formula, conditions); }
  std::string normal(TypeId type) { return choices.normal_form(type, syntax); }
  std::string normal(const std::string& text) { return normal((*this)[text]); }
  std::string variant(const std::string& text, const Decision& decision) {
    return with_plain_names(
        TypePrinter(workspace, syntax).print(choices.select((*this)[text], decision)).text);
  }
  Condition unify(const std::string& a, const std::string& b) {
    return choices.unify((*this)[a], (*this)[b]);
  }
  Condition match(const std::string& a, const std::string& b) {
    return choices.match((*this)[a], (*this)[b]);
  }
  bool equivalent(const std::string& a, const std::string& b) {
    return choices.equivalent((*this)[a], (*this)[b]);
  }

  Workspace workspace;
  TypeParser parser{workspace};
  Conditions conditions;
  ChoiceTypes choices{workspace, conditions};
  TypeSyntax syntax;
  std::map<std::string, TypeId> variables;
};

/// Whether each variant in which the types unify gives `variables` what `expected` has there, up to renaming.
void check_unifier(Types& types, Condition pattern, const std::string& variables,
                   const std::string& expected) {
  for (const Decision& decision : all_decisions({"P", "Q"})) {
    if (types.conditions.holds(pattern, decision))
      CHECK(types.variant(variables, decision) == Types().variant(expected, decision));
  }
}

void check_unifies(const std::string& a, const std::string& b, std::string_view pattern,
                   const std::string& variables, const std::string& expected) {
  INFO(a << " with " << b);
  Types types;
  CHECK(types.unify(a, b) == types.where(pattern));
  check_unifier(types, types.where(pattern), variables, expected);
}

std::string random_type(std::size_t size, std::size_t dimensions) {
  constexpr std::array leaves{"x", "y", "z", "x", "y", "Int", "Bool"};
  if (size <= 1) return leaves[pick(leaves.size())];
  const std::size_t left = 1 + pick(size - 1);
  const std::string first = random_type(left, dimensions);
  const std::string second = random_type(size - left, dimensions);
  switch (pick(6)) {
    case 0: return fmt::format("({} -> {})", first, second);
    case 1: return fmt::format("({}, {})", first, second);
    case 2: return fmt::format("[{}]", first);
    default: return fmt::format("{}<{}, {}>", static_cast<char>('P' + pick(dimensions)), first, second);
  }
}

std::vector<Decision> decisions_of(std::size_t dimensions) {
  std::vector<std::string> names;
  while (names.size() < dimensions) names.emplace_back(1, static_cast<char>('P' + names.size()));
  return all_decisions(names);
}

/// The same type, with its choices outermost in a random order of the dimensions.
std::string spread_out(const std::string& type, std::string dimensions, Decision decision = {}) {
  if (dimensions.empty()) return selected(type, decision);
  const std::string next = dimensions.substr(pick(dimensions.size()), 1);
  dimensions.erase(dimensions.find(next), 1);
  decision[next] = true;
  const std::string first = spread_out(type, dimensions, decision);
  decision[next] = false;
  return fmt::format("{}<{}, {}>", next, first, spread_out(type, dimensions, decision));
}

}  // namespace

TEST_CASE("selection takes one alternative of each choice") {
  Types types;
  const std::string nested = "P<Char, Q<Word, Text>>";
  CHECK(types.variant(nested, {{"P", true}}) == "Char");
  CHECK(types.variant(nested, {{"Q", true}}) == "Word");
  CHECK(types.variant(nested, {}) == "Text");
  CHECK(types.variant("P<Q<Char, Word>, Text>", {{"P", true}, {"Q", false}}) == "Word");
  CHECK(types.choices.variants(types["(P<Char, Word>, P<Text, Unit>)"], always, 9).value().size() == 2);
  CHECK(types.choices.variants(types["(P<Char, Word>, Q<Text, Unit>)"], always, 9).value().size() == 4);
}

TEST_CASE("choice types are equivalent by idempotence, swapping, domination and distribution") {
  Types types;
  CHECK(types.equivalent("P<Word, Word>", "Word"));
  CHECK(types.equivalent("P<Q<x, y>, y>", "Q<P<x, y>, y>"));
  CHECK(types.equivalent("P<P<x, y>, z>", "P<x, z>"));
  CHECK(types.equivalent("P<P<Word, Text>, Char>", "P<Word, Char>"));
  CHECK(types.equivalent("P<Q<x, Word>, Text>", "Q<P<x, Text>, P<Word, Text>>"));
  CHECK(types.equivalent("P<Word -> Text, Text -> Word>", "P<Word, Text> -> P<Text, Word>"));
  CHECK(types.equivalent("P<[Word], Maybe Word>", "P<[Word], Maybe P<Text, Word>>"));
  CHECK(!types.equivalent("P<x, y>", "Q<x, y>"));
}

TEST_CASE("the normal form has its choices outermost, in the order of the dimensions") {
  CHECK(Types().normal("P<Word, x> -> P<x, Text>") == "P<Word -> a, a -> Text>");
  CHECK(Types().normal("P<P<Word, Text>, x>") == "P<Word, a>");
  CHECK(Types().normal("Q<P<Word, Text>, P<Word, Text>>") == "P<Word, Text>");
  CHECK(Types().normal("[Q<Word, P<Text, Word>>]") == "P<Q<[Word], [Text]>, [Word]>");
}

TEST_CASE("without choices, unification is the plain one") {
  check_unifies("(x -> x) -> y -> y", "(Word -> Word) -> r", "1", "(x, r, y)", "(Word, y -> y, y)");
  check_unifies("y -> y", "Text -> r", "1", "(y, r)", "(Text, Text)");
}

TEST_CASE("a variable is independent in each alternative, and stays free where nothing binds it") {
  check_unifies("P<Word, x>", "P<x, Text>", "1", "x", "P<Word, Text>");
  check_unifies("Word", "P<Word, x>", "1", "x", "P<free, Word>");
  check_unifies("x", "P<x, Word>", "1", "x", "P<free, Word>");
  check_unifies("x", "P<[x], Word>", "!P", "x", "Word");
  check_unifies("P<Word -> y, z>", "P<Word -> Text, Char>", "1", "(y, z)", "P<(Text, free), (free, Char)>");
  check_unifies("P<x, Q<x, x>>", "P<Word, Q<y, Text>>", "1", "(x, y)", "(P<Word, Q<y, Text>>, y)");
  check_unifies("P<x, Q<y, x>>", "P<Word, Q<y, Text>>", "1", "(x, y)", "(P<Word, Q<free, Text>>, y)");
  check_unifies("P<x, Char>", "P<Q<Word, y> -> Word, Char>", "1", "(x, y)",
                "(P<Q<Word, y> -> Word, free>, y)");
}

TEST_CASE("the variational unifier is the most general one") {
  check_unifies("P<Word, x>", "Q<y, z>", "1", "(x, y, z)",
                "(Q<P<e, a>, P<f, b>>, Q<P<Word, a>, c>, Q<d, P<Word, b>>)");
  check_unifies("Q<d, P<Word, b>>", "Q<Text, Word>", "1", "(b, d)", "(Q<l, P<m, Word>>, Q<Text, k>)");
  // A less general unifier of the first problem would have left this one, which has none.
  CHECK(Types().unify("P<Word, b>", "Q<Text, Word>") != always);
}

TEST_CASE("error-tolerant unification is most defined and most general") {
  check_unifies("P<Word, Text>", "Q<Word, x>", "P || !Q", "x", "Q<free, P<Word, Text>>");
  check_unifies("P<Word, x>", "Q<Text, y>", "!P || !Q", "(x, y)", "(P<c, Q<Text, d>>, Q<f, P<Word, d>>)");
  check_unifies("P<Word, Text>", "Q<Word, Text>", "(P && Q) || (!P && !Q)", "x", "x");
  check_unifies("P<Text -> Text, x>", "Q<Word, y> -> z", "!P || !Q", "(x, y, z)",
                "(P<f, Q<Word, d> -> e>, Q<g, P<Text, d>>, P<Text, e>)");
}

TEST_CASE("a typing pattern says where an application fits, and masks its result") {
  const auto applied = [](const std::string& variable, std::string_view pattern, const std::string& result) {
    Types types;
    types.variables["x"] = types[variable];
    const Condition fits = types.match("P<Word, Text>", "Q<Word, x>");
    CHECK(fits == types.where(pattern));
    CHECK(types.choices.equivalent(types.choices.mask(fits, types["x"]), types[result]));
  };
  applied("Char", "P && Q", "P<Q<Char, Bad>, Bad>");
  applied("Word", "P", "P<Word, Bad>");
  applied("Text", "(P && Q) || (!P && !Q)", "P<Q<Text, Bad>, Q<Bad, Text>>");
  applied("P<Word, Text>", "P || !Q", "P<Word, Q<Bad, Text>>");
  applied("Q<y, P<Word, Text>>", "P || !Q", "P<Q<y, Word>, Q<Bad, Text>>");

  Types types;
  const Condition fits = types.unify("P<Word, Text> -> x", "Q<Word, x> -> result");
  CHECK(types.normal(types.choices.mask(fits, types["result"])) == "P<Q<a, Word>, Q<⊥, Text>>");
  CHECK(types.normal(types.choices.mask(types.where("P"), types["Word -> P<Text, Word>"])) ==
        "P<Word -> Text, ⊥>");
}

TEST_CASE("typing patterns are matched, lifted and combined") {
  Types types;
  CHECK(types.match("Word -> P<Text, Bad>", "Q<Word, Bad> -> Text") == types.where("P && Q"));
  CHECK(types.match("Word -> P<Text, Word>", "Q<Word, Bad> -> Text") == types.where("P && Q"));
  CHECK(types.match("Word", "R<Word, Text>") == types.where("R"));
  CHECK(types.match("P<Text, Word>", "Q<Word, Text>") == types.where("(P && !Q) || (!P && Q)"));
  CHECK(types.match("R<Word -> Text, Bad>", "R<Word -> Text, Bad>") == types.where("R"));
  CHECK(types.match("P<Word, Text> -> Q<Word, P<Text, Bad>>", "P<Word, Text> -> Q<Word, P<Text, Bad>>") ==
        types.where("P || Q"));
  const Condition is_function = types.unify("P<Word -> Text, Word>", "from -> to");
  CHECK(types.choices.equivalent(types.choices.mask(is_function, types["from -> to"]),
                                 types["P<Word, Bad> -> P<Text, Bad>"]));

  Conditions& patterns = types.conditions;
  const auto spelt = [&](Condition pattern) {
    return patterns.choices({{pattern, "yes"}, {~pattern, "no"}});
  };
  CHECK(spelt(patterns.both(types.where("P"), types.where("!Q"))) == "P<Q<no, yes>, no>");
  CHECK(spelt(patterns.either(types.where("P"), types.where("!Q"))) == "P<yes, Q<no, yes>>");
  CHECK(patterns.implies(never, types.where("(P && !Q) || (!P && Q)")));
  CHECK(!patterns.implies(types.where("P"), types.where("P && Q")));
}

TEST_CASE("under every decision, the variational unifier is Robinson's") {
  check_property(150, [] {
    const std::size_t dimensions = pick(10) == 0 ? 8 : 1 + pick(3);
    std::vector<std::pair<std::string, std::string>> equations(1 + pick(3));
    Types types;
    Condition pattern = always;
    for (auto& [left, right] : equations) {
      left = random_type(1 + pick(8), dimensions);
      right = random_type(1 + pick(8), dimensions);
      pattern = types.choices.unify(types[left], types[right], pattern);
    }
    for (const Decision& decision : decisions_of(dimensions)) {
      Sheet plain;
      for (const auto& [left, right] : equations)
        plain.equal(selected(left, decision), selected(right, decision));
      const TypeId variables = plain.type("(x, y, z)");
      const Solution solution = plain.solve(*greedy_solver());
      RC_ASSERT(types.conditions.holds(pattern, decision) == solution.conflicts.empty());
      if (solution.conflicts.empty())
        RC_ASSERT(types.variant("(x, y, z)", decision) == plain.show(variables, solution.substitution));
    }
  });
}

TEST_CASE("two choice types have one normal form exactly if they are equivalent") {
  check_property(200, [] {
    Types types;
    types["(x, y, z)"];
    const std::string type = random_type(2 + pick(10), 4);
    RC_ASSERT(types.normal(type) == types.normal(spread_out(type, "PQRS")));
    const std::string other = random_type(1 + pick(3), 2);
    const std::string small = random_type(1 + pick(3), 2);
    const auto is_alike = [&](const Decision& decision) {
      return selected(small, decision) == selected(other, decision);
    };
    RC_ASSERT(types.equivalent(small, other) == std::ranges::all_of(decisions_of(2), is_alike));
    const auto named = [&](const std::string& text) { return types.normal("(x, y, z, " + text + ")"); };
    RC_ASSERT(types.equivalent(small, other) == (named(small) == named(other)));
  });
}

TEST_CASE("a condition's formula reads back as the same condition") {
  check_property(200, [] {
    Types types;
    const auto random_condition = [&] {
      Condition whole = types.where("P");
      for (std::size_t steps = pick(12); steps > 0; --steps) {
        const Condition next = types.where(std::string(1, static_cast<char>('P' + pick(8))));
        whole = pick(2) == 0 ? types.conditions.both(~whole, next) : types.conditions.either(whole, next);
      }
      return whole;
    };
    const Condition condition = random_condition();
    const Condition care = random_condition();
    RC_ASSERT(types.where(types.conditions.formula(condition)) == condition);
    RC_ASSERT(types.conditions.both(care, types.where(types.conditions.formula(condition, care))) ==
              types.conditions.both(care, condition));
  });
}

}  // namespace cairn::test
