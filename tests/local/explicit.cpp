#include "local/explicit.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace cairn::test {
namespace {

using namespace local;

std::string name_of(const Symbol& symbol) {
  return std::string(symbol.name) +
         (symbol.details != nullptr ? "" : std::to_string(reinterpret_cast<std::uintptr_t>(&symbol)));
}

void demand(bool holds, const std::string& what) {
  if (!holds) throw std::runtime_error(what);
}

/// Binders get new names as they are passed, so nothing is captured.
Plain substituted(const Plain& type, std::map<std::string, Plain> arguments) {
  static std::size_t renamings = 0;
  if (arguments.contains(type.head)) return arguments.at(type.head);
  Plain result = type;
  for (std::size_t index = 0; type.head == "forall" && index < type.labels.size(); ++index)
    arguments[type.labels[index]] = {result.labels[index] = "renamed" + std::to_string(++renamings)};
  for (Plain& part : result.parts) part = substituted(part, arguments);
  return result;
}

Plain instance(const Plain& generic, const std::vector<Plain>& arguments) {
  if (generic.head == "Bot") return generic;
  demand(generic.head == "forall" && generic.labels.size() == arguments.size(), "wrong type arguments");
  std::map<std::string, Plain> table;
  for (std::size_t index = 0; index < arguments.size(); ++index)
    table[generic.labels[index]] = arguments[index];
  return substituted(generic.parts[0], table);
}

const Plain* field(const Plain& record, const std::string& label) {
  const auto found = std::ranges::find(record.labels, label);
  return record.head == "{}" && found != record.labels.end()
             ? &record.parts[static_cast<std::size_t>(found - record.labels.begin())]
             : nullptr;
}

std::vector<Plain> all_plain(const Types& types) {
  std::vector<Plain> all(types.size());
  std::ranges::transform(types, all.begin(), plain);
  return all;
}

class ExplicitChecker {
 public:
  ExplicitChecker(const Module& module, const Derivation& derivation)
      : module_(module), derivation_(derivation) {}

  Plain check(const Term& term) const {
    Plain type = by_rule(term);
    const auto inferred = derivation_.instances.find(&term);
    return inferred != derivation_.instances.end() ? instance(type, all_plain(types_of(inferred->second)))
                                                   : type;
  }

 private:
  Plain by_rule(const Term& term) const {
    if (term.kind == Term::Kind::literal) return plain(term.type);
    if (term.kind == Term::Kind::name)
      return plain(module_.lookup(term.scope, term.name, Space::values, 0).symbol->type);
    if (term.kind == Term::Kind::lambda) return lambda(term);
    std::vector<Plain> parts(term.parts.size());
    std::ranges::transform(term.parts, parts.begin(), [&](const Term* part) { return check(*part); });
    if (term.kind == Term::Kind::record) {
      Plain record{"{}", parts};
      for (const Symbol* label : term.symbols) record.labels.emplace_back(label->name);
      return record;
    }
    const Plain& first = parts[0];
    if (first.head == "Bot") return first;
    if (term.kind == Term::Kind::instantiate) return instance(first, all_plain(term.types));
    if (term.kind == Term::Kind::select) {
      demand(field(first, std::string(term.name)) != nullptr, "no such field");
      return *field(first, std::string(term.name));
    }
    demand(first.head.starts_with("Function") && first.parts.size() == parts.size(), "no such function");
    for (std::size_t index = 1; index < parts.size(); ++index)
      demand(is_subtype(parts[index], first.parts[index - 1]), "wrong argument");
    return first.parts.back();
  }

  Plain lambda(const Term& term) const {
    Plain function{"Function" + std::to_string(term.symbols.size()), all_plain(types_of(term.symbols))};
    function.parts.push_back(check(*term.parts[0]));
    // Its type parameters may have been inherited.
    const Plain inferred =
        plain(std::ranges::find(derivation_.judgements, &term, &local::Judgement::term)->type);
    return inferred.head == "forall" ? Plain{"forall", {function}, inferred.labels} : function;
  }

  const Module& module_;
  const Derivation& derivation_;
};

}  // namespace

Plain plain(TypeRef type) {
  const local::Type& shape = *bare(type);
  demand(shape.kind != local::Type::Kind::hole && shape.kind != local::Type::Kind::error,
         "a type is not whole");
  demand(shape.symbol == nullptr || shape.symbol->kind != Symbol::Kind::variable,
         "a variable has no solution");
  Plain result{shape.symbol != nullptr                   ? name_of(*shape.symbol)
               : shape.kind == local::Type::Kind::record ? "{}"
               : shape.kind == local::Type::Kind::both   ? "&"
                                                         : "forall",
               all_plain(shape.parts)};
  for (const Symbol* label : shape.symbols)
    result.labels.push_back(result.head == "{}" ? std::string(label->name) : name_of(*label));
  return result;
}

bool is_subtype(const Plain& sub, const Plain& super) {
  if (sub.head == "Bot" || super.head == "Top") return true;
  if (super.head == "&")
    return std::ranges::all_of(super.parts, [&](const Plain& part) { return is_subtype(sub, part); });
  if (sub.head == "&")
    return std::ranges::any_of(sub.parts, [&](const Plain& part) { return is_subtype(part, super); });
  if (sub.head == "Sub" && super.head == "A") return true;
  if (sub.head == "Index" && super.head == "Map") return is_subtype({"Map", {{"Int"}, sub.parts[0]}}, super);
  if (sub.head != super.head) return false;
  if (sub.head == "forall") {
    std::vector<Plain> names;
    for (const std::string& label : super.labels) names.push_back({label});
    return sub.labels.size() == names.size() && is_subtype(instance(sub, names), super.parts[0]);
  }
  for (std::size_t index = 0; index < super.parts.size(); ++index) {
    const Plain* own = sub.head == "{}" ? field(sub, super.labels[index]) : &sub.parts[index];
    const bool is_parameter = sub.head.starts_with("Function") && index + 1 < super.parts.size();
    const bool is_invariant = sub.head == "Ref" || sub.head == "Map" || sub.head == "Index";
    if (own == nullptr || (!is_parameter && !is_subtype(*own, super.parts[index])) ||
        ((is_parameter || is_invariant) && !is_subtype(super.parts[index], *own)))
      return false;
  }
  return true;
}

Plain check_elaborated(const Module& module, const Derivation& derivation, const Term& term) {
  return ExplicitChecker(module, derivation).check(term);
}

}  // namespace cairn::test
