#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>

#include "cairn/framework/limits.hpp"
#include "syntax/parse.hpp"

namespace cairn::ocaml {

/// Recursive descent over OCaml 4.13's grammar. Every failure throws SyntaxFailure.
class Parser {
 public:
  Parser(const ParseContext& context, Tree& tree, Goal goal, std::uint32_t offset);

  NodeId whole_file();
  NodeId single_item(bool follows_separator);
  /// Of an implementation; "none" at its end.
  NodeId next_item(bool is_first);

 private:
  /// Counts one level of nesting while it lives.
  class Nested {
   public:
    explicit Nested(Parser& parser) : parser_(parser) {
      if (++parser.depth_ > limits::nesting) parser.too_deep();
    }
    ~Nested() { --parser_.depth_; }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;

   private:
    Parser& parser_;
  };
  /// The start of a node, in the text and among the children that wait for their parents.
  struct Start {
    std::uint32_t offset;
    std::size_t child;
  };

  // Tokens.
  bool at(TokenKind kind) const { return token_.kind == kind; }
  Token peek() const { return Lexer(lexer_).next(); }
  Token take() {
    previous_ = token_;
    token_ = lexer_.next();
    return previous_;
  }
  bool accept(TokenKind kind) {
    if (!at(kind)) return false;
    take();
    return true;
  }
  void expect(TokenKind kind, std::string_view wanted) {
    if (!accept(kind)) unexpected(wanted);
  }
  /// For a token that belongs to the construct that `opening` began.
  void expect(TokenKind kind, std::string_view wanted, const Token& opening) {
    if (!accept(kind)) unexpected(wanted, &opening);
  }
  std::string_view spelling(const Token& token) const {
    return text_.substr(token.begin, token.end - token.begin);
  }
  Span span(const Token& token) const { return {tree_.file, token.begin, token.end}; }

  // parse.cpp: nodes. One that is made ends with the last token taken.
  Start start() const { return {token_.begin, waiting_.size()}; }
  void add(NodeId child) { waiting_.push_back(child); }
  NodeId finish(Form form, Start from, NameId name = {}, Flag flag = Flag::none);
  NodeId make(Form form, std::uint32_t begin, std::initializer_list<NodeId> children, NameId name = {});
  NodeId leaf(Form form, const Token& token) {
    return tree_.nodes.add({form, Flag::none, token.begin, token.end, token.name});
  }
  Node& node(NodeId id) { return tree_.nodes[id]; }
  NameId intern(std::string_view name) const { return vocabulary_.names().intern(name); }

  // parse.cpp: names.
  bool is_at_operator_name() const;
  /// `x` or `( + )`, after the qualifiers added since `from`.
  NodeId value_name(Start from);
  /// Adds each module name that a dot follows.
  void qualifiers();
  NodeId qualified(Form form, TokenKind kind, std::string_view wanted);
  NodeId module_path();

  // unexpected.cpp
  [[noreturn]] void unexpected(std::string_view wanted, const Token* opening = nullptr) const;
  std::string hint_for(std::string_view wanted, const Token* opening) const;
  [[noreturn]] void fail(Span place, std::string message, std::string hint = {}) const;
  [[noreturn]] void unsupported(std::string_view features) const;
  /// Lets parsing go on, so that a syntax error further on is reported instead.
  void note_unsupported(std::string_view features);
  [[noreturn]] void too_deep() const;

  // parse_operators.cpp
  NodeId expression();
  NodeId pattern();
  void push_operator(std::size_t first_operator);
  /// Builds the waiting operations that bind more tightly than `next`.
  void reduce(std::size_t first_operator, Precedence next);
  NodeId signed_operand();

  // parse_expressions.cpp
  NodeId sequence();
  /// Adds the part of a `let` in front of its body, and gives the form of the whole.
  Form let_header();
  NodeId bindings();
  NodeId binding();
  NodeId operand();
  NodeId application();
  NodeId argument();
  NodeId conditional();
  NodeId arms(Form form);
  NodeId lambda();
  void parameters();
  NodeId loop();

  // parse_atoms.cpp
  NodeId simple_expression();
  NodeId atom();
  NodeId qualified_atom();
  NodeId parenthesised();
  NodeId collection(bool is_pattern);
  NodeId record(bool is_pattern);
  NodeId field(bool is_pattern);
  NodeId literal();
  NodeId polymorphic_variant();

  // parse_patterns.cpp
  bool is_at_simple_pattern() const;
  NodeId constructed_pattern();
  NodeId simple_pattern();
  NodeId constant_pattern();
  NodeId parenthesised_pattern();

  // parse_types.cpp
  NodeId type();
  NodeId polymorphic_type();
  NodeId tuple_type();
  NodeId applied_type();
  NodeId type_variable();
  NodeId type_declarations();
  NodeId type_declaration();
  NodeId type_parameter();
  bool is_at_representation() const;
  NodeId representation();
  NodeId variant();

  // parse_items.cpp
  void items(bool is_signature);
  NodeId structure_item(bool follows_separator);
  NodeId declaration(bool is_signature);
  NodeId value();
  NodeId exception(bool is_signature);
  NodeId module(bool is_signature);
  NodeId module_expression();
  NodeId module_type();

  std::string_view text_;
  Vocabulary& vocabulary_;
  Tree& tree_;
  Goal goal_;
  Lexer lexer_;
  Token token_;
  Token previous_;
  std::size_t depth_ = 0;
  std::vector<NodeId> waiting_;
  std::vector<Token> operators_;
  /// The `let`s and sequences whose last part is being read.
  std::vector<std::pair<Form, Start>> unfinished_;
  /// The bindings of an item that turned out to start an expression.
  NodeId bindings_read_;
  std::optional<Diagnostic> unsupported_;
};

}  // namespace cairn::ocaml
