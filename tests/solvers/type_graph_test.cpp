#include <algorithm>
#include <set>

#include "support/catch.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

using Sets = std::set<Numbers>;

struct Graphed : Sheet {
  Graphed(std::initializer_list<std::pair<const char*, const char*>> equations) {
    for (const auto& [actual, expected] : equations) equal(actual, expected);
    fill(graph);
  }

  Sets paths() {
    const std::vector<ErrorPath> found = find_error_paths(graph, limits::search_steps);
    return {found.begin(), found.end()};
  }

  /// The minimal sets of edges without which the graph is consistent.
  Sets cures() {
    Sets found;
    for (std::uint32_t subset = 0; subset < 1U << graph.edge_count(); ++subset) {
      Numbers removed;
      for (std::uint32_t edge = 0; edge < graph.edge_count(); ++edge) {
        if ((subset >> edge & 1U) != 0) graph.remove(removed.emplace_back(edge));
      }
      const auto is_part = [&](const Numbers& cure) {
        return std::includes(removed.begin(), removed.end(), cure.begin(), cure.end());
      };
      if (!graph.error_path() && std::none_of(found.begin(), found.end(), is_part)) found.insert(removed);
      for (const std::uint32_t edge : removed) graph.restore(edge);
    }
    return found;
  }

  /// The path, in the direction in which its text comes first in the alphabet.
  std::string expanded() {
    const std::vector<PathStep> steps = graph.error_path().value().steps;
    const auto spell = [](auto first, auto last, const char* up, const char* down) {
      std::string text;
      for (; first != last; ++first) {
        const char* side = first->value == 0 ? "l " : "r ";
        if (first->kind == PathStep::Kind::initial)
          text += "#" + std::to_string(first->value) + " ";
        else
          text += std::string(first->kind == PathStep::Kind::up     ? up
                              : first->kind == PathStep::Kind::down ? down
                                                                    : "inside-") +
                  side;
      }
      return text.substr(0, text.size() - 1);
    };
    return std::min(spell(steps.begin(), steps.end(), "up-", "down-"),
                    spell(steps.rbegin(), steps.rend(), "down-", "up-"));
  }

  Substitution facts{workspace.types};
  TypeGraph graph{facts};
};

}  // namespace

TEST_CASE("two error paths and six ways to remove them (thesis example 7.1)") {
  Graphed example{{"p", "q"}, {"q", "r"}, {"q", "s"}, {"p", "Int"}, {"r", "Bool"}, {"s", "Int"}};
  CHECK(example.graph.groups().size() == 1);
  CHECK(example.paths() == Sets{{0, 1, 3, 4}, {1, 2, 4, 5}});
  CHECK(example.cures() == Sets{{1}, {4}, {0, 2}, {2, 3}, {0, 5}, {3, 5}});
}

TEST_CASE("implied edges expand to the paths between their parents (thesis example 7.2)") {
  Graphed example{{"p", "Either x x"}, {"p", "Either Int Bool"}};
  CHECK(example.graph.groups().size() == 4);
  CHECK(example.graph.cliques().size() == 4);
  CHECK(example.graph.has_clash());
  CHECK(example.expanded() == "up-r #1 #0 down-r up-r up-l #0 #1 down-l down-r");
}

TEST_CASE("an infinite path goes inside without coming back (thesis example 7.3)") {
  Graphed example{{"p", "Maybe x"}, {"p", "Maybe y"}, {"x", "Maybe y"}};
  CHECK(!example.graph.has_clash());
  CHECK(example.graph.groups().size() == 4);
  CHECK(example.graph.error_path().value().kind == ConflictKind::infinite);
  CHECK(example.expanded() == "inside-r #2 up-r #0 #1 down-r");
  CHECK(example.cures() == Sets{{0}, {1}, {2}});
  CHECK(!example.graph.type_of(example.type("p")));
}

TEST_CASE("a clique may be visited twice, but never in a detour (thesis example 7.4)") {
  Graphed example{{"p", "Maybe Bool"}, {"q", "Maybe Int"}, {"p", "q"},
                  {"p", "Maybe y"},    {"q", "Maybe x"},   {"x", "y"}};
  CHECK(example.graph.groups().size() == 3);
  const auto cliques = example.graph.cliques();
  REQUIRE(cliques.size() == 2);
  CHECK(cliques[0].size() == 4);
  CHECK(cliques[1].size() == 4);
  CHECK(example.expanded() == "up-r #0 #2 #1 down-r");
  CHECK(example.paths() == Sets{{0, 1, 2}, {0, 1, 3, 4, 5}});
  CHECK(example.cures() == Sets{{0}, {1}, {2, 3}, {2, 4}, {2, 5}});
  example.graph.remove(2);
  CHECK(example.expanded() == "up-r #0 #3 down-r #5 up-r #4 #1 down-r");
}

TEST_CASE("a path between later members of a clique leaves out the first") {
  Graphed example{{"p", "Maybe x"}, {"p", "Maybe Int"}, {"p", "Maybe Bool"}};
  CHECK(example.expanded() == "up-r #1 #2 down-r");
}

TEST_CASE("a consistent graph is a substitution that keeps synonyms") {
  Graphed example{};
  example.parser.add_synonym("Name", 0, example.type("[Char]"));
  example.parser.add_synonym("Table", 1, example.parser.scheme("[(Name, a)]").body);
  example.equal("t", "[(key, Int)]");
  example.equal("t", "Table v");
  example.fill(example.graph);
  CHECK(!example.graph.error_path());
  CHECK(example.show(example.graph.type_of(example.type("t")), example.facts) == "Table Int");
  CHECK(example.show(example.graph.type_of(example.type("key")), example.facts) == "Name");
  example.graph.remove(1);
  CHECK(example.show(example.graph.type_of(example.type("t")), example.facts) == "[(a, Int)]");
}

TEST_CASE("the search for paths keeps to its budget where there are exponentially many") {
  Graphed example{{"x0", "Int"}};
  for (int i = 0; i < 40; ++i) {
    const Equation step{{}, example.type("x" + std::to_string(i)), example.type("x" + std::to_string(i + 1))};
    example.graph.add(step);
    example.graph.add(step);
  }
  example.graph.add({{}, example.type("x40"), example.type("Bool")});
  CHECK(!find_error_paths(example.graph, 5'000).empty());
  CHECK(example.graph.steps_taken() < 6'000);
}

}  // namespace cairn::test
