#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cairn/cairn.hpp"

namespace cairn::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string error;
};

/// Runs the program in this process. The commands that read as they go get `input`.
Outcome run(const std::vector<std::string>& arguments, std::string input = "");
/// Checks a Haskell module with the default engine.
Checked check_haskell(std::string text, const std::string& prelude = "base");
/// The diagnostics as text.
std::string messages(const std::vector<Diagnostic>& diagnostics, const Workspace& workspace);

std::string read(const std::filesystem::path& path);
void write(const std::filesystem::path& path, std::string_view bytes);

/// Makes a folder the current one while it lives.
class InFolder {
 public:
  explicit InFolder(const std::filesystem::path& folder);
  /// A new, empty folder, which is removed afterwards.
  InFolder();
  ~InFolder();
  InFolder(const InFolder&) = delete;
  InFolder& operator=(const InFolder&) = delete;

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
  std::filesystem::path temporary_;
};

}  // namespace cairn::test
