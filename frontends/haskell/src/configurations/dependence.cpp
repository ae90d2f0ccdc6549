#include "configurations/dependence.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "cairn/framework/dependency_groups.hpp"

namespace cairn::haskell {

using Kind = Chunk::Kind;

/// Each chunk has a part for its own check, and a node for what its users see of it.
class Dependence::Linker {
 public:
  explicit Linker(Dependence& owner) : owner_(owner), nodes_(owner.nodes_) {}

  void add_file(std::size_t number) {
    const Outline& outline = owner_.plans_[number].outline();
    std::set<NameId> with_signature;
    std::map<NameId, Span> equations;
    for (const Chunk& chunk : outline.chunks()) {
      for (const NameId name : chunk.defines) {
        if (chunk.kind == Kind::signature) with_signature.insert(name);
        if (chunk.kind <= Kind::variable)
          equations.try_emplace(name, chunk.reach).first->second.end = chunk.reach.end;
        if (chunk.kind == Kind::other) declared_.insert(name);
      }
    }
    for (const auto& [name, hull] : equations) link(node_for(existence_, name), add(number, hull));
    auto part = static_cast<std::uint32_t>(owner_.first_parts_[number]);
    for (const Chunk& chunk : outline.chunks()) {
      const std::uint32_t seen = add_user(number, chunk);
      link(part, seen);
      if (chunk.kind == Kind::global || (chunk.kind == Kind::exported && number > 0))
        link(0, add(number, chunk.reach));
      for (const NameId name : chunk.kind == Kind::exported ? chunk.mentions : chunk.defines)
        link(part, node_for(existence_, name));
      for (const NameId name : chunk.defines) {
        if (chunk.kind <= Kind::variable && with_signature.contains(name)) continue;
        link(node_for(meanings_, name), seen);
        if (chunk.kind == Kind::variable) link(seen, node_for(users_, name));
      }
      ++part;
    }
  }

  /// An instance belongs to the program's own types and classes in its head, and without one to everything.
  void add_instances(std::size_t number) {
    for (const Chunk& head : owner_.plans_[number].outline().instances()) {
      const std::uint32_t seen = add_user(number, head);
      if (std::ranges::none_of(head.mentions, [&](NameId name) { return declared_.contains(name); }))
        link(0, seen);
      for (const NameId name : head.mentions) {
        if (declared_.contains(name)) link(node_for(meanings_, name), seen);
      }
    }
  }

 private:
  void link(std::uint32_t user, std::uint32_t used) { nodes_[user].uses.push_back(used); }
  std::uint32_t add(std::size_t plan, Span span) {
    nodes_.push_back({plan, owner_.plans_[plan].split_in(span)});
    return static_cast<std::uint32_t>(nodes_.size() - 1);
  }
  std::uint32_t add_user(std::size_t plan, const Chunk& chunk) {
    const std::uint32_t node = add(plan, chunk.reach);
    link(node, 0);
    for (const NameId name : chunk.mentions) {
      link(node, node_for(meanings_, name));
      link(node_for(users_, name), node);
    }
    return node;
  }
  std::uint32_t node_for(std::map<NameId, std::uint32_t>& table, NameId name) {
    const auto [known, is_new] = table.try_emplace(name, static_cast<std::uint32_t>(nodes_.size()));
    if (is_new) nodes_.emplace_back();
    return known->second;
  }

  Dependence& owner_;
  std::vector<Node>& nodes_;
  /// By name: what its users see, whether and how often it is defined, and its users.
  std::map<NameId, std::uint32_t> meanings_;
  std::map<NameId, std::uint32_t> existence_;
  std::map<NameId, std::uint32_t> users_;
  std::set<NameId> declared_;
};

Dependence::Dependence(std::deque<Plan>& plans, Conditions& conditions)
    : plans_(plans), conditions_(conditions), nodes_(1) {
  if (std::ranges::all_of(plans, [](const Plan& plan) { return plan.split_count() == 0; })) return;
  for (Plan& plan : plans)
    first_parts_.push_back(std::exchange(checked_, checked_ + plan.outline().chunks().size()));
  nodes_.resize(checked_);
  Linker linker(*this);
  for (std::size_t plan = 0; plan < plans.size(); ++plan) linker.add_file(plan);
  for (std::size_t plan = 0; plan < plans.size(); ++plan) linker.add_instances(plan);
  std::vector<Dependency> edges;
  for (std::uint32_t user = 0; user < nodes_.size(); ++user) {
    for (const std::uint32_t used : nodes_[user].uses) edges.emplace_back(user, used);
  }
  const Groups groups = dependency_groups(nodes_.size(), edges);
  for (std::size_t group = 0; group < groups.size(); ++group)
    groups_.emplace_back(groups[group].begin(), groups[group].end());
}

std::size_t Dependence::part_at(std::size_t plan, std::uint32_t offset) const {
  return plan < first_parts_.size() ? first_parts_[plan] + plans_[plan].outline().position_of(offset) : 0;
}

std::vector<Condition> Dependence::alike(const Decision& decision) const {
  std::vector<Condition> found(nodes_.size(), always);
  for (const std::vector<std::uint32_t>& group : groups_) {
    Condition all = always;
    for (const std::uint32_t member : group) {
      const Node& node = nodes_[member];
      for (const std::uint32_t conditional : node.conditionals)
        all = conditions_.both(all, plans_[node.plan].alike(conditional, decision));
      for (const std::uint32_t used : node.uses) all = conditions_.both(all, found[used]);
    }
    for (const std::uint32_t member : group) found[member] = all;
  }
  return found;
}

}  // namespace cairn::haskell
