#include <algorithm>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <set>

#include "type_graph/state.hpp"

namespace cairn {

ErrorPath ExpandedPath::edges() const {
  ErrorPath path;
  for (const PathStep& step : steps) {
    if (step.kind == PathStep::Kind::initial) path.push_back(step.value);
  }
  std::sort(path.begin(), path.end());
  path.erase(std::unique(path.begin(), path.end()), path.end());
  return path;
}

namespace detail {
namespace {

/// Each edge carries a number.
using Sparse = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, std::uint32_t,
                                                  boost::no_property, Vertex, std::uint32_t>;

class SparseBuilder {
 public:
  void add(Vertex from, Vertex to, std::uint32_t number) {
    edges_.emplace_back(from, to);
    numbers_.push_back(number);
  }
  Sparse build(Vertex vertices) const {
    return {boost::edges_are_unsorted_multi_pass, edges_.begin(), edges_.end(), numbers_.begin(), vertices};
  }

 private:
  std::vector<std::pair<Vertex, Vertex>> edges_;
  std::vector<std::uint32_t> numbers_;
};

Link reversed(const Link& link) { return {link.to, link.from, link.edge, link.to_parent, link.from_parent}; }

/// Finds equality paths in the spanning forest, and expands their implied edges.
class Expander {
 public:
  explicit Expander(TypeGraphState& state)
      : state_(state), colours_(state.vertex_count(), boost::white_color), places_(state.vertex_count()) {
    SparseBuilder builder;
    for (std::uint32_t number = 0; number < state.links.size(); ++number) {
      builder.add(state.links[number].from, state.links[number].to, number);
      builder.add(state.links[number].to, state.links[number].from, number);
    }
    forest_ = builder.build(state.vertex_count());
    state.steps += state.vertex_count();
  }

  void append_path(Vertex from, Vertex to, std::vector<PathStep>& steps) {
    push_path(from, to);
    for (; !tasks_.empty(); ++state_.steps) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      if (task.from == no_vertex) {
        steps.push_back(task.step);
      } else if (steps.size() < exact_length || expanded_.insert(std::minmax(task.from, task.to)).second) {
        push_path(task.from, task.to);
      }
    }
  }

 private:
  /// An expansion can be exponentially long. Past this length, no pair of parents is expanded twice.
  static constexpr std::size_t exact_length = 1000;

  /// A step to emit, or two vertices whose path to expand.
  struct Task {
    PathStep step;
    Vertex from = no_vertex;
    Vertex to = no_vertex;
  };
  struct Place {
    std::uint32_t depth = 0;
    std::uint32_t link_up = 0;
  };
  struct Rooter : boost::default_bfs_visitor {
    void tree_edge(Sparse::edge_descriptor edge, const Sparse& forest) const {
      (*places)[target(edge, forest)] = {(*places)[source(edge, forest)].depth + 1, forest[edge]};
    }
    std::vector<Place>* places = nullptr;
  };

  Link link_up(Vertex vertex) const {
    const Link& link = state_.links[places_[vertex].link_up];
    return link.from == vertex ? link : reversed(link);
  }

  std::vector<Link> links_between(Vertex from, Vertex to) {
    if (colours_[from] == boost::white_color) {
      Rooter rooter;
      rooter.places = &places_;
      boost::queue<Vertex> queue;
      boost::breadth_first_visit(forest_, from, queue, rooter, colours_.data());
    }
    std::vector<Link> rising;
    std::vector<Link> falling;
    while (from != to) {
      if (places_[from].depth >= places_[to].depth) {
        from = rising.emplace_back(link_up(from)).to;
      } else {
        to = falling.emplace_back(reversed(link_up(to))).from;
      }
    }
    rising.insert(rising.end(), falling.rbegin(), falling.rend());
    return rising;
  }

  /// Two edges in a row from one clique are a detour (lemma 7.2): go straight from parent to parent.
  static std::vector<Link> without_detours(const std::vector<Link>& path) {
    std::vector<Link> direct;
    for (const Link& link : path) {
      const bool is_detour = !direct.empty() && link.edge.kind == EdgeData::Kind::implied &&
                             direct.back().to_parent == link.from_parent &&
                             direct.back().edge.value == link.edge.value;
      if (is_detour) {
        direct.back().to_parent = link.to_parent;
      } else {
        direct.push_back(link);
      }
    }
    return direct;
  }

  void push_path(Vertex from, Vertex to) {
    const std::vector<Link> path = without_detours(links_between(from, to));
    for (auto link = path.rbegin(); link != path.rend(); ++link) {
      if (link->edge.kind == EdgeData::Kind::initial) {
        tasks_.push_back({{PathStep::Kind::initial, link->edge.value}});
        continue;
      }
      tasks_.push_back({{PathStep::Kind::down, link->edge.value}});
      tasks_.push_back({{}, link->from_parent, link->to_parent});
      tasks_.push_back({{PathStep::Kind::up, link->edge.value}});
    }
  }

