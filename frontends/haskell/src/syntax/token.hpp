#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "cairn/framework/ids.hpp"

namespace cairn::haskell::syntax {

enum class TokenKind : std::uint8_t {
  // Tokens with a name. The first four may be qualified.
  variable,
  constructor,
  variable_symbol,
  constructor_symbol,
  minus,

  integer,
  fraction,
  character,
  string,
  /// The first token of a conditional whose branches may be the alternatives of an expression.
  choice,

  // `!`, `~` and `@` where the space around them makes them part of a pattern; elsewhere they are operators.
  bang,
  tilde,
  at,

  open_parenthesis,
  close_parenthesis,
  open_bracket,
  close_bracket,
  open_brace,
  close_brace,
  comma,
  semicolon,
  backquote,

  underscore,
  dot_dot,
  double_colon,
  equals,
  backslash,
  bar,
  left_arrow,
  right_arrow,
  double_arrow,

  keyword_case,
  keyword_class,
  keyword_data,
  keyword_default,
  keyword_deriving,
  keyword_do,
  keyword_else,
  keyword_foreign,
  keyword_if,
  keyword_import,
  keyword_in,
  keyword_infix,
  keyword_infixl,
  keyword_infixr,
  keyword_instance,
  keyword_let,
  keyword_module,
  keyword_newtype,
  keyword_of,
  keyword_then,
  keyword_type,
  keyword_where,

  // Tokens without text.
  next_item,  ///< a line starts in the column of the innermost block
  block_end,  ///< a line starts to the left of that column
  end_of_input,
};

struct Token {
  TokenKind kind = TokenKind::end_of_input;
  bool starts_line = false;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  NameId qualifier;
  NameId text;
};

constexpr bool is_keyword(TokenKind kind) {
  return kind >= TokenKind::keyword_case && kind <= TokenKind::keyword_where;
}
constexpr bool is_invisible(TokenKind kind) { return kind >= TokenKind::next_item; }
constexpr bool is_symbol(TokenKind kind) {
  return kind >= TokenKind::variable_symbol && kind <= TokenKind::minus;
}

constexpr bool starts_atom(TokenKind kind) {
  return kind <= TokenKind::constructor || (kind >= TokenKind::integer && kind <= TokenKind::tilde) ||
         kind == TokenKind::open_parenthesis || kind == TokenKind::open_bracket ||
         kind == TokenKind::underscore;
}
/// The expressions that reach as far to the right as they can.
constexpr bool starts_open_expression(TokenKind kind) {
  using enum TokenKind;
  return kind == backslash || kind == keyword_let || kind == keyword_if || kind == keyword_case ||
         kind == keyword_do;
}
constexpr bool starts_term(TokenKind kind) {
  return starts_atom(kind) || kind == TokenKind::minus || starts_open_expression(kind);
}

/// The keyword or reserved operator that non-empty `text` spells.
std::optional<TokenKind> reserved_kind(std::string_view text);

}  // namespace cairn::haskell::syntax
