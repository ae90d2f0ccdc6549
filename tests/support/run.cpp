#include "support/run.hpp"

#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "commands.hpp"

namespace cairn::test {

namespace fs = std::filesystem;

Outcome run(const std::vector<std::string>& arguments, std::string input) {
  Outcome outcome;
  cli::Console console{[&](std::string_view text) { outcome.out += text; },
                       [&](std::string_view text) { outcome.error += text; }};
  console.in = [&](std::chrono::milliseconds /*patience*/) {
    return input.empty() ? std::nullopt : std::optional(std::exchange(input, ""));
  };
  outcome.status = cli::run(arguments, console);
  return outcome;
}

Checked check_haskell(std::string text, const std::string& prelude) {
  Request request{"Test.hs"};
  request.options.prelude = prelude;
  return check_text(request, std::move(text));
}

std::string messages(const std::vector<Diagnostic>& diagnostics, const Workspace& workspace) {
  return render_text({"", {}, diagnostics}, workspace.sources);
}

std::string read(const fs::path& path) { return read_file(path.string()); }

void write(const fs::path& path, std::string_view bytes) {
  if (path.has_parent_path()) fs::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
}

InFolder::InFolder(const fs::path& folder) { fs::current_path(folder); }

InFolder::InFolder() {
  std::string pattern = (fs::temp_directory_path() / "cairn-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
  temporary_ = pattern;
  fs::current_path(temporary_);
}

InFolder::~InFolder() {
  std::error_code ignored;
  fs::current_path(before_, ignored);
  if (!temporary_.empty()) fs::remove_all(temporary_, ignored);
}

}  // namespace cairn::test
