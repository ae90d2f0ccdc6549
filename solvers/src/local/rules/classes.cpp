#include <fmt/format.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

/// `type` as if it had these type parameters for its own. Null if it has another number of them.
TypeRef body_with(Universe& universe, TypeRef type, const Symbols& parameters) {
  const Type& generic = *bare(type);
  if (generic.kind != Type::Kind::polymorphic) return parameters.empty() ? type : nullptr;
  if (generic.symbols.size() != parameters.size()) return nullptr;
  return universe.substitute(generic.parts[0], generic.symbols, types_of(parameters));
}

/// An empty list of parameters counts as none.
TypeRef without_empty_list(TypeRef type) {
  return is(type, Type::Kind::method) && bare(type)->symbols.empty() ? bare(type)->parts[0] : type;
}

std::string_view name_of(Variance variance) {
  return variance == Variance::covariant       ? "covariant"
         : variance == Variance::contravariant ? "contravariant"
                                               : "invariant";
}

}  // namespace

TypeRef Checker::inherited_result(const Symbol& member) {
  const Symbol* owner = member.owner;
  if (owner == nullptr || owner->details == nullptr || member.definition->symbol == nullptr) return nullptr;
  for (const TypeRef base : std::span(owner->details->bases).subspan(1)) {
    const Scope* members = base->symbol->details->members;
    Symbol* inherited = members != nullptr ? module_.find(*members, member.name, Space::values) : nullptr;
    if (inherited == nullptr || inherited->is(Symbol::private_)) continue;
    TypeRef type =
        body_with(universe_, seen_from({inherited, owner->type}), member.definition->type_parameters);
    while (type != nullptr && is(type, Type::Kind::method)) type = bare(type)->parts.back();
    return type;
  }
  return nullptr;
}

void Checker::check_class(Symbol& declared) {
  const Class& details = *declared.details;
  for (Symbol* member : details.members->values) {
    if (member->is(Symbol::synthetic | Symbol::object_private)) continue;
    const std::size_t faults = out_.faults.size();
    bool overrides = false;
    for (const TypeRef base : std::span(details.bases).subspan(1)) {
      const Scope* members = base->symbol->details->members;
      Symbol* inherited = members != nullptr ? module_.find(*members, member->name, Space::values) : nullptr;
      if (inherited == nullptr || inherited->is(Symbol::private_) || out_.faults.size() > faults) continue;
      overrides = true;
      check_override(*member, *inherited);
    }
    if (!overrides && member->is(Symbol::override_))
      report(codes::invalid_declaration, member->span, fmt::format("`{}` overrides nothing", member->name));
    if (member->is(Symbol::abstract) && !declared.is(Symbol::abstract))
      report(codes::missing_definition, member->span,
             fmt::format("`{}` has no definition, but `{}` is not abstract", member->name, declared.name));
    check_variance(declared, type_of(*member, nullptr), *member);
  }
  for (const TypeRef parent : details.parents) check_variance(declared, parent, declared);
  if (details.parents.size() > 1) check_mixture(declared);
  if (!declared.is(Symbol::abstract)) check_completeness(declared);
}

/// Its parents must agree on their common ancestors, and on the members that it leaves to them.
void Checker::check_mixture(const Symbol& declared) {
  for (const TypeRef parent : declared.details->parents) {
    for (const TypeRef base : class_of(parent)->details->bases) {
      const TypeRef inherited = algebra_.base_type(parent, *base->symbol);
      const TypeRef own = algebra_.base_type(declared.type, *base->symbol);
      if (!algebra_.conforms(own, inherited) && !algebra_.conforms(inherited, own)) {
        report(codes::invalid_declaration, declared.span,
               fmt::format("`{}` cannot be both `{}` and `{}`", declared.name, show(inherited), show(own)));
        return;
      }
      if (base->symbol->details->members == nullptr || !base->symbol->span.file) continue;
      for (const Symbol* member : base->symbol->details->members->values) {
        const Symbol* winner = module_.member(declared, member->name);
        if (member->is(Symbol::abstract | Symbol::private_ | Symbol::synthetic) || winner == nullptr ||
            winner->owner == &declared || winner->is(Symbol::abstract | Symbol::override_) ||
            base_of(*winner->owner, *base->symbol) != nullptr)
          continue;
        report(codes::invalid_declaration, declared.span,
               fmt::format("`{}` inherits `{}` from both `{}` and `{}`, so it must override it",
                           declared.name, member->name, base->symbol->name, winner->owner->name));
        return;
      }
    }
  }
}

