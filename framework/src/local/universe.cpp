#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/local_types.hpp"

namespace cairn::local {
namespace {

constexpr std::size_t steps_for_each_term = 200;

}  // namespace

/// One replacement in one type. Marks may lead far back, so only so many are rebuilt, and the rest dropped.
class Universe::Replacer {
 public:
  Replacer(Universe& universe, unsigned content, const std::function<TypeRef(Symbol&)>& replacement)
      : universe_(universe), content_(content), replacement_(replacement) {}

  TypeRef in(TypeRef type) {
    if (type == nullptr || !type->has(content_)) return type;
    const Work work(universe_);
    if (type->meant != nullptr && marks_left_ == 0) return in(type->unmarked);
    if (type->meant != nullptr) --marks_left_;
    if (type->symbol != nullptr && type->symbol->details == nullptr) {
      if (type->symbol->solution != nullptr) return in(type->symbol->solution);
      const TypeRef replaced = replacement_(*type->symbol);
      return replaced != nullptr ? replaced : type;
    }
    if (type->kind == Type::Kind::polymorphic) return under_binder(*type);
    Type copy = *type;
    copy.meant = in(type->kind == Type::Kind::step ? type->meant : type->unmarked);
    for (TypeRef& part : copy.parts) part = in(part);
    return copy.parts == type->parts && copy.meant == type->meant ? type : universe_.make(std::move(copy));
  }

 private:
  /// The parameters are renamed first, since a replacement may mention them.
  TypeRef under_binder(const Type& type) {
    Symbols renamed = universe_.clone(type.symbols, Symbol::Kind::type_parameter);
    const TypeRef body = in(universe_.substitute(type.parts[0], type.symbols, types_of(renamed)));
    for (Symbol* parameter : renamed) {
      parameter->lower = in(parameter->lower);
      parameter->upper = in(parameter->upper);
    }
    return universe_.make({.kind = Type::Kind::polymorphic, .parts = {body}, .symbols = std::move(renamed)});
  }

