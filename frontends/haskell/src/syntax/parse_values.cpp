#include <algorithm>
#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;
using ast::ExprId;

bool is_fixity_keyword(TokenKind kind) { return kind >= keyword_infix && kind <= keyword_infixr; }

bool starts_right_hand_side(TokenKind kind) { return kind == equals || kind == bar; }

void parse_fixity(Parser& in) {
  constexpr std::uint32_t highest_precedence = 9;
  ast::Fixity fixity;
  if (in.tokens.at(keyword_infixr)) fixity.associativity = ast::Associativity::right;
  if (in.tokens.at(keyword_infix)) fixity.associativity = ast::Associativity::none;
  in.tokens.advance();
  if (in.tokens.at(integer)) {
    const std::uint32_t precedence = small_integer_value(in.tokens.text());
    if (precedence > highest_precedence) fail(in.tokens.span(), "a precedence must be between 0 and 9");
    fixity.precedence = static_cast<std::uint8_t>(precedence);
    in.tokens.advance();
  }
  do {
    if (!starts_operator(in.tokens.kind())) {
      fail_expecting(in.tokens, "an operator", "write a symbol without parentheses, or a name in backquotes");
    }
    const ast::Name name = parse_operator(in).name;
    check_binder(in, name);
    in.fixities.push({name, fixity});
  } while (in.tokens.accept(comma));
}

/// The left-hand side of an equation. Without a name it is a pattern.
struct Head {
  ast::Name name;
  bool is_infix = false;
  ast::List<ExprId> patterns;
};

/// Splits `left op right` at the first operator that is not a constructor.
Head push_operands(Parser& in, ast::List<ast::ChainItem> items) {
  const auto found = std::ranges::find_if(items, [&](const ast::ChainItem& item) {
    return item.kind == ast::ChainItem::Kind::infix && in.form_of<ast::Variable>(item.expression) != nullptr;
  });
  if (found == items.end()) return {};
  const ast::Name name = in.form_of<ast::Variable>(found->expression)->name;
  const ExprId left = add_chain(in, {items.begin(), found});
  if (in.names[name.text].starts_with('@') && in.form_of<ast::Application>(left) != nullptr) {
    fail(name.span, "an `@` that names a pattern has no spaces around it, and no symbol right after it",
         "write `all@(x:xs)` or `pair@(~(a, b))`");
  }
  in.terms.push(left);
  in.terms.push(add_chain(in, {found + 1, items.end()}));
  return {name, true, {}};
}

/// Finds the name that `left` defines, and puts its parameters on the stack.
Head push_parameters(Parser& in, ExprId left) {
  if (const auto* name = in.form_of<ast::Variable>(left)) return {name->name, false, {}};
  if (const auto* chain = in.form_of<ast::OperatorChain>(left)) return push_operands(in, chain->items);
  const auto* application = in.form_of<ast::Application>(left);
  if (application == nullptr) return {};
  auto [function, arguments] = *application;
  while (const auto* group = in.form_of<ast::Parenthesised>(function)) function = group->inner;
  const Head head = push_parameters(in, function);
  if (!head.name.text) return {};
  for (const ExprId argument : arguments) in.terms.push(argument);
  return head;
}

Head head_of(Parser& in, ExprId left) {
  const std::size_t mark = in.terms.mark();
  Head head = push_parameters(in, left);
  head.patterns = in.terms.finish(mark);
  return head;
}

[[noreturn]] void reject_signature_subject(const Parser& in, ExprId subject) {
  const Span span = in[subject].span;
  const bool is_capitalised = in.form_of<ast::Constructor>(subject) != nullptr;
  fail(span,
       "a type signature starts with just a name, but this one starts with " + shown(in.tokens.text(span)),
       is_capitalised ? "the names of values and functions start with a lower-case letter"
                      : "write `name :: type` on a line of its own, without parameters");
}

/// Reads a signature that starts with `first`. Returns "none", or else the pattern `first :: type` if that
/// turns out to be the left-hand side of an equation.
ExprId parse_signature(Parser& in, ExprId first) {
  const std::uint32_t begin = in[first].span.begin;
  const auto* first_name = in.form_of<ast::Variable>(first);
  const bool is_name = first_name != nullptr;
  if (!is_name && !(in.extensions.scoped_type_variables && in.tokens.at(double_colon))) {
    reject_signature_subject(in, first);
  }
  const std::size_t mark = in.name_lists.mark();
  if (is_name) in.name_lists.push(first_name->name);
  while (in.tokens.accept(comma)) in.name_lists.push(parse_variable(in, "a name"));
  const ast::List<ast::Name> names = in.name_lists.finish(mark);
  expect(in, double_colon, "`::`");
  const ast::QualifiedType type = parse_qualified_type(in);
  if (names.size() <= 1 && starts_right_hand_side(in.tokens.kind())) {
    if (!in.extensions.scoped_type_variables) reject_swallowed_item(in.tokens);
    return in.add(begin, ast::Annotated{first, in.arena.keep_one(type)});
  }
  if (!is_name) reject_signature_subject(in, first);
  for (const ast::Name& name : names) check_binder(in, name);
  in.signatures.push({in.tokens.span_from(begin), names, type});
  return {};
}

