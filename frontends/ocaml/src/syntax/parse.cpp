#include "syntax/parser.hpp"

namespace cairn::ocaml {

using enum TokenKind;

Parser::Parser(const ParseContext& context, Tree& tree, Goal goal, std::uint32_t offset)
    : text_(context.sources[tree.file].text()),
      vocabulary_(context.vocabulary),
      tree_(tree),
      goal_(goal),
      lexer_(vocabulary_, tree.file, text_, offset),
      token_(lexer_.next()) {}

NodeId Parser::whole_file() {
  NodeId root;
  if (goal_ == Goal::expression || goal_ == Goal::type) {
    root = goal_ == Goal::type ? type() : sequence();
    expect(end_of_file, "the end of the text");
  } else {
    const Start from{0, 0};
    items(goal_ != Goal::implementation);
    if (!at(end_of_file)) unexpected("a definition");
    root = finish(goal_ == Goal::implementation ? Form::structure : Form::signature, from);
  }
  if (unsupported_) throw SyntaxFailure(*unsupported_);
  return root;
}

NodeId Parser::single_item(bool follows_separator) {
  const NodeId item = structure_item(follows_separator);
  if (!item) unexpected("a definition");
  if (unsupported_) throw SyntaxFailure(*unsupported_);
  return item;
}

NodeId Parser::next_item(bool is_first) {
  for (bool follows_separator = is_first;; follows_separator = false) {
    while (accept(double_semicolon)) follows_separator = true;
    const NodeId item = structure_item(follows_separator);
    if (!item) break;
    // What is unsupported waits for a syntax error, which would say more.
    if (!unsupported_) return item;
  }
  if (!at(end_of_file)) unexpected("a definition");
  if (unsupported_) throw SyntaxFailure(*unsupported_);
  return {};
}

NodeId Parser::finish(Form form, Start from, NameId name, Flag flag) {
  const auto first = static_cast<std::uint32_t>(tree_.children.size());
  const auto count = static_cast<std::uint32_t>(waiting_.size() - from.child);
  for (std::size_t child = from.child; child < waiting_.size(); ++child)
    tree_.children.push_back(waiting_[child]);
  waiting_.resize(from.child);
  return tree_.nodes.add({form, flag, from.offset, previous_.end, name, first, count});
}

NodeId Parser::make(Form form, std::uint32_t begin, std::initializer_list<NodeId> children, NameId name) {
  const auto first = static_cast<std::uint32_t>(tree_.children.size());
  for (const NodeId child : children) tree_.children.push_back(child);
  return tree_.nodes.add(
      {form, Flag::none, begin, previous_.end, name, first, static_cast<std::uint32_t>(children.size())});
}

bool Parser::is_at_operator_name() const {
  if (!at(left_paren)) return false;
  Lexer ahead = lexer_;
  const Token inside = ahead.next();
  if (inside.kind == binding_operator) unsupported("binding operators");
  if (inside.kind == dot_operator && ahead.next().kind != right_paren) unsupported("indexing operators");
  const bool is_infix =
      inside.precedence > Precedence::alternative && inside.kind != comma && inside.kind != cons;
  return (is_infix || inside.kind == prefix_operator) && ahead.next().kind == right_paren;
}

NodeId Parser::value_name(Start from) {
  if (at(lower_name)) return finish(Form::variable, from, take().name);
  if (!is_at_operator_name()) unexpected("a name that starts with a lower-case letter");
  take();
  const NameId name = take().name;
  take();
  return finish(Form::variable, from, name);
}

void Parser::qualifiers() {
  while (at(upper_name) && peek().kind == dot) {
    add(leaf(Form::module_name, take()));
    take();
  }
}

NodeId Parser::qualified(Form form, TokenKind kind, std::string_view wanted) {
  const Start from = start();
  qualifiers();
  expect(kind, wanted);
  return finish(form, from, previous_.name);
}

NodeId Parser::module_path() { return qualified(Form::module_name, upper_name, "the name of a module"); }

namespace {

template <typename Read>
std::unique_ptr<Tree> run(const ParseContext& context, FileId file, const Read& read) {
  auto tree = std::make_unique<Tree>();
  tree->file = file;
  try {
    tree->root = read(*tree);
  } catch (SyntaxFailure& failure) {
    context.diagnostics.push_back(std::move(failure.diagnostic));
    tree.reset();
  }
  return tree;
}

}  // namespace

std::unique_ptr<Tree> parse(const ParseContext& context, FileId file, Goal goal) {
  return run(context, file, [&](Tree& tree) {
    const std::size_t nodes = context.sources[file].text().size() / 4;
    tree.nodes.reserve(nodes);
    tree.children.reserve(nodes);
    return Parser(context, tree, goal, 0).whole_file();
  });
}

ItemReader::ItemReader(const ParseContext& context, FileId file) : context_(context) { tree_.file = file; }
ItemReader::~ItemReader() = default;

const Tree* ItemReader::next() {
  tree_.nodes.clear();
  tree_.children.clear();
  try {
    const bool is_first = !parser_;
    if (is_first) parser_ = std::make_unique<Parser>(context_, tree_, Goal::implementation, 0);
    tree_.root = parser_->next_item(is_first);
  } catch (SyntaxFailure& failure) {
    context_.diagnostics.push_back(std::move(failure.diagnostic));
    has_failed_ = true;
  }
  return tree_.root && !has_failed_ ? &tree_ : nullptr;
}

std::unique_ptr<Tree> parse_item(const ParseContext& context, FileId file, std::uint32_t offset,
                                 bool follows_separator) {
  return run(context, file, [&](Tree& tree) {
    return Parser(context, tree, Goal::implementation, offset).single_item(follows_separator);
  });
}

}  // namespace cairn::ocaml
