#include "rules/rules.hpp"

namespace cairn::haskell {

using Form = ast::Statement::Form;

SiteId Rules::generator(Rule& rule, const ast::Statement& statement, TypeId container, Reason reason) {
  const TypeId element = in_.fresh();
  const Typed source = part(statement.expression);
  Typed pattern;
  patterns(rule, [&] { pattern = part(statement.pattern); });
  Rule drawing(in_, SiteKind::statement, statement.span, {});
  drawing.add(pattern, Role::pattern, element, Reason::pattern);
  drawing.add(source, Role::scrutinee, container ? types_.apply(container, element) : element, reason);
  rule.add(drawing.finish(), Role::statement);
  return pattern.site;
}

void Rules::qualifiers(Rule& rule, ast::List<ast::Statement> statements, TypeId container) {
  for (const ast::Statement& statement : statements) {
    switch (statement.form) {
      case Form::let: block(rule, *statement.block); break;
      case Form::generator:
        generator(rule, statement, container, container ? Reason::generator : Reason::scrutinee);
        break;
      case Form::expression:
        rule.add(part(statement.expression), Role::guard, builtins_.boolean, Reason::guard);
        break;
    }
  }
}

void Rules::bind_in_do(Rule& rule, const ast::Statement& statement, TypeId monad) {
  if (statement.form == Form::let) return block(rule, *statement.block);
  const SiteId pattern = generator(rule, statement, monad, Reason::statement);
  if (may_fail(statement.pattern))
    require_class(rule, builtins_.monad_fail, monad, builtins_.failing_pattern, pattern);
}

// do s1; …; sn; e : b   where  each si ≡ m ai, e ≡ m a, b ≡ m a, and Monad m. Alone, e may have any type.
Typed Rules::collect(const ast::Do& block, Span span) {
  if (in_.problem().variation) return varying_do(block, span);
  const Nested nested(*this);
  Rule rule(in_, SiteKind::sequence, span);
  const TypeId monad = in_.fresh();
  bool is_monadic = false;
  for (const ast::Statement& statement : block.statements.first(block.statements.size() - 1)) {
    is_monadic = is_monadic || statement.form != Form::let;
    if (statement.form == Form::expression) {
      const TypeId action = types_.apply(monad, in_.fresh());
      rule.add(part(statement.expression), Role::statement, action, Reason::statement);
    } else {
      bind_in_do(rule, statement, monad);
    }
  }
  const Typed last = part(block.statements.back().expression);
  if (is_monadic) {
    const TypeId action = types_.apply(monad, in_.fresh());
    rule.add(last, Role::body, action, Reason::statement);
    rule.has_type(action, Reason::shape);
    require_class(rule, builtins_.monad, monad, builtins_.do_block);
  } else {
    rule.add(last, Role::body);
    rule.has_type(last.type, Reason::result);
  }
  return rule.finish();
}

Typed Rules::collect(const ast::Comprehension& comprehension, Span span) {
  const Nested nested(*this);
  Rule rule(in_, SiteKind::comprehension, span);
  qualifiers(rule, comprehension.qualifiers, types_.list_constant());
  const TypeId element = in_.fresh();
  rule.add(part(comprehension.element), Role::body, element, Reason::element);
  rule.has_type(types_.list(element), Reason::shape);
  return rule.finish();
}

Typed Rules::right_hand_side(Rule& rule, const ast::RightHandSide& right, std::uint32_t begin) {
  if (right.where != nullptr) block(rule, *right.where);
  if (right.bodies.front().guards.empty()) {
    const Typed body = part(right.bodies.front().body);
    rule.add(body, Role::body);
    return body;
  }
  require_one_of(right.bodies, {module_.file, begin, right.bodies.back().span.end});
  Rule choice(in_, SiteKind::guarded, right.bodies.front().span.through(right.bodies.back().span));
  for (const ast::GuardedBody& guarded : right.bodies) {
    const Nested nested(*this);
    Rule alternative(in_, SiteKind::alternative, guarded.span, {});
    qualifiers(alternative, guarded.guards, {});
    const Typed body = part(guarded.body);
    alternative.add(body, Role::body);
    choice.add(alternative.finish(), Role::branch);
    choice.put(Equal{body.type, choice.type()}, body.site, Reason::branch);
  }
  const Typed body = choice.finish();
  rule.add(body, Role::body);
  return body;
}

}  // namespace cairn::haskell
