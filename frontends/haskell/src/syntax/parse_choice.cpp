#include <algorithm>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;

/// How far an expression takes in the tokens around it.
enum class Reach : std::uint8_t { atom, application, chain, open, annotated };

Reach reach_of(const Parser& in, ast::ExprId term) {
  if (const auto* chain = in.form_of<ast::OperatorChain>(term))
    return std::max(Reach::chain, reach_of(in, chain->items.back().expression));
  if (const auto* inner = in.form_of<ast::Choice>(term)) {
    Reach widest = Reach::atom;
    for (const ast::ExprId alternative : inner->alternatives)
      widest = std::max(widest, reach_of(in, alternative));
    return widest;
  }
  const auto& form = in[term].form;
  if (std::holds_alternative<ast::Annotated>(form)) return Reach::annotated;
  if (std::holds_alternative<ast::Application>(form)) return Reach::application;
  const bool is_open = std::holds_alternative<ast::Lambda>(form) || std::holds_alternative<ast::Let>(form) ||
                       std::holds_alternative<ast::If>(form) || std::holds_alternative<ast::Case>(form) ||
                       std::holds_alternative<ast::Do>(form);
  return is_open ? Reach::open : Reach::atom;
}

bool is_closer(TokenKind kind) {
  return kind == close_parenthesis || kind == close_bracket || kind == close_brace;
}

/// Whether an expression between these tokens reads as it would in parentheses.
bool stands_apart(Reach reach, TokenKind before, bool follows_dollar, TokenKind after) {
  if (after == open_brace || after == at) return false;
  if (reach == Reach::atom) return true;
  if (before <= constructor || (before >= integer && before <= at) || is_closer(before) ||
      before == underscore)
    return false;
  if (reach == Reach::application) return true;
  if (starts_operator(before) && (!follows_dollar || reach == Reach::annotated)) return false;
  if (reach == Reach::chain && (after == keyword_where || after == bar)) return true;
  return is_invisible(after) || is_closer(after) || after == comma || after == keyword_then ||
         after == keyword_else || after == keyword_of || after == keyword_in;
}

}  // namespace

ast::ExprId parse_choice(Parser& in) {
  TokenStream& tokens = in.tokens;
  Junctions::Choice& written = *tokens.junctions()->choice_at(in.here());
  const std::uint32_t begin = in.here();
  const TokenKind before = tokens.previous_kind();
  const bool follows_dollar = tokens.text(tokens.previous()) == "$";
  written.is_taken = true;
  tokens.junctions()->entered.push_back(written.conditional);
  const std::size_t mark = in.terms.mark();
  const std::uint32_t outer = tokens.barrier();
  for (const std::uint32_t end : written.ends) {
    tokens.set_barrier(end, before);
    in.terms.push(parse_term(in));
    if (in.here() < end) fail(tokens.span(), "this branch is more than an expression");
  }
  tokens.set_barrier(outer, close_parenthesis);
  const ast::ExprId whole = in.add(begin, ast::Choice{in.terms.finish(mark)});
  if (!stands_apart(reach_of(in, whole), before, follows_dollar, tokens.kind()))
    fail(in[whole].span, "this choice is no whole expression");
  tokens.junctions()->entered.pop_back();
  return whole;
}

}  // namespace cairn::haskell::syntax
