#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

std::string argument_words(const Universe& universe, const Wanted& wanted) {
  constexpr std::array<std::string_view, 6> ordinals{"first", "second", "third", "fourth", "fifth", "sixth"};
  if (wanted.symbol == nullptr) return "this argument";
  const Symbol* owner = wanted.symbol->owner;
  const Symbol* made = owner != nullptr && owner->is(Symbol::object) ? owner->details->companion : nullptr;
  if (made != nullptr && universe.is_tuple(made->type)) return "this component of the tuple";
  const std::string_view ordinal = wanted.position < ordinals.size() ? ordinals[wanted.position] : "marked";
  const std::string_view callee = callee_name(*wanted.symbol);
  if (wanted.parameter->name.empty()) return fmt::format("the {} argument of `{}`", ordinal, callee);
  if (std::ispunct(static_cast<unsigned char>(callee.back())) != 0)
    return fmt::format("this operand of `{}`", callee);
  return fmt::format("the argument `{}` of `{}`", wanted.parameter->name, callee);
}

std::string mismatch_words(const Universe& universe, const Wanted& wanted) {
  const Symbol* symbol = wanted.symbol;
  std::string subject = "this expression";
  if (wanted.role == Wanted::Role::argument) subject = argument_words(universe, wanted);
  if (wanted.role == Wanted::Role::condition) subject = "this condition";
  if (wanted.role == Wanted::Role::assignment) subject = fmt::format("the new value of `{}`", symbol->name);
  if (wanted.role == Wanted::Role::definition && symbol != nullptr)
    subject = fmt::format("the {} of `{}`", symbol->is(Symbol::method) ? "result" : "value", symbol->name);
  if (wanted.role == Wanted::Role::function_result)
    subject = symbol != nullptr ? fmt::format("the result of the function for `{}`", callee_name(*symbol))
                                : "the result of this function";
  return subject + " has the wrong type";
}

}  // namespace

TypeRef Checker::adapt(Typed typed, const Term& term, const Wanted& wanted) {
  typed = evaluate(std::move(typed), term, wanted.type);
  if (wanted.argument == &term) share_variables(typed, wanted.formal);
  if (!typed.open.empty()) {
    Bounds bounds;
    algebra_.constrain(typed.type, wanted.type, bounds);
    if (!check_bounds(solve(typed.open, bounds, {typed.type}, nullptr, term), term)) return universe_.error;
  }
  return subsume(universe_.resolve(typed.type), term, wanted);
}

/// An empty `Set[X]` for a parameter `Set[T]` leaves `X` to be decided with `T`.
void Checker::share_variables(Typed& argument, TypeRef formal) {
  const Symbol* owner = class_of(formal);
  const TypeRef instance =
      owner != nullptr && !argument.open.empty() ? algebra_.base_type(argument.type, *owner) : nullptr;
  for (std::size_t index = 0; instance != nullptr && index < bare(formal)->parts.size(); ++index) {
    Symbol* own = bare(bare(instance)->parts[index])->symbol;
    const TypeRef shared = bare(formal)->parts[index];
    if (variance_of_part(*bare(formal), index) == Variance::invariant && shared->has(Type::variables) &&
        own != nullptr && own->lower == nullptr && own->upper == nullptr &&
        std::erase(argument.open, own) > 0)
      own->solution = shared;
  }
}

Typed Checker::evaluate(Typed typed, const Term& term, TypeRef prototype) {
  choose_overload(typed, prototype);
  if (policy_ == Policy::scala) instantiate(typed, term);
  while (is(typed.type, Type::Kind::method)) {
    if (is_implicit_method(typed.type)) {
      supply_implicits(typed, term, prototype);
    } else if (universe_.is_function(prototype)) {
      return expand(std::move(typed), term, prototype);
    } else if (bare(typed.type)->symbols.empty()) {
      typed = apply_to(std::move(typed), term, {}, prototype);
    } else {
      if (is(prototype, Type::Kind::error)) return {universe_.error};
      Fault& fault = report(codes::missing_arguments, term.span,
                            fmt::format("`{}` lacks a list of arguments",
                                        typed.symbol != nullptr ? callee_name(*typed.symbol) : "this"));
      fault.diagnostic.hints.push_back(fmt::format(
          "it still takes `{}`; a method becomes a function only where one is required", show(typed.type)));
      return {universe_.error};
    }
  }
  return typed;
}

