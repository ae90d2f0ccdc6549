#include "modules/library.hpp"

#include "syntax/characters.hpp"

namespace cairn::ocaml {
namespace {

struct LibraryFile {
  std::string_view path;
  std::string_view text;
};

constexpr LibraryFile files[] = {
#include "ocaml_library.inc"
};

constexpr LibraryFile packs[] = {
#include "ocaml_packs.inc"
};

}  // namespace

std::optional<std::string_view> find_pack(std::string_view name) {
  for (const LibraryFile& pack : packs) {
    if (pack.path.substr(0, pack.path.rfind('.')) == name) return pack.text;
  }
  return std::nullopt;
}

std::string module_name_of(std::string_view path) {
  path.remove_prefix(path.find_last_of('/') + 1);
  std::string name(path.substr(0, path.find('.')));
  if (!name.empty() && is_lower(name[0]) && name[0] != '_') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

std::optional<std::string_view> library_interface(std::string_view module) {
  for (const LibraryFile& file : files) {
    if (module_name_of(file.path) == module) return file.text;
  }
  return std::nullopt;
}

std::vector<std::string> library_module_names() {
  std::vector<std::string> names;
  for (const LibraryFile& file : files) names.push_back(module_name_of(file.path));
  return names;
}

}  // namespace cairn::ocaml
