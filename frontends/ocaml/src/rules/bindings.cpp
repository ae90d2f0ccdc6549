#include <algorithm>

#include "declarations/representations.hpp"
#include "declarations/type_reader.hpp"
#include "rules/recursion.hpp"
#include "rules/rules.hpp"

namespace cairn::ocaml {
namespace {

/// The variable that a pattern consists of, if any.
Syntax only_variable(Syntax pattern) {
  while (pattern.is(Form::parenthesised) || pattern.is(Form::annotation)) pattern = pattern[0];
  return pattern.is(Form::variable) ? pattern : Syntax();
}

bool is_function(Syntax binding) {
  return binding.size() > 3 || binding.last().is(Form::lambda) || binding.last().is(Form::function);
}

bool continues_chain(Syntax written) {
  return written.is(Form::let) || written.is(Form::sequence) || written.is(Form::local_open) ||
         written.is(Form::local_exception);
}

}  // namespace

// let … in e : e   and   s; e : e. Each link has a rule that stays open until the chain's end is collected.
Typed Rules::chain(Syntax written) {
  const Environment::Mark scope = environment_.mark();
  const std::size_t outer = open_rules_.size();
  for (; continues_chain(written); written = written[1]) {
    Rule& rule = open_rules_.emplace_back(
        in_, written.is(Form::sequence) ? SiteKind::sequence : SiteKind::let, written.span());
    if (written.is(Form::sequence)) {
      rule.add(aside(written[0]), Role::statement);
    } else if (written.is(Form::local_open)) {
      context_.open(*context_.module(written[0]));
    } else if (written.is(Form::local_exception)) {
      environment_.add(written[0][0].name(), &read_exception(context_, written[0]));
      is_expansive_ = true;
    } else {
      const std::size_t first = variables_.size();
      Definitions definitions(in_, Grouping::together);
      define(definitions, written[0]);
      definitions.close(rule);
      variables_.resize(first);
    }
  }
  Typed body = part(written);
  for (; open_rules_.size() > outer; open_rules_.pop_back()) {
    Rule& rule = open_rules_.back();
    rule.add(body, Role::body);
    rule.has_type(body.type, Reason::result);
    body = rule.finish();
  }
  environment_.cut(scope);
  return body;
}

BinderId Rules::binder_for(Syntax binding, NameId name) {
  const Syntax annotation = binding.last(1);
  if (!annotation.is(Form::polymorphic)) return in_.binder(name);
  const auto [scheme, involves_format] = read_scheme(context_, annotation.last());
  mention(involves_format);
  const auto is_quantified = [&](NameId variable) {
    bool found = false;
    for (const Syntax listed : annotation.without(0, 1)) found = found || listed.name() == variable;
    return found;
  };
  const std::vector<NameId> variables = types_.variable_names(scheme);
  if (scheme != types_.error_scheme() && !std::all_of(variables.begin(), variables.end(), is_quantified))
    context_.report(codes::unsupported, annotation.span(),
                    "polymorphic annotations with unlisted variables are not supported");
  return in_.binder(name, scheme);
}

void Rules::declare_recursive(Syntax bindings) {
  const std::size_t first = variables_.size();
  for (const Syntax binding : bindings) {
    if (const Syntax name = only_variable(binding[0]))
      variables_.push_back({name, binder_for(binding, name.name())});
    else
      context_.report(codes::invalid_declaration, binding[0].span(),
                      "`let rec` can define only names, not patterns");
  }
  bring_into_scope(first);
}

void Rules::define(Definitions& definitions, Syntax bindings) {
  const bool is_recursive = bindings.has(Flag::recursive);
  const std::size_t first = variables_.size();
  if (is_recursive) declare_recursive(bindings);
  const std::size_t end_declared = variables_.size();
  std::size_t next_declared = first;
  for (const Syntax binding : bindings) {
    const Syntax name = only_variable(binding[0]);
    const std::size_t first_own = variables_.size();
    BinderId binder = is_recursive && name ? variables_[next_declared++].binder : BinderId();
    if (!binder && binding[0].is(Form::variable))
      binder = variables_.emplace_back(Variable{name, binder_for(binding, name.name())}).binder;
    if (name && !is_recursive) being_defined_.push_back(name);
    const bool was_expansive = std::exchange(is_expansive_, false);
    const bool may_expect_format = std::exchange(may_expect_format_, has_formats_ && is_recursive);
    definitions.begin();
    const Typed defined = !binding[0].is(Form::variable)          ? pattern_binding(binding, binder)
                          : binding.last(1).is(Form::polymorphic) ? polymorphic_binding(binding, binder)
                                                                  : named_binding(binding, binder);
    scratch_binders_.assign(is_recursive && name ? 1 : 0, binder);
    for (std::size_t i = first_own; i < variables_.size(); ++i)
      scratch_binders_.push_back(variables_[i].binder);
    definitions.end(defined, scratch_binders_, is_expansive_ ? Restriction::expansive : Restriction::none);
    is_expansive_ = is_expansive_ || was_expansive;
    mention(may_expect_format);
    if (name && !is_recursive) being_defined_.pop_back();
    if (is_recursive && !is_function(binding)) {
      scratch_binders_.clear();
      for (std::size_t i = first; i < end_declared; ++i) scratch_binders_.push_back(variables_[i].binder);
      check_recursion(context_, in_.problem(), defined.site, scratch_binders_);
    }
  }
  bring_into_scope(end_declared);
}

// The function has type p1 -> … -> pn -> r   where  the body ≡ r, which is the annotation if there is one.
void Rules::abstraction(Rule& rule, Syntax written, std::size_t first) {
  const Environment::Mark scope = environment_.mark();
  const std::size_t first_part = parts_.size();
  for (const Syntax given : written.without(first, 2)) {
    const Typed typed = parameter(rule, given);
    parts_.push_back(typed);
  }
  const bool has_parameters = parts_.size() > first_part;
  TypeId type;
  if (written.last(1)) {
    const Typed annotated = signature(written.last(1));
    rule.add(annotated, Role::signature);
    type = annotated.type;
  }
  const Typed body = has_parameters ? aside(written.last()) : part(written.last());
  const Reason reason = type ? reasons_.annotated : Reason::body;
  if (!type && written.is(Form::lambda)) {
    rule.add(body, Role::body);
    type = body.type;
  } else {
    if (!type) type = has_parameters ? in_.fresh() : rule.type();
    rule.add(body, Role::body, type, reason);
  }
  for (std::size_t i = parts_.size(); i-- > first_part;) type = types_.function(parts_[i].type, type);
  if (type != rule.type()) rule.has_type(type, has_parameters ? Reason::shape : Reason::result);
  // A lambda is its own site from the first parameter on.
  for (std::size_t i = first_part; i < parts_.size(); ++i, type = types_[type].argument()) {
    const Span from = in_.problem().sites[parts_[i].site].outer_span();
    if (i > first_part || first > 0)
      rule.add_site(in_.site(SiteKind::parameters, from.through(written.span()), type), Role::none);
  }
  parts_.resize(first_part);
  environment_.cut(scope);
}

Typed Rules::lambda(Syntax written) {
  Rule rule(in_, SiteKind::lambda, written.span());
  abstraction(rule, written, 0);
  return rule.finish();
}

Typed Rules::named_binding(Syntax written, BinderId binder) {
  const Typed name = in_.introduce(binder, written[0].span());
  Rule rule(in_, SiteKind::definition, written.span(), name.type);
  rule.add_site(name.site, Role::subject);
  abstraction(rule, written, 1);
  return rule.finish();
}

// f : 'a. t = e   where  e := SKOL('a. t)
Typed Rules::polymorphic_binding(Syntax written, BinderId binder) {
  const Typed name = in_.introduce(binder, written[0].span());
  Rule rule(in_, SiteKind::definition, written.span(), name.type);
  rule.add_site(name.site, Role::subject);
  const SiteId annotation = in_.site(SiteKind::signature, written[1].span());
  rule.add_site(annotation, Role::signature);
  rule.add(part(written[2]), Role::body, name.type, Reason::body);
  rule.require(Skolemise{name.type, in_.problem().binders[binder].scheme}, Reason::signature, annotation);
  if (is_expansive_)
    context_.report(codes::unsupported, written[1].span(),
                    "polymorphic annotations on what is not a value are not supported");
  return rule.finish();
}

// p : t = e   where  p ≡ a, e ≡ a, t ≡ a
Typed Rules::pattern_binding(Syntax written, BinderId recursive) {
  Rule rule(in_, SiteKind::definition, written.span());
  if (written[1]) rule.add(signature(written[1]), Role::signature, rule.type(), Reason::result);
  declared_ = recursive;
  rule.add(pattern(written[0]), Role::pattern, rule.type(), Reason::pattern);
  rule.add(part(written[2]), Role::body, rule.type(), Reason::scrutinee);
  return rule.finish();
}

}  // namespace cairn::ocaml
