#include "feedback.hpp"

#include <algorithm>
#include <cctype>
#include <map>

namespace cairn::directive {
namespace {

using Attributes = std::map<std::string, std::string, std::less<>>;

/// Matches a printed type with a pattern in which `?` and `?name` stand for any part. Blanks do not count.
class TypeMatcher {
 public:
  explicit TypeMatcher(Attributes& named) : named_(named) {}

  bool match(std::string_view pattern, std::string_view type) {
    for (;; pattern.remove_prefix(1), type.remove_prefix(1)) {
      pattern = trimmed(pattern);
      type = trimmed(type);
      if (pattern.starts_with('?')) return match_part(pattern.substr(1), type);
      if (pattern.empty() || type.empty()) return pattern.empty() && type.empty();
      if (pattern[0] != type[0]) return false;
    }
  }

 private:
  static constexpr std::size_t most_steps = 10'000;

  static std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return text.substr(0, text.find_last_not_of(' ') + 1);
  }

  bool match_part(std::string_view pattern, std::string_view type) {
    const std::string name(pattern.begin(), std::ranges::find_if_not(pattern, [](unsigned char c) {
                             return std::isalnum(c) != 0;
                           }));
    const auto known = named_.find(name);
    int depth = 0;
    for (std::size_t length = 1; length <= type.size() && ++steps_ < most_steps; ++length) {
      const char last = type[length - 1];
      depth +=
          int{last == '(' || last == '[' || last == '{'} - int{last == ')' || last == ']' || last == '}'};
      if (depth < 0 || (depth == 0 && last == ',')) break;
      const std::string_view part = trimmed(type.substr(0, length));
      const bool is_new = known == named_.end();
      if (depth > 0 || (!is_new && known->second != part)) continue;
      if (is_new && !name.empty()) named_[name] = part;
      if (match(pattern.substr(name.size()), type.substr(length))) return true;
      if (is_new) named_.erase(name);
    }
    return false;
  }

  Attributes& named_;
  std::size_t steps_ = 0;
};

std::string filled(const Message& message, const Attributes& attributes) {
  std::string text;
  for (const Message::Piece& piece : message.pieces) {
    const auto found = attributes.find(piece.subject.value);
    text += piece.words + (found != attributes.end() ? found->second : "");
  }
  return text;
}

}  // namespace

std::optional<Feedback> feedback_of(const FeedbackText& rule, const Incident& incident) {
  Attributes attributes;
  const auto is = [](const std::string& wanted, std::string_view actual) {
    return wanted.empty() || wanted == actual;
  };
  const auto fits = [&](const FeedbackText::Part& wanted, const Incident::Part& actual) {
    return (wanted.origin.empty() || std::ranges::count(actual.origins, wanted.origin) > 0) &&
           (wanted.type.empty() || TypeMatcher(attributes).match(wanted.type, actual.type));
  };
  if (!is(rule.code, incident.diagnostic.code.name) || !is(rule.parameter, incident.parameter) ||
      !(is(rule.callee, incident.callee) || is(rule.callee, incident.qualified_callee)) ||
      !fits(rule.found, incident.found) || !fits(rule.required, incident.required))
    return std::nullopt;
  attributes.insert({{"text", incident.text},
                     {"callee", incident.callee},
                     {"parameter", incident.parameter},
                     {"found", incident.found.type},
                     {"required", incident.required.type}});
  Feedback feedback{filled(rule.message, attributes), {}, {}};
  if (!rule.hint.pieces.empty()) feedback.hints.push_back(filled(rule.hint, attributes));
  if (!rule.replacement.pieces.empty()) {
    const std::string text = filled(rule.replacement, attributes);
    feedback.fixes.push_back({"write `" + text + "`", {{incident.diagnostic.span, text}}});
  }
  return feedback;
}

}  // namespace cairn::directive