void Checker::check_override(Symbol& member, Symbol& inherited) {
  const auto fail = [&](Code code, const std::string& complaint) {
    Diagnostic& error = report(code, member.span, fmt::format("`{}` {}", member.name, complaint)).diagnostic;
    if (inherited.span.file)
      error.related.push_back(
          {inherited.span, fmt::format("`{}` defines it here", inherited.owner->name), ""});
  };
  const std::string_view base = inherited.owner->name;
  const TypeRef whole = seen_from({&inherited, member.owner->type});
  TypeRef own = type_of(member, nullptr);
  const Symbols parameters = is(own, Type::Kind::polymorphic) ? bare(own)->symbols : Symbols();
  TypeRef other = body_with(universe_, whole, parameters);
  own = without_empty_list(parameters.empty() ? own : bare(own)->parts[0]);
  if (other != nullptr) other = without_empty_list(other);
  const auto is_same = [&](TypeRef a, TypeRef b) { return algebra_.equivalent(a, b); };
  while (other != nullptr && is(own, Type::Kind::method) && is(other, Type::Kind::method)) {
    const Types& a = bare(own)->parts;
    const Types& b = bare(other)->parts;
    own = a.back();
    other = std::equal(a.begin(), a.end() - 1, b.begin(), b.end() - 1, is_same) ? b.back() : nullptr;
  }
  if (other == nullptr || is(own, Type::Kind::method) || is(other, Type::Kind::method)) {
    const bool is_meant = member.is(Symbol::override_) ||
                          (inherited.is(Symbol::abstract) && !member.owner->is(Symbol::abstract));
    return fail(is_meant ? codes::invalid_declaration : codes::unsupported,
                fmt::format("has other parameters than in `{}`, where it is `{}`{}", base, show(whole),
                            is_meant ? "" : ", and overloading is not supported"));
  }
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    const Symbols& theirs = bare(whole)->symbols;
    const auto bound = [&](TypeRef type, TypeRef extreme) {
      return type != nullptr ? universe_.substitute(type, theirs, types_of(parameters)) : extreme;
    };
    if (!algebra_.conforms(bound(theirs[index]->upper, universe_.top),
                           bound(parameters[index]->upper, universe_.top)) ||
        !algebra_.conforms(bound(parameters[index]->lower, universe_.bottom),
                           bound(theirs[index]->lower, universe_.bottom)))
      return fail(codes::invalid_declaration,
                  fmt::format("has narrower bounds for `{}` than in `{}`", parameters[index]->name, base));
  }
  const bool is_variable = member.is(Symbol::mutable_);
  if (inherited.is(Symbol::final_))
    return fail(codes::invalid_declaration, fmt::format("is final in `{}`", base));
  if (!inherited.is(Symbol::abstract) && !member.is(Symbol::override_))
    return fail(codes::invalid_declaration,
                fmt::format("replaces a member of `{}`, so it needs `override`", base));
  if (member.is(Symbol::private_) || (member.is(Symbol::protected_) && !inherited.is(Symbol::protected_)))
    return fail(codes::invalid_declaration, fmt::format("cannot be less visible than in `{}`", base));
  if (inherited.is(Symbol::mutable_)
          ? !is_variable || !inherited.is(Symbol::abstract)
          : !inherited.is(Symbol::method) && (member.is(Symbol::method) || is_variable))
    return fail(codes::invalid_declaration,
                fmt::format("cannot replace the {} of `{}`",
                            inherited.is(Symbol::mutable_) ? "variable" : "fixed value", base));
  if (!algebra_.conforms(own, other) || (inherited.is(Symbol::mutable_) && !algebra_.conforms(other, own)))
    report_mismatch(member.span, own, other,
                    fmt::format("`{}` does not have the type that it has in `{}`", member.name, base));
}

void Checker::check_variance(const Symbol& declared, TypeRef type, const Symbol& member) {
  for (const Symbol* parameter : declared.details->parameters) {
    if (parameter->variance == Variance::invariant) continue;
    const Variance used = algebra_.variance(*parameter, type);
    if (used == Variance::absent || (used == parameter->variance && !member.is(Symbol::mutable_))) continue;
    const std::string use = member.is(Symbol::mutable_)
                                ? fmt::format("the variable `{}` is both read and written", member.name)
                                : fmt::format("is {} in `{}`", name_of(used), show(type));
    report(codes::invalid_declaration, member.span,
           fmt::format("`{}` is {}, but {}", parameter->name, name_of(parameter->variance), use))
        .diagnostic.related.push_back({parameter->span, "its variance is declared here", ""});
  }
}

void Checker::check_completeness(const Symbol& declared) {
  const Types& bases = declared.details->bases;
  std::vector<std::string_view> missing;
  for (const TypeRef base : std::span(bases).subspan(1)) {
    const Scope* members = base->symbol->details->members;
    if (members == nullptr || !base->symbol->is(Symbol::abstract)) continue;
    for (const Symbol* member : members->values) {
      const auto defines_it = [&](TypeRef other) {
        const Scope* own = other->symbol->details->members;
        const Symbol* found = own != nullptr ? module_.find(*own, member->name, Space::values) : nullptr;
        return found != nullptr && !found->is(Symbol::object_private) &&
               (!found->is(Symbol::abstract) || other->symbol == &declared);
      };
      if (member->is(Symbol::abstract) && std::ranges::none_of(bases, defines_it) &&
          std::ranges::count(missing, member->name) == 0)
        missing.push_back(member->name);
    }
  }
  if (!missing.empty())
    report(codes::missing_definition, declared.span,
           fmt::format("{} is not abstract, but does not define `{}`",
                       declared.is(Symbol::synthetic) ? "this class" : fmt::format("`{}`", declared.name),
                       fmt::join(missing, "`, `")));
}

}  // namespace cairn::local
