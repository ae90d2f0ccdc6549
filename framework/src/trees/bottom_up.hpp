#pragma once

#include "cairn/framework/order.hpp"

namespace cairn {

/// Flattens for the order `w` by plain recursion, several times as fast as the general walk and with its
/// result.
class BottomUpFlattener {
 public:
  explicit BottomUpFlattener(const ConstraintTrees& trees) : trees_(trees), spread_(trees.label_count()) {}

  /// Appends the constraints of a part. Declines, and appends nothing, if it is very deep, has a phase, or
  /// spreads otherwise than one constraint to each receiver.
  bool flatten(TreeId part, std::vector<ConstraintId>& list);

 private:
  bool visit(TreeId tree, std::size_t depth);
  void emit_from_parent(std::size_t first);

  const ConstraintTrees& trees_;
  std::vector<ConstraintId>* list_ = nullptr;
  /// By label: the constraint that waits for its receiver, or `received`.
  std::vector<ConstraintId> spread_;
  // Stacks of what the unfinished nodes have: open labels, their own constraints, and those that they put on
  // children.
  detail::Buffer<LabelId> open_;
  detail::Buffer<ConstraintId> own_;
  detail::Buffer<ConstraintId> from_parent_;
};

}  // namespace cairn
