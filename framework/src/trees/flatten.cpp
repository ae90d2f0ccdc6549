#include <algorithm>
#include <optional>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/order.hpp"
#include "cairn/framework/receiver_error.hpp"
#include "trees/bottom_up.hpp"
#include "trees/symmetric.hpp"

namespace cairn {
namespace {

/// Spreading, phasing and the walk in one pass, on a stack of tasks.
class Flattener {
 public:
  Flattener(const Problem& problem, const ConstraintTrees& trees, const Order& order)
      : problem_(problem), trees_(trees), order_(order) {
    list_.constraints.reserve(problem.constraints.size());
    const auto has_phase = [](const Constraint& constraint) {
      return constraint.origin.phase != default_phase;
    };
    if (order.walk->is_bottom_up() && order.spread && !order.reverse &&
        std::ranges::none_of(problem.constraints, has_phase))
      quick_.emplace(trees);
  }

  ConstraintList run(std::span<const TreeId> parts) {
    for (const TreeId part : parts) {
      if (!quick_ || !quick_->flatten(part, list_.constraints)) {
        innermost_.resize(trees_.label_count(), none);
        tasks_.push_back({Action::region, default_phase, part.index});
      }
      while (!tasks_.empty()) {
        const Task task = tasks_.back();
        tasks_.pop_back();
        perform(task);
      }
      list_.part_ends.push_back(list_.constraints.size());
    }
    return std::move(list_);
  }

 private:
  static constexpr std::uint32_t none = TreeId::none;

  enum class Action : std::uint8_t {
    visit,        ///< a tree, without what its parent puts on it
    own,          ///< the constraints attached to a tree's node
    from_parent,  ///< the constraints that its parent puts on a tree
    region,       ///< a whole tree, within which phases are sorted
    emit,         ///< one constraint
    end_region,   ///< `subject` is where the region starts in the list
    end_spread,   ///< `subject` is how many spread constraints stay open
  };
  struct Task {
    Action action;
    std::uint8_t phase;
    std::uint32_t subject;
  };
  struct Spread {
    ConstraintId constraint;
    LabelId label;
    std::uint32_t outer;  ///< the next open one with this label
    std::uint32_t receivers;
  };
  struct Phased {
    std::size_t position;
    std::uint8_t phase;
  };

  void perform(const Task& task) {
    const TreeId tree(task.subject);
    switch (task.action) {
      case Action::visit: return visit(tree, task.phase);
      case Action::own: return emit_own(tree, task.phase);
      case Action::from_parent: return emit_from_parent(tree, task.phase);
      case Action::region: return start_region(tree, task.phase);
      case Action::emit: return emit(ConstraintId(task.subject), task.phase);
      case Action::end_region: return end_region(task.subject, task.phase);
      case Action::end_spread: return end_spread(task.subject);
    }
  }

  /// Whether the wrappers of one node go on below `node`.
  bool wraps(const TreeNode& node) const {
    return node.is_wrapper() && (order_.spread || node.form != TreeForm::spread_strict);
  }

  void visit(TreeId tree, std::uint8_t outer_phase) {
    const auto open_before = static_cast<std::uint32_t>(open_.size());
    std::uint8_t phase = outer_phase;
    TreeNode node = trees_[tree];
    for (;; node = trees_[node.inner()]) {
      if (node.form == TreeForm::phase) phase = static_cast<std::uint8_t>(node.phase());
      if (node.form == TreeForm::spread || node.form == TreeForm::spread_strict) open(node);
      if (!wraps(node)) break;
    }
    if (open_.size() > open_before) tasks_.push_back({Action::end_spread, 0, open_before});
    if (node.form == TreeForm::receiver) {
      emit_own(tree, outer_phase);
      receive(node.label(), phase);
    } else if (node.form != TreeForm::node) {
      visit_strict(tree, node, outer_phase, phase);
    } else if (node.second == 0) {
      emit_own(tree, outer_phase);
    } else {
      const std::span<const TreeId> children = in_walk_order(trees_.children(node));
      arrange(children);
      for (auto piece = plan_.rbegin(); piece != plan_.rend(); ++piece) {
        if (piece->kind == Piece::Kind::own) {
          if (trees_[tree].is_wrapper()) tasks_.push_back({Action::own, outer_phase, tree.index});
        } else {
          push_child(*piece, children[piece->index], phase);
        }
      }
    }
  }

  void push_child(const Piece& piece, TreeId child, std::uint8_t phase) {
    if (piece.kind == Piece::Kind::child) {
      tasks_.push_back({Action::visit, phase, child.index});
    } else if (piece.kind == Piece::Kind::from_parent && trees_[child].is_wrapper()) {
      tasks_.push_back({Action::from_parent, phase, child.index});
    }
  }

  /// The walk sees the strictly ordered trees as one child.
  void visit_strict(TreeId tree, const TreeNode& node, std::uint8_t outer_phase, std::uint8_t phase) {
    arrange({&tree, 1});
    for (auto piece = plan_.rbegin(); piece != plan_.rend(); ++piece) {
      if (piece->kind == Piece::Kind::own) tasks_.push_back({Action::own, outer_phase, tree.index});
      if (piece->kind != Piece::Kind::child) continue;
      if (node.form == TreeForm::spread_strict) {
        tasks_.push_back({Action::region, phase, node.inner().index});
        tasks_.push_back({Action::emit, phase, node.constraint().index});
        continue;
      }
      const std::span<const TreeId> children = trees_.children(node);
      for (auto child = children.rbegin(); child != children.rend(); ++child) {
        tasks_.push_back({Action::region, phase, child->index});
      }
    }
  }

