#include <fmt/core.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

constexpr std::string_view never_matches = "this pattern can never match a value of the required type";

/// A pattern may tell more of a method's type parameter, but not of a class's.
bool is_refinable(const Symbol& symbol) {
  return symbol.kind == Symbol::Kind::type_parameter &&
         (symbol.owner == nullptr || symbol.owner->details == nullptr);
}

}  // namespace

Types Checker::clauses(std::span<const Term* const> clauses, TypeRef subject, const Wanted& wanted) {
  Types branches;
  for (const Term* clause : clauses) {
    const std::size_t refined = refinements_.size();
    match(*clause->parts[0], subject);
    if (clause->parts.size() > 2) condition(*clause->parts[2]);
    branches.push_back(check(*clause->parts[1], wanted));
    forget_refinements(refined);
  }
  return branches;
}

void Checker::forget_refinements(std::size_t kept) {
  for (; refinements_.size() > kept; refinements_.pop_back()) {
    const Refinement& last = refinements_.back();
    last.parameter->lower = last.lower;
    last.parameter->upper = last.upper;
  }
}

TypeRef Checker::match(const Term& pattern, TypeRef subject) {
  if (pattern.kind == Term::Kind::binding) {
    Symbol& variable = *pattern.symbols[0];
    const TypeRef type = match(*pattern.parts[0], subject);
    variable.type = universe_.mark(type, {Step::Kind::binder, variable.span, nullptr, &variable});
    note_binder(variable);
    return type;
  }
  if (pattern.kind == Term::Kind::wildcard) return subject;
  const Frame frame(*this, pattern, subject);
  TypeRef type = subject;
  if (pattern.kind == Term::Kind::alternatives) {
    for (const Term* alternative : pattern.parts) match(*alternative, subject);
  } else if (pattern.kind == Term::Kind::constructor) {
    type = match_constructor(pattern, subject);
  } else {
    const bool is_test = pattern.kind == Term::Kind::typed;
    const TypeRef own =
        is_test ? pattern.type : adapt(infer(pattern, {universe_.hole}), pattern, {universe_.hole});
    const bool is_object = !is_test && class_of(own) != nullptr && class_of(own)->is(Symbol::object);
    const Symbol* named = bare(subject)->symbol;
    const bool is_rigid =
        is_object && named != nullptr && named->kind == Symbol::Kind::type_parameter && !is_refinable(*named);
    const bool is_below = is_rigid
                              ? algebra_.conforms(own, subject)
                              : algebra_.conforms(own, algebra_.promoted(subject)) || refine(own, subject);
    const TypeRef known = algebra_.promoted(subject);
    const bool are_numbers = !is_test && (Algebra::widens(own, known) || Algebra::widens(known, own));
    if (is_test && has_no_objects(own)) {
      report(
          codes::type_mismatch, pattern.span,
          fmt::format("no object has the type `{}`, so a pattern cannot test for it", class_of(own)->name));
    } else if (!is_below && !are_numbers && (is_object || !may_overlap(own, subject))) {
      report_mismatch(pattern.span, own, subject, std::string(never_matches));
    }
    if (is_test) type = algebra_.conforms(own, subject) ? own : algebra_.meet({own, subject});
  }
  if (frame.judgement != nullptr) frame.judgement->type = type;
  return type;
}

TypeRef Checker::match_constructor(const Term& pattern, TypeRef subject) {
  const Term& head = *pattern.parts[0];
  const std::span<const Term* const> given = std::span(pattern.parts).subspan(1);
  const auto give_up = [&] {
    for (const Term* part : given)
      match(part->kind == Term::Kind::spread ? *part->parts[0] : *part, universe_.error);
    return universe_.error;
  };
  const TypeRef extractor = callee(head).type;
  if (is(extractor, Type::Kind::error)) return give_up();
  const Symbol* object = class_of(extractor);
  Symbol* matched = object != nullptr && object->is(Symbol::object) ? object->details->companion : nullptr;
  if (matched == nullptr || !(matched->is(Symbol::case_) || object->is(Symbol::sequence))) {
    if (find_member(extractor, "unapply").symbol != nullptr ||
        find_member(extractor, "unapplySeq").symbol != nullptr) {
      report(codes::unsupported, head.span, "extractors are not supported");
    } else {
      report(codes::type_mismatch, head.span,
             fmt::format("`{}` is not a case class, so no pattern can take it apart", head.name));
    }
    return give_up();
  }
  const TypeRef instance = instance_for(*matched, subject, pattern);
  if (instance == nullptr) return give_up();
  Types fields{matched->details->parameters.empty() ? nullptr : matched->details->parameters[0]->type};
  bool is_open_ended = true;
  if (matched->is(Symbol::case_)) {
    TypeRef constructor = matched->details->constructor->type;
    if (is(constructor, Type::Kind::polymorphic)) constructor = constructor->parts[0];
    fields.assign(constructor->parts.begin(), constructor->parts.end() - 1);
    is_open_ended = !fields.empty() && constructor->symbols.back()->is(Symbol::repeated);
  }
  const std::size_t fixed = fields.size() - (is_open_ended ? 1 : 0);
  const bool has_rest = !given.empty() && given.back()->kind == Term::Kind::spread;
  if (is_open_ended ? given.size() < fixed + (has_rest ? 1 : 0) : given.size() != fixed || has_rest) {
    report(codes::constructor_arity, pattern.span,
           fmt::format("`{}` has {} field{}, but this pattern has {}", matched->name, fixed,
                       fixed == 1 ? "" : "s", has_rest ? "any number" : std::to_string(given.size())));
    return give_up();
  }
  Types arguments;
  for (std::size_t index = 0; index < matched->details->parameters.size(); ++index)
    arguments.push_back(algebra_.part(instance, index));
  for (std::size_t index = 0; index < given.size(); ++index) {
    const TypeRef field = universe_.substitute(fields[std::min(index, fields.size() - 1)],
                                               matched->details->parameters, arguments);
    if (given[index]->kind == Term::Kind::spread) {
      match(*given[index]->parts[0], universe_.named(universe_.sequence, {field}));
    } else {
      match(*given[index], field);
    }
  }
  return algebra_.base_type(subject, *matched) != nullptr ? subject : instance;
}

