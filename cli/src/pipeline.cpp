#include <algorithm>

#include "cairn/cairn.hpp"
#include "cairn/directives/directives.hpp"
#include "cairn/framework/errors.hpp"
#include "cairn/frontends/calculus.hpp"
#include "cairn/frontends/haskell.hpp"
#include "cairn/frontends/ocaml.hpp"
#include "cairn/frontends/scala.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "cairn/heuristics/ranked.hpp"
#include "cairn/heuristics/repairs.hpp"
#include "cairn/solvers/local.hpp"
#include "cairn/solvers/solvers.hpp"
#include "cairn/solvers/variational.hpp"
#include "configurations.hpp"

namespace cairn {
namespace {

/// Checks the configuration that `options` decide.
void check_plainly(Checked& checked, const Request& request, const CheckOptions& options) {
  checked.program = checked.language->check(*checked.workspace, checked.file, options);
  std::vector<Diagnostic>& diagnostics = checked.report.diagnostics = checked.program->diagnostics();
  if (request.wants_types) checked.report.types = checked.program->types();
  if (const Solution* solution = checked.program->solution()) checked.report.trace = solution->trace;
  if (request.wants_fixes && !diagnostics.empty())
    add_fixes(*checked.program, *checked.language, *checked.workspace, checked.file, diagnostics);
}

/// Nothing if the file has no choices after all.
std::optional<Checked> check_all_configurations(const Checked& read, Request request) {
  const auto afresh = [&] {
    Checked checked{read.language, std::make_unique<Workspace>(), nullptr, {request.path, {}, {}}};
    checked.file = checked.workspace->sources.adopt(read.workspace->sources, {read.file, 0, 0}).file;
    return checked;
  };
  std::shared_ptr<const VariationalSolver>& solver = request.options.configurations.solver;
  if (!solver) solver = variational_solver();
  Checked surveyed = afresh();
  std::optional<Survey> survey;
  try {
    survey = read.language->survey(*surveyed.workspace, surveyed.file, request.options, request.wants_types);
  } catch (const LimitError& error) {
    surveyed.report.diagnostics.emplace_back(codes::limit, error.span, error.what());
    return surveyed;
  }
  if (!survey) return std::nullopt;
  return report_configurations(std::move(surveyed), std::move(*survey), request,
                               [&](const Decision& decision) {
                                 Checked one = afresh();
                                 CheckOptions options = request.options;
                                 options.configurations.decision = decision;
                                 check_plainly(one, request, options);
                                 return one;
                               });
}

template <typename Read>
Checked check(const Request& request, const Read& read) {
  Checked checked{request.language ? request.language : language_of(request.path),
                  std::make_unique<Workspace>(),
                  nullptr,
                  {request.path, {}, {}}};
  try {
    checked.file = checked.workspace->sources.add(request.path, read());
    if (!checked.language)
      throw UnreadableError("its name does not tell its language; give one with --language");
    const bool is_announced =
        checked.language->announces_choices(checked.workspace->sources[checked.file].text());
    if (!is_announced) check_plainly(checked, request, request.options);
    if (is_announced || checked.program->has_choices()) {
      if (std::optional<Checked> all = check_all_configurations(checked, request)) return std::move(*all);
    }
    if (is_announced) check_plainly(checked, request, request.options);
  } catch (const UnreadableError& error) {
    checked.report.diagnostics.emplace_back(codes::unreadable_file, Span(),
                                            std::string("cannot read this file: ") + error.what());
  } catch (const LimitError& error) {
    checked.report.diagnostics.emplace_back(codes::limit, error.span, error.what());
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

std::shared_ptr<const Language> scala_language(std::vector<Handler> handlers) {
  return local_language(scala_front_end(), std::move(handlers));
}

std::vector<std::shared_ptr<const Language>> languages() {
  return {haskell_language(), ocaml_language(), scala_language(), calculus_language()};
}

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
