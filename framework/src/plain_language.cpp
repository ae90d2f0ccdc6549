#include "cairn/framework/plain_language.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/advice.hpp"
#include "cairn/framework/errors.hpp"
#include "cairn/framework/explain.hpp"
#include "cairn/framework/variation.hpp"

namespace cairn {
namespace {

/// Of each diagnostic: that of the site at its place, if there is one.
std::vector<Condition> conditions_of(const std::vector<Diagnostic>& diagnostics, const Problem& problem) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, Condition> by_place;
  const Variation& variation = *problem.variation;
  for (SiteId id(0); !diagnostics.empty() && problem.sites.contains(id); ++id.index) {
    const Span& span = problem.sites[id].span;
    by_place.try_emplace({span.begin, span.end},
                         id.index < variation.sites.size() ? variation.sites[id.index] : always);
  }
  std::vector<Condition> conditions;
  conditions.reserve(diagnostics.size());
  for (const Diagnostic& found : diagnostics)
    conditions.push_back(by_place.try_emplace({found.span.begin, found.span.end}, always).first->second);
  return conditions;
}

class PlainTopLevel final : public TopLevel {
 public:
  explicit PlainTopLevel(Program& program) : program_(program) {}

  std::optional<SchemeId> parse_type_part(std::string_view text, std::vector<Diagnostic>& problems) override {
    return program_.parse_type(text, problems);
  }
  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override {
    return program_.parse_pattern(text, meta_variables, problems);
  }

 private:
  Program& program_;
};

class PlainProgram final : public Program {
 public:
  PlainProgram(const PlainLanguage& language, Workspace& workspace, FileId file, CheckOptions options)
      : language_(language),
        workspace_(workspace),
        file_(file),
        options_(std::move(options)),
        parser_(workspace),
        problem_(workspace) {
    try {
      Collector in(problem_);
      collected_ = language.collect(in, parser_, file);
      if (problem_.variation) keep_only(options_.configurations.decision);
      if (options_.advisor) {
        advice_ = options_.advisor->advise(
            {language, workspace, options_, file, {}, true, std::make_unique<PlainTopLevel>(*this), {}});
        solution_ = advice_->solve(problem_, options_.engine, collected_.diagnostics);
        advice_->finish(&problem_, &*solution_);
        std::ranges::copy(advice_->diagnostics(), std::back_inserter(collected_.diagnostics));
      } else {
        solution_ = options_.engine.solve(problem_);
      }
      for (Diagnostic& diagnostic : explain(problem_, *solution_, language.type_syntax()))
        collected_.diagnostics.push_back(std::move(diagnostic));
    } catch (const LimitError& error) {
      collected_.diagnostics.emplace_back(codes::limit, error.span.file ? error.span : Span{file, 0, 0},
                                          error.what());
    }
    put_in_source_order(collected_.diagnostics);
  }

  const std::vector<Diagnostic>& diagnostics() const override { return collected_.diagnostics; }
  Problem* problem() override { return solution_ ? &problem_ : nullptr; }
  const Solution* solution() const override { return solution_ ? &*solution_ : nullptr; }

  bool has_choices() const override { return has_choices_; }

  std::vector<NamedType> types() override {
    std::vector<NamedType> found;
    if (!solution_) return found;
    const Substitution& substitution = solution_->substitution;
    // Monomorphic names share their variables, so they share a printer.
    TypePrinter monomorphic(workspace_, language_.type_syntax());
    for (const BinderId id : collected_.top_level) {
      const Binder& binder = problem_.binders[id];
      const InferredScheme inferred = binder.scheme ? solution_->scheme_of(binder.scheme) : InferredScheme();
      if (binder.scheme ? !inferred.scheme || inferred.is_doubtful : !binder.type) continue;
      std::string type =
          binder.scheme
              ? TypePrinter(workspace_, language_.type_syntax()).print(substitution.detach(inferred.scheme))
              : monomorphic.print(substitution.apply(binder.type)).text;
      const std::string_view name = workspace_.names[binder.name];
      found.push_back({std::string(name), type, fmt::format("{} :: {}", name, type)});
    }
    return found;
  }

  std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems) override {
    try {
      return workspace_.types.scheme(parser_.scheme(text));
    } catch (const TypeTextError& error) {
      const auto offset = static_cast<std::uint32_t>(error.offset);
      problems.emplace_back(codes::syntax_error,
                            Span{workspace_.sources.add("<text>", std::string(text)), offset, offset},
                            error.what());
      return std::nullopt;
    }
  }

  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override {
    const FileId file = workspace_.sources.add("<text>", std::string(text));
    const Span span{file, 0, 0};
    ExpressionPattern pattern{std::make_unique<Problem>(workspace_), {}, {}};
    Collector in(*pattern.problem);
    std::vector<BinderId> names;
    for (const BinderId id : collected_.top_level)
      names.push_back(in.binder(problem_.binders[id].name, known_scheme(problem_.binders[id])));
    const std::size_t defined = names.size();
    Rule rule(in, SiteKind::declaration, span, {});
    for (const std::string& name : meta_variables) {
      const BinderId binder = names.emplace_back(in.binder(workspace_.names.intern(name)));
      in.introduce(binder, span);
      rule.bind(binder);
      pattern.meta_variables.push_back(binder);
    }
    const std::optional<Typed> whole = language_.collect_expression(in, parser_, file, names, problems);
    if (!whole) return std::nullopt;
    rule.add(pattern.whole = *whole, Role::body);
    in.add_part(rule.finish().tree);
    pattern.has_program_names = std::ranges::any_of(
        pattern.problem->sites, [&](const Site& site) { return site.binder && site.binder.index < defined; });
    return pattern;
  }

