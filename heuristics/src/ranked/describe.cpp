#include "ranked/describe.hpp"

#include <algorithm>
#include <limits>

#include "ranked/rivals.hpp"
#include "ranked/type_features.hpp"

namespace cairn::ranking {
namespace {

int signed_count(std::size_t count) { return static_cast<int>(count); }

class Describer {
 public:
  Describer(Trials& trials, const SiteFacts& facts, const Baseline& baseline,
            std::vector<Candidate>& candidates)
      : trials_(trials),
        problem_(trials.problem()),
        facts_(facts),
        baseline_(baseline),
        candidates_(candidates) {
    for (const Candidate& candidate : candidates) fewest_left_ = std::min(fewest_left_, candidate.left());
  }

  void run() {
    std::optional<Part> varied;
    for (Candidate& candidate : candidates_) {
      if (std::exchange(varied, candidate.part) != candidate.part) trials_.vary_from(candidate.part);
      place(candidate);
      binding(candidate);
      errors(candidate);
      experiments(candidate);
      names(candidate);
    }
    // Parameters are at fault only if there are more than the uses allow.
    std::erase_if(candidates_, [&](const Candidate& candidate) {
      return facts_[candidate.site].kind == SiteKind::parameters &&
             (!candidate.wanted || candidate.features[Feature::arity_surplus] <= 0 ||
              (candidate.features[Feature::differences] == 0 &&
               candidate.features[Feature::is_infinite] == 0));
    });
    float fewest_in_users = std::numeric_limits<float>::max();
    for (const Candidate& candidate : candidates_)
      fewest_in_users = std::min(fewest_in_users, candidate.features[Feature::left_in_users]);
    for (Candidate& candidate : candidates_) {
      candidate.features.set(Feature::left_in_users_beyond_best,
                             candidate.features[Feature::left_in_users] - fewest_in_users);
    }
    compare_rivals(facts_, problem_.workspace(), candidates_);
  }

 private:
  void place(Candidate& candidate) const {
    Features& out = candidate.features;
    const Site& site = facts_[candidate.site];
    // A literal is a literal, whether or not the language overloads numbers.
    const auto sort = [](SiteKind kind) { return kind == SiteKind::number ? SiteKind::literal : kind; };
    out.set(Feature::kind, sort(site.kind));
    out.set(Feature::role, site.role);
    out.set(Feature::is_pattern, site.is_pattern);
    out.set(Feature::size, facts_.size(candidate.site));
    out.set(Feature::is_parenthesised, site.outer_span() != site.span && facts_.size(candidate.site) == 1);
    out.set(Feature::has_one_branch,
            site.kind == SiteKind::conditional && facts_.count_children(candidate.site, Role::branch) == 1);
    int children = 0;
    for (SiteId child = site.first_child; child && children < 20; child = facts_[child].next_sibling) {
      if (facts_[child].kind == SiteKind::brackets || facts_[child].kind == SiteKind::parameters) continue;
      if (children++ == 0) out.set(Feature::first_child_kind, 1 + static_cast<int>(sort(facts_[child].kind)));
      out.set(Feature::last_child_kind, 1 + static_cast<int>(sort(facts_[child].kind)));
    }
    out.set(Feature::child_count, children);
    if (!site.parent) return;
    const Site& parent = facts_[site.parent];
    // Languages differ in whether a definition has equations.
    const bool is_definition = parent.kind == SiteKind::equation || parent.kind == SiteKind::definition;
    out.set(Feature::parent_kind, is_definition ? SiteKind::definition : parent.kind);
    out.set(Feature::parent_role, is_definition ? Role::none : parent.role);
    if (!is_definition && parent.parent) {
      const SiteKind outer = facts_[parent.parent].kind;
      out.set(Feature::grandparent_kind,
              1 + static_cast<int>(outer == SiteKind::equation ? SiteKind::definition : outer));
    }
    out.set(Feature::peers, facts_.count_children(site.parent, site.role));
    if (site.role != Role::argument && site.role != Role::component) return;
    int after = 0;
    for (SiteId next = site.next_sibling; next && after < 20; next = facts_[next].next_sibling)
      after += facts_[next].role == site.role ? 1 : 0;
    out.set(Feature::arguments_after, after);
    out.set(Feature::argument_index, signed_count(facts_.count_children(site.parent, site.role)) - after);
  }

