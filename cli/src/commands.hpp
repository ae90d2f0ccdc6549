#pragma once

#include <chrono>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/toolkit.hpp"
#include "projects.hpp"

namespace cairn::cli {

enum Status : int { no_errors = 0, errors_in_input = 1, wrong_usage = 2 };

/// Where a command writes.
struct Console {
  std::function<void(std::string_view)> out;
  std::function<void(std::string_view)> error;
  /// Whether `out` is a terminal that shows colour.
  bool has_colour = false;
  /// Whether `error` is a terminal, on which a run shows its progress once it has taken `patience`.
  bool shows_progress = false;
  std::chrono::milliseconds patience{1000};
};

/// The flags, checked and turned into what they name.
struct Settings {
  std::vector<std::string> paths;
  /// All but the path.
  Request request;
  std::vector<std::shared_ptr<const Language>> languages;
  /// Null for input that has no directives.
  std::shared_ptr<Projects> projects;
  /// For `directives check`: the module in whose scope to read them.
  std::string scope;
  bool is_json = false;
  bool use_colour = false;
  unsigned jobs = 1;
  /// Whether any flag about the order was given.
  bool has_order = false;
  /// For `fix`: whether to write the files.
  bool applies = false;
  /// For the counter-factual solver: each `name :: type` that was expected, and the most leaves in one
  /// change.
  std::vector<std::string> expectations;
  unsigned most_changes = 1;
};

/// Runs `cairn` with these arguments, the program's name left out.
Status run(std::span<const std::string> arguments, const Console& console, const Toolkit& toolkit = {});

Status check_command(const Settings& settings, const Console& console);
Status check_directives_command(const Settings& settings, const Console& console);
Status constraints_command(const Settings& settings, const Console& console);
Status fix_command(const Settings& settings, const Console& console);
Status graph_command(const Settings& settings, const Console& console);

/// A file to check, or a path that yields none, with the reason.
struct Input {
  std::string path;
  std::string fault;
};
/// The paths, with each folder replaced by the source files under it, sorted.
std::vector<Input> expand_folders(const Settings& settings);
/// Replaces the type errors of the report by the changes that the settings ask for. Throws
/// std::invalid_argument for an expectation that it cannot read.
void list_changes(Checked& checked, const Settings& settings);
/// Whatever goes wrong, even in a client's own code, is in the report.
Checked check_input(const Input& input, const Settings& settings);
Status status_of(const Report& report);

}  // namespace cairn::cli