/// The function that passes its arguments to a method.
Typed Checker::expand(Typed method, const Term& term, TypeRef prototype) {
  const Universe::Work work(universe_);
  choose_overload(method, prototype);
  instantiate(method, term.kind == Term::Kind::expansion ? *term.parts[0] : term);
  if (is_implicit_method(method.type)) supply_implicits(method, term, universe_.hole);
  const Type& list = *bare(method.type);
  if (list.kind == Type::Kind::error) return method;
  const bool takes_arguments = list.kind == Type::Kind::method;
  if (!takes_arguments && (method.symbol == nullptr || !method.symbol->is(Symbol::method))) {
    report(codes::type_mismatch, term.span, "this is a value already, and no method to make a function of")
        .found = method.type;
    return {universe_.error};
  }
  Types parts = takes_arguments ? list.parts : Types{method.type};
  const bool is_guided = universe_.is_function(prototype) && bare(prototype)->parts.size() == parts.size();
  const TypeRef wanted_result = is_guided ? algebra_.part(prototype, parts.size() - 1) : universe_.hole;
  method.type = parts.back();
  parts.pop_back();
  Bounds bounds;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    if (list.symbols[index]->is(Symbol::repeated))
      parts[index] = universe_.named(universe_.sequence, {parts[index]});
    if (!is_guided) continue;
    algebra_.constrain(algebra_.part(prototype, index), parts[index], bounds);
  }
  if (!check_bounds(solve(method.open, bounds, parts, universe_.hole, term), term)) return {universe_.error};
  method.type = universe_.resolve(method.type);
  const bool is_curried = is(method.type, Type::Kind::method) && !is_implicit_method(method.type);
  method = is_curried ? expand(std::move(method), term, wanted_result)
                      : evaluate(std::move(method), term, wanted_result);
  const TypeRef converted =
      method.type->has(Type::variables) ? nullptr : convert(method.type, term, wanted_result);
  parts.push_back(converted != nullptr ? converted : method.type);
  const TypeRef function = universe_.function(std::move(parts));
  if (function == nullptr)
    report(codes::invalid_declaration, term.span, "this method has too many parameters for a function");
  method.type = function != nullptr ? mark(universe_.resolve(function), Step::Kind::use, term, method.symbol)
                                    : universe_.error;
  return method;
}

TypeRef Checker::convert(TypeRef type, const Term& term, TypeRef prototype) {
  if (policy_ == Policy::strict) return algebra_.raise(type, prototype, term.span);
  if (algebra_.conforms(type, prototype)) return type;
  if (const Symbol* owner = class_of(type); owner != nullptr && owner->details->converts_to != nullptr) {
    const TypeRef converted =
        universe_.substitute(owner->details->converts_to, owner->details->parameters, bare(type)->parts);
    if (algebra_.conforms(converted, prototype)) return universe_.derived(converted, {type});
  }
  const Symbol* target = class_of(prototype);
  const bool is_narrowed =
      term.kind == Term::Kind::literal && std::ranges::count(term.types, target, class_of) > 0;
  return is_unit(prototype) || is_narrowed || Algebra::widens(type, prototype)
             ? mark(prototype, Step::Kind::adapted, term)
             : nullptr;
}

TypeRef Checker::subsume(TypeRef type, const Term& term, const Wanted& wanted) {
  if (const TypeRef converted = convert(type, term, wanted.type)) return converted;
  Fault& fault = report_mismatch(term.span, type, wanted.type, mismatch_words(universe_, wanted));
  fault.term = &term;
  if (term.kind == Term::Kind::literal && !term.name.empty()) fault.diagnostic.hints.emplace_back(term.name);
  if (wanted.parameter != nullptr && wanted.parameter->is(Symbol::implicit))
    fault.diagnostic.hints.push_back(
        fmt::format("it is taken for the implicit parameter `{}`", wanted.parameter->name));
  return universe_.error;
}

}  // namespace cairn::local
