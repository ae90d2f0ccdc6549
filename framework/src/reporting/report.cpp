#include "cairn/framework/report.hpp"

#include <algorithm>
#include <array>
#include <tuple>

namespace cairn {

std::string_view name_of(Stage stage) {
  static constexpr std::array<std::string_view, static_cast<std::size_t>(Stage::limit) + 1> names = {
      "input", "syntax", "scope", "kind", "type", "directive", "unsupported", "limit"};
  return names[static_cast<std::size_t>(stage)];
}

bool Report::ok() const {
  return std::none_of(diagnostics.begin(), diagnostics.end(),
                      [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::error; });
}

void put_in_source_order(std::vector<Diagnostic>& diagnostics) {
  std::stable_sort(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& a, const Diagnostic& b) {
    return std::tie(a.span.file, a.span.begin) < std::tie(b.span.file, b.span.begin);
  });
  const auto is_repeat = [](const Diagnostic& a, const Diagnostic& b) {
    return a.span == b.span && a.message == b.message;
  };
  diagnostics.erase(std::unique(diagnostics.begin(), diagnostics.end(), is_repeat), diagnostics.end());
}

}  // namespace cairn
