#include <algorithm>

#include "support/property.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

std::string random_type(std::size_t depth) {
  const std::size_t choice = pick(depth == 0 ? 9 : 13);
  if (choice < 8) return "x" + std::to_string(choice);
  if (choice == 8) return pick(2) == 0 ? "Int" : "Bool";
  const std::string first = random_type(depth - 1);
  return choice < 11 ? "[" + first + "]" : "(" + first + " -> " + random_type(depth - 1) + ")";
}

struct RandomGraph : Sheet {
  RandomGraph() {
    for (std::size_t count = 1 + pick(7); count > 0; --count) {
      const std::string actual = random_type(1);
      const std::string expected = random_type(2);
      RC_LOG() << actual << " == " << expected << "\n";
      equal(actual, expected);
    }
    fill(graph);
  }

  /// By unification, which leaves its result in `unifier`.
  bool are_consistent(const Numbers& edges) {
    unifier.undo(0);
    return std::all_of(edges.begin(), edges.end(), [&](std::uint32_t edge) {
      return unifier.unify(graph.equation(edge).actual, graph.equation(edge).expected);
    });
  }

  Substitution facts{workspace.types};
  Substitution unifier{workspace.types};
  TypeGraph graph{facts};
};

}  // namespace

TEST_CASE("adding and removing an edge restores the graph") {
  int changed = 0;
  check_property(500, [&] {
    RandomGraph random;
    const auto groups = random.graph.groups();
    const auto cliques = random.graph.cliques();
    const bool was_consistent = !random.graph.error_path();
    const TypeGraph::Vertex vertices =
        std::max_element(groups.begin(), groups.end(),
                         [](const auto& a, const auto& b) { return a.back() < b.back(); })
            ->back() +
        1;
    // The vertices of the new edge stay, so only the old ones are compared.
    const auto among_old = [&](std::vector<std::vector<TypeGraph::Vertex>> sets) {
      for (auto& set : sets) std::erase_if(set, [&](TypeGraph::Vertex vertex) { return vertex >= vertices; });
      std::erase_if(sets, [](const auto& set) { return set.empty(); });
      return sets;
    };
    const TypeId actual = random.type(random_type(1));
    const TypeGraph::Edge edge = random.graph.add({{}, actual, random.type(random_type(1))});
    changed += among_old(random.graph.groups()) != groups ? 1 : 0;
    random.graph.remove(edge);
    RC_ASSERT(among_old(random.graph.groups()) == groups);
    RC_ASSERT(random.graph.cliques() == cliques);
    RC_ASSERT(!random.graph.error_path() == was_consistent);
  });
  CHECK(changed >= 50);
}

TEST_CASE("the type graph agrees with unification, and its error paths are conflicts") {
  int consistent = 0;
  int infinite = 0;
  check_property(1000, [&] {
    RandomGraph random;
    const Numbers all = numbers(random.all());
    const std::optional<ExpandedPath> path = random.graph.error_path();
    RC_ASSERT(!path == random.are_consistent(all));
    if (!path) {
      ++consistent;
      TypeId by_graph = random.type("Each");
      TypeId by_unifier = by_graph;
      for (const char* name : {"x0", "x1", "x2", "x3"}) {
        by_graph = random.workspace.types.apply(by_graph, random.graph.type_of(random.type(name)));
        by_unifier = random.workspace.types.apply(by_unifier, random.type(name));
      }
      RC_ASSERT(random.show(by_graph, random.facts) == random.show(by_unifier, random.unifier));
      return;
    }
    infinite += path->kind == ConflictKind::infinite ? 1 : 0;
    for (const ErrorPath& found : find_error_paths(random.graph, limits::search_steps))
      RC_ASSERT(!random.are_consistent(found));
    const std::uint32_t last = random.graph.first_error_path()->edges().back();
    RC_ASSERT(random.are_consistent({all.begin(), all.begin() + last}));
  });
  CHECK(consistent >= 150);
  CHECK(infinite >= 50);
}

}  // namespace cairn::test
