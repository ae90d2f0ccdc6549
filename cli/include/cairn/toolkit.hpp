#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cairn/cairn.hpp"
#include "cairn/heuristics/heuristics.hpp"

namespace cairn {

/// Makes the solver that `--solver` names, from the heuristic that `--heuristics` names.
using SolverMaker = std::function<std::shared_ptr<const Solver>(std::shared_ptr<const Heuristic>)>;

/// Everything that the command line can name. It starts with Cairn's own; add yours.
struct Toolkit {
  Toolkit();

  /// Of two that claim an extension, the later has it.
  std::vector<std::shared_ptr<const Language>> languages;
  Orders orders;
  Heuristics heuristics;
  std::map<std::string, SolverMaker> solvers;
};

/// The whole `cairn` program, with this toolkit. Returns the exit status, and throws nothing.
int run_main(const Toolkit& toolkit, int argc, const char* const* argv);

}  // namespace cairn
