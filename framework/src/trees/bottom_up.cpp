#include "trees/bottom_up.hpp"

#include <algorithm>

namespace cairn {
namespace {

constexpr std::size_t deepest = 2000;
constexpr ConstraintId received{ConstraintId::none - 1};

}  // namespace

bool BottomUpFlattener::flatten(TreeId part, std::vector<ConstraintId>& list) {
  const std::size_t before = list.size();
  list_ = &list;
  if (visit(part, 0)) {
    emit_from_parent(0);
    return true;
  }
  list.resize(before);
  for (; !open_.empty(); open_.pop_back()) spread_[open_.back().index] = {};
  own_.clear();
  from_parent_.clear();
  return false;
}

inline void BottomUpFlattener::emit_from_parent(std::size_t first) {
  for (std::size_t i = first; i < from_parent_.size(); ++i) list_->push_back(from_parent_[i]);
  from_parent_.cut(first);
}

bool BottomUpFlattener::visit(TreeId tree, std::size_t depth) {
  const std::size_t first_open = open_.size();
  const std::size_t first_own = own_.size();
  std::size_t demands = 0;
  TreeNode node = trees_[tree];
  for (; node.is_wrapper(); node = trees_[node.inner()]) {
    const ConstraintId constraint = node.constraint();
    const LabelId label = node.label();
    if (node.form == TreeForm::from_parent) {
      from_parent_.push_back(constraint);
      ++demands;
    } else if (node.form == TreeForm::attached) {
      own_.push_back(constraint);
    } else if (node.form == TreeForm::phase || label.index >= spread_.size() || spread_[label.index]) {
      return false;
    } else {
      spread_[label.index] = constraint;
      open_.push_back(label);
    }
  }
  if (demands > 1)
    std::reverse(from_parent_.end() - static_cast<std::ptrdiff_t>(demands), from_parent_.end());
  if (node.form != TreeForm::receiver && node.second != 0) {
    if (depth == deepest) return false;
    const std::size_t first_demand = from_parent_.size();
    for (const TreeId child : trees_.children(node)) {
      if (!visit(child, depth + 1)) return false;
      if (node.form == TreeForm::strict) emit_from_parent(first_demand);
    }
    emit_from_parent(first_demand);
  }
  if (own_.size() > first_own) {
    for (std::size_t i = first_own; i < own_.size(); ++i) list_->push_back(own_[i]);
    own_.cut(first_own);
  }
  if (node.form == TreeForm::receiver) {
    if (node.label().index >= spread_.size() || spread_[node.label().index] == received) return false;
    if (ConstraintId& waiting = spread_[node.label().index]) {
      list_->push_back(waiting);
      waiting = received;
    }
  }
  for (; open_.size() > first_open; open_.pop_back()) {
    if (std::exchange(spread_[open_.back().index], {}) != received) return false;
  }
  return true;
}

}  // namespace cairn
