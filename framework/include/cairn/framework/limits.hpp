#pragma once

#include <cstddef>

/// Bounds that keep time, memory and stack finite on any input. All are counts, so a result never
/// depends on the speed of the machine.
namespace cairn::limits {

/// Of any file, and of a program, each byte of which can take over a hundred to check.
inline constexpr std::size_t file_bytes = std::size_t{32} << 20U;
inline constexpr std::size_t program_bytes = std::size_t{8} << 20U;
/// Expressions, patterns and types written inside one another. Lists and chains do not count.
inline constexpr std::size_t nesting = 1000;
inline constexpr std::size_t import_depth = 500;
inline constexpr std::size_t type_depth = 10'000;
/// Nodes in one instance of a type or synonym, and in all types of one check.
inline constexpr std::size_t type_size = 1'000'000;
inline constexpr std::size_t type_nodes = 20'000'000;
/// Of those, how many the search for a better site, and that for fixes, may each use up.
inline constexpr std::size_t trial_type_nodes = 4'000'000;
/// Direct and indirect ones of a class.
inline constexpr std::size_t superclasses = 200;
/// Instances applied one after another to reduce one predicate.
inline constexpr std::size_t instance_depth = 200;
/// Parts shown of an inferred type, and of a type in a message; the rest is elided.
inline constexpr std::size_t printed_type_nodes = 2000;
inline constexpr std::size_t quoted_type_nodes = 150;
/// Vertices and edges that the type graph may visit to place the errors of one binding group.
inline constexpr std::size_t search_steps = 4'000'000;
/// Constraints of the definitions that a failing one uses, among which a better site is sought.
inline constexpr std::size_t constraints_in_reach = 2500;
/// Top-level definitions before a failing one, whose names a fix may try.
inline constexpr std::size_t definitions_in_reach = 12;

/// Names in the conditions of a program with choices, and steps of all work on those conditions.
inline constexpr std::size_t dimensions = 20'000;
inline constexpr std::size_t condition_steps = 5'000'000;
/// Steps on the types of all variants, beyond those that the constraints of one would take.
inline constexpr std::size_t variational_steps = 10'000'000;
/// Configurations that are checked one by one, where variants cannot share their work.
inline constexpr std::size_t split_variants = 1024;
/// Those that are checked to word the errors.
inline constexpr std::size_t example_variants = 100;
/// Types of one name that are printed in normal form.
inline constexpr std::size_t printed_variants = 256;

/// Steps of local type inference on types, beyond an allowance for each term.
inline constexpr std::size_t local_steps = 10'000'000;
/// The types and names that it makes.
inline constexpr std::size_t local_nodes = 6'000'000;
/// Its rules, and its comparisons of types, inside one another.
inline constexpr std::size_t local_depth = 3000;
/// Implicit searches inside one another.
inline constexpr std::size_t implicit_depth = 100;

}  // namespace cairn::limits
