#pragma once

#include <fmt/core.h>

#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/advice.hpp"
#include "repairs/trial.hpp"

namespace cairn::repairs {

/// How unlikely a change is to be what the author meant. Keeping every token costs about 10.
using Cost = std::size_t;

/// No fix that costs more is offered.
inline constexpr Cost highest_cost = 22;

/// A fix that has not been checked yet.
struct Proposal {
  SiteId site;
  Cost cost = 0;
  Fix fix;
  /// What it shows the mistake to be, if it does.
  Code code;
  std::string headline;
  /// With the site as a hole, other errors remain in the definition.
  bool is_partial = false;
  /// A directive asked for it, so its title is a hint as well.
  bool is_directed = false;
};

/// What the ways of proposing share, for one failing definition.
struct Workbench {
  /// Proposes `draft` for the site if its type might fit, and returns whether it did.
  template <typename... Words>
  bool offer(const Draft& draft, Cost cost, fmt::format_string<const Words&...> title,
             const Words&... words) {
    const std::optional<Cost> total = cost_if_fits(draft, cost);
    if (total) add(*total, {fmt::format(title, words...), writer.edits(site, draft)});
    return total.has_value();
  }
  std::optional<Cost> cost_if_fits(const Draft& draft, Cost cost, std::size_t operands = 0);
  void add(Cost cost, Fix fix) {
    proposals.push_back({site, cost + remoteness, std::move(fix), {}, {}, is_partial});
  }

  /// The cost of throwing away what the author wrote there.
  Cost loss(const Draft& dropped) const;
  /// A piece in backquotes, or `otherwise` if it is too long to quote.
  std::string quote(const Draft& draft, std::string_view otherwise) const;
  std::size_t uses_of(BinderId binder) const {
    const auto found = uses.find(binder);
    return found == uses.end() ? 0 : found->second;
  }

  const Outline& outline;
  const Language& language;
  const Slips& slips;
  const std::vector<std::string>& constructors;
  Writer writer;
  Trial& trial;
  Budget& budget;
  /// How often the definitions in focus use each name.
  std::unordered_map<BinderId, std::size_t> uses;

  /// The site that is a hole in the trial, and what being far from the blamed site adds to a cost.
  SiteId site;
  Cost remoteness = 0;
  bool is_partial = false;
  std::vector<Proposal> proposals;
};

/// What the siblings and repairs of directives make of it.
void propose_rewritings(Workbench& bench);
/// The same tokens with parentheses elsewhere.
void propose_regroupings(Workbench& bench);
/// The same parts in another order or form, or fewer of them.
void propose_rearrangements(Workbench& bench);
/// Other or further names and literals.
void propose_substitutions(Workbench& bench);
/// For a definition, equation or lambda: other parameters.
void propose_parameters(Workbench& bench);
/// For a signature: the type that its subject has. Opens a hole of its own.
void propose_signature(Workbench& bench);

}  // namespace cairn::repairs
