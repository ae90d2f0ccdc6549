#include <fmt/format.h>

#include <boost/graph/graphviz.hpp>
#include <set>
#include <sstream>

#include "cairn/framework/solver.hpp"
#include "cairn/framework/text.hpp"
#include "type_graph/state.hpp"

namespace cairn {
namespace {

using detail::EdgeData;

/// Solves greedily, and adds every equation to the graph, whether it fits or not.
class Recorder final : public Equations {
 public:
  Recorder(SolverState& state, TypeGraph& graph) : state_(state), graph_(graph) {}
  bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
    graph_.add({cause, actual, expected});
    return state_.unify_or_report(cause, actual, expected);
  }
  bool make_consistent() override { return true; }

 private:
  SolverState& state_;
  TypeGraph& graph_;
};

/// A DOT string in which nothing is an escape or an entity.
std::string dot_string(std::string_view text) {
  std::string out = "\"";
  for (const char c : printable(text)) {
    if (c == '"' || c == '\\') out += '\\';
    out += c;
    if (c == '&') out += "amp;";
  }
  return out + "\"";
}

/// The edges of one error path for each mistake.
std::set<TypeGraph::Edge> edges_in_conflict(TypeGraph& graph) {
  std::set<TypeGraph::Edge> found;
  std::vector<TypeGraph::Edge> removed;
  while (const std::optional<ExpandedPath> path = graph.first_error_path()) {
    const ErrorPath edges = path->edges();
    found.insert(edges.begin(), edges.end());
    graph.remove(removed.emplace_back(edges.back()));
    if (graph.steps_taken() > limits::search_steps) break;
  }
  for (const TypeGraph::Edge edge : removed) graph.restore(edge);
  return found;
}

std::string edge_label(const Problem& problem, ConstraintId cause) {
  const Origin& origin = problem.constraints[cause].origin;
  std::string label = fmt::format("#{} {}", cause.index, problem.workspace().reasons[origin.reason].name);
  if (!origin.site || !problem.sites[origin.site].span.file) return label;
  const Span span = problem.sites[origin.site].span;
  const Position at = problem.workspace().sources[span.file].position(span.begin);
  return fmt::format("{} {}:{}", label, at.line, at.column);
}

}  // namespace

std::string type_graph_as_graphviz(const Problem& problem, const ConstraintList& list,
                                   std::span<const ConstraintId> blamed, const TypeSyntax& syntax) {
  SolverState solving(problem);
  TypeGraph graph(solving.substitution());
  Recorder recorder(solving, graph);
  for (const ConstraintId constraint : list.constraints) solving.step(constraint, recorder);
  const std::set<TypeGraph::Edge> in_conflict = edges_in_conflict(graph);
  const std::set<ConstraintId> at_fault(blamed.begin(), blamed.end());

  graph.state_->propagate();
  detail::Graph picture = graph.state_->graph;
  for (const detail::Link& link : graph.state_->links) {
    if (link.edge.kind == EdgeData::Kind::implied) add_edge(link.from, link.to, link.edge, picture);
  }
  const auto write_vertex = [&](std::ostream& out, std::size_t vertex) {
    const detail::VertexData& data = picture[vertex];
    TypePrinter printer(problem.workspace(), syntax, limits::quoted_type_nodes);
    printer.number_variables_from(problem.first_variable());
    std::string label = data.kind == TypeKind::application ? "@" : printer.print(data.type).text;
    if (data.written) label += " = " + printer.print(data.written).text;
    out << " [label=" << dot_string(label)
        << ", shape=" << (data.kind == TypeKind::variable ? "ellipse" : "box") << "]";
  };
  const auto write_edge = [&](std::ostream& out, detail::Graph::edge_descriptor edge) {
    const EdgeData& data = picture[edge];
    if (data.kind == EdgeData::Kind::child) {
      out << "[color=gray, fontcolor=gray, label=" << (data.value == 0 ? "l" : "r") << "]";
    } else if (data.kind == EdgeData::Kind::implied) {
      out << "[dir=none, style=dashed, constraint=false]";
    } else {
      const ConstraintId cause = graph.equation(data.value).cause;
      const bool is_blamed = at_fault.contains(cause);
      out << "[dir=none, label=" << dot_string(edge_label(problem, cause))
          << (is_blamed || in_conflict.contains(data.value) ? ", color=red, fontcolor=red" : "")
          << (is_blamed ? ", penwidth=3" : "") << "]";
    }
  };
  std::ostringstream out;
  boost::write_graphviz(out, picture, write_vertex, write_edge);
  return out.str();
}

}  // namespace cairn
