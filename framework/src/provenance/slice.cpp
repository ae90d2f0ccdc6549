#include "provenance/slice.hpp"

#include <algorithm>
#include <set>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/solver.hpp"

namespace cairn::provenance {
namespace {

bool conflicts(const Problem& problem, std::span<const ConstraintId> list, const std::set<SiteId>& sites) {
  SolverState state(problem);
  ImmediateEquations equations(state);
  for (const ConstraintId id : list) {
    const Constraint& constraint = problem.constraints[id];
    if (is_structural(constraint) || sites.contains(constraint.origin.site)) state.step(id, equations);
  }
  // Leaving constraints out causes ambiguity, which is therefore no sign of the conflict.
  return std::ranges::any_of(state.finish().conflicts, [](const Conflict& conflict) {
    return conflict.kind != ConflictKind::ambiguous;
  });
}

}  // namespace

bool is_structural(const Constraint& constraint) {
  const Judgement& judgement = constraint.judgement;
  return std::holds_alternative<Generalise>(judgement) || std::holds_alternative<Settle>(judgement) ||
         std::holds_alternative<Assume>(judgement);
}

std::vector<ConstraintId> connected_constraints(const Problem& problem, const ConstraintList& list,
                                                std::span<const ConstraintId> seeds) {
  const auto part_at = [&](std::size_t position) {
    return static_cast<std::size_t>(std::ranges::upper_bound(list.part_ends, position) -
                                    list.part_ends.begin());
  };
  const std::set<ConstraintId> is_seed(seeds.begin(), seeds.end());
  std::vector<std::vector<std::size_t>> neighbours(list.part_ends.size() + 1);
  std::vector<std::size_t> rest;
  std::unordered_map<SchemeVariableId, std::pair<std::size_t, bool>> definers;
  for (std::size_t position = 0; position < list.constraints.size(); ++position) {
    const Constraint& constraint = problem.constraints[list.constraints[position]];
    const std::size_t part = part_at(position);
    if (is_seed.contains(list.constraints[position])) rest.push_back(part);
    if (const auto* generalise = std::get_if<Generalise>(&constraint.judgement))
      definers[generalise->result] = {part, generalise->restriction != Restriction::none};
    const auto* use = std::get_if<Instantiate>(&constraint.judgement);
    const auto definer = use == nullptr ? definers.end() : definers.find(use->scheme.variable());
    if (definer == definers.end()) continue;
    neighbours[part].push_back(definer->second.first);
    if (definer->second.second) neighbours[definer->second.first].push_back(part);
  }
  std::vector<bool> is_reached(neighbours.size());
  while (!rest.empty()) {
    const std::size_t part = rest.back();
    rest.pop_back();
    if (!is_reached[part]) rest.insert(rest.end(), neighbours[part].begin(), neighbours[part].end());
    is_reached[part] = true;
  }
  std::vector<ConstraintId> found;
  for (std::size_t position = 0; position < list.constraints.size(); ++position) {
    if (is_reached[part_at(position)]) found.push_back(list.constraints[position]);
  }
  return found;
}

std::vector<ConstraintId> minimal_conflict(const Problem& problem, std::span<const ConstraintId> list,
                                           std::span<const ConstraintId> candidates) {
  const std::set<ConstraintId> allowed(candidates.begin(), candidates.end());
  std::vector<ConstraintId> work;
  std::set<SiteId> sites;
  for (const ConstraintId id : list) {
    const Constraint& constraint = problem.constraints[id];
    if (is_structural(constraint) || allowed.contains(id)) work.push_back(id);
    if (!is_structural(constraint) && allowed.contains(id)) sites.insert(constraint.origin.site);
  }
  if (!conflicts(problem, work, sites)) return {};
  // Runs of sites are left out, halving their length until it is one.
  std::size_t steps = 0;
  for (std::size_t length = sites.size(); length > 1;) {
    length = (length + 1) / 2;
    const std::vector<SiteId> all(sites.begin(), sites.end());
    for (std::size_t first = 0; first < all.size() && steps < limits::search_steps; first += length) {
      const auto run = std::span(all).subspan(first, std::min(length, all.size() - first));
      for (const SiteId site : run) sites.erase(site);
      if (!conflicts(problem, work, sites)) sites.insert(run.begin(), run.end());
      steps += work.size();
    }
  }
  std::erase_if(work, [&](ConstraintId id) {
    return is_structural(problem.constraints[id]) || !sites.contains(problem.constraints[id].origin.site);
  });
  return work;
}

}  // namespace cairn::provenance
