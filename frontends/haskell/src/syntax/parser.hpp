#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "cairn/framework/limits.hpp"
#include "syntax/ast.hpp"
#include "syntax/failure.hpp"
#include "syntax/layout.hpp"
#include "syntax/parse.hpp"
#include "syntax/unexpected.hpp"

/// The state of a recursive descent, and the productions that its files share. A production starts at the
/// next token, stops at the first that it cannot use, and throws Failure at an error.
namespace cairn::haskell::syntax {

/// The lists under construction, inner ones on top of outer ones, so that none allocates for itself.
template <typename T>
class ListStack {
 public:
  explicit ListStack(ast::Arena& arena) : arena_(&arena) {}

  /// Where a list that starts now begins.
  std::size_t mark() const { return items_.size(); }
  void push(const T& item) { items_.push_back(item); }
  /// Valid until the next `push`.
  std::span<const T> since(std::size_t mark) const { return std::span<const T>(items_).subspan(mark); }
  void drop(std::size_t mark) { items_.resize(mark); }
  /// Moves the list that began at `mark` into the arena.
  ast::List<T> finish(std::size_t mark) {
    const ast::List<T> list = arena_->keep(since(mark));
    drop(mark);
    return list;
  }

 private:
  ast::Arena* arena_;
  std::vector<T> items_;
};

struct Parser {
  Parser(const ParseContext& context, const Lexer& lexer, Dialect file_dialect, ast::Extensions enabled,
         Junctions* junctions)
      : names(context.names),
        arena(context.arena),
        dialect(file_dialect),
        extensions(enabled),
        tokens(lexer, junctions) {}

  /// References last until the next node of the same sort is added.
  const ast::Expr& operator[](ast::ExprId id) const { return arena.expressions[id]; }
  const ast::TypeExpr& operator[](ast::TypeExprId id) const { return arena.types[id]; }
  template <typename Form>
  const Form* form_of(ast::ExprId id) const {
    return std::get_if<Form>(&arena.expressions[id].form);
  }
  /// Adds a node that reaches from `begin` through the last token passed.
  template <typename Form>
  ast::ExprId add(std::uint32_t begin, const Form& form) {
    return arena.expressions.add({tokens.span_from(begin), form});
  }
  /// The offset of the next token.
  std::uint32_t here() const { return tokens.token().begin; }

  NameTable& names;
  ast::Arena& arena;
  Dialect dialect;
  ast::Extensions extensions;
  TokenStream tokens;

  std::size_t depth = 0;
  /// The first `@`, `~` or `!` pattern of the term being read, which is an error if that is an expression.
  ast::ExprId first_pattern_form;
  /// An error that is often the effect of a later one, and is reported only if there is none.
  std::optional<Diagnostic> postponed_error;

  ListStack<ast::ExprId> terms{arena};
  ListStack<ast::ChainItem> chain_items{arena};
  ListStack<ast::FieldBinding> field_bindings{arena};
  ListStack<ast::LetStep> let_steps{arena};
  ListStack<ast::Statement> statements{arena};
  ListStack<ast::GuardedBody> bodies{arena};
  ListStack<ast::Clause> clauses{arena};
  ListStack<ast::Binding> bindings{arena};
  ListStack<ast::Signature> signatures{arena};
  ListStack<ast::FixityDeclaration> fixities{arena};
  ListStack<ast::Name> name_lists{arena};
  ListStack<ast::TypeExprId> types{arena};
  ListStack<ast::Assertion> assertions{arena};
  ListStack<ast::Field> fields{arena};
  ListStack<ast::ConstructorDeclaration> constructors{arena};
};

[[noreturn]] void fail_too_deep(const Parser& in);

/// Counts levels of nesting for as long as it lives. Every cycle of productions passes through one.
class Nesting {
 public:
  explicit Nesting(Parser& in) : in_(in), outer_depth_(in.depth) { deepen(); }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { in_.depth = outer_depth_; }

  void deepen() {
    if (in_.depth++ > limits::nesting) fail_too_deep(in_);
  }

