#include <algorithm>

#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {
namespace {

/// Classes that mention themselves in their parents have joins without end, which are cut off here.
constexpr std::size_t deepest_combination = 8;

Types components(TypeRef type) { return is(type, Type::Kind::both) ? bare(type)->parts : Types{type}; }

}  // namespace

TypeRef Algebra::combine(const Types& types, bool is_join) {
  Types sound;
  std::ranges::copy_if(types, std::back_inserter(sound),
                       [](TypeRef type) { return !is(type, Type::Kind::error); });
  if (sound.empty()) return !types.empty() ? universe_.error : is_join ? universe_.bottom : universe_.top;
  if (sound.size() == 1) return sound[0];
  TypeRef all = sound[0];
  for (const TypeRef type : std::span(sound).subspan(1)) all = combine_two(all, type, is_join, 0);
  return universe_.derived(all, std::move(sound));
}

TypeRef Algebra::weak_join(const Types& types) {
  const auto is_number = [](TypeRef type) { return class_of(type) != nullptr && bare(type)->parts.empty(); };
  if (types.size() < 2 || !std::ranges::all_of(types, is_number)) return join(types);
  for (const Symbol* wide = class_of(types[0]); wide != nullptr; wide = wide->details->widens_to) {
    const auto fits = [&](TypeRef type) {
      return class_of(type) == wide || widens(type, wide->type) || class_of(type) == universe_.bottom->symbol;
    };
    if (std::ranges::all_of(types, fits)) return universe_.derived(wide->type, types);
  }
  return join(types);
}

TypeRef Algebra::combine_two(TypeRef a, TypeRef b, bool is_join, std::size_t depth) {
  const Universe::Work work(universe_);
  if (conforms(b, a)) return is_join ? a : b;
  if (conforms(a, b)) return is_join ? b : a;
  const TypeRef extreme = is_join ? universe_.top : universe_.bottom;
  if (depth == deepest_combination) return extreme;
  if (is(a, Type::Kind::record) && is(b, Type::Kind::record))
    return combine_records(*bare(a), *bare(b), is_join, depth);
  if (is_join) {
    const bool are_nominal = promoted(a) == a && promoted(b) == b;
    return are_nominal ? join_classes(a, b, depth) : combine_two(promoted(a), promoted(b), true, depth + 1);
  }
  if (class_of(a) != nullptr && class_of(a) == class_of(b)) {
    if (const TypeRef merged = combine_arguments(a, b, false, depth)) return merged;
  }
  if (policy_ == Policy::strict) return extreme;
  Types all = components(a);
  std::ranges::copy(components(b), std::back_inserter(all));
  return universe_.make({.kind = Type::Kind::both, .parts = std::move(all)});
}

/// Of two instances of one class. Null if they differ in an invariant argument.
TypeRef Algebra::combine_arguments(TypeRef a, TypeRef b, bool is_join, std::size_t depth) {
  const Type& shape = *bare(a);
  Types arguments = shape.parts;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const TypeRef other = bare(b)->parts[index];
    const Variance variance = variance_of_part(shape, index);
    if (variance != Variance::invariant) {
      arguments[index] =
          combine_two(arguments[index], other, is_join == (variance == Variance::covariant), depth + 1);
    } else if (!equivalent(arguments[index], other)) {
      return nullptr;
    }
  }
  return universe_.named(shape.symbol, std::move(arguments));
}

TypeRef Algebra::combine_records(const Type& a, const Type& b, bool is_join, std::size_t depth) {
  Type all{.kind = Type::Kind::record};
  for (const Type* record : {&a, &b}) {
    const Type& other = record == &a ? b : a;
    for (std::size_t index = 0; index < record->parts.size(); ++index) {
      const auto twin = std::ranges::find(other.symbols, record->symbols[index]->name, &Symbol::name);
      const bool is_shared = twin != other.symbols.end();
      if (is_shared ? record == &b : is_join) continue;
      const auto position = static_cast<std::size_t>(twin - other.symbols.begin());
      all.symbols.push_back(record->symbols[index]);
      all.parts.push_back(is_shared ? combine_two(a.parts[index], b.parts[position], is_join, depth + 1)
                                    : record->parts[index]);
    }
  }
  return universe_.make(std::move(all));
}

