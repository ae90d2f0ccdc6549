#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cairn/framework/codes.hpp"
#include "cairn/framework/source.hpp"

namespace cairn {

enum class Severity : std::uint8_t { error, warning };

/// A type in a language's syntax.
struct PrintedType {
  std::string text;
  /// Byte offsets at which the arrows between its parameters start, for aligning two types.
  std::vector<std::size_t> columns;
  /// Byte ranges in which it differs from the type that it is compared with.
  std::vector<std::pair<std::size_t, std::size_t>> marks;
};

/// The type that a site has beside the one that is wanted, each with the words that lead up to it.
struct Comparison {
  std::string actual_label;
  PrintedType actual;
  std::string expected_label;
  PrintedType expected;
};

/// Another site that may be the one to change.
struct Alternative {
  Span span;
  std::string actual;
  std::string expected;
  std::string label;
  std::string result;
};

struct Related {
  Span span;
  std::string message;
  std::string label;
};

struct Edit {
  Span span;
  std::string text;
};

struct Fix {
  std::string title;
  std::vector<Edit> edits;
};

/// One message, as data. Renderers add no content of their own.
struct Diagnostic {
  Diagnostic(Code kind, Span place, std::string words) : code(kind), span(place), message(std::move(words)) {}

  Severity severity = Severity::error;
  Code code;
  /// The one expression, pattern or piece of a signature to change.
  Span span;
  std::string message;
  /// Here and in the parts: the place's label, if its problem gave it one.
  std::string label;
  std::optional<Comparison> comparison;
  /// Here and in an alternative: the type of the enclosing definition after the change, if a solver knows it.
  std::string result;
  /// Best first.
  std::vector<Alternative> alternatives;
  std::vector<Related> related;
  std::vector<std::string> hints;
  std::vector<Fix> fixes;
  /// A minimal set of places that conflict, if that was asked for.
  std::vector<Related> slice;
  /// If it holds in some configurations only: their condition, and the one that its words are about.
  std::string when;
  std::vector<std::pair<std::string, bool>> example;
};

/// Calls `visit` with each place of the diagnostic, which it may change.
template <typename Visit>
void for_each_span(Diagnostic& diagnostic, const Visit& visit) {
  visit(diagnostic.span);
  for (Alternative& alternative : diagnostic.alternatives) visit(alternative.span);
  for (Related& related : diagnostic.related) visit(related.span);
  for (Related& place : diagnostic.slice) visit(place.span);
  for (Fix& fix : diagnostic.fixes) {
    for (Edit& edit : fix.edits) visit(edit.span);
  }
}

}  // namespace cairn
