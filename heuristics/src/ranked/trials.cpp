#include "ranked/trials.hpp"

#include <algorithm>
#include <deque>

#include "cairn/framework/limits.hpp"

namespace cairn::ranking {
namespace {

/// Constraints of the definitions that use a failing one, which a run may take on.
constexpr std::size_t most_in_users = 1000;

bool is_barrier(const Judgement& judgement) {
  return std::holds_alternative<Generalise>(judgement) || std::holds_alternative<Settle>(judgement) ||
         std::holds_alternative<ImplicitInstance>(judgement) || std::holds_alternative<Assume>(judgement);
}

}  // namespace

template <typename Visit>
void Trials::for_each_used_scheme(Part part, const Visit& visit) const {
  for (const ConstraintId id : constraints(part)) {
    const Judgement& judgement = problem_.constraints[id].judgement;
    const auto* instantiate = std::get_if<Instantiate>(&judgement);
    const auto* skolemise = std::get_if<Skolemise>(&judgement);
    const SchemeVariableId used = instantiate != nullptr ? instantiate->scheme.variable()
                                  : skolemise != nullptr ? skolemise->scheme.variable()
                                                         : SchemeVariableId();
    if (used && definers_[used.index] != part) visit(used);
  }
}

Trials::Trials(const Problem& problem, const ConstraintList& list, const Solution& solution)
    : problem_(problem),
      list_(list),
      solution_(solution),
      holes_(problem),
      is_covered_(list.part_ends.size()),
      part_of_(problem.constraints.size()),
      definers_(problem.scheme_variable_count()),
      state_(problem),
      empty_(state_),
      is_kept_off_(problem.constraints.size()) {
  for (Part part = 0; part < list.part_ends.size(); ++part) {
    for (const ConstraintId id : constraints(part)) {
      part_of_[id.index] = part;
      if (const auto* generalise = std::get_if<Generalise>(&problem.constraints[id].judgement))
        definers_[generalise->result.index] = part;
    }
    for_each_used_scheme(part,
                         [&](SchemeVariableId used) { uses_.emplace_back(definers_[used.index], part); });
  }
  std::sort(uses_.begin(), uses_.end());
  uses_.erase(std::unique(uses_.begin(), uses_.end()), uses_.end());
  std::vector<bool> has_failed(list.part_ends.size());
  for (const Conflict& conflict : solution.conflicts) has_failed[part_of(conflict.constraint)] = true;
  std::copy_if(uses_.begin(), uses_.end(), std::back_inserter(failing_uses_),
               [&](const auto& use) { return bool{has_failed[use.second]}; });
}

std::span<const ConstraintId> Trials::constraints(Part part) const {
  const std::size_t start = part == 0 ? 0 : list_.part_ends[part - 1];
  return std::span(list_.constraints).subspan(start, list_.part_ends[part] - start);
}

void Trials::add_users(Part part, std::size_t& size, std::vector<Part>& found) const {
  for (auto use = std::lower_bound(uses_.begin(), uses_.end(), std::pair(part, Part{0}));
       use != uses_.end() && use->first == part; ++use) {
    if (window_.contains(use->second)) continue;
    size += constraints(use->second).size();
    if (size > most_in_users) return;
    found.push_back(use->second);
  }
}

void Trials::focus(Part failing) {
  window_ = {{failing, 0}};
  std::size_t size = 0;
  std::size_t users_size = 0;
  for (std::deque<Part> queue{failing}; !queue.empty(); queue.pop_front()) {
    const Part part = queue.front();
    const auto include = [&](Part other) {
      if (window_.contains(other) || size + constraints(other).size() > limits::constraints_in_reach) return;
      size += constraints(other).size();
      window_.emplace(other, window_[part] + 1);
      queue.push_back(other);
    };
    for_each_used_scheme(part, [&](SchemeVariableId used) { include(definers_[used.index]); });
    // The users of a definition that was left open decide its type together.
    const auto is_open = [&](ConstraintId id) {
      const auto* generalise = std::get_if<Generalise>(&problem_.constraints[id].judgement);
      return generalise != nullptr && problem_.scopes[problem_.constraints[id].scope].level <= 1 &&
             solution_.schemes[generalise->result.index].is_open;
    };
    std::vector<Part> deciding;
    if (std::any_of(constraints(part).begin(), constraints(part).end(), is_open))
      add_users(part, users_size, deciding);
    // Later ones have their own turn, unless the fault showed only once they were solved.
    for (const Part other : deciding) {
      if (other < failing || part == failing) include(other);
    }
  }
  users_.clear();
  users_size = 0;
  add_users(failing, users_size, users_);
  // A definition with which several users disagree is likelier to be wrong than each of them.
  for (const auto& [part, distance] : window_) {
    for (auto use =
             std::lower_bound(failing_uses_.begin(), failing_uses_.end(), std::pair(part, failing + 1));
         use != failing_uses_.end() && use->first == part && users_size < most_in_users; ++use) {
      users_size += constraints(use->second).size();
      if (users_size < most_in_users && !window_.contains(use->second)) users_.push_back(use->second);
    }
  }
  std::sort(users_.begin(), users_.end());
  users_.erase(std::unique(users_.begin(), users_.end()), users_.end());
  const auto cover = [&](Part part) {
    if (!is_covered_[part]) holes_.cover(constraints(part));
    is_covered_[part] = true;
  };
  for (const auto& [part, distance] : window_) cover(part);
  std::ranges::for_each(users_, cover);
  vary_from(window_.begin()->first);
}

void Trials::solve(std::span<const ConstraintId> constraints) {
  ImmediateEquations equations(state_);
  for (const ConstraintId id : constraints) state_.step(id, equations);
  steps_ += constraints.size();
}

void Trials::vary_from(Part first) {
  prepared_.reset();
  empty_.roll_back();
  // Whatever the runs define themselves is defined again before it is used.
  const auto import_schemes = [&](Part part) {
    for_each_used_scheme(part, [&](SchemeVariableId used) {
      if (state_.solution().schemes[used.index].scheme || window_.contains(definers_[used.index])) return;
      const InferredScheme known = solution_.schemes[used.index];
      state_.define(used, {solution_.substitution.detach(known.scheme), known.is_doubtful, false});
    });
  };
  for (const auto& [part, distance] : window_) import_schemes(part);
  std::for_each(users_.begin(), users_.end(), import_schemes);
  forwards_.clear();
  for (const auto& [part, distance] : window_) {
    if (part < first) {
      solve(constraints(part));
    } else {
      forwards_.insert(forwards_.end(), constraints(part).begin(), constraints(part).end());
    }
  }
  backwards_ = forwards_;
  for (auto start = backwards_.begin(); start != backwards_.end();) {
    const auto end = std::find_if(start, backwards_.end(), [&](ConstraintId id) {
      return is_barrier(problem_.constraints[id].judgement);
    });
    std::reverse(start, end);
    start = end == backwards_.end() ? end : end + 1;
  }
  prepared_.emplace(state_);
}

void Trials::inside(SiteId site, std::vector<ConstraintId>& found) const {
  const Site& hole = problem_.sites[site];
  if (hole.kind != SiteKind::parameters) return holes_.inside(site, found);
  const std::span<const ConstraintId> shape = holes_.own(hole.parent);
  found.insert(found.end(), shape.begin(), shape.end());
}

void Trials::keep_hole(SiteId site) {
  std::vector<ConstraintId> hole;
  inside(site, hole);
  for (const ConstraintId id : hole) {
    is_kept_off_[id.index] = true;
    state_.switch_off(id);
  }
}

Outcome Trials::run(const Setup& setup) {
  prepared_->roll_back();
  for (const ConstraintId id : setup.without) state_.switch_off(id);
  if (setup.monomorphic) substitution().lower(setup.monomorphic, 0);
  solve(setup.is_backwards ? backwards_ : forwards_);
  if (setup.with_users) {
    for (const Part user : users_) solve(constraints(user));
  }
  state_.settle_root();
  for (const ConstraintId id : setup.without) state_.switch_off(id, is_kept_off_[id.index]);
  Outcome outcome;
  for (const Conflict& conflict : conflicts()) {
    if (conflict.kind == ConflictKind::ambiguous) continue;
    if (window_.contains(part_of(conflict.constraint))) {
      outcome.failed.push_back(conflict.constraint);
    } else {
      ++outcome.in_users;
    }
  }
  std::sort(outcome.failed.begin(), outcome.failed.end());
  return outcome;
}

std::optional<Conflict> Trials::add_last(std::span<const ConstraintId> constraints) {
  const std::size_t before = conflicts().size();
  solve(constraints);
  return conflicts().size() > before ? std::optional(conflicts()[before]) : std::nullopt;
}

}  // namespace cairn::ranking