  void start_region(TreeId tree, std::uint8_t phase) {
    tasks_.push_back({Action::end_region, phase, static_cast<std::uint32_t>(list_.constraints.size())});
    arrange({&tree, 1});
    for (auto piece = plan_.rbegin(); piece != plan_.rend(); ++piece) push_child(*piece, tree, default_phase);
  }

  /// Sorts the region by phase; to the region around it, all of it has the one `phase`.
  void end_region(std::size_t start, std::uint8_t phase) {
    std::vector<ConstraintId>& constraints = list_.constraints;
    if (!phased_.empty() && phased_.back().position >= start) {
      std::vector<std::pair<std::uint8_t, ConstraintId>> region;
      for (std::size_t i = start; i < constraints.size(); ++i)
        region.emplace_back(default_phase, constraints[i]);
      for (; !phased_.empty() && phased_.back().position >= start; phased_.pop_back()) {
        region[phased_.back().position - start].first = phased_.back().phase;
      }
      std::stable_sort(region.begin(), region.end(), [](auto a, auto b) { return a.first < b.first; });
      for (std::size_t i = 0; i < region.size(); ++i) constraints[start + i] = region[i].second;
    }
    for (std::size_t i = start; phase != default_phase && i < constraints.size(); ++i)
      phased_.push_back({i, phase});
  }

  std::span<const TreeId> in_walk_order(std::span<const TreeId> children) {
    if (!order_.reverse) return children;
    reversed_.assign(children.rbegin(), children.rend());
    return reversed_;
  }

  void arrange(std::span<const TreeId> children) {
    plan_.clear();
    order_.walk->arrange(trees_, children, plan_);
    const std::size_t pieces = 2 * children.size() + 1;
    if (placed_.size() < pieces) placed_.resize(pieces);
    ++plans_;
    bool is_complete = plan_.size() == pieces;
    for (const Piece& piece : plan_) {
      const bool is_own = piece.kind == Piece::Kind::own;
      const std::size_t slot =
          is_own ? 0 : 2 * std::size_t{piece.index} + static_cast<std::size_t>(piece.kind);
      is_complete = is_complete && slot < pieces && std::exchange(placed_[slot], plans_) != plans_;
    }
    if (!is_complete) throw MisuseError("a tree walk must place each piece of a node exactly once");
  }

  void emit(ConstraintId constraint, std::uint8_t phase) {
    const std::uint8_t own_phase = problem_.constraints[constraint].origin.phase;
    if (own_phase != default_phase) phase = own_phase;
    if (phase != default_phase) phased_.push_back({list_.constraints.size(), phase});
    list_.constraints.push_back(constraint);
  }

  void emit_own(TreeId tree, std::uint8_t phase) {
    for (TreeNode node = trees_[tree]; wraps(node); node = trees_[node.inner()]) {
      if (node.form == TreeForm::phase) phase = static_cast<std::uint8_t>(node.phase());
      if (node.form == TreeForm::attached || (node.form == TreeForm::spread && !order_.spread)) {
        emit(node.constraint(), phase);
      }
    }
  }

  /// Innermost first, which the stack of tasks sees to.
  void emit_from_parent(TreeId tree, std::uint8_t phase) {
    for (TreeNode node = trees_[tree]; wraps(node); node = trees_[node.inner()]) {
      if (node.form == TreeForm::phase) phase = static_cast<std::uint8_t>(node.phase());
      if (node.form == TreeForm::from_parent)
        tasks_.push_back({Action::emit, phase, node.constraint().index});
    }
  }

  std::uint32_t& innermost(LabelId label) {
    if (label.index >= innermost_.size())
      throw MisuseError("a tree uses a label that its arena did not make");
    return innermost_[label.index];
  }

  void open(const TreeNode& spread) {
    const auto position = static_cast<std::uint32_t>(open_.size());
    open_.push_back(
        {spread.constraint(), spread.label(), std::exchange(innermost(spread.label()), position), 0});
  }

  void receive(LabelId label, std::uint8_t phase) {
    for (std::uint32_t next = innermost(label); next != none; next = open_[next].outer) {
      ++open_[next].receivers;
      if (order_.spread) emit(open_[next].constraint, phase);
    }
  }

  void end_spread(std::size_t staying) {
    for (; open_.size() > staying; open_.pop_back()) {
      const Spread& spread = open_.back();
      if (spread.receivers != 1) throw ReceiverError(spread.constraint, spread.receivers);
      innermost_[spread.label.index] = spread.outer;
    }
  }

  const Problem& problem_;
  const ConstraintTrees& trees_;
  const Order& order_;
  ConstraintList list_;
  std::optional<BottomUpFlattener> quick_;
  std::vector<Task> tasks_;
  std::vector<Spread> open_;
  /// By label: the innermost open spread constraint.
  std::vector<std::uint32_t> innermost_;
  /// The constraints of unfinished regions that are not in the default phase.
  std::vector<Phased> phased_;
  std::vector<Piece> plan_;
  std::vector<TreeId> reversed_;
  /// By piece: the last plan that placed it.
  std::vector<std::size_t> placed_;
  std::size_t plans_ = 0;
};

}  // namespace

ConstraintList flatten(Problem& problem, const Order& order) {
  if (!order.walk) throw MisuseError("an order needs a tree walk");
  ConstraintList list = Flattener(problem, problem.trees, order).run(problem.parts);
  if (!order.symmetric) return list;
  // The first pass has checked the receivers, on which the transformation relies.
  const SymmetricTrees symmetric = make_symmetric(problem);
  return Flattener(problem, symmetric.trees, order).run(symmetric.parts);
}

}  // namespace cairn
