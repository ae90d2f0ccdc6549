#pragma once

#include "cairn/framework/codes.hpp"

namespace cairn::helium {

inline constexpr Code argument_order{"argument-order", Stage::type};
inline constexpr Code argument_tuple{"argument-tuple", Stage::type};
inline constexpr Code missing_argument{"missing-argument", Stage::type};
inline constexpr Code misplaced_parentheses{"misplaced-parentheses", Stage::type};
inline constexpr Code similar_name{"similar-name", Stage::type};
inline constexpr Code tuple_shape{"tuple-shape", Stage::type};
inline constexpr Code too_many_parameters{"too-many-parameters", Stage::type};
inline constexpr Code types_disagree{"types-disagree", Stage::type};

}  // namespace cairn::helium
