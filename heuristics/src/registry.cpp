#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "cairn/heuristics/lazy_voter.hpp"
#include "cairn/heuristics/ranked.hpp"

namespace cairn {

Heuristics::Heuristics() {
  add(share_in_error_paths());
  add(trust_factor());
  add(constraint_number());
  const auto voters = helium_voters();
  for (const auto& voter : voters) add(election(std::string(voter->name()), {voter}));
  add(helium_chain(voters));
  add(election("lazy", {lazy_voter()}));
  add(ranked());
}

void Heuristics::add(std::shared_ptr<const Heuristic> heuristic) {
  const std::string name(heuristic->name());
  if (!heuristics_.emplace(name, std::move(heuristic)).second)
    throw MisuseError("there is already a heuristic `" + name + "`");
}

std::shared_ptr<const Heuristic> Heuristics::operator[](std::string_view names) const {
  std::vector<std::shared_ptr<const Heuristic>> chosen;
  for (std::size_t start = 0; start <= names.size();) {
    const std::size_t end = std::min(names.find(',', start), names.size());
    const std::string_view name = names.substr(start, end - start);
    const auto found = heuristics_.find(name);
    if (found == heuristics_.end()) throw MisuseError("there is no heuristic `" + std::string(name) + "`");
    chosen.push_back(found->second);
    start = end + 1;
  }
  return chosen.size() == 1 ? chosen.front() : chain(std::string(names), std::move(chosen));
}

std::vector<std::string> Heuristics::names() const {
  std::vector<std::string> all;
  all.reserve(heuristics_.size());
  for (const auto& [name, heuristic] : heuristics_) all.push_back(name);
  return all;
}

}  // namespace cairn
