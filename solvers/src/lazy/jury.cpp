#include "lazy/jury.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace cairn::detail {
namespace {

/// Beyond this many ways of picking branches, choices are judged one at a time.
constexpr std::size_t most_ways = 256;

std::vector<std::size_t> positions(std::size_t count) {
  std::vector<std::size_t> all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

bool holds_only_scopes_together(const Judgement& judgement) {
  return std::holds_alternative<Generalise>(judgement) || std::holds_alternative<Settle>(judgement) ||
         std::holds_alternative<Assume>(judgement);
}

}  // namespace

Jury::Jury(Trials& trials, Region region)
    : trials_(trials), region_(std::move(region)), choices_(choices_of(trials, region_)) {}

void Jury::leave_out(const Branch& branch, std::vector<ConstraintId>& off) const {
  off.push_back(branch.join);
  if (!branch.recurs || !hears_recursion_) off.insert(off.end(), branch.inside.begin(), branch.inside.end());
}

std::vector<ConstraintId> Jury::without(std::span<const std::size_t> choices) const {
  std::vector<ConstraintId> off;
  for (const std::size_t choice : choices) {
    for (const Branch& branch : choices_[choice].branches) leave_out(branch, off);
  }
  return off;
}

bool Jury::is_competent() {
  const std::vector<std::size_t> all = positions(choices_.size());
  if (all.empty()) return false;
  if (trials_.passes(region_, without(all))) return true;
  // A recursive call that is wrong in itself is no witness.
  hears_recursion_ = false;
  return trials_.passes(region_, without(all));
}

// Joins as many of the undecided choices as fit, in order. The `later` ones are left out meanwhile.
void Jury::find_disputes(std::span<const std::size_t> undecided, std::vector<std::size_t>& later) {
  if (undecided.empty() || !trials_.may_search()) return;
  std::vector<ConstraintId> off = without(later);
  std::ranges::copy(without(disputed_), std::back_inserter(off));
  if (trials_.passes(region_, off)) return;
  if (undecided.size() == 1) return disputed_.push_back(undecided.front());
  const auto second_half = undecided.subspan(undecided.size() / 2);
  later.insert(later.end(), second_half.begin(), second_half.end());
  find_disputes(undecided.first(undecided.size() / 2), later);
  later.resize(later.size() - second_half.size());
  find_disputes(second_half, later);
}

std::size_t Jury::ways_to_pick(std::span<const std::size_t> choices) const {
  std::size_t ways = 1;
  for (const std::size_t choice : choices)
    ways = std::min(most_ways + 1, ways * choices_[choice].branches.size());
  return ways;
}

std::vector<ChoiceVerdict> Jury::verdicts() {
  std::vector<std::size_t> later;
  // The users' choices were well typed, so they are joined first and speak with one voice.
  std::vector<std::size_t> order = positions(choices_.size());
  std::stable_partition(order.begin(), order.end(), [&](std::size_t choice) {
    return !std::ranges::binary_search(region_.failed, choices_[choice].part);
  });
  find_disputes(order, later);
  std::ranges::sort(disputed_);
  std::vector<ChoiceVerdict> found;
  if (ways_to_pick(disputed_) <= most_ways) {
    found = judge(disputed_);
  } else {
    for (const std::size_t choice : disputed_) std::ranges::copy(judge({choice}), std::back_inserter(found));
  }
  if (!trials_.may_search()) found.clear();
  return found;
}

std::vector<ChoiceVerdict> Jury::judge(std::vector<std::size_t> choices) {
  judged_ = std::move(choices);
  std::ranges::reverse(judged_);
  fits_.clear();
  Picks picks;
  const ChoiceType all = outcomes(picks);
  std::vector<bool> differing(choices_.size());
  for (const std::size_t choice : judged_) differing[choice] = fits_.empty() && differs(choices_[choice]);
  return localise(all, differing);
}

ChoiceType Jury::outcomes(Picks& picks) {
  if (picks.size() == judged_.size()) return outcome(picks);
  const std::size_t choice = judged_[picks.size()];
  ChoiceType all{std::nullopt, static_cast<std::uint32_t>(choice), {}};
  for (std::size_t branch = 0; branch < choices_[choice].branches.size(); ++branch) {
    picks.push_back(branch);
    all.alternatives.push_back(outcomes(picks));
    picks.pop_back();
  }
  return all;
}

bool Jury::passes(const Picks& picks, const Picks& also) {
  if (!trials_.may_search()) return false;
  std::vector<ConstraintId> off;
  for (const std::size_t choice : disputed_) {
    const auto position = static_cast<std::size_t>(std::ranges::find(judged_, choice) - judged_.begin());
    for (std::size_t branch = 0; branch < choices_[choice].branches.size(); ++branch) {
      if (position == judged_.size() || (picks[position] != branch && also[position] != branch))
        leave_out(choices_[choice].branches[branch], off);
    }
  }
  return trials_.passes(region_, off);
}

// The types of the judged choices, with fresh variables. One that feeds another counts only through that one.
TypeId Jury::observed_type() {
  const Problem& problem = trials_.problem();
  TypeStore& types = problem.types();
  std::vector<TypeId> parts;
  for (const std::size_t position : judged_) {
    const Choice& choice = choices_[position];
    const auto is_fed = [&](std::size_t other) {
      return other != position &&
             (std::ranges::binary_search(trials_.graph()[choices_[other].part].uses, choice.part) ||
              lies_in(problem, choice.site, choices_[other].site));
    };
    if (std::ranges::any_of(judged_, is_fed)) continue;
    parts.push_back(std::get<Equal>(problem.constraints[choice.branches.front().join].judgement).expected);
    // The definition around it relates that type to the parameters.
    SiteId around = choice.site;
    while (around && problem.sites[around].kind != SiteKind::definition)
      around = problem.sites[around].parent;
    if (around && problem.sites[around].type) parts.push_back(problem.sites[around].type);
  }
  trials_.default_numbers();
  const Scheme scheme = trials_.substitution().generalise(types.function(parts, types.tuple({})), {}, 0);
  std::vector<TypeId> fresh(scheme.variables);
  for (TypeId& variable : fresh) variable = types.variable(0);
  return types.instantiate(trials_.substitution().apply(scheme.body), fresh);
}

ChoiceType Jury::outcome(const Picks& picks) {
  if (!passes(picks, picks)) return {};
  const TypeId type = observed_type();
  // Numbers whose defaults differ may still be joined.
  const auto is_alike = [&](const Fit& fit) {
    return !trials_.substitution().conflict(type, fit.type) || passes(picks, fit.picks);
  };
  const auto number = static_cast<std::uint32_t>(std::ranges::find_if(fits_, is_alike) - fits_.begin());
  if (number == fits_.size()) fits_.push_back({picks, type});
  return {number};
}

// Whether the branches, apart from all else, are well typed and yet cannot be joined.
bool Jury::differs(const Choice& choice) {
  std::vector<ConstraintId> inside;
  for (const Branch& branch : choice.branches) {
    trials_.holes().inside(branch.site, inside);
    inside.push_back(branch.join);
  }
  const std::unordered_set<ConstraintId> kept(inside.begin(), inside.end());
  std::vector<ConstraintId> off;
  for (const ConstraintId id : trials_.graph()[choice.part].constraints) {
    if (!kept.contains(id) && !holds_only_scopes_together(trials_.problem().constraints[id].judgement))
      off.push_back(id);
  }
  const Region alone{{choice.part}, {choice.part}};
  if (trials_.passes(alone, off)) return false;
  for (const Branch& branch : choice.branches) off.push_back(branch.join);
  return trials_.passes(alone, off);
}

}  // namespace cairn::detail
