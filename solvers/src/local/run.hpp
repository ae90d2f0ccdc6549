#pragma once

#include <memory>
#include <span>
#include <vector>

#include "cairn/solvers/local.hpp"

namespace cairn::local {

/// One pass of a front end and the checker over a file.
struct Run {
  /// A limit that is met becomes a diagnostic.
  Run(const FrontEnd& front_end, Sources& sources, FileId checked, const CheckOptions& options, bool records);

  /// Those of the front end and of the checker, in source order.
  std::vector<Diagnostic> diagnostics() const;
  /// Whether its errors are those of `before`, a run on the text without these edits, but for `mended`.
  bool only_mends(const Run& before, const Diagnostic& mended, std::span<const Edit> edits) const;

  FileId file;
  /// Null if the front end met a limit.
  std::unique_ptr<Module> module;
  Derivation derivation;
  bool is_complete = false;
  std::optional<Diagnostic> limit;
};

}  // namespace cairn::local
