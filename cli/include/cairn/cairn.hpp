#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/feedback.hpp"
#include "cairn/framework/language.hpp"

namespace cairn {

/// The order `w` and the solver `auto`, with the default heuristics.
Engine default_engine();

/// Finds the directive files beside modules, and has the built-in ones in force. It does not read
/// `cairn.yaml`.
std::shared_ptr<const Advisor> default_advisor();

/// Scala under local type inference. For each error, the handlers are asked in order, after the directives,
/// until one answers.
std::shared_ptr<const Language> scala_language(std::vector<Handler> handlers = {});
/// The built-in languages.
std::vector<std::shared_ptr<const Language>> languages();
/// The last of the languages that claims the file's extension, or null.
std::shared_ptr<const Language> language_of(
    std::string_view path, const std::vector<std::shared_ptr<const Language>>& among = languages());

/// A checked file. It owns everything that its report refers to.
struct Checked {
  std::shared_ptr<const Language> language;
  std::unique_ptr<Workspace> workspace;
  /// Null if the file could not be read. Of a file with choices, it is the first configuration with an error.
  std::unique_ptr<Program> program;
  Report report;
  FileId file;
};

struct Request {
  /// "-" is standard input.
  std::string path;
  CheckOptions options{default_engine(), "base", {}, default_advisor()};
  /// If null, the extension decides.
  std::shared_ptr<const Language> language;
  /// Whether to print the top-level types into the report.
  bool wants_types = true;
  /// Whether to search for verified fixes.
  bool wants_fixes = true;
  /// Whether a file with choices and no errors should still get the program of one configuration.
  bool wants_program = true;
};

/// Reads and checks one file. Whatever is wrong with the file is in the report, even that it cannot be read.
Checked check_file(const Request& request);
/// The same for `text`, as if it were in the file.
Checked check_text(const Request& request, std::string text);

}  // namespace cairn
