#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "lowering/lowerer.hpp"

namespace cairn::scala {
namespace {

/// Null if it is too large for its type.
std::optional<std::int64_t> value_of(std::string_view text, bool is_long) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(text.find_first_of("0123456789"));
  const bool is_hexadecimal = text.starts_with("0x") || text.starts_with("0X");
  std::uint64_t size = 0;
  if (std::from_chars(text.data() + (is_hexadecimal ? 2 : 0), text.data() + text.size(), size,
                      is_hexadecimal ? 16 : 10)
          .ec != std::errc())
    return std::nullopt;
  const std::uint64_t half = std::uint64_t{1} << (is_long ? 63U : 31U);
  if (size > (is_hexadecimal ? half - 1 + half : is_negative ? half : half - 1)) return std::nullopt;
  return static_cast<std::int64_t>(is_negative ? 0 - size : size);
}

bool has_variables(const Node& pattern) {
  return pattern.kind == Node::Kind::binding ||
         std::ranges::any_of(pattern.parts, [](const Node* part) { return has_variables(*part); });
}

}  // namespace

Term& Lowerer::term(Term::Kind kind, const Node& node, const Scope& scope, Terms parts) {
  return module_.term({kind, 0, node.span, &scope, std::move(parts), node.text, node.name_span});
}

Terms Lowerer::expressions(std::span<const Node* const> nodes, const Scope& scope) {
  Terms all;
  for (const Node* node : nodes) all.push_back(expression(*node, scope));
  return all;
}

Term& Lowerer::library_name(std::string_view name, const Node& node, const Scope& scope) {
  Symbol* meant = library(name, Space::values);
  if (meant == nullptr)
    stop(codes::unsupported, node.name_span,
         fmt::format("`{}` is not in the part of the library that Cairn knows", name));
  Term& made = term(meant != nullptr ? Term::Kind::name : Term::Kind::faulty, node, scope);
  made.symbols = {meant};
  made.flags = node.kind == Kind::select ? 0 : Term::synthetic;
  return made;
}

const Term* Lowerer::expression(const Node& node, const Scope& scope) {
  const auto with_parts = [&](Term::Kind kind) {
    return &term(kind, node, scope, expressions(node.parts, scope));
  };
  Term* made = nullptr;
  switch (node.kind) {
    case Kind::literal: return literal(node, scope);
    case Kind::library: return &library_name(node.text, node, scope);
    case Kind::self:
    case Kind::parent: return self(node, scope, "");
    case Kind::labelled: return with_parts(Term::Kind::labelled);
    case Kind::spread: return with_parts(Term::Kind::spread);
    case Kind::cases: return with_parts(Term::Kind::cases);
    case Kind::expansion: return with_parts(Term::Kind::expansion);
    case Kind::match: return with_parts(Term::Kind::match);
    case Kind::leave: return with_parts(Term::Kind::leave);
    case Kind::clause: return clause(node, scope);
    case Kind::lambda: return lambda(node, scope);
    case Kind::block: return block(node, scope);
    case Kind::assign: return assignment(node, scope);
    case Kind::create: return create(node, scope);
    case Kind::name:
      made = &term(Term::Kind::name, node, scope);
      if (const auto own = symbol_of_.find(node.parts.empty() ? nullptr : node.parts[0]);
          own != symbol_of_.end())
        made->symbols = {own->second};
      return made;
    case Kind::select:
      if (is_in_package(node, scope)) return &library_name(node.text, node, scope);
      made = node[0].kind == Kind::parent
                 ? &term(Term::Kind::select, node, scope, {self(node[0], scope, node.text)})
                 : with_parts(Term::Kind::select);
      if (node.text == "withFilter" && !has_with_filter_) made->name = "filter";
      return made;
    case Kind::apply:
      made = with_parts(Term::Kind::apply);
      made->flags = node.is(Node::right_first) ? Term::argument_first : 0;
      return made;
    case Kind::type_application:
      made = &term(Term::Kind::instantiate, node, scope, {expression(node[0], scope)});
      made->types = types(std::span(node.parts).subspan(1), scope);
      return made;
    case Kind::tuple:
      made = with_parts(Term::Kind::apply);
      made->parts.insert(made->parts.begin(),
                         &library_name(fmt::format("Tuple{}", node.parts.size()), node, scope));
      return made;
    case Kind::ascription:
      made = &term(Term::Kind::ascription, node, scope, {expression(node[0], scope)});
      made->type = type(node[1], scope);
      return made;
    case Kind::branch:
      made = &term(Term::Kind::branch, node, scope, expressions(std::span(node.parts).first(2), scope));
      made->parts.push_back(node.parts[2] != nullptr
                                ? expression(node[2], scope)
                                : implied_unit(node, "an `if` without `else` gives `Unit`", scope));
      return made;
    case Kind::attempt:
      made = with_parts(Term::Kind::attempt);
      made->type = library_type("Throwable");
      return made;
    default: return &term(Term::Kind::faulty, node, scope);
  }
}

const Term* Lowerer::literal(const Node& node, const Scope& scope) {
  Term& made = term(Term::Kind::literal, node, scope);
  made.type = library_type(std::exchange(made.name, {}));
  if (node.text != "Int" && node.text != "Long") return &made;
  const std::optional<std::int64_t> value = value_of(sources_.text(node.span), node.text == "Long");
  if (!value)
    report(codes::syntax_error, node.span,
           value_of(sources_.text(node.span), true)
               ? "this number is too large for an `Int`: an `L` after it makes it a `Long`"
               : fmt::format("this number is no `{}`: it is too large or has no digits", node.text));
  if (!value || node.text != "Int") return &made;
  if (*value >= INT8_MIN && *value <= INT8_MAX) made.types.push_back(library_type("Byte"));
  if (*value >= INT16_MIN && *value <= INT16_MAX) made.types.push_back(library_type("Short"));
  if (*value >= 0 && *value <= UINT16_MAX) made.types.push_back(library_type("Char"));
  return &made;
}

