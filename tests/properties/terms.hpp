#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cairn::test {

/// A random Haskell expression. Each bound name is unique.
struct Term {
  /// The first four are the calculus of W and M.
  enum class Form : std::uint8_t { name, lambda, application, let, pair, conditional, list, annotated };
  Form form = Form::name;
  /// The name used or bound, or an annotation's type.
  std::string text;
  std::vector<Term> parts;
  /// Where `write` last put it, without its parentheses.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

enum class Calculus : std::uint8_t { core, all_forms, overloaded };

/// Inside a property.
Term random_term(Calculus calculus);
/// Most random terms are ill typed, so half the time this looks a while for one that is not.
Term balanced_term(Calculus calculus);
/// A module that defines `it` as the term.
std::string write(Term& term);

/// What an algorithm makes of a core term: its type, or the node at which it fails.
struct Verdict {
  std::string type;
  const Term* failing = nullptr;
};
Verdict algorithm_w(const Term& term);
Verdict algorithm_m(const Term& term);

}  // namespace cairn::test