  TypeGraphState& state_;
  Sparse forest_;
  std::vector<boost::default_color_type> colours_;
  std::vector<Place> places_;
  std::vector<Task> tasks_;
  std::set<std::pair<Vertex, Vertex>> expanded_;
};

/// One way down from a group: through its application to the child on `side`.
struct Descent {
  Vertex group = no_vertex;
  std::uint32_t side = 0;
};

/// What a depth-first search learns of the parent-child dependencies between groups.
struct Nesting {
  /// By group: how the search came to it.
  std::vector<Descent> reached_by;
  /// A descent to a group that contains the one it leaves.
  std::optional<Descent> cycle;
  /// By group: the highest level of a rigid in or below it, and the side on which that lies.
  std::vector<Level> rigid_level;
  std::vector<std::uint32_t> rigid_side;
};

struct NestingVisitor : boost::default_dfs_visitor {
  void tree_edge(Sparse::edge_descriptor edge, const Sparse& graph) const {
    nesting->reached_by[target(edge, graph)] = {source(edge, graph), graph[edge]};
  }
  void back_edge(Sparse::edge_descriptor edge, const Sparse& graph) const {
    if (!nesting->cycle) nesting->cycle = Descent{source(edge, graph), graph[edge]};
  }
  void finish_vertex(Vertex group, const Sparse& graph) const {
    for (auto [edge, end] = out_edges(group, graph); edge != end; ++edge) {
      if (nesting->rigid_level[target(*edge, graph)] <= nesting->rigid_level[group]) continue;
      nesting->rigid_level[group] = nesting->rigid_level[target(*edge, graph)];
      nesting->rigid_side[group] = graph[*edge];
    }
  }
  Nesting* nesting = nullptr;
};

Nesting find_nesting(TypeGraphState& state) {
  const Vertex count = state.vertex_count();
  Nesting nesting{std::vector<Descent>(count), std::nullopt, std::vector<Level>(count),
                  std::vector<std::uint32_t>(count)};
  SparseBuilder builder;
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (state.leader(vertex) != vertex) continue;
    const Group group = state.groups[vertex];
    if (group.constant != no_vertex && state.graph[group.constant].kind == TypeKind::rigid) {
      nesting.rigid_level[vertex] = state.graph[group.constant].level;
    }
    for (std::uint32_t side = 0; group.application != no_vertex && side < 2; ++side) {
      builder.add(vertex, state.leader(state.child(group.application, side)), side);
    }
  }
  const Sparse groups = builder.build(count);
  NestingVisitor visitor;
  visitor.nesting = &nesting;
  std::vector<boost::default_color_type> colours(count, boost::white_color);
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (out_degree(vertex, groups) > 0 && colours[vertex] == boost::white_color) {
      boost::depth_first_visit(groups, vertex, visitor, colours.data());
    }
  }
  state.steps += count;
  return nesting;
}

/// From `start` through each descent, and then on to `end`.
ExpandedPath descend(TypeGraphState& state, ConflictKind kind, Vertex start,
                     const std::vector<Descent>& descents, Vertex end) {
  ExpandedPath path{kind, {}};
  Expander expander(state);
  for (const Descent& descent : descents) {
    const Vertex application = state.groups[descent.group].application;
    expander.append_path(start, application, path.steps);
    path.steps.push_back({PathStep::Kind::inside, descent.side});
    start = state.child(application, descent.side);
  }
  expander.append_path(start, end, path.steps);
  return path;
}

}  // namespace

std::optional<ExpandedPath> TypeGraphState::error_path() {
  if (clash) return descend(*this, ConflictKind::clash, clash->from, {}, clash->to);
  const Nesting nesting = find_nesting(*this);
  std::vector<Descent> descents;
  if (nesting.cycle) {
    const Vertex start = child(groups[nesting.cycle->group].application, nesting.cycle->side);
    descents.push_back(*nesting.cycle);
    while (descents.back().group != leader(start))
      descents.push_back(nesting.reached_by[descents.back().group]);
    std::reverse(descents.begin(), descents.end());
    return descend(*this, ConflictKind::infinite, start, descents, start);
  }
  for (Vertex vertex = 0; has_rigids && vertex < vertex_count(); ++vertex) {
    Vertex group = leader(vertex);
    if (graph[vertex].kind != TypeKind::variable || nesting.rigid_level[group] <= graph[vertex].level)
      continue;
    while (groups[group].application != no_vertex) {
      descents.push_back({group, nesting.rigid_side[group]});
      group = leader(child(groups[group].application, nesting.rigid_side[group]));
    }
    return descend(*this, ConflictKind::escaped, vertex, descents, groups[group].constant);
  }
  return std::nullopt;
}

}  // namespace detail
}  // namespace cairn
