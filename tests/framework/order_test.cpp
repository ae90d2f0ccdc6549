#include <algorithm>
#include <array>

#include "cairn/framework/errors.hpp"
#include "cairn/solvers/solvers.hpp"
#include "support/catch.hpp"
#include "support/sheet.hpp"

namespace cairn::test {
namespace {

Order order(std::string_view name, bool reverse = false) {
  Order chosen = Orders()[name];
  chosen.reverse = reverse;
  return chosen;
}

/// The constraints of `\g p -> if p then g 'x' else g ()`, numbered from 1 from the bottom up.
class Conditional {
 public:
  explicit Conditional(bool is_phased = false) {
    ConstraintTrees& trees = sheet_.problem.trees;
    const std::array<std::array<const char*, 2>, 12> equations = {{{"unused", "unused"},
                                                                   {"letter", "Char"},
                                                                   {"g1", "letter -> yes"},
                                                                   {"unit", "()"},
                                                                   {"g2", "unit -> no"},
                                                                   {"p1", "Bool"},
                                                                   {"yes", "result"},
                                                                   {"no", "result"},
                                                                   {"g", "g1"},
                                                                   {"g", "g2"},
                                                                   {"p", "p1"},
                                                                   {"whole", "g -> p -> result"}}};
    for (const auto& [actual, expected] : equations) sheet_.equal(actual, expected);
    const auto c = [](std::size_t number) { return ConstraintId(number); };
    const std::array labels{trees.label(), trees.label(), trees.label()};
    const auto call = [&](LabelId function, std::size_t argument, std::size_t application) {
      return trees.attach(c(application),
                          trees.node(std::array{trees.receiver(function), trees.leaf(c(argument))}));
    };
    const auto phase = [&](std::uint8_t number, TreeId tree) {
      return is_phased ? trees.phase(number, tree) : tree;
    };
    const TreeId body =
        trees.node(std::array{phase(3, trees.attach_from_parent(c(5), trees.receiver(labels[2]))),
                              phase(7, trees.attach_from_parent(c(6), call(labels[0], 1, 2))),
                              phase(7, trees.attach_from_parent(c(7), call(labels[1], 3, 4)))});
    const TreeId lambda = trees.attach(c(11), trees.node(std::array{body}));
    sheet_.problem.parts = {
        trees.spread(labels[0], c(8), trees.spread(labels[1], c(9), trees.spread(labels[2], c(10), lambda)))};
  }

  Numbers list(const Order& chosen) { return numbers(flatten(sheet_.problem, chosen).constraints); }
  Numbers failing(const Order& chosen) {
    return blamed(Engine{chosen, greedy_solver()}.solve(sheet_.problem));
  }

