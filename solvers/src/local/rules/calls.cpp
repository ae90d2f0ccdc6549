#include <fmt/core.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {

bool is_implicit_method(TypeRef type) {
  const Type& method = *bare(type);
  return method.kind == Type::Kind::method && !method.symbols.empty() &&
         method.symbols[0]->is(Symbol::implicit);
}

TypeRef implied_result(TypeRef type) {
  if (is(type, Type::Kind::polymorphic)) type = bare(type)->parts[0];
  return is_implicit_method(type) ? bare(type)->parts.back() : type;
}

Typed Checker::apply(const Term& call, TypeRef prototype) {
  std::vector<Argument> arguments;
  for (const Term* term : std::span(call.parts).subspan(1)) {
    Argument& argument = arguments.emplace_back(Argument{term});
    if (term->kind == Term::Kind::labelled) argument = {term->parts[0], term->name};
    argument.is_spread = argument.term->kind == Term::Kind::spread;
    if (argument.is_spread) argument.term = argument.term->parts[0];
    if ((call.flags & Term::argument_first) != 0) argument.type = check(*argument.term, {universe_.hole});
  }
  return apply_to(callee(*call.parts[0]), call, std::move(arguments), prototype);
}

Typed Checker::apply_to(Typed function, const Term& call, std::vector<Argument> arguments,
                        TypeRef prototype) {
  const Call outer = call_;
  choose_overload(function, arguments);
  check_extension(function, arguments);
  make_callable(function, call);
  const bool is_method = is(function.type, Type::Kind::method);
  const bool is_placed = is_method && place_arguments(function, call, arguments);
  if (is_placed && check_arguments(function, call, arguments, prototype)) {
    function.type = universe_.resolve(bare(function.type)->parts.back());
    if (!is(function.type, Type::Kind::method))
      function.type = mark(function.type, Step::Kind::result, call, function.symbol);
  } else {
    if (is_method) function.type = universe_.error;
    const bool is_bottom = !is(function.type, Type::Kind::error);
    for (const Argument& argument : arguments) {
      if (argument.type == nullptr) check(*argument.term, {is_bottom ? universe_.top : universe_.error});
    }
  }
  call_ = outer;
  return function;
}

/// Where a method that every value has does not suit its argument, the receiver was meant to have its own.
void Checker::check_extension(Typed& function, std::vector<Argument>& arguments) {
  if (!is(function.type, Type::Kind::method) || bare(function.type)->symbols.size() != 1 ||
      arguments.size() != 1 || function.symbol == nullptr ||
      std::ranges::count(module_.extensions, function.symbol->owner) == 0 ||
      class_of(function.receiver) != function.symbol->owner)
    return;
  const TypeRef formal = bare(function.type)->parts[0];
  if (formal->has(Type::variables) || universe_.is_function(formal)) return;
  Argument& argument = arguments[0];
  if (argument.type == nullptr) argument.type = check(*argument.term, {universe_.hole});
  if (convert(argument.type, *argument.term, formal) != nullptr) return;
  const TypeRef receiver = bare(function.receiver)->parts[0];
  Fault& fault = report(codes::unknown_member, function.name_span,
                        fmt::format("`{}` has no `{}` for an argument of type `{}`", show(receiver),
                                    function.symbol->name, show(argument.type)));
  fault.found = receiver;
  fault.diagnostic.hints.push_back(
      fmt::format("the `{}` that every value has takes only `{}`", function.symbol->name, show(formal)));
  function.type = universe_.error;
}

