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

class Parser;

/// Parses an implementation one item at a time, so that the syntax of a large file is never in memory at
/// once.
class ItemReader {
 public:
  ItemReader(const ParseContext& context, FileId file);
  ~ItemReader();
  ItemReader(const ItemReader&) = delete;
  ItemReader& operator=(const ItemReader&) = delete;

  /// Valid until the next call. Null at the end, and after a failure, of which it reports one diagnostic.
  const Tree* next();
  bool has_failed() const { return has_failed_; }

 private:
  ParseContext context_;
  Tree tree_;
  std::unique_ptr<Parser> parser_;
  bool has_failed_ = false;
};

/// The one item of an implementation that starts at `offset`; null on failure. It may be an expression if
/// `follows_separator`.
std::unique_ptr<Tree> parse_item(const ParseContext& context, FileId file, std::uint32_t offset,
                                 bool follows_separator);

}  // namespace cairn::ocaml
