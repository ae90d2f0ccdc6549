#include "feedback.hpp"

#include <algorithm>
#include <cctype>
#include <map>

namespace cairn::directive {
namespace {

using Attributes = std::map<std::string, std::string, std::less<>>;

int nesting_change(char c) {
  return int{c == '(' || c == '[' || c == '{'} - int{c == ')' || c == ']' || c == '}'};
}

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
      depth += nesting_change(last);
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

/// Whether it has a blank outside all brackets and strings, as an operator and its operands do.
bool is_loose(std::string_view text) {
  int depth = 0;
  bool is_quoted = false;
  for (const char c : text) {
    if (c == '"') is_quoted = !is_quoted;
    if (is_quoted) continue;
    depth += nesting_change(c);
    if (depth == 0 && std::isspace(static_cast<unsigned char>(c)) != 0) return true;
  }
  return false;
}

/// Whether a member is selected from `${text}`.
bool selects_from_text(const Message& message) {
  return std::ranges::adjacent_find(message.pieces,
                                    [](const Message::Piece& one, const Message::Piece& next) {
                                      return one.subject.value == "text" && next.words.starts_with('.');
                                    }) != message.pieces.end();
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
      !(is(rule.callee, incident.callee) ||
        std::ranges::count(incident.qualified_callees, rule.callee) > 0) ||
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
    if (selects_from_text(rule.replacement) && is_loose(incident.text))
      attributes["text"] = "(" + incident.text + ")";
    const std::string text = filled(rule.replacement, attributes);
    feedback.fixes.push_back({"write `" + text + "`", {{incident.diagnostic.span, text}}});
  }
  return feedback;
}

}  // namespace cairn::directive
