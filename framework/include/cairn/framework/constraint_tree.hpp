#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cairn/framework/ids.hpp"

namespace cairn {

enum class TreeForm : std::uint8_t {
  node,           ///< children, in the order that a walk chooses
  strict,         ///< children, each wholly before the next
  receiver,       ///< a leaf to which the constraints with its label are spread
  attached,       ///< a constraint of the node inside
  from_parent,    ///< a constraint that the parent puts on the tree inside
  spread,         ///< a constraint for a receiver inside; without spreading, as `attached`
  spread_strict,  ///< the same; without spreading, before the tree inside
  phase,          ///< a phase number for the tree inside
};

/// Each accessor applies only to the forms that it names.
struct TreeNode {
  TreeForm form = TreeForm::node;
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  std::uint32_t third = 0;

  /// The last five forms wrap one tree.
  bool is_wrapper() const { return form >= TreeForm::attached; }
  TreeId inner() const { return TreeId(first); }                    ///< wrappers
  ConstraintId constraint() const { return ConstraintId(second); }  ///< wrappers but phase
  int phase() const { return static_cast<int>(second); }            ///< phase
  LabelId label() const { return LabelId(third); }                  ///< receiver, spread, spread_strict
  SiteId site() const { return SiteId(third); }                     ///< node
};

/// An arena of constraint trees (Heeren 2005, section 5.3). A tree is built from older trees, and is used
/// at most once. It holds up to 2^29 nodes.
class ConstraintTrees {
 public:
  TreeId node(std::span<const TreeId> children = {}, SiteId site = {}) {
    return branch(TreeForm::node, children, site);
  }
  TreeId strict(std::span<const TreeId> children) { return branch(TreeForm::strict, children, {}); }
  TreeId receiver(LabelId label) { return add({TreeForm::receiver, 0, 0, label.index}); }
  TreeId attach(ConstraintId constraint, TreeId tree) {
    return add({TreeForm::attached, tree.index, constraint.index, 0});
  }
  TreeId attach_from_parent(ConstraintId constraint, TreeId tree) {
    const std::size_t word = constraint.index / 64;
    if (word >= from_parent_.size()) from_parent_.extend(word + 16);
    from_parent_[word] |= std::uint64_t{1} << constraint.index % 64;
    return add({TreeForm::from_parent, tree.index, constraint.index, 0});
  }
  /// `tree` must hold exactly one receiver with this label; flattening throws MisuseError otherwise.
  TreeId spread(LabelId label, ConstraintId constraint, TreeId tree) {
    return add({TreeForm::spread, tree.index, constraint.index, label.index});
  }
  TreeId spread_strict(LabelId label, ConstraintId constraint, TreeId tree) {
    return add({TreeForm::spread_strict, tree.index, constraint.index, label.index});
  }
  /// Lower phases come first, as far as strict nodes allow.
  TreeId phase(std::uint8_t number, TreeId tree) { return add({TreeForm::phase, tree.index, number, 0}); }
  /// A tree of one constraint.
  TreeId leaf(ConstraintId constraint) { return attach(constraint, node()); }
  LabelId label() { return LabelId(labels_++); }

  TreeNode operator[](TreeId tree) const {
    const Packed& node = nodes_[tree];
    return {static_cast<TreeForm>(node.form_and_first & 7U), node.form_and_first >> 3U, node.second,
            node.third};
  }
  /// Of a node, a strict node or a receiver.
  std::span<const TreeId> children(const TreeNode& branch) const {
    return {children_.begin() + branch.first, branch.second};
  }
  bool is_from_parent(ConstraintId constraint) const {
    return constraint.index / 64 < from_parent_.size() &&
           (from_parent_[constraint.index / 64] >> constraint.index % 64 & 1U) != 0;
  }
  std::size_t size() const { return nodes_.size(); }
  std::size_t label_count() const { return labels_; }
  void reserve(std::size_t nodes) {
    nodes_.reserve(nodes);
    children_.reserve(nodes * 2 / 5);
  }

 private:
  struct Packed {
    std::uint32_t form_and_first;
    std::uint32_t second;
    std::uint32_t third;
  };
  TreeId add(const TreeNode& node) {
    return nodes_.add({static_cast<std::uint32_t>(node.form) | node.first << 3U, node.second, node.third});
  }
  TreeId branch(TreeForm form, std::span<const TreeId> children, SiteId site) {
    const auto start = static_cast<std::uint32_t>(children_.size());
    for (const TreeId child : children) children_.push_back(child);
    return add({form, start, static_cast<std::uint32_t>(children.size()), site.index});
  }

  Store<TreeId, Packed> nodes_;
  detail::Buffer<TreeId> children_;
  /// A bit for each constraint.
  detail::Buffer<std::uint64_t> from_parent_;
  std::size_t labels_ = 0;
};

}  // namespace cairn
