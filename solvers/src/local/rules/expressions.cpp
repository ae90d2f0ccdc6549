#include <fmt/core.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

bool is_path(const Term& term) {
  return term.kind == Term::Kind::name || (term.kind == Term::Kind::select && is_path(*term.parts[0]));
}

Wanted result_of(const Wanted& function, TypeRef type) {
  const bool is_argument = function.role == Wanted::Role::argument;
  return {type, Wanted::Role::function_result, is_argument ? function.symbol : nullptr};
}

}  // namespace

TypeRef Checker::lambda(const Term& term, const Wanted& wanted) {
  TypeRef prototype = wanted.type;
  Symbols type_parameters;
  for (const TypeRef own : term.types) type_parameters.push_back(own->symbol);
  if (const Type& generic = *bare(prototype); generic.kind == Type::Kind::polymorphic) {
    if (type_parameters.empty() && std::ranges::count(term.symbols, nullptr, &Symbol::type) > 0)
      type_parameters = generic.symbols;
    const bool is_alike = type_parameters.size() == generic.symbols.size();
    prototype = is_alike ? universe_.substitute(generic.parts[0], generic.symbols, types_of(type_parameters))
                         : universe_.hole;
  }
  const std::size_t count = term.symbols.size();
  if (universe_.is_function(prototype) && bare(prototype)->parts.size() != count + 1) {
    const TypeRef first = bare(prototype)->parts[0];
    Fault& fault = report(codes::type_mismatch, term.span,
                          fmt::format("this function has {} parameter{}, but `{}` is required", count,
                                      count == 1 ? "" : "s", show(prototype)));
    fault.required = prototype;
    if (universe_.is_tuple(first) && bare(first)->parts.size() == count)
      fault.diagnostic.hints.emplace_back("to take a tuple apart, match it with a pattern");
    prototype = universe_.error;
  }
  Types parts;
  for (std::size_t index = 0; index < count; ++index) {
    Symbol& parameter = *term.symbols[index];
    if (parameter.type == nullptr) parameter.type = parameter_type(term, index, prototype);
    parts.push_back(parameter.type);
    note_binder(parameter);
  }
  const bool is_spoilt = is(prototype, Type::Kind::error);
  const TypeRef result = universe_.is_function(prototype) ? algebra_.part(prototype, count)
                         : is_spoilt                      ? prototype
                                                          : universe_.hole;
  parts.push_back(check(*term.parts[0], result_of(wanted, result)));
  const TypeRef function = universe_.function(std::move(parts));
  if (function == nullptr)
    report(codes::invalid_declaration, term.span, "this function has too many parameters");
  if (is_spoilt || function == nullptr) return universe_.error;
  return mark(universe_.signature(type_parameters, {}, function), Step::Kind::construction, term);
}

TypeRef Checker::parameter_type(const Term& lambda, std::size_t index, TypeRef prototype) {
  const Symbol& parameter = *lambda.symbols[index];
  if (is(prototype, Type::Kind::error)) return prototype;
  if (policy_ == Policy::strict && class_of(prototype) == universe_.top->symbol)
    return mark(universe_.bottom, Step::Kind::adapted, lambda);
  const TypeRef offered = universe_.is_function(prototype) ? algebra_.part(prototype, index) : universe_.hole;
  if (!offered->has(Type::holes))
    return universe_.mark(offered, {Step::Kind::inherited, parameter.span, nullptr, &parameter});
  if (const TypeRef known = policy_ == Policy::scala ? type_from_call(lambda, index) : nullptr) return known;
  const auto is_lost = [](const Symbol* other) {
    return other->type != nullptr && is(other->type, Type::Kind::error);
  };
  if (std::ranges::any_of(lambda.symbols, is_lost)) return universe_.error;
  if (class_of(prototype) != nullptr && !universe_.is_function(prototype) &&
      !class_of(prototype)->is(Symbol::vague)) {
    report(codes::type_mismatch, lambda.span,
           fmt::format("this is a function, but `{}` is required", show(prototype)))
        .required = prototype;
    return universe_.error;
  }
  Fault& fault = report(codes::missing_parameter_type, parameter.span,
                        fmt::format("nothing tells the type of the parameter `{}`",
                                    parameter.is(Symbol::synthetic) ? "_" : parameter.name));
  fault.term = &lambda;
  fault.unannotated = &parameter;
  if (universe_.is_function(prototype) && call_.callee != nullptr)
    fault.diagnostic.hints.push_back(
        fmt::format("`{}` takes `{}` here: an argument learns nothing from the others in its list",
                    callee_name(*call_.callee), show(prototype)));
  return universe_.error;
}

/// In `x => f(x)`, that of the parameter of a method `f` that is not generic. Null otherwise.
TypeRef Checker::type_from_call(const Term& lambda, std::size_t index) {
  const Term& body = *lambda.parts[0];
  const auto is_parameter = [](const Term* argument, const Symbol* parameter) {
    return argument->kind == Term::Kind::name && argument->name == parameter->name;
  };
  if (body.kind != Term::Kind::apply || !is_path(*body.parts[0]) ||
      !std::ranges::equal(std::span(body.parts).subspan(1), lambda.symbols, is_parameter))
    return nullptr;
  const Term* root = body.parts[0];
  while (root->kind == Term::Kind::select) root = root->parts[0];
  if (std::ranges::count(lambda.symbols, root->name, &Symbol::name) > 0) return nullptr;
  const Typed function = callee(*body.parts[0]);
  const bool takes_them = is(function.type, Type::Kind::method) || universe_.is_function(function.type);
  if (function.is_overloaded || !takes_them || bare(function.type)->parts.size() != lambda.symbols.size() + 1)
    return nullptr;
  return function.type->has(Type::variables) ? nullptr : algebra_.part(function.type, index);
}

