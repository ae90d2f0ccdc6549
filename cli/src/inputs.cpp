#include <algorithm>
#include <filesystem>

#include "commands.hpp"

namespace cairn::cli {
namespace {

namespace fs = std::filesystem;

/// Skips hidden files and folders, and does not follow links to folders, which could form a loop.
void add_folder(const fs::path& folder, const Language* only, std::vector<Input>& inputs) {
  std::error_code error;
  std::vector<fs::directory_entry> entries;
  for (fs::directory_iterator next(folder, error); !error && next != fs::directory_iterator();
       next.increment(error))
    entries.push_back(*next);
  if (error) inputs.push_back({folder.string(), "cannot read this folder: " + error.message()});
  std::sort(entries.begin(), entries.end());
  for (const fs::directory_entry& entry : entries) {
    if (entry.path().filename().string().starts_with('.')) continue;
    if (entry.is_directory(error)) {
      if (!entry.is_symlink(error)) add_folder(entry.path(), only, inputs);
      continue;
    }
    const auto language = language_of(entry.path().string());
    // Reading a named pipe might never end.
    if (!language || (only != nullptr && only->name() != language->name()) || entry.is_other(error)) continue;
    inputs.push_back({entry.path().lexically_normal().string(), ""});
  }
}

}  // namespace

std::vector<Input> expand_folders(const Settings& settings) {
  std::vector<Input> inputs;
  for (const std::string& path : settings.paths) {
    std::error_code error;
    const std::size_t before = inputs.size();
    if (path == "-" || !fs::is_directory(path, error)) {
      inputs.push_back({path, ""});
      continue;
    }
    add_folder(path, settings.request.language.get(), inputs);
    if (inputs.size() == before) inputs.push_back({path, "this folder has no source files"});
  }
  return inputs;
}

}  // namespace cairn::cli
