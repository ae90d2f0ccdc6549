#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "commands.hpp"

namespace cairn::cli {

/// The flags as they were typed.
struct Flags {
  std::vector<std::string> paths;
  std::string language;
  std::string solver = "auto";
  std::string order;
  bool reverse = false;
  bool spread = false;
  std::string heuristics;
  std::string prelude;
  std::vector<std::string> directives;
  bool no_built_in = false;
  std::string scope;
  std::vector<std::string> includes;
  std::string format = "text";
  std::string colour = "auto";
  bool types = false;
  unsigned jobs = 0;
  bool trace = false;
  bool features = false;
  std::string model;
  bool no_fixes = false;
  bool slice = false;
  bool apply = false;
  std::vector<std::string> expectations;
  unsigned changes = 1;
  std::vector<std::string> defined;
  std::vector<std::string> undefined;
  std::vector<std::string> assumptions;
  std::string focus;
  bool expected = false;
  bool derivation = false;
  std::vector<std::string> configurations;
  bool no_defaults = false;
  std::vector<std::string> labels;
  bool summary = false;
};

/// Throws std::invalid_argument for a flag that names nothing.
Settings settings_from(const Flags& flags, const Console& console, const Toolkit& toolkit);

}  // namespace cairn::cli
