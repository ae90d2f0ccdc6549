#include <algorithm>
#include <string>
#include <vector>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;
using ast::TypeExprId;
using Form = ast::TypeExpr::Form;

/// `context => Name a b`
struct DeclarationHead {
  ast::List<ast::Assertion> context;
  ast::Name name;
  ast::List<ast::Name> parameters;
};

DeclarationHead parse_head(Parser& in, std::string_view wanted) {
  if (!starts_atomic_type(in.tokens.kind())) fail_expecting(in.tokens, wanted);
  DeclarationHead head;
  TypeExprId type = parse_applied_type(in);
  if (in.tokens.accept(double_arrow)) {
    const std::size_t mark = in.assertions.mark();
    push_context(in, type);
    head.context = in.assertions.finish(mark);
    type = parse_applied_type(in);
  }
  const ast::Assertion applied = as_assertion(in, type, wanted);
  head.name = applied.class_name;
  check_binder(in, head.name);
  const std::size_t mark = in.name_lists.mark();
  for (const TypeExprId argument : applied.arguments) {
    const ast::TypeExpr& parameter = in[without_parentheses(in, argument)];
    if (parameter.form != Form::variable) {
      fail(parameter.span, "expected a type variable, but found " + shown(in.tokens.text(parameter.span)),
           "the parameters of " + shown(in.names[head.name.text]) + " are lower-case names, such as `a`");
    }
    in.name_lists.push(parameter.name);
  }
  head.parameters = in.name_lists.finish(mark);
  return head;
}

/// `!atom`, or else whatever `parse_lazy` reads.
ast::Field parse_field(Parser& in, TypeExprId (*parse_lazy)(Parser&)) {
  if (!in.tokens.accept(bang)) return {{}, parse_lazy(in), false};
  return {{}, parse_atomic_type(in), true};
}

void push_record_fields(Parser& in) {
  const Span opener = in.tokens.advance();
  if (in.tokens.accept(close_brace)) return;
  do {
    const std::size_t mark = in.name_lists.mark();
    do {
      in.name_lists.push(parse_variable(in, "the name of a field"));
    } while (in.tokens.accept(comma));
    expect(in, double_colon, "`::`", "each field is declared as `name :: Type`");
    const ast::Field field = parse_field(in, parse_plain_type);
    for (const ast::Name& name : in.name_lists.since(mark)) {
      check_binder(in, name);
      in.fields.push({name, field.type, field.is_strict});
    }
    in.name_lists.drop(mark);
  } while (in.tokens.accept(comma));
  expect_closing(in, close_brace, "`,` or `}`", opener);
}

void push_positional_fields(Parser& in) {
  while (starts_atomic_type(in.tokens.kind()) || in.tokens.at(bang))
    in.fields.push(parse_field(in, parse_atomic_type));
}

[[noreturn]] void reject_constructor(const Parser& in, Span span) {
  fail(span, "expected a constructor, but found " + shown(in.tokens.text(span)),
       "each alternative of a data type starts with a new name that has a capital letter");
}

/// Replaces the fields since `mark`, which stood before an infix constructor, by the one type they spell.
void join_left_operand(Parser& in, std::size_t mark) {
  if (in.fields.since(mark).size() == 1) return;
  const std::size_t parts = in.types.mark();
  for (const ast::Field& field : in.fields.since(mark)) {
    if (field.is_strict) fail(in[field.type].span, "`!` can mark only a whole field of a constructor");
    in.types.push(field.type);
  }
  in.fields.drop(mark);
  in.fields.push({{}, finish_type(in, Form::application, parts), false});
}

ast::Name parse_infix_constructor(Parser& in, std::size_t mark) {
  if (at_word(in, "!")) {
    fail(in.tokens.span(), "the `!` of a strict field has a space before it and none after it");
  }
  const auto [name, is_constructor] = parse_operator(in);
  if (!is_constructor) {
    fail(name.span, shown(in.tokens.text(name.span)) + " cannot be a constructor",
         "an operator that is a constructor starts with `:`, and alternatives are separated by `|`");
  }
  join_left_operand(in, mark);
  in.fields.push(parse_field(in, parse_applied_type));
  return name;
}

