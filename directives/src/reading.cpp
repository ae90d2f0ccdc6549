#include "reading.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::directive {

Reading::Reading(const DirectiveFile& read, AdvisedModule& owner, Manner how,
                 std::vector<Diagnostic>& problems)
    : file(read), module(owner), manner(how), problems_(problems) {
  const auto allows = [](const std::string& wanted, std::string_view given) {
    return wanted.empty() || wanted == given;
  };
  for (const Section& section : file.sections) {
    if (allows(section.outline.language, module.language.name()) &&
        allows(section.outline.prelude, module.options.prelude))
      sections.push_back(&section);
  }
  for (const Diagnostic& problem : file.problems) report(problem);
}

void Reading::use_solution(const Problem* problem, const Solution* solution) {
  problem_ = problem;
  solution_ = solution;
  definitions_.clear();
}

Span Reading::placed(Span span) {
  Sources& sources = workspace().sources;
  if (!id_) id_ = sources.find(file.path);
  if (!id_ || sources[id_].text().size() != file.text.size()) id_ = sources.add(file.path, file.text);
  return {id_, span.begin, span.end};
}

void Reading::report(Diagnostic diagnostic) {
  if (manner == Manner::silent || is_muted) return;
  diagnostic.span = placed(diagnostic.span);
  for (Related& related : diagnostic.related) related.span = placed(related.span);
  problems_.push_back(std::move(diagnostic));
}

void Reading::report_faults(const Text& text, const std::vector<Diagnostic>& faults, bool is_needed) {
  for (const Diagnostic& fault : faults) {
    const bool is_excused = manner != Manner::strict && fault.code.stage == Stage::scope;
    if (is_excused && !is_needed) continue;
    const bool is_inside = fault.span.file && workspace().sources[fault.span.file].text() == text.value;
    Diagnostic own = complaint(
        is_inside ? file.locate(text, fault.span.begin, fault.span.end - fault.span.begin) : text.span,
        fault.message);
    own.hints = fault.hints;
    if (fault.code.stage == Stage::syntax && std::ranges::any_of(sections, [](const Section* section) {
          return section->outline.language.empty();
        }))
      own.hints.push_back("this is read as " + std::string(module.language.name()) +
                          "; for another language, add the key `language`");
    if (is_excused) own.severity = Severity::warning;
    report(std::move(own));
  }
}

SchemeId Reading::inferred_scheme(NameKey key) {
  if (solution_ == nullptr) return types().error_scheme();
  for (std::size_t index = definitions_.empty() ? problem_->binders.size() : 0; index-- > 0;) {
    if (problem_->binders[BinderId(index)].scheme.variable())
      definitions_.emplace(key_of(*problem_, BinderId(index)), index);
  }
  const auto found = definitions_.find(key);
  if (found == definitions_.end()) return types().error_scheme();
  const InferredScheme inferred = solution_->scheme_of(problem_->binders[found->second].scheme);
  return inferred.scheme && !inferred.is_doubtful ? solution_->substitution.detach(inferred.scheme)
                                                  : types().error_scheme();
}

std::optional<ExpressionPattern> Reading::try_pattern(std::string_view text,
                                                      std::span<const std::string> meta_variables,
                                                      std::vector<Diagnostic>& faults) {
  std::optional<ExpressionPattern> pattern;
  try {
    pattern = module.top_level->parse_pattern(text, meta_variables, faults);
  } catch (const UnreadableError& error) {
    faults.emplace_back(codes::syntax_error, Span(), error.what());
  }
  if (!pattern) return std::nullopt;
  Problem& problem = *pattern->problem;
  for (std::size_t index = 0; index < problem.constraints.size(); ++index) {
    Constraint& constraint = problem.constraints[ConstraintId(index)];
    auto* use = std::get_if<Instantiate>(&constraint.judgement);
    const BinderId binder = use != nullptr ? problem.sites[constraint.origin.site].binder : BinderId();
    if (binder && use->scheme.scheme() == types().error_scheme())
      problem.binders[binder].scheme = use->scheme = inferred_scheme(key_of(problem, binder));
  }
  return pattern;
}

std::optional<ExpressionPattern> Reading::pattern(const Text& text,
                                                  std::span<const std::string> meta_variables) {
  std::vector<Diagnostic> faults;
  std::optional<ExpressionPattern> read = try_pattern(text.value, meta_variables, faults);
  for (Diagnostic& fault : faults) {
    if (fault.code.name == codes::unknown_name.name)
      fault.hints.emplace_back("if it is a meta-variable, list it under `where`");
  }
  report_faults(text, faults, false);
  return read;
}

const WrittenType* Reading::type(const Text& text, bool is_needed) {
  if (const auto known = types_.find(text.value); known != types_.end()) return &known->second;
  std::vector<Diagnostic> faults;
  std::optional<SchemeId> scheme;
  try {
    scheme = module.top_level->parse_type_part(text.value, faults);
  } catch (const UnreadableError& error) {
    faults.emplace_back(codes::syntax_error, Span(), error.what());
  }
  const std::string variable = module.language.type_syntax().variable("t", TypeKind::bound);
  for (Diagnostic& fault : faults) {
    if (fault.code.name == codes::unknown_name.name && variable != "t")
      fault.hints.push_back("a type variable is written `" + variable + "`, within double quotes in YAML");
  }
  report_faults(text, faults, is_needed);
  if (!scheme || *scheme == types().error_scheme()) return nullptr;
  return &(types_[text.value] = {types()[*scheme], types().variable_names(*scheme)});
}

std::string Reading::print(SchemeId scheme) const {
  return TypePrinter(workspace(), module.language.type_syntax(), limits::quoted_type_nodes).print(scheme);
}

}  // namespace cairn::directive
