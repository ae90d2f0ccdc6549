#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/provenance.hpp"

// Library authors' own words for the errors of local type inference (Plociniczak 2016, section 7.2.2).
namespace cairn {

/// The kinds of decision that can give a type its parts.
inline constexpr std::array<std::string_view, 10> origin_kinds{
    "literal",       "annotation", "name",    "result", "inferred",
    "unconstrained", "expected",   "adapted", "join",   "implicit"};

/// One error, as a handler sees it. A text that does not apply is empty.
struct Incident {
  struct Part {
    std::string type;
    /// Those of `origin_kinds` that its conflicting parts came through.
    std::vector<std::string_view> origins;
  };

  const Diagnostic& diagnostic;
  /// The source at its place.
  std::string text;
  /// The innermost call that it is in, and the parameter that it is for.
  std::string callee;
  /// `Class.name` for each class of the receiver that has the callee, the most specific first.
  std::vector<std::string> qualified_callees;
  std::string parameter;
  Part found;
  Part required;
  /// For following the types further, from the diagnostic's place.
  Provenance& provenance;
};

struct Feedback {
  /// In place of the message, unless it is empty.
  std::string message;
  std::vector<std::string> hints;
  /// Each is offered only if it removes the error and adds none.
  std::vector<Fix> fixes;
};

/// Gives nothing for an error that is not its own. It may be called from several threads.
using Handler = std::function<std::optional<Feedback>(const Incident&)>;

}  // namespace cairn
