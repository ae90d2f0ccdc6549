#include <fmt/format.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

bool is_repeated(const Type& method) {
  return !method.symbols.empty() && method.symbols.back()->is(Symbol::repeated);
}

/// The first list of parameters; null for a value.
const Type* first_list(TypeRef type) {
  if (is(type, Type::Kind::polymorphic)) type = bare(type)->parts[0];
  return is(type, Type::Kind::method) ? bare(type) : nullptr;
}

std::string counted(std::size_t count) { return fmt::format("{} argument{}", count, count == 1 ? "" : "s"); }

}  // namespace

/// Gives each argument its parameter, and returns whether that leaves none over on either side.
bool Checker::place_arguments(const Typed& function, const Term& call, std::vector<Argument>& arguments) {
  const Type& method = *bare(function.type);
  const Symbols& parameters = method.symbols;
  if (pack_arguments(method, call, arguments)) return true;
  const std::string who =
      function.symbol != nullptr ? fmt::format("`{}`", callee_name(*function.symbol)) : "this function";
  const auto fail = [&](Code code, Span span, std::string message) {
    Fault& fault = report(code, span, std::move(message));
    fault.callee = function.symbol;
    fault.receiver = function.receiver;
    const std::string note = fmt::format("{} takes `{}`", who, show(function.type));
    if (function.symbol != nullptr && function.symbol->is(Symbol::method) && function.symbol->span.file)
      fault.diagnostic.related.push_back({function.symbol->span, note, ""});
    return false;
  };
  std::vector<bool> is_given(parameters.size());
  bool is_in_order = true;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    Argument& argument = arguments[index];
    const Span span = argument.term->span;
    std::size_t& position = argument.parameter;
    position = is_repeated(method) ? std::min(index, parameters.size() - 1) : index;
    if (!argument.label.empty()) {
      position = static_cast<std::size_t>(std::ranges::find(parameters, argument.label, &Symbol::name) -
                                          parameters.begin());
      if (position == parameters.size())
        return fail(codes::unknown_name, span, fmt::format("{} has no parameter `{}`", who, argument.label));
      is_in_order = is_in_order && position == index;
    } else if (!is_in_order) {
      return fail(codes::missing_arguments, span,
                  "after an argument that is named out of order, this one needs a name too");
    }
    if (position >= parameters.size())
      return fail(codes::too_many_arguments, span,
                  fmt::format("{} takes {} here, but is given {}", who, counted(parameters.size()),
                              arguments.size()));
    const bool is_repetition = parameters[position]->is(Symbol::repeated);
    if (is_given[position] && (!is_repetition || argument.is_spread))
      return fail(codes::too_many_arguments, span,
                  fmt::format("the parameter `{}` has its argument already", parameters[position]->name));
    if (argument.is_spread && (!is_repetition || index + 1 < arguments.size()))
      return fail(codes::type_mismatch, span,
                  "only the last argument, for a repeated parameter, can be spread");
    is_given[position] = true;
  }
  for (std::size_t position = 0; position < parameters.size(); ++position) {
    const Symbol& parameter = *parameters[position];
    if (!is_given[position] && parameter.is(Symbol::has_default) && parameter.owner != nullptr) {
      const Term& kept = module_.term({.flags = Term::synthetic, .span = call.span});
      arguments.push_back({.term = &kept,
                           .type = seen_from({parameters[position], function.receiver}),
                           .parameter = position});
    }
    if (is_given[position] || parameter.is(Symbol::repeated | Symbol::has_default)) continue;
    return fail(codes::missing_arguments, call.span,
                parameter.name.empty() ? fmt::format("{} takes {}, but is given {}", who,
                                                     counted(parameters.size()), arguments.size())
                                       : fmt::format("{} lacks an argument for `{}`", who, parameter.name));
  }
  return true;
}

