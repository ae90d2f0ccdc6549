#pragma once

#include <deque>
#include <vector>

#include "configurations/plan.hpp"

namespace cairn::haskell {

/// Which split conditionals can change what is found in each top-level declaration: its own, and those of the
/// declarations that it uses, as far as a signature. So independent ones add up, and do not multiply.
class Dependence {
 public:
  /// The first plan is that of the file that was asked about.
  Dependence(std::deque<Plan>& plans, Conditions& conditions);

  /// The number of parts. Part 0 is what all others depend on.
  std::size_t size() const { return nodes_.size(); }
  std::size_t part_at(std::size_t plan, std::uint32_t offset) const;
  /// Whether a part is a declaration, and not only a link between some.
  bool needs_check(std::size_t part) const { return part < checked_; }
  /// By part: where all that it depends on is as under `decision`.
  std::vector<Condition> alike(const Decision& decision) const;

 private:
  struct Node {
    std::size_t plan = 0;
    std::vector<std::uint32_t> conditionals;
    std::vector<std::uint32_t> uses;
  };
  class Linker;

  std::deque<Plan>& plans_;
  Conditions& conditions_;
  std::vector<Node> nodes_;
  /// By plan: the part of its first chunk. Empty if nothing is split.
  std::vector<std::size_t> first_parts_;
  std::size_t checked_ = 1;
  /// Nodes that use one another, after those that they use.
  std::vector<std::vector<std::uint32_t>> groups_;
};

}  // namespace cairn::haskell
