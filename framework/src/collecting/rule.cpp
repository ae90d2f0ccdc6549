#include <algorithm>
#include <array>

#include "cairn/framework/collector.hpp"
#include "cairn/framework/errors.hpp"

namespace cairn {
namespace {

[[noreturn, gnu::cold, gnu::noinline]] void misuse(const char* mistake) { throw MisuseError(mistake); }

}  // namespace

Rule::Rule(Collector& in, SiteKind kind, Span span, TypeId type)
    : in_(in),
      site_(in.site(kind, span, type)),
      type_(type),
      first_entry_(in.entries_.size()),
      end_entry_(first_entry_) {}

void Rule::push(Collector::Entry::Kind kind, std::uint32_t id) {
  if (in_.entries_.size() != end_entry_) misuse("a rule went on while a rule inside it was unfinished");
  in_.entries_.push_back({kind, id});
  ++end_entry_;
}

void Rule::add_site(SiteId child, Role role) {
  Store<SiteId, Site>& sites = in_.problem_.sites;
  if (sites[child].parent) misuse("a site was added to two rules");
  sites[child].parent = site_;
  sites[child].role = role;
  (last_child_ ? sites[last_child_].next_sibling : sites[site_].first_child) = child;
  last_child_ = child;
}

void Rule::add(const Typed& child, Role role) {
  add_site(child.site, role);
  push(Collector::Entry::Kind::child, child.tree.index);
  last_child_entry_ = end_entry_;
}

void Rule::add(const Typed& child, Role role, TypeId wanted, Reason reason) {
  add(child, role);
  put(Equal{child.type, wanted}, child.site, reason);
}

void Rule::put(const Judgement& judgement, SiteId site, Reason reason) {
  if (last_child_entry_ == 0) misuse("a rule put a constraint on a child before it had one");
  std::uint32_t& child = in_.entries_[last_child_entry_ - 1].id;
  child = in_.problem_.trees.attach_from_parent(in_.constraint(judgement, site, reason), TreeId(child)).index;
}

void Rule::require(const Judgement& judgement, Reason reason, SiteId site) {
  push(Collector::Entry::Kind::own, in_.constraint(judgement, site ? site : site_, reason).index);
}

void Rule::bind(BinderId binder) { push(Collector::Entry::Kind::monomorphic, binder.index); }

/// One tree of the children gathered so far, which the scratch list holds from right to left.
TreeId Rule::join_children(bool needs_node) {
  detail::Buffer<TreeId>& children = in_.scratch_;
  std::reverse(children.begin(), children.end());
  const TreeId tree = children.size() == 1 && !needs_node
                          ? children[0]
                          : in_.problem_.trees.node({children.begin(), children.end()}, site_);
  children.clear();
  return tree;
}

Typed Rule::finish() {
  using Kind = Collector::Entry::Kind;
  if (in_.entries_.size() != end_entry_) misuse("a rule finished twice, or before a rule inside it");
  ConstraintTrees& trees = in_.problem_.trees;
  const std::span<const Collector::Entry> entries = {in_.entries_.begin() + first_entry_, in_.entries_.end()};
  // Definitions govern the children after them, so the tree grows from the right.
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    if (entry->kind == Kind::child) {
      in_.scratch_.push_back(TreeId(entry->id));
    } else if (entry->kind == Kind::polymorphic) {
      const TreeId governed = in_.bind_all(BinderId(entry->id), true, join_children(false));
      in_.scratch_.push_back(governed);
    } else if (entry->kind == Kind::group) {
      const TreeId governed = trees.strict(std::array{TreeId(entry->id), join_children(false)});
      in_.scratch_.push_back(governed);
    }
  }
  TreeId tree = join_children(true);
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    if (entry->kind == Kind::own) tree = trees.attach(ConstraintId(entry->id), tree);
  }
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    if (entry->kind == Kind::monomorphic) tree = in_.bind_all(BinderId(entry->id), false, tree);
  }
  in_.entries_.cut(first_entry_);
  end_entry_ = SiteId::none;
  return {site_, type_, tree};
}

void apply_rule(Collector& in, Rule& rule, const Typed& function, std::span<const Typed> arguments) {
  rule.add(function, Role::function);
  // Fresh variables have consecutive ids, so the first names them all.
  const std::size_t first_parameter = in.types().size();
  for (const Typed& argument : arguments) rule.add(argument, Role::argument, in.fresh(), Reason::argument);
  TypeId used_as = rule.type();
  for (std::size_t i = arguments.size(); i-- > 0;)
    used_as = in.types().function(TypeId(first_parameter + i), used_as);
  rule.require(Equal{function.type, used_as}, Reason::application);
}

void infix_rule(Collector& in, Rule& rule, const Typed& left, const Typed& operation, const Typed& right) {
  const std::array parameters{in.fresh(), in.fresh()};
  rule.add(left, Role::left_operand, parameters[0], Reason::operand);
  rule.add(operation, Role::operation);
  rule.add(right, Role::right_operand, parameters[1], Reason::operand);
  rule.require(Equal{operation.type, in.types().function(parameters, rule.type())}, Reason::application);
}

}  // namespace cairn
