#include "cairn/framework/variation.hpp"

#include <algorithm>

namespace cairn {

Condition Variation::of(const Problem& problem, ConstraintId constraint) const {
  const SiteId site = problem.constraints[constraint].origin.site;
  const Condition at_site = site.index < sites.size() ? sites[site.index] : current;
  const auto own = constraints.empty() ? constraints.end() : constraints.find(constraint);
  return own == constraints.end() ? at_site : conditions->both(at_site, own->second);
}

Variation& variation_of(Problem& problem) {
  if (!problem.variation) problem.variation = std::make_shared<Variation>();
  return *problem.variation;
}

Under::Under(Collector& in, Condition condition)
    : problem_(in.problem()), outer_(variation_of(problem_).current) {
  Variation& variation = *problem_.variation;
  variation.sites.resize(problem_.sites.size(), outer_);
  variation.current = variation.conditions->both(outer_, condition);
}

Under::~Under() {
  Variation& variation = *problem_.variation;
  variation.sites.resize(problem_.sites.size(), variation.current);
  variation.current = outer_;
}

void select(Problem& problem, const Decision& decision) {
  const std::shared_ptr<Variation> variation = std::exchange(problem.variation, nullptr);
  const TypeId unit = problem.types().tuple_constant(0);
  std::pair latest(always, true);
  for (ConstraintId id(0); variation && problem.constraints.contains(id); ++id.index) {
    if (const Condition when = variation->of(problem, id); when != latest.first)
      latest = {when, variation->conditions->holds(when, decision)};
    Judgement& judgement = problem.constraints[id].judgement;
    if (!latest.second && !std::holds_alternative<Generalise>(judgement) &&
        !std::holds_alternative<Settle>(judgement))
      judgement = Equal{unit, unit};
  }
}

TypeVariants print_variants(VariationalSolution& solution, const Binder& binder, Condition under,
                            Workspace& workspace, const TypeSyntax& syntax) {
  const std::optional<std::vector<SchemeVariant>> variants = solution.variants(binder, under);
  if (!variants) return {{under, solution.sketch(binder, under, syntax)}};
  TypeVariants printed;
  for (const auto& [when, scheme] : *variants)
    printed.emplace_back(when, scheme == workspace.types.error_scheme()
                                   ? std::string(doubtful_type)
                                   : TypePrinter(workspace, syntax).print(scheme));
  return printed;
}

std::string choice_type(Conditions& conditions, TypeVariants variants) {
  std::string type = conditions.choices(std::move(variants));
  return type == doubtful_type ? "" : type;
}

std::optional<Survey> Language::survey(Workspace& /*workspace*/, FileId /*file*/,
                                       const CheckOptions& /*options*/, bool /*wants_types*/) const {
  return std::nullopt;
}

}  // namespace cairn
