#pragma once

#include <optional>
#include <string>

#include "commands.hpp"

namespace cairn::cli {

/// Reads a console's commands. On a terminal, lines can be edited and recalled if the system has libedit.
class LineReader {
 public:
  explicit LineReader(const Console& console);

  /// Without its line end. Nothing at the end of the input.
  std::optional<std::string> next();

 private:
  const Console& console_;
  std::string pending_;
  char* (*read_line_)(const char*) = nullptr;
  int (*remember_)(const char*) = nullptr;
};

inline constexpr const char* prompt = "(cairn) ";

}  // namespace cairn::cli
