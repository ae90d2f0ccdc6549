#pragma once

#include <cairn/framework/diagnostic.hpp>
#include <string_view>
#include <variant>
#include <vector>

//     program    = { "let" name "=" expression ";" }
//     expression = "\" name "->" expression
//                | "let" name "=" expression "in" expression
//                | "if" expression "then" expression "else" expression
//                | atom { atom }
//     atom       = name | digits | "(" expression ")"
namespace tiny {

struct Expression {
  enum class Form { name, number, lambda, application, conditional, let, definition };
  Form form;
  cairn::Span span;
  /// In the order written. What a lambda, let or definition binds is a `name` in the first part.
  std::vector<Expression> parts;
};

/// The definitions, or the first syntax error.
std::variant<std::vector<Expression>, cairn::Diagnostic> parse(std::string_view text, cairn::FileId file);
/// The same for text that is one expression.
std::variant<Expression, cairn::Diagnostic> parse_expression(std::string_view text, cairn::FileId file);

}  // namespace tiny
