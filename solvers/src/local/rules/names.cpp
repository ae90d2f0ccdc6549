#include <fmt/format.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

/// Of the names in sight, so many are compared with one that is unknown.
constexpr std::size_t most_known_names = 2000;

void add_names(const Scope& scope, std::vector<std::string_view>& names) {
  for (const Symbol* value : std::span(scope.values).first(std::min(scope.values.size(), most_known_names))) {
    if (!value->is(Symbol::synthetic)) names.push_back(value->name);
  }
}

void add_member_names(const Symbol* owner, std::vector<std::string_view>& names) {
  for (const TypeRef base : owner != nullptr ? owner->details->bases : Types()) {
    if (const Scope* members = base->symbol->details->members) add_names(*members, names);
  }
}

}  // namespace

std::string_view callee_name(const Symbol& symbol) {
  const bool is_of_object =
      symbol.name == "apply" && symbol.owner != nullptr && symbol.owner->is(Symbol::object);
  return is_of_object ? symbol.owner->name : symbol.name;
}

Typed Checker::name(const Term& term) {
  const Found found = term.symbols.empty()
                          ? module_.lookup(term.scope, term.name, Space::values, term.span.begin)
                          : Found{term.symbols[0]};
  if (found.symbol == nullptr) return report_unknown(term, nullptr), Typed{universe_.error};
  if (term.span.begin < found.symbol->usable_from) {
    report(
        codes::unknown_name, term.span,
        fmt::format("`{}` is used too early: a value that it may need has not been computed yet", term.name))
        .diagnostic.related.push_back({found.symbol->span, "it is defined here", ""});
    return {universe_.error};
  }
  return refer(term, found);
}

Typed Checker::select(const Term& term) {
  Typed whole = receiver(*term.parts[0]);
  if (is(whole.type, Type::Kind::error)) return {universe_.error};
  if (class_of(whole.type) == universe_.bottom->symbol && policy_ == Policy::strict) return {whole.type};
  if (const Selection field = algebra_.select(whole.type, Focus{{nullptr, 0, term.name}});
      field.rest == 0 && is(whole.type, Type::Kind::record))
    return {mark(field.type, Step::Kind::use, term), std::move(whole.open)};
  const Found found = find_member(whole.type, term.name);
  if (found.symbol == nullptr) return report_unknown(term, whole.type), Typed{universe_.error};
  const bool is_foreign = found.symbol->is(Symbol::object_private) && term.parts[0]->kind != Term::Kind::self;
  if (is_foreign || !is_accessible(*found.symbol, term.scope)) {
    report(codes::unknown_member, term.name_span,
           fmt::format("`{}` is {} `{}`", term.name,
                       is_foreign                           ? "visible only inside each"
                       : found.symbol->is(Symbol::private_) ? "private to"
                                                            : "visible only in subclasses of",
                       found.symbol->owner->name))
        .diagnostic.related.push_back({found.symbol->span, "it is defined here", ""});
    return {universe_.error};
  }
  if (found.symbol->is(Symbol::abstract) && (term.parts[0]->flags & Term::of_parent) != 0)
    report(codes::missing_definition, term.name_span,
           fmt::format("the parents have no definition of `{}`", term.name));
  Typed member = refer(term, found);
  member.open = std::move(whole.open);
  return member;
}

Typed Checker::create(const Term& term) {
  const Symbol& made = *term.symbols[0];
  Symbol* const constructor = made.details->constructor;
  const bool is_for_subclass = (term.flags & Term::of_parent) != 0;
  if (constructor == nullptr || (made.is(Symbol::abstract) && !is_for_subclass)) {
    report(codes::invalid_declaration, term.span,
           fmt::format("`{}` is abstract, so no object can be made of it", made.name));
  } else if (!is_for_subclass && !is_accessible(*constructor, term.scope)) {
    report(codes::unknown_member, term.span, fmt::format("the constructor of `{}` is private", made.name));
  } else {
    return {constructor->type, {}, constructor, term.span};
  }
  return {universe_.error};
}

Typed Checker::refer(const Term& term, Found found) {
  type_of(*found.symbol, &term);
  const TypeRef type = seen_from(found);
  const bool is_value = !is(type, Type::Kind::method) && !is(type, Type::Kind::polymorphic);
  return {is_value ? mark(type, Step::Kind::use, term, found.symbol) : type,
          {},
          found.symbol,
          term.kind == Term::Kind::select ? term.name_span : term.span,
          found.receiver,
          found.symbol->overload != nullptr};
}