  Engine recheck_with(const Engine& engine) override { return std::exchange(options_.engine, engine); }

  Recheck recheck(std::span<const Edit> edits) override {
    const SourceFile& original = workspace_.sources[file_];
    const FileId edited = workspace_.sources.add(original.path(), apply_edits(original.text(), edits));
    const PlainProgram whole(language_, workspace_, edited, options_);
    return {edited, whole.diagnostics(), whole.problem_.parts.size()};
  }

 private:
  void keep_only(const Decision& decision) {
    const std::vector<Diagnostic> all = std::exchange(collected_.diagnostics, {});
    const std::vector<Condition> conditions = conditions_of(all, problem_);
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (problem_.variation->conditions->holds(conditions[i], decision))
        collected_.diagnostics.push_back(all[i]);
    }
    select(problem_, decision);
    has_choices_ = true;
  }

  SchemeId known_scheme(const Binder& binder) const {
    const InferredScheme inferred =
        solution_ && binder.scheme ? solution_->scheme_of(binder.scheme) : InferredScheme();
    return inferred.scheme && !inferred.is_doubtful ? solution_->substitution.detach(inferred.scheme)
                                                    : workspace_.types.error_scheme();
  }

  const PlainLanguage& language_;
  Workspace& workspace_;
  FileId file_;
  CheckOptions options_;
  TypeParser parser_;
  Problem problem_;
  Collected collected_;
  std::optional<Solution> solution_;
  std::unique_ptr<Advice> advice_;
  bool has_choices_ = false;
};

}  // namespace

std::unique_ptr<Program> PlainLanguage::check(Workspace& workspace, FileId file,
                                              const CheckOptions& options) const {
  return std::make_unique<PlainProgram>(*this, workspace, file, options);
}

std::optional<Survey> PlainLanguage::survey(Workspace& workspace, FileId file, const CheckOptions& options,
                                            bool wants_types) const {
  Problem problem(workspace);
  Collector in(problem);
  TypeParser parser(workspace);
  const Collected collected = collect(in, parser, file);
  if (!problem.variation) return std::nullopt;
  Conditions& conditions = *problem.variation->conditions;
  Survey found{problem.variation->conditions, read_assumptions(options.configurations, conditions)};
  const Macros fixed = fixed_macros(options.configurations);
  for (const std::string& name : conditions.dimensions()) {
    if (const std::optional<Macro> macro = fixed(name))
      found.allowed = conditions.both(
          found.allowed, macro->is_true ? conditions.dimension(name) : ~conditions.dimension(name));
  }
  const std::vector<Condition> whens = conditions_of(collected.diagnostics, problem);
  for (std::size_t i = 0; i < whens.size(); ++i)
    found.faults.push_back(
        {Fault::Kind::fixed, collected.diagnostics[i].span, collected.diagnostics[i].span, whens[i]});
  const std::unique_ptr<VariationalSolution> solution = options.configurations.solver->solve(problem, always);
  const Span whole{file, 0, static_cast<std::uint32_t>(workspace.sources[file].text().size())};
  for (const auto& [constraint, when] : solution->failures) {
    const SiteId site = problem.constraints[constraint].origin.site;
    SiteId root = site;
    while (root && problem.sites[root].parent) root = problem.sites[root].parent;
    found.faults.push_back({Fault::Kind::type, site ? problem.sites[site].span : whole,
                            root != site ? problem.sites[root].span : whole, when});
  }
  for (const BinderId id :
       std::span(collected.top_level).first(wants_types ? collected.top_level.size() : 0)) {
    const std::string type = choice_type(
        conditions, print_variants(*solution, problem.binders[id], found.allowed, workspace, type_syntax()));
    const std::string name(workspace.names[problem.binders[id].name]);
    if (!type.empty()) found.types.push_back({name, type, fmt::format("{} :: {}", name, type)});
  }
  return found;
}

std::optional<Typed> PlainLanguage::collect_expression(Collector& /*in*/, TypeParser& /*types*/,
                                                       FileId /*file*/, std::span<const BinderId> /*names*/,
                                                       std::vector<Diagnostic>& problems) const {
  problems.emplace_back(codes::unsupported, Span(),
                        fmt::format("the language {} has no expression patterns", name()));
  return std::nullopt;
}

std::string PlainLanguage::spell(const Sketch& sketch, Role role) const {
  const bool is_listed = sketch.kind == SiteKind::tuple || sketch.kind == SiteKind::list;
  std::vector<std::string> parts;
  parts.reserve(sketch.parts.size());
  for (const Sketch& part : sketch.parts)
    parts.push_back(spell(part, is_listed ? Role::component : Role::argument));
  std::string text =
      parts.empty() ? sketch.text : fmt::format("{}", fmt::join(parts, is_listed ? ", " : " "));
  if (is_listed)
    return parts.empty() ? text : sketch.kind == SiteKind::list ? "[" + text + "]" : "(" + text + ")";
  const bool is_atom = sketch.kind <= SiteKind::hole;
  const bool is_tight = role == Role::function || role == Role::argument || role == Role::left_operand ||
                        role == Role::right_operand;
  return is_tight && !is_atom ? "(" + text + ")" : text;
}

}  // namespace cairn
