#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace cairn {

/// A set of configurations. Within one `Conditions`, equal sets have equal values.
struct Condition {
  bool operator==(const Condition&) const = default;
  std::strong_ordering operator<=>(const Condition& other) const { return bits <=> other.bits; }
  /// Whether it holds in any configuration.
  explicit operator bool() const { return bits != 0; }
  Condition operator~() const { return {bits ^ 1U}; }

  std::uint32_t bits = 1;
};
inline constexpr Condition never{0};
inline constexpr Condition always{1};

/// The first or second alternative of some dimensions, as true and false. Any other counts as false where a
/// whole configuration is needed.
using Decision = std::map<std::string, bool, std::less<>>;

/// Conditions as reduced, ordered decision diagrams. Any call throws LimitError once the work of all calls
/// passes `limits::condition_steps`.
class Conditions {
 public:
  Conditions();

  /// Where the dimension takes its first alternative.
  Condition dimension(std::string_view name);
  Condition both(Condition a, Condition b) {
    if (a == b || b == always) return a;
    if (a == always) return b;
    return !a || !b || a == ~b ? never : conjoin(a, b);
  }
  Condition either(Condition a, Condition b) { return ~both(~a, ~b); }
  Condition without(Condition a, Condition b) { return both(a, ~b); }
  bool implies(Condition a, Condition b) { return !without(a, b); }

  bool holds(Condition condition, const Decision& decision) const;
  /// What is left of it after these decisions.
  Condition given(Condition condition, const Decision& decision);
  /// Decides further dimensions, false where it can, until it holds. Returns false if it cannot.
  bool satisfy(Condition condition, Decision& decision);
  /// The same set, of another's.
  Condition adopt(const Conditions& other, Condition condition);

  /// These two are in the order in which the dimensions were first named.
  const std::vector<std::string>& dimensions() const { return names_; }
  std::vector<std::string> dimensions_of(Condition condition) const;
  /// A short formula with `!`, `&&` and `||` that agrees with it wherever `care` holds.
  std::string formula(Condition condition, Condition care = always);
  /// The normal form, such as `A<x, B<y, z>>`, of some texts under disjoint conditions. Where none holds, any
  /// will do.
  std::string choices(std::vector<std::pair<Condition, std::string>> variants);

 private:
  /// Later dimensions lie nearer the root, so that adding one to a long formula costs one node.
  struct Node {
    std::uint32_t rank = 0;
    Condition low;
    Condition high;

    bool operator==(const Node&) const = default;
  };
  struct NodeHash {
    std::size_t operator()(const Node& node) const {
      return (std::size_t{node.rank} * 0x9E3779B1U + node.low.bits) * 0x85EBCA6BU + node.high.bits;
    }
  };
  struct Remembered {
    Condition a = never;
    Condition b = never;
    Condition result;
  };
  class Cover;

  std::uint32_t rank(Condition condition) const { return nodes_[condition.bits / 2].rank; }
  /// With the dimension of this rank decided, which must be the condition's own or above it.
  Condition branch(Condition condition, std::uint32_t rank, bool is_high) const;
  Condition node(std::uint32_t rank, Condition low, Condition high);
  Condition conjoin(Condition a, Condition b);
  /// Builds the diagram of `other` again, with `test` in place of each dimension.
  template <typename Test>
  Condition rebuild(const Conditions& other, Condition condition, const Test& test,
                    std::map<Condition, Condition>& done);
  void count_step();

  std::vector<Node> nodes_;
  std::unordered_map<Node, std::uint32_t, NodeHash> unique_;
  std::vector<Remembered> cache_;
  /// A dimension's rank is its position plus one.
  std::vector<std::string> names_;
  std::unordered_map<std::string, Condition> by_name_;
  std::size_t steps_ = 0;
};

}  // namespace cairn
