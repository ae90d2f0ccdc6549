#include <algorithm>
#include <mutex>
#include <optional>
#include <unordered_set>

#include "batch.hpp"
#include "cairn/framework/text.hpp"
#include "reports/html_report.hpp"
#include "reports/sarif.hpp"

namespace cairn::cli {
namespace {

struct Piece {
  std::string text;
  /// Pieces with the same key say the same.
  std::string key;
};

/// Leaves out what the search for fixes adds or rewords, since it does not run in imported modules.
std::string key_of(Diagnostic diagnostic, const Report& report, const Sources& sources) {
  diagnostic.fixes.clear();
  diagnostic.hints.clear();
  if (diagnostic.comparison) {
    diagnostic.code = {};
    diagnostic.message.clear();
  }
  return render_text({report.file, {}, {std::move(diagnostic)}}, sources);
}

/// One file's part of the output. In text, a paragraph for its types and one for each diagnostic.
struct Rendered {
  Status status = no_errors;
  std::vector<Piece> pieces;
};

Rendered render(const Checked& checked, const Settings& settings, bool names_file) {
  const Report& report = checked.report;
  const Sources& sources = checked.workspace->sources;
  if (settings.format == Format::json) return {status_of(report), {{render_json(report, sources), ""}}};
  Rendered rendered{status_of(report), {}};
  if (!report.types.empty() || !report.trace.empty()) {
    const std::string text = (names_file ? printable(report.file) + ":\n" : "") +
                             render_text({report.file, report.types, {}, report.trace}, sources);
    rendered.pieces.push_back({text, text});
  }
  for (const Diagnostic& diagnostic : report.diagnostics) {
    rendered.pieces.push_back({render_text({report.file, {}, {diagnostic}}, sources, settings.use_colour),
                               key_of(diagnostic, report, sources)});
  }
  return rendered;
}

/// Prints results in the order of the inputs, whichever thread finishes them.
class OrderedOutput {
 public:
  OrderedOutput(std::size_t count, const Settings& settings, const Console& console)
      : waiting_(count), settings_(settings), console_(console), progress_(count, console) {}

  void deliver(std::size_t position, Rendered rendered) {
    const std::lock_guard lock(mutex_);
    waiting_[position] = std::move(rendered);
    for (; next_ < waiting_.size() && waiting_[next_]; waiting_[next_++].reset()) {
      status = std::max(status, waiting_[next_]->status);
      for (const Piece& piece : waiting_[next_]->pieces) print(piece, waiting_[next_]->status);
    }
    progress_.count_file();
  }

  Status status = no_errors;

 private:
  void print(const Piece& piece, Status of_file) {
    progress_.hide();
    if (settings_.format == Format::json) return console_.out(piece.text);
    if (of_file == wrong_usage) return console_.error(piece.text);
    // A mistake in a module would otherwise be shown again for each file that imports it.
    if (!shown_.insert(piece.key).second) return;
    if (shown_.size() > 1) console_.out("\n");
    console_.out(piece.text);
  }

  std::mutex mutex_;
  std::vector<std::optional<Rendered>> waiting_;
  std::size_t next_ = 0;
  std::unordered_set<std::string> shown_;
  const Settings& settings_;
  const Console& console_;
  Progress progress_;
};

/// For a format that makes one document of the parts that the files give.
template <typename Part, typename Describe>
Status write_document(const std::vector<Input>& inputs, const Settings& settings, const Console& console,
                      const Describe& describe, std::string (*assemble)(const std::vector<Part>&)) {
  std::vector<Part> parts(inputs.size());
  Progress progress(inputs.size(), console);
  std::mutex mutex;
  Status status = no_errors;
  run_in_parallel(inputs.size(), settings.jobs, [&](std::size_t position) {
    const Checked checked = check_input(inputs[position], settings);
    parts[position] = describe(checked, position);
    const std::lock_guard lock(mutex);
    status = std::max(status, status_of(checked.report));
    progress.count_file();
  });
  console.out(assemble(parts));
  return status;
}

}  // namespace

Status check_command(const Settings& settings, const Console& console) {
  const std::vector<Input> inputs = expand_folders(settings);
  if (settings.format == Format::html)
    return write_document(inputs, settings, console, html_section, html_report);
  if (settings.format == Format::sarif) {
    const auto describe = [](const Checked& checked, std::size_t /*position*/) {
      return sarif_results(checked.report, checked.workspace->sources);
    };
    return write_document(inputs, settings, console, describe, sarif_log);
  }
  OrderedOutput output(inputs.size(), settings, console);
  run_in_parallel(inputs.size(), settings.jobs, [&](std::size_t position) {
    output.deliver(position, render(check_input(inputs[position], settings), settings, inputs.size() > 1));
  });
  return output.status;
}

}  // namespace cairn::cli