  Universe& universe_;
  unsigned content_;
  const std::function<TypeRef(Symbol&)>& replacement_;
  std::size_t marks_left_ = 400;
};

Universe::Work::Work(Universe& universe) : universe_(universe) {
  if (universe.depth_ >= limits::local_depth)
    throw LimitError("terms, definitions and types depend on one another more than " +
                     std::to_string(limits::local_depth) + " deep here");
  if (universe.steps_left_ == 0) throw LimitError("the types here take too many steps to compare");
  --universe.steps_left_;
  ++universe.depth_;
}

Universe::Universe(bool is_recording, std::string_view top_name, std::string_view bottom_name)
    : records(is_recording) {
  hole = make({.kind = Type::Kind::hole});
  error = make({.kind = Type::Kind::error});
  const auto root = [&](std::string_view name, std::uint32_t flags) {
    Symbol& declared = *symbol(Symbol::Kind::class_, name, {}, Symbol::abstract | flags);
    close(declared);
    link(declared);
    return declared.type;
  };
  top = root(top_name, Symbol::vague);
  bottom = root(bottom_name, Symbol::final_);
}

void Universe::renew_budget(std::size_t terms) {
  steps_left_ = limits::local_steps + steps_for_each_term * terms;
}

void Universe::count_node() const {
  if (types_.size() + symbols_.size() >= limits::local_nodes)
    throw LimitError("this program needs more than " + std::to_string(limits::local_nodes) +
                     " types and names");
}

Symbol* Universe::symbol(Symbol::Kind kind, std::string_view name, Span span, std::uint32_t flags) {
  count_node();
  Symbol* made = &symbols_.emplace_back(Symbol{.kind = kind, .flags = flags, .name = name, .span = span});
  if (kind == Symbol::Kind::class_) {
    made->details = &classes_.emplace_back();
  } else if (kind != Symbol::Kind::value) {
    made->type = named(made);
  }
  return made;
}

void Universe::close(Symbol& declared) {
  declared.type = named(&declared, types_of(declared.details->parameters));
}

void Universe::link(Symbol& declared) {
  Types reversed;
  for (const TypeRef parent : declared.details->parents) {
    const Class& inherited = *class_of(parent)->details;
    Types arguments = bare(parent)->parts;
    for (auto base = inherited.bases.rbegin(); base != inherited.bases.rend(); ++base) {
      const auto known = std::ranges::find(reversed, class_of(*base), class_of);
      const TypeRef instance = substitute(*base, inherited.parameters, arguments);
      (known == reversed.end() ? reversed.emplace_back() : *known) = instance;
    }
  }
  if (reversed.size() > limits::superclasses)
    throw LimitError("this class has more than " + std::to_string(limits::superclasses) + " ancestors");
  reversed.push_back(declared.type);
  declared.details->bases.assign(reversed.rbegin(), reversed.rend());
}

TypeRef Universe::make(Type type) {
  count_node();
  unsigned contents = 0;
  if (type.meant != nullptr) {
    type.unmarked = type.meant->unmarked != nullptr ? type.meant->unmarked : type.meant;
    contents = type.meant->contents;
  } else {
    for (const TypeRef part : type.parts) contents |= part->contents;
  }
  if (type.kind == Type::Kind::hole) contents |= Type::holes;
  if (type.kind == Type::Kind::error) contents |= Type::errors;
  if (type.symbol != nullptr && type.symbol->details == nullptr)
    contents |= type.symbol->kind == Symbol::Kind::variable ? Type::variables : Type::parameters;
  if (type.kind == Type::Kind::polymorphic) {
    for (const Symbol* parameter : type.symbols) {
      for (const TypeRef bound : {parameter->lower, parameter->upper})
        contents |= bound != nullptr ? bound->contents : 0U;
    }
  }
  type.contents = static_cast<std::uint8_t>(contents);
  return &types_.emplace_back(std::move(type));
}

TypeRef Universe::named(Symbol* symbol, Types arguments) {
  return make({.symbol = symbol, .parts = std::move(arguments)});
}

TypeRef Universe::function(Types parts) {
  Symbol* const owner = parts.size() <= functions.size() ? functions[parts.size() - 1] : nullptr;
  return owner != nullptr ? named(owner, std::move(parts)) : nullptr;
}

TypeRef Universe::tuple(Types parts) {
  Symbol* const owner = parts.size() < tuples.size() ? tuples[parts.size()] : nullptr;
  return owner != nullptr ? named(owner, std::move(parts)) : nullptr;
}

bool Universe::is_among(const Symbols& classes, TypeRef type, std::size_t extra) {
  const std::size_t index = bare(type)->parts.size() - extra;
  return index < classes.size() && classes[index] != nullptr && classes[index] == bare(type)->symbol;
}

TypeRef Universe::signature(const Symbols& type_parameters, const std::vector<Symbols>& lists,
                            TypeRef result) {
  for (auto list = lists.rbegin(); list != lists.rend(); ++list) {
    Types parts;
    for (const Symbol* parameter : *list)
      parts.push_back(parameter->is(Symbol::repeated) ? bare(parameter->type)->parts[0] : parameter->type);
    parts.push_back(result);
    result = make({.kind = Type::Kind::method, .parts = std::move(parts), .symbols = *list});
  }
  if (type_parameters.empty()) return result;
  return make({.kind = Type::Kind::polymorphic, .parts = {result}, .symbols = type_parameters});
}

TypeRef Universe::mark(TypeRef type, const Step& step) {
  if (!records || !step.span.file || type == hole) return type;
  return make({.kind = Type::Kind::step, .meant = type, .step = &steps_.emplace_back(step)});
}

TypeRef Universe::projection(TypeRef part, TypeRef whole, const Selector& selector) {
  if (!records || whole == bare(whole)) return part;
  return make({.kind = Type::Kind::projection, .parts = {whole}, .meant = part, .selector = selector});
}

TypeRef Universe::derived(TypeRef type, Types sources) {
  if (!records) return type;
  return make({.kind = Type::Kind::derived, .parts = std::move(sources), .meant = type});
}

TypeRef Universe::replace(TypeRef type, unsigned content,
                          const std::function<TypeRef(Symbol&)>& replacement) {
  return Replacer(*this, content, replacement).in(type);
}

TypeRef Universe::substitute(TypeRef type, std::span<Symbol* const> parameters,
                             std::span<const TypeRef> arguments) {
  if (parameters.empty()) return type;
  return replace(type, Type::parameters, [&](const Symbol& symbol) -> TypeRef {
    const auto found = std::ranges::find(parameters, &symbol);
    return found != parameters.end() ? arguments[static_cast<std::size_t>(found - parameters.begin())]
                                     : nullptr;
  });
}

TypeRef Universe::resolve(TypeRef type) {
  return replace(type, Type::variables, [](const Symbol& /*open*/) -> TypeRef { return nullptr; });
}

TypeRef Universe::prototype(TypeRef type) {
  return replace(type, Type::variables, [&](const Symbol& symbol) {
    return symbol.kind == Symbol::Kind::variable ? hole : nullptr;
  });
}

Symbols Universe::clone(const Symbols& parameters, Symbol::Kind kind) {
  Symbols clones;
  for (const Symbol* parameter : parameters)
    clones.emplace_back(symbol(kind, parameter->name, parameter->span))->owner = parameter->owner;
  const Types renamed = types_of(clones);
  for (std::size_t i = 0; i < clones.size(); ++i) {
    clones[i]->lower = substitute(parameters[i]->lower, parameters, renamed);
    clones[i]->upper = substitute(parameters[i]->upper, parameters, renamed);
  }
  return clones;
}

TypeRef base_of(const Symbol& derived, const Symbol& base) {
  const Types& bases = derived.details->bases;
  const auto found = std::ranges::find(bases, &base, &Type::symbol);
  return found != bases.end() ? *found : nullptr;
}

Types types_of(const Symbols& symbols) {
  Types types(symbols.size());
  std::ranges::transform(symbols, types.begin(), &Symbol::type);
  return types;
}

}  // namespace cairn::local
