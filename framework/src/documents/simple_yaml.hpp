#pragma once

#include <yaml-cpp/eventhandler.h>

#include <string_view>

namespace cairn {

/// Gives `events` what yaml-cpp would, for text in the forms that people mostly write: indented maps and
/// lists whose values are one line or a `|` block. It is over ten times as fast, which keeps a large
/// directive file from doubling a check. At anything else, valid or not, it returns false, and yaml-cpp must
/// start afresh.
bool read_simple_yaml(std::string_view text, YAML::EventHandler& events);

}  // namespace cairn
