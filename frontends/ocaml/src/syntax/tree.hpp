#pragma once

#include <cstdint>
#include <vector>

#include "cairn/framework/source.hpp"

namespace cairn::ocaml {

/// What a node of the syntax tree is. Each comment lists the children; one marked `?` may be absent, but
/// keeps its place. Patterns and types use the forms of expressions where they look alike.
enum class Form : std::uint8_t {
  // Names. Their children are the module_names that qualify them.
  variable,
  constructor,
  label,
  module_name,
  type_name,
  // Leaves.
  integer,
  floating,
  character,
  string,
  wildcard,
  type_variable,  ///< as a parameter, it may have Flag::covariant or Flag::contravariant
  keyword,
  // Expressions.
  parenthesised,    ///< inner; also for `begin … end`
  application,      ///< function, argument…
  construction,     ///< constructor, argument
  infix,            ///< left, variable or constructor, right
  negation,         ///< variable, operand; also for a prefix `+`
  tuple,            ///< component…
  list,             ///< element…
  array,            ///< element…
  record,           ///< original?, field…
  field,            ///< label, value
  projection,       ///< record, label
  array_index,      ///< array, index
  string_index,     ///< string, index
  assignment,       ///< projection or index or variable, value
  conditional,      ///< condition, then, else?
  match,            ///< scrutinee, arm…
  attempt,          ///< body, arm…
  function,         ///< arm…
  arm,              ///< pattern, guard?, body
  lambda,           ///< parameter…, result type?, body
  let,              ///< bindings, body
  bindings,         ///< binding…; may have Flag::recursive. Also an item
  binding,          ///< pattern, parameter…, result type?, body
  sequence,         ///< first, rest
  while_loop,       ///< condition, body
  for_loop,         ///< variable or wildcard, from, to, body
  assertion,        ///< keyword, condition
  lazy,             ///< keyword, operand
  annotation,       ///< subject, type
  local_open,       ///< module_name, body
  local_exception,  ///< variant, body
  // Patterns only.
  alias,         ///< pattern, variable
  alternatives,  ///< pattern…
  raised,        ///< pattern; after `exception`
  // Types.
  type_application,  ///< argument…, type_name
  arrow,             ///< parameter…, result
  polymorphic,       ///< type_variable…, type
  // Items and their parts.
  evaluation,        ///< expression
  types,             ///< type_declaration…; may have Flag::recursive
  type_declaration,  ///< type_variable…, type_name, equal type?, variants or fields?
  variants,          ///< variant…
  variant,           ///< constructor, argument type…
  fields,            ///< field…, each of a label and a type; a field may have Flag::is_mutable
  exception,         ///< variant, the constructor that it renames?
  value,             ///< variable, type; for `val` and `external`
  module,            ///< module_name, module type?, structure or module_name?
  module_type,       ///< module_name, signature or module_name
  open,              ///< module_name
  include,           ///< module_name
  structure,         ///< item…
  signature,         ///< item…
};

enum class Flag : std::uint8_t { none, recursive, is_mutable, covariant, contravariant, external };

using NodeId = Id<struct NodeTag>;

struct Node {
  Form form = Form::wildcard;
  Flag flag = Flag::none;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  NameId name;
  /// A range of `Tree::children`.
  std::uint32_t first = 0;
  std::uint32_t count = 0;
};

/// The arena of one parse.
struct Tree {
  FileId file;
  Store<NodeId, Node> nodes;
  std::vector<NodeId> children;
  NodeId root;
};

/// A node of a finished tree, or an absent one, which converts to false. Iterating gives its children.
class Syntax {
 public:
  class Iterator {
   public:
    Iterator(const Tree* tree, std::size_t position) : tree_(tree), position_(position) {}
    Syntax operator*() const { return {*tree_, tree_->children[position_]}; }
    void operator++() { ++position_; }
    bool operator==(const Iterator&) const = default;

   private:
    const Tree* tree_;
    std::size_t position_;
  };
  struct Range {
    Iterator first;
    Iterator last;
    Iterator begin() const { return first; }
    Iterator end() const { return last; }
  };

  Syntax() = default;
  Syntax(const Tree& tree, NodeId id) : tree_(&tree), node_(id ? &tree.nodes[id] : nullptr) {}
  explicit Syntax(const Tree& tree) : Syntax(tree, tree.root) {}

  explicit operator bool() const { return node_ != nullptr; }
  Form form() const { return node_->form; }
  bool is(Form form) const { return node_ != nullptr && node_->form == form; }
  bool has(Flag flag) const { return node_->flag == flag; }
  NameId name() const { return node_->name; }
  Span span() const { return {tree_->file, node_->begin, node_->end}; }

  std::size_t size() const { return node_->count; }
  Syntax operator[](std::size_t child) const { return {*tree_, tree_->children[node_->first + child]}; }
  /// The last child, or the one `before` places in front of it.
  Syntax last(std::size_t before = 0) const { return (*this)[size() - 1 - before]; }
  Iterator begin() const { return {tree_, node_->first}; }
  Iterator end() const { return {tree_, node_->first + size()}; }
  /// The children but the first `front` and the last `back`.
  Range without(std::size_t front, std::size_t back = 0) const {
    return {{tree_, node_->first + front}, {tree_, node_->first + size() - back}};
  }

  /// Without the parentheses around it.
  Syntax bare() const {
    Syntax inner = *this;
    while (inner.is(Form::parenthesised)) inner = inner[0];
    return inner;
  }

 private:
  const Tree* tree_ = nullptr;
  const Node* node_ = nullptr;
};

}  // namespace cairn::ocaml
