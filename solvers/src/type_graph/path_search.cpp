#include <algorithm>
#include <deque>
#include <set>

#include "cairn/solvers/type_graph.hpp"

namespace cairn {
namespace {

/// Small graphs have many paths too, and more of them add little evidence.
constexpr std::size_t most_probes = 120;
constexpr std::size_t most_removals = 4000;

bool includes(const ErrorPath& whole, const ErrorPath& part) {
  return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

bool avoids(const ErrorPath& path, const ErrorPath& removed) {
  return std::none_of(removed.begin(), removed.end(), [&](TypeGraph::Edge edge) {
    return std::binary_search(path.begin(), path.end(), edge);
  });
}

std::optional<ExpandedPath> path_without(TypeGraph& graph, const ErrorPath& removed) {
  for (const TypeGraph::Edge edge : removed) graph.remove(edge);
  std::optional<ExpandedPath> path = graph.error_path();
  for (const TypeGraph::Edge edge : removed) graph.restore(edge);
  return path;
}

}  // namespace

// Reiter's hitting-set tree, breadth first: each node is a set of edges to take out.
std::vector<ErrorPath> find_error_paths(TypeGraph& graph, std::size_t budget) {
  const std::size_t last_step = graph.steps_taken() + budget;
  const std::optional<ExpandedPath> first = graph.first_error_path();
  if (!first) return {};
  std::vector<ErrorPath> paths{first->edges()};
  std::vector<ErrorPath> cures;
  std::deque<ErrorPath> queue{{}};
  std::set<ErrorPath> queued;
  for (std::size_t probes = 0; !queue.empty(); queue.pop_front()) {
    const ErrorPath& removed = queue.front();
    if (std::any_of(cures.begin(), cures.end(),
                    [&](const ErrorPath& cure) { return includes(removed, cure); }))
      continue;
    auto remaining = std::find_if(paths.begin(), paths.end(),
                                  [&](const ErrorPath& path) { return avoids(path, removed); });
    if (remaining == paths.end()) {
      if (++probes > most_probes || graph.steps_taken() > last_step) break;
      const std::optional<ExpandedPath> found = path_without(graph, removed);
      if (!found) {
        cures.push_back(removed);
        continue;
      }
      ErrorPath edges = found->edges();
      std::erase_if(paths, [&](const ErrorPath& known) { return includes(known, edges); });
      remaining = paths.insert(paths.end(), std::move(edges));
    }
    for (auto edge = remaining->begin(); edge != remaining->end() && queued.size() < most_removals; ++edge) {
      ErrorPath more = removed;
      more.insert(std::upper_bound(more.begin(), more.end(), *edge), *edge);
      if (queued.insert(more).second) queue.push_back(std::move(more));
    }
  }
  return paths;
}

}  // namespace cairn
