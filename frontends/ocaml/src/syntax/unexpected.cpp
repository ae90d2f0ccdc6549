#include <fmt/core.h>

#include "syntax/characters.hpp"
#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

void Parser::fail(Span place, std::string message, std::string hint) const {
  Diagnostic diagnostic(codes::syntax_error, place, std::move(message));
  if (!hint.empty()) diagnostic.hints.push_back(std::move(hint));
  throw SyntaxFailure(std::move(diagnostic));
}

void Parser::unsupported(std::string_view features) const {
  throw SyntaxFailure(unsupported_.value_or(
      Diagnostic(codes::unsupported, span(token_), fmt::format("{} are not supported", features))));
}

void Parser::note_unsupported(std::string_view features) {
  if (!unsupported_)
    unsupported_.emplace(codes::unsupported, span(token_), fmt::format("{} are not supported", features));
}

void Parser::too_deep() const {
  throw SyntaxFailure(
      {codes::limit, span(token_), fmt::format("this is nested more than {} deep", limits::nesting)});
}

std::string Parser::hint_for(std::string_view wanted, const Token* opening) const {
  const std::string_view found = spelling(token_);
  const bool wants_name = wanted == "a pattern" || wanted.starts_with("a name");
  const bool ends_comment = text_.substr(token_.begin).starts_with("*)") ||
                            (at(right_paren) && previous_.kind == star && previous_.end == token_.begin);
  if (ends_comment) return "`*)` ends a comment, but none is open here";
  if (at(dot_operator))
    return fmt::format("the dot of an operator on floats comes last, as in `{}.`", found.substr(1));
  if (at(quote)) return "a character is one letter between single quotes; a string needs double quotes";
  if (at(hash)) return "directives such as `#use` work only in the interactive toplevel";
  if (at(left_arrow)) return "`<-` changes a field or an element; a reference is changed with `:=`";
  if (wanted == "`in`") return "a `let` inside an expression has the form `let name = value in result`";
  if (at(kw_else))
    return "this `else` has no `if`; several statements after `then` need `begin … end` around them";
  if (at(kw_in) && opening == nullptr && wanted == "a definition") return "this `in` has no `let` of its own";
  if (at(bar) && wanted == "a definition") return "cases need `match … with` or `function` in front of them";
  if (at(bar) && opening != nullptr && opening->kind == kw_fun)
    return "a function with cases starts with `function`";
  if (at(underscore) && !wants_name) return "`_` stands for no value; it can be used only in a pattern";
  if (wants_name && !found.empty() && is_lower(found[0]))
    return fmt::format("`{}` is a keyword, so it cannot be a name", found);
  if (wanted == "`->`" && at(equals)) return "the result follows `->`, not `=`";
  if (wanted == "`->`" && opening != nullptr && opening->kind != kw_fun && !at(end_of_file))
    return "a pattern is made of constructors, constants and new names; a test belongs after `when`";
  return "";
}

void Parser::unexpected(std::string_view wanted, const Token* opening) const {
  const bool is_closing = at(right_paren) || at(right_bracket) || at(right_array) || at(right_brace);
  const std::string found = at(end_of_file) ? "the end of the file"
                            : at(string)    ? "a string"
                                            : fmt::format("`{}`", spelling(token_));
  std::string message = fmt::format("expected {}, but found {}", wanted, found);
  if (wanted == "a definition")
    message = fmt::format(fmt::runtime(is_closing ? "this {} closes nothing" : "{} cannot come here"), found);
  Diagnostic diagnostic(codes::syntax_error, span(at(end_of_file) && previous_.end > 0 ? previous_ : token_),
                        std::move(message));
  if (opening != nullptr && span(*opening) != diagnostic.span)
    diagnostic.related.push_back({span(*opening), fmt::format("this `{}` needs it", spelling(*opening))});
  if (std::string hint = hint_for(wanted, opening); !hint.empty())
    diagnostic.hints.push_back(std::move(hint));
  throw SyntaxFailure(std::move(diagnostic));
}

}  // namespace cairn::ocaml
