#pragma once

#include <cstddef>

/// Bounds that keep time, memory and stack finite on any input. All are counts, so a result never
/// depends on the speed of the machine.
namespace cairn::limits {

inline constexpr std::size_t file_bytes = std::size_t{32} << 20U;
/// Expressions, patterns and types written inside one another. Lists and chains do not count.
inline constexpr std::size_t nesting = 1000;
inline constexpr std::size_t import_depth = 500;
inline constexpr std::size_t type_depth = 10'000;
/// Nodes in all types of one check.
inline constexpr std::size_t type_nodes = 20'000'000;
/// Instances applied one after another to reduce one predicate.
inline constexpr std::size_t instance_depth = 200;
/// Parts shown of an inferred type, and of a type in a message; the rest is elided.
inline constexpr std::size_t printed_type_nodes = 2000;
inline constexpr std::size_t quoted_type_nodes = 150;
/// Vertices and edges that the type graph may visit to place the errors of one binding group.
inline constexpr std::size_t search_steps = 4'000'000;

}  // namespace cairn::limits
