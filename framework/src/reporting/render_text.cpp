#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/report.hpp"
#include "cairn/framework/text.hpp"

namespace cairn {
namespace {

constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view yellow = "1;33";
constexpr std::string_view blue = "1;34";
constexpr std::string_view cyan = "1;36";

constexpr std::size_t excerpt_lines = 4;
/// Bytes shown of a long line before the span, and from its start on.
constexpr std::size_t excerpt_before = 100;
constexpr std::size_t excerpt_after = 160;
constexpr std::size_t longest_fix = 100;

/// One row of a comparison while it is being aligned with the other.
struct Row {
  const PrintedType& type;
  std::string_view colour;
  std::string text;
  /// The columns of `text` that are marked.
  std::vector<bool> marked;
  std::size_t next = 0;
};

class TextWriter {
 public:
  TextWriter(const Report& report, const Sources& sources, bool use_colour)
      : report_(report), sources_(sources), use_colour_(use_colour) {}

  std::string write() {
    for (const std::string& line : report_.trace) out_ += printable(line) + "\n";
    for (const NamedType& named : report_.types) out_ += printable(named.declaration) + "\n";
    for (const Diagnostic& diagnostic : report_.diagnostics) write(diagnostic);
    return std::move(out_);
  }

 private:
  std::string paint(std::string_view colour, std::string_view text) const {
    return use_colour_ ? fmt::format("\x1b[{}m{}\x1b[0m", colour, text) : std::string(text);
  }

  std::string location(const Span& span, bool with_path) const {
    if (!span.file) return printable(report_.file);
    const Position at = sources_[span.file].position(span.begin);
    return fmt::format("{}{}:{}", with_path ? printable(sources_[span.file].path()) + ":" : "", at.line,
                       at.column);
  }

  void write(const Diagnostic& diagnostic) {
    const bool is_error = diagnostic.severity == Severity::error;
    const std::string_view colour = is_error ? red : yellow;
    gutter_ = 0;
    widen_gutter(diagnostic.span);
    for (const Related& related : diagnostic.related) widen_gutter(related.span);
    if (!out_.empty()) out_ += "\n";
    // A directive's message may have several lines.
    std::string_view words = diagnostic.message;
    const auto next_line = [&] {
      const std::string_view line = words.substr(0, words.find('\n'));
      words.remove_prefix(std::min(words.size(), line.size() + 1));
      return printable(line);
    };
    out_ += fmt::format("{} {} {} [{}]\n", paint(bold, location(diagnostic.span, true) + ":"),
                        paint(colour, is_error ? "error:" : "warning:"), paint(bold, next_line()),
                        diagnostic.code.name);
    excerpt(diagnostic.span, '^', colour, excerpt_lines);
    while (!words.empty()) {
      if (const std::string line = next_line(); !line.empty()) out_ += "  " + line + "\n";
    }
    if (diagnostic.comparison) compare(*diagnostic.comparison);
    for (const Related& related : diagnostic.related) {
      const bool is_elsewhere = related.span.file != diagnostic.span.file;
      remark("note", fmt::format("{} ({})", related.message, location(related.span, is_elsewhere)));
      excerpt(related.span, '-', blue, 1);
    }
    if (!diagnostic.result.empty())
      remark("note", "with that change, the definition has type `" + diagnostic.result + "`");
    for (const std::string& hint : diagnostic.hints) {
      if (std::ranges::count(diagnostic.fixes, hint, &Fix::title) == 0) remark("hint", hint);
    }
    for (const Fix& fix : diagnostic.fixes) remark("fix", describe(fix, diagnostic.span));
  }

  /// The title, the place unless it is the error's, and the new text if that is short and adds something.
  std::string describe(const Fix& fix, const Span& error) const {
    if (fix.edits.empty() || !fix.edits[0].span.file) return fix.title;
    const Edit& first = fix.edits[0];
    const bool is_at_error = first.span.contains(error) || error.contains(first.span);
    const std::string title =
        is_at_error ? fix.title
                    : fmt::format("{} ({})", fix.title, location(first.span, first.span.file != error.file));
    const bool is_whole = fix.edits.size() == 1 && first.span.begin < first.span.end && !first.text.empty();
    const std::string shown = on_one_line(is_whole ? first.text : edited_lines(fix));
    const bool is_named = fix.title.find("`" + shown + "`") != std::string::npos;
    return shown.empty() || shown.size() > longest_fix || is_named ? title : title + ": " + shown;
  }

  /// Empty unless the edits are in order and close together.
  std::string edited_lines(const Fix& fix) const {
    const Span start = fix.edits[0].span;
    const std::string_view text = sources_[start.file].text();
    std::size_t copied = text.substr(0, start.begin).rfind('\n') + 1;
    std::string lines;
    for (const Edit& edit : fix.edits) {
      if (edit.span.file != start.file || edit.span.begin < copied ||
          edit.span.begin - copied > excerpt_after)
        return "";
      lines.append(text.substr(copied, edit.span.begin - copied)).append(edit.text);
      copied = edit.span.end;
    }
    const std::string_view rest = text.substr(copied, excerpt_after);
    return lines.append(rest.substr(0, rest.find('\n')));
  }

  static std::string on_one_line(std::string_view text) {
    std::string joined;
    for (std::size_t start = text.find_first_not_of(" \t\n"); start != std::string_view::npos;) {
      const std::size_t end = text.find('\n', start);
      joined.append(joined.empty() ? "" : " ").append(text.substr(start, end - start));
      start = text.find_first_not_of(" \t\n", end);
    }
    return joined;
  }

