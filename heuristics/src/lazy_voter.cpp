#include "cairn/heuristics/lazy_voter.hpp"

#include <algorithm>

#include "cairn/framework/limits.hpp"
#include "cairn/solvers/lazy.hpp"

namespace cairn {
namespace {

class LazyVoter final : public Voter {
 public:
  std::string_view name() const override { return "lazy"; }

  std::optional<Vote> vote(const Evidence& evidence, const Suspect& suspect) const override {
    const Reason reason = evidence.problem.constraints[suspect.constraint].origin.reason;
    if ((reason != Reason::branch && reason != Reason::body) ||
        evidence.problem.constraints.size() > most_constraints ||
        evidence.problem.types().size() > most_type_nodes) {
      return std::nullopt;
    }
    // The evidence is of one binding group, but the uses that decide lie in others.
    Problem whole = evidence.problem;
    const std::vector<ConstraintId> wrong = outvoted_branches(whole, flatten(whole, Orders()["w"]), budget);
    if (std::ranges::find(wrong, suspect.constraint) == wrong.end()) return std::nullopt;
    return Vote{priority, "the rest of the program fits the other branches, but not this one"};
  }

 private:
  static constexpr std::size_t most_constraints = 20'000;
  /// Votes make types, so this also bounds what all the votes of one check can cost.
  static constexpr std::size_t most_type_nodes = limits::type_nodes / 10;
  static constexpr std::size_t budget = limits::search_steps / 20;
  static constexpr int priority = 2;
};

}  // namespace

std::shared_ptr<const Voter> lazy_voter() { return std::make_shared<LazyVoter>(); }

}  // namespace cairn
