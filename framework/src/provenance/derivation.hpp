#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/solver.hpp"

namespace cairn::provenance {

/// The way from a type to one of its parts: `l` to an application's function, `r` to its argument.
using Path = std::string;

/// Where a path ends in a type as it was written: at a variable, with some of the path left, or at its end.
struct Landing {
  TypeId type;
  Path rest;
};
/// Nothing if the type has no such part.
std::optional<Landing> descend(const TypeStore& types, TypeId type, std::string_view path);

/// Calls `visit` with each variable of `type` and its path, as far as a budget allows.
template <typename Expose, typename Visit>
void for_each_variable(const TypeStore& types, TypeId type, const Expose& expose, const Visit& visit) {
  constexpr std::size_t most_nodes = 5000;
  std::vector<Landing> rest{{type, ""}};
  for (std::size_t seen = 0; !rest.empty() && seen < most_nodes; ++seen) {
    Landing next = std::move(rest.back());
    rest.pop_back();
    next.type = expose(next.type);
    const Type node = types[next.type];
    if (node.kind == TypeKind::variable) visit(next.type, next.rest);
    if (node.kind != TypeKind::application || !node.has_variables) continue;
    rest.push_back({node.argument(), next.rest + 'r'});
    rest.push_back({node.function(), next.rest + 'l'});
  }
}

using LinkId = Id<struct LinkTag>;
using DefinitionId = Id<struct DefinitionTag>;

/// An equation that solving met: an edge of the type graph.
struct Link {
  enum class Kind : std::uint8_t {
    written,    ///< the constraint's own; `left` is the copy if it has a scheme
    deduced,    ///< from the qualifiers of the constraint
    defaulted,  ///< the same, because nothing else decided
  };
  Kind kind = Kind::written;
  bool holds = true;
  ConstraintId cause;
  TypeId left;
  TypeId right;
  /// If `left` is a copy of an inferred scheme: whose, and the number of the copy's first own variable.
  DefinitionId definition;
  std::uint32_t first_fresh = 0;
};

/// A definition whose type was inferred.
struct Definition {
  TypeId type;
  ConstraintId generalise;
  /// The parts of its type that it shares with all its uses, since they were neither known nor quantified.
  std::vector<Path> open;
  std::vector<LinkId> uses;
};

/// A qualifier as a constraint asked for it.
struct Need {
  ConstraintId cause;
  TypeId predicate;
};

/// A greedy solution that remembers every equation as it was written.
class Derivation {
 public:
  /// The `hidden` constraints do not count. The equations of those `held_back` are recorded as not holding,
  /// as is each that does not fit those before it.
  Derivation(const Problem& solved, std::span<const ConstraintId> list,
             const std::set<ConstraintId>& held_back, std::span<const ConstraintId> hidden);

  /// What each variable occurs in. Links that do not hold are left out.
  struct Occurrences {
    std::vector<LinkId> links;
    std::vector<DefinitionId> definitions;
    std::vector<Need> needs;
  };
  const Occurrences& occurrences(TypeId variable) const;
  /// Whether the left side of `link` stands for itself at this variable, and not for its definition's type.
  bool is_own(const Link& link, TypeId variable) const;

  const Problem& problem;
  Solution solution;
  Store<LinkId, Link> links;
  Store<DefinitionId, Definition> definitions;
  std::vector<Need> needs;

 private:
  class Recorder;
  void index();

  std::unordered_map<TypeId, Occurrences> occurrences_;
};

}  // namespace cairn::provenance
