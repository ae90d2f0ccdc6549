#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cairn/framework/order.hpp"
#include "cairn/framework/solution.hpp"

namespace cairn::detail {

/// The position of one of the parts of a constraint list.
using Part = std::uint32_t;

/// The parts that a question about some failed ones concerns. Both lists ascend.
struct Region {
  std::vector<Part> failed;
  /// With the failed ones.
  std::vector<Part> parts;
};

/// Whether a conflict says that types do not fit. The others say that too little is known, which taking
/// constraints away does not mend, and often causes.
bool is_misfit(const Conflict& conflict);

/// Which parts of a list use which, and which of them the greedy solver failed on.
class PartGraph {
 public:
  /// The arguments must outlive the graph.
  PartGraph(const Problem& problem, const ConstraintList& list, const Solution& greedy);

  struct Node {
    std::span<const ConstraintId> constraints;
    /// The scheme variables that it uses and does not define.
    std::vector<SchemeVariableId> needs;
    /// Those that it defines and others need.
    std::vector<SchemeVariableId> offers;
    std::vector<Part> uses;
    std::vector<Part> users;
    /// It defines or uses a scheme with a variable that the users decide.
    bool is_open = false;
    bool defines_open = false;
    /// Those of the greedy solver for which `is_misfit` holds.
    std::vector<Conflict> conflicts;
  };

  const Node& operator[](Part part) const { return nodes_[part]; }
  std::size_t size() const { return nodes_.size(); }
  /// The constraint must be in the list.
  Part part_of(ConstraintId constraint) const { return part_of_[constraint.index]; }
  const std::vector<Part>& failed() const { return failed_; }

  /// The parts on which the types in `failed` depend. Like `with_users`, it takes the nearest if there are
  /// very many, and stops at a failed part, whose scheme fits every use.
  Region with_sources(std::vector<Part> failed) const;
  /// Adds the parts whose types depend on those of `region`.
  Region with_users(Region region) const;

 private:
  void link(const Problem& problem, const Solution& greedy);
  Region grow(Region region, bool towards_users) const;

  std::vector<Node> nodes_;
  std::vector<Part> part_of_;
  std::vector<Part> failed_;
};

}  // namespace cairn::detail
