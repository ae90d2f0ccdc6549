#include "ranked/type_features.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace cairn::ranking {
namespace {

/// Types are measured only so far.
constexpr int largest = 40;

/// How two types differ as wholes. Models store these numbers.
enum class Difference : std::uint8_t {
  none,
  other,
  needs_wrapping,
  needs_unwrapping,
  needs_arguments,
  needs_parameters,
  reordered,
  curried,
  tuple_width,
  infinite
};

/// How the first two parameters of a function are related. Models store these numbers.
enum class Pattern : std::uint8_t { none, other, uniform, comparing, element_first, element_second };

int size_of(const TypeStore& types, TypeId type, int budget = largest) {
  const Type node = types[types.unalias(type)];
  if (node.kind != TypeKind::application || budget <= 1) return 1;
  const int left = size_of(types, node.function(), budget - 1);
  return left + size_of(types, node.argument(), budget - left);
}

/// The parameters of a function type, and last its result.
std::vector<TypeId> columns_of(const TypeStore& types, TypeId type) {
  std::vector<TypeId> columns;
  while (const auto function =
             columns.size() < largest ? types.as_function(types.unalias(type)) : std::nullopt) {
    columns.push_back(function->first);
    type = function->second;
  }
  columns.push_back(type);
  return columns;
}

class Comparison {
 public:
  explicit Comparison(Workspace& workspace)
      : workspace_(workspace), types_(workspace.types), unsolved_(types_) {}

  bool fit(TypeId a, TypeId b) const { return unsolved_.match(a, b, {}) != Match::no; }

  void walk(TypeId own, TypeId wanted, int depth) {
    if (count >= largest || depth >= largest || fit(own, wanted)) return;
    const Spine left = spine(own);
    const Spine right = spine(wanted);
    const bool is_alike = left.head == right.head && left.arguments.size() == right.arguments.size();
    if (is_alike && head_of(workspace_, own) != Head::text && head_of(workspace_, wanted) != Head::text) {
      for (std::size_t i = 0; i < left.arguments.size(); ++i)
        walk(left.arguments[i], right.arguments[i], depth + 1);
    } else if (count++ == 0) {
      first_depth = depth;
      own_part = own;
      wanted_part = wanted;
    }
  }

  Difference classify(TypeId own, TypeId wanted) {
    if (fit(own, wanted)) return unsolved_.conflict(own, wanted) ? Difference::infinite : Difference::none;
    const Spine left = spine(own);
    const Spine right = spine(wanted);
    const std::vector<TypeId> has = columns_of(types_, own);
    const std::vector<TypeId> needs = columns_of(types_, wanted);

    if (right.arguments.size() == 1 && fit(own, right.arguments[0])) return Difference::needs_wrapping;
    if (left.arguments.size() == 1 && fit(left.arguments[0], wanted)) return Difference::needs_unwrapping;
    if (has.size() > 1 && needs.size() > 1 && (takes_tuple(has, needs) || takes_tuple(needs, has)))
      return Difference::curried;
    if (has.size() != needs.size() && fit(has.back(), needs.back()))
      return has.size() > needs.size() ? Difference::needs_arguments : Difference::needs_parameters;
    if (head_of(workspace_, own) == Head::tuple && head_of(workspace_, wanted) == Head::tuple) {
      if (left.arguments.size() != right.arguments.size()) return Difference::tuple_width;
      if (has_swap(left.arguments, right.arguments)) return Difference::reordered;
    }
    return has.size() > 2 && has.size() == needs.size() && fit(has.back(), needs.back()) &&
                   has_swap(has, needs)
               ? Difference::reordered
               : Difference::other;
  }

  Pattern pattern_of(TypeId type) {
    const std::vector<TypeId> columns = columns_of(types_, type);
    if (columns.size() < 3) return Pattern::none;
    const auto holds = [&](TypeId container, TypeId element) {
      const Spine outer = spine(container);
      return outer.arguments.size() == 1 && fit(outer.arguments[0], element);
    };
    const auto agree = [&](TypeId a, TypeId b) { return fit(a, b) && !unsolved_.conflict(a, b); };
    if (agree(columns[0], columns[1]))
      return agree(columns[0], columns[2]) ? Pattern::uniform : Pattern::comparing;
    if (holds(columns[1], columns[0])) return Pattern::element_first;
    return holds(columns[0], columns[1]) ? Pattern::element_second : Pattern::other;
  }

  int count = 0;
  int first_depth = -1;
  TypeId own_part;
  TypeId wanted_part;

