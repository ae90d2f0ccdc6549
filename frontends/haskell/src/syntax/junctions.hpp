#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace cairn::haskell::syntax {

/// For parsing all branches of some conditionals in one pass: where they may be alternatives of an
/// expression, and what the parser found there.
struct Junctions {
  struct Choice {
    std::uint32_t conditional = 0;
    /// Where each alternative ends.
    std::vector<std::uint32_t> ends;
    bool is_taken = false;
  };
  /// An item of a block; or of a list, or the separator between two of those.
  struct Piece {
    /// Where the block or list starts.
    std::uint32_t list = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// Where the next token starts.
    std::uint32_t next = 0;
    bool has_separators = false;
  };

  /// The outermost that starts at this token and has not been entered.
  Choice* choice_at(std::uint32_t token) {
    for (auto found = choices.lower_bound(token); found != choices.end() && found->first == token; ++found) {
      if (!found->second.is_taken) return &found->second;
    }
    return nullptr;
  }

  /// By their first token.
  std::multimap<std::uint32_t, Choice> choices;
  std::vector<Piece> pieces;
  /// The conditionals of the choices that the parser is in.
  std::vector<std::uint32_t> entered;
};

}  // namespace cairn::haskell::syntax
