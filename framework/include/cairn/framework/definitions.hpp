#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cairn/framework/collector.hpp"
#include "cairn/framework/dependency_groups.hpp"

namespace cairn {

enum class Grouping : std::uint8_t {
  by_dependency,  ///< only definitions that need each other are generalised together, as in Haskell
  together,       ///< all are, as in ML's `let rec … and …`
};

/// Definitions that may refer to each other. Splits them into binding groups, each generalised before
/// the groups that use it (Heeren 2005, section 6.6). A binder whose scheme is known beforehand is
/// polymorphic everywhere; the client checks its definition with a Skolemise constraint.
class Definitions {
 public:
  explicit Definitions(Collector& in, Grouping grouping = Grouping::by_dependency)
      : in_(in), grouping_(grouping) {}

  /// Enters the scope of the next definition.
  void begin();
  /// Leaves it. `binders` are those that `definition` introduced. `qualified` restricts its whole group, and
  /// `expansive` goes by the type of `definition`.
  void end(const Typed& definition, std::span<const BinderId> binders,
           Restriction restriction = Restriction::none);

  /// Makes the definitions children of `rule`, in force for the children that it gets afterwards.
  void close(Rule& rule);
  /// Makes each group a part of the problem.
  void close_as_parts();

 private:
  struct Definition {
    Typed typed;
    ScopeId scope;
    std::size_t first_use = 0;
    std::size_t end_use = 0;
    std::vector<BinderId> inferred;
    Restriction restriction = Restriction::none;
  };

  Groups find_groups() const;
  TreeId group_tree(std::span<const std::uint32_t> members);
  /// The definition that holds a use, or the number of definitions.
  std::size_t owner(std::size_t use) const;

  Collector& in_;
  Grouping grouping_;
  std::vector<Definition> definitions_;
  std::vector<BinderId> declared_;
};

}  // namespace cairn
