#include "lazy/choices.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace cairn::detail {
namespace {

/// The choice whose branch a constraint joins, or "none".
SiteId joined_at(const Problem& problem, const Constraint& constraint) {
  const Origin& origin = constraint.origin;
  if (!origin.site || !std::holds_alternative<Equal>(constraint.judgement) ||
      (origin.reason != Reason::branch && origin.reason != Reason::body)) {
    return {};
  }
  SiteId branch = origin.site;
  if (problem.sites[branch].role != Role::branch) branch = problem.sites[branch].parent;
  return branch && problem.sites[branch].role == Role::branch ? problem.sites[branch].parent : SiteId();
}

bool is_recursive_use(const Problem& problem, const Origin& origin) {
  const BinderId binder = problem.sites[origin.site].binder;
  if (origin.reason != Reason::variable || !binder || !problem.binders[binder].site) return false;
  const Site& introduction = problem.sites[problem.binders[binder].site];
  return introduction.role == Role::subject && introduction.parent &&
         problem.sites[introduction.parent].kind == SiteKind::definition;
}

void fill(Trials& trials, Branch& branch, const std::unordered_map<SiteId, Branch*>& branches) {
  const Problem& problem = trials.problem();
  for (std::vector<SiteId> rest{branch.site}; !rest.empty();) {
    const SiteId site = rest.back();
    rest.pop_back();
    std::ranges::copy(trials.holes().own(site), std::back_inserter(branch.inside));
    for (SiteId child = problem.sites[site].first_child; child; child = problem.sites[child].next_sibling) {
      if (branches.contains(child)) continue;
      std::ranges::copy(trials.holes().context(child), std::back_inserter(branch.inside));
      rest.push_back(child);
    }
  }
}

}  // namespace

bool lies_in(const Problem& problem, SiteId inner, SiteId outer) {
  while (inner && inner != outer) inner = problem.sites[inner].parent;
  return static_cast<bool>(inner);
}

std::vector<Choice> choices_of(Trials& trials, const Region& region) {
  const Problem& problem = trials.problem();
  std::vector<Choice> choices;
  std::vector<SiteId> recursive_uses;
  for (const Part part : region.parts) {
    std::map<SiteId, std::vector<Branch>> by_site;
    trials.spend(trials.graph()[part].constraints.size());
    for (const ConstraintId id : trials.graph()[part].constraints) {
      const Constraint& constraint = problem.constraints[id];
      if (const SiteId site = joined_at(problem, constraint)) {
        by_site[site].push_back({constraint.origin.site, id});
      } else if (constraint.origin.site && is_recursive_use(problem, constraint.origin)) {
        recursive_uses.push_back(constraint.origin.site);
      }
    }
    // A collector joins the last branch of a choice after it has finished all the choices inside.
    const std::size_t first = choices.size();
    for (auto& [site, branches] : by_site) {
      std::ranges::sort(branches, {}, &Branch::join);
      if (branches.size() > 1) choices.push_back({site, part, std::move(branches)});
    }
    std::ranges::sort(std::span(choices).subspan(first), {},
                      [](const Choice& choice) { return choice.branches.back().join; });
  }
  std::unordered_map<SiteId, Branch*> branches;
  for (Choice& choice : choices) {
    for (Branch& branch : choice.branches) branches[branch.site] = &branch;
  }
  for (const auto& entry : branches) fill(trials, *entry.second, branches);
  for (SiteId site : recursive_uses) {
    for (; site && trials.may_search(); site = problem.sites[site].parent) {
      trials.spend(1);
      if (const auto found = branches.find(site); found != branches.end()) found->second->recurs = true;
    }
  }
  return choices;
}

}  // namespace cairn::detail
