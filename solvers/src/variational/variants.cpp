#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/substitution.hpp"
#include "cairn/solvers/choice_types.hpp"

namespace cairn {

TypeId ChoiceTypes::select(TypeId type, const Decision& decision) {
  Condition configuration = always;
  for (const std::string& name : conditions_.dimensions()) {
    const Condition first = conditions_.dimension(name);
    configuration = conditions_.both(configuration, conditions_.holds(first, decision) ? first : ~first);
  }
  return variants(type, configuration, 1).value().front().type;
}

bool ChoiceTypes::add_variants(TypeId type, Condition under, std::size_t most, std::size_t reach,
                               std::size_t depth, std::vector<TypeVariant>& found) {
  spend(depth);
  type = follow(type, under);
  const Type node = types_[type];
  if (varies(type, under)) {
    const std::size_t first = found.size();
    for (const auto& [when, bound] : cases(type, under)) {
      if (!add_variants(bound, when, most, reach, depth + 1, found)) return false;
    }
    // Equal variants are one, or a choice between like things would double the count.
    const Substitution plain(types_);
    for (std::size_t next = found.size(); next-- > first + 1;) {
      const auto same =
          std::find_if(found.begin() + static_cast<std::ptrdiff_t>(first),
                       found.begin() + static_cast<std::ptrdiff_t>(next),
                       [&](const TypeVariant& other) { return plain.same(other.type, found[next].type); });
      if (same == found.begin() + static_cast<std::ptrdiff_t>(next)) continue;
      same->when = conditions_.either(same->when, found[next].when);
      found.erase(found.begin() + static_cast<std::ptrdiff_t>(next));
    }
  } else if (!node.has_variables || (node.kind != TypeKind::application && node.kind != TypeKind::alias)) {
    found.push_back({under, type});
  } else if (node.kind == TypeKind::alias && reach != SIZE_MAX) {
    return add_variants(node.expansion(), under, most, reach, depth + 1, found);
  } else {
    std::vector<TypeVariant> lefts;
    if (!add_variants(TypeId(node.first), under, most, reach, depth + 1, lefts)) return false;
    for (const auto& [outer, left] : lefts) {
      std::vector<TypeVariant> rights;
      if (reach == 0) rights.push_back({outer, node.argument()});
      if (reach > 0 && !add_variants(TypeId(node.second), outer, most, reach == SIZE_MAX ? reach : reach - 1,
                                     depth + 1, rights))
        return false;
      for (const auto& [when, right] : rights) {
        const bool is_same = left.index == node.first && right.index == node.second;
        found.push_back({when, is_same                        ? type
                               : node.kind == TypeKind::alias ? types_.alias(left, right)
                                                              : types_.apply(left, right)});
      }
      if (found.size() > most) return false;
    }
  }
  return found.size() <= most;
}

std::optional<std::vector<TypeVariant>> ChoiceTypes::variants(TypeId type, Condition under, std::size_t most,
                                                              std::size_t depth) {
  std::vector<TypeVariant> found;
  if (under && !add_variants(type, under, most, depth, 0, found)) return std::nullopt;
  return found;
}

std::string ChoiceTypes::normal_form(TypeId type, const TypeSyntax& syntax) {
  const Condition whole = match(type, type);
  const std::optional<std::vector<TypeVariant>> all = variants(type, whole, limits::printed_variants);
  if (!all) throw LimitError("the normal form of this type is too large");
  TypePrinter printer(workspace_, syntax);
  // Names go by the age of the variables, so that they do not depend on how the type was written.
  for (const TypeVariant& variable : free_variables(type, whole)) printer.print(variable.type);
  std::vector<std::pair<Condition, std::string>> printed{{~whole, "⊥"}};
  for (const TypeVariant& variant : *all)
    printed.emplace_back(variant.when, printer.print(variant.type).text);
  return conditions_.choices(std::move(printed));
}

TypeId ChoiceTypes::sketch(TypeId type, Condition under, TypePrinter& printer) {
  std::size_t budget = limits::printed_type_nodes;
  return sketch(type, under, printer, budget);
}

TypeId ChoiceTypes::sketch(TypeId type, Condition under, TypePrinter& printer, std::size_t& budget) {
  const auto spelt = [&](std::string_view text) { return types_.constant({workspace_.names.intern(text)}); };
  if (budget == 0) return spelt("…");
  --budget;
  type = follow(type, under);
  const Type node = types_[types_.unalias(type)];
  if (!node.has_variables) return type;
  if (node.kind == TypeKind::application) {
    // The head must be plain for a printer to know its notation.
    const std::optional<std::vector<TypeVariant>> heads = variants(type, under, limits::printed_variants, 0);
    if (!heads) return spelt("…");
    std::vector<std::pair<Condition, std::string>> printed;
    for (const auto& [when, headed] : *heads) {
      Spine spine = types_.spine(headed);
      for (TypeId& argument : spine.arguments) argument = sketch(argument, when, printer, budget);
      if (heads->size() == 1) return types_.apply(spine.head, spine.arguments);
      printed.emplace_back(when, printer.print(types_.apply(spine.head, spine.arguments)).text);
    }
    return spelt(conditions_.choices(std::move(printed)));
  }
  if (!varies(type, under)) return type;
  std::vector<std::pair<Condition, std::string>> printed;
  for (const auto& [when, bound] : cases(type, under))
    printed.emplace_back(when, printer.print(sketch(bound, when, printer, budget)).text);
  return spelt(conditions_.choices(std::move(printed)));
}

}  // namespace cairn
