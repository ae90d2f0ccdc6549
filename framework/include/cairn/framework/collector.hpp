#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "cairn/framework/problem.hpp"

namespace cairn {

/// What a rule yields for a piece of source.
struct Typed {
  SiteId site;
  TypeId type;
  TreeId tree;
};

/// Fills a Problem from the bottom up. The client resolves names to binders; the collector remembers each
/// use, as the thesis's assumption sets do, until the construct that binds it constrains it.
class Collector {
 public:
  explicit Collector(Problem& problem) : problem_(problem) {
    uses_.reserve(problem.sites.capacity() * 2 / 5);
  }

  Problem& problem() const { return problem_; }
  TypeStore& types() const { return problem_.types(); }
  ScopeId scope() const { return scope_; }
  Level level() const { return level_; }
  TypeId fresh() { return types().variable(level_); }

  /// A name without a type yet, or one whose scheme is known.
  BinderId binder(NameId name, SchemeRef scheme = {});
  /// The place that introduces a binder, which gives it its monomorphic type.
  Typed introduce(BinderId binder, Span span);
  /// A use of a name. A Rule, Definitions or `add_part` must bind it later.
  Typed use(BinderId binder, Span span, SiteKind kind = SiteKind::variable);
  /// A site outside any rule's tree so far.
  SiteId site(SiteKind kind, Span span, TypeId type = {}) {
    return problem_.sites.add(
        {kind, Role::none, in_pattern_, span, span.begin, span.end, type, {}, {}, {}, {}});
  }
  /// Makes `child` the first child site of a finished rule's site.
  void adopt(SiteId parent, SiteId child, Role role);
  /// Records the parentheses around a site.
  void enclose(SiteId site, Span outer);
  /// A constraint in the current scope, with the reason's trust.
  ConstraintId constraint(const Judgement& judgement, SiteId site, Reason reason) {
    const Reasons& reasons = problem_.workspace().reasons;
    const Trust trust =
        in_pattern_ ? std::max(reasons.trust(reason), reasons.trust(Reason::pattern)) : reasons.trust(reason);
    return problem_.constraints.add({judgement, scope_, {site, reason, trust}});
  }

  /// Sites made while this is true are patterns, and less readily blamed. Returns the previous value.
  bool set_in_pattern(bool in_pattern) { return std::exchange(in_pattern_, in_pattern); }

  /// Starts a scope inside the current one; `leave_scope` ends it, with `tree` before its Settle constraint.
  void enter_scope();
  TreeId leave_scope(TreeId tree, SiteId site);

  /// Makes `tree` the problem's next part. Throws MisuseError if a use in it is still unbound and its
  /// binder has no scheme.
  void add_part(TreeId tree);

 private:
  friend class Rule;
  friend class Definitions;

  static constexpr std::uint32_t no_use = SiteId::none;
  struct Use {
    SiteId site;  ///< "none" once bound
    ScopeId scope;
    LabelId label;
    std::uint32_t earlier;  ///< the previous use of the same binder
  };
  /// What unfinished rules have been told, innermost last.
  struct Entry {
    enum class Kind : std::uint8_t { child, own, monomorphic, polymorphic, group };
    Kind kind;
    std::uint32_t id;
  };

  void return_to_parent_scope();
  TreeId bind_use(Use& use, bool is_polymorphic, TreeId tree);
  TreeId bind_all(BinderId binder, bool is_polymorphic, TreeId tree);
  TreeId bind_range(std::size_t first_use, std::size_t end_use, TreeId tree);

  Problem& problem_;
  ScopeId scope_ = root_scope;
  Level level_ = 0;
  bool in_pattern_ = false;
  detail::Buffer<Use> uses_;
  /// By binder.
  detail::Buffer<std::uint32_t> latest_use_;
  std::size_t first_use_of_part_ = 0;
  detail::Buffer<Entry> entries_;
  detail::Buffer<TreeId> scratch_;
};

/// One application of a typing rule: a site, its node in the constraint tree, and their children. A rule
/// that is started inside another must finish before the outer one is told more.
///
///     Rule rule(in, SiteKind::conditional, span);
///     rule.add(collect(condition), Role::condition, boolean, Reason::condition);
///     rule.add(collect(then_branch), Role::branch, rule.type(), Reason::branch);
///     rule.add(collect(else_branch), Role::branch, rule.type(), Reason::branch);
///     return rule.finish();
class Rule {
 public:
  /// The site's type is a fresh variable.
  Rule(Collector& in, SiteKind kind, Span span) : Rule(in, kind, span, in.fresh()) {}
  /// For a site with a given type, or with none.
  Rule(Collector& in, SiteKind kind, Span span, TypeId type);

  SiteId site() const { return site_; }
  TypeId type() const { return type_; }

  void add(const Typed& child, Role role);
  /// Adds a child that must have the type `wanted`.
  void add(const Typed& child, Role role, TypeId wanted, Reason reason);
  /// Adds a child site that has no constraint tree.
  void add_site(SiteId child, Role role);
  /// Puts a constraint on the child added last, to be blamed on `site`: that child or a part of it.
  void put(const Judgement& judgement, SiteId site, Reason reason);
  /// The site's own type.
  void has_type(TypeId own, Reason reason) { require(Equal{own, type_}, reason); }
  /// A constraint of this node, to be blamed on `site` or else on the rule's own.
  void require(const Judgement& judgement, Reason reason, SiteId site = {});
  /// Every use of `binder` so far and until `finish` has the binder's one type.
  void bind(BinderId binder);

  Typed finish();

 private:
  friend class Definitions;
  void push(Collector::Entry::Kind kind, std::uint32_t id);
  TreeId join_children(bool needs_node);

  Collector& in_;
  SiteId site_;
  TypeId type_;
  SiteId last_child_;
  std::size_t first_entry_;
  std::size_t end_entry_;
  std::size_t last_child_entry_ = 0;
};

/// `function` applied to `arguments`, under the rule of a site that has the result's type. Each argument
/// has a constraint of its own, so that one of them can be blamed alone.
void apply_rule(Collector& in, Rule& rule, const Typed& function, std::span<const Typed> arguments);
/// The same for `left operation right`.
void infix_rule(Collector& in, Rule& rule, const Typed& left, const Typed& operation, const Typed& right);

}  // namespace cairn
