#pragma once

#include <cstdint>
#include <deque>
#include <string_view>
#include <vector>

#include "cairn/framework/source.hpp"

namespace cairn::scala {

struct Node;
using Nodes = std::vector<const Node*>;

/// The comments give the parts. One with a question mark may be null.
struct Node {
  enum class Kind : std::uint8_t {
    list,

    // Expressions. The text of a literal names its class.
    literal,
    name,  // for an underscore, its parameter
    /// A name that means the library's, whatever hides it.
    library,
    self,
    parent,
    select,            // receiver
    apply,             // function, arguments…
    type_application,  // function, types…
    labelled,          // argument
    spread,            // argument or pattern
    tuple,             // components…, of an expression or pattern
    lambda,            // list of parameters, body
    cases,             // clauses…
    expansion,         // method
    ascription,        // expression, type
    branch,            // condition, consequence, alternative?
    match,             // subject, clauses…
    attempt,           // body, clauses…
    clause,            // pattern, body, guard?
    block,             // statements…
    assign,            // target, value; the text is the operator
    create,            // class_definition
    leave,             // value?

    // Patterns, besides literals and paths.
    wildcard,
    binding,       // pattern
    typed,         // type
    constructor,   // path, patterns…
    alternatives,  // patterns…

    // Types, besides paths.
    applied_type,   // path, arguments…
    function_type,  // parameters…, result
    both,           // types…
    singleton,      // path

    // Definitions.
    value,             // pattern?, type?, body?
    method,            // list of type parameters, list of lists of parameters, type?, body?
    class_definition,  // type parameters, lists of parameters, list of parents, list of statements?,
                       // annotations
    parameter,         // type?, default?
    type_parameter,    // lower?, upper?, context bounds…
    inherit,           // type, lists of arguments…
    import,            // path, selectors…: a name with its new name?, or a wildcard
  };
  /// Those of `local::Symbol::Flag` that can be written, and these.
  enum Flag : std::uint32_t {
    covariant = 1U << 24U,
    contravariant = 1U << 25U,
    /// A parameter of a class that is also its member.
    field = 1U << 26U,
    private_constructor = 1U << 27U,
    /// An application whose operator ends in a colon.
    right_first = 1U << 28U,
    not_for_symbols = 0xFFU << 24U
  };

  Kind kind = Kind::list;
  std::uint32_t flags = 0;
  Span span;
  std::string_view text;
  Span name_span;
  Nodes parts;
  std::uint32_t height = 0;
  /// Of a definition: where its type would be written.
  std::uint32_t type_at = 0;

  const Node& operator[](std::size_t index) const { return *parts[index]; }
  bool is(std::uint32_t flag) const { return (flags & flag) != 0; }
};

struct Tree {
  std::deque<Node> nodes;
  Nodes statements;
  /// The length of its longest list between parentheses.
  std::size_t widest = 0;
};

/// The names of the tree point into `text`. Throws Failure and LimitError.
void parse(std::string_view text, FileId file, Tree& tree);

}  // namespace cairn::scala
