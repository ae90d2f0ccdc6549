#pragma once

#include <span>
#include <vector>

#include "cairn/solvers/lazy.hpp"
#include "lazy/choices.hpp"

namespace cairn::detail {

/// Finds the choices of a region that cannot be joined, and types the region for each way of picking their
/// branches. A branch that is not picked is left out, but for what it says of a recursive definition.
class Jury {
 public:
  Jury(Trials& trials, Region region);

  const Region& region() const { return region_; }
  const std::vector<Choice>& choices() const { return choices_; }

  /// Whether the region is well typed without any of its branches. Nothing else may be asked if not.
  bool is_competent();
  /// Their choices are positions in `choices`. Empty if the budget runs out.
  std::vector<ChoiceVerdict> verdicts();

 private:
  /// For each choice in dispute, the branch that is picked.
  using Picks = std::vector<std::size_t>;
  struct Fit {
    Picks picks;
    TypeId type;
  };

  void leave_out(const Branch& branch, std::vector<ConstraintId>& off) const;
  std::vector<ConstraintId> without(std::span<const std::size_t> choices) const;
  void find_disputes(std::span<const std::size_t> undecided, std::vector<std::size_t>& later);
  std::size_t ways_to_pick(std::span<const std::size_t> choices) const;
  std::vector<ChoiceVerdict> judge(std::vector<std::size_t> choices);
  ChoiceType outcomes(Picks& picks);
  ChoiceType outcome(const Picks& picks);
  bool passes(const Picks& picks, const Picks& also);
  TypeId observed_type();
  bool differs(const Choice& choice);

  Trials& trials_;
  Region region_;
  std::vector<Choice> choices_;
  bool hears_recursion_ = true;
  /// The choices that stay unjoined, ascending.
  std::vector<std::size_t> disputed_;
  /// Those whose branches are being picked, users first, and one way of picking for each type found.
  std::vector<std::size_t> judged_;
  std::vector<Fit> fits_;
};

}  // namespace cairn::detail
