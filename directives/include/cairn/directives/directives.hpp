#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "cairn/framework/advice.hpp"

namespace cairn {

struct DirectiveOptions {
  /// Directive files, and names of a language's packs. They come before the files beside modules.
  std::vector<std::string> files;
  /// Whether the language's built-in siblings, repairs and searches are in force.
  bool has_built_in = true;
  /// Whether a name that is not in scope is an error in every file, and useless directives get a warning.
  bool is_strict = false;
  /// The solver and reviewer for the heuristics that a file names, with commas between. It throws MisuseError
  /// for an unknown name. Without it, or with `keeps_heuristics`, no file chooses them.
  std::function<Engine(const std::string&)> engine_for;
  bool keeps_heuristics = false;
  /// May be null.
  std::shared_ptr<const UnsavedFiles> unsaved;
};

/// For `CheckOptions::advisor`. It reads each file once, so make a new one after a directive file changes.
std::shared_ptr<const Advisor> directives(DirectiveOptions options = {});

/// Whether an entry of `DirectiveOptions::files` names a pack: it has no dot and no slash, and is no file.
bool is_pack_name(const std::string& entry);

/// A program with what must be said about it. Without `says`, it must have no error.
struct DirectiveExample {
  std::string program;
  std::vector<std::string> says;
  std::vector<std::string> never_says;
  /// In the file that was outlined.
  Span span;
};

/// One YAML document of a directive file. An empty language or prelude stands for any.
struct DirectiveSection {
  std::string language;
  std::string prelude;
  std::size_t directive_count = 0;
  std::vector<DirectiveExample> examples;
};

/// Those parts of a directive file that are well formed.
std::vector<DirectiveSection> outline_directives(const Sources& sources, FileId file);

}  // namespace cairn