/// The intersection of their nearest common ancestors.
TypeRef Algebra::join_classes(TypeRef a, TypeRef b, std::size_t depth) {
  if (universe_.null != nullptr &&
      (class_of(a) == universe_.null->symbol || class_of(b) == universe_.null->symbol))
    return universe_.top;
  Types common;
  for (const TypeRef one : components(a)) {
    const Symbol* owner = class_of(promoted(one));
    if (owner == nullptr) continue;
    for (const TypeRef ancestor : owner->details->bases) {
      const Symbol& base = *ancestor->symbol;
      const auto covers = [&](TypeRef kept) { return base_of(*kept->symbol, base) != nullptr; };
      const TypeRef in_b =
          base.is(Symbol::marker) || std::ranges::any_of(common, covers) ? nullptr : base_type(b, base);
      if (const TypeRef merged =
              in_b != nullptr ? combine_arguments(base_type(a, base), in_b, true, depth) : nullptr) {
        std::erase_if(common, [&](TypeRef kept) { return base_of(base, *kept->symbol) != nullptr; });
        common.push_back(merged);
      }
    }
  }
  if (common.size() < 2) return common.empty() ? universe_.top : common[0];
  std::ranges::reverse(common);
  return universe_.make({.kind = Type::Kind::both, .parts = std::move(common)});
}

TypeRef Algebra::fit(TypeRef type, TypeRef prototype, bool is_up, Span at) {
  const Universe::Work work(universe_);
  const Type& wanted = *bare(prototype);
  if (wanted.kind == Type::Kind::hole || is(type, Type::Kind::error)) return type;
  if (!prototype->has(Type::holes)) {
    const bool holds = is_up ? conforms(type, prototype) : conforms(prototype, type);
    return holds ? universe_.mark(prototype, {Step::Kind::inherited, at}) : nullptr;
  }
  const bool is_extreme = class_of(type) == (is_up ? universe_.bottom : universe_.top)->symbol;
  if (wanted.kind == Type::Kind::polymorphic) {
    const Type& own = *bare(type);
    if (!is_extreme && (own.kind != wanted.kind || own.symbols.size() != wanted.symbols.size()))
      return nullptr;
    const TypeRef body =
        is_extreme ? type : universe_.substitute(own.parts[0], own.symbols, types_of(wanted.symbols));
    const TypeRef fitted = fit(body, wanted.parts[0], is_up, at);
    return fitted != nullptr
               ? universe_.make({.kind = wanted.kind, .parts = {fitted}, .symbols = wanted.symbols})
               : nullptr;
  }
  Type shaped = wanted;
  for (std::size_t index = 0; index < wanted.parts.size(); ++index) {
    const bool stays_up = is_up != (variance_of_part(wanted, index) == Variance::contravariant);
    TypeRef own = is_extreme ? nullptr : step_into(type, selector_of(wanted, index));
    if (own == nullptr && !is_extreme && (is_up || wanted.kind != Type::Kind::record)) return nullptr;
    if (own == nullptr)
      own = universe_.mark(stays_up ? universe_.bottom : universe_.top, {Step::Kind::adapted, at});
    shaped.parts[index] = fit(own, part(prototype, index), stays_up, at);
    if (shaped.parts[index] == nullptr) return nullptr;
  }
  const TypeRef fitted = universe_.make(std::move(shaped));
  return (is_up ? conforms(type, fitted) : conforms(fitted, type)) ? fitted : nullptr;
}

TypeRef Algebra::eliminate(TypeRef type, const Symbols& parameters, bool is_up) {
  const auto is_free = [&](TypeRef in) {
    return std::ranges::all_of(parameters,
                               [&](const Symbol* one) { return variance(*one, in) == Variance::absent; });
  };
  if (is_free(type)) return type;
  const Universe::Work work(universe_);
  const TypeRef extreme = is_up ? universe_.top : universe_.bottom;
  Type shaped = *bare(type);
  if (shaped.parts.empty()) return extreme;
  for (std::size_t index = 0; index < shaped.parts.size(); ++index) {
    const Variance position = variance_of_part(shaped, index);
    if (position == Variance::invariant && !is_free(shaped.parts[index])) return extreme;
    shaped.parts[index] =
        eliminate(shaped.parts[index], parameters, is_up == (position == Variance::covariant));
  }
  return universe_.derived(universe_.make(std::move(shaped)), {type});
}

Interval Algebra::interval(const Symbol& variable, std::span<const Bound> bounds) {
  Types lower;
  Types upper;
  for (const Bound& bound : bounds) {
    if (bound.variable == &variable && !bound.type->has(Type::holes))
      (bound.is_lower ? lower : upper).push_back(bound.type);
  }
  return {join(lower), meet(upper)};
}

TypeRef Algebra::choose(const Interval& interval, Variance variance) {
  if (!conforms(interval.lower, interval.upper)) return interval.lower;
  if (variance == Variance::contravariant) return interval.upper;
  const bool is_undecided = policy_ == Policy::strict && variance == Variance::invariant &&
                            !conforms(interval.upper, interval.lower);
  return is_undecided ? nullptr : interval.lower;
}

}  // namespace cairn::local