/// Leaves a method that is not generic, the bottom type, or an error.
void Checker::make_callable(Typed& function, const Term& call) {
  const Term& head = call.kind == Term::Kind::apply ? *call.parts[0] : call;
  constexpr int most_applies = 8;
  for (int round = 0;; ++round) {
    instantiate(function, head);
    const Type& shape = *bare(function.type);
    if (shape.kind == Type::Kind::method || shape.kind == Type::Kind::error) return;
    if (shape.symbol == universe_.bottom->symbol && policy_ == Policy::strict) return;
    if (universe_.is_function(function.type)) {
      Type method{.kind = Type::Kind::method, .symbols = Symbols(shape.parts.size() - 1, nameless_)};
      for (std::size_t index = 0; index < shape.parts.size(); ++index)
        method.parts.push_back(algebra_.part(function.type, index));
      function.type = universe_.make(std::move(method));
      return;
    }
    const Found found = round < most_applies ? find_member(function.type, "apply") : Found();
    if (found.symbol == nullptr) break;
    type_of(*found.symbol, &head);
    function.type = seen_from(found);
    if (function.symbol == nullptr || function.symbol->is(Symbol::object) || head.kind == Term::Kind::apply) {
      function.symbol = found.symbol;
      function.receiver = found.receiver;
    }
  }
  const bool is_named = function.symbol != nullptr && head.kind != Term::Kind::apply;
  Fault& fault = report(
      codes::too_many_arguments, head.span,
      fmt::format("{} has type `{}`, which takes no arguments",
                  is_named ? fmt::format("`{}`", function.symbol->name) : "this", show(function.type)));
  fault.found = std::exchange(function.type, universe_.error);
}

Wanted Checker::wanted_of(const Typed& function, const Argument& argument) {
  const Type& method = *bare(function.type);
  const Symbol* parameter = method.symbols[argument.parameter];
  const TypeRef declared = method.parts[argument.parameter];
  const TypeRef type = argument.is_spread ? universe_.named(universe_.sequence, {declared}) : declared;
  call_ = {function.symbol, parameter->name, function.receiver};
  const Span place = function.name_span.file ? function.name_span : argument.term->span;
  return {universe_.mark(type, {Step::Kind::parameter, place, nullptr, parameter, function.symbol}),
          Wanted::Role::argument, function.symbol, parameter, argument.parameter};
}

/// Returns whether the call has a result type.
bool Checker::check_arguments(Typed& function, const Term& call, std::vector<Argument>& arguments,
                              TypeRef prototype) {
  const Type& method = *bare(function.type);
  const Types formals(method.parts.begin(), method.parts.end() - 1);
  const TypeRef result = method.parts.back();
  const Symbols open = function.open;
  Bounds bounds;
  if (!open.empty() && !is_unit(prototype) && !is(prototype, Type::Kind::error))
    algebra_.constrain(
        policy_ == Policy::scala && is_implicit_method(result) ? implied_result(result) : result, prototype,
        bounds);
  const Types hinted = hints(function, bounds, call);
  const std::size_t earlier_faults = out_.faults.size();
  for (Argument& argument : arguments) {
    Wanted wanted = wanted_of(function, argument);
    const TypeRef formal = wanted.formal = wanted.type;
    wanted.argument = policy_ == Policy::scala ? argument.term : nullptr;
    wanted.type = with_hints(formal, open, hinted);
    const std::size_t faults = out_.faults.size();
    argument.type = argument.type != nullptr ? subsume(argument.type, *argument.term, wanted)
                                             : check(*argument.term, wanted);
    for (Fault& fault : std::span(out_.faults).subspan(faults)) {
      if (fault.term == argument.term && fault.unannotated != nullptr) fault.required = formal;
    }
    if (formal->has(Type::variables)) algebra_.constrain(argument.type, formal, bounds);
  }
  if (open.empty()) return true;

  const Symbols solved = policy_ == Policy::scala ? solve(function.open, bounds, formals, result, call)
                                                  : solve(function.open, bounds, {result}, nullptr, call);
  for (const Argument& argument : arguments) {
    Wanted wanted = wanted_of(function, argument);
    if (!wanted.type->has(Type::variables)) continue;
    wanted.type = universe_.prototype(wanted.type);
    if (is(subsume(argument.type, *argument.term, wanted), Type::Kind::error) &&
        out_.faults.size() > earlier_faults)
      return false;
  }
  call_.parameter = {};
  return out_.faults.size() > earlier_faults || check_bounds(solved, call);
}

}  // namespace cairn::local
