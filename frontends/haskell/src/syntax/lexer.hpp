#pragma once

#include <cstdint>
#include <optional>

#include "cairn/framework/names.hpp"
#include "cairn/framework/source.hpp"
#include "syntax/literals.hpp"
#include "syntax/token.hpp"

namespace cairn::haskell::syntax {

/// Reads the tokens that start in `[begin, end)`, one at a time. A copy reads on independently.
class Lexer {
 public:
  Lexer(const Input& input, std::uint32_t begin, std::uint32_t end, NameTable& names);

  void read(Token& token);
  /// Moves past the next pragma if it comes before any token. `read` takes pragmas for comments.
  std::optional<Span> read_pragma();
  /// The column, from 1 and with tab stops of 8, of the token just read. Linear over a whole line.
  std::uint32_t column_of(const Token& token);

  const Input& input() const { return input_; }
  /// Of those passed so far, outside comments and literals.
  std::optional<Span> first_unbreakable_space() const { return unbreakable_space_; }

 private:
  enum class Pragmas : std::uint8_t { skip, stop };

  /// Returns whether a line ended outside a comment.
  bool skip_space(Pragmas pragmas);
  void skip_line();
  void skip_block_comment();
  bool at_line_comment() const;
  bool at_line_directive() const;

  std::uint32_t end_of_name(std::uint32_t offset) const;
  std::uint32_t end_of_symbol(std::uint32_t offset) const;
  std::string_view text_from(std::uint32_t begin) const {
    return {input_.text.data() + begin, offset_ - begin};
  }

  void read_variable(Token& token);
  void read_capitalised(Token& token);
  void read_symbol(Token& token);
  void read_punctuation(Token& token);
  TokenKind kind_by_spacing(const Token& token) const;
  [[noreturn]] void reject_character() const;

  Input input_;
  NameTable* names_;
  std::uint32_t offset_;
  std::uint32_t end_;
  /// A place at or before the last token, and its column.
  std::uint32_t measured_offset_ = 0;
  std::uint32_t measured_column_ = 1;
  std::optional<Span> unbreakable_space_;
};

}  // namespace cairn::haskell::syntax
