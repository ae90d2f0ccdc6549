#include "cairn/framework/substitution.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "types/depth.hpp"

namespace cairn {
namespace {

bool is_pair(const Type& node) { return node.kind == TypeKind::application || node.kind == TypeKind::alias; }

TypeId rebuild(TypeStore& types, TypeKind kind, TypeId left, TypeId right, SiteId origin) {
  return kind == TypeKind::alias ? types.alias(left, right, origin) : types.apply(left, right, origin);
}

/// Compares two types without binding anything. Bound variables on the left are those of a pattern
/// while `bindings` is not empty.
class Matcher {
 public:
  explicit Matcher(const Substitution& substitution) : substitution_(substitution) {}

  Match compare(TypeId pattern, TypeId type, std::span<TypeId> bindings, std::size_t depth) {
    const TypeStore& types = substitution_.types();
    pattern = substitution_.expose(pattern);
    const Type left = types[pattern];
    if (left.kind == TypeKind::bound && !bindings.empty()) {
      TypeId& binding = bindings[left.number()];
      if (binding) return Matcher(substitution_).compare(binding, type, {}, deeper(depth));
      binding = type;
      return Match::yes;
    }
    type = substitution_.expose(type);
    const Type right = types[type];
    if (pattern == type && (bindings.empty() || !left.has_bound)) return Match::yes;
    if (left.kind == TypeKind::variable || right.kind == TypeKind::variable) return Match::maybe;
    if (left.kind != right.kind || left.kind == TypeKind::rigid) return Match::no;
    if (left.kind != TypeKind::application) return left.first == right.first ? Match::yes : Match::no;
    if (seen_.seen_before(pattern, type)) return Match::yes;
    const Match functions = compare(left.function(), right.function(), bindings, deeper(depth));
    if (functions == Match::no) return Match::no;
    return std::min(functions, compare(left.argument(), right.argument(), bindings, deeper(depth)));
  }

 private:
  const Substitution& substitution_;
  detail::SeenPairs seen_;
};

}  // namespace

/// Copies only the parts that hold a quantified variable, and writes into each copy where it came from.
class Substitution::Generaliser {
 public:
  Generaliser(const Substitution& substitution, Level level)
      : substitution_(substitution), types_(substitution.types()), level_(level) {
    types_.memo().clear();
  }

  TypeId copy(TypeId type, SiteId origin, std::size_t depth) {
    const TypeId resolved = substitution_.follow(type, origin);
    const Type node = types_[resolved];
    if (!node.has_variables) return type;
    TypeId result = types_.memo().find(resolved);
    if (!result) result = types_.memo().remember(resolved, copy_node(resolved, node, origin, depth));
    return result == resolved ? type : result;
  }

  std::uint32_t variables = 0;

 private:
  TypeId copy_node(TypeId type, const Type& node, SiteId origin, std::size_t depth) {
    if (!is_pair(node)) {
      if (substitution_.level(type) < level_) return type;
      return types_.bound(variables++, node.kind == TypeKind::rigid ? node.rigid_name() : NameId());
    }
    if (node.origin) origin = node.origin;
    const TypeId left = copy(TypeId(node.first), origin, deeper(depth));
    const TypeId right = copy(TypeId(node.second), origin, deeper(depth));
    const bool unchanged = left.index == node.first && right.index == node.second;
    return unchanged ? type : rebuild(types_, node.kind, left, right, origin);
  }

