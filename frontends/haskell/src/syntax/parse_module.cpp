#include <string>

#include "syntax/parser.hpp"

namespace cairn::haskell::syntax {
namespace {

using enum TokenKind;
using ItemForm = ast::Item::Form;

enum class ItemList : std::uint8_t { exports, imports };

ast::Name parse_module_name(Parser& in) {
  if (!in.tokens.at(constructor)) {
    fail_expecting(in.tokens, "the name of a module",
                   "each part of it starts with a capital letter, as in `Data.List`");
  }
  const NameId whole = in.names.intern(in.tokens.text());
  return {{}, whole, in.tokens.advance()};
}

ParsedName parse_listed_name(Parser& in, ItemList list) {
  const ParsedName parsed =
      parse_prefix_name(in, list == ItemList::exports ? "a name to export" : "a name to import");
  if (list == ItemList::imports && parsed.name.qualifier) {
    fail(parsed.name.span, "a name in an import list cannot be qualified",
         "write just " + shown(in.names[parsed.name.text]));
  }
  return parsed;
}

/// The `(..)` or `(A, b)` after the name of a type or class.
void parse_members(Parser& in, ItemList list, ast::Item& item) {
  const Span opener = in.tokens.advance();
  if (in.tokens.accept(dot_dot)) {
    item.form = ItemForm::type_and_all;
  } else if (!in.tokens.at(close_parenthesis)) {
    const std::size_t mark = in.name_lists.mark();
    do {
      in.name_lists.push(parse_listed_name(in, list).name);
    } while (in.tokens.accept(comma));
    item.members = in.name_lists.finish(mark);
  }
  expect_closing(in, close_parenthesis, "`)`", opener);
}

ast::Item parse_item(Parser& in, ItemList list) {
  const std::uint32_t begin = in.here();
  ast::Item item;
  if (list == ItemList::exports && in.tokens.accept(keyword_module)) {
    item.form = ItemForm::module;
    item.name = parse_module_name(in);
  } else {
    const auto [name, is_constructor] = parse_listed_name(in, list);
    item.form = is_constructor ? ItemForm::type : ItemForm::value;
    item.name = name;
    if (is_constructor && in.tokens.at(open_parenthesis)) parse_members(in, list, item);
  }
  item.span = in.tokens.span_from(begin);
  return item;
}

/// A comma may follow the last item, or stand alone.
ast::List<ast::Item> parse_items(Parser& in, ItemList list) {
  const Span opener = expect(in, open_parenthesis, "`(`");
  ListStack<ast::Item> items(in.arena);
  if (!in.tokens.accept(comma)) {
    while (!in.tokens.at(close_parenthesis)) {
      items.push(parse_item(in, list));
      if (!in.tokens.accept_after_item(comma, opener.begin, items.since(0).back().span.begin)) break;
    }
  }
  expect_closing(in, close_parenthesis, items.mark() == 0 ? "`)`" : "`,` or `)`", opener);
  return items.finish(0);
}

ast::Import parse_import(Parser& in) {
  const std::uint32_t begin = in.tokens.advance().begin;
  ast::Import result;
  result.is_qualified = accept_word(in, "qualified");
  result.module = parse_module_name(in);
  if (at_word(in, "qualified")) {
    fail(in.tokens.span(), "in Haskell 2010 `qualified` comes before the name of the module");
  }
  if (accept_word(in, "as")) result.alias = parse_module_name(in).text;
  result.is_hiding = accept_word(in, "hiding");
  if (result.is_hiding || in.tokens.at(open_parenthesis)) result.items = parse_items(in, ItemList::imports);
  result.span = in.tokens.span_from(begin);
  return result;
}

bool starts_top_level_declaration(TokenKind kind) {
  switch (kind) {
    case keyword_import:
    case keyword_data:
    case keyword_newtype:
    case keyword_type:
    case keyword_class:
    case keyword_instance:
    case keyword_default:
    case keyword_foreign:
    case keyword_let: return true;
    default: return starts_value_declaration(kind);
  }
}

[[noreturn]] void reject_foreign(Parser& in) {
  const Span keyword = in.tokens.advance();
  if (!in.tokens.at(keyword_import) && !at_word(in, "export")) {
    fail(keyword, "`foreign` is a keyword, and cannot be a name");
  }
  fail(Diagnostic(codes::unsupported, keyword.through(in.tokens.span()),
                  "the foreign function interface is not supported"));
}

/// The declarations of a module, sorted by kind.
class TopLevel {
 public:
  explicit TopLevel(Parser& in) : in_(in), values_(in) {}

  void parse_declaration() {
    const TokenKind kind = in_.tokens.kind();
    if (kind == keyword_import) {
      if (has_declarations_)
        fail(in_.tokens.span(), "an import must come before all definitions",
             "move it to the top of the module");
      imports_.push(parse_import(in_));
      return;
    }
    has_declarations_ = true;
    if (is_keyword(kind)) values_.end_function();
    switch (kind) {
      case keyword_data:
      case keyword_newtype: data_.push(parse_data(in_)); break;
      case keyword_type: synonyms_.push(parse_synonym(in_)); break;
      case keyword_class: classes_.push(parse_class(in_)); break;
      case keyword_instance: instances_.push(parse_instance(in_)); break;
      case keyword_default: defaults_.push(parse_default(in_)); break;
      case keyword_foreign: reject_foreign(in_);
      case keyword_let:
        fail(in_.tokens.span(), "a top-level definition does not start with `let`",
             "delete the `let`, or indent the line if it belongs to the definition above");
      default: parse_value_declaration(in_, values_, BlockKind::top_level);
    }
  }

  void finish(ast::Module& module) {
    module.imports = imports_.finish(0);
    module.data = data_.finish(0);
    module.synonyms = synonyms_.finish(0);
    module.classes = classes_.finish(0);
    module.instances = instances_.finish(0);
    module.defaults = defaults_.finish(0);
    module.values = values_.finish();
  }

 private:
  Parser& in_;
  BlockBuilder values_;
  bool has_declarations_ = false;
  ListStack<ast::Import> imports_{in_.arena};
  ListStack<ast::DataDeclaration> data_{in_.arena};
  ListStack<ast::SynonymDeclaration> synonyms_{in_.arena};
  ListStack<ast::ClassDeclaration> classes_{in_.arena};
  ListStack<ast::InstanceDeclaration> instances_{in_.arena};
  ListStack<ast::DefaultDeclaration> defaults_{in_.arena};
};

}  // namespace

void parse_header(Parser& in, ast::Module& module) {
  if (!in.tokens.accept(keyword_module)) return;
  module.name = parse_module_name(in);
  if (in.tokens.at(open_parenthesis)) module.exports = parse_items(in, ItemList::exports);
  if (!in.tokens.accept(keyword_where)) {
    fail(in.tokens.previous(), "expected `where` after " + shown(in.tokens.text(in.tokens.previous())),
         "a module starts like `module Name where`");
  }
}

void parse_top_level(Parser& in, ast::Module& module) {
  TopLevel declarations(in);
  parse_block(in, BlockKind::top_level, starts_top_level_declaration,
              [&] { declarations.parse_declaration(); });
  declarations.finish(module);
  module.extensions = in.extensions;
}

}  // namespace cairn::haskell::syntax
