#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "cairn/framework/feedback.hpp"
#include "files/fields.hpp"

namespace cairn::directive {
namespace {

/// The names after its question marks. Throws DocumentError if its brackets do not match.
std::vector<std::string> names_in(const Text& pattern) {
  const std::string& text = pattern.value;
  if (std::ranges::count(text, '(') != std::ranges::count(text, ')') ||
      std::ranges::count(text, '[') != std::ranges::count(text, ']'))
    throw DocumentError("the brackets of this type do not match", pattern.span,
                        "between `{` and `}`, a type that holds a comma or a bracket needs quotes");
  std::vector<std::string> names;
  for (auto at = std::ranges::find(text, '?'); at != text.end(); at = std::find(at + 1, text.end(), '?'))
    names.emplace_back(
        at + 1, std::find_if_not(at + 1, text.end(), [](unsigned char c) { return std::isalnum(c) != 0; }));
  std::erase(names, "");
  return names;
}

}  // namespace

std::optional<FeedbackText> read_feedback(DirectiveFile& file, Fields& in, const Document& item) {
  FeedbackText rule;
  const bool is_sound = in.attempt([&] {
    if (!in.allow(item, {"code", "callee", "parameter", "found", "required", "found-origin",
                         "required-origin", "message", "hint", "replace"}))
      return;
    const auto text = [&](const std::string& key) {
      return item.find(key) != nullptr ? in.code(item[key]) : Text();
    };
    rule.code = text("code").value;
    std::vector<std::string_view> known;
    std::ranges::transform(codes::all, std::back_inserter(known), &Code::name);
    if (!rule.code.empty() && std::ranges::count(known, rule.code) == 0)
      throw DocumentError(fmt::format("`{}` is not a diagnostic code", rule.code), text("code").span,
                          suggestion(rule.code, known));
    rule.callee = text("callee").value;
    rule.parameter = text("parameter").value;
    std::vector<std::string> names{"text", "callee", "parameter", "found", "required"};
    for (const auto& [key, part] : {std::pair{"found", &rule.found}, {"required", &rule.required}}) {
      const Text origin = text(std::string(key) + "-origin");
      if (!origin.value.empty() && std::ranges::count(origin_kinds, origin.value) == 0)
        throw DocumentError(fmt::format("`{}` is not a kind of origin", origin.value), origin.span,
                            suggestion(origin.value, origin_kinds));
      *part = {text(key).value, origin.value};
      for (std::string& name : names_in(text(key))) names.push_back(std::move(name));
    }
    const Vocabulary vocabulary{{}, {names.begin(), names.end()}, false};
    for (const auto& [key, words] :
         {std::pair{"message", &rule.message}, {"hint", &rule.hint}, {"replace", &rule.replacement}})
      *words = read_message(file, text(key), vocabulary).value_or(Message());
    if (item.find("message") == nullptr && item.find("hint") == nullptr && item.find("replace") == nullptr)
      throw DocumentError("this says nothing", item.span, "give it a `message`, a `hint` or a `replace`");
  });
  return is_sound ? std::optional(std::move(rule)) : std::nullopt;
}

}  // namespace cairn::directive
