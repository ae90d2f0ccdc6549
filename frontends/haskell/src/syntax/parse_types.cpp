#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;
using ast::TypeExprId;
using Form = ast::TypeExpr::Form;

TypeExprId add_named(Parser& in, Form form, const ast::Name& name) {
  return in.arena.types.add({form, name.span, name, {}});
}

TypeExprId add_bracketed(Parser& in, Form form, Span opener, std::size_t mark) {
  return in.arena.types.add({form, in.tokens.span_from(opener.begin), {}, in.types.finish(mark)});
}

[[noreturn]] void reject_forall(const Parser& in) {
  if (!in.extensions.scoped_type_variables)
    fail_without_extension(in.tokens.span(), "`forall`", "ScopedTypeVariables");
  fail(in.tokens.span(), "`forall` can stand only at the start of a type signature");
}

[[noreturn]] void reject_missing_type(const Parser& in) {
  std::string_view hint;
  if (in.tokens.at(underscore)) hint = "for a type that may be anything, write a type variable such as `a`";
  if (in.tokens.at(bang)) hint = "`!` can mark only a whole field of a constructor";
  fail_expecting(in.tokens, "a type", hint);
}

[[noreturn]] void reject_inner_context(const Parser& in) {
  fail(in.tokens.span(), "`=>` can stand only at the start of a type signature, after its constraints",
       "write the constraints first, as in `(Eq a, Show b) => a -> b`; the arrow of a function is `->`");
}

void reject_type_operator(const Parser& in) {
  if (starts_operator(in.tokens.kind())) {
    fail(in.tokens.span(), shown(in.tokens.text()) + " cannot stand in a type",
         "a function type is written `a -> b`, and a pair `(a, b)`");
  }
}

/// A type that may turn out to be a context, so `=>` may follow it.
TypeExprId parse_arrows(Parser& in) {
  const Nesting nesting(in);
  const std::size_t mark = in.types.mark();
  do {
    in.types.push(parse_applied_type(in));
  } while (in.tokens.accept(right_arrow));
  if (in.tokens.at(double_arrow) && in.types.since(mark).size() > 1) reject_inner_context(in);
  return finish_type(in, Form::function, mark);
}

TypeExprId parse_parenthesised_type(Parser& in) {
  const Span opener = in.tokens.advance();
  if (in.tokens.accept(close_parenthesis)) {
    return add_named(in, Form::constructor, built_in_name(in, opener.begin, "()"));
  }
  if (in.tokens.accept(right_arrow)) {
    expect_closing(in, close_parenthesis, "`)`", opener);
    return add_named(in, Form::constructor, built_in_name(in, opener.begin, "->"));
  }
  if (in.tokens.at(comma)) {
    std::size_t size = 1;
    while (in.tokens.accept(comma)) ++size;
    expect_closing(in, close_parenthesis, "`)`", opener);
    return add_named(in, Form::constructor, tuple_name(in, opener.begin, size));
  }
  const std::size_t mark = in.types.mark();
  do {
    in.types.push(parse_plain_type(in));
  } while (in.tokens.accept(comma));
  expect_closing(in, close_parenthesis, "`)`", opener);
  const std::size_t size = in.types.since(mark).size();
  check_tuple_size(in.tokens.span_from(opener.begin), size);
  return add_bracketed(in, size == 1 ? Form::parenthesised : Form::tuple, opener, mark);
}

TypeExprId parse_list_type(Parser& in) {
  const Span opener = in.tokens.advance();
  if (in.tokens.accept(close_bracket))
    return add_named(in, Form::constructor, built_in_name(in, opener.begin, "[]"));
  const std::size_t mark = in.types.mark();
  in.types.push(parse_plain_type(in));
  if (in.tokens.at(comma)) {
    fail_expecting(in.tokens, "`]`",
                   "a list type names one type, as in `[Int]`; a list of pairs is `[(a, b)]`");
  }
  expect_closing(in, close_bracket, "`]`", opener);
  return add_bracketed(in, Form::list, opener, mark);
}

TypeExprId parse_application(Parser& in) {
  const TypeExprId head = parse_atomic_type(in);
  if (!starts_atomic_type(in.tokens.kind())) return head;
  const std::size_t mark = in.types.mark();
  in.types.push(head);
  while (starts_atomic_type(in.tokens.kind())) in.types.push(parse_atomic_type(in));
  return finish_type(in, Form::application, mark);
}

/// `left ~ right`, as the constructor `~` with two arguments.
TypeExprId parse_equality(Parser& in, TypeExprId left) {
  const std::size_t mark = in.types.mark();
  in.types.push(add_named(in, Form::constructor, take_name(in)));
  in.types.push(left);
  in.types.push(parse_application(in));
  return add_bracketed(in, Form::application, in[left].span, mark);
}

/// Puts the arguments of `(head a) b` on the stack, and returns the head.
TypeExprId push_arguments(Parser& in, TypeExprId type) {
  type = without_parentheses(in, type);
  if (in[type].form != Form::application) return type;
  const TypeExprId head = push_arguments(in, in[type].parts[0]);
  for (const TypeExprId argument : in[type].parts.subspan(1)) in.types.push(argument);
  return head;
}

