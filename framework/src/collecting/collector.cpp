#include "cairn/framework/collector.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "cairn/framework/errors.hpp"

namespace cairn {

BinderId Collector::binder(NameId name, SchemeRef scheme) {
  const BinderId binder = problem_.binders.add({name, {}, {}, scope_, scheme, {}});
  latest_use_.extend(problem_.binders.size(), no_use);
  return binder;
}

void Collector::adopt(SiteId parent, SiteId child, Role role) {
  Site& adopted = problem_.sites[child];
  if (adopted.parent) throw MisuseError("a site was added to two rules");
  adopted.parent = parent;
  adopted.role = role;
  adopted.next_sibling = std::exchange(problem_.sites[parent].first_child, child);
}

void Collector::enclose(SiteId site, Span outer) {
  problem_.sites[site].outer_begin = outer.begin;
  problem_.sites[site].outer_end = outer.end;
}

Typed Collector::introduce(BinderId binder, Span span) {
  const TypeId type = fresh();
  const SiteId place = site(SiteKind::binder, span, type);
  problem_.sites[place].binder = binder;
  Binder& introduced = problem_.binders[binder];
  introduced.site = place;
  introduced.type = type;
  introduced.scope = scope_;
  return {place, type, problem_.trees.node({}, place)};
}

Typed Collector::use(BinderId binder, Span span, SiteKind kind) {
  if (binder.index >= latest_use_.size())
    throw MisuseError("a use of a binder that this collector did not make");
  const TypeId type = fresh();
  const SiteId place = site(kind, span, type);
  problem_.sites[place].binder = binder;
  const LabelId label = problem_.trees.label();
  const auto position = static_cast<std::uint32_t>(uses_.size());
  uses_.push_back({place, scope_, label, std::exchange(latest_use_[binder.index], position)});
  return {place, type, problem_.trees.receiver(label)};
}

void Collector::enter_scope() {
  scope_ = problem_.add_scope(scope_);
  ++level_;
}

void Collector::return_to_parent_scope() {
  if (scope_ == root_scope) throw MisuseError("a scope was left that was never entered");
  scope_ = problem_.scopes[scope_].parent;
  --level_;
}

TreeId Collector::leave_scope(TreeId tree, SiteId site) {
  const TreeId settle = problem_.trees.leaf(constraint(Settle{}, site, Reason::unspecified));
  return_to_parent_scope();
  return problem_.trees.strict(std::array{tree, settle});
}

TreeId Collector::bind_use(Use& use, bool is_polymorphic, TreeId tree) {
  const SiteId place = std::exchange(use.site, {});
  const TypeId type = problem_.sites[place].type;
  const Binder& binder = problem_.binders[problem_.sites[place].binder];
  if (is_polymorphic ? !binder.scheme : !binder.type) {
    throw MisuseError("the collector used `" + std::string(problem_.workspace().names[binder.name]) +
                      "` where nothing binds it");
  }
  const Reason reason = is_polymorphic ? Reason::instance : Reason::variable;
  const Origin origin{place, reason, problem_.workspace().reasons.trust(reason)};
  if (is_polymorphic) {
    const ConstraintId instance =
        problem_.constraints.add({Instantiate{type, binder.scheme}, use.scope, origin});
    return problem_.trees.spread_strict(use.label, instance, tree);
  }
  // Without spreading, inner definitions are generalised before this constraint is met. The binder's
  // level keeps them from quantifying the use.
  types().set_level(type, problem_.scopes[binder.scope].level);
  return problem_.trees.spread(use.label,
                               problem_.constraints.add({Equal{binder.type, type}, use.scope, origin}), tree);
}

TreeId Collector::bind_all(BinderId binder, bool is_polymorphic, TreeId tree) {
  for (std::uint32_t use = std::exchange(latest_use_[binder.index], no_use); use != no_use;
       use = uses_[use].earlier) {
    if (uses_[use].site) tree = bind_use(uses_[use], is_polymorphic, tree);
  }
  return tree;
}

TreeId Collector::bind_range(std::size_t first_use, std::size_t end_use, TreeId tree) {
  for (std::size_t use = end_use; use-- > first_use;) {
    if (uses_[use].site) tree = bind_use(uses_[use], true, tree);
  }
  return tree;
}

void Collector::add_part(TreeId tree) {
  problem_.parts.push_back(bind_range(std::exchange(first_use_of_part_, uses_.size()), uses_.size(), tree));
}

}  // namespace cairn
