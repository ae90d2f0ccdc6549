#include <fmt/format.h>

#include <array>

#include "modules/lookup.hpp"
#include "rules/rules.hpp"

namespace cairn::haskell {
namespace {

using ast::Associativity;
using ast::Fixity;

constexpr Fixity negation_fixity{Associativity::left, 6};
/// That of an operand which is no chain.
constexpr Fixity atomic_fixity{Associativity::none, 10};

const ast::Name& operator_name(const ast::Expr& operation) {
  const auto* variable = std::get_if<ast::Variable>(&operation.form);
  return variable != nullptr ? variable->name : std::get<ast::Constructor>(operation.form).name;
}

SiteKind operator_kind(const ast::Expr& operation) {
  return std::holds_alternative<ast::Variable>(operation.form) ? SiteKind::variable : SiteKind::constructor;
}

/// Whether an expression whose outermost operator is `inner` may stand on one side of `outer`.
bool binds_inside(Fixity inner, Fixity outer, Associativity side) {
  return inner.precedence > outer.precedence ||
         (inner.precedence == outer.precedence && inner.associativity == side && outer.associativity == side);
}

std::string describe(const Build& build, const ast::Name& name, Fixity fixity) {
  const std::string_view suffix = fixity.associativity == Associativity::left    ? "l"
                                  : fixity.associativity == Associativity::right ? "r"
                                                                                 : "";
  return fmt::format("`{}` (infix{} {})", spelling(build, name), suffix, fixity.precedence);
}

}  // namespace

/// Groups a chain by fixity with two stacks, so that its length costs no recursion.
class Rules::ChainGrouper {
 public:
  explicit ChainGrouper(Rules& rules)
      : rules_(rules), in_(rules.in_), operands_(rules), first_(rules.operators_.size()) {}

  Grouped run(ast::List<ast::ChainItem> items) {
    for (const ast::ChainItem& item : items) {
      if (item.kind == ast::ChainItem::Kind::operand) {
        operands_.push(rules_.part(item.expression));
        // In a pattern, a negative number is one literal.
        if (rules_.is_pattern_ && has_pending() && pending().is_negation) reduce();
      } else {
        shift(rules_.build_.expression(item.expression), item.kind == ast::ChainItem::Kind::negation);
      }
    }
    while (has_pending()) reduce();
    return {operands_.pop(), outermost_};
  }

 private:
  bool has_pending() const { return rules_.operators_.size() > first_; }
  PendingOperator& pending() { return rules_.operators_.back(); }

  void shift(const ast::Expr& written, bool is_negation) {
    const ast::Name& name = operator_name(written);
    PendingOperator next{&written, is_negation ? Resolved{{}, negation_fixity, {}} : rules_.resolve(name),
                         is_negation};
    const Fixity fixity = next.resolved.fixity;
    while (!is_negation && has_pending() &&
           binds_inside(pending().resolved.fixity, fixity, Associativity::left))
      reduce();
    if (has_pending() && !binds_inside(fixity, pending().resolved.fixity, Associativity::right) &&
        !(is_negation && rules_.is_pattern_)) {
      report_conflict(pending(), next);
    }
    rules_.operators_.push_back(next);
  }

  /// Neither operator is then trusted with a type, since any grouping would be a guess.
  void report_conflict(PendingOperator& earlier, PendingOperator& later) {
    const ast::Name& left = operator_name(*earlier.written);
    const ast::Name& right = operator_name(*later.written);
    const Build& build = rules_.build_;
    Diagnostic& conflict = rules_.module_.report(
        codes::operator_conflict, left.span.through(right.span),
        later.is_negation
            ? fmt::format("a negation cannot follow `{}` without parentheses", spelling(build, left))
            : fmt::format("{} and {} cannot be mixed without parentheses",
                          describe(build, left, earlier.resolved.fixity),
                          describe(build, right, later.resolved.fixity)));
    if (later.is_negation) conflict.hints.emplace_back("write a negative operand as in `x * (-1)`");
    earlier.resolved = {rules_.anything(left.text), earlier.resolved.fixity, {}};
    later.resolved = {rules_.anything(right.text), later.resolved.fixity, {}};
  }

  void reduce() {
    const PendingOperator top = pending();
    rules_.operators_.pop_back();
    outermost_ = top.is_negation && rules_.is_pattern_ ? atomic_fixity : top.resolved.fixity;
    const Typed right = operands_.pop();
    if (top.is_negation) {
      Rule rule(in_, SiteKind::negation, top.written->span.through(rules_.span_of(right)));
      rule.add(right, Role::subject);
      rule.has_type(right.type, Reason::result);
      rules_.require_class(rule, rules_.builtins_.num, rule.type(), Reason::shape);
      return operands_.push(rule.finish());
    }
    const Typed left = operands_.pop();
    const Span span = rules_.span_of(left).through(rules_.span_of(right));
    const Typed operation =
        rules_.is_pattern_ ? rules_.pattern_constructor(top.resolved, top.written->span, 2, span)
                           : rules_.use(top.resolved.binder, top.written->span, operator_kind(*top.written));
    Rule rule(in_, SiteKind::infix, span);
    infix_rule(in_, rule, left, operation, right);
    operands_.push(rule.finish());
  }

  Rules& rules_;
  Collector& in_;
  TypedList operands_;
  std::size_t first_;
  Fixity outermost_ = atomic_fixity;
};

Typed Rules::collect(const ast::OperatorChain& chain, Span /*span*/) {
  return ChainGrouper(*this).run(chain.items).typed;
}

Typed Rules::operand(ast::ExprId written, const ast::Name& operation, Fixity fixity, bool is_left) {
  const auto* chain = std::get_if<ast::OperatorChain>(&build_.expression(written).form);
  if (chain == nullptr) return part(written);
  const Grouped grouped = ChainGrouper(*this).run(chain->items);
  if (!binds_inside(grouped.fixity, fixity, is_left ? Associativity::left : Associativity::right)) {
    module_.report(codes::operator_conflict, span_of(grouped.typed),
                   fmt::format("this operand of {} needs parentheses", describe(build_, operation, fixity)));
  }
  return grouped.typed;
}

// (e op) : q -> r  and  (op e) : p -> r   where  op ≡ p -> q -> r, and e ≡ p or q
Typed Rules::collect(const ast::Section& section, Span span) {
  const ast::Expr& written = build_.expression(section.operation);
  const Resolved resolved = resolve(operator_name(written));
  Rule rule(in_, SiteKind::section, span);
  const std::array parameters{in_.fresh(), in_.fresh()};
  const TypeId result = in_.fresh();
  const auto add_operand = [&](Role role, TypeId wanted) {
    rule.add(operand(section.operand, operator_name(written), resolved.fixity, section.is_left), role, wanted,
             Reason::operand);
  };
  if (section.is_left) add_operand(Role::left_operand, parameters[0]);
  const Typed operation = use(resolved.binder, written.span, operator_kind(written));
  rule.add(operation, Role::operation);
  if (!section.is_left) add_operand(Role::right_operand, parameters[1]);
  rule.require(Equal{operation.type, types_.function(parameters, result)}, Reason::application);
  rule.has_type(types_.function(parameters[section.is_left ? 1 : 0], result), Reason::shape);
  return rule.finish();
}

}  // namespace cairn::haskell
