#include "lsp/positions.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "cairn/framework/text.hpp"
#include "places.hpp"

namespace cairn::lsp {
namespace {

std::size_t units_of(char32_t code_point) { return code_point > 0xFFFF ? 2 : 1; }

std::size_t count_in(const Json& position, const char* key) {
  if (!position.at(key).is_number_unsigned())
    throw std::invalid_argument("a position needs numbers from 0 up");
  return position[key].get<std::size_t>();
}

}  // namespace

std::size_t offset_at(std::string_view text, const Json& position) {
  const auto is_line_end = [&](std::size_t at) { return text[at] == '\n' || text[at] == '\r'; };
  std::size_t offset = 0;
  for (std::size_t lines = count_in(position, "line"); lines > 0 && offset < text.size(); ++offset) {
    if (is_line_end(offset) && !text.substr(offset).starts_with("\r\n")) --lines;
  }
  const std::size_t wanted = count_in(position, "character");
  for (std::size_t units = 0; units < wanted && offset < text.size() && !is_line_end(offset);)
    units += units_of(next_code_point(text, offset));
  return offset;
}

Json range_in(const SourceFile& file, const Span& span, bool has_mark) {
  const auto position = [&](std::uint32_t offset) {
    const std::uint32_t line = file.position(offset).line;
    std::size_t units = has_mark && line == 1 ? 1 : 0;
    for (auto at = static_cast<std::size_t>(file.line(line).data() - file.text().data()); at < offset;)
      units += units_of(next_code_point(file.text(), at));
    return Json{{"line", line - 1}, {"character", units}};
  };
  return {{"start", position(span.begin)}, {"end", position(span.end)}};
}

std::string path_of(std::string_view uri) {
  if (!uri.starts_with("file:")) return "";
  uri.remove_prefix(std::min(uri.size(), uri.starts_with("file://") ? uri.find('/', 7) : 5));
  std::string path;
  for (std::size_t at = 0; at < uri.size(); ++at) {
    unsigned char byte = 0;
    const char* digits = uri.data() + at + 1;
    const bool is_escape = uri[at] == '%' && at + 2 < uri.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    path += is_escape ? static_cast<char>(byte) : uri[at];
    if (is_escape) at += 2;
  }
  return std::filesystem::path(path).lexically_normal().string();
}

std::string uri_of(const std::string& path) {
  return "file://" + cli::percent_encoded(std::filesystem::absolute(path).lexically_normal().string());
}

}  // namespace cairn::lsp
