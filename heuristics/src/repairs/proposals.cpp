#include "repairs/proposals.hpp"

namespace cairn::repairs {

std::optional<Cost> Workbench::cost_if_fits(const Draft& draft, Cost cost, std::size_t operands) {
  constexpr Cost oddity = 10;
  if (cost + remoteness > highest_cost) return std::nullopt;
  const std::optional<std::size_t> oddities = trial.fit(site, draft, operands);
  return oddities ? std::optional(cost + oddity * *oddities) : std::nullopt;
}

Cost Workbench::loss(const Draft& dropped) const {
  constexpr Cost last_use = 3;
  Cost cost = 0;
  for (const Draft& part : dropped.parts) cost += loss(part);
  if (!dropped.site) return cost;
  std::vector<SiteId> sites;
  outline.descendants(dropped.site, sites);
  budget.spend(sites.size());
  for (const SiteId lost : sites) {
    const BinderId binder = outline[lost].binder;
    if (!outline[lost].first_child) cost += 2;
    if (binder && outline.problem().binders[binder].site && uses_of(binder) == 1) cost += last_use;
  }
  return cost;
}

std::string Workbench::quote(const Draft& draft, std::string_view otherwise) const {
  constexpr std::size_t longest = 24;
  std::string_view text = draft.site ? outline.text(draft.site) : std::string_view(draft.text);
  if (text.size() > 2 && text.front() == '`') text = text.substr(1, text.size() - 2);
  const bool is_quotable =
      !text.empty() && text.size() <= longest && text.find('\n') == std::string_view::npos;
  return is_quotable ? fmt::format("`{}`", text) : std::string(otherwise);
}

}  // namespace cairn::repairs