/// Atomic types are read as fields until an operator, or the lack of one, shows which is the constructor.
ast::ConstructorDeclaration parse_constructor(Parser& in) {
  const std::uint32_t begin = in.here();
  const std::size_t mark = in.fields.mark();
  ast::Name name;
  if (in.tokens.at(open_parenthesis) && in.tokens.peek() == constructor_symbol) {
    name = parse_prefix_name(in, "a constructor").name;
  }
  push_positional_fields(in);
  std::size_t first_field = mark;
  if (!name.text) {
    if (in.fields.since(mark).empty()) fail_expecting(in.tokens, "a constructor");
    const ast::Field first = in.fields.since(mark).front();
    if (starts_operator(in.tokens.kind())) {
      name = parse_infix_constructor(in, mark);
    } else if (in[first.type].form == Form::constructor && !first.is_strict) {
      name = in[first.type].name;
      ++first_field;
    } else {
      reject_constructor(in, {in.tokens.file(), begin, in[first.type].span.end});
    }
  }
  check_binder(in, name);
  if (in.tokens.at(open_brace) && in.fields.since(first_field).empty()) push_record_fields(in);
  if (in.tokens.at(right_arrow)) {
    fail(in.tokens.span(), "a field that is a function needs parentheses around its type",
         "the fields of a constructor are separated by spaces, as in `Pair Int (Int -> Bool)`");
  }
  const ast::List<ast::Field> fields = in.fields.finish(first_field);
  in.fields.drop(mark);
  return {in.tokens.span_from(begin), name, fields};
}

ast::List<ast::Name> parse_deriving(Parser& in) {
  constexpr std::string_view wanted = "the name of a class";
  constexpr std::string_view hint = "list the classes in parentheses, as in `deriving (Eq, Show)`";
  const std::size_t mark = in.name_lists.mark();
  const auto push_class = [&] {
    std::size_t parentheses = 0;
    while (in.tokens.accept(open_parenthesis)) ++parentheses;
    if (!in.tokens.at(constructor)) fail_expecting(in.tokens, wanted, hint);
    in.name_lists.push(take_name(in));
    for (; parentheses > 0; --parentheses) expect(in, close_parenthesis, "`)`", hint);
  };
  const Span opener = in.tokens.span();
  if (!in.tokens.accept(open_parenthesis)) {
    push_class();
    if (in.tokens.at(comma) || in.tokens.at(constructor))
      fail(in.tokens.span(), "several classes need parentheses", hint);
  } else if (!in.tokens.accept(close_parenthesis)) {
    do {
      push_class();
    } while (in.tokens.accept(comma));
    expect_closing(in, close_parenthesis, "`,` or `)`", opener);
  }
  return in.name_lists.finish(mark);
}

void check_newtype(const ast::DataDeclaration& declaration) {
  constexpr std::string_view hint = "write `data` instead of `newtype`";
  if (declaration.constructors.size() != 1) {
    fail(declaration.constructors.empty() ? declaration.span : declaration.constructors[1].span,
         "a newtype must have exactly one constructor", hint);
  }
  const ast::ConstructorDeclaration& only = declaration.constructors[0];
  if (only.fields.size() != 1)
    fail(only.span, "the constructor of a newtype must have exactly one field", hint);
  if (only.fields[0].is_strict)
    fail(only.span, "the field of a newtype cannot be marked with `!`", "delete the `!`");
}

ast::List<ast::Name> parse_type_variables(Parser& in) {
  const std::size_t mark = in.name_lists.mark();
  while (in.tokens.at(variable) && !in.tokens.token().qualifier) in.name_lists.push(take_name(in));
  return in.name_lists.finish(mark);
}

/// `| a -> b, b -> a`, if it is there.
ast::List<ast::FunctionalDependency> parse_dependencies(Parser& in) {
  if (!in.tokens.at(bar)) return {};
  if (!in.extensions.functional_dependencies)
    fail_without_extension(in.tokens.span(), "a functional dependency", "FunctionalDependencies");
  in.tokens.advance();
  std::vector<ast::FunctionalDependency> dependencies;
  do {
    const std::uint32_t begin = in.here();
    const ast::List<ast::Name> from = parse_type_variables(in);
    expect(in, right_arrow, "a type variable or `->`", "a dependency is written like `a b -> c`");
    const ast::List<ast::Name> to = parse_type_variables(in);
    dependencies.push_back({in.tokens.span_from(begin), from, to});
  } while (in.tokens.accept(comma));
  return in.arena.keep<ast::FunctionalDependency>(dependencies);
}

ast::Block parse_methods(Parser& in, std::uint32_t begin) {
  if (in.tokens.accept(keyword_where)) return parse_value_block(in);
  const bool is_on_later_line = in.tokens.line().token.begin > begin;
  const TokenKind next = in.tokens.kind();
  const bool is_in_method =
      next == double_colon || next == equals || starts_operator(next) || starts_atom(next);
  if (is_on_later_line && is_in_method) {
    fail(in.tokens.span(), "expected `where` before this method",
         "the first line of a class or instance ends in `where`");
  }
  return {};
}