  void binding(Candidate& candidate) const {
    Features& out = candidate.features;
    const SiteId definition = facts_.binding(candidate.site);
    int depth = 0;
    bool is_tail = true;
    for (SiteId site = candidate.site; site != definition; site = facts_[site].parent) {
      depth += facts_[site].kind == SiteKind::equation ? 0 : 1;
      is_tail = is_tail && (facts_[site].role == Role::body || facts_[site].role == Role::branch);
    }
    const auto is_inside = [&](const Conflict& conflict) {
      const SiteId site = problem_.constraints[conflict.constraint].origin.site;
      return site && facts_[definition].span.contains(facts_[site].span);
    };
    out.set(Feature::depth, depth);
    out.set(Feature::is_tail, is_tail);
    out.set(Feature::relative_size,
            static_cast<double>(facts_.size(candidate.site)) / facts_.size(definition));
    out.set(Feature::definition_distance, trials_.window().at(candidate.part));
    out.set(Feature::binding_uses, facts_.uses(facts_.defined_by(definition)));
    out.set(Feature::binding_parameters, facts_.parameter_count(definition));
    out.set(Feature::binding_is_local, bool{facts_[definition].parent});
    out.set(Feature::binding_has_signature, bool{facts_.child(definition, SiteKind::signature)});
    out.set(Feature::group_has_signature, bool{facts_.child(facts_.root(definition), SiteKind::signature)});
    out.set(Feature::binding_holds_error,
            std::any_of(baseline_.conflicts.begin(), baseline_.conflicts.end(), is_inside));
  }

  void errors(Candidate& candidate) const {
    Features& out = candidate.features;
    const ConflictKind kind = baseline_.conflicts.front().kind;
    out.set(Feature::errors, std::min(baseline_.forwards.count(), baseline_.backwards.count()));
    out.set(Feature::left_forwards, candidate.forwards);
    out.set(Feature::left_backwards, candidate.backwards);
    out.set(Feature::removed_forwards,
            signed_count(baseline_.forwards.count()) - signed_count(candidate.forwards));
    out.set(Feature::removed_backwards,
            signed_count(baseline_.backwards.count()) - signed_count(candidate.backwards));
    out.set(Feature::left_beyond_best, candidate.left() - fewest_left_);
    out.set(Feature::is_class_error, !baseline_.conflicts.front().is_equation());
    out.set(Feature::is_infinite, kind == ConflictKind::infinite);
    out.set(Feature::is_rigid_error, kind == ConflictKind::specialised || kind == ConflictKind::merged ||
                                         kind == ConflictKind::escaped);
  }

  /// The arguments that the function of a call still lacks, after the last run.
  int missing_arguments(SiteId call) const {
    const SiteId function = facts_.child(call, Role::function);
    if (!function || facts_[call].kind != SiteKind::application) return -1;
    return arity_of(problem_.types(), trials_.substitution().apply(facts_[function].type)) -
           signed_count(facts_.count_children(call, Role::argument));
  }

  /// What the uses of a function want of it, from a parameter on.
  void compare_parameters(Candidate& candidate, std::span<const ConstraintId> shape) {
    const Site& site = facts_[candidate.site];
    const TypeId function = facts_[site.parent].type;
    candidate.features.set(Feature::left_in_users,
                           trials_.run({.without = shape, .with_users = true}).in_users);
    trials_.run({.without = shape, .monomorphic = function});
    candidate.wanted = trials_.substitution().apply(function);
    int earlier = 0;
    for (SiteId other = facts_[site.parent].first_child; other; other = facts_[other].next_sibling)
      earlier += facts_[other].role == Role::pattern && facts_[other].span.end <= site.span.begin ? 1 : 0;
    candidate.features.set(Feature::argument_index, earlier);
    for (; earlier > 0; --earlier) {
      const auto columns = problem_.types().as_function(problem_.types().unalias(candidate.wanted));
      if (!columns) {
        candidate.wanted = {};
        return;
      }
      candidate.wanted = columns->second;
    }
    compare_types(problem_.workspace(), candidate.own, candidate.wanted, candidate.features);
  }

