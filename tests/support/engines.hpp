#pragma once

#include <string>
#include <utility>
#include <vector>

#include "cairn/framework/solver.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "cairn/solvers/solvers.hpp"

namespace cairn::test {

/// Every order, plain, reversed and spread.
inline std::vector<std::pair<std::string, Order>> all_orders() {
  std::vector<std::pair<std::string, Order>> orders;
  for (const std::string& name : Orders().names()) {
    Order order = Orders()[name];
    orders.emplace_back(name, order);
    order.reverse = true;
    orders.emplace_back(name + " reversed", order);
    if (std::exchange(order.spread, true)) continue;
    orders.emplace_back(name + " reversed and spread", order);
  }
  return orders;
}

/// Every solver under each of those.
inline std::vector<std::pair<std::string, Engine>> all_engines() {
  const auto helium = Heuristics()["helium"];
  std::vector<std::pair<std::string, Engine>> engines;
  for (const auto& [name, order] : all_orders()) {
    engines.emplace_back("greedy " + name, Engine{order, greedy_solver()});
    engines.emplace_back("typegraph " + name, Engine{order, type_graph_solver(helium)});
    engines.emplace_back("auto " + name, Engine{order, auto_solver(helium)});
  }
  return engines;
}

}  // namespace cairn::test
