#include "rules/rules.hpp"

namespace cairn::haskell {

Typed Rules::part(ast::ExprId written) {
  const ast::Expr& expression = build_.expression(written);
  return std::visit(
      [&]<typename Form>(const Form& form) {
        if constexpr (std::is_same_v<Form, ast::Variable>) {
          return collect(form, written);
        } else {
          return collect(form, expression.span);
        }
      },
      expression.form);
}

void Rules::require_class(Rule& rule, TypeId required, TypeId type, Reason reason, SiteId site) {
  rule.require(Prove{types_.apply(required, type)}, reason, site);
}

Typed Rules::collect(const ast::Variable& variable, ast::ExprId id) {
  if (is_pattern_) return pattern_variable(variable.name, id);
  return use(resolve(variable.name).binder, variable.name.span);
}

Typed Rules::collect(const ast::Constructor& constructor, Span span) {
  const Resolved resolved = resolve(constructor.name);
  return is_pattern_ ? pattern_constructor(resolved, span, 0, span)
                     : in_.use(resolved.binder, span, SiteKind::constructor);
}

Typed Rules::collect(const ast::Literal& literal, Span span) {
  using Kind = ast::Literal::Kind;
  const bool is_integer = literal.kind == Kind::integer;
  const bool is_number = is_integer || literal.kind == Kind::fraction;
  Rule rule(in_, is_number ? SiteKind::number : SiteKind::literal, span);
  if (!is_number) {
    rule.has_type(literal.kind == Kind::character ? builtins_.character : builtins_.string, Reason::literal);
  } else if (build_.is_teaching()) {
    rule.has_type(is_integer ? builtins_.int_type : builtins_.float_type, Reason::literal);
  } else {
    require_class(rule, is_integer ? builtins_.num : builtins_.fractional, rule.type(), Reason::literal);
    if (is_pattern_) require_class(rule, builtins_.eq, rule.type(), Reason::literal);
  }
  return rule.finish();
}

// f a1 … an : b   where  f ≡ p1 -> … -> pn -> b, ai ≡ pi
Typed Rules::collect(const ast::Application& application, Span span) {
  const auto* constructor =
      is_pattern_ ? std::get_if<ast::Constructor>(&build_.expression(application.function).form) : nullptr;
  const Typed function = constructor != nullptr
                             ? pattern_constructor(resolve(constructor->name), constructor->name.span,
                                                   application.arguments.size(), span)
                             : part(application.function);
  TypedList arguments(*this);
  for (const ast::ExprId argument : application.arguments) arguments.push(part(argument));
  Rule rule(in_, SiteKind::application, span);
  apply_rule(in_, rule, function, arguments.items());
  return rule.finish();
}

Typed Rules::collect(const ast::Parenthesised& parenthesised, Span span) {
  const Typed inner = part(parenthesised.inner);
  in_.enclose(inner.site, span);
  return inner;
}

// \p1 … pn -> e : p1 -> … -> pn -> e
Typed Rules::collect(const ast::Lambda& lambda, Span span) {
  const Nested nested(*this);
  Rule rule(in_, SiteKind::lambda, span);
  TypedList parameters(*this);
  patterns(rule, [&] {
    for (const ast::ExprId pattern : lambda.patterns) parameters.push(part(pattern));
  });
  for (const Typed& parameter : parameters.items()) rule.add(parameter, Role::pattern);
  const Typed body = part(lambda.body);
  rule.add(body, Role::body);
  TypeId function = body.type;
  for (auto parameter = parameters.items().rbegin(); parameter != parameters.items().rend(); ++parameter) {
    function = types_.function(parameter->type, function);
  }
  rule.has_type(function, Reason::shape);
  add_parameter_sites(rule, parameters.items(), function, 1, span);
  return rule.finish();
}

Typed Rules::collect(const ast::Let& let, Span span) {
  const Nested nested(*this);
  Rule rule(in_, SiteKind::let, span);
  for (const ast::LetStep& step : let.steps) block(rule, step.block);
  const Typed body = part(let.body);
  rule.add(body, Role::body);
  rule.has_type(body.type, Reason::result);
  return rule.finish();
}

// if c then t else e : b   where  c ≡ Bool, t ≡ b, e ≡ b
Typed Rules::collect(const ast::If& conditional, Span span) {
  Rule rule(in_, SiteKind::conditional, span);
  rule.add(part(conditional.condition), Role::condition, builtins_.boolean, Reason::condition);
  rule.add(part(conditional.then_branch), Role::branch, rule.type(), Reason::branch);
  rule.add(part(conditional.else_branch), Role::branch, rule.type(), Reason::branch);
  return rule.finish();
}

// case s of pi -> ei : b   where  s ≡ a, pi ≡ a, ei ≡ b
Typed Rules::collect(const ast::Case& match, Span span) {
  Rule rule(in_, match.scrutinee ? SiteKind::match : SiteKind::lambda, span);
  const TypeId matched = in_.fresh();
  const TypeId result = match.scrutinee ? rule.type() : in_.fresh();
  if (match.scrutinee) {
    rule.add(part(match.scrutinee), Role::scrutinee, matched, Reason::scrutinee);
  } else {
    rule.has_type(types_.function(matched, result), Reason::shape);
  }
  require_one_of(match.alternatives, span);
  for (const ast::Clause& alternative : match.alternatives)
    clause(rule, alternative, {{&matched, 1}, result, {}}, nullptr);
  return rule.finish();
}

Typed Rules::collect(const ast::Tuple& tuple, Span span) {
  Rule rule(in_, SiteKind::tuple, span);
  TypeId whole = types_.tuple_constant(tuple.components.size());
  std::vector<TypeId> missing;
  for (const ast::ExprId written : tuple.components) {
    if (written) {
      const Typed component = part(written);
      rule.add(component, Role::component);
      whole = types_.apply(whole, component.type);
    } else {
      whole = types_.apply(whole, missing.emplace_back(in_.fresh()));
    }
  }
  rule.has_type(types_.function(missing, whole), Reason::shape);
  return rule.finish();
}

void Rules::add_brackets(Rule& rule, TypeId element, Span span) {
  const SiteId brackets = in_.site(SiteKind::brackets, span, types_.function(element, rule.type()));
  rule.add_site(brackets, Role::operation);
  rule.require(Equal{types_.list(element), rule.type()}, Reason::shape, brackets);
}

// [e1, …, en] : [a]   where  ei ≡ a
Typed Rules::collect(const ast::ListLiteral& list, Span span) {
  Rule rule(in_, SiteKind::list, span);
  const TypeId element = in_.fresh();
  add_brackets(rule, element, span);
  for (const ast::ExprId written : list.elements)
    rule.add(part(written), Role::element, element, Reason::element);
  return rule.finish();
}

Typed Rules::collect(const ast::Range& range, Span span) {
  Rule rule(in_, SiteKind::range, span);
  const TypeId element = in_.fresh();
  for (const ast::ExprId written : {range.from, range.then, range.to}) {
    if (written) rule.add(part(written), Role::element, element, Reason::element);
  }
  rule.has_type(types_.list(element), Reason::shape);
  require_class(rule, builtins_.enum_class, element, Reason::shape);
  return rule.finish();
}

// (e :: s) : b   where  e := SKOL(s), b := INST(s)
Typed Rules::collect(const ast::Annotated& annotated, Span span) {
  if (is_pattern_) return annotated_pattern(annotated, span);
  const Nested nested(*this);
  Rule rule(in_, SiteKind::annotation, span);
  const SchemeId scheme = read_local_signature(*annotated.type);
  const SiteId signature = in_.site(SiteKind::signature, annotated.type->span);
  in_.enter_scope();
  const SchemeId required = open_if_scoped(scheme, *annotated.type, signature);
  Typed subject = checked_against(part(annotated.subject), required, signature, Reason::annotation);
  subject.tree = in_.leave_scope(subject.tree, signature);
  rule.add(subject, Role::subject);
  rule.add_site(signature, Role::signature);
  rule.require(Instantiate{rule.type(), scheme}, Reason::instance);
  return rule.finish();
}

Typed Rules::collect(const ast::Wildcard& /*wildcard*/, Span span) {
  if (is_pattern_) return Rule(in_, SiteKind::wildcard, span).finish();
  module_.report(codes::unknown_name, span, "`_` stands for no value; it can be used only in a pattern");
  return in_.use(anything(), span, SiteKind::hole);
}

}  // namespace cairn::haskell
