#include <algorithm>

#include "cairn/solvers/local_algebra.hpp"

namespace cairn::local {
namespace {

bool is_variable(const Type& type) {
  return type.symbol != nullptr && type.symbol->kind == Symbol::Kind::variable;
}

bool is_parameter(const Type& type) {
  return type.symbol != nullptr && type.symbol->kind == Symbol::Kind::type_parameter;
}

Variance flipped(Variance variance) {
  return variance == Variance::covariant       ? Variance::contravariant
         : variance == Variance::contravariant ? Variance::covariant
                                               : variance;
}

Variance together(Variance a, Variance b) {
  return static_cast<Variance>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

}  // namespace

/// One subtyping derivation, which can gather bounds, or go on past a failure to gather conflicts.
class Algebra::Comparison {
 public:
  Comparison(Algebra& algebra, Bounds* bounds, std::vector<Focus>* conflicts)
      : algebra_(algebra), universe_(algebra.universe_), bounds_(bounds), conflicts_(conflicts) {}

  bool sub(TypeRef lower, TypeRef upper) {
    const Universe::Work work(universe_);
    const Type& s = *bare(lower);
    const Type& t = *bare(upper);
    if (&s == &t || s.kind == Type::Kind::hole || t.kind == Type::Kind::hole) return true;
    if (is_variable(t)) return bound(*t.symbol, true, lower);
    if (is_variable(s)) return bound(*s.symbol, false, upper);
    if (s.kind == Type::Kind::error) return spoil(t);
    if (t.kind == Type::Kind::error) return spoil(s);
    if (t.symbol == universe_.top->symbol || s.symbol == universe_.bottom->symbol) return true;
    if (t.kind == Type::Kind::both) {
      return all(t.parts.size(), [&](std::size_t index) { return sub(lower, t.parts[index]); });
    }
    if (is_parameter(t) &&
        (s.symbol == t.symbol || (t.symbol->lower != nullptr && holds(lower, t.symbol->lower))))
      return true;
    if (is_parameter(s) && s.symbol->upper != nullptr)
      return holds(universe_.derived(s.symbol->upper, {lower}), upper) || fail();
    if (s.kind == Type::Kind::both && class_of(upper) == nullptr)
      return std::ranges::any_of(s.parts, [&](TypeRef one) { return holds(one, upper); }) || fail();
    return by_shape(lower, upper);
  }

 private:
  bool by_shape(TypeRef lower, TypeRef upper) {
    const Type& s = *bare(lower);
    const Type& t = *bare(upper);
    if (const Symbol* base = class_of(upper)) {
      if (universe_.null != nullptr && s.symbol == universe_.null->symbol &&
          base_of(*base, *universe_.reference) != nullptr)
        return true;
      const TypeRef instance = algebra_.base_type(lower, *base);
      return instance != nullptr ? parts(instance, upper) : fail();
    }
    if (s.kind != t.kind || s.kind == Type::Kind::named) return fail();
    if (s.kind == Type::Kind::record) return fields(lower, upper);
    if (s.symbols.size() != t.symbols.size()) return fail();
    if (s.kind == Type::Kind::method) return parts(lower, upper);
    const TypeRef renamed = universe_.substitute(s.parts[0], s.symbols, types_of(t.symbols));
    const std::size_t outer = binders_.size();
    binders_.insert(binders_.end(), t.symbols.begin(), t.symbols.end());
    const bool is_sub = sub(universe_.derived(renamed, {lower}), universe_.derived(t.parts[0], {upper}));
    binders_.resize(outer);
    return is_sub;
  }

  template <typename Each>
  bool all(std::size_t count, const Each& each) {
    bool is_sub = true;
    for (std::size_t index = 0; index < count && (is_sub || conflicts_ != nullptr); ++index)
      is_sub = each(index) && is_sub;
    return is_sub;
  }

  bool parts(TypeRef lower, TypeRef upper) {
    return all(bare(upper)->parts.size(),
               [&](std::size_t index) { return descend(lower, index, upper, index); });
  }

  bool fields(TypeRef lower, TypeRef upper) {
    const Symbols& has = bare(lower)->symbols;
    const Symbols& needs = bare(upper)->symbols;
    const auto position = [&](const Symbol* field) {
      return static_cast<std::size_t>(std::ranges::find(has, field->name, &Symbol::name) - has.begin());
    };
    if (std::ranges::any_of(needs, [&](const Symbol* field) { return position(field) == has.size(); }))
      return fail();
    return all(needs.size(),
               [&](std::size_t index) { return descend(lower, position(needs[index]), upper, index); });
  }

  bool descend(TypeRef lower, std::size_t in_lower, TypeRef upper, std::size_t index) {
    const Type& t = *bare(upper);
    const bool is_traced = bounds_ != nullptr && ((lower->contents | upper->contents) & Type::variables) != 0;
    const TypeRef a = is_traced ? algebra_.part(lower, in_lower) : bare(lower)->parts[in_lower];
    const TypeRef b = is_traced ? algebra_.part(upper, index) : t.parts[index];
    const Variance variance = variance_of_part(t, index);
    focus_.push_back(selector_of(t, index));
    const bool is_sub = variance == Variance::covariant       ? sub(a, b)
                        : variance == Variance::contravariant ? sub(b, a)
                                                              : same(a, b);
    focus_.pop_back();
    return is_sub;
  }