/// The greatest instance of a class that a value of the subject's type can be. Null if there is none.
TypeRef Checker::instance_for(Symbol& matched, TypeRef subject, const Term& pattern) {
  if (is(subject, Type::Kind::error)) return nullptr;
  if (const TypeRef known = algebra_.base_type(subject, matched)) return known;
  const Symbols variables = universe_.clone(matched.details->parameters, Symbol::Kind::variable);
  const TypeRef general = universe_.named(&matched, types_of(variables));
  const TypeRef known = algebra_.promoted(subject);
  Bounds bounds;
  const bool is_below = algebra_.constrain(general, known, bounds);
  const TypeRef vaguer =
      is_below ? known : universe_.replace(known, Type::parameters, [&](const Symbol& symbol) {
        return is_refinable(symbol) ? universe_.hole : nullptr;
      });
  if (!is_below && !algebra_.constrain(general, vaguer, bounds)) {
    report_mismatch(pattern.span, mark(universe_.prototype(general), Step::Kind::construction, pattern),
                    subject, std::string(never_matches));
    return nullptr;
  }
  for (Symbol* variable : variables) {
    const Interval range = algebra_.interval(*variable, bounds);
    const bool is_free = bare(range.upper) == universe_.top;
    const bool is_bounded = variable->upper != nullptr && !variable->upper->has(Type::variables);
    variable->solution = !is_free                                ? range.upper
                         : bare(range.lower) != universe_.bottom ? range.lower
                         : is_bounded                            ? variable->upper
                                                                 : range.upper;
  }
  const TypeRef instance = mark(universe_.resolve(general), Step::Kind::construction, pattern);
  if (!is_below) refine(instance, known);
  return instance;
}

/// Narrows the type parameters in `subject` so that `matched` is below it, if that can be done.
bool Checker::refine(TypeRef matched, TypeRef subject) {
  Symbols parameters;
  Symbols variables;
  const TypeRef open =
      universe_.replace(algebra_.promoted(subject), Type::parameters, [&](Symbol& symbol) -> TypeRef {
        if (!is_refinable(symbol)) return nullptr;
        parameters.push_back(&symbol);
        return variables.emplace_back(universe_.symbol(Symbol::Kind::variable, symbol.name))->type;
      });
  Bounds bounds;
  if (parameters.empty() || !algebra_.constrain(matched, open, bounds)) return false;
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    Symbol& parameter = *parameters[index];
    const Interval range = algebra_.interval(*variables[index], bounds);
    const auto is_news = [&](TypeRef bound, TypeRef extreme) {
      return bare(bound) != extreme && algebra_.variance(parameter, bound) == Variance::absent;
    };
    // Recursive calls must go on seeing the declared bounds, so the signature gets parameters of its own.
    if (Symbol* method = parameter.owner; method != nullptr && method->type != nullptr &&
                                          std::ranges::count(bare(method->type)->symbols, &parameter) > 0)
      method->type = universe_.replace(method->type, Type::parameters,
                                       [](const Symbol& /*kept*/) -> TypeRef { return nullptr; });
    refinements_.push_back({&parameter, parameter.lower, parameter.upper});
    if (is_news(range.lower, universe_.bottom)) parameter.lower = range.lower;
    if (is_news(range.upper, universe_.top)) parameter.upper = range.upper;
  }
  return true;
}

/// Whether some class could descend from both.
bool Checker::may_overlap(TypeRef a, TypeRef b) {
  const Symbol* one = class_of(a = algebra_.promoted(a));
  const Symbol* other = class_of(b = algebra_.promoted(b));
  if (one == nullptr || other == nullptr) return true;
  if ((one->is(Symbol::final_) && base_of(*one, *other) == nullptr && base_of(*other, *one) == nullptr) ||
      (other->is(Symbol::final_) && base_of(*other, *one) == nullptr && base_of(*one, *other) == nullptr))
    return false;
  return std::ranges::all_of(one->details->bases, [&](TypeRef base) {
    const TypeRef in_b = base->parts.empty() ? nullptr : algebra_.base_type(b, *base->symbol);
    for (std::size_t index = 0; in_b != nullptr && index < base->parts.size(); ++index) {
      const TypeRef x = bare(algebra_.base_type(a, *base->symbol))->parts[index];
      const TypeRef y = bare(in_b)->parts[index];
      const bool is_fixed = variance_of_part(*base, index) == Variance::invariant &&
                            !x->has(Type::parameters) && !y->has(Type::parameters);
      if (is_fixed && !algebra_.equivalent(x, y)) return false;
    }
    return true;
  });
}

}  // namespace cairn::local
