#include "ranked/rivals.hpp"

#include <algorithm>
#include <unordered_map>

#include "ranked/type_features.hpp"

namespace cairn::ranking {
namespace {

class Rivals {
 public:
  Rivals(const SiteFacts& facts, const Workspace& workspace, const std::vector<Candidate>& candidates)
      : facts_(facts), workspace_(workspace), candidates_(candidates) {
    for (const Candidate& candidate : candidates) by_site_[candidate.site] = &candidate;
  }

  void count_inside(Candidate& candidate) const {
    Features& out = candidate.features;
    int as_good = 0;
    int helping = 0;
    std::uint32_t smallest = facts_.size(candidate.site);
    const Candidate* last = nullptr;
    for (const Candidate& other : candidates_) {
      if (&other == &candidate || !facts_[candidate.site].span.contains(facts_[other.site].span)) continue;
      const bool is_child = around(other.site) == &candidate;
      helping += is_child ? 1 : 0;
      if (other.left() > candidate.left()) continue;
      smallest = std::min(smallest, facts_.size(other.site));
      if (!is_child) continue;
      ++as_good;
      if (last == nullptr || facts_[other.site].span.begin > facts_[last->site].span.begin) last = &other;
    }
    out.set(Feature::children_as_good, as_good);
    out.set(Feature::children_helping, helping);
    out.set(Feature::smallest_as_good, smallest);
    borrow(out, Feature::childs_difference, last, Feature::difference_kind);
    borrow(out, Feature::childs_kind, last, Feature::kind);
    borrow(out, Feature::childs_difference_depth, last, Feature::difference_depth);
  }

  void count_beside(Candidate& candidate) const {
    Features& out = candidate.features;
    const Site& site = facts_[candidate.site];
    const SiteId binding = facts_.binding(candidate.site);
    const BinderId defined = facts_.defined_by(binding);
    const Head own = head_of(workspace_, candidate.own);
    const Head wanted = head_of(workspace_, candidate.wanted);
    const auto add = [&](Feature feature, bool holds) {
      out.set(feature, out[feature] + (holds ? 1.0F : 0.0F));
    };
    int agreeing = 0;
    for (const Candidate& other : candidates_) {
      if (&other == &candidate || other.left() > candidate.left()) continue;
      const Site& others = facts_[other.site];
      add(Feature::siblings_as_good, others.parent == site.parent);
      add(Feature::peers_as_good, others.parent == site.parent && others.role == site.role);
      add(Feature::name_uses_as_good, site.binder && others.binder == site.binder);
      add(Feature::binding_name_as_good, defined && others.binder == defined);
      add(Feature::signature_as_good, others.kind == SiteKind::signature);
      if (others.first_child) continue;
      const float depth = other.features[Feature::difference_depth];
      add(Feature::shallower_differences, depth >= 0 && depth < out[Feature::difference_depth]);
      add(Feature::leaves_as_good, true);
      add(Feature::share_of_leaves, site.span.contains(others.span));
      add(Feature::share_in_binding, facts_[binding].span.contains(others.span));
      const Head head = head_of(workspace_, other.own);
      agreeing += (head == own ? 1 : 0) - (head == wanted ? 1 : 0);
    }
    out.set(Feature::agrees_with_leaves, agreeing);
    for (const Feature share : {Feature::share_of_leaves, Feature::share_in_binding})
      out.set(share, out[share] / std::max(1.0F, out[Feature::leaves_as_good]));
  }

  void look_around(Candidate& candidate) const {
    Features& out = candidate.features;
    const Candidate* parent = around(candidate.site);
    const SiteId applied = facts_.callee(facts_[candidate.site].parent);
    const Candidate* callee = as_good(facts_.callee(candidate.site), candidate);
    const Candidate* parents_callee = applied == candidate.site ? nullptr : as_good(applied, candidate);
    out.set(Feature::parent_gain,
            parent == nullptr ? -1 : static_cast<int>(candidate.left()) - static_cast<int>(parent->left()));
    out.set(Feature::callee_as_good, callee != nullptr);
    out.set(Feature::parents_callee_as_good, parents_callee != nullptr);
    borrow(out, Feature::parents_difference, parent, Feature::difference_kind);
    borrow(out, Feature::parents_own_head, parent, Feature::own_head);
    borrow(out, Feature::parents_wanted_head, parent, Feature::wanted_head);
    borrow(out, Feature::parents_left_without_own, parent, Feature::left_without_own);
    borrow(out, Feature::callees_difference, callee, Feature::difference_kind);
    borrow(out, Feature::callees_wanted_pattern, callee, Feature::wanted_pattern);
    borrow(out, Feature::callees_parameters_differing, callee, Feature::parameters_differing);
    borrow(out, Feature::parents_callees_difference, parents_callee, Feature::difference_kind);
    borrow(out, Feature::parents_callees_wanted_pattern, parents_callee, Feature::wanted_pattern);
    borrow(out, Feature::parents_callees_parameters_differing, parents_callee, Feature::parameters_differing);
  }

 private:
  static void borrow(Features& out, Feature feature, const Candidate* other, Feature others) {
    constexpr float absent = -2;
    out.set(feature, other == nullptr ? absent : other->features[others]);
  }

  const Candidate* as_good(SiteId site, const Candidate& as) const {
    const auto other = by_site_.find(site);
    return other != by_site_.end() && other->second->left() <= as.left() ? other->second : nullptr;
  }

  /// The nearest candidate around a site.
  const Candidate* around(SiteId site) const {
    for (site = facts_[site].parent; site; site = facts_[site].parent) {
      if (const auto found = by_site_.find(site); found != by_site_.end()) return found->second;
    }
    return nullptr;
  }

  const SiteFacts& facts_;
  const Workspace& workspace_;
  const std::vector<Candidate>& candidates_;
  std::unordered_map<SiteId, const Candidate*> by_site_;
};

}  // namespace

void compare_rivals(const SiteFacts& facts, const Workspace& workspace, std::vector<Candidate>& candidates) {
  const Rivals rivals(facts, workspace, candidates);
  for (Candidate& candidate : candidates) {
    rivals.count_inside(candidate);
    rivals.count_beside(candidate);
    rivals.look_around(candidate);
  }
}

}  // namespace cairn::ranking
