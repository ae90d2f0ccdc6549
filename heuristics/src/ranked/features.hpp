#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace cairn::ranking {

// What the model sees of a candidate. No feature may depend on a name's spelling, a declared type's name,
// the language, or a position in the file: those only let it memorise exercises. Models refer to features by
// name, so a name keeps its meaning for good.
// clang-format off
#define CAIRN_CATEGORIES(X) \
  X(kind) X(role) X(parent_kind) X(parent_role) X(own_head) X(wanted_head) X(own_part) X(wanted_part) \
  X(difference_kind) X(name_kind) X(callee_kind) X(parents_callee_kind) X(grandparent_kind) \
  X(first_child_kind) X(last_child_kind) X(own_pattern) X(wanted_pattern) X(parents_difference) \
  X(parents_own_head) X(parents_wanted_head) X(callees_difference) X(callees_wanted_pattern) \
  X(parents_callees_difference) X(parents_callees_wanted_pattern) X(childs_difference) X(childs_kind)
#define CAIRN_NUMBERS(X) \
  X(is_pattern) X(size) X(relative_size) X(depth) X(argument_index) X(arguments_after) X(is_tail) \
  X(is_parenthesised) X(has_one_branch) X(definition_distance) X(binding_uses) X(binding_parameters) \
  X(binding_is_local) X(binding_has_signature) X(group_has_signature) X(binding_holds_error) X(errors) \
  X(left_forwards) X(left_backwards) X(removed_forwards) X(removed_backwards) X(left_in_users) \
  X(left_without_own) X(left_without_link) X(left_if_monomorphic) X(left_beyond_best) X(is_class_error) \
  X(is_infinite) X(is_rigid_error) X(children_as_good) X(children_helping) X(siblings_as_good) \
  X(parent_gain) X(callee_as_good) X(parents_callee_as_good) X(leaves_as_good) X(smallest_as_good) \
  X(own_size) X(wanted_size) X(own_arity) X(arity_surplus) X(difference_depth) X(differences) \
  X(difference_in_result) X(parameters_differing) X(agrees_with_leaves) X(name_uses) X(name_uses_as_good) \
  X(callee_missing_arguments) X(parents_missing_arguments) X(unused_names) X(unused_name_fits) \
  X(names_fitting) X(mentions_unique_name) X(child_count) X(peers) X(peers_as_good) X(share_of_leaves) \
  X(share_in_binding) X(binding_name_as_good) X(signature_as_good) X(callees_parameters_differing) \
  X(parents_callees_parameters_differing) X(parents_left_without_own) X(childs_difference_depth) \
  X(shallower_differences) \
  X(left_in_users_beyond_best)
// clang-format on

enum class Feature : std::uint8_t {
#define CAIRN_ENUMERATOR(name) name,
  CAIRN_CATEGORIES(CAIRN_ENUMERATOR) CAIRN_NUMBERS(CAIRN_ENUMERATOR)
#undef CAIRN_ENUMERATOR
};

struct FeatureName {
  std::string_view name;
  bool is_category;
};

inline constexpr std::array feature_names = {
#define CAIRN_CATEGORY(name) FeatureName{#name, true},
#define CAIRN_NUMBER(name) FeatureName{#name, false},
    CAIRN_CATEGORIES(CAIRN_CATEGORY) CAIRN_NUMBERS(CAIRN_NUMBER)
#undef CAIRN_CATEGORY
#undef CAIRN_NUMBER
};
#undef CAIRN_CATEGORIES
#undef CAIRN_NUMBERS

class Features {
 public:
  template <typename Number>
  void set(Feature feature, Number value) {
    values_[static_cast<std::size_t>(feature)] = static_cast<float>(value);
  }
  float operator[](std::size_t feature) const { return values_[feature]; }
  float operator[](Feature feature) const { return values_[static_cast<std::size_t>(feature)]; }

 private:
  std::array<float, feature_names.size()> values_{};
};

}  // namespace cairn::ranking
