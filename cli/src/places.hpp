#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "commands.hpp"

namespace cairn::cli {

/// Two positions as a user or a corpus gives them. The end is exclusive, and is the start if only that is
/// known.
struct Range {
  Position start;
  Position end;

  bool operator==(const Range&) const = default;
};

/// Reads `LINE:COLUMN`, `LINE:COLUMN-COLUMN` and `LINE:COLUMN-LINE:COLUMN`.
std::optional<Range> read_range(std::string_view text);
Range range_of(const Span& span, const Sources& sources);
/// A column past the end of its line runs on into the next.
std::uint32_t offset_of(const SourceFile& file, Position position);

/// The error that starts at `range`, or else the smallest site around it. Throws std::invalid_argument.
Span site_for(const Range& range, const Checked& checked, Provenance& provenance);

/// All but letters, digits, `-._~` and the slash are written as `%XX`.
std::string percent_encoded(std::string_view path);

/// Throws std::invalid_argument if the language has no derivations.
std::vector<Premise> derivation_of(Provenance& provenance, Span site, std::size_t depth);

}  // namespace cairn::cli
