#include <fmt/format.h>

#include <range/v3/algorithm/max.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/transform.hpp>
#include <range/v3/view/zip.hpp>

#include "cairn/framework/errors.hpp"
#include "cairn/heuristics/heuristics.hpp"

namespace cairn {
namespace {

namespace views = ranges::views;

class Election final : public Heuristic {
 public:
  Election(std::string name, std::vector<std::shared_ptr<const Voter>> voters)
      : name_(std::move(name)), voters_(std::move(voters)) {}

  std::string_view name() const override { return name_; }

  void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const override {
    const auto ballots =
        suspects | views::transform([&](const Suspect& suspect) { return best_vote(evidence, suspect); }) |
        ranges::to_vector;
    const std::optional<int> highest = ranges::max(ballots | views::transform(priority));
    if (!highest) return;
    const auto has_won = [&](const auto& ballot) { return priority(ballot.second) == highest; };
    const auto with_hint = [](const auto& ballot) {
      Suspect winner = ballot.first;
      if (!ballot.second->hint.empty()) winner.hints.push_back(ballot.second->hint);
      winner.finding = ballot.second->finding;
      return winner;
    };
    suspects = views::zip(suspects, ballots) | views::filter(has_won) | views::transform(with_hint) |
               ranges::to_vector;
  }

 private:
  static std::optional<int> priority(const std::optional<Vote>& vote) {
    return vote ? std::optional(vote->priority) : std::nullopt;
  }

  std::optional<Vote> best_vote(const Evidence& evidence, const Suspect& suspect) const {
    std::optional<Vote> best;
    for (const auto& voter : voters_) {
      std::optional<Vote> vote = voter->vote(evidence, suspect);
      if (vote && evidence.trace != nullptr) {
        evidence.trace->push_back(fmt::format("{}: votes {} for #{}{}{}", voter->name(), vote->priority,
                                              suspect.number, vote->hint.empty() ? "" : ": ", vote->hint));
      }
      if (priority(vote) > priority(best)) best = std::move(vote);
    }
    return best;
  }

  std::string name_;
  std::vector<std::shared_ptr<const Voter>> voters_;
};

std::string outcome(const Heuristic& heuristic, std::size_t before, const std::vector<Suspect>& left) {
  if (left.size() == before) return fmt::format("{}: no change", heuristic.name());
  std::string line = fmt::format("{}: keeps", heuristic.name());
  for (const Suspect& suspect : left) line += fmt::format(" #{}", suspect.number);
  return line;
}

class Chain final : public Heuristic {
 public:
  Chain(std::string name, std::vector<std::shared_ptr<const Heuristic>> heuristics)
      : name_(std::move(name)), heuristics_(std::move(heuristics)) {}

  std::string_view name() const override { return name_; }

  void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const override {
    for (const auto& heuristic : heuristics_) {
      const std::size_t before = suspects.size();
      heuristic->narrow(evidence, suspects);
      if (suspects.empty())
        throw MisuseError("the heuristic `" + std::string(heuristic->name()) + "` left no suspect");
      if (evidence.trace != nullptr) evidence.trace->push_back(outcome(*heuristic, before, suspects));
    }
  }

  void review(const Problem& problem, const ConstraintList& list, Solution& solution,
              bool is_traced) const override {
    for (const auto& heuristic : heuristics_) heuristic->review(problem, list, solution, is_traced);
  }

 private:
  std::string name_;
  std::vector<std::shared_ptr<const Heuristic>> heuristics_;
};

}  // namespace

void Filter::narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const {
  if (suspects.size() < 2) return;
  const auto scores = suspects |
                      views::transform([&](const Suspect& suspect) { return score(evidence, suspect); }) |
                      ranges::to_vector;
  const double highest = ranges::max(scores);
  suspects = views::zip(suspects, scores) |
             views::filter([&](const auto& scored) { return scored.second == highest; }) |
             views::transform([](const auto& scored) -> Suspect { return scored.first; }) | ranges::to_vector;
}

std::shared_ptr<const Heuristic> election(std::string name,
                                          std::vector<std::shared_ptr<const Voter>> voters) {
  return std::make_shared<Election>(std::move(name), std::move(voters));
}

std::shared_ptr<const Heuristic> chain(std::string name,
                                       std::vector<std::shared_ptr<const Heuristic>> heuristics) {
  return std::make_shared<Chain>(std::move(name), std::move(heuristics));
}

}  // namespace cairn
