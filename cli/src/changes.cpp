#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "cairn/framework/explain.hpp"
#include "cairn/solvers/counterfactual.hpp"
#include "commands.hpp"

namespace cairn::cli {
namespace {

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t");
  if (first == std::string_view::npos) return "";
  return text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}

/// The last top-level definition of a name, or "none".
BinderId top_level_binder(const Problem& problem, std::string_view name) {
  for (std::size_t index = problem.binders.size(); index-- > 0;) {
    const Binder& binder = problem.binders[BinderId(index)];
    if (binder.site && binder.scheme && problem.scopes[binder.scope].level <= 1 &&
        problem.workspace().names[binder.name] == name) {
      return BinderId(index);
    }
  }
  return {};
}

Expectation read_expectation(Program& program, std::string_view text) {
  const auto complaint = [&](const std::string& fault) {
    return std::invalid_argument(fmt::format("--expect '{}': {}", text, fault));
  };
  // An operator is in parentheses, and may hold colons itself.
  const std::size_t colon = text.find(':', trimmed(text).starts_with('(') ? text.find(')') : 0);
  std::string_view name = trimmed(text.substr(0, colon));
  const std::size_t type_start = text.find_first_not_of(": \t", colon);
  if (name.empty() || type_start == std::string_view::npos) throw complaint("write it as 'name :: type'");
  if (name.starts_with('(') && name.ends_with(')')) name = trimmed(name.substr(1, name.size() - 2));
  const BinderId binder = top_level_binder(*program.problem(), name);
  if (!binder) throw complaint(fmt::format("the file does not define `{}` at its top level", name));
  std::vector<Diagnostic> problems;
  const std::optional<SchemeId> type = program.parse_type(text.substr(type_start), problems);
  if (!problems.empty()) throw complaint(problems.front().message);
  if (!type) throw complaint("the type cannot be read");
  return {binder, *type};
}

/// Puts one mistake and all its changes into words.
class Listing {
 public:
  Listing(const Problem& problem, const TypeSyntax& syntax, const ChangeQuery& query)
      : problem_(problem), syntax_(syntax), query_(query) {}

  std::vector<Diagnostic> write(const Mistake& mistake) const {
    Solution blamed(problem_);
    blamed.conflicts = mistake.changes.empty() ? mistake.conflicts : std::vector{blame_best_change(mistake)};
    std::vector<Diagnostic> diagnostics = explain(problem_, blamed, syntax_);
    Diagnostic& first = diagnostics.front();
    if (!mistake.changes.empty()) {
      first.related.clear();
      first.hints.clear();
      first.result.clear();
    }
    for (std::size_t i = 0; i < mistake.changes.size(); ++i) add(mistake.changes[i], i + 1, first);
    first.hints.push_back(summary(mistake));
    return diagnostics;
  }

 private:
  void add(const Change& change, std::size_t number, Diagnostic& diagnostic) const {
    TypePrinter printer(problem_.workspace(), syntax_, limits::quoted_type_nodes);
    for (const LeafChange& leaf : change.leaves) {
      for (const TypeId type : {leaf.present, leaf.required}) printer.reserve_names(type);
    }
    for (const LeafChange& leaf : change.leaves) {
      const std::string present = printer.print(leaf.present).text;
      std::string words = fmt::format("change {}{}: from `{}` to `{}`", number,
                                      &leaf == &change.leaves.front() ? "" : ", continued", present,
                                      printer.print(leaf.required).text);
      if (!leaf.edit.empty()) words += ": " + leaf.edit;
      if (&leaf == &change.leaves.back() && change.result)
        words += fmt::format("; the result has type `{}`", printer.print(change.result).text);
      diagnostic.related.push_back({problem_.sites[leaf.site].span, std::move(words), ""});
    }
  }

  std::string summary(const Mistake& mistake) const {
    if (!mistake.is_complete) return "the search was cut short, so there may be other changes";
    return fmt::format("no {}change of {} removes this error{}", mistake.changes.empty() ? "" : "other ",
                       query_.most_leaves == 1
                           ? "one name or literal"
                           : fmt::format("up to {} names or literals", query_.most_leaves),
                       query_.expectations.empty() ? "" : " and gives the expected type");
  }

  const Problem& problem_;
  const TypeSyntax& syntax_;
  const ChangeQuery& query_;
};

}  // namespace

void list_changes(Checked& checked, const Settings& settings) {
  Program& program = *checked.program;
  if (program.problem() == nullptr || program.solution() == nullptr) return;
  const TypeSyntax& syntax = checked.language->type_syntax();
  ChangeQuery query{settings.most_changes, {}};
  for (const std::string& text : settings.expectations)
    query.expectations.push_back(read_expectation(program, text));

  // Only what the solver said goes: scope errors and those of other modules stay.
  std::vector<Diagnostic>& diagnostics = checked.report.diagnostics;
  for (const Diagnostic& solved : explain(*program.problem(), *program.solution(), syntax)) {
    std::erase_if(diagnostics, [&](const Diagnostic& reported) {
      return reported.code.stage == solved.code.stage && reported.span == solved.span;
    });
  }
  Problem problem = *program.problem();
  const Listing listing(problem, syntax, query);
  for (const Mistake& mistake : find_mistakes(problem, settings.request.options.engine.order, query))
    std::ranges::move(listing.write(mistake), std::back_inserter(diagnostics));
  put_in_source_order(diagnostics);
}

}  // namespace cairn::cli
