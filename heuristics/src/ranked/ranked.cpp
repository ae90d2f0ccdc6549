#include "cairn/heuristics/ranked.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/limits.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "ranked/describe.hpp"
#include "ranked/model.hpp"
#include "ranked/type_features.hpp"
#include "ranked/verdict.hpp"

namespace cairn {
namespace ranking {
namespace {

/// Constraints to solve in the search for one error's candidates, at least; and mistakes in one group.
constexpr std::size_t steps_per_search = 150'000;
constexpr std::size_t runs_per_search = 60;
constexpr std::size_t most_rounds = 12;
/// Constraints in a group that can still be solved often enough to find its candidates.
constexpr std::size_t longest_part = 150'000;
constexpr std::size_t most_alternatives = 2;

/// The other kinds name their cure already, which no hole would improve on.
bool needs_ranking(const Conflict& conflict) {
  return conflict.is_equation() || conflict.kind == ConflictKind::missing_instance;
}

/// The review of one solution.
class Review {
 public:
  Review(const Model& model, const Problem& problem, const ConstraintList& list, Solution& solution)
      : model_(model),
        problem_(problem),
        solution_(solution),
        trials_(problem, list, solution),
        facts_(problem) {}

  void run() {
    std::map<Part, std::vector<Conflict>> by_part;
    for (Conflict& conflict : solution_.conflicts)
      by_part[trials_.part_of(conflict.constraint)].push_back(std::move(conflict));
    solution_.conflicts.clear();
    const TypeStore::Allowance allowance(problem_.types(), limits::trial_type_nodes);
    bool has_room = true;
    for (auto& [part, conflicts] : by_part) {
      const bool is_affordable = has_room && trials_.steps() < limits::search_steps &&
                                 trials_.constraints(part).size() < longest_part;
      try {
        if (is_affordable && std::any_of(conflicts.begin(), conflicts.end(), needs_ranking))
          rank_part(part, conflicts);
      } catch (const LimitError&) {
        has_room = false;  // A hole can make types grow without bound. The errors stand where they are.
      }
      std::move(conflicts.begin(), conflicts.end(), std::back_inserter(solution_.conflicts));
    }
  }

  bool is_traced = false;
  bool traces_features = false;

 private:
  Baseline baseline() {
    Baseline found;
    found.backwards = trials_.run({.is_backwards = true});
    found.forwards = trials_.run({});
    std::copy_if(trials_.conflicts().begin(), trials_.conflicts().end(), std::back_inserter(found.conflicts),
                 [](const Conflict& conflict) { return conflict.kind != ConflictKind::ambiguous; });
    return found;
  }

  /// Blames one site after another, until the part holds with those as holes.
  void rank_part(Part part, std::vector<Conflict>& conflicts) {
    trials_.focus(part);
    const auto has_hole = [&](const auto& entry) { return parts_with_holes_.contains(entry.first); };
    const bool follows_a_hole = std::any_of(trials_.window().begin(), trials_.window().end(), has_hole);
    std::vector<Conflict> blamed;
    Baseline errors = baseline();
    if (errors.conflicts.empty() && !follows_a_hole) return;
    for (std::size_t round = 0;
         round < most_rounds && std::any_of(errors.conflicts.begin(), errors.conflicts.end(), needs_ranking);
         ++round) {
      const std::vector<Candidate> candidates =
          trials_.steps() < limits::search_steps ? ranked_candidates(errors) : std::vector<Candidate>();
      if (candidates.empty()) break;
      const SiteId site = candidates.front().site;
      // A site around one blamed earlier shows more of the same mistake.
      const auto lies_inside = [&](const Conflict& earlier) {
        return problem_.sites[site].span.contains(problem_.sites[earlier.site].span);
      };
      if (std::none_of(blamed.begin(), blamed.end(), lies_inside))
        blamed.push_back(verdict(errors, candidates));
      trials_.keep_hole(site);
      parts_with_holes_.insert(candidates.front().part);
      trials_.vary_from(trials_.window().begin()->first);
      errors = baseline();
    }
    if (blamed.empty() && !errors.conflicts.empty()) return;
    std::erase_if(conflicts,
                  [](const Conflict& conflict) { return conflict.kind != ConflictKind::ambiguous; });
    std::erase_if(errors.conflicts,
                  [&](const Conflict& conflict) { return trials_.part_of(conflict.constraint) != part; });
    conflicts.insert(conflicts.end(), blamed.begin(), blamed.end());
    conflicts.insert(conflicts.end(), errors.conflicts.begin(), errors.conflicts.end());
  }

  /// Best first.
  std::vector<Candidate> ranked_candidates(const Baseline& errors) {
    const std::size_t budget = std::max(steps_per_search, runs_per_search * trials_.run_length());
    std::vector<Candidate> candidates = find_candidates(trials_, errors, trials_.steps() + budget);
    // A hole that only moves the errors, or adds some, was worth looking into but is no answer.
    const std::size_t before = errors.forwards.count() + errors.backwards.count();
    std::erase_if(candidates, [&](const Candidate& candidate) { return candidate.left() > before; });
    describe(trials_, facts_, errors, candidates);
    for (Candidate& candidate : candidates)
      candidate.score = model_.score(candidate.features) - extra_trust(candidate.site);
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.score > b.score; });
    prefer_missing_branch(candidates);
    if (is_traced) trace(errors, candidates);
    return candidates;
  }

