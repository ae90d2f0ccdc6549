#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/variation.hpp"
#include "syntax/literals.hpp"

namespace cairn::haskell::syntax {

inline constexpr std::uint32_t no_branch = SiteId::none;

/// The text between two directives of a conditional.
struct Branch {
  Span span;
  /// Where its conditional takes it, and where that and all around it are taken.
  Condition test;
  Condition when;
  std::uint32_t conditional = 0;
};

/// From `#if` through `#endif`.
struct Conditional {
  Span span;
  std::uint32_t parent = no_branch;
  std::vector<std::uint32_t> branches;
};

/// What ends the check of the configurations in which it stands, such as `#error`.
struct Obstacle {
  Diagnostic diagnostic;
  Condition when;
};

/// A file with its directives read. Each list is in the order of the text.
struct Preprocessed {
  /// The innermost branch around `span`.
  std::uint32_t branch_around(Span span) const;
  std::uint32_t parent_of(std::uint32_t branch) const {
    return conditionals[branches[branch].conditional].parent;
  }

  /// With blanks for the directives, so that offsets stay as they are.
  std::string text;
  std::vector<Branch> branches;
  std::vector<Conditional> conditionals;
  std::vector<Obstacle> obstacles;
};

/// Whether a pragma in the text switches the C preprocessor on.
bool asks_for_preprocessor(std::string_view text);
/// A malformed directive is an obstacle in all configurations.
Preprocessed preprocess(const Input& input, Conditions& conditions, const Configurations& options);
/// Puts spaces for all but the line ends.
void blank(std::string& text, Span span);

}  // namespace cairn::haskell::syntax
