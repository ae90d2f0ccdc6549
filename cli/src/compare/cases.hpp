#pragma once

#include <map>
#include <string>
#include <vector>

#include "places.hpp"

namespace cairn::cli {

/// Where the mistake really is.
struct Label {
  enum class Kind : std::uint8_t {
    none,
    blame,   ///< a span is right if it equals one of these
    within,  ///< if it lies inside one
    near,    ///< if it overlaps the one, and is not much longer
  };
  Kind kind = Kind::none;
  std::vector<Range> ranges;
};

/// One program.
struct Case {
  std::string id;
  /// Of a file: its path and any fault. Of a corpus's case: the entry's name and text.
  Input input;
  /// The other files of a corpus's case, by relative path.
  std::map<std::string, std::string> companions;
  Label label;
  /// Other tools' places, best first.
  std::map<std::string, std::vector<Range>> peers;
};

/// The programs of the paths, with what `settings.labels` says of them. Throws std::invalid_argument, with
/// the file and line, for a corpus or labels that cannot be read.
std::vector<Case> read_cases(const Settings& settings);

}  // namespace cairn::cli
