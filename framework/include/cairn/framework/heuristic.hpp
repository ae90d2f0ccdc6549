#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cairn/framework/order.hpp"
#include "cairn/framework/solution.hpp"

namespace cairn {

/// What a heuristic has to say in place of the usual message. Each part is a Conflict's, and may be empty.
struct Finding {
  Code code;
  std::string headline;
  SiteId site;
  std::vector<std::pair<SiteId, std::string>> notes;
};

/// An equation on an error path, which the solver could give up.
struct Suspect {
  /// Its place among the equations, in the order in which the solver met them.
  std::uint32_t number = 0;
  ConstraintId constraint;
  /// What to add to the message if this one is blamed.
  std::vector<std::string> hints;
  Finding finding;
};

/// The numbers, ascending, of some equations that cannot all hold.
using ErrorPath = std::vector<std::uint32_t>;

/// A change to the program, as the types see it.
struct Amendment {
  std::vector<ConstraintId> dropped;
  /// These take the place of whichever dropped constraint comes first.
  std::vector<Equal> equations;
  std::vector<TypeId> qualifiers;
};

/// Questions about the constraints that failed together. They share a budget of steps.
class Experiments {
 public:
  virtual ~Experiments() = default;
  /// The equations met so far, by number, and the constraints that they came from.
  virtual std::span<const Equal> equations() const = 0;
  virtual std::span<const ConstraintId> causes() const = 0;
  virtual bool is_spent() const = 0;
  /// The types when all equations hold, as far as they can, but those of `left_out`. Valid until the next
  /// question; undo what you unify in it. Null if the budget is spent.
  virtual Substitution* without(std::span<const ConstraintId> left_out) = 0;
  /// Whether the amended constraints, signatures and qualifiers included, have no conflict beyond those that
  /// merely dropping would leave. False if the budget is spent.
  virtual bool cures(const Amendment& amendment) = 0;
};

struct Evidence {
  const Problem& problem;
  /// As many as the search budget allowed, never none. The one that is completed first is among them.
  std::vector<ErrorPath> paths;
  /// Null if there are only the paths to go by.
  Experiments* experiments = nullptr;
  /// Where to say what was done, a line for each step; null unless asked for.
  std::vector<std::string>* trace = nullptr;
};

/// Helps to choose the equation to blame. A heuristic keeps no state between calls.
class Heuristic {
 public:
  virtual ~Heuristic() = default;
  virtual std::string_view name() const = 0;
  /// Removes the less likely of `suspects`, keeping their order and at least one.
  virtual void narrow(const Evidence& evidence, std::vector<Suspect>& suspects) const = 0;
  /// With the whole problem solved, may replace the solution's conflicts by better ones: the likeliest site
  /// can lie in a definition that was well typed by itself. The rest of the solution stays as it is.
  virtual void review(const Problem& /*problem*/, const ConstraintList& /*list*/, Solution& /*solution*/,
                      bool /*is_traced*/) const {}
};

}  // namespace cairn
