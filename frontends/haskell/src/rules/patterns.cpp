#include <fmt/format.h>

#include <algorithm>

#include "configurations/pass.hpp"
#include "modules/lookup.hpp"
#include "rules/rules.hpp"

namespace cairn::haskell {

Typed Rules::pattern_variable(const ast::Name& name, ast::ExprId id) {
  const auto known = predeclared_.empty() ? predeclared_.end() : predeclared_.find(id);
  return in_.introduce(known != predeclared_.end()
                           ? known->second
                           : declare_local(name, pattern_group_, build_.when(name.span)),
                       name.span);
}

Typed Rules::pattern_constructor(const Resolved& constructor, Span name, std::size_t given, Span whole) {
  if (!constructor.entity || build_[constructor.entity].arity == given)
    return in_.use(constructor.binder, name, SiteKind::constructor);
  const Entity& entity = build_[constructor.entity];
  Diagnostic& wrong = module_.report(
      codes::constructor_arity, whole,
      fmt::format("`{}` has {} field{}, but this pattern gives it {}", build_.text(entity.name), entity.arity,
                  entity.arity == 1 ? "" : "s", given));
  if (given == 0)
    wrong.hints.emplace_back("a constructor with fields needs parentheses around it and its patterns");
  return in_.use(anything(entity.name), name, SiteKind::constructor);
}

Typed Rules::collect(const ast::AsPattern& named, Span span) {
  Rule rule(in_, SiteKind::alias, span);
  const Typed variable = part(named.variable);
  rule.add(variable, Role::subject);
  rule.add(part(named.pattern), Role::pattern, variable.type, Reason::pattern);
  rule.has_type(variable.type, Reason::result);
  return rule.finish();
}

Typed Rules::collect(const ast::MarkedPattern& marked, Span span) {
  return collect(ast::Parenthesised{marked.pattern}, span);
}

/// A new variable in a pattern's signature names whatever type is found there.
Typed Rules::annotated_pattern(const ast::Annotated& annotated, Span span) {
  const ast::QualifiedType& written = *annotated.type;
  Rule rule(in_, SiteKind::annotation, span);
  TypeReader reader(module_, check_kinds(module_, written, type_variables_).within(written.span),
                    type_variables_);
  SchemeId scheme = reader.scheme(written);
  if (written.has_forall || !written.context.empty()) {
    module_.report(codes::invalid_declaration, written.span,
                   "a pattern's type cannot have a `forall` or a context");
    scheme = types_.error_scheme();
  }
  if (is_binding_pattern_ && !reader.variables().empty()) {
    module_.report(
        codes::unknown_name, written.span,
        fmt::format("the type variable `{}` is not in scope, and a pattern binding cannot introduce it",
                    build_.text(reader.variables().front().name)));
  }
  const std::size_t outer = type_variables_.size();
  std::vector<TypeId> found;
  for (const TypeVariable& variable : reader.variables())
    type_variables_.push_back({variable.name, found.emplace_back(in_.fresh()), {}});
  if (scheme != types_.error_scheme()) find_kinds(written, outer);
  const TypeId type =
      scheme == types_.error_scheme() ? in_.fresh() : types_.instantiate(types_[scheme].body, found);
  const SiteId signature = in_.site(SiteKind::signature, written.span);
  const Typed subject = part(annotated.subject);
  rule.add(subject, Role::subject);
  rule.put(Equal{subject.type, type}, signature, Reason::annotation);
  rule.add_site(signature, Role::signature);
  rule.has_type(type, Reason::shape);
  return rule.finish();
}

bool Rules::may_fail(ast::ExprId pattern) {
  const auto any_may_fail = [&](ast::List<ast::ExprId> parts) {
    return std::any_of(parts.begin(), parts.end(), [&](ast::ExprId inner) { return may_fail(inner); });
  };
  const auto& form = build_.expression(pattern).form;
  if (const auto* constructor = std::get_if<ast::Constructor>(&form)) {
    const EntityId entity = find(module_, constructor->name, Expected::value);
    if (!entity) return false;
    if (!build_[entity].parent) return !build_.text(constructor->name.text).starts_with('(');
    const std::vector<EntityId>& members = build_[build_[entity].parent].members;
    Condition has_other = never;
    for (const EntityId other : members) {
      if (other != entity && build_[other].kind == Entity::Kind::constructor)
        has_other = build_.either(has_other, build_[other].when);
    }
    if (has_other && build_.both(build_[entity].when, ~has_other)) build_.pass->split_on(has_other);
    return bool{has_other};
  }
  if (const auto* application = std::get_if<ast::Application>(&form))
    return may_fail(application->function) || any_may_fail(application->arguments);
  if (const auto* chain = std::get_if<ast::OperatorChain>(&form)) {
    return std::any_of(chain->items.begin(), chain->items.end(),
                       [&](const ast::ChainItem& item) { return may_fail(item.expression); });
  }
  if (const auto* record = std::get_if<ast::Record>(&form)) {
    return may_fail(record->subject) ||
           std::any_of(record->fields.begin(), record->fields.end(),
                       [&](const ast::FieldBinding& field) { return may_fail(field.value); });
  }
  if (const auto* parenthesised = std::get_if<ast::Parenthesised>(&form))
    return may_fail(parenthesised->inner);
  if (const auto* tuple = std::get_if<ast::Tuple>(&form)) return any_may_fail(tuple->components);
  if (const auto* annotated = std::get_if<ast::Annotated>(&form)) return may_fail(annotated->subject);
  if (const auto* named = std::get_if<ast::AsPattern>(&form)) return may_fail(named->pattern);
  if (const auto* marked = std::get_if<ast::MarkedPattern>(&form))
    return marked->is_strict && may_fail(marked->pattern);
  return std::holds_alternative<ast::Literal>(form) || std::holds_alternative<ast::ListLiteral>(form);
}

}  // namespace cairn::haskell
