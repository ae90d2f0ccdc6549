#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn {

/// The defaults in a `cairn.yaml`. Its paths lead from the current folder.
struct Project {
  /// Empty if it does not say.
  std::string prelude;
  std::vector<std::string> includes;
  std::vector<std::string> directives;
  bool has_built_in = true;
};

/// The path of the nearest `cairn.yaml` in `folder` or above it.
std::optional<std::string> find_project(const std::string& folder);
/// Appends what is wrong with the file to `problems`.
Project read_project(const Sources& sources, FileId file, std::vector<Diagnostic>& problems);

}  // namespace cairn
