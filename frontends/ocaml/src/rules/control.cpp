#include "rules/rules.hpp"

namespace cairn::ocaml {

// if c then t else e : b   where  c ≡ bool, t ≡ b, e ≡ b.   Without `else`, t ≡ unit and b ≡ unit.
Typed Rules::conditional(Syntax written) {
  Rule rule(in_, SiteKind::conditional, written.span());
  rule.add(aside(written[0]), Role::condition, predefined_.boolean, Reason::condition);
  const Typed then_branch = part(written[1]);
  if (written[2]) {
    rule.add(then_branch, Role::branch, rule.type(), Reason::branch);
    rule.add(part(written[2]), Role::branch, rule.type(), Reason::branch);
  } else {
    rule.add(then_branch, Role::branch);
    rule.put(Equal{then_branch.type, predefined_.unit}, rule.site(), reasons_.missing_else);
    rule.has_type(predefined_.unit, reasons_.no_value);
  }
  return rule.finish();
}

// The pattern ≡ `matched` and the body ≡ `result`. These are the parent's constraints, since that is where
// the arms meet.
void Rules::arm(Rule& parent, Syntax written, TypeId matched, Reason reason, TypeId result) {
  const Environment::Mark scope = environment_.mark();
  Rule rule(in_, SiteKind::alternative, written.span(), {});
  Syntax left = written[0];
  if (reason == Reason::pattern && left.bare().is(Form::raised) &&
      in_.problem().sites[parent.site()].kind == SiteKind::match) {
    left = left.bare()[0];
    matched = predefined_.exception->constant;
    reason = reasons_.handler;
    is_expansive_ = true;
  }
  const Typed taken_apart = parameter(rule, left);
  if (written[1]) rule.add(part(written[1]), Role::guard, predefined_.boolean, Reason::guard);
  const Typed body = part(written[2]);
  rule.add(body, Role::body);
  parent.add(rule.finish(), Role::branch);
  parent.put(Equal{taken_apart.type, matched}, taken_apart.site, reason);
  parent.put(Equal{body.type, result}, body.site, Reason::branch);
  environment_.cut(scope);
}

// match s with pi -> ei : b   where  s ≡ a, pi ≡ a, ei ≡ b
Typed Rules::match(Syntax written) {
  Rule rule(in_, SiteKind::match, written.span());
  const TypeId matched = in_.fresh();
  const bool may_expect_format = std::exchange(may_expect_format_, false);
  rule.add(part(written[0]), Role::scrutinee, matched, Reason::scrutinee);
  mention(may_expect_format);
  bool matches_values = false;
  for (const Syntax given : written.without(1)) {
    arm(rule, given, matched, Reason::pattern, rule.type());
    matches_values = matches_values || !given[0].bare().is(Form::raised);
  }
  if (!matches_values)
    context_.report(codes::invalid_declaration, written.span(),
                    "this `match` has cases only for exceptions, and none for a value");
  return rule.finish();
}

// try e with pi -> ei : b   where  e ≡ b, pi ≡ exn, ei ≡ b
Typed Rules::attempt(Syntax written) {
  Rule rule(in_, SiteKind::match, written.span());
  rule.add(part(written[0]), Role::branch, rule.type(), Reason::branch);
  for (const Syntax given : written.without(1))
    arm(rule, given, predefined_.exception->constant, reasons_.handler, rule.type());
  is_expansive_ = true;
  return rule.finish();
}

// function pi -> ei : a -> b   where  pi ≡ a, ei ≡ b
Typed Rules::function(Syntax written) {
  const bool was_expansive = is_expansive_;
  Rule rule(in_, SiteKind::lambda, written.span());
  const TypeId matched = in_.fresh();
  const TypeId result = in_.fresh();
  rule.has_type(types_.function(matched, result), Reason::shape);
  for (const Syntax given : written) arm(rule, given, matched, Reason::pattern, result);
  is_expansive_ = was_expansive;
  return rule.finish();
}

// A loop has type unit. Its body may have any type, as the first part of a sequence may.
Typed Rules::loop(Syntax written) {
  const Environment::Mark scope = environment_.mark();
  Rule rule(in_, SiteKind::statement, written.span());
  if (written.is(Form::while_loop)) {
    rule.add(part(written[0]), Role::condition, predefined_.boolean, Reason::condition);
  } else {
    const Typed from = part(written[1]);
    const Typed to = part(written[2]);
    const Typed counter = parameter(rule, written[0]);
    rule.put(Equal{predefined_.integer, counter.type}, counter.site, Reason::shape);
    for (const Typed& bound : {from, to})
      rule.add(bound, Role::element, predefined_.integer, reasons_.loop_bound);
  }
  rule.add(part(written.last()), Role::statement);
  rule.has_type(predefined_.unit, Reason::shape);
  environment_.cut(scope);
  is_expansive_ = true;
  return rule.finish();
}

}  // namespace cairn::ocaml
