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

/// One file's part of the output. In text, a paragraph for its types and one for each diagnostic.
struct Rendered {
  Status status = no_errors;
  std::vector<std::string> pieces;
};

Rendered render(const Checked& checked, const Settings& settings, bool names_file) {
  const Report& report = checked.report;
  const Sources& sources = checked.workspace->sources;
  if (settings.is_json) return {status_of(report), {render_json(report, sources)}};
  Rendered rendered{status_of(report), {}};
  if (!report.types.empty()) {
    rendered.pieces.push_back((names_file ? printable(report.file) + ":\n" : "") +
                              render_text({report.file, report.types, {}}, sources));
  }
  for (const Diagnostic& diagnostic : report.diagnostics) {
    rendered.pieces.push_back(render_text({report.file, {}, {diagnostic}}, sources, settings.use_colour));
  }
  return rendered;
}

/// Prints results in the order of the inputs, whichever thread finishes them.
class OrderedOutput {
 public:
  OrderedOutput(std::size_t count, const Settings& settings, const Console& console)
      : waiting_(count), settings_(settings), console_(console) {}

  void deliver(std::size_t position, Rendered rendered) {
    const std::lock_guard lock(mutex_);
    waiting_[position] = std::move(rendered);
    for (; next_ < waiting_.size() && waiting_[next_]; waiting_[next_++].reset()) {
      status = std::max(status, waiting_[next_]->status);
      for (const std::string& piece : waiting_[next_]->pieces) print(piece, waiting_[next_]->status);
    }
  }

  Status status = no_errors;

 private:
  void print(const std::string& piece, Status of_file) {
    if (settings_.is_json) return console_.out(piece);
    if (of_file == wrong_usage) return console_.error(piece);
    // A mistake in a module would otherwise be shown again for each file that imports it.
    if (!shown_.insert(piece).second) return;
    if (shown_.size() > 1) console_.out("\n");
    console_.out(piece);
  }

  std::mutex mutex_;
  std::vector<std::optional<Rendered>> waiting_;
  std::size_t next_ = 0;
  std::unordered_set<std::string> shown_;
  const Settings& settings_;
  const Console& console_;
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
