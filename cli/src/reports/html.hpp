#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cairn/framework/provenance.hpp"

// The pieces of Cairn's pages. Each function takes plain text, unless it says HTML.
namespace cairn::cli {

/// For an element or a quoted attribute. Control characters other than tabs and line ends become visible.
std::string html_text(std::string_view text);
/// The same, with what stands between backquotes as code.
std::string html_message(std::string_view text);
std::string html_type(const PrintedType& type);
/// A whole page around the HTML `body`. It loads nothing, and may run no script.
std::string html_page(std::string_view title, std::string_view body);

struct Highlight {
  Span span;
  /// A class of the style sheet.
  std::string_view style;
};

struct Listing {
  /// Later ones cover earlier ones.
  std::span<const Highlight> highlights;
  /// Shown on hover.
  std::span<const TypedSite> types;
  /// If not empty, line n has the id `anchor-n`.
  std::string anchor;
};
/// The lines of a file that `range` touches.
std::string html_source(const Sources& sources, const Span& range, const Listing& listing);

}  // namespace cairn::cli
