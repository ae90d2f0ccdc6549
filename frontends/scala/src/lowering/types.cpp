#include <fmt/core.h>

#include <algorithm>

#include "lowering/lowerer.hpp"

namespace cairn::scala {

TypeRef Lowerer::type(const Node& node, const Scope& scope) {
  const TypeRef own = shape(node, scope);
  if (own == nullptr) report(codes::kind_mismatch, node.span, "a function or a tuple has at most 22 parts");
  return universe_.mark(own != nullptr ? own : universe_.error, {local::Step::Kind::annotation, node.span});
}

Types Lowerer::types(std::span<const Node* const> nodes, const Scope& scope) {
  Types all;
  for (const Node* node : nodes) all.push_back(type(*node, scope));
  return all;
}

TypeRef Lowerer::shape(const Node& node, const Scope& scope) {
  switch (node.kind) {
    case Kind::function_type: return universe_.function(types(node.parts, scope));
    case Kind::tuple: return universe_.tuple(types(node.parts, scope));
    case Kind::both:
      return universe_.make({.kind = local::Type::Kind::both, .parts = types(node.parts, scope)});
    case Kind::applied_type:
      return applied(node[0], types(std::span(node.parts).subspan(1), scope), node.span, scope);
    case Kind::singleton: {
      const Symbol* value = resolve(node[0], Space::values, scope);
      if (value != nullptr && value->is(Symbol::object)) return value->type;
      if (value != nullptr) refuse(node.span, "path-dependent types");
      return universe_.error;
    }
    default: return applied(node, {}, node.span, scope);
  }
}

TypeRef Lowerer::applied(const Node& head, Types arguments, Span span, const Scope& scope) {
  Symbol* named = resolve(head, Space::types, scope);
  if (named == nullptr) return universe_.error;
  const Symbols none;
  const Symbols& parameters = named->details != nullptr ? named->details->parameters : none;
  if (parameters.size() != arguments.size()) {
    report(codes::kind_mismatch, span,
           fmt::format("`{}` takes {} type argument{}, but is given {}", head.text, parameters.size(),
                       parameters.size() == 1 ? "" : "s", arguments.size()));
    return universe_.error;
  }
  if (arguments.empty()) return named->type;
  const TypeRef whole = universe_.named(named, std::move(arguments));
  if (named->span.file) module_.written.emplace_back(span, whole);
  return whole;
}

}  // namespace cairn::scala
