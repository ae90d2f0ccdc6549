#include "ranked/candidates.hpp"

#include <algorithm>
#include <queue>
#include <set>

namespace cairn::ranking {
namespace {

constexpr std::size_t most_candidates = 80;

/// Whether a message could ask for the site to be changed.
bool can_be_blamed(const Site& site) {
  switch (site.kind) {
    case SiteKind::signature: return true;
    case SiteKind::hole:
    case SiteKind::brackets:

    case SiteKind::alternative:
    case SiteKind::guarded:
    case SiteKind::definition:
    case SiteKind::equation:
    case SiteKind::binder:
    case SiteKind::wildcard:
    case SiteKind::declaration: return false;
    default: return bool{site.type};
  }
}

class Search {
 public:
  Search(Trials& trials, const Baseline& baseline, std::size_t last_step)
      : trials_(trials), sites_(trials.problem().sites), baseline_(baseline), last_step_(last_step) {}

  void explore(Part part) {
    std::set<SiteId> roots;
    std::set<SiteId> seen;
    for (const ConstraintId id : trials_.constraints(part)) {
      for (SiteId site = trials_.problem().constraints[id].origin.site; site && seen.insert(site).second;
           site = sites_[site].parent) {
        if (!sites_[site].parent) roots.insert(site);
      }
    }
    trials_.vary_from(part);
    queue_.push({0, order_++, {roots.begin(), roots.end()}});
    while (!queue_.empty() && found.size() < most_candidates && trials_.steps() < last_step_) {
      const Group group = queue_.top();
      queue_.pop();
      try_group(group, part);
    }
    queue_ = {};
  }

  std::vector<Candidate> found;
  /// How many holes have changed the errors.
  std::size_t effects = 0;

 private:
  /// Siblings that are tried together first, so that a long list costs a logarithm of its length.
  struct Group {
    std::size_t parents_errors;
    std::size_t order;
    std::vector<SiteId> sites;

    /// The most promising comes first, and of those the latest, which reaches the leaves soonest.
    bool operator<(const Group& other) const {
      return std::pair(other.parents_errors, order) < std::pair(parents_errors, other.order);
    }
  };

  void split(std::span<const SiteId> sites, std::size_t errors) {
    constexpr std::size_t widest_tried_singly = 4;
    const std::size_t step = sites.size() <= widest_tried_singly ? 1 : (sites.size() + 1) / 2;
    for (std::size_t start = 0; start < sites.size(); start += step) {
      const auto piece = sites.subspan(start, std::min(step, sites.size() - start));
      queue_.push({errors, order_++, {piece.begin(), piece.end()}});
    }
  }

  void try_group(const Group& group, Part part) {
    std::vector<ConstraintId> without;
    for (const SiteId site : group.sites) trials_.inside(site, without);
    if (without.empty()) return;
    const Outcome forwards = trials_.run({without});
    const bool is_solved = forwards.count() == 0;
    const Outcome backwards = is_solved ? forwards : trials_.run({without, true});
    if (forwards.failed == baseline_.forwards.failed && backwards.failed == baseline_.backwards.failed)
      return;
    ++effects;
    const std::size_t errors = forwards.count() + backwards.count();
    if (group.sites.size() > 1) return split(group.sites, errors);
    const SiteId site = group.sites.front();
    if (can_be_blamed(sites_[site])) found.push_back({site, part, forwards.count(), backwards.count()});
    std::vector<SiteId> children;
    for (SiteId child = sites_[site].first_child; child && sites_[site].kind != SiteKind::signature;
         child = sites_[child].next_sibling)
      children.push_back(child);
    split(children, errors);
  }

  Trials& trials_;
  const Store<SiteId, Site>& sites_;
  const Baseline& baseline_;
  std::size_t last_step_;
  std::priority_queue<Group> queue_;
  std::size_t order_ = 0;
};

}  // namespace

std::vector<Candidate> find_candidates(Trials& trials, const Baseline& baseline, std::size_t last_step) {
  std::vector<std::pair<std::uint32_t, Part>> nearest_first;
  for (const auto& [part, distance] : trials.window()) nearest_first.emplace_back(distance, part);
  std::sort(nearest_first.begin(), nearest_first.end());
  Search search(trials, baseline, last_step);
  std::uint32_t reach = 1;
  for (const auto& [distance, part] : nearest_first) {
    // A definition bears on the errors only through those that use it.
    if (distance > reach || trials.steps() >= last_step) break;
    const std::size_t before = search.effects;
    search.explore(part);
    if (search.effects > before) reach = distance + 1;
  }
  return std::move(search.found);
}

std::span<const ConstraintId> link_of(const Trials& trials, SiteId site) {
  const std::span<const ConstraintId> context = trials.holes().context(site);
  const SiteId parent = trials.problem().sites[site].parent;
  return context.empty() && parent ? trials.holes().own(parent) : context;
}

}  // namespace cairn::ranking
