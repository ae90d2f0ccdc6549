#include "reports/words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/report.hpp"

namespace cairn::cli {

std::string full_message(const Diagnostic& diagnostic) {
  std::string text = diagnostic.message;
  if (const std::optional<Comparison>& types = diagnostic.comparison)
    text += fmt::format("\n{} {}\n{} {}", types->actual_label, types->actual.text, types->expected_label,
                        types->expected.text);
  if (!diagnostic.when.empty()) text += "\nwhen " + describe_configurations(diagnostic);
  for (const std::string& hint : diagnostic.hints) text += "\nhint: " + hint;
  return text;
}

std::string alternative_message(const Alternative& alternative) {
  std::string lead = "the mistake may be here instead";
  if (alternative.actual.empty()) return lead;
  return fmt::format("{}: this has type `{}`, and would fit as `{}`", lead, alternative.actual,
                     alternative.expected);
}

std::vector<Phrase> split_at_backquotes(std::string_view message) {
  if (std::ranges::count(message, '`') % 2 != 0 || message.find("``") != std::string_view::npos)
    return {{message, false}};
  std::vector<Phrase> phrases;
  for (bool is_code = false; !message.empty(); is_code = !is_code) {
    const std::string_view text = message.substr(0, message.find('`'));
    if (!text.empty()) phrases.push_back({text, is_code});
    message.remove_prefix(std::min(message.size(), text.size() + 1));
  }
  return phrases;
}

}  // namespace cairn::cli
