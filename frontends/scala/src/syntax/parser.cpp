#include "syntax/parser.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::scala {
namespace {

[[noreturn]] void too_deep(Span span) {
  LimitError error(fmt::format("this is nested or chained more than {} deep", limits::nesting));
  error.span = span;
  throw LimitError(error);
}

}  // namespace

void parse(std::string_view text, FileId file, Tree& tree) { Parser(text, file, tree).compilation_unit(); }

Parser::Nested::Nested(Parser& parser) : parser_(parser) {
  if (parser.depth_ == limits::nesting) too_deep(parser.span_of(parser.peek()));
  ++parser.depth_;
}

void Parser::compilation_unit() {
  for (accept_separators(); sees("package"); accept_separators()) {
    ++at_;
    if (sees("object")) refuse(span_of(peek()), "package objects");
    path();
    if (sees("{")) refuse(span_of(peek()), "packages with braces");
  }
  tree_.statements = statements(Place::members);
  if (peek().kind != Token::Kind::end) fail("a definition");
  for (const Node* statement : tree_.statements) {
    if (statement->kind == Kind::class_definition || statement->kind == Kind::import) continue;
    throw Failure{
        {codes::syntax_error, statement->span,
         "only classes, traits and objects stand at the top of a file: put this inside an `object`"}};
  }
}

void Parser::expect(std::string_view reserved) {
  if (!accept(reserved)) fail(fmt::format("`{}`", reserved));
}

bool Parser::sees_after_line(std::string_view reserved) {
  if (peek().kind == Token::Kind::line && sees(reserved, 1)) ++at_;
  return sees(reserved);
}

void Parser::skip_lines() {
  if (sees_line()) ++at_;
}

bool Parser::accept_separators() {
  const std::size_t start = at_;
  while (sees_line() || sees(";")) ++at_;
  return at_ > start;
}

Span Parser::since(std::uint32_t begin) const {
  return {file_, begin, std::max(begin, at_ > 0 ? tokens_[at_ - 1].end : 0)};
}

void Parser::fail(std::string_view expected) const {
  const Token& token = peek();
  const std::string found = token.kind == Token::Kind::end       ? "the file ends"
                            : sees_line()                        ? "the line ends"
                            : token.kind > Token::Kind::reserved ? "there is a literal"
                                                                 : fmt::format("there is `{}`", token.text);
  throw Failure{
      {codes::syntax_error, span_of(token), fmt::format("{} must come here, but {}", expected, found)}};
}

void Parser::refuse(Span span, std::string_view feature) {
  throw Failure{{codes::unsupported, span, fmt::format("{} are not supported", feature)}};
}

Node* Parser::node(Kind kind, std::uint32_t begin, Nodes parts, std::string_view text) {
  Node& made = tree_.nodes.emplace_back(Node{kind, 0, since(begin), text, since(begin), std::move(parts)});
  // An application of a member counts as one level, as the user sees it.
  const std::uint32_t own =
      kind == Kind::list || (kind == Kind::apply && made[0].kind == Kind::select) ? 0 : 1;
  for (const Node* part : made.parts)
    made.height = std::max(made.height, part != nullptr ? part->height + own : 0);
  if (made.height > limits::nesting) too_deep({file_, begin, begin});
  return &made;
}

Node* Parser::named(Kind kind, std::uint32_t begin, const Token& name, Nodes parts) {
  Node* made = node(kind, begin, std::move(parts), name.text);
  made->name_span = span_of(name);
  return made;
}

const Token& Parser::name() {
  if (!sees_name()) fail("a name");
  return tokens_[at_++];
}

const Node* Parser::path() {
  const std::uint32_t begin = here();
  const Node* whole = accept("this") ? node(Kind::self, begin) : named(Kind::name, begin, name());
  while (sees(".") && sees_name("", 1)) {
    ++at_;
    whole = named(Kind::select, begin, name(), {whole});
  }
  return whole;
}

}  // namespace cairn::scala
