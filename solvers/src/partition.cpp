#include "cairn/solvers/partition.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <unordered_map>

#include "cairn/framework/dependency_groups.hpp"
#include "cairn/framework/substitution.hpp"

namespace cairn {
namespace {

/// Which constraints of a list have something in common, and which need another's scheme.
class Sharing {
 public:
  Sharing(const Problem& problem, std::span<const ConstraintId> constraints)
      : graph(constraints.size()), problem_(problem), unsolved_(problem.types()) {
    for (position_ = 0; position_ < constraints.size(); ++position_) {
      const Constraint& constraint = problem.constraints[constraints[position_]];
      share_scope(constraint.scope);
      std::visit(*this, constraint.judgement);
      // What the root assumes or settles concerns every other constraint.
      const bool is_assumption = std::holds_alternative<Assume>(constraint.judgement);
      if (constraint.scope == root_scope &&
          (is_assumption || std::holds_alternative<Settle>(constraint.judgement))) {
        is_one_part_ = true;
      }
    }
    for (std::size_t other = 1; is_one_part_ && other < constraints.size(); ++other)
      add_edge(0, other, graph);
  }

  void operator()(const Equal& equal) { share_types({equal.actual, equal.expected}); }
  void operator()(const Prove& prove) { share_types({prove.predicate}); }
  void operator()(const Assume& assume) { share_types({assume.predicate}); }
  void operator()(const Settle& /*settle*/) {}
  void operator()(const Instantiate& instantiate) { use(instantiate.type, instantiate.scheme); }
  void operator()(const Skolemise& skolemise) { use(skolemise.type, skolemise.scheme); }
  void operator()(const Generalise& generalise) {
    share_types({generalise.type});
    definers_[generalise.result] = position_;
  }
  void operator()(const ImplicitInstance& implicit) {
    share_types({implicit.type, implicit.general});
    share_scope(implicit.definition);
  }

  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph;
  std::vector<Dependency> needs;

 private:
  template <typename Key>
  void share(std::unordered_map<Key, std::uint32_t>& first_holder, Key key) {
    const auto [entry, is_new] = first_holder.try_emplace(key, position_);
    if (!is_new) add_edge(entry->second, position_, graph);
  }

  void share_scope(ScopeId scope) {
    while (problem_.scopes[scope].level > 1) scope = problem_.scopes[scope].parent;
    if (scope != root_scope) share(by_scope_, problem_.scopes[scope].group);
  }

  void share_types(std::initializer_list<TypeId> types) {
    std::vector<TypeId> variables;
    for (const TypeId type : types) unsolved_.free_variables(type, variables);
    for (const TypeId variable : variables) share(by_variable_, variable);
  }

  void use(TypeId type, SchemeRef scheme) {
    share_types({type});
    if (scheme.scheme()) share_types({problem_.types()[scheme.scheme()].body});
    const auto definer = definers_.find(scheme.variable());
    if (definer != definers_.end()) needs.emplace_back(position_, definer->second);
  }

  const Problem& problem_;
  Substitution unsolved_;
  std::uint32_t position_ = 0;
  bool is_one_part_ = false;
  std::unordered_map<TypeId, std::uint32_t> by_variable_;
  std::unordered_map<ScopeId, std::uint32_t> by_scope_;
  std::unordered_map<SchemeVariableId, std::uint32_t> definers_;
};

Parts gather(std::span<const ConstraintId> constraints, const std::vector<std::uint32_t>& part_of,
             std::size_t count) {
  Parts parts(count);
  for (std::size_t i = 0; i < constraints.size(); ++i) parts[part_of[i]].push_back(constraints[i]);
  return parts;
}

}  // namespace

Parts independent_parts(const Problem& problem, std::span<const ConstraintId> constraints) {
  Sharing sharing(problem, constraints);
  for (const auto& [user, definer] : sharing.needs) add_edge(user, definer, sharing.graph);
  std::vector<std::uint32_t> component(constraints.size());
  const std::size_t count = boost::connected_components(sharing.graph, component.data());
  return gather(constraints, component, count);
}

Parts topological_parts(const Problem& problem, std::span<const ConstraintId> constraints) {
  Sharing sharing(problem, constraints);
  std::vector<std::uint32_t> component(constraints.size());
  const std::size_t count = boost::connected_components(sharing.graph, component.data());
  for (auto& [user, definer] : sharing.needs) {
    user = component[user];
    definer = component[definer];
  }
  // Components that need each other's schemes become one part.
  const Groups groups = dependency_groups(count, sharing.needs);
  std::vector<std::uint32_t> group_of(count);
  for (std::uint32_t group = 0; group < groups.size(); ++group) {
    for (const std::uint32_t member : groups[group]) group_of[member] = group;
  }
  for (std::uint32_t& part : component) part = group_of[part];
  return gather(constraints, component, groups.size());
}

}  // namespace cairn
