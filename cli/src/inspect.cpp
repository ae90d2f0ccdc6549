#include "cairn/framework/constraint_printer.hpp"
#include "cairn/frontends/constraint_files.hpp"
#include "cairn/solvers/type_graph.hpp"
#include "commands.hpp"

namespace cairn::cli {
namespace {

void require_constraints(const Checked& checked) {
  if (checked.program && checked.program->problem() == nullptr && provenance_of(checked))
    throw std::invalid_argument(
        "this language infers types locally, without constraints; try `cairn why --derivation`");
}

/// Prints what `describe` makes of a file's constraints. Its diagnostics go to the error stream, so that
/// the output can be piped.
template <typename Describe>
Status inspect(const Settings& settings, const Console& console, const Describe& describe) {
  const Checked checked = check_input({settings.paths.front(), ""}, settings);
  require_constraints(checked);
  if (Problem* problem = checked.program ? checked.program->problem() : nullptr)
    console.out(describe(*problem, checked.language->type_syntax()));
  console.error(render_text(checked.report, checked.workspace->sources, settings.use_colour));
  return status_of(checked.report);
}

/// The file carries the program's errors, so writing it succeeds whether or not there are any.
Status write_file(const Settings& settings, const Console& console) {
  const Checked checked = check_input({settings.paths.front(), ""}, settings);
  require_constraints(checked);
  if (!checked.program) {
    console.error(render_text(checked.report, checked.workspace->sources, settings.use_colour));
    return status_of(checked.report);
  }
  console.out(write_constraint_file(*checked.program, *checked.workspace, checked.language->type_syntax()));
  return no_errors;
}

}  // namespace

Status constraints_command(const Settings& settings, const Console& console) {
  if (settings.format == Format::json) return write_file(settings, console);
  return inspect(settings, console, [&](Problem& problem, const TypeSyntax& syntax) {
    if (!settings.has_order) return print_constraint_trees(problem, syntax);
    return print_constraint_list(problem, flatten(problem, settings.request.options.engine.order), syntax);
  });
}

Status graph_command(const Settings& settings, const Console& console) {
  return inspect(settings, console, [&](Problem& problem, const TypeSyntax& syntax) {
    // Solved again, since the symmetric order makes new constraints each time.
    const Engine& engine = settings.request.options.engine;
    const ConstraintList list = flatten(problem, engine.order);
    SolverState state(problem);
    engine.solver->solve(state, {list.constraints, list.part_ends});
    std::vector<ConstraintId> blamed;
    for (const Conflict& conflict : state.finish().conflicts) blamed.push_back(conflict.constraint);
    return type_graph_as_graphviz(problem, list, blamed, syntax);
  });
}

}  // namespace cairn::cli
