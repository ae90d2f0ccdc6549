#pragma once

#include <string>
#include <string_view>

#include "cairn/framework/diagnostic.hpp"
#include "syntax/layout.hpp"

/// The wording of errors at a token that the grammar has no place for.
namespace cairn::haskell::syntax {

/// `wanted`, such as "an expression", should come next. Without a `hint`, likely causes are guessed.
Diagnostic expectation_error(const TokenStream& tokens, std::string_view wanted, std::string_view hint = {});

[[noreturn]] void fail_expecting(const TokenStream& tokens, std::string_view wanted,
                                 std::string_view hint = {});
/// `wanted` should come next to complete what the bracket or keyword at `opener` started.
[[noreturn]] void fail_unfinished(const TokenStream& tokens, std::string_view wanted, Span opener,
                                  std::string_view hint = {});
/// Everything so far is complete, and the next token cannot be added to it.
[[noreturn]] void fail_at_leftover(const TokenStream& tokens);

/// Fails if the next token shows that its line was meant as a new item but is indented too far.
void reject_swallowed_item(const TokenStream& tokens);

/// Empty unless `text` starts with a word like `Import`.
std::string capitalised_keyword_hint(std::string_view text);
/// Adds hints about tabs and look-alike characters on the lines at and before the error.
void add_character_hints(Diagnostic& error, const Input& input, NameTable& names);

}  // namespace cairn::haskell::syntax
