#include "syntax/literate.hpp"

#include <algorithm>
#include <optional>

#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

constexpr std::string_view begin_code = "\\begin{code}";
constexpr std::string_view end_code = "\\end{code}";

enum class LineKind : std::uint8_t { blank, prose, bird_track, begins_code, ends_code };

LineKind kind_of(std::string_view line) {
  if (line.starts_with('>')) return LineKind::bird_track;
  const std::size_t first = line.find_first_not_of(" \t");
  if (first == std::string_view::npos || line.starts_with('#')) return LineKind::blank;
  const std::string_view trimmed = line.substr(first, line.find_last_not_of(" \t") + 1 - first);
  if (trimmed == begin_code) return LineKind::begins_code;
  return trimmed == end_code ? LineKind::ends_code : LineKind::prose;
}

bool code_touches_prose(LineKind above, LineKind below) {
  return (above == LineKind::prose && below == LineKind::bird_track) ||
         (above == LineKind::bird_track && below == LineKind::prose);
}

}  // namespace

std::string blank_prose(const Input& input) {
  std::string code(input.text);
  std::optional<Span> open_environment;
  LineKind above = LineKind::blank;
  bool has_code = false;
  for (std::size_t begin = 0, end = 0; begin < code.size(); begin = end + 1) {
    end = std::min(code.find('\n', begin), code.size());
    const std::string_view line = input.text.substr(begin, end - begin);
    const Span span{input.file, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
    if (open_environment && !line.starts_with(end_code)) continue;

    const LineKind kind = open_environment ? LineKind::ends_code : kind_of(line);
    if (kind == LineKind::ends_code && !open_environment) {
      fail(span, "this `\\end{code}` has no `\\begin{code}` before it");
    }
    if (code_touches_prose(above, kind)) {
      fail(span, "in a literate file a blank line must separate code from prose",
           "a line of code starts with `>`; any other line is prose");
    }
    open_environment = kind == LineKind::begins_code ? std::optional(span) : std::nullopt;
    has_code = has_code || kind == LineKind::bird_track || kind == LineKind::begins_code;
    std::fill_n(code.data() + begin, kind == LineKind::bird_track ? 1 : line.size(), ' ');
    above = kind;
  }
  if (open_environment) fail(*open_environment, "this `\\begin{code}` has no `\\end{code}` after it");
  if (!has_code) {
    fail({input.file, 0, 0}, "this literate file has no code",
         "start each line of code with `>`, or rename the file so that it ends in `.hs`");
  }
  return code;
}

}  // namespace cairn::haskell::syntax
