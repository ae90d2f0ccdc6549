#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "lowering/lowerer.hpp"
#include "syntax/lexer.hpp"

namespace cairn::scala {

bool Lowerer::is_package(const Node& path, const Scope& scope) const {
  constexpr std::array<std::string_view, 6> roots{"scala",      "java",     "collection",
                                                  "annotation", "language", "util"};
  constexpr std::array<std::string_view, 6> inner{"lang",       "collection", "immutable",
                                                  "annotation", "language",   "util"};
  if (path.kind == Kind::select)
    return std::ranges::count(inner, path.text) > 0 && is_package(path[0], scope);
  return path.kind == Kind::name && std::ranges::count(roots, path.text) > 0 &&
         module_.lookup(&scope, path.text, Space::values, path.span.begin).symbol == nullptr;
}

bool Lowerer::is_in_package(const Node& path, const Scope& scope) const {
  if (path.kind != Kind::select) return false;
  const bool is_class_of_math = path[0].text == "math" && library(path.text, Space::types) != nullptr;
  return is_class_of_math || is_package(path[0], scope);
}

Symbol* Lowerer::resolve(const Node& path, Space space, const Scope& scope) {
  const bool is_of_library = path.kind == Kind::library || is_in_package(path, scope);
  Symbol* found = nullptr;
  if (is_of_library) {
    found = library(path.text, space);
  } else if (path.kind == Kind::name) {
    found = module_.lookup(&scope, path.text, space, path.span.begin).symbol;
  } else {
    const Symbol* outer = path.kind == Kind::select ? resolve(path[0], Space::values, scope) : nullptr;
    if (outer == nullptr && path.kind == Kind::select) return nullptr;
    if (outer == nullptr || !outer->is(Symbol::object))
      return refuse(path.span, "path-dependent types and imports"), nullptr;
    found = module_.member(*outer->type->symbol, path.text, space);
  }
  if (found != nullptr) return found;
  if (is_of_library || (path.kind == Kind::name && module_.omits(nullptr, path.text))) {
    stop(codes::unsupported, path.name_span,
         fmt::format("`{}` is not in the part of the library that Cairn knows", path.text));
  } else {
    report(codes::unknown_name, path.name_span,
           fmt::format("{}`{}` is not defined", space == Space::types ? "the type " : "", path.text));
  }
  return nullptr;
}

void Lowerer::add_import(const Entry& entry) {
  const Node& node = *entry.node;
  if (is_package(node[0], *entry.scope)) return;
  Symbol* source = resolve(node[0], Space::values, *entry.scope);
  if (source == nullptr) {
    module_.is_whole = false;
    return;
  }
  for (const Node* selector : std::span(node.parts).subspan(1))
    entry.scope->imports.push_back({source, selector->text,
                                    selector->parts.empty() ? selector->text : (*selector)[0].text,
                                    node.span.end});
  // Each name is looked for in all of them.
  std::size_t in_force = 0;
  for (const Scope* scope = entry.scope; scope != nullptr; scope = scope->outer)
    in_force += scope->imports.size();
  if (in_force > limits::import_depth)
    throw Failure{{codes::limit, node.span,
                   fmt::format("more than {} imports are in force here", limits::import_depth)}};
}

/// What a package has is in scope already, if Cairn knows it at all.
void Lowerer::check_import(const Entry& entry) {
  const Node& node = *entry.node;
  const bool is_of_package = is_package(node[0], *entry.scope);
  if (!module_.is_whole || (is_of_package && (node[0].text == "language" || node[0].text == "annotation")))
    return;
  const Symbol* source = is_of_package ? nullptr : resolve(node[0], Space::values, *entry.scope);
  const Symbol* owner =
      source != nullptr && source->type != nullptr ? local::class_of(source->type) : nullptr;
  if (!is_of_package && owner == nullptr)
    return refuse(node[0].span, "imports from a value without a written class");
  for (const Node* selector : std::span(node.parts).subspan(1)) {
    const auto has_it = [&](Space space) {
      return (owner != nullptr && module_.member(*owner, selector->text, space) != nullptr) ||
             ((owner == nullptr || !owner->span.file) && selector->parts.empty() &&
              library(selector->text, space) != nullptr);
    };
    const bool is_synthetic = selector->text == "apply";
    if (selector->kind == Kind::wildcard || is_synthetic || has_it(Space::values) || has_it(Space::types))
      continue;
    if (owner != nullptr && owner->span.file) {
      report(codes::unknown_member, selector->name_span,
             fmt::format("`{}` is not a member of `{}`", selector->text, source->name));
    } else {
      stop(codes::unsupported, selector->name_span,
           fmt::format("`{}` is not in the part of the library that Cairn knows", selector->text));
    }
  }
}

}  // namespace cairn::scala
