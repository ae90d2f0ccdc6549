#include "cairn/directives/project.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "files/fields.hpp"

namespace cairn {

namespace fs = std::filesystem;
using directive::Fields;

std::optional<std::string> find_project(const std::string& folder) {
  std::error_code error;
  const fs::path start = folder.empty() ? "." : folder;
  for (fs::path next = fs::weakly_canonical(fs::absolute(start, error), error); !error;
       next = next.parent_path()) {
    const fs::path path = next / "cairn.yaml";
    if (std::error_code absent; fs::exists(path, absent))
      return start.is_absolute()
                 ? path.string()
                 : fs::proximate(next, error).append("cairn.yaml").lexically_normal().string();
    if (next == next.parent_path()) break;
  }
  return std::nullopt;
}

Project read_project(const Sources& sources, FileId file, std::vector<Diagnostic>& problems) {
  Project project;
  Fields in(sources[file].text(), problems);
  const fs::path folder = fs::path(sources[file].path()).parent_path();
  const auto existing = [&](const directive::Text& written) {
    const fs::path path = (folder / written.value).lexically_normal();
    if (std::error_code absent; !fs::exists(path, absent))
      throw DocumentError(fmt::format("there is no `{}`", path.string()), written.span,
                          "paths lead from the folder of this file");
    return path.string();
  };
  const auto read = [&](const Document& top) {
    Fields::check_version(top);
    in.allow(top, {"version", "prelude", "includes", "directives", "built-in"});
    in.with(top, "prelude", [&](const Document& value) {
      Fields::choice(in.code(value), {"base", "teaching"});
      project.prelude = value.text();
    });
    in.with(top, "includes", [&](const Document& value) {
      for (const directive::Text& path : Fields::texts(value))
        in.attempt([&] { project.includes.push_back(existing(path)); });
    });
    in.with(top, "directives", [&](const Document& value) {
      for (const directive::Text& entry : Fields::texts(value)) {
        std::error_code absent;
        const bool is_pack = entry.value.find_first_of("./") == std::string::npos &&
                             !fs::is_regular_file(folder / entry.value, absent);
        in.attempt([&] { project.directives.push_back(is_pack ? entry.value : existing(entry)); });
      }
    });
    in.with(top, "built-in", [&](const Document& value) { project.has_built_in = value.flag(); });
  };
  in.attempt([&] {
    for (const Document& top : read_documents(sources, file)) in.attempt([&] { read(top); });
  });
  return project;
}

}  // namespace cairn