/// Rejects the variables of `type` that a `forall` before it does not list.
void check_quantified(const Parser& in, TypeExprId type, ast::List<ast::Name> listed) {
  const ast::TypeExpr& written = in[type];
  if (written.form == Form::variable &&
      std::ranges::count(listed, written.name.text, &ast::Name::text) == 0) {
    fail(Diagnostic(
        codes::unknown_name, written.span,
        "the type variable " + shown(in.tokens.text(written.span)) + " is not listed after `forall`"));
  }
  for (const TypeExprId part : written.parts) check_quantified(in, part, listed);
}

}  // namespace

ast::DataDeclaration parse_data(Parser& in) {
  const bool is_newtype = in.tokens.at(keyword_newtype);
  const std::uint32_t begin = in.tokens.advance().begin;
  const DeclarationHead head = parse_head(in, "the name of the new type");
  const std::size_t mark = in.constructors.mark();
  if (in.tokens.accept(equals)) {
    do {
      in.constructors.push(parse_constructor(in));
    } while (in.tokens.accept_after_item(bar, head.name.span.begin,
                                         in.constructors.since(mark).back().span.begin));
  } else if (in.tokens.at(keyword_where) || in.tokens.at(open_brace) || in.tokens.at(bar)) {
    fail_expecting(in.tokens, "`=`", "a data type is declared like `data Shape = Circle Double | Point`");
  }
  const ast::List<ast::ConstructorDeclaration> constructors = in.constructors.finish(mark);
  const ast::List<ast::Name> deriving =
      in.tokens.accept(keyword_deriving) ? parse_deriving(in) : ast::List<ast::Name>();
  const ast::DataDeclaration declaration{in.tokens.span_from(begin),
                                         is_newtype,
                                         head.context,
                                         head.name,
                                         head.parameters,
                                         constructors,
                                         deriving};
  if (is_newtype) check_newtype(declaration);
  return declaration;
}

ast::SynonymDeclaration parse_synonym(Parser& in) {
  const std::uint32_t begin = in.tokens.advance().begin;
  const DeclarationHead head = parse_head(in, "the name of the type synonym");
  if (!head.context.empty()) fail(head.context[0].span, "a type synonym cannot have constraints");
  expect(in, equals, "`=`");
  const TypeExprId type = parse_plain_type(in);
  if (in.tokens.at(bar) || in.tokens.at(keyword_deriving) || in.tokens.at(open_brace)) {
    fail(in.tokens.span(), shown(in.tokens.text()) + " cannot stand in a type synonym",
         "`type` gives another name to a type that exists; a new type is declared with `data`");
  }
  return {in.tokens.span_from(begin), head.name, head.parameters, type};
}

ast::ClassDeclaration parse_class(Parser& in) {
  const std::uint32_t begin = in.tokens.advance().begin;
  const DeclarationHead head = parse_head(in, "the name of the class");
  const ast::List<ast::FunctionalDependency> dependencies = parse_dependencies(in);
  const ast::Block body = parse_methods(in, begin);
  return {in.tokens.span_from(begin), head.context, head.name, head.parameters, dependencies, body};
}

ast::InstanceDeclaration parse_instance(Parser& in) {
  const std::uint32_t begin = in.tokens.advance().begin;
  const ast::QualifiedType type = parse_instance_type(in);
  if (type.has_forall) check_quantified(in, type.type, type.forall);
  const ast::Assertion head = as_assertion(in, type.type, "a class and a type, such as `Eq (Tree a)`");
  const ast::Block body = parse_methods(in, begin);
  return {in.tokens.span_from(begin), type.context, head, body};
}

ast::DefaultDeclaration parse_default(Parser& in) {
  const std::uint32_t begin = in.tokens.advance().begin;
  const Span opener = expect(in, open_parenthesis, "`(`",
                             "`default` is a keyword that starts a declaration like `default (Int, Double)`");
  const std::size_t mark = in.types.mark();
  if (!in.tokens.at(close_parenthesis)) {
    do {
      in.types.push(parse_plain_type(in));
    } while (in.tokens.accept(comma));
  }
  expect_closing(in, close_parenthesis, "`,` or `)`", opener);
  return {in.tokens.span_from(begin), in.types.finish(mark)};
}

}  // namespace cairn::haskell::syntax
