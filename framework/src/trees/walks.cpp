#include "cairn/framework/errors.hpp"
#include "cairn/framework/order.hpp"

namespace cairn {
namespace {

using Kind = Piece::Kind;

/// The six standard walks differ in three choices.
class StandardWalk final : public TreeWalk {
 public:
  StandardWalk(bool own_first, bool parent_first, bool interleaved)
      : own_first_(own_first),
        interleaved_(interleaved),
        earlier_(parent_first ? Kind::from_parent : Kind::child),
        later_(parent_first ? Kind::child : Kind::from_parent) {}

  void arrange(const ConstraintTrees& /*trees*/, std::span<const TreeId> children,
               std::vector<Piece>& plan) const override {
    const auto count = static_cast<std::uint32_t>(children.size());
    if (own_first_) plan.push_back({Kind::own, 0});
    for (std::uint32_t i = 0; i < count; ++i) {
      plan.push_back({earlier_, i});
      if (interleaved_) plan.push_back({later_, i});
    }
    for (std::uint32_t i = 0; !interleaved_ && i < count; ++i) plan.push_back({later_, i});
    if (!own_first_) plan.push_back({Kind::own, 0});
  }

  bool is_bottom_up() const override { return !own_first_ && !interleaved_ && earlier_ == Kind::child; }

 private:
  bool own_first_;
  bool interleaved_;
  Kind earlier_;
  Kind later_;
};

}  // namespace

Orders::Orders() {
  const auto bottom_up = std::make_shared<StandardWalk>(false, false, false);
  const auto top_down = std::make_shared<StandardWalk>(true, true, false);
  add("bottom-up", {bottom_up});
  add("top-down", {top_down});
  add("inorder-first-bu", {std::make_shared<StandardWalk>(true, false, true)});
  add("inorder-first-td", {std::make_shared<StandardWalk>(true, true, true)});
  add("inorder-last-bu", {std::make_shared<StandardWalk>(false, false, true)});
  add("inorder-last-td", {std::make_shared<StandardWalk>(false, true, true)});
  add("w", {.walk = bottom_up, .spread = true});
  add("m", {.walk = top_down, .spread = true});
  add("symmetric", {.walk = bottom_up, .spread = true, .symmetric = true});
}

void Orders::add(const std::string& name, Order order) {
  if (!order.walk) throw MisuseError("the order `" + name + "` has no tree walk");
  if (!orders_.emplace(name, std::move(order)).second)
    throw MisuseError("there is already an order `" + name + "`");
}

const Order& Orders::operator[](std::string_view name) const {
  const auto found = orders_.find(name);
  if (found == orders_.end()) throw MisuseError("there is no order `" + std::string(name) + "`");
  return found->second;
}

std::vector<std::string> Orders::names() const {
  std::vector<std::string> names;
  names.reserve(orders_.size());
  for (const auto& [name, order] : orders_) names.push_back(name);
  return names;
}

}  // namespace cairn