  /// Runs that show the site's two types, and how much of it has to go.
  void experiments(Candidate& candidate) {
    Features& out = candidate.features;
    const Site& site = facts_[candidate.site];
    const int left = signed_count(candidate.forwards);
    std::vector<ConstraintId> inside;
    trials_.inside(candidate.site, inside);
    if (site.kind == SiteKind::signature || !site.type) {
      out.set(Feature::left_in_users, trials_.run({.without = inside, .with_users = true}).in_users);
      if (const std::optional<Conflict> conflict = trials_.add_last(inside);
          conflict && conflict->is_equation()) {
        candidate.own = conflict->expected;
        candidate.wanted = conflict->actual;
        compare_types(problem_.workspace(), candidate.own, candidate.wanted, out);
      }
      return;
    }
    out.set(Feature::left_without_link,
            signed_count(trials_.run({link_of(trials_, candidate.site)}).count()) - left);
    candidate.own = trials_.substitution().apply(site.type);
    out.set(Feature::callee_missing_arguments, missing_arguments(candidate.site));
    if (site.first_child)
      out.set(Feature::left_without_own,
              signed_count(trials_.run({trials_.holes().own(candidate.site)}).count()) - left);
    if (site.kind == SiteKind::parameters) return compare_parameters(candidate, inside);
    const Outcome monomorphic = trials_.run({.without = inside, .monomorphic = site.type});
    out.set(Feature::left_if_monomorphic, signed_count(monomorphic.count()) - left);
    const TypeId by_uses = trials_.substitution().apply(site.type);
    out.set(Feature::left_in_users, trials_.run({.without = inside, .with_users = true}).in_users);
    candidate.wanted =
        monomorphic.count() <= candidate.forwards ? by_uses : trials_.substitution().apply(site.type);
    out.set(Feature::parents_missing_arguments,
            site.role == Role::function ? -1 : missing_arguments(site.parent));
    compare_types(problem_.workspace(), candidate.own, candidate.wanted, out);
  }

  /// Follows `experiments`, whose last run had the hole.
  void names(Candidate& candidate) const {
    Features& out = candidate.features;
    const Site& site = facts_[candidate.site];
    out.set(Feature::name_kind, facts_.name_kind(candidate.site));
    out.set(Feature::name_uses,
            site.binder && problem_.binders[site.binder].site ? facts_.uses(site.binder) : 0);
    out.set(Feature::callee_kind, facts_.name_kind(facts_.callee(candidate.site)));
    const SiteId applied = facts_.callee(site.parent);
    out.set(Feature::parents_callee_kind, facts_.name_kind(applied == candidate.site ? SiteId() : applied));
    int unused = 0;
    int fitting = 0;
    Match unused_fits = Match::no;
    for (const BinderId name : facts_.names_in_scope(candidate.site)) {
      const SiteId introduction = name ? problem_.binders[name].site : SiteId();
      const TypeId type = introduction ? facts_[introduction].type : TypeId();
      if (name == site.binder || !type || !site.type) continue;
      const Match match = trials_.substitution().match(type, site.type, {});
      fitting += match == Match::yes ? 1 : 0;
      if (facts_.uses(name) > 0) continue;
      ++unused;
      unused_fits = std::max(unused_fits, match);
    }
    int unique = 0;
    facts_.for_each_inside(candidate.site, 50, [&](const Site& part) {
      unique += part.kind == SiteKind::variable && part.binder && problem_.binders[part.binder].site &&
                        facts_.uses(part.binder) == 1
                    ? 1
                    : 0;
    });
    out.set(Feature::unused_names, unused);
    out.set(Feature::unused_name_fits, unused_fits);
    out.set(Feature::names_fitting, fitting);
    out.set(Feature::mentions_unique_name, unique);
  }

  Trials& trials_;
  const Problem& problem_;
  const SiteFacts& facts_;
  const Baseline& baseline_;
  std::vector<Candidate>& candidates_;
  std::size_t fewest_left_ = SiteId::none;
};

}  // namespace

void describe(Trials& trials, const SiteFacts& facts, const Baseline& baseline,
              std::vector<Candidate>& candidates) {
  Describer(trials, facts, baseline, candidates).run();
}

}  // namespace cairn::ranking
