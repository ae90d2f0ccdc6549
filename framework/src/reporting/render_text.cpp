#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/excerpt.hpp"
#include "cairn/framework/report.hpp"
#include "cairn/framework/text.hpp"

namespace cairn {
namespace {

constexpr std::size_t excerpt_lines = 4;
/// Bytes of source around a fix's edits, and in the whole, beyond which its new text is not shown.
constexpr std::size_t widest_context = 160;
constexpr std::size_t longest_fix = 100;

/// One row of a comparison while it is being aligned with the other.
struct Row {
  const PrintedType& type;
  Ink colour;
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
  std::string paint(Ink ink, std::string_view text) const { return excerpts_->paint(ink, text); }

  std::string location(const Span& span, bool with_path) const {
    return span.file ? excerpts_->location(span, with_path ? FileId() : span.file) : printable(report_.file);
  }

  void write(const Diagnostic& diagnostic) {
    const bool is_error = diagnostic.severity == Severity::error;
    const Ink colour = is_error ? Ink::red : Ink::yellow;
    excerpts_.emplace(sources_, use_colour_);
    excerpts_->make_room_for(diagnostic.span);
    for (const Related& related : diagnostic.related) excerpts_->make_room_for(related.span);
    if (!out_.empty()) out_ += "\n";
    // A directive's message may have several lines.
    std::string_view words = diagnostic.message;
    const auto next_line = [&] {
      const std::string_view line = words.substr(0, words.find('\n'));
      words.remove_prefix(std::min(words.size(), line.size() + 1));
      return printable(line);
    };
    out_ += fmt::format("{} {} {} [{}]\n", paint(Ink::bold, location(diagnostic.span, true) + ":"),
                        paint(colour, is_error ? "error:" : "warning:"), paint(Ink::bold, next_line()),
                        diagnostic.code.name);
    out_ += excerpts_->show(diagnostic.span, '^', colour, excerpt_lines);
    while (!words.empty()) {
      if (const std::string line = next_line(); !line.empty()) out_ += "  " + line + "\n";
    }
    if (diagnostic.comparison) compare(*diagnostic.comparison);
    if (!diagnostic.when.empty()) remark("when", describe_configurations(diagnostic));
    for (const Related& related : diagnostic.related) {
      const bool is_elsewhere = related.span.file != diagnostic.span.file;
      remark("note", fmt::format("{} ({})", related.message, location(related.span, is_elsewhere)));
      out_ += excerpts_->show(related.span, '-', Ink::blue);
    }
    if (!diagnostic.slice.empty()) {
      remark("slice", "these places conflict, and each is needed for that");
      out_ += excerpts_->show_all(diagnostic.slice, Ink::yellow);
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
          edit.span.begin - copied > widest_context)
        return "";
      lines.append(text.substr(copied, edit.span.begin - copied)).append(edit.text);
      copied = edit.span.end;
    }
    const std::string_view rest = text.substr(copied, widest_context);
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
    out_ += fmt::format("  {} {}\n", paint(Ink::cyan, fmt::format("{}:", label)), printable(text));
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
    Row actual{comparison.actual, Ink::red, {}, {}};
    Row expected{comparison.expected, Ink::cyan, {}, {}};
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
  /// Of the diagnostic that is being written.
  std::optional<Excerpts> excerpts_;
  std::string out_;
};

}  // namespace

std::string describe_configurations(const Diagnostic& diagnostic) {
  std::vector<std::string_view> defined;
  for (const auto& [dimension, is_true] : diagnostic.example) {
    if (is_true) defined.push_back(dimension);
  }
  if (defined.empty()) return diagnostic.when + " (shown with nothing defined)";
  return fmt::format("{} (shown with only {})", diagnostic.when, fmt::join(defined, ", "));
}

std::string render_text(const Report& report, const Sources& sources, bool use_colour) {
  return TextWriter(report, sources, use_colour).write();
}

}  // namespace cairn
