#include <algorithm>
#include <array>

#include "syntax/parser.hpp"

namespace cairn::scala {
namespace {

using local::Symbol;

constexpr std::array<std::pair<std::string_view, std::uint32_t>, 8> modifier_flags{
    {{"abstract", Symbol::abstract},
     {"final", Symbol::final_},
     {"sealed", 0},
     {"implicit", Symbol::implicit},
     {"lazy", Symbol::lazy},
     {"override", Symbol::override_},
     {"private", Symbol::private_},
     {"protected", Symbol::protected_}}};

const auto* modifier_at(const Token& token) {
  return std::ranges::find_if(modifier_flags, [&](const auto& entry) {
    return token.kind == Token::Kind::reserved && entry.first == token.text;
  });
}

}  // namespace

Nodes Parser::statements(Place place) {
  Nodes all;
  const auto is_over = [&] {
    return sees("}") || peek().kind == Token::Kind::end || (sees("case") && !sees_definition());
  };
  const std::size_t outer = placeholders_.size();
  for (accept_separators(); !is_over();) {
    if (sees("import")) {
      imports(all);
    } else if (sees_definition()) {
      definition(all);
    } else {
      all.push_back(expression(place));
    }
    if (placeholders_.size() > outer)
      throw Failure{{codes::syntax_error, placeholders_.back()->span,
                     "this underscore is the parameter of no function"}};
    if (!accept_separators() && !is_over()) fail("the end of the statement");
  }
  return all;
}

bool Parser::sees_definition() const {
  constexpr std::array<std::string_view, 8> openers{"val",   "var",    "def",  "class",
                                                    "trait", "object", "type", "@"};
  if (sees("case")) return sees("class", 1) || sees("object", 1);
  if (sees("implicit") && sees_name("", 1)) return false;
  return modifier_at(peek()) != modifier_flags.end() ||
         (peek().kind == Token::Kind::reserved && std::ranges::count(openers, peek().text) > 0);
}

std::uint32_t Parser::modifiers(Nodes& annotations) {
  while (accept("@")) {
    const std::uint32_t begin = here();
    Nodes parts{path()};
    if (sees("(")) std::ranges::copy(arguments(), std::back_inserter(parts));
    annotations.push_back(node(Kind::list, begin, std::move(parts)));
    skip_lines();
  }
  std::uint32_t flags = 0;
  for (const auto* entry = modifier_at(peek()); entry != modifier_flags.end(); entry = modifier_at(peek())) {
    ++at_;
    if (!accept("[")) {
      flags |= entry->second;
    } else {
      // Within a package or an enclosing class, a member is as good as public.
      flags |= accept("this") ? entry->second | Symbol::object_private : (name(), 0U);
      expect("]");
    }
    skip_lines();
  }
  return flags;
}

void Parser::definition(Nodes& out) {
  const Nested nested(*this);
  const std::uint32_t begin = here();
  Nodes annotations;
  const std::uint32_t flags = modifiers(annotations);
  if (sees("type")) refuse(span_of(peek()), "type members and aliases");
  if (sees("val") || sees("var")) return values(begin, flags, out);
  out.push_back(accept("def") ? method(begin, flags)
                              : class_definition(begin, flags, std::move(annotations)));
}

void Parser::imports(Nodes& out) {
  const auto selector = [&](bool may_rename) -> const Node* {
    const std::uint32_t begin = here();
    if (accept("_")) return node(Kind::wildcard, begin);
    const Token& own = name();
    if (!may_rename || !accept("=>")) return named(Kind::name, begin, own);
    if (sees("_")) refuse(span_of(peek()), "imports that hide a name");
    return named(Kind::name, begin, own, {named(Kind::name, begin, name())});
  };
  ++at_;
  do {
    const std::uint32_t begin = here();
    const Node* whole = path();
    Nodes parts;
    if (accept(".")) {
      parts = sees("{") ? bracketed("{", "}", [&] { return selector(true); }) : Nodes{selector(false)};
    } else if (whole->kind == Kind::select) {
      parts = {node(Kind::name, whole->name_span.begin, {}, whole->text)};
      whole = whole->parts[0];
    } else {
      fail("`.`");
    }
    parts.insert(parts.begin(), whole);
    out.push_back(node(Kind::import, begin, std::move(parts)));
  } while (accept(","));
}

void Parser::values(std::uint32_t begin, std::uint32_t flags, Nodes& out) {
  if (tokens_[at_++].text == "var") flags |= Symbol::mutable_;
  std::vector<std::pair<const Token*, const Node*>> targets;
  do {
    const bool is_name = sees_name() && !sees("(", 1) && !sees_name("", 1) && !sees("@", 1) && !sees(".", 1);
    const Token* first = &peek();
    targets.emplace_back(first, is_name ? (++at_, nullptr) : bound_pattern());
  } while (accept(","));
  const Node* written = accept(":") ? type() : nullptr;
  const Node* body = nullptr;
  if (written == nullptr || targets[0].second != nullptr || sees("=")) {
    expect("=");
    const bool is_default = written != nullptr && (flags & Symbol::mutable_) != 0 && sees("_") &&
                            !starts_expression(1) && !sees(".", 1);
    const std::uint32_t start = here();
    body = is_default ? (++at_, node(Kind::library, start, {}, "???")) : expression();
  }
  for (const auto& [first, matched] : targets) {
    Node* made = named(Kind::value, begin, *first, {matched, written, body});
    made->flags = flags;
    made->type_at = first->end;
    out.push_back(made);
  }
}

const Node* Parser::method(std::uint32_t begin, std::uint32_t flags) {
  if (sees("this")) refuse(span_of(peek()), "further constructors and other overloading");
  const Token& own = name();
  Nodes parts{type_parameters(), parameter_lists(false)};
  const std::uint32_t type_at = since(begin).end;
  const bool has_type = accept(":");
  if (has_type || sees("=")) {
    parts.push_back(has_type ? type() : nullptr);
    if (has_type && sees("{") && !sees("}", 1)) fail("`=`");
    parts.push_back(accept("=") ? expression() : nullptr);
  } else {
    Node* result = node(Kind::library, begin, {}, "Unit");
    result->span = span_of(own);
    parts.push_back(result);
    parts.push_back(sees_after_line("{") ? braces() : nullptr);
  }
  Node* made = named(Kind::method, begin, own, std::move(parts));
  made->flags = flags | Symbol::method;
  made->type_at = type_at;
  return made;
}

const Node* Parser::class_definition(std::uint32_t begin, std::uint32_t flags, Nodes annotations) {
  if (accept("case")) flags |= Symbol::case_;
  if (sees("trait")) flags |= Symbol::trait | Symbol::abstract;
  if (sees("object")) flags |= Symbol::object | Symbol::final_;
  const bool is_class = sees("class");
  if (!accept("class") && !accept("trait") && !accept("object")) fail("a definition");
  const Token& own = name();
  if (is_class && (flags & Symbol::implicit) != 0)
    refuse(span_of(own), "implicit classes and other implicit conversions");
  const Node* none = node(Kind::list, begin);
  const Node* generics = (flags & Symbol::object) == 0 ? type_parameters() : none;
  if (is_class && (accept("private") || accept("protected"))) flags |= Node::private_constructor;
  if (is_class && (flags & Symbol::case_) != 0 && !sees_after_line("("))
    fail("the list of fields of a case class");
  const Node* lists = is_class ? parameter_lists(true) : none;
  const Node* inherited = accept("extends") && !sees("{") ? parents() : none;
  Node* made =
      named(Kind::class_definition, begin, own,
            {generics, lists, inherited, members(), node(Kind::list, begin, std::move(annotations))});
  made->flags = flags;
  return made;
}

const Node* Parser::parameter_lists(bool is_of_class) {
  const std::uint32_t begin = here();
  Nodes lists;
  for (std::uint32_t flags = 0; flags == 0 && sees_after_line("(");) {
    bool is_first = true;
    const Node* list = lists.emplace_back(node(Kind::list, begin, bracketed("(", ")", [&] {
                                                 if (std::exchange(is_first, false) && accept("implicit"))
                                                   flags = Symbol::implicit;
                                                 return parameter(is_of_class, flags);
                                               })));
    for (const Node* one : list->parts) {
      if (one->is(Symbol::repeated) && one != list->parts.back())
        throw Failure{{codes::syntax_error, one->span, "only the last parameter of a list can be repeated"}};
    }
  }
  return node(Kind::list, begin, std::move(lists));
}

const Node* Parser::parameter(bool is_of_class, std::uint32_t flags) {
  const std::uint32_t begin = here();
  Nodes annotations;
  if (is_of_class) flags |= modifiers(annotations);
  if (is_of_class && sees("var")) flags |= Symbol::mutable_;
  if (is_of_class && (accept("val") || accept("var"))) flags |= Node::field;
  const Token& own = name();
  if (!accept(":")) fail("a `:` with the type of the parameter");
  accept("=>");
  const Node* written = type();
  if (accept_name("*")) flags |= Symbol::repeated;
  Node* made = named(Kind::parameter, begin, own, {written, accept("=") ? expression() : nullptr});
  made->flags = flags | (made->parts[1] != nullptr ? Symbol::has_default : 0U);
  return made;
}

const Node* Parser::parents() {
  const std::uint32_t start = here();
  Nodes all;
  do {
    const std::uint32_t begin = here();
    Nodes parts{simple_type()};
    while (all.empty() && sees("(")) parts.push_back(node(Kind::list, begin, arguments()));
    all.push_back(node(Kind::inherit, begin, std::move(parts)));
  } while (accept("with"));
  return node(Kind::list, start, std::move(all));
}

/// Null if there are no braces.
const Node* Parser::members() {
  if (!sees_after_line("{")) return nullptr;
  const std::uint32_t begin = tokens_[at_++].begin;
  if ((sees_name() || sees("this")) && sees(":", 1)) refuse(span_of(peek()), "self types");
  Nodes all = statements(Place::members);
  expect("}");
  return node(Kind::list, begin, std::move(all));
}

}  // namespace cairn::scala