/// `left` starts a declaration, but neither `=`, a guard nor `::` follows it.
[[noreturn]] void reject_bare_term(const Parser& in, ExprId left, BlockKind kind) {
  const auto* chain = in.form_of<ast::OperatorChain>(left);
  if (chain != nullptr && in.form_of<ast::Variable>(chain->items[0].expression) != nullptr) {
    const Span second = in[chain->items[1].expression].span;
    if (in.tokens.text(second) == ":") fail(second, "a type signature is written with `::`, not `:`");
  }
  if (in.tokens.at(right_arrow)) {
    fail_expecting(in.tokens, "`=`",
                   "an equation is written with `=`, and a type signature starts `name ::`");
  }
  if (!is_invisible(in.tokens.kind()) || starts_right_hand_side(in.tokens.token().kind)) {
    fail_expecting(in.tokens, "`=`");
  }
  const Span span = in[left].span;
  std::string hint = capitalised_keyword_hint(in.tokens.text(span));
  if (hint.empty()) {
    hint = kind == BlockKind::top_level
               ? "give it a name, as in `name = ...`, or indent it if it belongs to the line above"
               : "a definition is written `name = ...`";
  }
  fail(span, "expected a definition, but " + shown(in.tokens.text(span)) + " has no `=`", hint);
}

ast::GuardedBody parse_body(Parser& in, std::uint32_t begin, ast::List<ast::Statement> guards,
                            TokenKind separator) {
  if (separator == equals) {
    expect(in, equals, "`=`",
           in.tokens.at(right_arrow) ? "`->` belongs in a `case`; an equation has `=`" : "");
  } else {
    expect(in, right_arrow, "`->`",
           in.tokens.at(equals) ? "an alternative of a `case` is written `pattern -> result`" : "");
  }
  if (in.tokens.at(bar)) {
    fail_expecting(
        in.tokens, "an expression",
        "guards follow the patterns directly, as in `f x | x > 0 = ...`; delete what is between them");
  }
  const ExprId body = parse_checked_expression(in);
  return {in.tokens.span_from(begin), guards, body};
}

}  // namespace

BlockBuilder::BlockBuilder(Parser& in)
    : in_(in),
      bindings_(in.bindings.mark()),
      signatures_(in.signatures.mark()),
      fixities_(in.fixities.mark()),
      clauses_(in.clauses.mark()) {}

void BlockBuilder::add_equation(const ast::Name& name, const ast::Clause& clause) {
  const bool is_variable = clause.patterns.empty();
  if (is_variable || name.text != function_.text) {
    end_function();
    function_ = name;
  }
  in_.clauses.push(clause);
  if (is_variable) end_function();
}

void BlockBuilder::add_pattern_binding(ExprId pattern, const ast::Clause& clause) {
  end_function();
  in_.bindings.push({clause.span, {}, pattern, {in_.arena.keep_one(clause), 1}});
}

void BlockBuilder::end_function() {
  if (!function_.text) return;
  const ast::List<ast::Clause> clauses = in_.clauses.finish(clauses_);
  in_.bindings.push({clauses.front().span.through(clauses.back().span), function_, {}, clauses});
  function_ = {};
}

ast::Block BlockBuilder::finish() {
  end_function();
  return {in_.bindings.finish(bindings_), in_.signatures.finish(signatures_), in_.fixities.finish(fixities_)};
}

bool starts_value_declaration(TokenKind kind) {
  return starts_atom(kind) || kind == minus || is_fixity_keyword(kind);
}

void parse_value_declaration(Parser& in, BlockBuilder& block, BlockKind kind) {
  if (is_fixity_keyword(in.tokens.kind())) {
    block.end_function();
    parse_fixity(in);
    return;
  }
  const std::uint32_t begin = in.here();
  const UndecidedTerm undecided(in);
  ExprId left = parse_chain(in);
  if (in.tokens.at(double_colon) || in.tokens.at(comma)) {
    block.end_function();
    left = parse_signature(in, left);
    if (!left) return;
  }
  if (!starts_right_hand_side(in.tokens.kind())) reject_bare_term(in, left, kind);

  const Head head = head_of(in, left);
  if (head.name.text) {
    check_binder(in, head.name);
    for (const ExprId pattern : head.patterns) undecided.as_pattern(pattern);
  } else {
    const auto* marked = in.form_of<ast::MarkedPattern>(undecided.as_pattern(left));
    if (kind == BlockKind::top_level && marked != nullptr && marked->is_strict) {
      fail(in[left].span, "a top-level definition cannot be marked with `!`");
    }
  }
  const ast::RightHandSide right = parse_right_hand_side(in, equals);
  const ast::Clause clause{in.tokens.span_from(begin), head.name.span, head.is_infix, head.patterns, right};
  if (head.name.text) {
    block.add_equation(head.name, clause);
  } else {
    block.add_pattern_binding(left, clause);
  }
}

ast::Block parse_value_block(Parser& in) {
  BlockBuilder block(in);
  parse_block(in, BlockKind::declarations, starts_value_declaration,
              [&] { parse_value_declaration(in, block, BlockKind::declarations); });
  return block.finish();
}

ast::RightHandSide parse_right_hand_side(Parser& in, TokenKind separator) {
  const std::size_t mark = in.bodies.mark();
  if (in.tokens.at(bar)) {
    for (const std::uint32_t first = in.here(); in.tokens.at(bar);) {
      const std::uint32_t begin = in.tokens.advance().begin;
      in.bodies.push(parse_body(in, begin, parse_qualifiers(in), separator));
      in.tokens.note_piece(first, begin, false);
    }
  } else {
    in.bodies.push(parse_body(in, in.here(), {}, separator));
  }
  ast::RightHandSide right{in.bodies.finish(mark), nullptr};
  if (in.tokens.accept(keyword_where)) {
    const Nesting nesting(in);
    right.where = in.arena.keep_one(parse_value_block(in));
  }
  return right;
}

}  // namespace cairn::haskell::syntax