void push_quantified_variables(Parser& in) {
  if (!in.extensions.scoped_type_variables) reject_forall(in);
  in.tokens.advance();
  while (in.tokens.at(variable) && !in.tokens.token().qualifier) in.name_lists.push(take_name(in));
  if (!accept_word(in, ".")) fail_expecting(in.tokens, "a type variable or `.`");
}

/// Whether the next tokens are `(… => …)`, with the arrow directly inside the parentheses.
bool at_parenthesised_context(const Parser& in) {
  if (!in.tokens.at(open_parenthesis)) return false;
  Lexer ahead = in.tokens.lookahead();
  Token token;
  for (std::size_t depth = 1; depth > 0;) {
    ahead.read(token);
    if (token.kind == double_arrow) return depth == 1;
    if (token.kind == open_parenthesis) {
      ++depth;
    } else if (token.kind == close_parenthesis) {
      --depth;
    } else if (token.kind != variable && token.kind != constructor && (token.kind != comma || depth == 1)) {
      break;
    }
  }
  return false;
}

}  // namespace

bool starts_atomic_type(TokenKind kind) {
  return kind == variable || kind == constructor || kind == open_parenthesis || kind == open_bracket;
}

TypeExprId parse_atomic_type(Parser& in) {
  switch (in.tokens.kind()) {
    case variable:
      if (in.tokens.token().qualifier) reject_missing_type(in);
      if (at_word(in, "forall")) reject_forall(in);
      if (at_word(in, "family") || at_word(in, "role"))
        fail(in.tokens.span(),
             shown(in.tokens.text()) + " cannot be a type variable, because GHC reserves it in types");
      return add_named(in, Form::variable, take_name(in));
    case constructor: return add_named(in, Form::constructor, take_name(in));
    case open_parenthesis: return parse_parenthesised_type(in);
    case open_bracket: return parse_list_type(in);
    default: reject_missing_type(in);
  }
}

TypeExprId parse_applied_type(Parser& in) {
  const TypeExprId type = parse_application(in);
  return in.dialect == Dialect::interface && at_word(in, "~") ? parse_equality(in, type) : type;
}

TypeExprId parse_plain_type(Parser& in) {
  const TypeExprId type = parse_arrows(in);
  if (in.tokens.at(double_arrow)) reject_inner_context(in);
  reject_type_operator(in);
  return type;
}

ast::QualifiedType parse_qualified_type(Parser& in) {
  const ast::QualifiedType type = parse_instance_type(in);
  reject_type_operator(in);
  return type;
}

ast::QualifiedType parse_instance_type(Parser& in) {
  ast::QualifiedType result;
  const std::uint32_t begin = in.here();
  const std::size_t variables = in.name_lists.mark();
  for (; at_word(in, "forall"); result.has_forall = true) push_quantified_variables(in);
  result.forall = in.name_lists.finish(variables);

  // Like GHC, accept `(Eq a => a)` and `Eq a => Ord a => a`.
  const bool is_parenthesised = at_parenthesised_context(in);
  const Span opener = is_parenthesised ? in.tokens.advance() : Span{};
  const std::size_t assertions = in.assertions.mark();
  for (result.type = parse_arrows(in); in.tokens.accept(double_arrow); result.type = parse_arrows(in)) {
    push_context(in, result.type);
  }
  if (is_parenthesised) {
    expect_closing(in, close_parenthesis, "`)`", opener);
    if (in.tokens.at(right_arrow)) {
      fail(in.tokens.span_from(opener.begin), "the type of a parameter cannot have constraints of its own",
           "move them in front of the parentheses");
    }
  }
  result.context = in.assertions.finish(assertions);
  result.span = in.tokens.span_from(begin);
  return result;
}

TypeExprId finish_type(Parser& in, Form form, std::size_t mark) {
  const std::span<const TypeExprId> parts = in.types.since(mark);
  const TypeExprId first = parts.front();
  if (parts.size() == 1) {
    in.types.drop(mark);
    return first;
  }
  const Span span = in[first].span.through(in[parts.back()].span);
  return in.arena.types.add({form, span, {}, in.types.finish(mark)});
}

ast::Assertion as_assertion(Parser& in, TypeExprId type, std::string_view wanted) {
  const Span span = in[without_parentheses(in, type)].span;
  const std::size_t mark = in.types.mark();
  const TypeExprId head = push_arguments(in, type);
  if (in[head].form != Form::constructor) {
    const bool is_lower_case = in[head].form == Form::variable;
    fail(span, "expected " + std::string(wanted) + ", but found " + shown(in.tokens.text(span)),
         is_lower_case ? "the names of types and classes start with a capital letter" : "");
  }
  return {span, in[head].name, in.types.finish(mark)};
}

TypeExprId without_parentheses(const Parser& in, TypeExprId type) {
  while (in[type].form == Form::parenthesised) type = in[type].parts[0];
  return type;
}

void push_context(Parser& in, TypeExprId context) {
  const ast::TypeExpr inner = in[without_parentheses(in, context)];
  constexpr std::string_view wanted = "a constraint such as `Eq a` before `=>`";
  if (inner.form == Form::tuple) {
    for (const TypeExprId part : inner.parts) in.assertions.push(as_assertion(in, part, wanted));
  } else if (in.names[inner.name.text] != "()") {
    in.assertions.push(as_assertion(in, context, wanted));
  }
}

}  // namespace cairn::haskell::syntax
