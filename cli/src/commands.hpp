#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/provenance.hpp"
#include "cairn/toolkit.hpp"
#include "projects.hpp"

namespace cairn::cli {

enum Status : int { no_errors = 0, errors_in_input = 1, wrong_usage = 2 };

enum class Format : std::uint8_t { text, json, sarif, html, csv };

inline constexpr std::chrono::milliseconds for_ever{-1};

/// Where a command writes and reads.
struct Console {
  std::function<void(std::string_view)> out;
  std::function<void(std::string_view)> error;
  /// Whether `out` is a terminal that shows colour.
  bool has_colour = false;
  /// Whether `error` is a terminal, on which a run shows its progress once it has taken `patience`.
  bool shows_progress = false;
  std::chrono::milliseconds patience{1000};
  /// The next bytes of the input, after sending what was written. None if they do not come in that time, and
  /// nothing at the end.
  std::function<std::optional<std::string>(std::chrono::milliseconds)> in;
  /// Whether `in` and `out` are a terminal.
  bool is_interactive = false;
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
  Format format = Format::text;
  bool wants_slices = false;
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
  /// For `why`.
  std::string focus;
  Side side = Side::actual;
  bool wants_derivation = false;
  /// For `compare`: files of labels and recorded answers, and whether to leave out the single cases.
  std::vector<std::string> labels;
  bool wants_summary = false;
};

/// One way of checking that `compare` runs.
struct Configuration {
  std::string name;
  std::string flags;
  Settings settings;
};

/// Runs `cairn` with these arguments, the program's name left out.
Status run(std::span<const std::string> arguments, const Console& console, const Toolkit& toolkit = {});

Status check_command(const Settings& settings, const Console& console);
Status check_directives_command(const Settings& settings, const Console& console);
Status compare_command(const Settings& settings, std::span<const Configuration> configurations,
                       const Console& console);
Status constraints_command(const Settings& settings, const Console& console);
Status debug_command(const Settings& settings, const Console& console);
Status fix_command(const Settings& settings, const Console& console);
Status graph_command(const Settings& settings, const Console& console);
Status lsp_command(const Settings& settings, const Console& console);
Status why_command(const Settings& settings, const Console& console);

/// A file to check, or a path that yields none, with the reason.
struct Input {
  std::string path;
  std::string fault;
  /// What stands in for the file's contents.
  std::optional<std::string> text;
};
/// The paths, with each folder replaced by the source files under it, sorted.
std::vector<Input> expand_folders(const Settings& settings);
/// Replaces the type errors of the report by the changes that the settings ask for. Throws
/// std::invalid_argument for an expectation that it cannot read.
void list_changes(Checked& checked, const Settings& settings);
/// Whatever goes wrong, even in a client's own code, is in the report.
Checked check_input(const Input& input, const Settings& settings);
Status status_of(const Report& report);
/// Null if the file has no types to ask about.
std::unique_ptr<Provenance> provenance_of(const Checked& checked);

/// What `directives check` finds in one file or pack.
struct Examined {
  Sources sources;
  Report report;
  std::size_t directive_count = 0;
  std::size_t example_count = 0;
};
Examined examine_directives(const std::string& path, const Settings& settings);

}  // namespace cairn::cli
