#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "cairn/framework/source.hpp"
#include "syntax/junctions.hpp"
#include "syntax/lexer.hpp"
#include "syntax/token.hpp"

namespace cairn::haskell::syntax {

enum class BlockKind : std::uint8_t { top_level, declarations, statements, alternatives };

/// A block whose items are told apart by indentation. Column 0 stands for braces, which suspend layout.
struct LayoutBlock {
  BlockKind kind = BlockKind::top_level;
  std::uint32_t column = 0;
  Span first_token;
};

/// The first token of a line.
struct LineStart {
  Token token;
  std::uint32_t column = 0;
  /// Whether it is the first token of an item, and not a continuation of the line above.
  bool starts_item = false;
};

/// Tokens under the layout algorithm. The parser opens and closes blocks itself, so the report's
/// parse-error rule amounts to closing a block at a token that its last item cannot use.
class TokenStream {
 public:
  /// `junctions` may be null.
  TokenStream(const Lexer& lexer, Junctions* junctions);

  /// An invisible kind while layout hides the next real token.
  TokenKind kind() const { return kind_; }
  bool at(TokenKind kind) const { return kind_ == kind; }
  /// The next real token.
  const Token& token() const { return token_; }
  Span span() const { return {file(), token_.begin, token_.end}; }
  std::string_view text() const { return text(span()); }
  /// The kind of the real token after `token()`.
  TokenKind peek() const;
  /// Reads the real tokens after `token()`.
  Lexer lookahead() const { return lexer_; }

  /// Moves past a visible token and returns its span.
  Span advance();
  bool accept(TokenKind kind) {
    if (kind_ != kind) return false;
    advance();
    return true;
  }
  /// Moves past a semicolon, or the line break that stands for one.
  bool accept_separator();

  /// Starts a block at the next token, which must be visible.
  void open_block(BlockKind kind);
  void close_block();

  /// The last real token passed; empty before the first.
  Span previous() const { return previous_; }
  Span span_from(std::uint32_t begin) const { return {file(), begin, previous_.end}; }
  FileId file() const { return lexer_.input().file; }
  const Input& input() const { return lexer_.input(); }
  std::string_view text(const Span& span) const {
    return input().text.substr(span.begin, span.end - span.begin);
  }

  // For the branches of conditionals.

  Junctions* junctions() const { return junctions_; }
  TokenKind previous_kind() const { return previous_kind_; }
  std::uint32_t barrier() const { return barrier_; }
  /// Hides the tokens from `offset` on, and goes on as if the last one passed had been of kind `previous`.
  void set_barrier(std::uint32_t offset, TokenKind previous);
  /// Notes what was passed since `begin` as a piece of the block or list that starts at `list`.
  void note_piece(std::uint32_t list, std::uint32_t begin, bool has_separators) {
    if (junctions_ != nullptr)
      junctions_->pieces.push_back({list, begin, previous_.end, token_.begin, has_separators});
  }
  /// After an item of a list that starts at `list`: moves past the separator, if there is one.
  bool accept_after_item(TokenKind separator, std::uint32_t list, std::uint32_t item) {
    note_piece(list, item, true);
    if (!accept(separator)) return false;
    note_piece(list, previous_.begin, true);
    return true;
  }

  // What error messages want to know about the layout.

  const LineStart& line() const { return line_; }
  const LayoutBlock& block() const { return block_; }
  /// The outermost block that `token()` ended by standing to its left.
  std::optional<LayoutBlock> outdented_block() const { return outdented_.ended_by(token_); }
  /// The innermost block that `token()` ended by not fitting into it.
  std::optional<LayoutBlock> interrupted_block() const { return interrupted_.ended_by(token_); }

 private:
  struct EndedBlock {
    LayoutBlock block;
    std::optional<std::uint32_t> next_offset;

    std::optional<LayoutBlock> ended_by(const Token& token) const {
      return next_offset == token.begin ? std::optional(block) : std::nullopt;
    }
  };

  void read();
  void compare_indentation();
  void look_for_choice();
  void push(const LayoutBlock& block);
  void pop();

  Lexer lexer_;
  Token token_;
  TokenKind kind_ = TokenKind::end_of_input;
  Span previous_;
  LineStart line_;
  LayoutBlock block_;
  std::vector<LayoutBlock> enclosing_;
  EndedBlock outdented_;
  EndedBlock interrupted_;
  Junctions* junctions_;
  TokenKind previous_kind_ = TokenKind::end_of_input;
  std::uint32_t barrier_ = UINT32_MAX;
};

}  // namespace cairn::haskell::syntax
