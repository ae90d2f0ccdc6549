#pragma once

#include <string>
#include <string_view>

#include "cairn/framework/collector.hpp"
#include "modules/predefined.hpp"

namespace cairn::ocaml {

/// The type of a string as a format, or why it has none.
struct Format {
  TypeId type;
  std::string problem;
  bool is_unsupported = false;
};

/// `text` has its escapes decoded.
Format read_format(Collector& in, const Predefined& predefined, std::string_view text);

}  // namespace cairn::ocaml
