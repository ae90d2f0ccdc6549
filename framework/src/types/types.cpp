#include "cairn/framework/types.hpp"

#include <algorithm>
#include <string>

#include "cairn/framework/errors.hpp"
#include "types/depth.hpp"

namespace cairn {

void throw_type_too_deep() {
  throw LimitError("a type is nested more than " + std::to_string(limits::type_depth) + " deep");
}

void detail::TypeMemo::grow() {
  mask_ = 2 * mask_ + 1;
  for (const Entry& entry : std::exchange(entries_, std::vector<Entry>(mask_ + 1))) {
    if (entry.epoch == epoch_) entries_[position(entry.key)] = entry;
  }
}

void TypeStore::throw_unbound() { throw MisuseError("a type has a bound variable that nothing binds"); }

void TypeStore::throw_full() {
  throw LimitError("the types of this program have more than " + std::to_string(limits::type_nodes) +
                   " parts");
}

TypeStore::TypeStore(NameTable& names) : names_(names), capacity_(limits::type_nodes) {
  arrow_ = constant({names.intern("->"), {}, Shape::function, 0, 0b10});
  list_ = constant({names.intern("[]"), {}, Shape::list, 0, 0b1});
  error_scheme_ = scheme({1, {}, bound(0)});
}

void TypeStore::reserve(std::size_t nodes) {
  nodes_.reserve(std::min(nodes, capacity_));
  schemes_.reserve(std::min(nodes, capacity_) / 30);
}

TypeId TypeStore::rigid(NameId name, Level level, SiteId signature) {
  return add({TypeKind::rigid, true, false, name.index, level, signature});
}

TypeId TypeStore::bound(std::uint32_t number, NameId name) {
  return add({TypeKind::bound, false, true, number, name.index, {}});
}

TypeId TypeStore::constant(const Constant& declaration) {
  return add({TypeKind::constant, false, false, constants_.add(declaration).index, 0, {}});
}

TypeId TypeStore::apply(TypeId function, std::span<const TypeId> arguments) {
  for (const TypeId argument : arguments) function = apply(function, argument);
  return function;
}

TypeId TypeStore::function(std::span<const TypeId> parameters, TypeId result) {
  for (std::size_t i = parameters.size(); i-- > 0;) result = function(parameters[i], result);
  return result;
}

TypeId TypeStore::tuple_constant(std::size_t width) {
  if (width >= tuples_.size()) tuples_.resize(width + 1);
  if (!tuples_[width]) {
    const std::string name = std::string("(").append(width == 0 ? 0 : width - 1, ',') + ")";
    tuples_[width] = constant(
        {names_.intern(name), {}, Shape::tuple, static_cast<std::uint32_t>(width), ~std::uint64_t{0}});
  }
  return tuples_[width];
}

TypeId TypeStore::expand_synonym(TypeId name, TypeId definition, std::span<const TypeId> arguments) {
  if (nodes_[name].kind != TypeKind::constant) throw MisuseError("a synonym must be named by a constant");
  Constant& synonym = constants_[nodes_[name].constant()];
  synonym.parameters = static_cast<std::uint32_t>(arguments.size());
  synonym.definition = definition;
  if (arguments.empty()) return alias(name, definition);
  std::vector<TypeId> used(arguments.size());
  memo_.clear();
  find_bound(definition, used, 0);
  const TypeId expansion = instantiate(definition, arguments);
  const bool uses_all = std::find(used.begin(), used.end(), TypeId()) == used.end();
  return uses_all ? alias(apply(name, arguments), expansion) : expansion;
}

TypeId TypeStore::instantiate(TypeId type, std::span<const TypeId> arguments) {
  memo_.clear();
  return copy_bound(type, {arguments, size()}, 0);
}

inline TypeId TypeStore::copy_bound(TypeId type, const Copying& copying, std::size_t depth) {
  const Type& node = nodes_[type];
  if (!node.has_bound) return type;
  if (node.kind != TypeKind::bound) return copy_pair(type, copying, deeper(depth));
  if (node.number() >= copying.arguments.size()) throw_unbound();
  return copying.arguments[node.number()];
}

// A small type is copied as a tree, which is cheaper than looking for what it shares.
TypeId TypeStore::copy_pair(TypeId type, const Copying& copying, std::size_t depth) {
  constexpr std::size_t small = 64;
  const bool is_large = size() - copying.first_node > small;
  if (const TypeId known = is_large ? memo_.find(type) : TypeId()) return known;
  if (is_large && size() - copying.first_node > limits::type_size)
    throw LimitError("a type has more than " + std::to_string(limits::type_size) + " parts");
  const Type node = nodes_[type];
  const TypeId left = copy_bound(TypeId(node.first), copying, depth);
  const TypeId right = copy_bound(TypeId(node.second), copying, depth);
  const TypeId copy = pair(node.kind, left, right, node.origin);
  return size() - copying.first_node > small ? memo_.remember(type, copy) : copy;
}

void TypeStore::find_bound(TypeId type, std::vector<TypeId>& found, std::size_t depth) {
  const Type node = nodes_[type];
  if (!node.has_bound || memo_.find(type)) return;
  memo_.remember(type, type);
  if (node.kind == TypeKind::bound) {
    if (node.number() < found.size()) found[node.number()] = type;
    return;
  }
  find_bound(TypeId(node.first), found, deeper(depth));
  find_bound(TypeId(node.second), found, deeper(depth));
}

std::vector<NameId> TypeStore::variable_names(SchemeId scheme) {
  std::vector<TypeId> found(schemes_[scheme].variables);
  memo_.clear();
  find_bound(schemes_[scheme].body, found, 0);
  for (const TypeId predicate : schemes_[scheme].context) find_bound(predicate, found, 0);
  std::vector<NameId> names;
  names.reserve(found.size());
  for (const TypeId variable : found) names.push_back(variable ? nodes_[variable].bound_name() : NameId());
  return names;
}

Spine TypeStore::spine(TypeId type) const {
  Spine spine{type, {}};
  for (; nodes_[spine.head].kind == TypeKind::application; spine.head = nodes_[spine.head].function()) {
    spine.arguments.push_back(nodes_[spine.head].argument());
  }
  std::reverse(spine.arguments.begin(), spine.arguments.end());
  return spine;
}

std::optional<std::pair<TypeId, TypeId>> TypeStore::as_function(TypeId type) const {
  const Type outer = nodes_[type];
  if (outer.kind != TypeKind::application) return std::nullopt;
  const Type inner = nodes_[outer.function()];
  if (inner.kind != TypeKind::application || inner.function() != arrow_) return std::nullopt;
  return std::pair(inner.argument(), outer.argument());
}

}  // namespace cairn
