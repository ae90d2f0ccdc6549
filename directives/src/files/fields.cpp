#include "files/fields.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace cairn::directive {

bool Fields::allow(const Document& map, std::initializer_list<std::string_view> keys) {
  const std::vector<DocumentError> errors = map.unknown_keys(keys);
  for (const DocumentError& error : errors)
    problems_.push_back(complaint(error.span, error.what(), error.hint));
  return errors.empty();
}

Text Fields::code(const Document& value) const {
  const std::string_view rest = text_.substr(value.span.begin);
  if (value.form == Document::Form::list && rest.starts_with('[')) {
    std::size_t depth = 0;
    for (std::size_t i = 0; i < rest.size(); ++i) {
      if (rest[i] == '[') ++depth;
      if (rest[i] != ']' || --depth > 0) continue;
      const auto end = static_cast<std::uint32_t>(value.span.begin + i + 1);
      return {std::string(rest.substr(0, i + 1)), {value.span.file, value.span.begin, end}};
    }
  }
  if (value.form == Document::Form::map)
    throw DocumentError("YAML reads this as a map, because it holds `: ` or starts with `{`", value.span,
                        "put it in quotes");
  return {value.text(), value.span};
}

std::vector<Text> Fields::texts(const Document& value) {
  if (value.form == Document::Form::scalar) return {{value.scalar, value.span}};
  std::vector<Text> found;
  for (const Document& item : value.list()) {
    if (item.form != Document::Form::scalar)
      throw DocumentError("YAML does not read this as text", item.span, "put it in quotes");
    found.push_back({item.scalar, item.span});
  }
  return found;
}

std::size_t Fields::choice(const Text& value, std::initializer_list<std::string_view> words) {
  const auto* found = std::ranges::find(words, value.value);
  if (found == words.end())
    throw DocumentError(fmt::format("`{}` is not known here", value.value), value.span,
                        suggestion(value.value, words));
  return static_cast<std::size_t>(found - words.begin());
}

void Fields::check_version(const Document& map) {
  const Document* version = map.find("version");
  if (version != nullptr && version->number() != 1) {
    throw DocumentError(
        fmt::format("this file has version {}, but this Cairn reads version 1", version->scalar),
        version->span);
  }
}

}  // namespace cairn::directive