  const Substitution& substitution_;
  TypeStore& types_;
  Level level_;
};

SiteId Substitution::origin(TypeId type) const {
  SiteId inherited;
  const SiteId own = (*types_)[follow(type, inherited)].origin;
  return own ? own : inherited;
}

void Substitution::add_page(TypeId variable) {
  const std::uint32_t number = (*types_)[variable].number();
  if (number < first_variable_) throw MisuseError("a constraint uses a type variable of another problem");
  const std::size_t page = (number - first_variable_) / page_size;
  if (page >= pages_.size()) pages_.extend(page + 1);
  if (slots_.empty()) slots_.reserve(std::size_t{4} * page_size);
  // One that gets this far is solving a whole problem.
  if (slots_.size() == std::size_t{64} * page_size)
    slots_.reserve((types_->variable_count() - first_variable_) * std::size_t{5} / 4);
  pages_[page] = std::max(page_size, static_cast<std::uint32_t>(slots_.size()));
  slots_.extend(pages_[page] + page_size);
}

void Substitution::lower_variable(TypeId variable, Level level) {
  if (this->level(variable) <= level) return;
  Slot& changed = change(variable);
  changed.level = level & 0xFFFFFFU;
  changed.is_lowered = 1;
}

void Substitution::lower(TypeId type, Level level) {
  if (!(*types_)[expose(type)].has_variables) return;
  std::vector<TypeId> variables;
  free_variables(type, variables);
  for (const TypeId variable : variables) {
    if ((*types_)[variable].kind == TypeKind::variable) lower_variable(variable, level);
  }
}

void Substitution::lower_non_covariant(TypeId type, Level level) {
  std::unordered_set<TypeId> seen;
  for (std::vector<TypeId> rest{type}; !rest.empty();) {
    TypeId next = expose(rest.back());
    rest.pop_back();
    const Type node = (*types_)[next];
    if (node.kind != TypeKind::application || !node.has_variables || !seen.insert(next).second) continue;
    std::vector<TypeId> arguments;
    for (; (*types_)[next].kind == TypeKind::application; next = expose((*types_)[next].function())) {
      arguments.push_back((*types_)[next].argument());
    }
    const Type head = (*types_)[next];
    std::uint64_t covariant = head.kind == TypeKind::constant ? (*types_)[head.constant()].covariant : 0;
    lower(next, level);
    for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument, covariant >>= 1U) {
      if ((covariant & 1U) != 0) {
        rest.push_back(*argument);
      } else {
        lower(*argument, level);
      }
    }
  }
}

void Substitution::undo(Mark mark) {
  if (mark < forgotten_) throw MisuseError("undo to a mark whose history is forgotten");
  for (; trail_.size() > mark - forgotten_; trail_.pop_back())
    slots_[trail_.back().slot] = trail_.back().before;
}

TypeId Substitution::binding_at(TypeId variable, Mark mark) const {
  const Slot* known = slot((*types_)[variable]);
  return known != nullptr && known->changed_at < mark ? known->binding : TypeId();
}

Level Substitution::level_at(TypeId variable, Mark mark) const {
  const Slot* known = slot((*types_)[variable]);
  return known != nullptr && known->changed_at < mark ? level(variable) : (*types_)[variable].level();
}

bool Substitution::same(TypeId a, TypeId b) const { return match(a, b, {}) == Match::yes; }

Match Substitution::match(TypeId pattern, TypeId type, std::span<TypeId> bindings) const {
  return Matcher(*this).compare(pattern, type, bindings, 0);
}

TypeId Substitution::apply(TypeId type) const {
  types_->memo().clear();
  return copy_applied(type, 0);
}

TypeId Substitution::copy_applied(TypeId type, std::size_t depth) const {
  type = resolve(type);
  const Type node = (*types_)[type];
  if (!is_pair(node) || (!node.has_variables && !node.has_bound && !node.origin)) return type;
  if (const TypeId known = types_->memo().find(type)) return known;
  const TypeId left = copy_applied(TypeId(node.first), deeper(depth));
  const TypeId right = copy_applied(TypeId(node.second), deeper(depth));
  return types_->memo().remember(type, rebuild(*types_, node.kind, left, right, {}));
}

void Substitution::free_variables(TypeId type, std::vector<TypeId>& found) const {
  types_->memo().clear();
  find_free(type, found, 0);
}

void Substitution::find_free(TypeId type, std::vector<TypeId>& found, std::size_t depth) const {
  type = expose(type);
  const Type node = (*types_)[type];
  if (!node.has_variables || types_->memo().find(type)) return;
  types_->memo().remember(type, type);
  if (node.kind != TypeKind::application) {
    found.push_back(type);
    return;
  }
  find_free(node.function(), found, deeper(depth));
  find_free(node.argument(), found, deeper(depth));
}

Scheme Substitution::generalise(TypeId type, std::span<const TypeId> context, Level level) const {
  Generaliser generaliser(*this, level);
  Scheme scheme;
  scheme.body = generaliser.copy(type, {}, 0);
  for (const TypeId predicate : context) scheme.context.push_back(generaliser.copy(predicate, {}, 0));
  scheme.variables = generaliser.variables;
  return scheme;
}

SchemeId Substitution::detach(SchemeId scheme) const {
  if (scheme == types_->error_scheme()) return scheme;
  Scheme copy = (*types_)[scheme];
  Generaliser generaliser(*this, 0);
  generaliser.variables = copy.variables;
  copy.body = generaliser.copy(copy.body, {}, 0);
  for (TypeId& predicate : copy.context) predicate = generaliser.copy(predicate, {}, 0);
  copy.variables = generaliser.variables;
  copy.body = apply(copy.body);
  for (TypeId& predicate : copy.context) predicate = apply(predicate);
  return types_->scheme(std::move(copy));
}

}  // namespace cairn