  /// How much more than usual a directive or a constraint file trusts the site, on the scale of scores.
  float extra_trust(SiteId site) const {
    constexpr float trust_per_point = 5;
    const Reasons& reasons = problem_.workspace().reasons;
    int strongest = 0;
    for (const auto constraints : {trials_.holes().own(site), trials_.holes().context(site)}) {
      for (const ConstraintId id : constraints) {
        const Origin& origin = problem_.constraints[id].origin;
        const int extra = static_cast<int>(origin.trust) - static_cast<int>(reasons[origin.reason].trust);
        const bool is_usual_in_patterns = extra > 0 && origin.trust == reasons[Reason::pattern].trust;
        if (!is_usual_in_patterns && std::abs(extra) > std::abs(strongest)) strongest = extra;
      }
    }
    return static_cast<float>(strongest) / trust_per_point;
  }

  /// A value that must be the unit only because its conditional has one branch is not the thing to change.
  void prefer_missing_branch(std::vector<Candidate>& candidates) const {
    if (candidates.empty() || head_of(problem_.workspace(), candidates.front().wanted) != Head::unit) return;
    const Candidate& best = candidates.front();
    const auto conditional = std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& other) {
      return other.features[Feature::has_one_branch] != 0 && other.left() <= best.left() &&
             problem_.sites[other.site].span.contains(problem_.sites[best.site].span);
    });
    if (conditional != candidates.end()) std::rotate(candidates.begin(), conditional, conditional + 1);
  }

  /// The best candidate that is not named yet. One that overlaps a named one tells less that is new.
  const Candidate* next_best(const std::vector<Candidate>& candidates, const std::vector<Span>& named) const {
    constexpr float overlap_penalty = 0.75F;
    const Candidate* best = nullptr;
    float best_score = 0;
    for (const Candidate& candidate : candidates) {
      const Span span = problem_.sites[candidate.site].span;
      if (std::find(named.begin(), named.end(), span) != named.end()) continue;
      const bool overlaps = std::any_of(named.begin(), named.end(), [&](Span other) {
        return other.contains(span) || span.contains(other);
      });
      const float score = candidate.score - (overlaps ? overlap_penalty : 0);
      if (best != nullptr && score <= best_score) continue;
      best = &candidate;
      best_score = score;
    }
    return best;
  }

  Conflict verdict(const Baseline& errors, const std::vector<Candidate>& candidates) {
    Conflict conflict = conflict_at(trials_, errors, candidates.front());
    std::vector<Span> named{problem_.sites[conflict.site].span};
    while (named.size() <= most_alternatives) {
      const Candidate* next = next_best(candidates, named);
      if (next == nullptr) break;
      named.push_back(problem_.sites[next->site].span);
      Conflict& alternative = conflict.alternatives.emplace_back();
      alternative.constraint = conflict.constraint;
      alternative.site = next->site;
      alternative.actual = next->own;
      alternative.expected = next->wanted;
    }
    return conflict;
  }

  void trace(const Baseline& errors, const std::vector<Candidate>& candidates) {
    solution_.trace.push_back(
        fmt::format("ranked: {} in conflict, {} candidates", errors.forwards.count(), candidates.size()));
    for (const Candidate& candidate : candidates) {
      const Site& site = problem_.sites[candidate.site];
      const auto position = [&](std::uint32_t offset) {
        return site.span.file ? problem_.workspace().sources[site.span.file].position(offset) : Position();
      };
      const Position start = position(site.span.begin);
      const Position end = position(site.span.end);
      std::string line =
          fmt::format("  {:+.2f} {}:{}-{}:{} {}, leaves {}", candidate.score, start.line, start.column,
                      end.line, end.column, name_of(site.kind), candidate.forwards);
      for (std::size_t i = 0; traces_features && i < feature_names.size(); ++i) {
        line += fmt::format(" {}{}{}", feature_names[i].name, feature_names[i].is_category ? "==" : "=",
                            candidate.features[i]);
      }
      solution_.trace.push_back(std::move(line));
    }
  }

  const Model& model_;
  const Problem& problem_;
  Solution& solution_;
  Trials trials_;
  SiteFacts facts_;
  std::set<Part> parts_with_holes_;
};

class Ranked final : public Heuristic {
 public:
  explicit Ranked(const RankedOptions& options) : traces_features_(options.traces_features) {
    if (!options.model.empty()) model_.emplace(options.model);
  }

  std::string_view name() const override { return "ranked"; }
  void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const override {
    first_guess_->narrow(evidence, suspects);
  }

  void review(const Problem& problem, const ConstraintList& list, Solution& solution,
              bool is_traced) const override {
    // The model knows trees of expressions, not kinds or flat lists of constraints.
    const auto has_parent = [](const Site& site) { return bool{site.parent}; };
    if (problem.sort != Sort::types || std::none_of(problem.sites.begin(), problem.sites.end(), has_parent))
      return;
    if (std::none_of(solution.conflicts.begin(), solution.conflicts.end(), needs_ranking)) return;
    Review review(model_ ? *model_ : Model::built_in(), problem, list, solution);
    review.is_traced = is_traced;
    review.traces_features = traces_features_;
    review.run();
  }

 private:
  std::shared_ptr<const Heuristic> first_guess_ =
      chain("ranked", {share_in_error_paths(), trust_factor(), constraint_number()});
  std::optional<Model> model_;
  bool traces_features_;
};

}  // namespace
}  // namespace ranking

std::shared_ptr<const Heuristic> ranked(const RankedOptions& options) {
  return std::make_shared<ranking::Ranked>(options);
}

}  // namespace cairn
