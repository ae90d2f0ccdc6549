#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn::cli {

/// The message, the two types and the hints, each on a line, for tools that show the places themselves.
std::string full_message(const Diagnostic& diagnostic);
/// Why an alternative is worth a look.
std::string alternative_message(const Alternative& alternative);

struct Phrase {
  std::string_view text;
  bool is_code = false;
};
/// A message as prose and the code that it quotes. If its backquotes do not pair off, it is all prose.
std::vector<Phrase> split_at_backquotes(std::string_view message);

}  // namespace cairn::cli
