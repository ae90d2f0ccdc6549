#pragma once

#include <span>

#include "repairs/proposals.hpp"

namespace cairn::repairs {

/// A site that a diagnostic points at. `rank` is 0 for the blamed one and counts up through its alternatives.
struct Suspect {
  SiteId site;
  std::size_t rank = 0;
};

/// Makes proposals at each site of `roots` whose change could remove a mismatch, the suspects and what is
/// around them first. The trial must be focused on `roots`.
void explore(Workbench& bench, std::span<const SiteId> roots, std::span<const Suspect> suspects,
             bool allows_partial);

}  // namespace cairn::repairs