  void remark(std::string_view label, std::string_view text) {
    out_ += fmt::format("  {} {}\n", paint(cyan, fmt::format("{}:", label)), printable(text));
  }

  void widen_gutter(const Span& span) {
    if (span.file)
      gutter_ = std::max(gutter_, std::to_string(sources_[span.file].position(span.end).line).size());
  }

  /// With tabs widened to stops of eight, as compilers read them.
  static void append_source(std::string& shown, std::string_view text) {
    for (std::size_t tab = text.find('\t'); tab != std::string_view::npos; tab = text.find('\t')) {
      shown += printable(text.substr(0, tab));
      shown.append(8 - display_width(shown) % 8, ' ');
      text.remove_prefix(tab + 1);
    }
    shown += printable(text);
  }

  static std::size_t character_start(std::string_view line, std::size_t offset) {
    while (offset < line.size() && (static_cast<unsigned char>(line[offset]) & 0xC0U) == 0x80) ++offset;
    return std::min(offset, line.size());
  }

  void excerpt(const Span& span, char mark, std::string_view colour, std::size_t most_lines) {
    if (!span.file) return;
    const SourceFile& file = sources_[span.file];
    const std::uint32_t first = file.position(span.begin).line;
    const std::uint32_t last = file.position(span.end > span.begin ? span.end - 1 : span.end).line;
    for (std::uint32_t number = first; number <= last && number - first < most_lines; ++number) {
      const std::string_view line = file.line(number);
      const auto line_start = static_cast<std::size_t>(line.data() - file.text().data());
      const std::size_t begin =
          std::min(line.size(), number == first ? span.begin - line_start : line.find_first_not_of(" \t"));
      const std::size_t from = character_start(line, begin - std::min(begin, excerpt_before));
      const std::size_t to = character_start(line, begin + excerpt_after);
      const std::size_t end = std::clamp<std::size_t>(span.end - line_start, begin, to);
      std::string shown = from > 0 ? "…" : "";
      append_source(shown, line.substr(from, begin - from));
      const std::size_t indent = display_width(shown);
      append_source(shown, line.substr(begin, end - begin));
      const std::size_t width = std::max<std::size_t>(display_width(shown) - indent, number == first ? 1 : 0);
      append_source(shown, line.substr(end, to - end));
      if (to < line.size()) shown += "…";
      shown.erase(shown.find_last_not_of(' ') + 1);
      out_ += fmt::format("  {}{}{}\n", paint(blue, fmt::format("{:>{}} |", number, gutter_)),
                          shown.empty() ? "" : " ", shown);
      if (width == 0) continue;
      const bool goes_on = number < last && number - first + 1 == most_lines;
      out_ += fmt::format("  {} {}{}\n", paint(blue, fmt::format("{:>{}} |", "", gutter_)),
                          std::string(indent, ' '),
                          paint(colour, std::string(width, mark) + (goes_on ? " …" : "")));
    }
  }

  /// Copies a row's type up to byte `end`.
  void advance(Row& row, std::size_t end) const {
    while (row.next < end) {
      std::size_t stop = end;
      bool is_marked = false;
      for (const auto& [begin, mark_end] : row.type.marks) {
        is_marked = is_marked || (begin <= row.next && row.next < mark_end);
        if (mark_end > row.next) stop = std::min(stop, begin > row.next ? begin : mark_end);
      }
      const std::string piece = printable(std::string_view(row.type.text).substr(row.next, stop - row.next));
      row.text += is_marked ? paint(row.colour, piece) : piece;
      row.marked.insert(row.marked.end(), display_width(piece), is_marked);
      row.next = stop;
    }
  }

  static void pad(Row& row, std::size_t width) {
    row.text.append(width - row.marked.size(), ' ');
    row.marked.resize(width, false);
  }

  void compare(const Comparison& comparison) {
    Row actual{comparison.actual, red, {}, {}};
    Row expected{comparison.expected, cyan, {}, {}};
    for (std::size_t i = 0; i < std::min(actual.type.columns.size(), expected.type.columns.size()); ++i) {
      advance(actual, actual.type.columns[i]);
      advance(expected, expected.type.columns[i]);
      const std::size_t width = std::max(actual.marked.size(), expected.marked.size());
      pad(actual, width);
      pad(expected, width);
    }
    advance(actual, actual.type.text.size());
    advance(expected, expected.type.text.size());
    const std::string actual_label = printable(comparison.actual_label);
    const std::string expected_label = printable(comparison.expected_label);
    const std::size_t labels = std::max(display_width(actual_label), display_width(expected_label)) + 2;
    out_ += "  " + actual_label + std::string(labels - display_width(actual_label), ' ') + actual.text + "\n";
    out_ += "  " + expected_label + std::string(labels - display_width(expected_label), ' ') + expected.text +
            "\n";
    // Without colour, underline the difference, unless it is everything.
    const auto count = std::count(expected.marked.begin(), expected.marked.end(), true);
    if (use_colour_ || count == 0 || static_cast<std::size_t>(count) == expected.marked.size()) return;
    std::string underline(labels + 2, ' ');
    for (const bool is_marked : expected.marked) underline += is_marked ? '~' : ' ';
    out_ += underline.substr(0, underline.rfind('~') + 1) + "\n";
  }

  const Report& report_;
  const Sources& sources_;
  bool use_colour_;
  std::size_t gutter_ = 0;
  std::string out_;
};

}  // namespace

std::string render_text(const Report& report, const Sources& sources, bool use_colour) {
  return TextWriter(report, sources, use_colour).write();
}

}  // namespace cairn
