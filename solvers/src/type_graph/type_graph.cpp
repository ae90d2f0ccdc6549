#include <boost/pending/disjoint_sets.hpp>

#include "cairn/framework/errors.hpp"
#include "type_graph/state.hpp"

namespace cairn {
namespace detail {
namespace {

void check_depth(std::size_t depth) {
  if (depth > limits::type_depth) throw LimitError("a type is nested too deep for the type graph");
}

/// The term graph of one side of an equation.
class TermBuilder {
 public:
  explicit TermBuilder(TypeGraphState& state) : state_(state), types_(state.facts.types()) {}

  Vertex build(TypeId type, std::size_t depth) {
    check_depth(depth);
    TypeId written;
    type = uncover(type, written);
    const Type node = types_[type];
    if (node.kind == TypeKind::variable) {
      const auto [entry, is_new] = state_.variables.try_emplace(type);
      if (is_new) entry->second = add({type, node.kind, {}, state_.facts.level_at(type, state_.facts_mark)});
      return entry->second;
    }
    if (node.kind != TypeKind::application) {
      state_.has_rigids = state_.has_rigids || node.kind == TypeKind::rigid;
      return add({type, node.kind, written, node.level()});
    }
    // Small terms are trees. Large ones keep their sharing, or they could be exponential.
    const bool shares = ++applications_ > 64;
    if (const auto known = shared_.find(type); shares && known != shared_.end()) return known->second;
    const Vertex left = build(node.function(), depth + 1);
    const Vertex right = build(node.argument(), depth + 1);
    const Vertex vertex = add({type, node.kind, written, 0});
    add_edge(vertex, left, EdgeData{EdgeData::Kind::child, 0}, state_.graph);
    add_edge(vertex, right, EdgeData{EdgeData::Kind::child, 1}, state_.graph);
    if (shares) shared_[type] = vertex;
    return vertex;
  }

 private:
  TypeId uncover(TypeId type, TypeId& written) const {
    for (;;) {
      const Type node = types_[type];
      if (node.kind == TypeKind::alias && !written) written = type;
      const TypeId next = node.kind == TypeKind::alias      ? node.expansion()
                          : node.kind == TypeKind::variable ? state_.facts.binding_at(type, state_.facts_mark)
                                                            : TypeId();
      if (!next) return type;
      type = next;
    }
  }

  Vertex add(const VertexData& data) { return static_cast<Vertex>(add_vertex(data, state_.graph)); }

  TypeGraphState& state_;
  const TypeStore& types_;
  std::size_t applications_ = 0;
  std::unordered_map<TypeId, Vertex> shared_;
};

std::optional<std::pair<Vertex, Vertex>> clashing(const Graph& graph, const Group& a, const Group& b) {
  if (a.constant != no_vertex && b.constant != no_vertex &&
      graph[a.constant].type != graph[b.constant].type) {
    return std::pair(a.constant, b.constant);
  }
  if (a.constant != no_vertex && b.application != no_vertex) return std::pair(a.constant, b.application);
  if (a.application != no_vertex && b.constant != no_vertex) return std::pair(a.application, b.constant);
  return std::nullopt;
}

/// Reads types off the equivalence groups (section 7.2.2).
class TypeReader {
 public:
  explicit TypeReader(TypeGraphState& state) : state_(state), types_(state.facts.types()) {
    for (Vertex vertex = 0; vertex < state.vertex_count(); ++vertex)
      members_[state.leader(vertex)].push_back(vertex);
  }

  TypeId read(Vertex vertex, std::size_t depth) {
    check_depth(depth);
    const Vertex leader = state_.leader(vertex);
    // While a group is being read it has no type, so a cycle has none.
    if (const auto [known, is_new] = types_by_group_.try_emplace(leader); !is_new) return known->second;
    const Group group = state_.groups[leader];
    TypeId type = state_.graph[leader].type;
    TypeId written;
    for (const Vertex member : members_[leader]) {
      const VertexData& data = state_.graph[member];
      const Group alone{data.kind == TypeKind::application ? member : no_vertex,
                        data.kind == TypeKind::constant || data.kind == TypeKind::rigid ? member : no_vertex};
      if (clashing(state_.graph, group, alone)) return {};
      if (!written) written = data.written;
    }
    if (group.constant != no_vertex) type = state_.graph[group.constant].type;
    if (group.application != no_vertex) {
      const TypeId left = read(state_.child(group.application, 0), depth + 1);
      const TypeId right = read(state_.child(group.application, 1), depth + 1);
      if (!left || !right) return {};
      type = types_.apply(left, right);
    }
    if (written) type = types_.alias(read_written(types_[written].written(), depth + 1), type);
    return types_by_group_[leader] = type;
  }

 private:
  /// A synonym's arguments, with the graph's types for their variables.
  TypeId read_written(TypeId type, std::size_t depth) {
    check_depth(depth);
    const Type node = types_[type];
    if (!node.has_variables || node.kind == TypeKind::rigid) return type;
    if (node.kind == TypeKind::variable) {
      const auto vertex = state_.variables.find(type);
      return vertex == state_.variables.end() ? state_.facts.apply(type) : read(vertex->second, depth + 1);
    }
    const TypeId left = read_written(TypeId(node.first), depth + 1);
    const TypeId right = read_written(TypeId(node.second), depth + 1);
    return node.kind == TypeKind::alias ? types_.alias(left, right) : types_.apply(left, right);
  }

