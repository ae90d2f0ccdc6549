#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "syntax/lexer.hpp"
#include "syntax/tree.hpp"

namespace cairn::ocaml {

enum class Goal : std::uint8_t {
  implementation,
  interface,
  /// An interface in which `_` stands for a type or module type that Cairn cannot express.
  library,
  expression,
  type,
};

struct ParseContext {
  const Sources& sources;
  Vocabulary& vocabulary;
  std::vector<Diagnostic>& diagnostics;
};

/// A whole file. On failure, reports one diagnostic and gives null.
std::unique_ptr<Tree> parse(const ParseContext& context, FileId file, Goal goal);

/// The one item of an implementation that starts at `offset`; null on failure. It may be an expression if
/// `follows_separator`.
std::unique_ptr<Tree> parse_item(const ParseContext& context, FileId file, std::uint32_t offset,
                                 bool follows_separator);

}  // namespace cairn::ocaml