 private:
  Spine spine(TypeId type) const { return types_.spine(types_.unalias(type)); }

  bool takes_tuple(const std::vector<TypeId>& one, const std::vector<TypeId>& other) const {
    return head_of(workspace_, one[0]) == Head::tuple &&
           spine(one[0]).arguments.size() + one.size() - 1 == other.size();
  }

  bool has_swap(std::vector<TypeId> a, const std::vector<TypeId>& b) const {
    constexpr std::size_t widest = 8;
    for (std::size_t i = 0; i < std::min(a.size(), widest); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        std::swap(a[i], a[j]);
        if (std::equal(a.begin(), a.end(), b.begin(), [&](TypeId x, TypeId y) { return fit(x, y); }))
          return true;
        std::swap(a[i], a[j]);
      }
    }
    return false;
  }

  Workspace& workspace_;
  TypeStore& types_;
  Substitution unsolved_;
};

}  // namespace

Head head_of(const Workspace& workspace, TypeId type) {
  if (!type) return Head::none;
  const TypeStore& types = workspace.types;
  const Spine spine = types.spine(types.unalias(type));
  const Type head = types[types.unalias(spine.head)];
  if (head.kind != TypeKind::constant) return head.kind == TypeKind::rigid ? Head::rigid : Head::variable;
  const Constant& constant = types[head.constant()];
  if (constant.shape == Shape::function) return Head::function;
  if (constant.shape == Shape::tuple) return constant.width == 0 ? Head::unit : Head::tuple;
  if (constant.shape == Shape::list) {
    const bool is_flat =
        spine.arguments.size() == 1 && types[types.unalias(spine.arguments[0])].kind == TypeKind::constant;
    return is_flat && head_of(workspace, spine.arguments[0]) == Head::character ? Head::text : Head::list;
  }
  if (!spine.arguments.empty()) return Head::other_applied;
  // The primitive types, which languages spell alike but for case.
  static constexpr std::array<std::pair<std::string_view, Head>, 8> primitives = {{{"int", Head::integer},
                                                                                   {"integer", Head::integer},
                                                                                   {"float", Head::fraction},
                                                                                   {"double", Head::fraction},
                                                                                   {"bool", Head::boolean},
                                                                                   {"char", Head::character},
                                                                                   {"string", Head::text},
                                                                                   {"unit", Head::unit}}};
  const std::string_view name = workspace.names[constant.name];
  for (const auto& [spelling, primitive] : primitives) {
    if (name.size() == spelling.size() && std::tolower(static_cast<unsigned char>(name[0])) == spelling[0] &&
        name.substr(1) == spelling.substr(1))
      return primitive;
  }
  return Head::other;
}

int arity_of(const TypeStore& types, TypeId type) {
  return static_cast<int>(columns_of(types, type).size()) - 1;
}

void compare_types(Workspace& workspace, TypeId own, TypeId wanted, Features& features) {
  const TypeStore& types = workspace.types;
  Comparison comparison(workspace);
  comparison.walk(own, wanted, 0);
  features.set(Feature::own_head, head_of(workspace, own));
  features.set(Feature::wanted_head, head_of(workspace, wanted));
  features.set(Feature::own_part, head_of(workspace, comparison.own_part));
  features.set(Feature::wanted_part, head_of(workspace, comparison.wanted_part));
  features.set(Feature::own_size, size_of(types, own));
  features.set(Feature::wanted_size, size_of(types, wanted));
  features.set(Feature::difference_depth, comparison.first_depth);
  features.set(Feature::differences, comparison.count);
  features.set(Feature::difference_kind, comparison.classify(own, wanted));
  features.set(Feature::own_pattern, comparison.pattern_of(own));
  features.set(Feature::wanted_pattern, comparison.pattern_of(wanted));
  const std::vector<TypeId> has = columns_of(types, own);
  const std::vector<TypeId> needs = columns_of(types, wanted);
  int differing = 0;
  for (std::size_t i = 0; i + 1 < std::min(has.size(), needs.size()); ++i)
    differing += comparison.fit(has[i], needs[i]) ? 0 : 1;
  features.set(Feature::own_arity, has.size() - 1);
  features.set(Feature::arity_surplus, static_cast<int>(has.size()) - static_cast<int>(needs.size()));
  features.set(Feature::parameters_differing, differing);
  features.set(Feature::difference_in_result, !comparison.fit(has.back(), needs.back()));
}

}  // namespace cairn::ranking
