#include "provenance/faults.hpp"

#include <algorithm>
#include <map>

#include "provenance/focus.hpp"

namespace cairn::provenance {
namespace {

constexpr std::size_t most_rounds = 3;

SiteId site_of(const Problem& problem, ConstraintId constraint) {
  return problem.constraints[constraint].origin.site;
}

SiteId root_of(const Problem& problem, SiteId site) {
  while (site && problem.sites[site].parent) site = problem.sites[site].parent;
  return site;
}

Fault qualifier_fault(const Derivation& derivation, const Conflict& conflict) {
  const Problem& problem = derivation.problem;
  const Substitution& known = derivation.solution.substitution;
  const auto is_number = [&](ConstraintId id) {
    return site_of(problem, id) && problem.sites[site_of(problem, id)].kind == SiteKind::number;
  };
  const auto number = std::ranges::find_if(conflict.also_needed_by, is_number);
  const bool is_mismatch =
      conflict.kind == ConflictKind::missing_instance && known.same(conflict.actual, conflict.expected);
  const ConstraintId cause =
      is_mismatch && !is_number(conflict.constraint) && number != conflict.also_needed_by.end()
          ? *number
          : conflict.constraint;
  Fault fault{{},
              {},
              {},
              conflict.actual_part,
              is_mismatch && is_number(cause),
              conflict.kind == ConflictKind::ambiguous};
  for (const Need& need : derivation.needs) {
    if (need.cause != cause ||
        !find_part(problem.types(), known.apply(need.predicate), known.apply(fault.subject)))
      continue;
    if (!fault.need.cause || known.same(need.predicate, conflict.expected)) fault.need = need;
  }
  return fault;
}

std::vector<Span> places_of(const Problem& problem, const Conflict& conflict) {
  std::vector<SiteId> sites{conflict.site, site_of(problem, conflict.constraint)};
  if (conflict.kind == ConflictKind::ambiguous) sites.push_back(conflict.expected_origin);
  for (const ConstraintId other : conflict.also_needed_by) sites.push_back(site_of(problem, other));
  std::vector<Span> places;
  for (const SiteId site : sites) {
    if (site) places.push_back(problem.sites[site].span);
  }
  return places;
}

}  // namespace

std::unique_ptr<Derivation> derive(const Problem& problem, std::span<const ConstraintId> list,
                                   const Solution& solved, std::span<const ConstraintId> hidden) {
  std::set<ConstraintId> held_back;
  for (const Conflict& conflict : solved.conflicts) {
    if (conflict.is_equation()) held_back.insert(conflict.constraint);
  }
  for (std::size_t round = 1;; ++round) {
    auto derivation = std::make_unique<Derivation>(problem, list, held_back, hidden);
    // One that would fit after all is at fault only through what follows from it.
    const std::size_t before = held_back.size();
    for (const Link& link : derivation->links) {
      if (!link.holds && !derivation->solution.substitution.conflict(link.left, link.right))
        held_back.erase(link.cause);
    }
    if (held_back.size() == before) return derivation;
    if (round == most_rounds) held_back.clear();
  }
}

std::vector<Fault> find_faults(const Derivation& derivation, const Solution& solved) {
  const Problem& problem = derivation.problem;
  std::vector<Fault> shown;
  std::map<ConstraintId, std::size_t> by_cause;
  std::map<SiteId, std::size_t> by_root;
  const auto add = [&](const Fault& fault, ConstraintId cause) {
    if (!fault.link && !fault.need.cause) return;
    by_cause.emplace(cause, shown.size());
    by_root.emplace(root_of(problem, site_of(problem, cause)), shown.size());
    shown.push_back(fault);
  };
  for (LinkId id(0); derivation.links.contains(id); ++id.index) {
    if (!derivation.links[id].holds) add({{}, id}, derivation.links[id].cause);
  }
  for (const Conflict& conflict : derivation.solution.conflicts)
    add(qualifier_fault(derivation, conflict), conflict.constraint);

  std::vector<Fault> faults;
  for (const Conflict& conflict : solved.conflicts) {
    // Another order or heuristic may have given up another constraint of the same definition, or of a user.
    std::vector<SiteId> near{site_of(problem, conflict.constraint), conflict.site};
    for (const auto& [site, note] : conflict.notes) near.push_back(site);
    const auto same = by_cause.find(conflict.constraint);
    const Fault* found = same == by_cause.end() ? nullptr : &shown[same->second];
    for (const SiteId site : near) {
      const auto other = by_root.find(root_of(problem, site));
      if (found == nullptr && other != by_root.end()) found = &shown[other->second];
    }
    if (found == nullptr && solved.conflicts.size() == 1 && !shown.empty()) found = shown.data();
    if (found != nullptr) faults.emplace_back(*found).places = places_of(problem, conflict);
  }
  return faults;
}

}  // namespace cairn::provenance