TypeRef Checker::cases(const Term& term, const Wanted& wanted) {
  const bool is_function =
      universe_.is_function(wanted.type) ||
      (class_of(wanted.type) != nullptr && class_of(wanted.type) == universe_.partial_function);
  Types parts;
  for (std::size_t index = 0; is_function && index < bare(wanted.type)->parts.size(); ++index)
    parts.push_back(algebra_.part(wanted.type, index));
  const TypeRef result = is_function ? parts.back() : universe_.error;
  if (is_function) parts.pop_back();
  const TypeRef subject = parts.size() == 1 ? parts[0] : universe_.tuple(parts);
  if (subject == nullptr || subject->has(Type::holes)) {
    if (!is(wanted.type, Type::Kind::error))
      report(codes::missing_parameter_type, term.span,
             "nothing tells the type of the value that these cases match");
    clauses(term.parts, universe_.error, {universe_.error});
    return universe_.error;
  }
  const Types branches =
      clauses(term.parts, mark(subject, Step::Kind::inherited, term), result_of(wanted, result));
  parts.push_back(merge(term, branches, result));
  return mark(universe_.named(class_of(wanted.type), std::move(parts)), Step::Kind::construction, term);
}

TypeRef Checker::record(const Term& term, const Wanted& wanted) {
  Types fields;
  for (std::size_t index = 0; index < term.parts.size(); ++index) {
    const Selection field = algebra_.select(wanted.type, Focus{{nullptr, 0, term.symbols[index]->name}});
    fields.push_back(check(*term.parts[index], {field.rest == 0 ? field.type : universe_.hole}));
  }
  return mark(
      universe_.make({.kind = Type::Kind::record, .parts = std::move(fields), .symbols = term.symbols}),
      Step::Kind::construction, term);
}

TypeRef Checker::branch(const Term& term, const Wanted& wanted) {
  const std::span<const Term* const> rest = std::span(term.parts).subspan(1);
  if (term.kind == Term::Kind::match)
    return merge(term, clauses(rest, check(*term.parts[0], {universe_.hole}), wanted), wanted.type);
  Types branches;
  if (term.kind == Term::Kind::attempt) {
    branches.push_back(check(*term.parts[0], wanted));
    std::ranges::copy(clauses(rest, term.type, wanted), std::back_inserter(branches));
  } else {
    condition(*term.parts[0]);
    for (const Term* one : rest) branches.push_back(check(*one, wanted));
  }
  return merge(term, branches, wanted.type);
}

TypeRef Checker::merge(const Term& term, const Types& branches, TypeRef prototype) {
  if (!prototype->has(Type::holes)) return mark(prototype, Step::Kind::inherited, term);
  const TypeRef joined = algebra_.weak_join(branches);
  return branches.size() > 1 ? mark(joined, Step::Kind::join, term) : joined;
}

void Checker::condition(const Term& term) {
  if (term.kind == Term::Kind::assign && term.parts.size() == 2) {
    report(codes::type_mismatch, term.span, "this condition is an assignment")
        .diagnostic.hints.emplace_back("a comparison is written `==`");
    return;
  }
  check(term, {mark(universe_.boolean, Step::Kind::demanded, term), Wanted::Role::condition});
}

TypeRef Checker::assign(const Term& term, const Wanted& wanted) {
  const bool is_compound = term.parts.size() > 2;
  const Typed target = is_compound ? receiver(*term.parts[0]) : callee(*term.parts[0]);
  if (is_compound && is(target.type, Type::Kind::error)) return target.type;
  if (is_compound && find_member(target.type, term.name).symbol != nullptr)
    return check(*term.parts[2], wanted);
  if (term.parts[0]->kind == Term::Kind::apply) return check(*term.parts[1], wanted);
  const bool is_mutable = target.symbol != nullptr && target.symbol->is(Symbol::mutable_);
  if (!is_mutable && !is(target.type, Type::Kind::error)) {
    Diagnostic& error =
        report(codes::not_assignable, term.parts[0]->span,
               fmt::format("`{}` cannot be assigned to, since it is not a variable", term.parts[0]->name))
            .diagnostic;
    if (target.symbol != nullptr && target.symbol->span.file)
      error.related.push_back({target.symbol->span, "it is defined here", ""});
  }
  check(*term.parts[1],
        {is_mutable ? target.type : universe_.error, Wanted::Role::assignment, target.symbol});
  return mark(universe_.unit, Step::Kind::construction, term);
}

TypeRef Checker::leave(const Term& term) {
  const Scope* scope = term.scope;
  while (scope != nullptr && scope->owner == nullptr) scope = scope->outer;
  const Symbol* method = scope != nullptr && scope->owner->is(Symbol::method) ? scope->owner : nullptr;
  const TypeRef result = method != nullptr ? method->definition->result : nullptr;
  if (method == nullptr) {
    report(codes::invalid_declaration, term.span, "there is no method to return from");
  } else if (result == nullptr) {
    report(codes::recursive_definition, term.span,
           fmt::format("`{}` returns early, so its result type must be written", method->name))
        .unannotated = method;
  }
  check(*term.parts[0], {result != nullptr ? result : universe_.error, Wanted::Role::definition, method});
  return mark(universe_.bottom, Step::Kind::construction, term);
}

}  // namespace cairn::local
