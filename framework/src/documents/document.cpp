#include "cairn/framework/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/names.hpp"
#include "documents/builder.hpp"

namespace cairn {
namespace {

[[noreturn]] void reject(const Document& value, std::string_view wanted) {
  using Form = Document::Form;
  const std::string found = value.form == Form::nothing ? "nothing"
                            : value.form == Form::list  ? "a list"
                            : value.form == Form::map   ? "a map"
                                                        : fmt::format("`{}`", value.scalar.substr(0, 60));
  const bool is_bracketed_text = value.form == Form::list && wanted == "text";
  throw DocumentError(value.key.empty() ? fmt::format("expected {}, but found {}", wanted, found)
                                        : fmt::format("`{}` must be {}, but is {}", value.key, wanted, found),
                      value.span, is_bracketed_text ? "text that starts with `[` needs quotes" : "");
}

}  // namespace

const std::string& Document::text() const {
  if (form != Form::scalar) reject(*this, "text");
  return scalar;
}

std::uint32_t Document::number() const {
  std::uint32_t value = 0;
  const auto [end, error] = std::from_chars(scalar.data(), scalar.data() + scalar.size(), value);
  if (error != std::errc() || end != scalar.data() + scalar.size())
    reject(*this, "a whole number, 0 or more");
  return value;
}

bool Document::flag() const {
  if (scalar != "true" && scalar != "false") reject(*this, "`true` or `false`");
  return scalar == "true";
}

const std::vector<Document>& Document::list() const {
  if (form != Form::list && form != Form::nothing) reject(*this, "a list");
  return items;
}

const std::vector<Document>& Document::entries() const {
  if (form != Form::map && form != Form::nothing) reject(*this, "a map");
  return items;
}

const Document* Document::find(std::string_view wanted) const {
  const auto found = std::find_if(entries().begin(), entries().end(),
                                  [&](const Document& entry) { return entry.key == wanted; });
  return found == items.end() ? nullptr : &*found;
}

const Document& Document::operator[](std::string_view wanted) const {
  const Document* found = find(wanted);
  if (found == nullptr) throw DocumentError(fmt::format("the key `{}` is missing", wanted), span);
  return *found;
}

Span Document::key_span() const {
  return {span.file, key_begin,
          std::min(std::max(key_begin, span.end), key_begin + static_cast<std::uint32_t>(key.size()))};
}

std::vector<DocumentError> Document::unknown_keys(std::initializer_list<std::string_view> allowed) const {
  std::vector<DocumentError> errors;
  for (const Document& entry : entries()) {
    if (std::find(allowed.begin(), allowed.end(), entry.key) != allowed.end()) continue;
    const std::vector<std::string> near = near_names(entry.key, allowed);
    const bool is_split_text = entry.form == Form::nothing && &entry != items.data();
    errors.emplace_back(fmt::format("the key `{}` is not known here", entry.key), entry.key_span(),
                        !near.empty()   ? fmt::format("did you mean `{}`?", near.front())
                        : is_split_text ? "between `{` and `}`, text that holds a comma needs quotes"
                                        : fmt::format("the keys are {}", fmt::join(allowed, ", ")));
  }
  return errors;
}

void Document::allow_keys(std::initializer_list<std::string_view> allowed) const {
  if (const std::vector<DocumentError> errors = unknown_keys(allowed); !errors.empty())
    throw DocumentError(errors.front());
}

Document DocumentBuilder::scalar(std::string text, std::size_t begin, std::size_t end) const {
  Document value;
  value.form = Document::Form::scalar;
  value.span = {file_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  value.scalar = std::move(text);
  return value;
}

void DocumentBuilder::open(Document::Form form, std::size_t begin) {
  Document value = scalar("", begin, begin);
  value.form = form;
  if (open_.size() >= limits::nesting)
    throw DocumentError(fmt::format("this is nested more than {} deep", limits::nesting), value.span);
  position_ = begin;
  open_.push_back({std::move(value), std::nullopt});
}

const Document& DocumentBuilder::close(std::size_t end) {
  Document value = std::move(open_.back().value);
  open_.pop_back();
  value.span.end = std::max(value.span.begin, static_cast<std::uint32_t>(end));
  value.items.shrink_to_fit();
  if (value.form == Document::Form::map) {
    std::vector<const Document*> entries;
    entries.reserve(value.items.size());
    for (const Document& entry : value.items) entries.push_back(&entry);
    std::stable_sort(entries.begin(), entries.end(),
                     [](const Document* a, const Document* b) { return a->key < b->key; });
    const auto twice =
        std::adjacent_find(entries.begin(), entries.end(),
                           [](const Document* a, const Document* b) { return a->key == b->key; });
    if (twice != entries.end())
      throw DocumentError(fmt::format("the key `{}` is given twice", twice[1]->key), twice[1]->key_span(),
                          "remove one, or put both values under the first");
  }
  return add(std::move(value));
}

const Document& DocumentBuilder::add(Document value) {
  position_ = std::max<std::size_t>(position_, value.span.end);
  if (open_.empty()) return root_ = std::move(value);
  Open& parent = open_.back();
  if (parent.value.form == Document::Form::map) {
    if (!parent.key) {
      if (value.form != Document::Form::scalar)
        throw DocumentError("a key must be plain text", value.span,
                            "text that starts with `:`, `?` or a bracket needs quotes");
      return parent.key.emplace(std::move(value));
    }
    // A quoted key's span is longer than its text.
    const Span written = parent.key->span;
    value.key_begin = written.begin + (written.end - written.begin > parent.key->scalar.size() ? 1 : 0);
    value.key = std::move(parent.key->scalar);
    parent.key.reset();
  } else {
    value.key.clear();
  }
  return parent.value.items.emplace_back(std::move(value));
}

Document read_document(const Sources& sources, FileId file) {
  const std::string_view text = sources[file].text();
  try {
    return read_json(text, file);
  } catch (const NotJson&) {
    const std::size_t first = text.find_first_not_of(" \t\n{[");
    const bool looks_like_json =
        first > 0 && first < text.size() && text[first] == '"' && text.find_first_of("{[") < first;
    const std::string& path = sources[file].path();
    if (path.ends_with(".json") || (looks_like_json && !path.ends_with(".yaml") && !path.ends_with(".yml")))
      throw;
  }
  std::vector<Document> documents = read_yaml(text, file, false);
  return documents.empty() ? Document{.span = {file, 0, 0}} : std::move(documents.front());
}

std::vector<Document> read_documents(const Sources& sources, FileId file) {
  return read_yaml(sources[file].text(), file, true);
}

}  // namespace cairn
