#include <algorithm>
#include <map>
#include <set>

#include "cairn/solvers/lazy.hpp"

namespace cairn {
namespace {

bool is_error(const ChoiceType& outcome) { return outcome.alternatives.empty() && !outcome.type; }

/// Without the choices that make no difference.
ChoiceType simplified(const ChoiceType& outcome) {
  ChoiceType simple{outcome.type, outcome.choice, {}};
  for (const ChoiceType& alternative : outcome.alternatives)
    simple.alternatives.push_back(simplified(alternative));
  const auto& all = simple.alternatives;
  if (!all.empty() && std::ranges::adjacent_find(all, std::not_equal_to()) == all.end()) return all.front();
  return simple;
}

/// Whether two alternatives of one choice have different types, neither being the better.
bool are_rivals(const ChoiceType& a, const ChoiceType& b) {
  if (a.alternatives.empty() || b.alternatives.empty()) return a.type && b.type && a.type != b.type;
  return a.choice == b.choice && a != b;
}

/// What all the occurrences of one choice say about it.
struct Opinions {
  bool has_rivals = false;
  std::set<std::size_t> failing;
  std::set<std::size_t> fitting;
};

struct Poll {
  std::map<std::uint32_t, Opinions> by_choice;
  std::set<std::uint32_t> types;

  void add(const ChoiceType& outcome) {
    if (outcome.type) types.insert(*outcome.type);
    const std::vector<ChoiceType>& all = outcome.alternatives;
    for (std::size_t i = 0; i < all.size(); ++i) {
      Opinions& opinions = by_choice[outcome.choice];
      (is_error(all[i]) ? opinions.failing : opinions.fitting).insert(i);
      for (std::size_t j = 0; j < i; ++j)
        opinions.has_rivals = opinions.has_rivals || are_rivals(all[i], all[j]);
      add(all[i]);
    }
  }
};

void add_choices(const ChoiceType& outcome, std::set<std::uint32_t>& choices) {
  if (!outcome.alternatives.empty()) choices.insert(outcome.choice);
  for (const ChoiceType& alternative : outcome.alternatives) add_choices(alternative, choices);
}

}  // namespace

std::vector<ChoiceVerdict> localise(const ChoiceType& outcome, const std::vector<bool>& differs) {
  using Kind = ChoiceVerdict::Kind;
  std::vector<ChoiceVerdict> verdicts;
  const ChoiceType simple = simplified(outcome);
  if (is_error(simple)) {
    std::set<std::uint32_t> choices;
    add_choices(outcome, choices);
    for (const std::uint32_t choice : choices)
      verdicts.push_back({differs.at(choice) ? Kind::whole : Kind::use, choice});
    return verdicts;
  }
  Poll poll;
  poll.add(simple);
  for (const auto& [choice, opinions] : poll.by_choice) {
    const bool uses_disagree =
        std::ranges::find_first_of(opinions.failing, opinions.fitting) != opinions.failing.end();
    const bool lacks_suggestion = !opinions.failing.empty() && poll.types.size() > 1;
    if (opinions.has_rivals || uses_disagree || lacks_suggestion) {
      verdicts.push_back({Kind::whole, choice});
    } else {
      for (const std::size_t branch : opinions.failing) verdicts.push_back({Kind::branch, choice, branch});
    }
  }
  return verdicts;
}

}  // namespace cairn
