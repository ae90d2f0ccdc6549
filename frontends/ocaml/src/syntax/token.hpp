#pragma once

#include <cstdint>
#include <string_view>

#include "cairn/framework/ids.hpp"

namespace cairn::ocaml {

enum class TokenKind : std::uint8_t {
  // These start a simple expression.
  lower_name,
  upper_name,
  integer,
  floating,
  character,
  string,
  prefix_operator,
  left_paren,
  left_bracket,
  left_array,
  left_brace,
  backquote,
  kw_begin,
  kw_true,
  kw_false,
  kw_new,
  // These start any other expression.
  kw_let,
  kw_if,
  kw_match,
  kw_try,
  kw_fun,
  kw_function,
  kw_while,
  kw_for,
  kw_assert,
  kw_lazy,
  kw_object,
  binding_operator,
  minus,  ///< `-` and `-.`
  plus,   ///< `+` and `+.`
  // Neither.
  infix_operator,
  star,
  equals,
  cons,
  comma,
  right_paren,
  right_bracket,
  right_array,
  right_brace,
  semicolon,
  double_semicolon,
  colon,
  coercion,
  dot,
  double_dot,
  dot_operator,
  bar,
  arrow,
  left_arrow,
  quote,
  underscore,
  hash,
  label,  ///< `~` or `?`
  kw_and,
  kw_as,
  kw_class,
  kw_constraint,
  kw_do,
  kw_done,
  kw_downto,
  kw_else,
  kw_end,
  kw_exception,
  kw_external,
  kw_functor,
  kw_in,
  kw_include,
  kw_module,
  kw_mutable,
  kw_nonrec,
  kw_of,
  kw_open,
  kw_private,
  kw_rec,
  kw_sig,
  kw_struct,
  kw_then,
  kw_to,
  kw_type,
  kw_val,
  kw_when,
  kw_with,
  kw_of_classes,  ///< `method`, `inherit`, `initializer` and `virtual`
  end_of_file,
};

/// Of infix operators, loosest first.
enum class Precedence : std::uint8_t {
  none,
  alternative,  ///< `|`, in patterns only
  assignment,
  comma,
  disjunction,
  conjunction,
  comparison,
  concatenation,
  cons,
  sum,
  product,
  power,
};

struct Token {
  TokenKind kind = TokenKind::end_of_file;
  Precedence precedence = Precedence::none;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  /// Of a name, keyword or operator.
  NameId name;

  bool starts_simple_expression() const { return kind <= TokenKind::kw_new; }
  bool starts_expression() const { return kind <= TokenKind::plus; }
};

/// `none` unless `spelling` is an infix operator.
Precedence precedence_of(std::string_view spelling);
/// Whether a value with this name is written in parentheses.
bool is_operator(std::string_view name);

}  // namespace cairn::ocaml
