#include "projects.hpp"

#include <algorithm>
#include <filesystem>

#include "cairn/directives/project.hpp"

namespace cairn::cli {

Projects::Projects(DirectiveOptions flags, bool has_prelude,
                   std::vector<std::shared_ptr<const Language>> languages)
    : flags_(std::move(flags)), has_prelude_(has_prelude), languages_(std::move(languages)) {}

std::shared_ptr<Projects> Projects::renewed(std::shared_ptr<const UnsavedFiles> unsaved) const {
  DirectiveOptions flags = flags_;
  flags.unsaved = std::move(unsaved);
  return std::make_shared<Projects>(std::move(flags), has_prelude_, languages_);
}

bool Projects::is_pack(const std::string& name) const {
  return std::ranges::any_of(languages_,
                             [&](const auto& language) { return language->pack(name).has_value(); });
}

Projects::Entry Projects::read(const std::string& path) const {
  Entry entry;
  Project project;
  try {
    if (!path.empty())
      project = read_project(entry.sources,
                             entry.sources.add(path, CheckOptions{.unsaved = flags_.unsaved}.read(path)),
                             entry.problems);
  } catch (const std::runtime_error& error) {
    entry.problems.emplace_back(codes::invalid_directive, Span{entry.sources.add(path, ""), 0, 0},
                                std::string("cannot read this file: ") + error.what());
  }
  DirectiveOptions options = flags_;
  options.has_built_in = options.has_built_in && project.has_built_in;
  for (const std::string& name : project.directives) {
    options.files.push_back(name);
    if (!is_pack_name(name) || is_pack(name)) continue;
    const auto offset = static_cast<std::uint32_t>(
        std::min(entry.sources[FileId(0)].text().rfind(name), entry.sources[FileId(0)].text().size()));
    entry.problems.emplace_back(codes::invalid_directive, Span{FileId(0), offset, offset},
                                "there is no file or pack `" + name + "`");
  }
  entry.prelude = has_prelude_ ? "" : project.prelude;
  entry.includes = std::move(project.includes);
  entry.advisor = directives(std::move(options));
  return entry;
}

std::optional<Checked> Projects::complete(Request& request) {
  const std::string folder = std::filesystem::path(request.path).parent_path().string();
  const std::lock_guard lock(mutex_);
  const Entry*& entry = by_folder_[folder];
  if (entry == nullptr) {
    const std::string path = find_project(folder).value_or("");
    if (!by_file_.contains(path)) by_file_.emplace(path, read(path));
    entry = &by_file_.at(path);
  }
  if (!entry->problems.empty()) {
    Checked failed{nullptr, std::make_unique<Workspace>(), nullptr, {request.path, {}, entry->problems}};
    failed.workspace->sources = entry->sources;
    return failed;
  }
  CheckOptions& options = request.options;
  if (!entry->prelude.empty()) options.prelude = entry->prelude;
  options.includes.insert(options.includes.end(), entry->includes.begin(), entry->includes.end());
  options.advisor = entry->advisor;
  return std::nullopt;
}

}  // namespace cairn::cli
