#include "cairn/framework/conditions.hpp"

#include <algorithm>
#include <set>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/limits.hpp"

namespace cairn {
namespace {

constexpr std::size_t smallest_cache = 1024;

}  // namespace

// The lowest bit of a condition negates its node. The first node is `never`, and no low edge is negated.
Conditions::Conditions() : nodes_(1), cache_(smallest_cache) {}

void Conditions::count_step() {
  if (++steps_ > limits::condition_steps)
    throw LimitError("the conditions depend on one another in too many ways");
}

Condition Conditions::dimension(std::string_view name) {
  const auto known = by_name_.find(std::string(name));
  if (known != by_name_.end()) return known->second;
  if (names_.size() == limits::dimensions)
    throw LimitError("there are more than " + std::to_string(limits::dimensions) + " names in conditions");
  names_.emplace_back(name);
  return by_name_[names_.back()] = node(static_cast<std::uint32_t>(names_.size()), never, always);
}

Condition Conditions::node(std::uint32_t rank, Condition low, Condition high) {
  if (low == high) return low;
  if ((low.bits & 1U) != 0) return ~node(rank, ~low, ~high);
  const auto [known, is_new] =
      unique_.try_emplace({rank, low, high}, static_cast<std::uint32_t>(nodes_.size()));
  if (is_new) nodes_.push_back(known->first);
  if (nodes_.size() > cache_.size()) cache_.assign(4 * cache_.size(), {});
  return {2 * known->second};
}

Condition Conditions::branch(Condition condition, std::uint32_t rank, bool is_high) const {
  const Node& top = nodes_[condition.bits / 2];
  return top.rank != rank ? condition
                          : Condition{(is_high ? top.high : top.low).bits ^ (condition.bits & 1U)};
}

Condition Conditions::conjoin(Condition a, Condition b) {
  if (b < a) std::swap(a, b);
  const std::size_t hash = NodeHash()({0, a, b});
  if (const Remembered& known = cache_[hash % cache_.size()]; known.a == a && known.b == b)
    return known.result;
  count_step();
  const std::uint32_t top = std::max(rank(a), rank(b));
  const Condition low = both(branch(a, top, false), branch(b, top, false));
  const Condition result = node(top, low, both(branch(a, top, true), branch(b, top, true)));
  cache_[hash % cache_.size()] = {a, b, result};
  return result;
}

bool Conditions::holds(Condition condition, const Decision& decision) const {
  while (const std::uint32_t top = rank(condition)) {
    const auto decided = decision.find(names_[top - 1]);
    condition = branch(condition, top, decided != decision.end() && decided->second);
  }
  return condition == always;
}

template <typename Test>
Condition Conditions::rebuild(const Conditions& other, Condition condition, const Test& test,
                              std::map<Condition, Condition>& done) {
  const std::uint32_t top = other.rank(condition);
  if (top == 0) return condition;
  if (const auto known = done.find(condition); known != done.end()) return known->second;
  count_step();
  const Condition is_high = test(other.names_[top - 1]);
  const Condition low = ~is_high ? rebuild(other, other.branch(condition, top, false), test, done) : never;
  const Condition high = is_high ? rebuild(other, other.branch(condition, top, true), test, done) : never;
  return done[condition] = either(both(is_high, high), both(~is_high, low));
}

Condition Conditions::given(Condition condition, const Decision& decision) {
  std::map<Condition, Condition> done;
  const auto test = [&](const std::string& name) {
    const auto decided = decision.find(name);
    return decided == decision.end() ? dimension(name) : decided->second ? always : never;
  };
  return rebuild(*this, condition, test, done);
}

Condition Conditions::adopt(const Conditions& other, Condition condition) {
  std::map<Condition, Condition> done;
  return rebuild(
      other, condition, [&](const std::string& name) { return dimension(name); }, done);
}

bool Conditions::satisfy(Condition condition, Decision& decision) {
  condition = given(condition, decision);
  while (const std::uint32_t top = rank(condition)) {
    const bool is_high = !branch(condition, top, false);
    decision[names_[top - 1]] = is_high;
    condition = branch(condition, top, is_high);
  }
  return condition == always;
}

std::vector<std::string> Conditions::dimensions_of(Condition condition) const {
  std::set<std::uint32_t> ranks;
  std::set<std::uint32_t> seen{0};
  for (std::vector<Condition> rest{condition}; !rest.empty();) {
    const std::uint32_t next = rest.back().bits / 2;
    rest.pop_back();
    if (!seen.insert(next).second) continue;
    ranks.insert(nodes_[next].rank);
    rest.insert(rest.end(), {nodes_[next].low, nodes_[next].high});
  }
  std::vector<std::string> names;
  names.reserve(ranks.size());
  for (const std::uint32_t each : ranks) names.push_back(names_[each - 1]);
  return names;
}

}  // namespace cairn
