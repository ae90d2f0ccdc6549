#include "syntax/unexpected.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "syntax/characters.hpp"
#include "syntax/failure.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;

std::string item_name(BlockKind kind) {
  switch (kind) {
    case BlockKind::statements: return "statement";
    case BlockKind::alternatives: return "alternative";
    default: return "definition";
  }
}

Span span_of(const TokenStream& tokens, const Token& token) {
  return {tokens.file(), token.begin, token.end};
}

/// The block that the next token was written in.
LayoutBlock current_block(const TokenStream& tokens) {
  return tokens.interrupted_block().value_or(tokens.block());
}

void point_at_alignment(Diagnostic& error, const LayoutBlock& block) {
  error.related.push_back(
      {block.first_token, "each " + item_name(block.kind) + " must start in this column"});
}

/// Whether the next token shows that its line, which continues the one above, was meant to stand alone.
bool line_looks_like_item(const TokenStream& tokens, BlockKind block) {
  const LineStart& line = tokens.line();
  if (line.starts_item) return false;
  const TokenKind first = line.token.kind;
  const bool starts_pattern = first == variable || first == constructor || first == underscore ||
                              first == open_parenthesis || first == open_bracket || first == integer;
  const bool is_first = tokens.token().starts_line;
  switch (block) {
    case BlockKind::statements:
      return is_first ? first == keyword_let : starts_pattern && tokens.at(left_arrow);
    case BlockKind::alternatives: return !is_first && starts_pattern && tokens.at(right_arrow);
    default: break;
  }
  if (!is_first) return starts_pattern && (tokens.at(equals) || tokens.at(double_colon) || tokens.at(bar));
  return first == keyword_data || first == keyword_type || first == keyword_newtype ||
         first == keyword_class || first == keyword_instance || first == keyword_import;
}

bool explain_indentation(Diagnostic& error, const TokenStream& tokens) {
  const std::optional<LayoutBlock> outdented = tokens.outdented_block();
  if (outdented && (tokens.kind() <= open_parenthesis || tokens.at(open_bracket) || tokens.at(underscore) ||
                    tokens.at(keyword_let) || outdented->kind == BlockKind::top_level)) {
    error.hints.push_back("this line is indented less than the " + item_name(outdented->kind) +
                          " above it; line the two up");
    point_at_alignment(error, *outdented);
    return true;
  }
  const LayoutBlock block = current_block(tokens);
  if (block.column == 0 || !line_looks_like_item(tokens, block.kind)) return false;
  error.hints.push_back("this line is indented more than the " + item_name(block.kind) +
                        " above it, so it continues that one; line the two up");
  point_at_alignment(error, block);
  return true;
}

std::string token_hint(const TokenStream& tokens) {
  if (tokens.text() == "//" || tokens.text().starts_with("/*") || tokens.text() == "#") {
    return "a comment starts with `--`, or stands between `{-` and `-}`";
  }
  const bool starts_item = tokens.token().starts_line && tokens.line().starts_item;
  if (starts_item && (tokens.at(bar) || tokens.at(equals) || is_symbol(tokens.kind()))) {
    return "to continue the line above, indent this line further";
  }
  const bool in_do = current_block(tokens).kind == BlockKind::statements;
  switch (tokens.kind()) {
    case equals:
      return in_do ? "a definition in a `do` block starts with `let`; to compare two values, write `==`"
                   : "`=` makes a definition; to compare two values, write `==`";
    case left_arrow:
      return in_do ? "`<-` stands once in a statement, after the pattern that it starts with"
                   : "`<-` belongs in a `do` block or a list comprehension; is a `do` missing?";
    case keyword_in:
      return in_do && tokens.token().starts_line
                 ? "in a `do` block, drop the `in` or indent it further than its `let`"
                 : "`in` is a keyword, and belongs after the definitions of a `let`";
    case keyword_where: return "a `where` belongs at the end of an equation, indented further than its start";
    case keyword_then:
    case keyword_else: return "a conditional is written `if condition then this else that`";
    case keyword_of: return "`of` is a keyword, and belongs to a `case`";
    case keyword_module: return "the `module` line comes first in a file, before any import";
    case keyword_deriving: return "`deriving` comes once, indented, after the constructors of a data type";
    case keyword_class:
    case keyword_data:
    case keyword_default:
    case keyword_foreign:
    case keyword_import:
    case keyword_instance:
    case keyword_newtype:
    case keyword_type:
      return shown(tokens.text()) + " is a keyword that starts a top-level declaration, and cannot be a name";
    default: return {};
  }
}

void guess_cause(Diagnostic& error, const TokenStream& tokens) {
  if (explain_indentation(error, tokens)) return;
  std::string hint = capitalised_keyword_hint(tokens.text(span_of(tokens, tokens.line().token)));
  if (hint.empty()) hint = token_hint(tokens);
  if (!hint.empty()) error.hints.push_back(std::move(hint));
}

