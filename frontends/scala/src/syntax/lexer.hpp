#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/diagnostic.hpp"

namespace cairn::scala {

/// Ends the reading of a file.
struct Failure {
  Diagnostic diagnostic;
};

struct Token {
  enum class Kind : std::uint8_t {
    name,
    /// A keyword or punctuation.
    reserved,
    /// Its text names its class.
    literal,
    /// Around the blocks and names in a string with `$`.
    string_start,
    string_end,
    /// A line end that ends a statement, and one with a blank line.
    line,
    paragraph,
    end
  };

  Kind kind = Kind::end;
  std::string_view text;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  /// Of an opening bracket: the position of the token that closes it.
  std::uint32_t partner = 0;
};

/// The last token is the end. Throws Failure.
std::vector<Token> tokenise(std::string_view text, FileId file);
bool is_operator(std::string_view name);

}  // namespace cairn::scala
