#include <algorithm>

#include "cairn/cairn.hpp"
#include "cairn/directives/directives.hpp"
#include "cairn/framework/errors.hpp"
#include "cairn/frontends/haskell.hpp"
#include "cairn/frontends/ocaml.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "cairn/heuristics/ranked.hpp"
#include "cairn/heuristics/repairs.hpp"
#include "cairn/solvers/solvers.hpp"

namespace cairn {
namespace {

template <typename Read>
Checked check(const Request& request, const Read& read) {
  Checked checked{request.language ? request.language : language_of(request.path),
                  std::make_unique<Workspace>(),
                  nullptr,
                  {request.path, {}, {}}};
  std::vector<Diagnostic>& diagnostics = checked.report.diagnostics;
  try {
    const FileId file = checked.file = checked.workspace->sources.add(request.path, read());
    if (!checked.language)
      throw UnreadableError("its name does not tell its language; give one with --language");
    checked.program = checked.language->check(*checked.workspace, file, request.options);
    diagnostics = checked.program->diagnostics();
    if (request.wants_types) checked.report.types = checked.program->types();
    if (const Solution* solution = checked.program->solution()) checked.report.trace = solution->trace;
    if (request.wants_fixes && !diagnostics.empty())
      add_fixes(*checked.program, *checked.language, *checked.workspace, file, diagnostics);
  } catch (const UnreadableError& error) {
    diagnostics.emplace_back(codes::unreadable_file, Span(),
                             std::string("cannot read this file: ") + error.what());
  } catch (const LimitError& error) {
    diagnostics.emplace_back(codes::limit, error.span, error.what());
  }
  return checked;
}

}  // namespace

Engine default_engine() {
  const std::shared_ptr<const Heuristic> heuristic = ranked();
  Engine engine{Orders()["w"], auto_solver(heuristic)};
  engine.reviewer = heuristic;
  return engine;
}

std::shared_ptr<const Advisor> default_advisor() {
  DirectiveOptions options;
  options.engine_for = [](const std::string& names) {
    const std::shared_ptr<const Heuristic> heuristic = Heuristics()[names];
    return Engine{{}, auto_solver(heuristic), heuristic};
  };
  return directives(std::move(options));
}

std::vector<std::shared_ptr<const Language>> languages() { return {haskell_language(), ocaml_language()}; }

std::shared_ptr<const Language> language_of(std::string_view path,
                                            const std::vector<std::shared_ptr<const Language>>& among) {
  const auto claims_it = [&](const std::shared_ptr<const Language>& language) {
    const std::vector<std::string_view> extensions = language->extensions();
    return std::any_of(extensions.begin(), extensions.end(),
                       [&](std::string_view extension) { return path.ends_with(extension); });
  };
  const auto found = std::find_if(among.rbegin(), among.rend(), claims_it);
  return found == among.rend() ? nullptr : *found;
}

Checked check_file(const Request& request) {
  return check(request, [&] { return read_file(request.path); });
}

Checked check_text(const Request& request, std::string text) {
  return check(request, [&] { return std::move(text); });
}

}  // namespace cairn
