#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cairn/framework/local_types.hpp"
#include "syntax/lexer.hpp"
#include "syntax/tree.hpp"

namespace cairn::scala {

/// Recursive descent over the grammar of Scala 2. Each part of the grammar has a file.
class Parser {
 public:
  Parser(std::string_view text, FileId file, Tree& tree)
      : text_(text), tokens_(tokenise(text, file)), file_(file), tree_(tree) {}

  void compilation_unit();

 private:
  using Kind = Node::Kind;
  using Symbol = local::Symbol;
  /// Where an expression stands, which decides how far the body of a function reaches.
  enum class Place : std::uint8_t { inner, block, members };

  class Nested {
   public:
    explicit Nested(Parser& parser);
    ~Nested() { --parser_.depth_; }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;

   private:
    Parser& parser_;
  };

  // parser.cpp
  const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  bool sees(std::string_view reserved, std::size_t ahead = 0) const {
    return peek(ahead).kind == Token::Kind::reserved && peek(ahead).text == reserved;
  }
  bool sees_name(std::string_view name = "", std::size_t ahead = 0) const {
    return peek(ahead).kind == Token::Kind::name && (name.empty() || peek(ahead).text == name);
  }
  bool sees_line() const { return peek().kind == Token::Kind::line || peek().kind == Token::Kind::paragraph; }
  bool accept(std::string_view reserved) { return sees(reserved) && (++at_, true); }
  bool accept_name(std::string_view name) { return sees_name(name) && (++at_, true); }
  void expect(std::string_view reserved);
  /// Skips a line end if `reserved` follows it, and says whether that is next.
  bool sees_after_line(std::string_view reserved);
  void skip_lines();
  bool accept_separators();
  std::uint32_t here() const { return peek().begin; }
  Span since(std::uint32_t begin) const;
  Span span_of(const Token& token) const { return {file_, token.begin, token.end}; }
  [[noreturn]] void fail(std::string_view expected) const;
  [[noreturn]] static void refuse(Span span, std::string_view feature);
  Node* node(Kind kind, std::uint32_t begin, Nodes parts = {}, std::string_view text = {});
  Node* named(Kind kind, std::uint32_t begin, const Token& name, Nodes parts = {});
  const Token& name();
  /// Names with dots between them.
  const Node* path();
  /// Items with commas between them, in the brackets that come next.
  template <typename Item>
  Nodes bracketed(std::string_view open, std::string_view close, const Item& item) {
    expect(open);
    Nodes items;
    if (!sees(close) || open == "[") {
      do items.push_back(item());
      while (accept(","));
    }
    expect(close);
    if (open == "(") tree_.widest = std::max(tree_.widest, items.size());
    return items;
  }

  // parse_types.cpp
  const Node* type();
  const Node* infix_type();
  const Node* compound_type();
  const Node* simple_type();
  Nodes type_arguments();
  const Node* type_parameters();

  // parse_patterns.cpp
  const Node* pattern();
  const Node* typed_pattern();
  const Node* bound_pattern();
  const Node* simple_pattern();

  // parse_operators.cpp
  template <typename Operand, typename Combine>
  const Node* operators(const Operand& operand, const Combine& combine, bool is_pattern);
  const Node* infix_expression();
  const Node* infix_pattern();
  const Node* prefix_expression();
  bool starts_expression(std::size_t ahead) const;

  // parse_expressions.cpp
  const Node* expression(Place place = Place::inner);
  const Node* plain_expression(Place place);
  bool sees_lambda(Place place) const;
  const Node* lambda(Place place);
  const Node* simple_expression();
  const Node* atom();
  const Node* literal(std::uint32_t begin);
  const Node* interpolation();
  Nodes arguments();
  const Node* braces();
  const Node* block(std::uint32_t begin);
  Nodes clauses();

  // parse_control.cpp
  const Node* control();
  const Node* condition();
  const Node* attempt();
  const Node* comprehension();
  const Node* library_call(std::string_view function, const Token& keyword, Nodes arguments);
  const Node* unit(std::uint32_t begin);

  // parse_definitions.cpp
  Nodes statements(Place place);
  bool sees_definition() const;
  void definition(Nodes& out);
  std::uint32_t modifiers(Nodes& annotations);
  void imports(Nodes& out);
  void values(std::uint32_t begin, std::uint32_t flags, Nodes& out);
  const Node* method(std::uint32_t begin, std::uint32_t flags);
  const Node* class_definition(std::uint32_t begin, std::uint32_t flags, Nodes annotations);
  const Node* parameter_lists(bool is_of_class);
  const Node* parameter(bool is_of_class, std::uint32_t flags);
  const Node* parents();
  const Node* members();

  std::string_view text_;
  std::vector<Token> tokens_;
  FileId file_;
  Tree& tree_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  /// The parameters that the underscores of the enclosing expressions stand for.
  std::vector<Node*> placeholders_;
};

}  // namespace cairn::scala
