#pragma once

#include <functional>
#include <memory>
#include <span>

#include "cairn/framework/heuristic.hpp"
#include "cairn/framework/solver.hpp"

namespace cairn {

/// Solves each constraint as it comes, and blames the equation that does not fit those before it.
std::shared_ptr<const Solver> greedy_solver();

/// Collects the equations in a type graph, and lets `heuristic` choose which to give up. When
/// `limits::search_steps` are spent it goes on as the greedy solver does.
std::shared_ptr<const Solver> type_graph_solver(std::shared_ptr<const Heuristic> heuristic);

using SwitchCondition = std::function<bool(std::span<const Conflict>)>;
/// Whether an equation was given up. Another solver would find the same qualifiers missing.
bool has_failed_equation(std::span<const Conflict> conflicts);

/// Takes the result of `first`, unless its conflicts meet `condition`: then `second` starts afresh.
std::shared_ptr<const Solver> switch_solver(std::shared_ptr<const Solver> first,
                                            std::shared_ptr<const Solver> second,
                                            SwitchCondition condition = has_failed_equation);

/// Hands `inner` one part at a time: the collector's parts, or `topological_parts` if it made only one.
std::shared_ptr<const Solver> partition_solver(std::shared_ptr<const Solver> inner);

/// The default: greedy for each part, and the type graph for a part that fails.
std::shared_ptr<const Solver> auto_solver(std::shared_ptr<const Heuristic> heuristic);

}  // namespace cairn
