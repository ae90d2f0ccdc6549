#include <algorithm>
#include <filesystem>

#include "cairn/framework/errors.hpp"
#include "commands.hpp"

namespace cairn::cli {
namespace {

namespace fs = std::filesystem;

/// Skips hidden files and folders, and does not follow links to folders, which could form a loop.
void add_folder(const fs::path& folder, const Settings& settings, std::vector<Input>& inputs) {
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
      if (!entry.is_symlink(error)) add_folder(entry.path(), settings, inputs);
      continue;
    }
    const auto& only = settings.request.language;
    const auto language = language_of(entry.path().string(), only ? std::vector{only} : settings.languages);
    // Reading a named pipe might never end.
    if (!language || entry.is_other(error)) continue;
    inputs.push_back({entry.path().lexically_normal().string(), ""});
  }
}

void add_slices(Checked& checked) {
  constexpr std::size_t most_slices = 50;
  try {
    const std::unique_ptr<Provenance> provenance = checked.report.ok() ? nullptr : provenance_of(checked);
    std::size_t count = 0;
    for (Diagnostic& diagnostic : checked.report.diagnostics) {
      if (provenance && diagnostic.code.stage == Stage::type && count++ < most_slices)
        diagnostic.slice = provenance->slice(diagnostic.span);
    }
  } catch (const LimitError&) {
    return;  // The errors stand without slices.
  }
}

}  // namespace

std::unique_ptr<Provenance> provenance_of(const Checked& checked) {
  return checked.program ? checked.program->provenance(checked.language->type_syntax()) : nullptr;
}

std::vector<Input> expand_folders(const Settings& settings) {
  std::vector<Input> inputs;
  for (const std::string& path : settings.paths) {
    std::error_code error;
    const std::size_t before = inputs.size();
    if (path == "-" || !fs::is_directory(path, error)) {
      inputs.push_back({path, ""});
      continue;
    }
    add_folder(path, settings, inputs);
    if (inputs.size() == before) inputs.push_back({path, "this folder has no source files"});
  }
  return inputs;
}

Checked check_input(const Input& input, const Settings& settings) {
  Request request = settings.request;
  request.path = input.path;
  if (!request.language) request.language = language_of(input.path, settings.languages);
  Diagnostic fault(codes::unreadable_file, {}, input.fault);
  try {
    if (input.fault.empty()) {
      if (std::optional<Checked> failed =
              settings.projects ? settings.projects->complete(request) : std::nullopt)
        return std::move(*failed);
      Checked checked = input.text ? check_text(request, *input.text) : check_file(request);
      if (checked.program && (!settings.expectations.empty() || settings.most_changes > 1))
        list_changes(checked, settings);
      if (settings.wants_slices) add_slices(checked);
      return checked;
    }
  } catch (const std::bad_alloc&) {
    fault = {codes::limit, {}, "there is not enough memory to check this file"};
  } catch (const std::invalid_argument& error) {
    fault = {codes::wrong_usage, {}, error.what()};
  } catch (const std::exception& error) {
    fault.message = std::string("this file could not be checked: ") + error.what();
  }
  return {nullptr, std::make_unique<Workspace>(), nullptr, {input.path, {}, {fault}}};
}

Status status_of(const Report& report) {
  const auto is_unreadable = [](const Diagnostic& diagnostic) {
    return diagnostic.code.stage == Stage::input;
  };
  if (std::any_of(report.diagnostics.begin(), report.diagnostics.end(), is_unreadable)) return wrong_usage;
  return report.ok() ? no_errors : errors_in_input;
}

}  // namespace cairn::cli
