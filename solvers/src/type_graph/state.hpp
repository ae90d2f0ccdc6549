#pragma once

#include <boost/graph/adjacency_list.hpp>
#include <optional>
#include <unordered_map>
#include <vector>

#include "cairn/solvers/type_graph.hpp"

namespace cairn::detail {

using Vertex = TypeGraph::Vertex;
inline constexpr Vertex no_vertex = TypeId::none;

struct VertexData {
  /// A variable, rigid, constant or application.
  TypeId type;
  TypeKind kind = TypeKind::variable;
  /// The synonym that it was written as, if any.
  TypeId written;
  /// Of a variable or rigid.
  Level level = 0;
};

struct EdgeData {
  enum class Kind : std::uint8_t { child, initial, implied };
  Kind kind = Kind::child;
  /// The side of a child or implied edge, or the number of an initial one.
  std::uint32_t value = 0;
};

/// Holds the child edges and the initial edges. An application's first two out-edges lead to its children.
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, VertexData, EdgeData>;

struct InitialEdge {
  Equation equation;
  Vertex from;
  Vertex to;
  bool is_present = true;
};

/// An initial or implied edge that joined two groups. These form a spanning forest, which stands for
/// the cliques in linear space and gives each equality one reason that is older than itself.
struct Link {
  Vertex from;
  Vertex to;
  EdgeData edge;
  /// For an implied edge, the applications whose children these are.
  Vertex from_parent = no_vertex;
  Vertex to_parent = no_vertex;
};

/// One application and one constant or rigid of an equivalence group, if it has any.
struct Group {
  Vertex application = no_vertex;
  Vertex constant = no_vertex;
};

struct Clash {
  Vertex from;
  Vertex to;
  /// The initial edge that completed it.
  TypeGraph::Edge edge;
};

struct TypeGraphState {
  explicit TypeGraphState(const Substitution& known) : facts(known), facts_mark(known.mark()) {}

  Vertex child(Vertex application, std::uint32_t side) const {
    return static_cast<Vertex>(target(*(out_edges(application, graph).first + side), graph));
  }
  Vertex vertex_count() const { return static_cast<Vertex>(num_vertices(graph)); }
  Vertex leader(Vertex vertex);
  /// Makes the groups those of the present edges numbered below `end`.
  void propagate(std::size_t end);
  void propagate() { propagate(initial.size()); }
  /// Of the graph as last propagated.
  std::optional<ExpandedPath> error_path();

  const Substitution& facts;
  Substitution::Mark facts_mark;
  Graph graph;
  std::vector<InitialEdge> initial;
  std::unordered_map<TypeId, Vertex> variables;
  bool has_rigids = false;
  std::size_t steps = 0;

  /// The edges below this number are propagated, unless the groups are stale.
  std::size_t propagated = 0;
  bool is_stale = false;
  std::vector<Vertex> parents;
  std::vector<std::uint8_t> ranks;
  /// By leader.
  std::vector<Group> groups;
  std::vector<Link> links;
  std::optional<Clash> clash;
};

}  // namespace cairn::detail