const Term* Lowerer::implied_unit(const Node& node, std::string_view reason, const Scope& scope) {
  Term& made = term(Term::Kind::literal, node, scope);
  made.flags = Term::synthetic;
  made.name = reason;
  made.type = universe_.unit;
  return &made;
}

const Term* Lowerer::self(const Node& node, const Scope& scope, std::string_view member) {
  const Scope* around = &scope;
  while (around != nullptr && (around->owner == nullptr || around->owner->details == nullptr))
    around = around->outer;
  Term& made = term(around != nullptr ? Term::Kind::self : Term::Kind::faulty, node, scope);
  if (around == nullptr)
    return report(codes::unknown_name, node.span, "there is no class around this"), &made;
  const Types& parents = around->owner->details->parents;
  // What is `abstract override` may be defined by a parent that is mixed in later.
  const Symbol* own = module_.find(*around->owner->details->members, member, local::Space::values);
  const bool is_stacked = own != nullptr && own->is(Symbol::abstract) && own->is(Symbol::override_);
  made.flags = node.kind == Kind::parent && !is_stacked ? Term::of_parent : 0;
  made.type = node.kind == Kind::self ? around->owner->type
              : parents.size() == 1   ? parents[0]
                                      : universe_.make({.kind = local::Type::Kind::both, .parts = parents});
  return &made;
}

const Term* Lowerer::lambda(const Node& node, const Scope& outer) {
  Scope& scope = module_.scope(&outer);
  Term& made = term(Term::Kind::lambda, node, outer);
  for (const Node* written : node[0].parts) {
    Symbol& parameter = *made.symbols.emplace_back(&make_symbol(*written, Symbol::Kind::value, scope));
    if (written->parts[0] != nullptr) parameter.type = type((*written)[0], outer);
    if (written->text != "_") declare(scope, parameter);
    if (written->is(Symbol::synthetic)) symbol_of_[written] = &parameter;
  }
  made.parts = {expression(node[1], scope)};
  return &made;
}

/// `a(i) = v` is `a.update(i, v)`, and `x += v` is `x = x + v` unless `x` has a member `+=`.
const Term* Lowerer::assignment(const Node& node, const Scope& scope) {
  const auto call = [&](const Term* receiver, std::string_view name, Terms parts) {
    Term& member = term(Term::Kind::select, node, scope, {receiver});
    member.name = name;
    member.flags = Term::synthetic;
    parts.insert(parts.begin(), &member);
    Term& whole = term(Term::Kind::apply, node, scope, std::move(parts));
    whole.flags = Term::synthetic;
    return &whole;
  };
  const Term* target = expression(node[0], scope);
  const Term* operand = expression(node[1], scope);
  const Term* value =
      node.text == "=" ? operand : call(target, node.text.substr(0, node.text.size() - 1), {operand});
  if (node[0].kind == Kind::apply) {
    Terms arguments(target->parts.begin() + 1, target->parts.end());
    arguments.push_back(value);
    value = call(target->parts[0], "update", std::move(arguments));
    if (node.text == "=") return value;
  }
  Term& made = term(Term::Kind::assign, node, scope, {target, value});
  if (node.text != "=") made.parts.push_back(call(target, node.text, {operand}));
  return &made;
}

const Term* Lowerer::clause(const Node& node, const Scope& outer) {
  Scope& scope = module_.scope(&outer);
  Term& made =
      term(Term::Kind::clause, node, scope, {pattern(node[0], outer, &scope), expression(node[1], scope)});
  if (node.parts[2] != nullptr) made.parts.push_back(expression(node[2], scope));
  return &made;
}

const Term* Lowerer::pattern(const Node& node, const Scope& scope, Scope* fresh) {
  const auto with_parts = [&](Term::Kind kind) {
    Term* made = &term(kind, node, scope);
    for (const Node* part : node.parts) {
      if (part->kind == Kind::spread && (kind != Term::Kind::constructor || part != node.parts.back()))
        stop(codes::syntax_error, part->span, "this can only be the last pattern for a sequence");
      made->parts.push_back(pattern(*part, scope, fresh));
    }
    return made;
  };
  Term* made = nullptr;
  switch (node.kind) {
    case Kind::wildcard: return with_parts(Term::Kind::wildcard);
    case Kind::spread: return with_parts(Term::Kind::spread);
    case Kind::constructor: return with_parts(Term::Kind::constructor);
    case Kind::alternatives:
      if (has_variables(node)) report(codes::syntax_error, node.span, "alternatives cannot bind variables");
      return with_parts(Term::Kind::alternatives);
    case Kind::tuple:
      made = with_parts(Term::Kind::constructor);
      made->parts.insert(made->parts.begin(),
                         &library_name(fmt::format("Tuple{}", node.parts.size()), node, scope));
      return made;
    case Kind::typed:
      made = &term(Term::Kind::typed, node, scope);
      made->type = type(node[0], scope);
      return made;
    case Kind::binding:
      made = with_parts(Term::Kind::binding);
      made->symbols = {fresh != nullptr ? &make_symbol(node, Symbol::Kind::value, *fresh)
                                        : symbol_of_.at(&node)};
      if (fresh != nullptr) declare(*fresh, *made->symbols[0]);
      return made;
    default: return expression(node, scope);
  }
}

}  // namespace cairn::scala