 private:
  Sheet sheet_;
};

/// A sheet of `count` constraints that mean nothing.
struct Numbered : Sheet {
  explicit Numbered(std::size_t count) {
    while (problem.constraints.size() < count) equal("a", "a");
  }
  Numbers list(TreeId tree, const Order& chosen) {
    problem.parts = {tree};
    return numbers(flatten(problem, chosen).constraints);
  }
  ConstraintTrees& trees = problem.trees;
};

ConstraintId c(std::size_t number) { return ConstraintId(number); }

}  // namespace

TEST_CASE("the six walks and their reversal (thesis example 5.7)") {
  // 0 is the node's own constraint. The children hold 1 and 3, and the node puts 2 and 4 on them.
  Numbered sheet(5);
  ConstraintTrees& trees = sheet.trees;
  const TreeId tree =
      trees.attach(c(0), trees.node(std::array{trees.attach_from_parent(c(2), trees.leaf(c(1))),
                                               trees.attach_from_parent(c(4), trees.leaf(c(3)))}));
  CHECK(sheet.list(tree, order("bottom-up")) == Numbers{1, 3, 2, 4, 0});
  CHECK(sheet.list(tree, order("top-down")) == Numbers{0, 2, 4, 1, 3});
  CHECK(sheet.list(tree, order("inorder-first-bu")) == Numbers{0, 1, 2, 3, 4});
  CHECK(sheet.list(tree, order("inorder-first-td")) == Numbers{0, 2, 1, 4, 3});
  CHECK(sheet.list(tree, order("inorder-last-bu")) == Numbers{1, 2, 3, 4, 0});
  CHECK(sheet.list(tree, order("inorder-last-td")) == Numbers{2, 1, 4, 3, 0});
  CHECK(sheet.list(tree, order("bottom-up", true)) == Numbers{3, 1, 4, 2, 0});
}

TEST_CASE("the order decides where the greedy solver fails (thesis example 5.8)") {
  Conditional example;
  CHECK(example.list(order("bottom-up")) == Numbers{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11});
  CHECK(example.failing(order("bottom-up")) == Numbers{9});
  CHECK(example.list(order("top-down")) == Numbers{8, 9, 10, 11, 5, 6, 7, 2, 1, 4, 3});
  CHECK(example.failing(order("top-down")) == Numbers{3});
  CHECK(example.list(order("top-down", true)) == Numbers{8, 9, 10, 11, 7, 6, 5, 4, 3, 2, 1});
  CHECK(example.failing(order("top-down", true)) == Numbers{1});
}

TEST_CASE("spreading moves constraints to their receivers (thesis example 5.8)") {
  Conditional example;
  CHECK(example.list(order("w")) == Numbers{10, 8, 1, 2, 9, 3, 4, 5, 6, 7, 11});
  CHECK(example.failing(order("w")) == Numbers{4});
  CHECK(example.list(order("m")) == Numbers{11, 5, 6, 7, 10, 2, 8, 1, 4, 9, 3});
  CHECK(example.failing(order("m")) == Numbers{3});
  CHECK(example.list(order("w", true)) == Numbers{3, 9, 4, 1, 8, 2, 10, 7, 6, 5, 11});
  CHECK(example.failing(order("w", true)) == Numbers{2});
}

TEST_CASE("phasing takes the condition first and the branches last (thesis example 5.8)") {
  CHECK(Conditional(true).list(order("w")) == Numbers{10, 5, 11, 8, 1, 2, 9, 3, 4, 6, 7});
}

TEST_CASE("neither reversal nor a phase crosses a strict node") {
  Numbered sheet(4);
  ConstraintTrees& trees = sheet.trees;
  const TreeId early = trees.node(std::array{trees.phase(9, trees.leaf(c(0))), trees.leaf(c(1))});
  const TreeId late = trees.node(std::array{trees.leaf(c(2)), trees.leaf(c(3))});
  sheet.problem.constraints[c(3)].origin.phase = 1;
  const TreeId tree = trees.strict(std::array{early, late});
  CHECK(sheet.list(tree, order("bottom-up")) == Numbers{1, 0, 3, 2});
  CHECK(sheet.list(tree, order("top-down", true)) == Numbers{1, 0, 3, 2});
}

TEST_CASE("without spreading, a strict spread constraint comes before its tree") {
  Numbered sheet(2);
  ConstraintTrees& trees = sheet.trees;
  const LabelId label = trees.label();
  const TreeId tree =
      trees.spread_strict(label, c(0), trees.node(std::array{trees.leaf(c(1)), trees.receiver(label)}));
  CHECK(sheet.list(tree, order("bottom-up")) == Numbers{0, 1});
  CHECK(sheet.list(tree, order("w")) == Numbers{1, 0});
}

TEST_CASE("a spread constraint needs exactly one receiver in its scope") {
  Numbered sheet(1);
  ConstraintTrees& trees = sheet.trees;
  const LabelId label = trees.label();
  const Order chosen = order(GENERATE("w", "bottom-up", "symmetric"));
  const TreeId outside =
      trees.node(std::array{trees.spread(label, c(0), trees.node()), trees.receiver(label)});
  CHECK_THROWS_WITH(sheet.list(outside, chosen),
                    "the collector spread constraint #0 to 0 receivers; it needs exactly one");
  const TreeId twice =
      trees.spread(label, c(0), trees.node(std::array{trees.receiver(label), trees.receiver(label)}));
  CHECK_THROWS_WITH(sheet.list(twice, chosen),
                    "the collector spread constraint #0 to 2 receivers; it needs exactly one");
}

TEST_CASE("a client can register a walk, which must place every piece") {
  struct MiddleOut final : TreeWalk {
    explicit MiddleOut(bool forgets) : forgets_own(forgets) {}
    void arrange(const ConstraintTrees& /*trees*/, std::span<const TreeId> children,
                 std::vector<Piece>& plan) const override {
      for (std::size_t i = 0; i < children.size(); ++i) {
        const auto child = static_cast<std::uint32_t>((i + children.size() / 2) % children.size());
        plan.insert(plan.end(), {{Piece::Kind::child, child}, {Piece::Kind::from_parent, child}});
      }
      if (!forgets_own) plan.push_back({Piece::Kind::own, 0});
    }
    bool forgets_own;
  };
  Orders orders;
  orders.add("middle-out", {std::make_shared<MiddleOut>(false)});
  Numbered sheet(3);
  const TreeId tree =
      sheet.trees.node(std::array{sheet.trees.leaf(c(0)), sheet.trees.leaf(c(1)), sheet.trees.leaf(c(2))});
  CHECK(sheet.list(tree, orders["middle-out"]) == Numbers{1, 2, 0});
  CHECK_THROWS_AS(sheet.list(tree, {std::make_shared<MiddleOut>(true)}), MisuseError);
  CHECK_THROWS_AS(orders.add("w", orders["m"]), MisuseError);
  CHECK_THROWS_AS(orders["sideways"], MisuseError);
}

TEST_CASE("flattening a very deep tree needs no call stack") {
  Numbered sheet(1);
  TreeId tree = sheet.trees.node();
  for (int i = 0; i < 300'000; ++i) tree = sheet.trees.strict(std::array{sheet.trees.leaf(c(0)), tree});
  CHECK(sheet.list(tree, order("symmetric")).size() == 300'000);
}

}  // namespace cairn::test
