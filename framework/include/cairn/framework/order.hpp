#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn {

/// One of the lists of constraints that meet at a node.
struct Piece {
  enum class Kind : std::uint8_t {
    own,          ///< attached to the node
    child,        ///< inside a child
    from_parent,  ///< put on a child by the node
  };
  Kind kind = Kind::own;
  /// The child's position.
  std::uint32_t index = 0;
};

/// Decides the order of the constraints at each node of a tree.
class TreeWalk {
 public:
  virtual ~TreeWalk() = default;
  /// Appends to the empty `plan` the `own` piece and both pieces of each child, each exactly once.
  virtual void arrange(const ConstraintTrees& trees, std::span<const TreeId> children,
                       std::vector<Piece>& plan) const = 0;
  /// Whether every plan is the children, what is put on each, and the node's own. It allows a faster way.
  virtual bool is_bottom_up() const { return false; }
};

struct Order {
  std::shared_ptr<const TreeWalk> walk;
  /// Move each spread constraint to its receiver.
  bool spread = false;
  /// Show the walk each node's children from right to left.
  bool reverse = false;
  /// Type siblings apart and let them meet at their parent (McAdam 1998).
  bool symmetric = false;
};

inline bool is_w(const Order& order) {
  return order.walk->is_bottom_up() && order.spread && !order.reverse && !order.symmetric;
}

/// Orders by name: the six walks of Heeren 2005, the presets `w`, `m` and `symmetric`, and a client's own.
class Orders {
 public:
  Orders();
  /// Throws MisuseError if the name is taken or the order has no walk.
  void add(const std::string& name, Order order);
  /// Throws MisuseError for an unknown name.
  const Order& operator[](std::string_view name) const;
  std::vector<std::string> names() const;

 private:
  std::map<std::string, Order, std::less<>> orders_;
};

/// Constraints in the order in which to solve them.
struct ConstraintList {
  std::vector<ConstraintId> constraints;
  /// Where each of the problem's parts ends.
  std::vector<std::size_t> part_ends;
};

/// Spreads, phases and flattens the problem's parts, in linear time and constant stack. The symmetric
/// order adds constraints to the problem, which other orders ignore. Throws MisuseError if a spread
/// constraint has not exactly one receiver, or a walk drops or repeats a piece.
ConstraintList flatten(Problem& problem, const Order& order);

}  // namespace cairn
