#include "files/file.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace cairn::directive {

Span DirectiveFile::locate(const Text& whole, std::size_t offset, std::size_t length) const {
  const std::string_view value = whole.value;
  const std::string_view piece = value.substr(std::min(offset, value.size()), length);
  // Indentation and escapes only ever make the written text longer.
  const std::string_view written = std::string_view(text).substr(whole.span.begin, 4 * value.size() + 64);
  const bool is_quoted = written.starts_with('"') || written.starts_with('\'');
  const std::size_t found =
      written.find(piece, offset + (is_quoted && !value.starts_with(written[0]) ? 1 : 0));
  if (found == std::string_view::npos) return whole.span;
  const auto begin = static_cast<std::uint32_t>(whole.span.begin + found);
  return {whole.span.file, begin, begin + static_cast<std::uint32_t>(piece.size())};
}

Text DirectiveFile::part(const Text& whole, std::size_t begin, std::size_t end) const {
  constexpr std::string_view blanks = " \t\n";
  end = std::min(end, whole.value.size());
  while (begin < end && blanks.find(whole.value[begin]) != std::string_view::npos) ++begin;
  while (begin < end && blanks.find(whole.value[end - 1]) != std::string_view::npos) --end;
  return {whole.value.substr(begin, end - begin), locate(whole, begin, end - begin)};
}

Diagnostic complaint(Span span, std::string message, std::string hint) {
  Diagnostic diagnostic(codes::invalid_directive, span, std::move(message));
  if (!hint.empty()) diagnostic.hints.push_back(std::move(hint));
  return diagnostic;
}

std::string suggestion(std::string_view written, std::span<const std::string_view> known) {
  if (known.empty()) return "";
  const std::vector<std::string> near = near_names(written, known);
  return near.empty() ? fmt::format("it can be `{}`", fmt::join(known, "`, `"))
                      : fmt::format("did you mean `{}`?", near.front());
}

}  // namespace cairn::directive
