#pragma once

#include <functional>
#include <vector>

#include "provenance/derivation.hpp"

namespace cairn::provenance {

/// One move of the focus through the graph.
struct Hop {
  enum class Kind : std::uint8_t {
    to_left,  ///< across a link
    to_right,
    enter,  ///< from the copy that a link has of a definition's scheme, into the definition
    leave,  ///< from a definition to the use at this link
  };
  Kind kind = Kind::to_left;
  LinkId link;
  /// Of the focus, in the types that the link equates.
  Path path;
};

/// The hops to a constructor, or to a variable that `need` is about.
struct Route {
  std::vector<Hop> hops;
  Need need;
  /// Whether the needs of the variable were settled by a default.
  bool is_defaulted = false;
};

/// Breadth-first searches whose states are a variable and a focus on its type. Together they have a budget.
class Search {
 public:
  explicit Search(const Derivation& derivation)
      : derivation_(derivation), types_(derivation.problem.types()) {}

  /// The nearest routes from the part of `type` at `path` to a constructor that is written there. If there is
  /// none, those to qualifiers on that part.
  std::vector<Route> origins(TypeId type, const Path& path);
  /// The same from one side of a link, which need not hold.
  std::vector<Route> origins(const Hop& first);
  /// The shortest route between two parts that are equal.
  std::optional<Route> between(const Landing& from, const Landing& to);

 private:
  static constexpr std::uint32_t no_parent = LinkId::none;
  struct Node {
    /// "None" where the focus only passes.
    Landing state;
    Hop hop;
    std::uint32_t parent = no_parent;
  };

  void reset();
  std::vector<Route> finish();
  void explore(const std::function<bool()>& is_done);
  void move_on(std::uint32_t from);
  void take(const Hop& hop, std::uint32_t parent);
  void land(const Landing& landing, const Hop& hop, std::uint32_t parent);
  /// The paths at which `variable` occurs in `type`.
  std::vector<Path> paths_to(TypeId variable, TypeId type);
  Route route_to(std::uint32_t node) const;

  const Derivation& derivation_;
  const TypeStore& types_;
  std::size_t steps_ = 0;
  std::vector<Node> nodes_;
  std::set<std::pair<TypeId, Path>> seen_;
  std::vector<std::uint32_t> constructors_;
  bool has_met_default_ = false;
};

}  // namespace cairn::provenance
