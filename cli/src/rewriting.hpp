#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn::cli {

/// `bytes` with `edits` of their decoded text, in the same encoding and with the same line ends. Throws
/// UnreadableError if the result would not decode to the edited text.
std::string edit_bytes(const std::string& bytes, std::span<const Edit> edits);

/// Replaces the contents of the file that `path` names or links to in one step, and keeps its permissions.
/// Throws std::runtime_error and changes nothing if it cannot, or if the file no longer holds `expected`.
void replace_file(const std::string& path, std::string_view expected, std::string_view bytes);

/// A unified diff with three lines of context, as `patch -p1` and `git apply` read it.
std::string unified_diff(const std::string& path, std::string_view before, std::string_view after);

/// The lines of `text` that `edits` change, each after `-`, and what they become, each after `+`.
std::vector<std::string> changed_lines(std::string_view text, std::span<const Edit> edits);

}  // namespace cairn::cli
