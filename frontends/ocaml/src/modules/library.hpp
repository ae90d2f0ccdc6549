#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cairn::ocaml {

/// The interface of a module that is built into the program.
std::optional<std::string_view> library_interface(std::string_view module);
std::vector<std::string> library_module_names();

/// The module that a file defines: `List` for `src/list.ml`.
std::string module_name_of(std::string_view path);

/// The text of a directive file in packs/.
std::optional<std::string_view> find_pack(std::string_view name);

}  // namespace cairn::ocaml
