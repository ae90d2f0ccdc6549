#include "configurations/outline.hpp"

#include <algorithm>

#include "syntax/failure.hpp"
#include "syntax/lexer.hpp"
#include "syntax/literate.hpp"

namespace cairn::haskell {
namespace {

using syntax::Token;
using enum syntax::TokenKind;
using Kind = Chunk::Kind;
using Tokens = std::span<const Token>;

struct Scanned {
  std::vector<Token> tokens;
  /// The position of the first token after the header.
  std::size_t body = 0;
  /// By token: whether it starts a line in the column of the declarations.
  std::vector<bool> starts_item;
  /// Whether the lexer came to the end, and layout tells the declarations apart.
  bool has_layout = true;
};

Scanned scan(syntax::Input input, Dialect dialect, NameTable& names) {
  Scanned found;
  std::vector<std::uint32_t> columns;
  try {
    const std::string code =
        dialect == Dialect::literate ? syntax::blank_prose(input) : std::string(input.text);
    syntax::Lexer lexer({input.file, code}, 0, static_cast<std::uint32_t>(code.size()), names);
    Token token;
    for (lexer.read(token); token.kind != end_of_input; lexer.read(token)) {
      columns.push_back(token.starts_line || columns.empty() ? lexer.column_of(token) : syntax::no_branch);
      found.tokens.push_back(token);
    }
  } catch (const syntax::Failure&) {
    found.has_layout = false;
  }
  auto opener = found.tokens.begin();
  if (!found.tokens.empty() && found.tokens[0].kind == keyword_module) {
    const auto last = std::ranges::find(found.tokens, keyword_where, &Token::kind);
    // Another branch may end the header again, further to the right.
    const auto after = columns.begin() + std::min(last - found.tokens.begin() + 1, std::ssize(columns));
    found.body = static_cast<std::size_t>(std::min_element(after, columns.end()) - columns.begin());
    opener += after - columns.begin();
  }
  if (opener != found.tokens.end() && opener->kind == open_brace) found.has_layout = false;
  for (const std::uint32_t column : columns)
    found.starts_item.push_back(found.body < columns.size() && column != syntax::no_branch &&
                                column <= columns[found.body]);
  return found;
}

/// The outermost conditionals that cut across declarations: in some configuration, what follows one of their
/// directives continues what came before it.
std::vector<Span> widened(const syntax::Preprocessed& source, const Scanned& scanned) {
  std::vector<Span> found;
  const auto is_continued = [&](std::uint32_t offset) {
    const auto next = static_cast<std::size_t>(
        std::ranges::lower_bound(scanned.tokens, offset, {}, &Token::begin) - scanned.tokens.begin());
    if (next == scanned.tokens.size() || next <= scanned.body) return false;
    const auto later = std::ranges::lower_bound(found.rbegin(), found.rend(), offset, {}, &Span::begin);
    return !scanned.starts_item[next] || (later != found.rend() && later->begin < scanned.tokens[next].begin);
  };
  for (auto conditional = source.conditionals.rbegin(); conditional != source.conditionals.rend();
       ++conditional) {
    const auto starts_within = [&](std::uint32_t branch) {
      return is_continued(source.branches[branch].span.begin);
    };
    if (!is_continued(conditional->span.end) && std::ranges::none_of(conditional->branches, starts_within))
      continue;
    while (!found.empty() && conditional->span.contains(found.back())) found.pop_back();
    found.push_back(conditional->span);
  }
  std::ranges::reverse(found);
  return found;
}

void add_declared_names(Tokens item, Chunk& chunk) {
  const auto context = std::ranges::find_if(item, [](const Token& token) {
    return token.kind == double_arrow || token.kind == equals || token.kind == keyword_where;
  });
  const Tokens head =
      context != item.end() && context->kind == double_arrow ? Tokens(context, item.end()) : item;
  if (const auto name = std::ranges::find(head, constructor, &Token::kind); name != head.end())
    chunk.defines.push_back(name->text);
  for (std::size_t at = 1; item[0].kind != keyword_type && at + 1 <= item.size(); ++at) {
    const syntax::TokenKind before = item[at - 1].kind;
    const syntax::TokenKind after = at + 1 < item.size() ? item[at + 1].kind : end_of_input;
    const bool is_constructor =
        item[at].kind == constructor_symbol ||
        (item[at].kind == constructor && (before == equals || before == bar || before == backquote));
    const bool is_member = item[at].kind == variable
                               ? after == double_colon || after == comma
                               : item[at].kind == variable_symbol && after == close_parenthesis;
    if (is_constructor || is_member) chunk.defines.push_back(item[at].text);
  }
}

Kind add_bound_names(Tokens item, Chunk& chunk) {
  const auto end = std::ranges::find_if(item, [](const Token& token) {
    return token.kind == equals || token.kind == bar || token.kind == double_colon;
  });
  const Tokens head(item.begin(), end);
  const bool is_signature =
      end != item.end() && end->kind == double_colon && std::ranges::count(item, equals, &Token::kind) == 0;
  const bool has_operator = std::ranges::any_of(
      head, [](const Token& token) { return token.kind == variable_symbol || token.kind == backquote; });
  const bool is_prefix = head.size() > 1 && head[0].kind == variable && !syntax::is_symbol(head[1].kind) &&
                         head[1].kind != backquote && head[1].kind != at;
  const bool takes_one = is_prefix && !is_signature;
  for (std::size_t position = 0; position < (takes_one ? 1 : head.size()); ++position) {
    const Token& token = head[position];
    const bool is_operator = token.kind == variable_symbol || token.kind == minus ||
                             (position > 0 && head[position - 1].kind == backquote && token.kind == variable);
    if (is_operator || (token.kind == variable && (!has_operator || is_signature || takes_one)))
      chunk.defines.push_back(token.text);
  }
  return is_signature ? Kind::signature : is_prefix || has_operator ? Kind::function : Kind::variable;
}

void add_mentions(Tokens tokens, Chunk& chunk) {
  for (const Token& token : tokens) {
    if (token.text) chunk.mentions.push_back(token.text);
  }
  std::ranges::sort(chunk.mentions);
  chunk.mentions.erase(std::unique(chunk.mentions.begin(), chunk.mentions.end()), chunk.mentions.end());
}

Kind read_item(Tokens item, Chunk& chunk, std::vector<Chunk>& instances) {
  switch (item[0].kind) {
    case keyword_module:
    case keyword_import:
    case keyword_default:
    case open_brace: return Kind::global;
    case keyword_data:
    case keyword_newtype:
    case keyword_type:
    case keyword_class: add_declared_names(item, chunk); return Kind::other;
    case keyword_instance:
      add_mentions({item.begin(), std::ranges::find(item, keyword_where, &Token::kind)},
                   instances.emplace_back(Chunk{Kind::other, chunk.span, chunk.reach}));
      return Kind::other;
    case keyword_infix:
    case keyword_infixl:
    case keyword_infixr:
      for (const Token& token : item) {
        if (token.text) chunk.defines.push_back(token.text);
      }
      return Kind::other;
    default: return add_bound_names(item, chunk);
  }
}

/// Of a chunk with two items.
Kind joined(Kind a, Kind b) {
  for (const Kind strongest : {Kind::global, Kind::other, Kind::variable}) {
    if (a == strongest || b == strongest) return strongest;
  }
  return Kind::function;
}

}  // namespace

Outline::Outline(const syntax::Preprocessed& source, FileId file, Dialect dialect, NameTable& names) {
  const Scanned scanned = scan({file, source.text}, dialect, names);
  const Tokens tokens = scanned.tokens;
  const auto size = static_cast<std::uint32_t>(source.text.size());
  const auto start_of = [&](std::size_t position) {
    return position < tokens.size() ? tokens[position].begin : size;
  };
  if (!scanned.has_layout || tokens.empty()) {
    chunks_.push_back({Kind::global, {file, 0, size}, {file, 0, size}});
    return;
  }
  // Everything depends on the module's name.
  chunks_.push_back({Kind::global,
                     {file, 0, start_of(0)},
                     scanned.body > 1 ? Span{file, start_of(0), tokens[1].end} : Span{file, 0, 0}});
  for (std::size_t next = 0; next < scanned.body; ++next) {
    chunks_.push_back({Kind::exported,
                       {file, start_of(next), start_of(next + 1)},
                       {file, 0, tokens[scanned.body - 1].end}});
    add_mentions(tokens.subspan(next, 1), chunks_.back());
  }
  const std::vector<Span> wide = widened(source, scanned);
  const auto is_boundary = [&](std::size_t position) {
    const auto around = std::ranges::upper_bound(wide, tokens[position].begin, {}, &Span::end);
    return scanned.starts_item[position] && (around == wide.end() || tokens[position].begin < around->begin);
  };
  for (std::size_t first = scanned.body, end = first; first < tokens.size(); first = end) {
    do ++end;
    while (end < tokens.size() && !is_boundary(end));
    Chunk chunk{
        Kind::function, {file, start_of(first), start_of(end)}, {file, start_of(first), tokens[end - 1].end}};
    for (std::size_t item = first, next = first + 1; next <= end; ++next) {
      if (next < end && !scanned.starts_item[next] && tokens[next - 1].kind != semicolon) continue;
      const Kind kind = read_item(tokens.subspan(item, next - item), chunk, instances_);
      chunk.kind = item == first ? kind : joined(chunk.kind, kind);
      item = next;
    }
    if (chunk.kind == Kind::signature && source.branch_around(chunk.reach) != syntax::no_branch)
      chunk.kind = Kind::other;
    add_mentions(tokens.subspan(first, end - first), chunk);
    chunks_.push_back(std::move(chunk));
  }
}

std::size_t Outline::position_of(std::uint32_t offset) const {
  const auto after =
      std::ranges::upper_bound(chunks_, offset, {}, [](const Chunk& chunk) { return chunk.span.begin; });
  return static_cast<std::size_t>(after - chunks_.begin()) - 1;
}

Span Outline::declaration_at(std::uint32_t offset) const {
  std::size_t first = position_of(offset);
  std::size_t last = first;
  const auto is_alike = [&](std::size_t a, std::size_t b) {
    return !chunks_[a].defines.empty() && !chunks_[b].defines.empty() &&
           chunks_[a].defines[0] == chunks_[b].defines[0];
  };
  while (first > 0 && is_alike(first - 1, first)) --first;
  while (last + 1 < chunks_.size() && is_alike(last, last + 1)) ++last;
  return chunks_[first].reach.through(chunks_[last].reach);
}

}  // namespace cairn::haskell
