#include "loading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <unordered_set>

#include "cairn/framework/errors.hpp"
#include "library.hpp"
#include "syntax/lexer.hpp"

namespace cairn::scala {
namespace {

namespace fs = std::filesystem;

/// Empty if there is none.
std::string path_of(std::string_view name, const std::vector<fs::path>& folders,
                    const CheckOptions& options) {
  for (const fs::path& folder : folders) {
    std::string path = (folder / name).string() + ".scala";
    std::error_code absent;
    if ((options.unsaved && options.unsaved->contains(path)) || fs::is_regular_file(path, absent))
      return path;
  }
  return "";
}

bool is_class_name(std::string_view name) {
  return std::isupper(static_cast<unsigned char>(name[0])) != 0 &&
         name.find_first_of("/\\.") == std::string_view::npos;
}

}  // namespace

std::deque<Tree> load(Sources& sources, FileId file, const CheckOptions& options, local::Module& module) {
  std::vector<fs::path> folders{fs::path(sources[file].path()).parent_path()};
  folders.insert(folders.end(), options.includes.begin(), options.includes.end());
  std::unordered_set<std::string_view> known;
  for (const Node* declared : library_tree().statements) known.insert(declared->text);
  std::deque<Tree> trees;
  const auto read = [&](FileId one) {
    check_program_size(sources[one]);
    parse(sources[one].text(), one, trees.emplace_back());
    for (const Node& node : trees.back().nodes) {
      if (node.kind >= Node::Kind::value && !node.text.empty()) known.insert(node.text);
    }
  };
  read(file);
  for (std::size_t next = 0; next < trees.size(); ++next) {
    for (const Node& node : trees[next].nodes) {
      if (node.kind != Node::Kind::name || !is_class_name(node.text) || !known.insert(node.text).second)
        continue;
      const std::string path = path_of(node.text, folders, options);
      if (path.empty() || path == sources[file].path()) continue;
      if (trees.size() > limits::import_depth)
        throw LimitError(fmt::format("this needs more than {} other files", limits::import_depth));
      try {
        read(module.imports.emplace_back(sources.find(path) ? sources.find(path)
                                                            : sources.add(path, options.read(path))));
      } catch (const UnreadableError& error) {
        throw Failure{
            {codes::unknown_module, node.span, fmt::format("{} cannot be read: {}", path, error.what())}};
      }
    }
  }
  return trees;
}

}  // namespace cairn::scala
