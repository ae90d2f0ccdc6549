#include "compare/study.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <set>

#include "batch.hpp"
#include "cairn/framework/text.hpp"

namespace cairn::cli {
namespace {

namespace fs = std::filesystem;

/// A new folder, so that a corpus's case finds its own files and no others. It is removed afterwards.
class ScratchFolder {
 public:
  ScratchFolder() {
    std::string pattern = (fs::temp_directory_path() / "cairn-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
    path = pattern;
  }
  ~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  fs::path path;
};

/// The input with its text, so that every configuration sees the same, and none is timed reading it.
Input prepare(const Case& program, const fs::path& folder) {
  Input input = program.input;
  try {
    if (input.text) input.path = (folder / input.path).string();
    if (!input.text && input.fault.empty()) input.text = read_file(input.path);
    for (const auto& [name, text] : program.companions) {
      fs::create_directories((folder / name).parent_path());
      if (!(std::ofstream(folder / name, std::ios::binary) << text << std::flush))
        throw std::runtime_error("cannot write its file " + name);
    }
  } catch (const std::runtime_error& error) {
    input.fault = std::string("cannot read this file: ") + error.what();
  }
  return input;
}

Answer answer_of(const Checked& checked) {
  Answer answer;
  const Sources& sources = checked.workspace->sources;
  for (const Diagnostic& error : checked.report.diagnostics) {
    if (error.severity != Severity::error) continue;
    if (answer.remark.empty()) answer.remark = error.message;
    if (error.code.stage != Stage::type || error.span.file != checked.file) continue;
    answer.errors.push_back({range_of(error.span, sources), error.message});
    if (answer.errors.size() > 1) continue;
    answer.ranked.push_back(answer.errors[0].range);
    for (const Alternative& other : error.alternatives)
      answer.ranked.push_back(range_of(other.span, sources));
  }
  if (answer.remark.empty()) answer.remark = "no errors";
  return answer;
}

/// Returns the worst status.
Status examine(Subject& subject, const Input& input, std::span<const Configuration> configurations,
               std::span<const Column> peers) {
  Status status = no_errors;
  for (const Configuration& configuration : configurations) {
    const auto start = std::chrono::steady_clock::now();
    const Checked checked = check_input(input, configuration.settings);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    subject.answers.emplace_back(answer_of(checked)).seconds = taken.count();
    if (checked.file) subject.text = checked.workspace->sources[checked.file].text();
    status = std::max(status, status_of(checked.report));
  }
  for (const Column& peer : peers) {
    Answer& answer = subject.answers.emplace_back();
    if (const auto recorded = subject.program.peers.find(peer.name); recorded != subject.program.peers.end())
      answer.ranked = recorded->second;
    answer.remark = "no answer is recorded";
    if (!answer.ranked.empty()) answer.errors.push_back({answer.ranked[0], "recorded"});
  }
  const SourceFile file("", subject.text);
  for (Answer& answer : subject.answers) judge(answer, subject.program.label, file);
  return status;
}

}  // namespace

bool Subject::differs() const {
  return std::ranges::any_of(answers,
                             [&](const Answer& answer) { return answer.site != answers.front().site; });
}

Study run_study(std::vector<Case> cases, std::span<const Configuration> configurations, unsigned jobs,
                const Console& console) {
  Study study;
  for (const Configuration& configuration : configurations)
    study.columns.push_back({configuration.name, configuration.flags});
  std::set<std::string> names;
  std::optional<ScratchFolder> scratch;
  for (Case& program : cases) {
    for (const auto& [name, ranges] : program.peers) names.insert(name);
    if (program.input.text && !scratch) scratch.emplace();
    study.subjects.push_back({std::move(program), "", {}});
  }
  std::vector<Column> peers;
  for (const std::string& name : names) {
    peers.push_back({name, ""});
    const bool is_taken = std::ranges::count(configurations, name, &Configuration::name) > 0;
    study.columns.push_back({is_taken ? name + " (recorded)" : name, ""});
  }
  Progress progress(study.subjects.size(), console);
  std::mutex mutex;
  run_in_parallel(study.subjects.size(), jobs, [&](std::size_t position) {
    Subject& subject = study.subjects[position];
    const Input input =
        prepare(subject.program, scratch ? scratch->path / std::to_string(position) : fs::path());
    const Status status = examine(subject, input, configurations, peers);
    const std::lock_guard lock(mutex);
    if (status == wrong_usage) {
      progress.hide();
      console.error(printable(subject.program.id + ": error: " + subject.answers.front().remark) + "\n");
    }
    study.status = std::max(study.status, status);
    progress.count_file();
  });
  return study;
}

}  // namespace cairn::cli
