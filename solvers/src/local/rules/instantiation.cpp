#include <fmt/core.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

Variance variance_in(Algebra& algebra, const Symbol& variable, const Types& positions) {
  unsigned bits = 0;
  for (const TypeRef position : positions)
    bits |= static_cast<unsigned>(algebra.variance(variable, position));
  return static_cast<Variance>(bits);
}

bool is_positive(Variance variance) { return variance <= Variance::covariant; }

}  // namespace

Typed Checker::instantiate_explicitly(const Term& term) {
  Typed typed = callee(*term.parts[0]);
  if (is(typed.type, Type::Kind::error)) return typed;
  if (const Found found = is(typed.type, Type::Kind::named) ? find_member(typed.type, "apply") : Found();
      found.symbol != nullptr) {
    typed.type = seen_from(found);
    typed.symbol = found.symbol;
  }
  const Type& generic = *bare(typed.type);
  if (generic.symbol == universe_.bottom->symbol && policy_ == Policy::strict) return typed;
  const std::size_t count = generic.kind == Type::Kind::polymorphic ? generic.symbols.size() : 0;
  if (count != term.types.size()) {
    report(codes::kind_mismatch, term.span,
           fmt::format("this takes {} type argument{}, but is given {}", count, count == 1 ? "" : "s",
                       term.types.size()));
    return {universe_.error};
  }
  const auto instance = [&](TypeRef type) { return universe_.substitute(type, generic.symbols, term.types); };
  for (std::size_t index = 0; index < count; ++index) {
    const Symbol& parameter = *generic.symbols[index];
    if (!check_bound(parameter, term.types[index], instance(parameter.lower), instance(parameter.upper),
                     term.span, false))
      return {universe_.error};
  }
  typed.type = instance(generic.parts[0]);
  if (typed.is_overloaded) typed.type_arguments = term.types;
  if (!is(typed.type, Type::Kind::method)) typed.type = mark(typed.type, Step::Kind::use, term, typed.symbol);
  return typed;
}

void Checker::instantiate(Typed& typed, const Term& at) {
  const Type& generic = *bare(typed.type);
  if (generic.kind != Type::Kind::polymorphic) return;
  const Symbols variables = universe_.clone(generic.symbols, Symbol::Kind::variable);
  for (Symbol* variable : variables) variable->site = expanding_.empty() ? &at : nullptr;
  if (universe_.records && expanding_.empty()) out_.instances[&at] = variables;
  typed.open.insert(typed.open.end(), variables.begin(), variables.end());
  typed.type = universe_.substitute(generic.parts[0], generic.symbols, types_of(variables));
  if (!is(typed.type, Type::Kind::method) && expanding_.empty())
    typed.type = mark(typed.type, Step::Kind::use, at, typed.symbol);
}

Types Checker::hints(const Typed& function, const Bounds& from_result, const Term& call) {
  const Types& parts = bare(function.type)->parts;
  Types all(function.open.size(), universe_.hole);
  for (std::size_t index = 0; index < all.size() && policy_ == Policy::scala && !from_result.empty();
       ++index) {
    const Symbol& variable = *function.open[index];
    Types lower;
    Types upper;
    for (const Bound& bound : from_result) {
      if (bound.variable == &variable) (bound.is_lower ? lower : upper).push_back(bound.type);
    }
    const Variance variance = variance_in(algebra_, variable, {parts.begin(), parts.end() - 1});
    const TypeRef least = algebra_.join(lower);
    const TypeRef greatest = algebra_.meet(upper);
    const bool is_exact = !lower.empty() && algebra_.conforms(greatest, least);
    const TypeRef hint = !lower.empty() && variance == Variance::contravariant   ? least
                         : !upper.empty() && (is_positive(variance) || is_exact) ? greatest
                                                                                 : universe_.bottom;
    // No argument is of the bottom type, so the whole call shows the conflict better.
    if (class_of(hint) != universe_.bottom->symbol)
      all[index] = mark(hint, Step::Kind::inferred, call, &variable);
  }
  return all;
}

/// A function for `B => …`, where `B >: A`, has to take at least an `A`, so that is what its parameter gets.
TypeRef Checker::with_hints(TypeRef formal, const Symbols& open, const Types& hints) {
  const TypeRef hinted = universe_.replace(formal, Type::variables, [&](const Symbol& symbol) -> TypeRef {
    const auto found = std::ranges::find(open, &symbol);
    return found != open.end() ? hints[static_cast<std::size_t>(found - open.begin())] : nullptr;
  });
  if (!universe_.is_function(formal) || !hinted->has(Type::holes)) return hinted;
  Types parts = bare(hinted)->parts;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const Symbol* variable = bare(bare(formal)->parts[index])->symbol;
    const bool is_bounded = index + 1 < parts.size() && is(parts[index], Type::Kind::hole) &&
                            variable != nullptr && variable->lower != nullptr;
    parts[index] = is_bounded ? universe_.prototype(variable->lower) : algebra_.part(hinted, index);
  }
  const TypeRef function = universe_.function(std::move(parts));
  const bool is_unchanged = std::ranges::equal(function->parts, bare(hinted)->parts, {}, bare, bare);
  return is_unchanged ? hinted : function;
}