bool Checker::has_no_objects(TypeRef type) const {
  const Symbol* named = class_of(type);
  return named == universe_.bottom->symbol || (universe_.null != nullptr && named == universe_.null->symbol);
}

Found Checker::find_member(TypeRef receiver, std::string_view name) {
  const TypeRef known = algebra_.promoted(receiver);
  const Types alone{known};
  const Types& parts = is(known, Type::Kind::both) ? bare(known)->parts : alone;
  // The last part's member counts, unless an earlier part's overrides or implements it.
  const auto replaces = [&](const Symbol& earlier, const Symbol& later) {
    return !earlier.is(Symbol::private_) && (base_of(*earlier.owner, *later.owner) != nullptr ||
                                             (later.is(Symbol::abstract) && !earlier.is(Symbol::abstract)));
  };
  Symbol* chosen = nullptr;
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    const Symbol* owner = class_of(algebra_.promoted(*part));
    Symbol* member = owner != nullptr ? module_.member(*owner, name) : nullptr;
    if (member != nullptr && (chosen == nullptr || replaces(*member, *chosen))) chosen = member;
  }
  if (chosen != nullptr) return {chosen, receiver};
  if (has_no_objects(receiver)) return {};
  for (Symbol* extension : module_.extensions) {
    if (Symbol* member = module_.member(*extension, name))
      return {member, universe_.named(extension, {receiver})};
  }
  return {};
}

TypeRef Checker::seen_from(const Found& found) {
  const TypeRef type = type_of(*found.symbol, nullptr);
  const Symbol* owner = found.symbol->owner;
  if (found.receiver == nullptr || owner == nullptr || !type->has(Type::parameters)) return type;
  const TypeRef instance = algebra_.base_type(found.receiver, *owner);
  if (instance == nullptr || instance == owner->type) return type;
  Types arguments;
  for (std::size_t index = 0; index < owner->details->parameters.size(); ++index)
    arguments.push_back(algebra_.part(instance, index));
  return universe_.substitute(type, owner->details->parameters, arguments);
}

bool Checker::is_accessible(const Symbol& member, const Scope* from) const {
  if (!member.is(Symbol::private_ | Symbol::protected_) || member.owner == nullptr) return true;
  for (; from != nullptr; from = from->outer) {
    const Symbol* inside = from->owner;
    if (inside == nullptr || inside->details == nullptr) continue;
    if (inside == member.owner || inside->details->companion == member.owner ||
        (member.is(Symbol::protected_) && base_of(*inside, *member.owner) != nullptr))
      return true;
  }
  return false;
}

void Checker::report_unknown(const Term& term, TypeRef receiver) {
  const Symbol* owner = receiver != nullptr ? class_of(algebra_.promoted(receiver)) : nullptr;
  const Span span = receiver != nullptr ? term.name_span : term.span;
  if ((receiver == nullptr || owner != nullptr) && module_.omits && module_.omits(owner, term.name)) {
    report(codes::unsupported, span,
           fmt::format("`{}` is not in the part of the library that Cairn knows", term.name));
    return;
  }
  Fault& fault = receiver != nullptr
                     ? report(codes::unknown_member, span,
                              fmt::format("`{}` is not a member of `{}`", term.name, show(receiver)))
                     : report(codes::unknown_name, span, fmt::format("`{}` is not defined", term.name));
  fault.found = receiver;
  constexpr std::size_t most_with_hints = 100;
  if (out_.faults.size() > most_with_hints) return;
  std::vector<std::string>& hints = fault.diagnostic.hints;
  if (receiver != nullptr && term.span == term.name_span && term.name.ends_with(':'))
    hints.emplace_back("an operator that ends in `:` is a member of its right operand");
  const Symbol* type =
      receiver == nullptr ? module_.lookup(term.scope, term.name, Space::types, span.begin).symbol : nullptr;
  if (type != nullptr && type->details != nullptr && type->details->constructor != nullptr &&
      !type->is(Symbol::abstract)) {
    hints.push_back(
        fmt::format("`{0}` is a class and not a value: `new {0}` makes an object of it", term.name));
    return;
  }
  std::vector<std::string_view> known;
  add_member_names(owner, known);
  for (const Scope* scope = term.scope; receiver == nullptr && scope != nullptr; scope = scope->outer)
    add_names(*scope, known);
  if (const std::vector<std::string> near = near_names(term.name, known); !near.empty())
    hints.push_back(fmt::format("did you mean `{}`?", fmt::join(near, "` or `")));
}

}  // namespace cairn::local
