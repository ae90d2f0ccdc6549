#include "trees/symmetric.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace cairn {
namespace {

class Symmetriser {
 public:
  explicit Symmetriser(Problem& problem)
      : problem_(problem), old_(problem.trees), awaited_(problem.trees.label_count()) {}

  SymmetricTrees run() {
    for (const TreeId part : problem_.parts) survey(part);
    SymmetricTrees result;
    while (result.trees.label_count() < old_.label_count()) result.trees.label();
    std::vector<TreeId> renamed(old_.size());
    for (std::size_t tree = 0; tree < old_.size(); ++tree)
      renamed[tree] = rebuild(TreeId(tree), renamed, result.trees);
    for (const TreeId part : problem_.parts) result.parts.push_back(renamed[part.index]);
    return result;
  }

 private:
  /// A node on the way from the root to the one being surveyed.
  struct Ancestor {
    TreeId tree;
    SiteId site;
    std::size_t entered;
    std::size_t next_child;
  };
  /// A spread constraint that ties a use to its binder, and the node that it wraps.
  struct Tie {
    TreeId wrapper;
    TreeId holder;
    SiteId holder_site;
  };
  struct Uses {
    TreeId first_tie;
    TypeId latest;
    std::size_t latest_time = 0;
  };

  const Equal* equation(const TreeNode& wrapper) const {
    return std::get_if<Equal>(&problem_.constraints[wrapper.constraint()].judgement);
  }

  TreeId unwrapped(TreeId tree) const {
    while (old_[tree].is_wrapper()) tree = old_[tree].inner();
    return tree;
  }

  void survey(TreeId part) {
    enter(part);
    while (!ancestors_.empty()) {
      const std::span<const TreeId> children = old_.children(old_[ancestors_.back().tree]);
      if (ancestors_.back().next_child == children.size()) {
        ancestors_.pop_back();
      } else {
        enter(children[ancestors_.back().next_child++]);
      }
    }
  }

  void enter(TreeId tree) {
    const TreeId holder = unwrapped(tree);
    const TreeNode node = old_[holder];
    SiteId site = node.form == TreeForm::node ? node.site() : SiteId();
    if (!site && !ancestors_.empty()) site = ancestors_.back().site;
    for (; tree != holder; tree = old_[tree].inner()) {
      const TreeNode wrapper = old_[tree];
      if (wrapper.form == TreeForm::spread && equation(wrapper) != nullptr &&
          problem_.constraints[wrapper.constraint()].origin.reason == Reason::variable) {
        awaited_[wrapper.label().index] = {tree, holder, site};
      }
    }
    ancestors_.push_back({holder, site, ++time_, 0});
    if (node.form == TreeForm::node) blame_parent_for_joins(node, site);
    if (node.form == TreeForm::receiver && awaited_[node.label().index].wrapper)
      meet(awaited_[node.label().index]);
  }

  /// Joins this use with the one before it, at the lowest node above both. Only the first use stays tied
  /// to the binder.
  void meet(const Tie& tie) {
    const ConstraintId original = old_[tie.wrapper].constraint();
    const Equal use = *equation(old_[tie.wrapper]);
    // A use's constraint reads: the binder's type ≡ the type wanted at the use.
    Uses& uses = uses_[{use.actual, tie.holder}];
    if (!uses.first_tie) {
      uses.first_tie = tie.wrapper;
      replaced_[tie.wrapper] = original;
    } else {
      const auto after = std::partition_point(
          ancestors_.begin(), ancestors_.end(),
          [&](const Ancestor& ancestor) { return ancestor.entered <= uses.latest_time; });
      const Ancestor& common = *(after - 1);
      joins_[common.tree].push_back(moved(original, Equal{uses.latest, use.expected}, common.site));
      replaced_[tie.wrapper] = {};
      const TreeNode first = old_[uses.first_tie];
      if (replaced_[uses.first_tie] == first.constraint()) {
        replaced_[uses.first_tie] = moved(first.constraint(), *equation(first), tie.holder_site);
      }
    }
    uses.latest = use.expected;
    uses.latest_time = time_;
  }

  /// Branches and elements that must share a type meet at the node that says so.
  void blame_parent_for_joins(const TreeNode& node, SiteId site) {
    if (old_.children(node).size() < 2) return;
    std::map<TypeId, std::vector<TreeId>> sharing;
    for (TreeId tree : old_.children(node)) {
      for (; old_[tree].is_wrapper(); tree = old_[tree].inner()) {
        const Equal* join = old_[tree].form == TreeForm::from_parent ? equation(old_[tree]) : nullptr;
        if (join != nullptr && problem_.types()[join->expected].kind == TypeKind::variable) {
          sharing[join->expected].push_back(tree);
        }
      }
    }
    for (const auto& [shared, wrappers] : sharing) {
      if (wrappers.size() < 2) continue;
      for (const TreeId wrapper : wrappers) {
        replaced_[wrapper] = moved(old_[wrapper].constraint(), *equation(old_[wrapper]), site);
      }
    }
  }

  ConstraintId moved(ConstraintId original, Equal judgement, SiteId site) {
    Constraint copy = problem_.constraints[original];
    copy.judgement = judgement;
    copy.origin.reason = Reason::meeting;
    copy.origin.trust = Trust::low;
    if (site) copy.origin.site = site;
    return problem_.constraints.add(copy);
  }

  TreeId rebuild(TreeId tree, const std::vector<TreeId>& renamed, ConstraintTrees& trees) const {
    const TreeNode node = old_[tree];
    if (node.form == TreeForm::receiver) return trees.receiver(node.label());
    if (!node.is_wrapper()) {
      std::vector<TreeId> children;
      for (const TreeId child : old_.children(node)) children.push_back(renamed[child.index]);
      TreeId result =
          node.form == TreeForm::node ? trees.node(children, node.site()) : trees.strict(children);
      if (const auto joins = joins_.find(tree); joins != joins_.end()) {
        for (const ConstraintId join : joins->second) result = trees.attach(join, result);
      }
      return result;
    }
    const TreeId inner = renamed[node.inner().index];
    if (node.form == TreeForm::phase) return trees.phase(static_cast<std::uint8_t>(node.phase()), inner);
    const auto replacement = replaced_.find(tree);
    const bool is_replaced = replacement != replaced_.end();
    const ConstraintId constraint = is_replaced ? replacement->second : node.constraint();
    if (!constraint) return inner;
    if (node.form == TreeForm::from_parent) return trees.attach_from_parent(constraint, inner);
    if (node.form == TreeForm::attached || is_replaced) return trees.attach(constraint, inner);
    if (node.form == TreeForm::spread) return trees.spread(node.label(), constraint, inner);
    return trees.spread_strict(node.label(), constraint, inner);
  }

  Problem& problem_;
  const ConstraintTrees& old_;
  std::vector<Ancestor> ancestors_;
  std::size_t time_ = 0;
  /// By label.
  std::vector<Tie> awaited_;
  /// By the binder's type and the node that binds it.
  std::map<std::pair<TypeId, TreeId>, Uses> uses_;
  std::unordered_map<TreeId, std::vector<ConstraintId>> joins_;
  /// The new constraint of a wrapper; "none" drops it.
  std::unordered_map<TreeId, ConstraintId> replaced_;
};

}  // namespace

SymmetricTrees make_symmetric(Problem& problem) { return Symmetriser(problem).run(); }

}  // namespace cairn
