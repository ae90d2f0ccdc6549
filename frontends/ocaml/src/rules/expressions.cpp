#include "cairn/framework/errors.hpp"
#include "rules/rules.hpp"

namespace cairn::ocaml {

Typed Rules::part(Syntax written) {
  switch (written.form()) {
    case Form::variable: return is_pattern_ ? introduce(written) : variable(written);
    case Form::constructor: return constructor(written, {}, written.span());
    case Form::integer:
    case Form::floating:
    case Form::character:
    case Form::string: return literal(written);
    case Form::wildcard: return Rule(in_, SiteKind::wildcard, written.span()).finish();
    case Form::parenthesised: {
      const Typed inner = part(written[0]);
      in_.enclose(inner.site, written.span());
      return inner;
    }
    case Form::application:
    case Form::negation: return application(written);
    case Form::construction: return construction(written);
    case Form::infix: return infix(written);
    case Form::tuple: return tuple(written);
    case Form::list:
    case Form::array: return collection(written);
    case Form::record: return record(written);
    case Form::projection: return projection(written, false);
    case Form::array_index:
    case Form::string_index: return element(written, false);
    case Form::assignment: return assignment(written);
    case Form::conditional: return conditional(written);
    case Form::match: return match(written);
    case Form::attempt: return attempt(written);
    case Form::function: return function(written);
    case Form::lambda: return lambda(written);
    case Form::let:
    case Form::sequence:
    case Form::local_open:
    case Form::local_exception: return chain(written);
    case Form::while_loop:
    case Form::for_loop: return loop(written);
    case Form::assertion: return keyword_application(written, *predefined_.assertion);
    case Form::lazy: return keyword_application(written, *predefined_.lazy);
    case Form::annotation: return annotation(written);
    case Form::alias: return alias(written);
    case Form::alternatives: return alternatives(written);
    case Form::raised: return misplaced_exception(written);
    default: throw MisuseError("a type or an item was collected as an expression");
  }
}

Typed Rules::aside(Syntax written) {
  const bool was_expansive = is_expansive_;
  const Typed typed = part(written);
  is_expansive_ = was_expansive;
  return typed;
}

// C e : b   where  C ≡ a -> b, e ≡ a. The pattern `C _` fits even a constructor without arguments.
Typed Rules::construction(Syntax written) {
  const Typed function = constructor(written[0], written[1], written.span());
  if (written[1].bare().is(Form::wildcard)) {
    const SchemeId scheme = in_.problem().binders[in_.problem().sites[function.site].binder].scheme.scheme();
    if (!types_.as_function(types_[scheme].body)) return function;
  }
  const Typed argument = part(written[1]);
  Rule rule(in_, SiteKind::application, written.span());
  apply_rule(in_, rule, function, {&argument, 1});
  return rule.finish();
}

// f a1 … an : b   where  f ≡ p1 -> … -> pn -> b, ai ≡ pi
Typed Rules::application(Syntax written) {
  const bool may_expect_format = std::exchange(may_expect_format_, false);
  const auto [function, value] =
      written[0].is(Form::variable) ? use(written[0]) : Used{part(written[0]), nullptr};
  TypeId parameters;
  if (value != nullptr && (value->involves_format || has_formats_)) {
    if (!value->is_inferred) parameters = types_[value->scheme].body;
    mention(value->involves_format && (!parameters || !is_given_its_formats(*value, written)));
  }
  const std::size_t first = parts_.size();
  for (const Syntax given : written.without(1)) {
    const Typed typed = parameters ? argument(given, parameters) : part(given);
    parts_.push_back(typed);
  }
  mention(may_expect_format);
  if (value == nullptr || !value->is_raise || written.size() > 2) is_expansive_ = true;
  Rule rule(in_, written.is(Form::negation) ? SiteKind::negation : SiteKind::application, written.span());
  apply_rule(in_, rule, function, std::span(parts_).subspan(first));
  parts_.resize(first);
  return rule.finish();
}

// `assert` and `lazy` are typed as functions, except that `assert false` has any type.
Typed Rules::keyword_application(Syntax written, const Value& keyword) {
  const Syntax operand = written[1].bare();
  if (written.is(Form::assertion) && operand.is(Form::constructor) &&
      context_.text(operand.name()) == "false")
    return Rule(in_, SiteKind::hole, written.span()).finish();
  const Typed function = in_.use(binder_of(keyword), written[0].span());
  const Typed argument = part(written[1]);
  Rule rule(in_, SiteKind::application, written.span());
  apply_rule(in_, rule, function, {&argument, 1});
  return rule.finish();
}

// l op r : b   where  op ≡ p -> q -> b, l ≡ p, r ≡ q. A chain is walked with a stack of its own.
Typed Rules::infix(Syntax written) {
  const std::size_t outer = operations_.size();
  for (;;) {
    bool is_piped = false;
    for (; written.is(Form::infix); written = written[0]) {
      const Syntax name = written[1];
      const bool is_cons = name.is(Form::constructor);
      const bool may_expect_format = std::exchange(may_expect_format_, may_expect_format_ && is_cons);
      const Typed operation = is_cons
                                  ? in_.use(binder_of(*predefined_.cons), name.span(), SiteKind::constructor)
                                  : variable(name);
      operations_.push_back({written, operation, {}, may_expect_format});
      is_expansive_ = is_expansive_ || !is_cons;
      is_piped = name.name() == predefined_.pipe;
    }
    Typed done = is_piped && written.is(Form::string) ? string(written, true) : part(written);
    for (; operations_.back().left.site; operations_.pop_back()) {
      const Operation& ready = operations_.back();
      Rule rule(in_, SiteKind::infix, ready.written.span());
      infix_rule(in_, rule, ready.left, ready.operation, done);
      done = rule.finish();
      mention(ready.may_expect_format);
      if (operations_.size() == outer + 1) {
        operations_.pop_back();
        return done;
      }
    }
    operations_.back().left = done;
    written = operations_.back().written[2];
  }
}

// e1, …, en : t1 * … * tn
Typed Rules::tuple(Syntax written) {
  Rule rule(in_, SiteKind::tuple, written.span());
  TypeId whole = types_.tuple_constant(written.size());
  for (const Syntax given : written) {
    const Typed component = part(given);
    rule.add(component, Role::component);
    whole = types_.apply(whole, component.type);
  }
  rule.has_type(whole, Reason::shape);
  return rule.finish();
}

// [e1; …; en] : a list  and  [|e1; …; en|] : a array   where  ei ≡ a
Typed Rules::collection(Syntax written) {
  const bool is_array = written.is(Form::array);
  Rule rule(in_, SiteKind::list, written.span());
  const TypeId element = in_.fresh();
  const SiteId brackets = in_.site(SiteKind::brackets, written.span(), types_.function(element, rule.type()));
  rule.add_site(brackets, Role::operation);
  rule.require(
      Equal{types_.apply(is_array ? predefined_.array : types_.list_constant(), element), rule.type()},
      Reason::shape, brackets);
  for (const Syntax given : written) rule.add(part(given), Role::element, element, Reason::element);
  is_expansive_ = is_expansive_ || (is_array && written.size() > 0);
  return rule.finish();
}

// (e : t) : t   where  e ≡ t. The type comes first, so that its abbreviations are the ones that are kept.
Typed Rules::annotation(Syntax written) {
  const Typed type = signature(written[1]);
  Rule rule(in_, SiteKind::annotation, written.span());
  rule.add(type, Role::signature);
  rule.add(part(written[0]), Role::subject, type.type, reasons_.annotated);
  rule.has_type(type.type, Reason::result);
  return rule.finish();
}

}  // namespace cairn::ocaml
