#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/heuristic.hpp"

namespace cairn::helium {

using Sites = std::vector<SiteId>;
/// Places in a list, counted from 0.
using Positions = std::vector<std::size_t>;

/// An application or an infix operation.
struct Call {
  SiteId site;
  SiteId function;
  Sites arguments;
  /// The constraint that fits the function to its arguments and result.
  ConstraintId fit;
  bool is_infix = false;
};

/// A change that might work, and the words for it.
struct Proposal {
  std::vector<Equal> equations;
  std::string words;
  std::vector<TypeId> qualifiers;
};

/// How many arguments a type takes for certain, and whether it may take more.
struct Arity {
  std::size_t certain = 0;
  bool is_open = false;
};

/// One suspect and its surroundings, as voters see them. The suspect must have a site, and the evidence
/// must allow experiments.
class Scene {
 public:
  Scene(const Evidence& evidence, const Suspect& suspect);

  const Problem& problem() const { return problem_; }
  TypeStore& types() const { return problem_.types(); }
  Experiments& experiments() const { return experiments_; }
  const Site& operator[](SiteId other) const { return problem_.sites[other]; }

  ConstraintId constraint() const { return constraint_; }
  SiteId site() const { return problem_.constraints[constraint_].origin.site; }
  Reason reason() const { return problem_.constraints[constraint_].origin.reason; }
  const Equal& equation() const { return equation_; }
  /// The types when the suspect is left out. Null if the budget is spent.
  Substitution* without_suspect() const { return experiments_.without({&constraint_, 1}); }

  Sites children(SiteId parent, Role role) const;
  std::optional<Call> call_at(SiteId place) const;
  /// The call whose fit is the suspect.
  std::optional<Call> suspected_call() const;
  bool is_enclosed(SiteId place) const { return (*this)[place].outer_span() != (*this)[place].span; }

  TypeId fresh() const;
  std::vector<TypeId> types_of(std::span<const SiteId> sites) const;
  /// The equation that `function` takes `arguments` and gives `result`.
  Equal applies(SiteId function, std::span<const TypeId> arguments, TypeId result) const;
  /// The words of up to `most` of the proposals that work in place of `dropped`.
  std::vector<std::string> working(const std::vector<ConstraintId>& dropped,
                                   std::span<const Proposal> proposals, std::size_t most = 1) const;

  /// Empty if there is no source.
  std::string_view text(Span span) const;
  /// The source in backquotes if it is short, or else `otherwise`.
  std::string quote(Span span, std::string_view otherwise) const;
  std::string quote(SiteId place, std::string_view otherwise) const;

 private:
  const Problem& problem_;
  Experiments& experiments_;
  ConstraintId constraint_;
  Equal equation_;
};

Arity arity(const Substitution& known, TypeId type);
bool is_unknown(const Substitution& known, TypeId type);
/// Whether the equations can all hold. Changes nothing.
bool can_hold(Substitution& known, std::span<const Equal> equations);
/// Nothing unless `type` is a tuple.
std::optional<std::vector<TypeId>> components(const Substitution& known, TypeId type);

}  // namespace cairn::helium
