// A tree walk that takes the deepest child first, so that conflicts show up in the shallow ones.

#include <algorithm>
#include <cairn/toolkit.hpp>
#include <numeric>

using namespace cairn;

class DeepestFirst final : public TreeWalk {
 public:
  void arrange(const ConstraintTrees& trees, std::span<const TreeId> children,
               std::vector<Piece>& plan) const override {
    std::vector<std::uint32_t> positions(children.size());
    std::iota(positions.begin(), positions.end(), 0);
    std::stable_sort(positions.begin(), positions.end(), [&](std::uint32_t a, std::uint32_t b) {
      return depth(trees, children[a], 3) > depth(trees, children[b], 3);
    });
    for (const std::uint32_t position : positions) {
      plan.push_back({Piece::Kind::child, position});
      plan.push_back({Piece::Kind::from_parent, position});
    }
    plan.push_back({Piece::Kind::own, 0});
  }

 private:
  /// Up to `horizon`, which keeps the walk linear.
  static int depth(const ConstraintTrees& trees, TreeId tree, int horizon) {
    while (trees[tree].is_wrapper()) tree = trees[tree].inner();
    int deepest = 0;
    for (const TreeId child : trees.children(trees[tree])) {
      if (horizon > 0) deepest = std::max(deepest, 1 + depth(trees, child, horizon - 1));
    }
    return deepest;
  }
};

int main(int argc, char** argv) {
  Toolkit toolkit;
  toolkit.orders.add("deepest-first", {.walk = std::make_shared<DeepestFirst>(), .spread = true});
  return run_main(toolkit, argc, argv);
}
