#include <algorithm>

#include "cairn/cairn.hpp"
#include "cairn/framework/errors.hpp"
#include "cairn/frontends/haskell.hpp"
#include "cairn/heuristics/heuristics.hpp"
#include "cairn/solvers/solvers.hpp"

namespace cairn {
namespace {

template <typename Read>
Checked check(const Request& request, const Read& read) {
  Checked checked{std::make_unique<Workspace>(), nullptr, {request.path, {}, {}}};
  std::vector<Diagnostic>& diagnostics = checked.report.diagnostics;
  try {
    const FileId file = checked.workspace->sources.add(request.path, read());
    const std::shared_ptr<const Language> language =
        request.language ? request.language : language_of(request.path);
    if (!language) throw UnreadableError("its name does not tell its language; give one with --language");
    checked.program = language->check(*checked.workspace, file, request.options);
    diagnostics = checked.program->diagnostics();
    if (request.wants_types) checked.report.types = checked.program->types();
  } catch (const UnreadableError& error) {
    diagnostics.emplace_back(codes::unreadable_file, Span(),
                             std::string("cannot read this file: ") + error.what());
  } catch (const LimitError& error) {
    diagnostics.emplace_back(codes::limit, error.span, error.what());
  }
  return checked;
}

}  // namespace

Engine default_engine() { return {Orders()["w"], auto_solver(Heuristics()["helium"])}; }

std::vector<std::shared_ptr<const Language>> languages() { return {haskell_language()}; }

std::shared_ptr<const Language> language_of(std::string_view path) {
  for (std::shared_ptr<const Language>& language : languages()) {
    const std::vector<std::string_view> extensions = language->extensions();
    const auto is_its = [&](std::string_view extension) { return path.ends_with(extension); };
    if (std::any_of(extensions.begin(), extensions.end(), is_its)) return std::move(language);
  }
  return nullptr;
}

Checked check_file(const Request& request) {
  return check(request, [&] { return read_file(request.path); });
}

Checked check_text(const Request& request, std::string text) {
  return check(request, [&] { return std::move(text); });
}

}  // namespace cairn
