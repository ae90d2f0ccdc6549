#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>
#include <thread>
#include <unordered_set>

#include "cairn/framework/text.hpp"
#include "commands.hpp"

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
  if (settings.is_json) return {status_of(report), {{render_json(report, sources), ""}}};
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

/// A line on the terminal that counts the files of a long run.
class Progress {
 public:
  Progress(std::size_t total, const Console& console) : total_(total), console_(console) {}

  void count_file() {
    ++done_;
    if (!console_.shows_progress || done_ == total_ || Clock::now() < due_) return;
    console_.error("\r" + std::to_string(done_) + " of " + std::to_string(total_) + " files checked");
    due_ = Clock::now() + console_.patience / 10;
    is_shown_ = true;
  }
  void hide() {
    if (std::exchange(is_shown_, false)) console_.error("\r\x1b[K");
  }

 private:
  using Clock = std::chrono::steady_clock;

  std::size_t total_;
  const Console& console_;
  std::size_t done_ = 0;
  Clock::time_point due_ = Clock::now() + console_.patience;
  bool is_shown_ = false;
};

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
    if (next_ == waiting_.size()) progress_.hide();
  }

  Status status = no_errors;

 private:
  void print(const Piece& piece, Status of_file) {
    progress_.hide();
    if (settings_.is_json) return console_.out(piece.text);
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

}  // namespace

Status check_command(const Settings& settings, const Console& console) {
  const std::vector<Input> inputs = expand_folders(settings);
  OrderedOutput output(inputs.size(), settings, console);
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t position = next++; position < inputs.size(); position = next++) {
      output.deliver(position, render(check_input(inputs[position], settings), settings, inputs.size() > 1));
    }
  };
  std::vector<std::jthread> helpers;
  while (helpers.size() + 1 < std::min<std::size_t>(settings.jobs, inputs.size())) helpers.emplace_back(work);
  work();
  helpers.clear();
  return output.status;
}

}  // namespace cairn::cli
