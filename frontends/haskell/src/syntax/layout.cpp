#include "syntax/layout.hpp"

namespace cairn::haskell::syntax {

TokenStream::TokenStream(const Lexer& lexer, Junctions* junctions) : lexer_(lexer), junctions_(junctions) {
  read();
  previous_ = {file(), token_.begin, token_.begin};
  line_ = {token_, lexer_.column_of(token_), true};
}

TokenKind TokenStream::peek() const {
  Token next;
  lookahead().read(next);
  return next.kind;
}

Span TokenStream::advance() {
  if (kind_ == TokenKind::open_brace) push({block_.kind, 0, span()});
  if (kind_ == TokenKind::close_brace) pop();
  previous_ = span();
  previous_kind_ = kind_;
  read();
  return previous_;
}

bool TokenStream::accept_separator() {
  if (kind_ != TokenKind::next_item) return accept(TokenKind::semicolon);
  kind_ = token_.kind;
  line_.starts_item = true;
  return true;
}

void TokenStream::open_block(BlockKind kind) {
  kind_ = token_.kind;
  push({kind, lexer_.column_of(token_), span()});
  if (token_.starts_line) line_.starts_item = true;
}

void TokenStream::close_block() {
  if (kind_ == TokenKind::block_end) {
    outdented_ = {block_, token_.begin};
    pop();
    compare_indentation();
  } else {
    if (interrupted_.next_offset != token_.begin) interrupted_ = {block_, token_.begin};
    pop();
  }
}

void TokenStream::read() {
  lexer_.read(token_);
  kind_ = token_.kind;
  if (token_.starts_line && kind_ != TokenKind::end_of_input) {
    line_ = {token_, lexer_.column_of(token_), false};
    compare_indentation();
  }
}

void TokenStream::compare_indentation() {
  if (line_.column > block_.column) {
    kind_ = token_.kind;
  } else {
    kind_ = line_.column == block_.column ? TokenKind::next_item : TokenKind::block_end;
  }
  if (junctions_ != nullptr) look_for_choice();
}

void TokenStream::look_for_choice() {
  if (token_.begin >= barrier_) {
    kind_ = TokenKind::end_of_input;
  } else if (starts_term(kind_) && junctions_->choice_at(token_.begin) != nullptr) {
    kind_ = TokenKind::choice;
  }
}

void TokenStream::set_barrier(std::uint32_t offset, TokenKind previous) {
  barrier_ = offset;
  previous_kind_ = previous;
  if (token_.kind != TokenKind::end_of_input) compare_indentation();
}

void TokenStream::push(const LayoutBlock& block) {
  enclosing_.push_back(block_);
  block_ = block;
}

void TokenStream::pop() {
  block_ = enclosing_.back();
  enclosing_.pop_back();
}

}  // namespace cairn::haskell::syntax
