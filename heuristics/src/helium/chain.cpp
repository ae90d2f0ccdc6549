#include <functional>
#include <set>

#include "helium/voters.hpp"

namespace cairn {
namespace {

/// A voter that needs a site to look at and experiments to make.
class SceneVoter final : public Voter {
 public:
  using Decide = std::function<std::optional<Vote>(const helium::Scene&)>;

  SceneVoter(std::string_view name, Decide decide) : name_(name), decide_(std::move(decide)) {}

  std::string_view name() const override { return name_; }
  std::optional<Vote> vote(const Evidence& evidence, const Suspect& suspect) const override {
    if (evidence.experiments == nullptr || evidence.experiments->is_spent()) return std::nullopt;
    const Problem& problem = evidence.problem;
    if (problem.sort != Sort::types || !problem.constraints[suspect.constraint].origin.site)
      return std::nullopt;
    return decide_({evidence, suspect});
  }

 private:
  std::string_view name_;
  Decide decide_;
};

/// The election, whose review keeps one message for misplaced parentheses: they can break two calls at once.
class Voting final : public Heuristic {
 public:
  explicit Voting(std::vector<std::shared_ptr<const Voter>> voters)
      : election_(election("election", std::move(voters))) {}

  std::string_view name() const override { return election_->name(); }
  void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const override {
    election_->narrow(evidence, suspects);
  }
  void review(const Problem& problem, const ConstraintList& /*list*/, Solution& solution,
              bool /*is_traced*/) const override {
    std::set<SiteId> regrouped;
    std::vector<Conflict> kept;
    for (Conflict& conflict : solution.conflicts) {
      const Origin& origin = problem.constraints[conflict.constraint].origin;
      if (origin.reason == Reason::application && regrouped.contains(origin.site)) continue;
      if (conflict.site && conflict.code.name == helium::misplaced_parentheses.name)
        regrouped.insert(conflict.site);
      kept.push_back(std::move(conflict));
    }
    solution.conflicts = std::move(kept);
  }

 private:
  std::shared_ptr<const Heuristic> election_;
};

}  // namespace

std::vector<std::shared_ptr<const Voter>> helium_voters() {
  std::vector<std::shared_ptr<const Voter>> voters;
  const auto add = [&](std::string_view name, SceneVoter::Decide decide) {
    voters.push_back(std::make_shared<SceneVoter>(name, std::move(decide)));
  };
  add("siblings", helium::sibling_name);
  add("parameters", helium::parameters);
  add("negation", helium::negation);
  add("permutation", helium::permutation);
  add("currying", helium::currying);
  add("parentheses", helium::parentheses);
  add("similar-literals", helium::sibling_literal);
  add("tuples", helium::tuple);
  add("application", helium::application);
  add("unifier", helium::unifier);
  return voters;
}

std::shared_ptr<const Heuristic> helium_chain(std::vector<std::shared_ptr<const Voter>> voters) {
  return chain("helium", {share_in_error_paths(), std::make_shared<Voting>(std::move(voters)), trust_factor(),
                          constraint_number()});
}

}  // namespace cairn
