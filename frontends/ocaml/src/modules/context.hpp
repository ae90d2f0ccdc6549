#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"
#include "modules/environment.hpp"

namespace cairn::ocaml {

class Build;

/// A place in a file: what is in scope there, and where its mistakes go.
struct Context {
  Diagnostic& report(Code code, Span span, std::string message) const {
    return diagnostics.emplace_back(code, span, std::move(message));
  }
  std::string_view text(NameId name) const;

  /// What a name with its qualifiers means. If nothing, the reason has been reported here or before.
  std::optional<Meaning> resolve(Space space, Syntax name);
  template <typename Entity>
  Entity* resolve(Syntax name) {
    const std::optional<Meaning> found = resolve(space_of(static_cast<Entity*>(nullptr)), name);
    return found ? std::get<Entity*>(*found) : nullptr;
  }
  /// Never null: an unknown module is a broken one.
  const Module* module(Syntax name);
  void open(const Module& opened);

  Build& build;
  std::vector<Diagnostic>& diagnostics;
  Environment environment;
  /// The module that the file defines; "none" in the library.
  NameId unit;
  /// What stands in front of the names of the types declared here, such as "Random.State.".
  std::string path;
};

/// Such as "2 arguments".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace cairn::ocaml
