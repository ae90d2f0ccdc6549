#include <fmt/core.h>

#include <algorithm>

#include "rules/rules.hpp"

namespace cairn::ocaml {

Typed Rules::pattern(Syntax written) {
  is_pattern_ = true;
  in_.set_in_pattern(true);
  const Typed typed = aside(written);
  in_.set_in_pattern(false);
  is_pattern_ = false;
  return typed;
}

Typed Rules::parameter(Rule& rule, Syntax written) {
  const std::size_t first = variables_.size();
  const Typed typed = pattern(written);
  rule.add(typed, Role::pattern);
  for (std::size_t i = first; i < variables_.size(); ++i) rule.bind(variables_[i].binder);
  bring_into_scope(first);
  variables_.resize(first);
  return typed;
}

Typed Rules::introduce(Syntax name) {
  if (declared_) return in_.introduce(std::exchange(declared_, {}), name.span());
  variables_.push_back({name, in_.binder(name.name())});
  return in_.introduce(variables_.back().binder, name.span());
}

// p1 | … | pn : a   where  pi ≡ a, and each binds the same variables with the same types. Uses refer to those
// of the first.
Typed Rules::alternatives(Syntax written) {
  Rule rule(in_, SiteKind::alternative, written.span());
  const std::size_t first_left = variables_.size();
  rule.add(part(written[0]), Role::branch, rule.type(), Reason::pattern);
  for (const Syntax side : written.without(1)) {
    const std::size_t first_right = variables_.size();
    rule.add(part(side), Role::branch, rule.type(), Reason::pattern);
    compare_sides(rule, written[0], side, first_left, first_right);
  }
  return rule.finish();
}

void Rules::compare_sides(Rule& rule, Syntax left, Syntax right, std::size_t first_left,
                          std::size_t first_right) {
  const auto report_absent = [&](const Variable& variable, Syntax side) {
    context_
        .report(codes::missing_definition, side.span(),
                fmt::format("`{}` must be bound on both sides of `|`, but this side lacks it",
                            context_.text(variable.name.name())))
        .related.push_back({variable.name.span(), "it is bound here"});
  };
  const std::vector<Variable> on_right(variables_.begin() + static_cast<std::ptrdiff_t>(first_right),
                                       variables_.end());
  variables_.resize(first_right);
  std::vector<bool> is_paired(on_right.size());
  for (const Variable& wanted : std::span(variables_).subspan(first_left)) {
    const auto twin = std::find_if(on_right.begin(), on_right.end(), [&](const Variable& other) {
      return other.name.name() == wanted.name.name();
    });
    if (twin == on_right.end()) {
      report_absent(wanted, right);
      continue;
    }
    is_paired[static_cast<std::size_t>(twin - on_right.begin())] = true;
    const Binder& again = in_.problem().binders[twin->binder];
    rule.require(Equal{again.type, in_.problem().binders[wanted.binder].type}, reasons_.both_sides,
                 again.site);
  }
  // One that repeats a name stays too, and is reported when it comes into scope.
  for (std::size_t i = 0; i < on_right.size(); ++i) {
    if (is_paired[i]) continue;
    const auto is_namesake = [&](const Variable& other) {
      return other.name.name() == on_right[i].name.name();
    };
    if (std::none_of(variables_.begin() + static_cast<std::ptrdiff_t>(first_left), variables_.end(),
                     is_namesake))
      report_absent(on_right[i], left);
    variables_.push_back(on_right[i]);
  }
}

// p as x : p   where  x has the type that p would have as an expression. In `None as x`, that is any option.
Typed Rules::alias(Syntax written) {
  Rule rule(in_, SiteKind::alias, written.span());
  const Typed inner = part(written[0]);
  rule.add(inner, Role::pattern);
  const Typed name = introduce(written[1]);
  rule.add(name, Role::subject);
  rule.require(Equal{rebuilt_type(rule, inner.site, 0), name.type}, Reason::result, name.site);
  rule.has_type(inner.type, Reason::result);
  return rule.finish();
}

TypeId Rules::rebuilt_type(Rule& rule, SiteId pattern, std::size_t depth) {
  const Problem& problem = in_.problem();
  const Site site = problem.sites[pattern];
  const bool is_constructed = site.kind == SiteKind::constructor || site.kind == SiteKind::application ||
                              site.kind == SiteKind::infix;
  const bool has_parts = site.kind == SiteKind::tuple || site.kind == SiteKind::alternative;
  if (site.kind == SiteKind::alias) return rebuilt_type(rule, site.first_child, depth + 1);
  if ((!is_constructed && !has_parts) || depth > limits::nesting) return site.type;
  BinderId constructor = site.binder;
  std::vector<TypeId> parts;
  for (SiteId child = site.first_child; child; child = problem.sites[child].next_sibling) {
    const Role role = problem.sites[child].role;
    if (role == Role::function || role == Role::operation) {
      constructor = problem.sites[child].binder;
    } else {
      parts.push_back(rebuilt_type(rule, child, depth + 1));
    }
  }
  if (site.kind == SiteKind::tuple) return types_.tuple(parts);
  if (is_constructed) {
    const TypeId result = in_.fresh();
    rule.require(Instantiate{types_.function(parts, result), problem.binders[constructor].scheme},
                 Reason::result, pattern);
    return result;
  }
  for (const TypeId other : std::span(parts).subspan(1))
    rule.require(Equal{other, parts[0]}, Reason::result, pattern);
  return parts[0];
}

Typed Rules::misplaced_exception(Syntax written) {
  context_.report(codes::unsupported, written.span(),
                  "an `exception` pattern is supported only as a whole case of a `match`");
  Rule rule(in_, SiteKind::wildcard, written.span());
  rule.add(part(written[0]), Role::pattern);
  return rule.finish();
}

}  // namespace cairn::ocaml