  TypeGraphState& state_;
  TypeStore& types_;
  std::unordered_map<Vertex, std::vector<Vertex>> members_;
  std::unordered_map<Vertex, TypeId> types_by_group_;
};

using DisjointSets = boost::disjoint_sets<std::uint8_t*, Vertex*>;

}  // namespace

Vertex TypeGraphState::leader(Vertex vertex) {
  return DisjointSets(ranks.data(), parents.data()).find_set(vertex);
}

void TypeGraphState::propagate(std::size_t end) {
  if (is_stale || end < propagated) {
    parents.clear();
    ranks.clear();
    groups.clear();
    links.clear();
    clash.reset();
    propagated = 0;
    is_stale = false;
  }
  for (auto vertex = static_cast<Vertex>(parents.size()); vertex < vertex_count(); ++vertex, ++steps) {
    const TypeKind kind = graph[vertex].kind;
    parents.push_back(vertex);
    ranks.push_back(0);
    groups.push_back({kind == TypeKind::application ? vertex : no_vertex,
                      kind == TypeKind::constant || kind == TypeKind::rigid ? vertex : no_vertex});
  }
  DisjointSets sets(ranks.data(), parents.data());
  std::vector<Link> pending;
  for (; propagated < end; ++propagated) {
    const auto number = static_cast<TypeGraph::Edge>(propagated);
    const InitialEdge& edge = initial[number];
    if (edge.is_present) pending.push_back({edge.from, edge.to, {EdgeData::Kind::initial, number}});
    for (; !pending.empty(); ++steps) {
      const Link link = pending.back();
      pending.pop_back();
      const Vertex from = sets.find_set(link.from);
      const Vertex to = sets.find_set(link.to);
      if (from == to) continue;
      const Group a = groups[from];
      const Group b = groups[to];
      sets.link(from, to);
      links.push_back(link);
      groups[sets.find_set(from)] = {std::min(a.application, b.application),
                                     std::min(a.constant, b.constant)};
      if (const auto pair = clashing(graph, a, b); pair && !clash)
        clash = Clash{pair->first, pair->second, number};
      if (a.application == no_vertex || b.application == no_vertex) continue;
      for (const std::uint32_t side : {1U, 0U}) {
        pending.push_back({child(a.application, side),
                           child(b.application, side),
                           {EdgeData::Kind::implied, side},
                           a.application,
                           b.application});
      }
    }
  }
}

}  // namespace detail

TypeGraph::TypeGraph(const Substitution& facts) : state_(std::make_unique<detail::TypeGraphState>(facts)) {}
TypeGraph::~TypeGraph() = default;

TypeGraph::Edge TypeGraph::add(const Equation& equation) {
  const auto edge = static_cast<Edge>(state_->initial.size());
  const Vertex from = detail::TermBuilder(*state_).build(equation.actual, 0);
  const Vertex to = detail::TermBuilder(*state_).build(equation.expected, 0);
  add_edge(from, to, detail::EdgeData{detail::EdgeData::Kind::initial, edge}, state_->graph);
  state_->initial.push_back({equation, from, to});
  return edge;
}

void TypeGraph::remove(Edge edge) {
  state_->initial.at(edge).is_present = false;
  state_->is_stale = true;
}

void TypeGraph::restore(Edge edge) {
  state_->initial.at(edge).is_present = true;
  state_->is_stale = true;
}

std::size_t TypeGraph::edge_count() const { return state_->initial.size(); }
const Equation& TypeGraph::equation(Edge edge) const { return state_->initial.at(edge).equation; }
std::size_t TypeGraph::steps_taken() const { return state_->steps; }

bool TypeGraph::has_clash() {
  state_->propagate();
  return state_->clash.has_value();
}

std::optional<ExpandedPath> TypeGraph::error_path() {
  state_->propagate();
  return state_->error_path();
}

std::optional<ExpandedPath> TypeGraph::first_error_path() {
  std::optional<ExpandedPath> first = error_path();
  if (!first) return first;
  // The first `consistent` edges are known to be so. Mostly the path found is the first, so test that next.
  std::size_t consistent = 0;
  std::size_t last = first->edges().back();
  for (std::size_t end = last; consistent < last; end = (consistent + last + 1) / 2) {
    state_->propagate(end);
    if (std::optional<ExpandedPath> earlier = state_->error_path()) {
      first = std::move(earlier);
      last = first->edges().back();
    } else {
      consistent = end;
    }
  }
  return first;
}

std::vector<std::vector<TypeGraph::Vertex>> TypeGraph::groups() {
  state_->propagate();
  std::vector<std::vector<Vertex>> found;
  std::unordered_map<Vertex, std::size_t> position;
  for (Vertex vertex = 0; vertex < state_->vertex_count(); ++vertex) {
    const auto [entry, is_new] = position.try_emplace(state_->leader(vertex), found.size());
    if (is_new) found.emplace_back();
    found[entry->second].push_back(vertex);
  }
  return found;
}

std::vector<std::vector<TypeGraph::Vertex>> TypeGraph::cliques() {
  std::vector<std::vector<Vertex>> found;
  for (std::vector<Vertex>& group : groups()) {
    std::erase_if(group, [&](Vertex vertex) { return state_->graph[vertex].kind != TypeKind::application; });
    for (std::uint32_t side = 0; group.size() > 1 && side < 2; ++side) {
      found.emplace_back();
      for (const Vertex parent : group) found.back().push_back(state_->child(parent, side));
    }
  }
  return found;
}

TypeId TypeGraph::type_of(TypeId variable) {
  const auto vertex = state_->variables.find(variable);
  if (vertex == state_->variables.end()) return variable;
  state_->propagate();
  return detail::TypeReader(*state_).read(vertex->second, 0);
}

}  // namespace cairn
