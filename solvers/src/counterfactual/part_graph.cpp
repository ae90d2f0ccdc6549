#include "counterfactual/part_graph.hpp"

#include <algorithm>
#include <unordered_set>

namespace cairn::detail {
namespace {

constexpr Part no_part = ConstraintId::none;
/// What a region may gain in one direction: about a thousand lines.
constexpr std::size_t most_added_constraints = 20'000;

template <typename Value>
void make_set(std::vector<Value>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

SchemeVariableId scheme_used_by(const Judgement& judgement) {
  if (const auto* instance = std::get_if<Instantiate>(&judgement)) return instance->scheme.variable();
  if (const auto* check = std::get_if<Skolemise>(&judgement)) return check->scheme.variable();
  return {};
}

}  // namespace

bool is_misfit(const Conflict& conflict) {
  return conflict.kind != ConflictKind::ambiguous && conflict.kind != ConflictKind::overlapping_instances;
}

PartGraph::PartGraph(const Problem& problem, const ConstraintList& list, const Solution& greedy)
    : part_of_(problem.constraints.size(), no_part) {
  std::size_t start = 0;
  const auto add_part = [&](std::size_t end) {
    const auto constraints = std::span(list.constraints).subspan(start, end - start);
    for (const ConstraintId id : constraints) part_of_[id.index] = static_cast<Part>(nodes_.size());
    nodes_.push_back({constraints});
    start = end;
  };
  for (const std::size_t end : list.part_ends) add_part(end);
  if (start < list.constraints.size()) add_part(list.constraints.size());
  link(problem, greedy);
  for (const Conflict& conflict : greedy.conflicts) {
    if (!is_misfit(conflict)) continue;
    failed_.push_back(part_of(conflict.constraint));
    nodes_[failed_.back()].conflicts.push_back(conflict);
  }
  make_set(failed_);
}

void PartGraph::link(const Problem& problem, const Solution& greedy) {
  std::vector<Part> definers(problem.scheme_variable_count(), no_part);
  for (Part part = 0; part < nodes_.size(); ++part) {
    Node& node = nodes_[part];
    for (const ConstraintId id : node.constraints) {
      const Judgement& judgement = problem.constraints[id].judgement;
      if (const auto* generalise = std::get_if<Generalise>(&judgement))
        definers[generalise->result.index] = part;
      const SchemeVariableId used = scheme_used_by(judgement);
      if (used && definers[used.index] != part) node.needs.push_back(used);
    }
    make_set(node.needs);
    for (const SchemeVariableId needed : node.needs) {
      const Part definer = definers[needed.index];
      if (definer == no_part) continue;
      node.uses.push_back(definer);
      nodes_[definer].offers.push_back(needed);
      if (greedy.schemes[needed.index].is_open)
        node.is_open = nodes_[definer].is_open = nodes_[definer].defines_open = true;
    }
    make_set(node.uses);
    for (const Part used : node.uses) nodes_[used].users.push_back(part);
  }
  for (Node& node : nodes_) make_set(node.offers);
}

Region PartGraph::with_sources(std::vector<Part> failed) const {
  make_set(failed);
  return grow({failed, failed}, false);
}

Region PartGraph::with_users(Region region) const { return grow(std::move(region), true); }

Region PartGraph::grow(Region region, bool towards_users) const {
  std::unordered_set<Part> seen(region.parts.begin(), region.parts.end());
  std::size_t added = 0;
  const auto add = [&](const std::vector<Part>& parts) {
    for (const Part part : parts) {
      if (added >= most_added_constraints) return;
      if (!nodes_[part].conflicts.empty() || !seen.insert(part).second) continue;
      region.parts.push_back(part);
      added += nodes_[part].constraints.size();
    }
  };
  for (std::size_t next = 0; next < region.parts.size(); ++next) {
    const Node& node = nodes_[region.parts[next]];
    if (!towards_users) add(node.uses);
    if (towards_users || node.defines_open) add(node.users);
  }
  make_set(region.parts);
  return region;
}

}  // namespace cairn::detail
