#include "ranked/verdict.hpp"

#include <algorithm>

namespace cairn::ranking {
namespace {

/// The first of the window's conflicts that the hole removes.
Conflict removed_conflict(Trials& trials, const Baseline& baseline, SiteId site) {
  std::vector<ConstraintId> inside;
  trials.inside(site, inside);
  const std::vector<ConstraintId> left = trials.run({inside}).failed;
  const auto is_removed = [&](const Conflict& conflict) {
    return !std::binary_search(left.begin(), left.end(), conflict.constraint);
  };
  const auto found = std::find_if(baseline.conflicts.begin(), baseline.conflicts.end(), is_removed);
  return found == baseline.conflicts.end() ? baseline.conflicts.front() : *found;
}

/// What fails if `deferred` is solved after all else. Only a run that is as good as the hole says that
/// the fault lies there, unless `is_lenient`.
std::optional<Conflict> solved_last(Trials& trials, const Candidate& candidate,
                                    std::span<const ConstraintId> deferred, TypeId monomorphic,
                                    bool is_lenient) {
  if (deferred.empty()) return std::nullopt;
  const Outcome outcome = trials.run({.without = deferred, .monomorphic = monomorphic});
  return is_lenient || outcome.count() <= candidate.forwards ? trials.add_last(deferred) : std::nullopt;
}

/// A site that is solved last meets the default types of its neighbours, which hide a missing instance. For a
/// number the default type is the plainer word, and a function in a class means a miscounted argument.
bool is_best_told_by_its_class(const Problem& problem, const Conflict& conflict) {
  const auto is_number = [&](ConstraintId id) {
    const SiteId site = problem.constraints[id].origin.site;
    return site && problem.sites[site].kind == SiteKind::number;
  };
  return conflict.kind == ConflictKind::missing_instance && !is_number(conflict.constraint) &&
         std::none_of(conflict.also_needed_by.begin(), conflict.also_needed_by.end(), is_number) &&
         !(conflict.actual_part &&
           problem.types().as_function(problem.types().unalias(conflict.actual_part)));
}

/// Whether `other` lies apart from the innermost definition around `site`.
bool lies_outside_definition(const Problem& problem, SiteId other, SiteId site) {
  while (problem.sites[site].parent && problem.sites[site].kind != SiteKind::definition)
    site = problem.sites[site].parent;
  const Span definition = problem.sites[site].span;
  return other && !definition.contains(problem.sites[other].span) &&
         !problem.sites[other].span.contains(definition);
}

}  // namespace

Conflict conflict_at(Trials& trials, const Baseline& baseline, const Candidate& candidate) {
  const Problem& problem = trials.problem();
  trials.vary_from(candidate.part);
  const Site& blamed = problem.sites[candidate.site];
  const SiteId owner = blamed.kind == SiteKind::parameters ? blamed.parent : candidate.site;
  const std::span<const ConstraintId> context = trials.holes().context(candidate.site);
  const std::span<const ConstraintId> own = trials.holes().own(owner);
  Conflict removed = removed_conflict(trials, baseline, candidate.site);
  const auto* demand =
      context.empty() ? nullptr : std::get_if<Equal>(&problem.constraints[context.front()].judgement);

  if (is_best_told_by_its_class(problem, removed)) {
    removed.site = candidate.site;
    return removed;
  }

  // What the context demands makes the best message, since it can name both sides.
  std::optional<Conflict> found = solved_last(trials, candidate, context, {}, false);
  if (!found && (blamed.role == Role::function || blamed.role == Role::operation))
    found = solved_last(trials, candidate, trials.holes().own(blamed.parent), {}, false);
  if (!found) found = solved_last(trials, candidate, own, {}, false);
  // A definition may be sound in itself, and wrong only for its uses.
  const bool is_seen_by_uses = !found;
  if (!found && demand != nullptr) found = solved_last(trials, candidate, context, demand->expected, false);
  if (!found) found = solved_last(trials, candidate, own, problem.sites[owner].type, false);
  const SiteId shows_at = problem.constraints[removed.constraint].origin.site;
  if (found && is_seen_by_uses && lies_outside_definition(problem, shows_at, candidate.site))
    found->notes.emplace_back(shows_at, "the conflict shows here, where the definition is used");
  if (!found) found = solved_last(trials, candidate, own, {}, true);
  if (!found) found = solved_last(trials, candidate, context, {}, true);
  if (!found) found = removed;
  // If nothing at the site shows that a signature is too general, only the signature can.
  const bool is_about_signature =
      found->is_equation() && found->kind != ConflictKind::clash && found->kind != ConflictKind::infinite &&
      std::holds_alternative<Skolemise>(problem.constraints[found->constraint].judgement);
  found->site = is_about_signature ? problem.constraints[found->constraint].origin.site : candidate.site;
  if (blamed.kind == SiteKind::parameters && !is_about_signature)
    found->headline = "this function has more parameters than its uses allow";
  return std::move(*found);
}

}  // namespace cairn::ranking