/// For when the text runs out, or layout ends an item, before the item is complete.
Diagnostic cut_short_error(const TokenStream& tokens, const std::string& expected, std::string_view hint) {
  const Span last = tokens.previous();
  if (last.begin == last.end) return syntax_error(last, expected + ", but there is nothing here", hint);
  const std::string start = expected + " after " + shown(tokens.text(last));
  if (tokens.at(end_of_input)) return syntax_error(last, start + ", but nothing follows", hint);
  const std::string item = item_name(tokens.block().kind);
  Diagnostic error = syntax_error(last, start + ", but the " + item + " ends here", hint);
  error.related.push_back({tokens.span(), "this line is not indented far enough to continue the " + item});
  return error;
}

std::string tab_hint(std::string_view lines) {
  for (std::size_t tab = lines.find('\t'); tab != std::string_view::npos; tab = lines.find('\t', tab + 1)) {
    if (lines.find_first_not_of(" \t", tab) < lines.find('\n', tab)) {
      return "there are tabs here, and Haskell puts tab stops 8 columns apart whatever the editor shows; "
             "indent with spaces";
    }
    tab = std::min(lines.find('\n', tab), lines.size());
  }
  return {};
}

std::string operator_hint(Lexer line) {
  Token token;
  for (line.read(token); token.kind != end_of_input; line.read(token)) {
    if (!is_symbol(token.kind)) continue;
    const char32_t first = character_at(line.input().text, token.begin).code_point;
    if (!plain_spelling(first).empty()) return retyping_hint(first);
  }
  return {};
}

std::size_t line_begin(std::string_view text, std::size_t offset) {
  return text.substr(0, offset).rfind('\n') + 1;
}

}  // namespace

Diagnostic expectation_error(const TokenStream& tokens, std::string_view wanted, std::string_view hint) {
  const std::string expected = "expected " + std::string(wanted);
  if (is_invisible(tokens.kind())) return cut_short_error(tokens, expected, hint);
  Diagnostic error = syntax_error(tokens.span(), expected + ", but found " + shown(tokens.text()));
  if (hint.empty()) {
    guess_cause(error, tokens);
  } else if (!explain_indentation(error, tokens)) {
    error.hints.emplace_back(hint);
  }
  return error;
}

void fail_expecting(const TokenStream& tokens, std::string_view wanted, std::string_view hint) {
  fail(expectation_error(tokens, wanted, hint));
}

void fail_unfinished(const TokenStream& tokens, std::string_view wanted, Span opener, std::string_view hint) {
  Diagnostic error = expectation_error(tokens, wanted, hint);
  const std::string_view text = tokens.text(opener);
  const bool is_bracket = text.size() == 1;
  error.related.insert(
      error.related.begin(),
      {opener, "this " + shown(text) + (is_bracket ? " is still open" : " is not complete")});
  fail(std::move(error));
}

void fail_at_leftover(const TokenStream& tokens) {
  const bool closes = tokens.at(close_parenthesis) || tokens.at(close_bracket) || tokens.at(close_brace);
  const std::string found = shown(tokens.text());
  Diagnostic error = syntax_error(tokens.span(), closes ? "this " + found + " has no opening bracket to match"
                                                        : found + " is not expected here");
  guess_cause(error, tokens);
  fail(std::move(error));
}

void reject_swallowed_item(const TokenStream& tokens) {
  const LayoutBlock& block = tokens.block();
  if (block.column != 0 && line_looks_like_item(tokens, block.kind)) fail_at_leftover(tokens);
}

std::string capitalised_keyword_hint(std::string_view text) {
  std::string word(text.substr(0, text.find(' ')));
  if (word.empty() || ascii_class(word[0]) != CharacterClass::upper) return {};
  word[0] = static_cast<char>(word[0] - 'A' + 'a');
  return reserved_kind(word) ? "the keyword " + shown(word) + " is written in lower case" : "";
}

void add_character_hints(Diagnostic& error, const Input& input, NameTable& names) {
  const std::string_view text = input.text;
  const std::size_t begin = line_begin(text, error.span.begin);
  const std::size_t end = std::min(text.find('\n', error.span.begin), text.size());
  try {
    std::string hint = operator_hint(
        Lexer(input, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end), names));
    if (!hint.empty()) error.hints.insert(error.hints.begin(), std::move(hint));
  } catch (const Failure&) {
    return;  // A line that cannot be split into tokens has no trouble with layout.
  }
  if (error.related.empty()) return;
  std::size_t first = begin;
  std::size_t last = end;
  for (const Related& related : error.related) {
    first = std::min(first, line_begin(text, related.span.begin));
    last = std::max<std::size_t>(last, related.span.end);
  }
  if (first == begin && last == end) return;
  std::string hint = tab_hint(text.substr(first, last - first));
  if (!hint.empty()) error.hints.push_back(std::move(hint));
}

}  // namespace cairn::haskell::syntax
