#include "counterfactual/ranking.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_set>

#include "counterfactual/edits.hpp"

namespace cairn::detail {
namespace {

/// A change with what ranks it, the weightiest first.
struct Rated {
  Change change;
  /// The uses of a changed definition need different types of it, so a real edit would break some.
  bool is_disputed = false;
  int score = 0;
  /// Ties go to inner definitions, and then to constants before variables before signatures.
  Level depth = 0;
  int reluctance = 0;

  auto key(const Problem& problem) const {
    return std::tuple(change.leaves.size(), is_disputed, -score, -static_cast<int>(depth), reluctance,
                      problem.sites[change.leaves.front().site].span.begin);
  }
};

class Describer {
 public:
  Describer(Trials& trials, const Region& region, const Conflict& failure)
      : trials_(trials), problem_(trials.problem()), substitution_(trials.substitution()), failure_(failure) {
    for (const Part part : region.failed) layers_[part] = 1;
    for (auto part = region.parts.rbegin(); part != region.parts.rend(); ++part) {
      if (!layers_.contains(*part)) continue;
      for (const Part used : trials.graph()[*part].uses)
        layers_[used] = std::max(layers_[used], layers_[*part] + 1);
    }
  }

  /// The last trial must have passed with the leaves as holes.
  Rated describe(Leaves leaves) {
    std::ranges::sort(leaves, {}, [&](SiteId leaf) { return problem_.sites[leaf].span.begin; });
    Rated rated;
    rated.is_disputed = !feed_uses_back(leaves);
    trials_.default_numbers();
    rated.change.result = result_of(leaves);
    for (const SiteId leaf : leaves) rate(rated.change.leaves.emplace_back(describe(leaf)), rated);
    return rated;
  }

 private:
  ConstraintId first_constraint(SiteId leaf) const { return trials_.holes().own(leaf).front(); }

  /// The outermost one.
  SiteId definition_of(ConstraintId constraint) const {
    SiteId found;
    for (SiteId site = problem_.constraints[constraint].origin.site; site;
         site = problem_.sites[site].parent) {
      if (problem_.sites[site].kind == SiteKind::definition) found = site;
    }
    return found;
  }

  /// "None" if it would only repeat a signature.
  TypeId result_of(const Leaves& leaves) const {
    const SiteId definition = definition_of(failure_.constraint);
    if (!definition || !problem_.sites[definition].type) return {};
    for (SiteId child = problem_.sites[definition].first_child; child;
         child = problem_.sites[child].next_sibling) {
      if (problem_.sites[child].role == Role::signature && std::ranges::count(leaves, child) == 0 &&
          std::ranges::any_of(trials_.holes().own(child), [&](ConstraintId id) {
            return std::holds_alternative<Skolemise>(problem_.constraints[id].judgement);
          })) {
        return {};
      }
    }
    return substitution_.apply(problem_.sites[definition].type);
  }

  /// Generalisation hides from a hole what is done with the definitions around it. This equates each such
  /// definition with its uses, where they agree. Returns false if they do not for one that was well typed.
  bool feed_uses_back(const Leaves& leaves) {
    struct Definition {
      TypeId type;
      bool is_changed;
      std::vector<TypeId> uses;
    };
    std::unordered_set<ScopeId> reached;
    const auto reach = [&](ScopeId scope) {
      while (scope && reached.insert(problem_.scopes[scope].group).second)
        scope = problem_.scopes[scope].parent;
    };
    for (const SiteId leaf : leaves) reach(problem_.constraints[first_constraint(leaf)].scope);
    const std::unordered_set<ScopeId> changed = reached;
    std::map<SchemeVariableId, Definition> definitions;
    for (const Part part : trials_.solved()) {
      const PartGraph::Node& node = trials_.graph()[part];
      for (const ConstraintId id : node.constraints) {
        const auto& [judgement, scope, origin] = problem_.constraints[id];
        const ScopeId group = problem_.scopes[scope].group;
        if (const auto* generalise = std::get_if<Generalise>(&judgement);
            generalise && reached.contains(group))
          definitions[generalise->result] = {generalise->type,
                                             changed.contains(group) && node.conflicts.empty()};
        const auto* use = std::get_if<Instantiate>(&judgement);
        const auto used = use != nullptr ? definitions.find(use->scheme.variable()) : definitions.end();
        if (used == definitions.end() || std::ranges::count(leaves, origin.site) > 0) continue;
        used->second.uses.push_back(use->type);
        reach(scope);
      }
    }
    bool is_agreed = true;
    for (const auto& entry : definitions) {
      const Definition& definition = entry.second;
      const Substitution::Mark start = substitution_.mark();
      if (std::ranges::all_of(definition.uses,
                              [&](TypeId use) { return substitution_.unify(definition.type, use); }))
        continue;
      substitution_.undo(start);
      is_agreed = is_agreed && !definition.is_changed;
    }
    return is_agreed;
  }

