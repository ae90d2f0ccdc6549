#include "cairn/framework/definitions.hpp"

#include <algorithm>
#include <array>

#include "cairn/framework/errors.hpp"

namespace cairn {

void Definitions::begin() {
  in_.enter_scope();
  definitions_.push_back({{}, in_.scope(), in_.uses_.size(), in_.uses_.size(), {}, Restriction::none});
}

void Definitions::end(const Typed& definition, std::span<const BinderId> binders, Restriction restriction) {
  if (definitions_.empty() || definitions_.back().scope != in_.scope()) {
    throw MisuseError("a definition was ended that is not the one begun last");
  }
  Definition& ended = definitions_.back();
  ended.typed = definition;
  ended.end_use = in_.uses_.size();
  ended.restriction = restriction;
  for (const BinderId binder : binders) {
    if (!in_.problem_.binders[binder].type) throw MisuseError("a definition's binder was never introduced");
    (in_.problem_.binders[binder].scheme ? declared_ : ended.inferred).push_back(binder);
  }
  in_.return_to_parent_scope();
}

std::size_t Definitions::owner(std::size_t use) const {
  const auto found =
      std::partition_point(definitions_.begin(), definitions_.end(),
                           [&](const Definition& definition) { return definition.end_use <= use; });
  const bool inside = found != definitions_.end() && found->first_use <= use;
  return inside ? static_cast<std::size_t>(found - definitions_.begin()) : definitions_.size();
}

Groups Definitions::find_groups() const {
  if (grouping_ == Grouping::together) return Groups(std::vector<std::uint32_t>(definitions_.size()));
  std::vector<Dependency> dependencies;
  for (std::uint32_t used = 0; definitions_.size() > 1 && used < definitions_.size(); ++used) {
    for (const BinderId binder : definitions_[used].inferred) {
      for (auto use = in_.latest_use_[binder.index]; use != Collector::no_use; use = in_.uses_[use].earlier) {
        const auto user = static_cast<std::uint32_t>(owner(use));
        if (user != used && user < definitions_.size()) dependencies.emplace_back(user, used);
      }
    }
  }
  return dependency_groups(definitions_.size(), dependencies);
}

TreeId Definitions::group_tree(std::span<const std::uint32_t> members) {
  Problem& problem = in_.problem_;
  const Definition& leader = definitions_[members.front()];
  Restriction shared = Restriction::none;
  std::vector<TreeId> trees;
  for (const std::uint32_t member : members) {
    problem.scopes[definitions_[member].scope].group = leader.scope;
    if (definitions_[member].restriction == Restriction::qualified) shared = Restriction::qualified;
    trees.push_back(definitions_[member].typed.tree);
  }
  TreeId bodies = problem.trees.node(trees, leader.typed.site);
  const TreeId nothing = problem.trees.node();
  TreeId closing =
      problem.trees.attach(problem.constraints.add({Settle{}, leader.scope, {leader.typed.site}}), nothing);
  for (auto member = members.rbegin(); member != members.rend(); ++member) {
    const Definition& definition = definitions_[*member];
    for (const BinderId binder : definition.inferred) {
      for (auto use = in_.latest_use_[binder.index]; use != Collector::no_use; use = in_.uses_[use].earlier) {
        if (std::binary_search(members.begin(), members.end(), owner(use))) {
          bodies = in_.bind_use(in_.uses_[use], false, bodies);
        }
      }
      const SchemeVariableId scheme = problem.add_scheme_variable();
      problem.binders[binder].scheme = scheme;
      const Generalise generalise{scheme, problem.binders[binder].type, shared};
      closing = problem.trees.attach(
          problem.constraints.add({generalise, leader.scope, {definition.typed.site}}), closing);
    }
  }
  // First of all, since a pattern's variables see only parts of the type that decides.
  for (const std::uint32_t member : members) {
    const Definition& definition = definitions_[member];
    if (definition.restriction != Restriction::expansive) continue;
    if (!definition.typed.type) throw MisuseError("an expansive definition needs a type");
    const Generalise whole{problem.add_scheme_variable(), definition.typed.type, Restriction::expansive};
    closing = problem.trees.attach(problem.constraints.add({whole, leader.scope, {definition.typed.site}}),
                                   closing);
  }
  return problem.trees.strict(std::array{bodies, closing});
}

void Definitions::close(Rule& rule) {
  using Kind = Collector::Entry::Kind;
  for (const Definition& definition : definitions_) rule.add_site(definition.typed.site, Role::definition);
  for (const BinderId binder : declared_) rule.push(Kind::polymorphic, binder.index);
  const Groups groups = find_groups();
  for (std::size_t group = 0; group < groups.size(); ++group) {
    rule.push(Kind::group, group_tree(groups[group]).index);
    for (const std::uint32_t member : groups[group]) {
      for (const BinderId binder : definitions_[member].inferred) rule.push(Kind::polymorphic, binder.index);
    }
  }
}

void Definitions::close_as_parts() {
  const Groups groups = find_groups();
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const std::span<const std::uint32_t> members = groups[group];
    TreeId tree = group_tree(members);
    for (auto member = members.rbegin(); member != members.rend(); ++member) {
      tree = in_.bind_range(definitions_[*member].first_use, definitions_[*member].end_use, tree);
    }
    in_.problem_.parts.push_back(tree);
  }
  in_.first_use_of_part_ = in_.uses_.size();
}

}  // namespace cairn