  /// Instances of one class are compared part by part, since two passes at each level would multiply.
  bool same(TypeRef a, TypeRef b) {
    const Type& whole = *bare(b);
    if (bare(a) == &whole) return true;
    if (class_of(a) == nullptr || class_of(a) != class_of(b)) return sub(a, b) && sub(b, a);
    const Universe::Work work(universe_);
    return all(whole.parts.size(), [&](std::size_t index) {
      focus_.push_back(selector_of(whole, index));
      const bool is_same = bounds_ != nullptr ? same(algebra_.part(a, index), algebra_.part(b, index))
                                              : same(bare(a)->parts[index], whole.parts[index]);
      focus_.pop_back();
      return is_same;
    });
  }

  /// Tries one of several ways, which leaves nothing behind if it fails.
  bool holds(TypeRef lower, TypeRef upper) {
    std::vector<Focus>* const conflicts = std::exchange(conflicts_, nullptr);
    const std::size_t count = bounds_ != nullptr ? bounds_->size() : 0;
    const bool is_sub = sub(lower, upper);
    if (!is_sub && bounds_ != nullptr) bounds_->resize(count);
    conflicts_ = conflicts;
    return is_sub;
  }

  bool bound(Symbol& variable, bool is_lower, TypeRef type) {
    if (bounds_ != nullptr)
      bounds_->push_back({&variable, is_lower, algebra_.eliminate(type, binders_, is_lower), focus_});
    return true;
  }

  /// What an error would have said of these variables is unknown, which is not the same as nothing.
  bool spoil(const Type& type) {
    if (bounds_ == nullptr) return true;
    universe_.replace(&type, Type::variables, [&](Symbol& symbol) -> TypeRef {
      if (symbol.kind == Symbol::Kind::variable) {
        bound(symbol, true, universe_.error);
        bound(symbol, false, universe_.error);
      }
      return nullptr;
    });
    return true;
  }

  bool fail() {
    constexpr std::size_t most = 50;
    if (conflicts_ != nullptr && std::ranges::count(*conflicts_, focus_) == 0) conflicts_->push_back(focus_);
    if (conflicts_ != nullptr && conflicts_->size() == most) conflicts_ = nullptr;
    return false;
  }

  Algebra& algebra_;
  Universe& universe_;
  Bounds* bounds_;
  std::vector<Focus>* conflicts_;
  Focus focus_;
  /// Those of the polymorphic types around, which must not escape into a bound.
  Symbols binders_;
};

bool Algebra::conforms(TypeRef sub, TypeRef super) {
  return Comparison(*this, nullptr, nullptr).sub(sub, super);
}

bool Algebra::constrain(TypeRef sub, TypeRef super, Bounds& bounds) {
  const std::size_t count = bounds.size();
  if (Comparison(*this, &bounds, nullptr).sub(sub, super)) return true;
  bounds.resize(count);
  return false;
}

std::vector<Focus> Algebra::conflicts(TypeRef sub, TypeRef super) {
  std::vector<Focus> found;
  Comparison(*this, nullptr, &found).sub(sub, super);
  return found;
}

bool Algebra::widens(TypeRef from, TypeRef to) {
  for (const Symbol* wider = class_of(from); wider != nullptr;) {
    wider = wider->details->widens_to;
    if (wider != nullptr && wider == class_of(to)) return true;
  }
  return false;
}

TypeRef Algebra::promoted(TypeRef type) {
  if (!is_parameter(*bare(type))) return type;
  const Universe::Work work(universe_);
  const TypeRef upper = bare(type)->symbol->upper;
  return upper != nullptr ? promoted(upper) : universe_.top;
}

TypeRef Algebra::base_type(TypeRef type, const Symbol& base) {
  const Type& shape = *bare(type = promoted(type));
  if (shape.symbol == &base) return type;
  if (shape.kind == Type::Kind::both) {
    const Universe::Work work(universe_);
    for (const TypeRef one : shape.parts) {
      if (const TypeRef found = base_type(one, base)) return universe_.derived(found, {type});
    }
  }
  const Symbol* owner = class_of(type);
  const TypeRef inherited = owner != nullptr ? base_of(*owner, base) : nullptr;
  if (inherited == nullptr) return nullptr;
  const TypeRef instance = universe_.substitute(inherited, owner->details->parameters, shape.parts);
  return type == &shape ? instance : universe_.derived(instance, {type});
}

TypeRef Algebra::part(TypeRef whole, std::size_t index) {
  const Type& shape = *bare(whole);
  return universe_.projection(shape.parts[index], whole, selector_of(shape, index));
}

Variance variance_of_part(const Type& type, std::size_t index) {
  if (type.kind == Type::Kind::named) return type.symbol->details->parameters[index]->variance;
  const bool is_parameter = type.kind == Type::Kind::method && index < type.symbols.size();
  return is_parameter ? Variance::contravariant : Variance::covariant;
}

Variance Algebra::variance(const Symbol& symbol, TypeRef in) {
  if (in == nullptr || !in->has(symbol.type->contents)) return Variance::absent;
  const Universe::Work work(universe_);
  const Type& type = *bare(in);
  if (type.symbol == &symbol) return Variance::covariant;
  Variance all = Variance::absent;
  for (std::size_t index = 0; index < type.parts.size(); ++index) {
    const Variance inner = variance(symbol, type.parts[index]);
    const Variance position = variance_of_part(type, index);
    if (inner == Variance::absent) continue;
    all = together(all, position == Variance::covariant       ? inner
                        : position == Variance::contravariant ? flipped(inner)
                                                              : Variance::invariant);
  }
  if (type.kind != Type::Kind::polymorphic) return all;
  for (const Symbol* parameter : type.symbols)
    all = together(all,
                   together(variance(symbol, parameter->lower), flipped(variance(symbol, parameter->upper))));
  return all;
}

}  // namespace cairn::local