/// Several arguments for one parameter stand for their tuple, and none for the unit value.
bool Checker::pack_arguments(const Type& method, const Term& call, std::vector<Argument>& arguments) {
  const auto is_plain = [](const Argument& argument) {
    return argument.label.empty() && !argument.is_spread;
  };
  if (policy_ == Policy::strict || method.symbols.size() != 1 || arguments.size() == 1 ||
      method.symbols[0]->is(Symbol::repeated | Symbol::has_default) ||
      !std::ranges::all_of(arguments, is_plain))
    return false;
  Types parts(arguments.size(), universe_.hole);
  const TypeRef shape = arguments.empty() ? universe_.unit : universe_.tuple(parts);
  const TypeRef formal = universe_.prototype(method.parts[0]);
  if (shape == nullptr || !algebra_.conforms(shape, formal)) return false;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const Wanted wanted{universe_.is_tuple(formal) ? algebra_.part(formal, index) : universe_.hole};
    const Argument& argument = arguments[index];
    parts[index] = argument.type != nullptr ? argument.type : check(*argument.term, wanted);
  }
  const Span span =
      arguments.empty() ? call.span : arguments.front().term->span.through(arguments.back().term->span);
  const Term& whole = module_.term({.flags = Term::synthetic, .span = span});
  arguments = {
      {.term = &whole,
       .type = mark(parts.empty() ? shape : universe_.tuple(parts), Step::Kind::construction, whole)}};
  return true;
}

TypeRef Checker::type_of_overload(const Typed& function, Symbol& overload) {
  const TypeRef type = seen_from({&overload, function.receiver});
  const Type& generic = *bare(type);
  return generic.kind == Type::Kind::polymorphic && generic.symbols.size() == function.type_arguments.size()
             ? universe_.substitute(generic.parts[0], generic.symbols, function.type_arguments)
             : type;
}

void Checker::choose_overload(Typed& function, std::vector<Argument>& arguments) {
  if (!std::exchange(function.is_overloaded, false)) return;
  std::vector<Found> candidates;
  Symbol* longest = function.symbol;
  for (Symbol* one = function.symbol; one != nullptr; one = one->overload) {
    const Type* method = first_list(one->type);
    if (method == nullptr) continue;
    if (method->symbols.size() == arguments.size()) candidates.push_back({one, function.receiver});
    if (first_list(longest->type) == nullptr || method->symbols.size() <= arguments.size()) longest = one;
  }
  if (candidates.empty()) candidates.push_back({longest, function.receiver});
  for (Argument& argument : arguments) {
    if (argument.type == nullptr && candidates.size() > 1)
      argument.type = check(*argument.term, {universe_.hole});
  }
  const auto count_fitting = [&](const Found& candidate) {
    const Type& method = *first_list(seen_from(candidate));
    std::size_t count = 0;
    for (std::size_t index = 0; index < arguments.size(); ++index)
      count +=
          convert(arguments[index].type, *arguments[index].term, method.parts[index]) != nullptr ? 1U : 0U;
    return count;
  };
  const Found chosen =
      candidates.size() == 1 ? candidates[0] : *std::ranges::max_element(candidates, {}, count_fitting);
  const auto is_faulty = [](const Argument& argument) { return is(argument.type, Type::Kind::error); };
  function.symbol = chosen.symbol;
  function.type = type_of_overload(function, *chosen.symbol);
  if (candidates.size() > 1 && std::ranges::any_of(arguments, is_faulty)) function.type = universe_.error;
  if (judgement_ != nullptr && !judgement_->premises.empty()) {
    const auto is_it = [&](const Judgement& one) {
      return one.term != nullptr && one.term == judgement_->term->parts[0];
    };
    const auto own = std::find_if(out_.judgements.rbegin(), out_.judgements.rend(), is_it);
    if (own != out_.judgements.rend()) own->type = function.type;
  }
}

void Checker::choose_overload(Typed& function, TypeRef prototype) {
  if (!std::exchange(function.is_overloaded, false)) return;
  for (Symbol* one = function.symbol; one != nullptr; one = one->overload) {
    const TypeRef type = type_of_overload(function, *one);
    const Type* method = first_list(type);
    bool fits = method == nullptr || method->symbols.empty();
    if (universe_.is_function(prototype)) {
      const Types& offered = bare(prototype)->parts;
      fits = method != nullptr && method->parts.size() == offered.size();
      for (std::size_t index = 0; fits && index + 1 < offered.size(); ++index)
        fits = algebra_.conforms(offered[index], method->parts[index]);
    }
    if (!fits) continue;
    function.type = type;
    return;
  }
}

}  // namespace cairn::local
