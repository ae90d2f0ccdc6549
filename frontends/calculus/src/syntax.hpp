#pragma once

#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn::calculus {

struct Term {
  enum class Form : std::uint8_t {
    name,
    number,
    character,
    lambda,       ///< the parameter and the body
    application,  ///< the function and its arguments
    infix,        ///< the left operand, the operator and the right one
    conditional,
    let,  ///< the name, its value and the body
    tuple,
    list,
    choice,         ///< the dimension and two alternatives
    parenthesised,  ///< one part
    definition,     ///< the name and its value; or only a value, which is called `it`
    postulate,      ///< the name, and a part without structure that is its type
  };
  Form form = Form::name;
  Span span;
  std::vector<Term> parts;
};

/// The definitions and postulates. Throws a Diagnostic.
std::vector<Term> parse(std::string_view text, FileId file);

}  // namespace cairn::calculus
