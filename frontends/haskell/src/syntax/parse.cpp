#include "syntax/parse.hpp"

#include <string>
#include <type_traits>
#include <utility>

#include "syntax/extensions.hpp"
#include "syntax/literate.hpp"
#include "syntax/parser.hpp"

namespace cairn::haskell {
namespace {

using syntax::Parser;

Span whole_file(const ParseContext& context, FileId file) {
  return {file, 0, static_cast<std::uint32_t>(context.sources[file].text().size())};
}

/// Applies `production` to all of `span`. Without `extensions`, they are read from the text's own pragmas.
template <typename Production>
std::optional<std::invoke_result_t<Production, Parser&>> run(const ParseContext& context, Span span,
                                                             Dialect dialect,
                                                             std::optional<ast::Extensions> extensions,
                                                             Production production,
                                                             const Selected& selected = {}) {
  syntax::Input input{span.file, selected.text.value_or(context.sources[span.file].text())};
  std::string code;
  try {
    if (dialect == Dialect::literate) {
      code = syntax::blank_prose(input);
      input.text = code;
    }
    syntax::Lexer lexer(input, span.begin, span.end, context.names);
    if (!extensions) extensions = syntax::read_extensions(lexer, context.names);
    Parser in(context, lexer, dialect, *extensions, selected.junctions);
    auto result = production(in);
    if (!in.tokens.at(syntax::TokenKind::end_of_input)) syntax::fail_at_leftover(in.tokens);
    if (in.postponed_error) syntax::fail(std::move(*in.postponed_error));
    return result;
  } catch (syntax::Failure& failure) {
    Diagnostic& error = failure.diagnostic;
    if (error.code.stage == Stage::syntax) syntax::add_character_hints(error, input, context.names);
    const std::string_view line = input.text.substr(input.text.rfind('\n', error.span.begin) + 1);
    if (error.code.stage == Stage::syntax && !selected.text && line.starts_with("#if"))
      error.hints = {"for conditionals, add `{-# LANGUAGE CPP #-}` at the top of the file"};
    context.diagnostics.push_back(std::move(error));
    return std::nullopt;
  }
}

}  // namespace

void syntax::fail_too_deep(const Parser& in) {
  const Span span = is_invisible(in.tokens.kind()) ? in.tokens.previous() : in.tokens.span();
  Diagnostic error(codes::limit, span,
                   "this is nested more than " + std::to_string(limits::nesting) + " levels deep");
  error.hints.emplace_back("move some of the inner parts into definitions of their own");
  fail(std::move(error));
}

std::optional<ast::Module> parse_module(const ParseContext& context, FileId file, Dialect dialect,
                                        const Selected& selected) {
  const Span span = whole_file(context, file);

  return run(
      context, span, dialect, std::nullopt,
      [&](Parser& in) {
        ast::Module module;
        syntax::parse_header(in, module);
        syntax::parse_top_level(in, module);
        if (const std::optional<Span> space = in.tokens.lookahead().first_unbreakable_space()) {
          Diagnostic& warning = context.diagnostics.emplace_back(
              codes::pasted_space, *space, "this is a non-breaking space, which looks like a plain one");
          warning.severity = Severity::warning;
          warning.hints.emplace_back(
              "it may have come with pasted text; Haskell reads it as a space, but other tools may not");
        }
        return module;
      },
      selected);
}

std::optional<ast::Module> parse_declarations(const ParseContext& context, Span span, Dialect dialect,
                                              ast::Extensions extensions) {
  return run(context, span, dialect, extensions, [](Parser& in) {
    ast::Module module;
    syntax::parse_top_level(in, module);
    return module;
  });
}

std::optional<ast::QualifiedType> parse_type(const ParseContext& context, FileId file) {
  ast::Extensions with_forall;
  with_forall.scoped_type_variables = true;
  return run(context, whole_file(context, file), Dialect::plain, with_forall, syntax::parse_qualified_type);
}

std::optional<ast::ExprId> parse_expression(const ParseContext& context, FileId file,
                                            ast::Extensions extensions) {
  return run(context, whole_file(context, file), Dialect::plain, extensions,
             syntax::parse_checked_expression);
}

}  // namespace cairn::haskell
