#pragma once

#include <string>
#include <vector>

#include "cairn/cairn.hpp"

namespace cairn::cli {

/// One file's part of the page.
struct HtmlSection {
  struct Mistake {
    /// What it has in common with others of its kind.
    std::string kind;
    std::string code;
    std::string message;
    std::string place;
    std::string anchor;
  };

  std::string file;
  std::string html;
  /// The file's own errors.
  std::vector<Mistake> mistakes;
  bool is_ok = true;
};

/// `number` keeps its anchors apart from those of other sections.
HtmlSection html_section(const Checked& checked, std::size_t number);
/// With several sections, the page starts with an index of the most frequent mistakes.
std::string html_report(const std::vector<HtmlSection>& sections);

}  // namespace cairn::cli
