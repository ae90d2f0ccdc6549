#pragma once

#include <string>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn {

struct NamedType {
  std::string name;
  /// In the language's syntax.
  std::string type;
  /// Both as a declaration in that syntax.
  std::string declaration;
};

/// What Cairn has to say about one file.
struct Report {
  std::string file;
  std::vector<NamedType> types;
  /// In source order. A span without a file stands for the start of `file`.
  std::vector<Diagnostic> diagnostics;
  /// What the heuristics did, if that was asked for.
  std::vector<std::string> trace;

  bool ok() const;
};

/// Sorts by file and position, and drops repeats.
void put_in_source_order(std::vector<Diagnostic>& diagnostics);

/// The diagnostic's condition, and the dimensions that are true in its example.
std::string describe_configurations(const Diagnostic& diagnostic);

/// For a terminal: no control character of the source gets through. Lists the types that the report has.
std::string render_text(const Report& report, const Sources& sources, bool use_colour = false);
/// One line of JSON, as docs/cli.md describes.
std::string render_json(const Report& report, const Sources& sources);

}  // namespace cairn