  /// The type that a leaf has and the one that it needs.
  Equal types_of(SiteId leaf) {
    std::vector<TypeId> predicates;
    for (const ConstraintId id : trials_.holes().own(leaf)) {
      if (const auto* prove = std::get_if<Prove>(&problem_.constraints[id].judgement)) {
        predicates.push_back(prove->predicate);
      } else if (const std::optional<Equal> sides = trials_.sides(id)) {
        return problem_.sites[leaf].kind == SiteKind::signature ? Equal{sides->expected, sides->actual}
                                                                : *sides;
      }
    }
    const TypeId number = trials_.default_for(predicates);
    const TypeId any = problem_.types().variable(0);
    return {number ? number : any, problem_.sites[leaf].type ? problem_.sites[leaf].type : any};
  }

  LeafChange describe(SiteId leaf) {
    const auto [present, required] = types_of(leaf);
    LeafChange change{leaf, substitution_.apply(present), substitution_.apply(required),
                      deduce_edit(problem_, substitution_, leaf, present, required),
                      trials_.conflict_of(trials_.holes().own(leaf)).value_or(failure_)};
    change.conflict.site = leaf;
    if (change.conflict.constraint == first_constraint(leaf) && change.conflict.is_equation() &&
        problem_.constraints[first_constraint(leaf)].origin.reason == Reason::instance) {
      show_as_declared(change);
    }
    const SiteId failed_at = problem_.constraints[failure_.constraint].origin.site;
    if (definition_of(first_constraint(leaf)) != definition_of(failure_.constraint))
      change.conflict.notes.emplace_back(failed_at, "the conflict shows here");
    return change;
  }

  /// A conflict holds a polymorphic name's type as far as unification got, which the programmer never sees.
  static void show_as_declared(LeafChange& change) {
    Conflict& conflict = change.conflict;
    conflict.actual = change.present;
    conflict.expected = change.required;
    if (conflict.kind != ConflictKind::infinite) return;
    // The variable that would contain itself is not in these types.
    conflict.kind = ConflictKind::clash;
    conflict.actual_origin = conflict.expected_origin = {};
  }

  /// The paper's three heuristics: an edit is known, the definition lies deep among the calls, and the number
  /// of parameters stays.
  void rate(const LeafChange& leaf, Rated& rated) {
    const ConstraintId constraint = first_constraint(leaf.site);
    const std::size_t has = arrow_parts(substitution_, leaf.present).size();
    const std::size_t needs = arrow_parts(substitution_, leaf.required).size();
    const std::size_t difference = leaf.edit.empty() ? std::max(has, needs) - std::min(has, needs) : 0;
    rated.score += leaf.edit.empty() ? 1 : 3;
    rated.score += std::max(1, layers_[trials_.graph().part_of(constraint)]);
    rated.score += 1 + (difference <= 2 ? 1 : 0) + (difference == 0 ? 1 : 0);
    rated.depth += problem_.scopes[problem_.constraints[constraint].scope].level;
    const SiteKind kind = problem_.sites[leaf.site].kind;
    rated.reluctance += (kind == SiteKind::variable ? 1 : 0) + (kind == SiteKind::signature ? 2 : 0);
  }

  Trials& trials_;
  const Problem& problem_;
  Substitution& substitution_;
  const Conflict& failure_;
  /// By part: the length of the longest chain of uses from a failed part to it.
  std::map<Part, int> layers_;
};

}  // namespace

std::vector<Change> ranked_changes(Trials& trials, const Region& region, std::span<const Leaves> candidates,
                                   const Leaves& granted, const Conflict* failure) {
  Describer describer(
      trials, region,
      failure != nullptr ? *failure : trials.graph()[region.failed.front()].conflicts.front());
  std::vector<Rated> found;
  for (const Leaves& leaves : candidates) {
    if (trials.is_spent()) break;
    Leaves holes = granted;
    holes.insert(holes.end(), leaves.begin(), leaves.end());
    if (trials.passes(region, constraints_of(trials, holes))) found.push_back(describer.describe(leaves));
  }
  std::ranges::stable_sort(found, {}, [&](const Rated& rated) { return rated.key(trials.problem()); });
  std::vector<Change> changes;
  changes.reserve(found.size());
  for (Rated& rated : found) changes.push_back(std::move(rated.change));
  return changes;
}

}  // namespace cairn::detail