/// One round of choices. A variable that a declared bound mentions is chosen first.
class Checker::Solving {
 public:
  Solving(Checker& checker, const Symbols& open, const Bounds& bounds, const Types& positions, TypeRef later,
          const Term& at)
      : checker_(checker),
        algebra_(checker.algebra_),
        universe_(checker.universe_),
        open_(open),
        waiting_(open),
        bounds_(bounds),
        positions_(positions),
        later_(later),
        at_(at) {}

  void choose(Symbol& variable) {
    if (std::erase(waiting_, &variable) == 0) return;
    const Universe::Work work(universe_);
    const Variance variance = variance_in(algebra_, variable, positions_);
    const bool is_up = variance == Variance::contravariant;
    Types arguments;
    Types lower;
    Types upper;
    for (const Bound& bound : bounds_) {
      if (bound.variable != &variable || bound.type->has(Type::holes)) continue;
      (!bound.is_lower ? upper : bound.focus.empty() ? arguments : lower).push_back(bound.type);
    }
    if (!arguments.empty()) lower.insert(lower.begin(), algebra_.weak_join(arguments));
    const Types from_use = upper;
    add_declared(variable, is_up, is_up ? upper : lower);
    const TypeRef chosen = algebra_.choose({algebra_.join(lower), algebra_.meet(upper)}, variance);
    if (chosen == nullptr) return report_no_best(variable, algebra_.join(lower), algebra_.meet(upper));
    if (class_of(chosen) == universe_.bottom->symbol && later_ != nullptr &&
        (later_ == universe_.hole || !is_positive(algebra_.variance(variable, later_)))) {
      Types kept = from_use;
      if (variable.upper != nullptr) kept.push_back(variable.upper);
      if (!from_use.empty()) variable.upper = algebra_.meet(kept);
      return;
    }
    const bool is_free = lower.empty() && (!is_up || upper.empty());
    variable.solution =
        checker_.mark(chosen, is_free ? Step::Kind::unconstrained : Step::Kind::inferred, at_, &variable);
  }

 private:
  void add_declared(Symbol& variable, bool is_up, Types& side) {
    const auto add = [&](TypeRef bound) {
      for (Symbol* other : open_) {
        if (algebra_.variance(*other, bound) != Variance::absent) choose(*other);
      }
      const TypeRef known = universe_.resolve(bound);
      const bool is_trivial = class_of(known) == (is_up ? universe_.top : universe_.bottom)->symbol;
      if (!known->has(Type::variables) && (!is_trivial || side.empty())) side.push_back(known);
    };
    if (const TypeRef declared = is_up ? variable.upper : variable.lower) add(declared);
    for (const Symbol* other : open_) {
      const TypeRef opposite = is_up ? other->lower : other->upper;
      if (opposite != nullptr && bare(opposite)->symbol == &variable) add(other->type);
    }
  }

  void report_no_best(Symbol& variable, TypeRef lower, TypeRef upper) {
    checker_.report(codes::no_best_type, at_.span,
                    fmt::format("any type from `{}` to `{}` can stand for `{}` here, and none is best",
                                checker_.show(lower), checker_.show(upper), variable.name));
    variable.solution = universe_.error;
  }

  Checker& checker_;
  Algebra& algebra_;
  Universe& universe_;
  const Symbols& open_;
  Symbols waiting_;
  const Bounds& bounds_;
  const Types& positions_;
  TypeRef later_;
  const Term& at_;
};

Symbols Checker::solve(Symbols& open, const Bounds& bounds, const Types& positions, TypeRef later,
                       const Term& at) {
  if (open.empty()) return {};
  Solving solving(*this, open, bounds, positions, later, at);
  for (Symbol* variable : open) solving.choose(*variable);
  Symbols solved;
  std::erase_if(open, [&](Symbol* variable) {
    if (variable->solution != nullptr) solved.push_back(variable);
    return variable->solution != nullptr;
  });
  return solved;
}

const Symbol* Checker::out_of_bounds(const Symbols& solved) {
  const auto found = std::ranges::find_if(solved, [&](const Symbol* variable) {
    return (variable->lower != nullptr && !algebra_.conforms(variable->lower, variable->solution)) ||
           (variable->upper != nullptr && !algebra_.conforms(variable->solution, variable->upper));
  });
  return found != solved.end() ? *found : nullptr;
}

bool Checker::check_bounds(const Symbols& solved, const Term& at) {
  const Symbol* variable = out_of_bounds(solved);
  return variable == nullptr || check_bound(*variable, variable->solution, universe_.resolve(variable->lower),
                                            universe_.resolve(variable->upper), at.span, true);
}

bool Checker::check_bound(const Symbol& parameter, TypeRef argument, TypeRef lower, TypeRef upper, Span at,
                          bool is_inferred) {
  const bool is_too_low = lower != nullptr && !algebra_.conforms(lower, argument);
  if (!is_too_low && (upper == nullptr || algebra_.conforms(argument, upper))) return true;
  Diagnostic& error =
      report_mismatch(at, is_too_low ? lower : argument, is_too_low ? argument : upper,
                      fmt::format("`{}` is {} for `{}`, which must be a {} of `{}`", show(argument),
                                  is_inferred ? "inferred" : "given", parameter.name,
                                  is_too_low ? "supertype" : "subtype", show(is_too_low ? lower : upper)))
          .diagnostic;
  error.code = codes::bound_violation;
  return false;
}

}  // namespace cairn::local