 private:
  Parser& in_;
  std::size_t outer_depth_;
};

inline Span expect(Parser& in, TokenKind kind, std::string_view wanted, std::string_view hint = {}) {
  if (!in.tokens.at(kind)) fail_expecting(in.tokens, wanted, hint);
  return in.tokens.advance();
}

/// Expects the token that completes the bracket or keyword at `opener`.
inline void expect_closing(Parser& in, TokenKind kind, std::string_view wanted, Span opener) {
  if (!in.tokens.accept(kind)) fail_unfinished(in.tokens, wanted, opener);
}

/// Items in braces or under layout. The block ends at a token that can neither continue nor start an item.
template <typename StartsItem, typename ParseItem>
void parse_block(Parser& in, BlockKind kind, StartsItem starts_item, ParseItem parse_item) {
  TokenStream& tokens = in.tokens;
  if (is_invisible(tokens.kind())) return;
  const Span opener = tokens.span();
  const bool has_braces = tokens.accept(TokenKind::open_brace);
  if (!has_braces) tokens.open_block(kind);
  do {
    if (!starts_item(tokens.kind())) continue;
    const std::uint32_t begin = in.here();
    parse_item();
    tokens.note_piece(opener.begin, begin, false);
  } while (tokens.accept_separator());
  if (has_braces) {
    expect_closing(in, TokenKind::close_brace, "`;` or `}`", opener);
  } else {
    tokens.close_block();
  }
}

// parse_names.cpp

/// Moves past a token that has a name.
inline ast::Name take_name(Parser& in) {
  const ast::Name name{in.tokens.token().qualifier, in.tokens.token().text, in.tokens.span()};
  in.tokens.advance();
  return name;
}

struct ParsedName {
  ast::Name name;
  bool is_constructor = false;
};

constexpr bool starts_operator(TokenKind kind) { return is_symbol(kind) || kind == TokenKind::backquote; }
/// A symbol, or a name in backquotes. The next token starts an operator.
ParsedName parse_operator(Parser& in);
/// A name, or a symbol in parentheses.
ParsedName parse_prefix_name(Parser& in, std::string_view wanted);
ast::Name parse_variable(Parser& in, std::string_view wanted);
/// Whether the next token is the unqualified `word`, which is special only in some places.
bool at_word(const Parser& in, std::string_view word);
/// Moves past `word` if it is next.
bool accept_word(Parser& in, std::string_view word);
/// A name that is being defined cannot be qualified or built in.
void check_binder(const Parser& in, const ast::Name& name);
/// A built-in constructor written from `begin` through the last token passed.
ast::Name built_in_name(Parser& in, std::uint32_t begin, std::string_view spelling);
ast::Name tuple_name(Parser& in, std::uint32_t begin, std::size_t size);
void check_tuple_size(Span span, std::size_t size);

// parse_types.cpp

bool starts_atomic_type(TokenKind kind);
ast::TypeExprId parse_atomic_type(Parser& in);
ast::TypeExprId parse_applied_type(Parser& in);
ast::TypeExprId parse_plain_type(Parser& in);
ast::QualifiedType parse_qualified_type(Parser& in);
/// A qualified type, leaving an operator after it for the caller to explain.
ast::QualifiedType parse_instance_type(Parser& in);
/// The types since `mark` on the stack: the only one, or else a node of `form` with them as its parts.
ast::TypeExprId finish_type(Parser& in, ast::TypeExpr::Form form, std::size_t mark);
ast::TypeExprId without_parentheses(const Parser& in, ast::TypeExprId type);
/// Reads a type that stood before `=>` as assertions, and puts them on their stack.
void push_context(Parser& in, ast::TypeExprId context);
/// Reads `type` as a constructor with arguments; `wanted` says what the constructor should name.
ast::Assertion as_assertion(Parser& in, ast::TypeExprId type, std::string_view wanted);

// parse_expressions.cpp. A term is an expression or a pattern: which, the tokens after it decide.

/// Operands and operators, without a type annotation. With `section_operator`, the chain may end in an
/// operator before `)`, which is stored there.
ast::ExprId parse_chain(Parser& in, ast::ExprId* section_operator = nullptr);
/// `subject`, with the `:: type` that follows it, if any.
ast::ExprId parse_annotation(Parser& in, ast::ExprId subject);
inline ast::ExprId parse_term(Parser& in) { return parse_annotation(in, parse_chain(in)); }
ast::ExprId parse_checked_expression(Parser& in);
ast::ExprId add_name(Parser& in, const ParsedName& parsed);
/// The only operand of `items`, or else a chain of them.
ast::ExprId add_chain(Parser& in, ast::List<ast::ChainItem> items);
/// One or more, with commas between them: the qualifiers of a comprehension, or guards.
ast::List<ast::Statement> parse_qualifiers(Parser& in);

// parse_atoms.cpp

/// A term that can be an argument without more parentheses.
ast::ExprId parse_atom(Parser& in);

// parse_choice.cpp

/// Fails unless each branch is one expression that means there what it would in parentheses.
ast::ExprId parse_choice(Parser& in);

// patterns.cpp

/// Reads one term, and then checks it as whatever it turns out to be. Each node is checked once, because
/// no pattern holds a term that is checked on its own.
class UndecidedTerm {
 public:
  explicit UndecidedTerm(Parser& in) : in_(in), outer_(std::exchange(in.first_pattern_form, {})) {}
  UndecidedTerm(const UndecidedTerm&) = delete;
  UndecidedTerm& operator=(const UndecidedTerm&) = delete;
  ~UndecidedTerm() { in_.first_pattern_form = outer_; }

  ast::ExprId as_pattern(ast::ExprId term) const;
  ast::ExprId as_expression(ast::ExprId term) const;

 private:
  Parser& in_;
  ast::ExprId outer_;
};

// parse_values.cpp

/// Gathers the value declarations of one block, joining the adjacent equations of a function.
class BlockBuilder {
 public:
  explicit BlockBuilder(Parser& in);

  void add_equation(const ast::Name& name, const ast::Clause& clause);
  void add_pattern_binding(ast::ExprId pattern, const ast::Clause& clause);
  /// The next equation starts a new binding, whatever its name.
  void end_function();
  ast::Block finish();

 private:
  Parser& in_;
  std::size_t bindings_;
  std::size_t signatures_;
  std::size_t fixities_;
  std::size_t clauses_;
  ast::Name function_;
};

bool starts_value_declaration(TokenKind kind);
void parse_value_declaration(Parser& in, BlockBuilder& block, BlockKind kind);
/// The block after `let` or `where`.
ast::Block parse_value_block(Parser& in);
/// `separator` is the `=` of an equation or the `->` of an alternative.
ast::RightHandSide parse_right_hand_side(Parser& in, TokenKind separator);

// parse_type_declarations.cpp. Each starts at its keyword.

ast::DataDeclaration parse_data(Parser& in);
ast::SynonymDeclaration parse_synonym(Parser& in);
ast::ClassDeclaration parse_class(Parser& in);
ast::InstanceDeclaration parse_instance(Parser& in);
ast::DefaultDeclaration parse_default(Parser& in);

// parse_module.cpp

/// `module M (exports) where`, if it is there.
void parse_header(Parser& in, ast::Module& module);
void parse_top_level(Parser& in, ast::Module& module);

}  // namespace cairn::haskell::syntax
