#include <fmt/core.h>

#include <set>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/solvers.hpp"
#include "cairn/solvers/variational.hpp"

namespace cairn {
namespace {

/// A plain solution for each set of configurations that have the same constraints.
class Enumeration final : public VariationalSolution {
 public:
  Enumeration(Problem& problem, Condition under)
      : workspace_(problem.workspace()),
        types_(problem.types()),
        conditions_(*variation_of(problem).conditions) {
    std::set<Condition> tests;
    for (ConstraintId id(0); problem.constraints.contains(id); ++id.index)
      tests.insert(problem.variation->of(problem, id));
    std::map<ConstraintId, Condition> failed;
    for (Decision decision; conditions_.satisfy(under, decision); decision.clear()) {
      if (solutions_.size() == limits::split_variants)
        throw LimitError(fmt::format("more than {} configurations would have to be checked one by one",
                                     limits::split_variants));
      Condition alike = under;
      for (const Condition test : tests)
        alike = conditions_.both(alike, conditions_.holds(test, decision) ? test : ~test);
      Problem plain = problem;
      select(plain, decision);
      const Solution& solution =
          solutions_.emplace_back(alike, Engine{Orders()["w"], greedy_solver()}.solve(plain)).second;
      for (const Conflict& conflict : solution.conflicts) {
        Condition& when = failed.try_emplace(conflict.constraint, never).first->second;
        when = conditions_.either(when, alike);
      }
      under = conditions_.without(under, alike);
    }
    failures.assign(failed.begin(), failed.end());
  }

  std::optional<std::vector<SchemeVariant>> variants(const Binder& binder, Condition under) override {
    std::vector<SchemeVariant> found;
    for (const auto& [when, solution] : solutions_) {
      const InferredScheme inferred = binder.scheme ? solution.scheme_of(binder.scheme)
                                                    : InferredScheme{types_.scheme({0, {}, binder.type})};
      if (const Condition here = conditions_.both(when, under))
        found.push_back({here, inferred.is_doubtful || !inferred.scheme
                                   ? types_.error_scheme()
                                   : solution.substitution.detach(inferred.scheme)});
    }
    return found;
  }

  std::string sketch(const Binder& binder, Condition under, const TypeSyntax& syntax) override {
    return conditions_.choices(print_variants(*this, binder, under, workspace_, syntax));
  }

 private:
  Workspace& workspace_;
  TypeStore& types_;
  Conditions& conditions_;
  std::vector<std::pair<Condition, Solution>> solutions_;
};

class EnumeratingSolver final : public VariationalSolver {
 public:
  std::unique_ptr<VariationalSolution> solve(Problem& problem, Condition under) const override {
    return std::make_unique<Enumeration>(problem, under);
  }
};

}  // namespace

std::shared_ptr<const VariationalSolver> enumerating_solver() {
  return std::make_shared<EnumeratingSolver>();
}

}  // namespace cairn
