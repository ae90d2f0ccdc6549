#pragma once

#include <cstdint>
#include <string_view>

#include "cairn/framework/ids.hpp"
#include "cairn/framework/source.hpp"

namespace cairn {

/// What the programmer wrote, in terms that fit any language.
enum class SiteKind : std::uint8_t {
  variable,
  constructor,
  number,
  literal,  ///< any other literal
  hole,
  application,
  infix,
  negation,
  section,
  tuple,
  list,
  brackets,  ///< of a list: a leaf whose type is the function from an element to the list
  range,
  comprehension,
  conditional,
  match,
  alternative,
  guarded,
  lambda,
  parameters,  ///< a function from one of its parameters on: a leaf that overlaps its siblings
  let,
  sequence,
  statement,
  record,
  annotation,
  signature,
  definition,
  equation,
  binder,  ///< a name where it is introduced
  wildcard,
  alias,  ///< a pattern that is also given a name
  declaration,
};

/// What a site is to its parent.
enum class Role : std::uint8_t {
  none,
  function,
  argument,
  operation,
  left_operand,
  right_operand,
  component,
  element,
  condition,
  branch,
  scrutinee,
  pattern,
  guard,
  body,
  definition,
  statement,
  field,
  subject,
  signature,
};

/// One node of the language-neutral tree that heuristics and explanations read.
struct Site {
  SiteKind kind = SiteKind::hole;
  Role role = Role::none;
  bool is_pattern = false;
  Span span;
  /// `span` with the parentheses around it, if any.
  std::uint32_t outer_begin = 0;
  std::uint32_t outer_end = 0;
  TypeId type;
  /// For a name: what it refers to or introduces.
  BinderId binder;
  SiteId parent;
  SiteId first_child;
  SiteId next_sibling;

  Span outer_span() const { return {span.file, outer_begin, outer_end}; }
};

std::string_view name_of(SiteKind kind);

}  // namespace cairn
