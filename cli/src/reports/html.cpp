#include "reports/html.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cairn/framework/text.hpp"
#include "reports/words.hpp"

namespace cairn::cli {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 1> style_sheets{{
#include "style_sheets.inc"
}};

/// For each byte of `lines`, the innermost of `types` around it, or null.
std::vector<const TypedSite*> innermost(std::span<const TypedSite> types, const Span& lines) {
  std::vector<const TypedSite*> found(lines.end - lines.begin);
  std::vector<const TypedSite*> open;
  const auto* next = types.data();
  for (std::uint32_t offset = lines.begin; offset < lines.end; ++offset) {
    for (; next != types.data() + types.size() && next->span.begin <= offset; ++next) {
      if (next->span.file == lines.file && next->span.end > offset) open.push_back(next);
    }
    while (!open.empty() && open.back()->span.end <= offset) open.pop_back();
    if (!open.empty()) found[offset - lines.begin] = open.back();
  }
  return found;
}

}  // namespace

std::string html_text(std::string_view text) {
  std::string out;
  for (;;) {
    const std::size_t blank = text.find_first_of("\t\n");
    for (const char c : printable(text.substr(0, blank))) {
      const bool is_special = c == '<' || c == '>' || c == '&' || c == '"' || c == '\'';
      out += is_special ? fmt::format("&#{};", int{c}) : std::string(1, c);
    }
    if (blank == std::string_view::npos) return out;
    out += text[blank];
    text.remove_prefix(blank + 1);
  }
}

std::string html_message(std::string_view text) {
  std::string out;
  for (const auto& [piece, is_code] : split_at_backquotes(text))
    out += is_code ? "<code>" + html_text(piece) + "</code>" : html_text(piece);
  return out;
}

std::string html_type(const PrintedType& type) {
  const std::string_view text = type.text;
  std::string out;
  std::size_t copied = 0;
  for (const auto& [begin, end] : type.marks) {
    if (begin < copied || end - begin == text.size()) continue;
    out += fmt::format("{}<mark>{}</mark>", html_text(text.substr(copied, begin - copied)),
                       html_text(text.substr(begin, end - begin)));
    copied = end;
  }
  return "<code>" + out + html_text(text.substr(copied)) + "</code>";
}

std::string html_page(std::string_view title, std::string_view body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{}</title>
<style>
{}</style>
</head>
<body>
{}</body>
</html>
)",
                     html_text(title), style_sheets[0].second, body);
}

std::string html_source(const Sources& sources, const Span& range, const Listing& listing) {
  const SourceFile& file = sources[range.file];
  const std::string_view text = file.text();
  std::uint32_t number = file.position(range.begin).line;
  const std::size_t last_end = text.find('\n', range.end > range.begin ? range.end - 1 : range.end);
  const Span lines{range.file, static_cast<std::uint32_t>(file.line(number).data() - text.data()),
                   static_cast<std::uint32_t>(std::min(last_end, text.size()))};
  const std::vector<const TypedSite*> types = innermost(listing.types, lines);
  std::vector<const Highlight*> marks(types.size());
  for (const Highlight& highlight : listing.highlights) {
    if (highlight.span.file != lines.file) continue;
    const std::uint32_t end = std::min(std::max(highlight.span.end, highlight.span.begin + 1), lines.end);
    for (std::uint32_t at = std::max(highlight.span.begin, lines.begin); at < end; ++at)
      marks[at - lines.begin] = &highlight;
  }
  const std::string_view shown = sources.text(lines);
  std::string out = "<div class=\"source\">";
  for (std::size_t at = 0; at <= shown.size(); ++at, ++number) {
    const std::size_t line_end = std::min(shown.find('\n', at), shown.size());
    out += fmt::format("<div data-line=\"{}\"{}><span class=\"text\">", number,
                       listing.anchor.empty() ? "" : fmt::format(" id=\"{}-{}\"", listing.anchor, number));
    const std::size_t indented = std::min(shown.find_first_not_of(" \t", at), line_end);
    out += shown.substr(at, indented - at);
    for (at = indented; at < line_end;) {
      std::size_t end = at + 1;
      const auto continues = [&] { return (static_cast<unsigned char>(shown[end]) & 0xC0U) == 0x80; };
      while (end < line_end && (continues() || (types[end] == types[at] && marks[end] == marks[at]))) ++end;
      const std::string attributes =
          (marks[at] != nullptr ? fmt::format(" class=\"{}\"", marks[at]->style) : "") +
          (types[at] != nullptr ? fmt::format(" data-type=\"{}\"", html_text(types[at]->type)) : "");
      const std::string piece = html_text(shown.substr(at, end - at));
      out += attributes.empty() ? piece : fmt::format("<span{}>{}</span>", attributes, piece);
      at = end;
    }
    out += "</span></div>\n";
  }
  return out + "</div>\n";
}

}  // namespace cairn::cli
