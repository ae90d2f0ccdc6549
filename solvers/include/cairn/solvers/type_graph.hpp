#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cairn/framework/heuristic.hpp"
#include "cairn/framework/order.hpp"
#include "cairn/framework/substitution.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn {

struct Equation {
  ConstraintId cause;
  TypeId actual;
  TypeId expected;
};

/// One step of an expanded path, in which each implied edge is replaced by the path between its parents.
struct PathStep {
  enum class Kind : std::uint8_t {
    initial,  ///< along the initial edge `value`
    up,       ///< from a child to its parent; `value` is 0 for the left child and 1 for the right
    down,     ///< back to a child, matching an `up`
    inside,   ///< to a child with no matching `up`, on the way to an infinite type or an escape
  };
  Kind kind = Kind::initial;
  std::uint32_t value = 0;

  bool operator==(const PathStep&) const = default;
};

struct ExpandedPath {
  /// `clash`, which here includes rigid variables, `infinite` or `escaped`.
  ConflictKind kind = ConflictKind::clash;
  std::vector<PathStep> steps;

  ErrorPath edges() const;
};

namespace detail {
struct TypeGraphState;
}

/// A set of equations as a graph that can be inconsistent (Heeren 2005, chapter 7). A variable has one
/// vertex, and each occurrence of a constant or application has its own.
class TypeGraph {
 public:
  using Vertex = std::uint32_t;
  /// Initial edges are numbered from 0 as they are added.
  using Edge = std::uint32_t;

  /// What `facts` knows now is taken for granted; what it learns later is ignored.
  explicit TypeGraph(const Substitution& facts);
  ~TypeGraph();
  TypeGraph(const TypeGraph&) = delete;
  TypeGraph& operator=(const TypeGraph&) = delete;

  /// Adds the term graphs of both sides, an initial edge between them, and the edges that this implies.
  Edge add(const Equation& equation);
  /// Takes out an initial edge and all that only it implied. Its vertices stay.
  void remove(Edge edge);
  void restore(Edge edge);

  std::size_t edge_count() const;
  const Equation& equation(Edge edge) const;
  /// Vertices and edges visited so far, by which searches keep to a budget.
  std::size_t steps_taken() const;

  /// Whether two different constructors are in one equivalence group. Constant time while edges are only
  /// added.
  bool has_clash();
  /// Some error path, or nothing if the graph is consistent.
  std::optional<ExpandedPath> error_path();
  /// The error path whose last edge is earliest.
  std::optional<ExpandedPath> first_error_path();

  /// The equivalence groups, each ascending, in the order of their first vertices.
  std::vector<std::vector<Vertex>> groups();
  /// For each group with several applications, their left children and their right children.
  std::vector<std::vector<Vertex>> cliques();
  /// The type that the graph gives `variable`, with the synonyms of its equations. "None" if a part of it
  /// is inconsistent.
  TypeId type_of(TypeId variable);

 private:
  friend std::string type_graph_as_graphviz(const Problem& problem, const ConstraintList& list,
                                            std::span<const ConstraintId> blamed, const TypeSyntax& syntax);
  std::unique_ptr<detail::TypeGraphState> state_;
};

/// Minimal error paths of a graph: the first, and then those that remain when edges of known ones are
/// taken out, nearest first. It stops after about `budget` steps, since there can be exponentially many.
std::vector<ErrorPath> find_error_paths(TypeGraph& graph, std::size_t budget);

/// The type graph of all equations that solving `list` meets. Error paths are red, and `blamed` bold.
std::string type_graph_as_graphviz(const Problem& problem, const ConstraintList& list,
                                   std::span<const ConstraintId> blamed, const TypeSyntax& syntax);

}  // namespace cairn
