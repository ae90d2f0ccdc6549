#include "classes/messages.hpp"

#include <algorithm>
#include <set>

#include "words.hpp"

namespace cairn::directive {
namespace {

/// `facts` has the sites. `other` is "none" if one predicate is at fault alone.
Conflict scripted(const Law& law, const Problem& problem, Solution& solution, Facts facts, TypeId predicate,
                  TypeId other) {
  facts.directive = law.text->span;
  facts.directive_name = law.text->subject.value;
  facts.add_predicate(problem.types(), "", predicate);
  facts.add_predicate(problem.types(), "other.", other ? other : predicate);
  facts.types.emplace("asked", predicate);
  const Message& message = law.text->message;
  const std::string_view usual =
      other ? "no type has both `${other.predicate}` and `${predicate}`, by the directive at ${directive.pos}"
            : "`${predicate}` is ruled out by the directive at ${directive.pos}";
  Conflict conflict;
  conflict.kind = ConflictKind::excluded;
  conflict.site = facts.sites["expr"];
  conflict.code = codes::class_rule;
  conflict.is_scripted = true;
  conflict.headline = message.pieces.empty()
                          ? fill(usual, facts, problem, solution, solution.substitution, *law.reading)
                          : fill(message, facts, problem, solution, solution.substitution, *law.reading);
  return conflict;
}

std::optional<Conflict> check_context(const Policy& policy, const Problem& problem, Solution& solution,
                                      SchemeId id, SiteId site) {
  TypeStore& types = problem.types();
  std::vector<TypeId> rigids;
  for (const NameId name : types.variable_names(id)) rigids.push_back(types.rigid(name, 0, site));
  const Facts facts{{{"expr", site}, {"other", site}}, {}, {}, {}, {}};
  std::map<TypeId, std::vector<TypeId>> classes_of;
  for (const TypeId written : std::vector(types[id].context)) {
    const TypeId predicate = types.instantiate(written, rigids);
    if (const Law* law = policy.law_against(solution.substitution, predicate))
      return scripted(*law, problem, solution, facts, predicate, {});
    const Type node = types[predicate];
    if (node.kind != TypeKind::application ||
        problem.workspace().classes.find_class(node.function()) == nullptr)
      continue;
    std::vector<TypeId>& classes = classes_of[node.argument()];
    classes.push_back(node.function());
    if (const auto clash = policy.narrow(classes, 0).clash) {
      const TypeId other =
          classes.size() > 1 ? types.apply(classes[clash->first], node.argument()) : TypeId();
      return scripted(*policy.law_against(classes), problem, solution, facts, predicate, other);
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Verdict> hear_classes(const Policy& policy, const Problem& problem, Solution& solution,
                                    const Conflict& conflict) {
  const bool is_pair = conflict.kind == ConflictKind::excluded;
  if (!is_pair && conflict.kind != ConflictKind::missing_instance) return std::nullopt;
  const Substitution& substitution = solution.substitution;
  const Law* law = is_pair ? policy.law_against(std::array{substitution.head(conflict.actual),
                                                           substitution.head(conflict.expected)})
                           : policy.law_against(substitution, conflict.actual);
  if (law == nullptr) return std::nullopt;
  std::vector<ConstraintId> causes{conflict.constraint};
  causes.insert(causes.end(), conflict.also_needed_by.begin(), conflict.also_needed_by.end());
  const auto site_of = [&](ConstraintId id) { return problem.constraints[id].origin.site; };
  // An operator says more than the number beside it.
  const auto telling = std::ranges::find_if(causes, [&](ConstraintId id) {
    return is_pair || (site_of(id) && problem.sites[site_of(id)].kind != SiteKind::number);
  });
  const ConstraintId cause = telling == causes.end() ? conflict.constraint : *telling;
  const SiteId other = site_of(is_pair ? causes[1] : cause);
  Facts facts{{{"expr", site_of(cause)}, {"other", other}}, {}, {}, {}, {}};
  if (!is_pair) facts.types["asked"] = conflict.expected;
  const bool has_other = is_pair && !substitution.same(conflict.actual, conflict.expected);
  Conflict worded =
      scripted(*law, problem, solution, facts, conflict.actual, has_other ? conflict.expected : TypeId());
  worded.constraint = cause;
  const auto quote = [&](TypeId type) {
    return "`" + law->reading->print(problem.types().scheme({0, {}, type})) + "`";
  };
  if (has_other)
    worded.notes.emplace_back(other, quote(substitution.head(conflict.expected)) + " is needed here");
  if (!is_pair && conflict.actual_origin)
    worded.notes.emplace_back(conflict.actual_origin, quote(conflict.actual_part) + " comes from here");
  if (!is_pair && !substitution.same(conflict.actual, conflict.expected))
    worded.hints.push_back(quote(conflict.actual) + " is needed for " + quote(conflict.expected));
  if (!is_pair && law->text->kind >= LawKind::disjoint && conflict.actual_part)
    worded.hints.push_back(quote(conflict.actual_part) + " cannot be in the class " +
                           quote(substitution.head(conflict.actual)));
  return Verdict{std::move(worded), std::move(causes)};
}

void explain_narrowings(const Policy& policy, const Problem& problem, Solution& solution) {
  const Substitution& substitution = solution.substitution;
  std::map<SiteId, std::vector<Reduction>> by_origin;
  for (const Reduction& step : solution.reductions) {
    if (step.kind == Reduction::Kind::by_narrowing)
      by_origin[problem.constraints[step.other_cause].origin.site].push_back(step);
  }
  for (Conflict& conflict : solution.conflicts) {
    for (const auto& [origin, part] : {std::pair{conflict.actual_origin, conflict.actual_part},
                                       {conflict.expected_origin, conflict.expected_part}}) {
      const auto found = by_origin.find(origin);
      if (!origin || !part || found == by_origin.end() ||
          substitution.head(part) != substitution.head(found->second.front().other))
        continue;
      std::vector<TypeId> classes;
      for (const Reduction& step : found->second) classes.push_back(substitution.head(step.predicate));
      const Law* law = policy.law_narrowing(classes);
      if (law == nullptr) continue;
      const Facts facts{{{"expr", origin}, {"other", origin}}, {}, {}, {}, {}};
      const std::string words =
          scripted(*law, problem, solution, facts, found->second.front().predicate, {}).headline;
      conflict.hints.push_back("a class directive leaves no other type than `" +
                               law->reading->print(problem.types().scheme({0, {}, part})) +
                               (law->text->message.pieces.empty() ? "`" : "`: " + words));
    }
  }
}

std::string words_about(const Law& law, const Instance& instance) {
  if (law.text->message.pieces.empty()) return "";
  Problem problem(law.reading->workspace());
  const SiteId site = Collector(problem).site(SiteKind::declaration, instance.span);
  Solution solution(problem);
  return scripted(law, problem, solution, {{{"expr", site}, {"other", site}}, {}, {}, {}, {}}, instance.head,
                  {})
      .headline;
}

void check_signatures(const Policy& policy, const Problem& problem, Solution& solution) {
  const auto find_scheme = [&](const Constraint& constraint) {
    const auto* signature = std::get_if<Skolemise>(&constraint.judgement);
    return signature != nullptr && constraint.origin.site ? signature->scheme.scheme() : SchemeId();
  };
  for (std::size_t index = 0; index < problem.constraints.size(); ++index) {
    const Constraint& constraint = problem.constraints[ConstraintId(index)];
    const SchemeId scheme = find_scheme(constraint);
    if (!scheme || problem.types()[scheme].context.empty()) continue;
    if (std::optional<Conflict> conflict =
            check_context(policy, problem, solution, scheme, constraint.origin.site)) {
      conflict->constraint = ConstraintId(index);
      solution.conflicts.push_back(std::move(*conflict));
    }
  }
}

void warn_of_defaults(const Policy& policy, const Problem& problem, Solution& solution,
                      std::vector<Diagnostic>& warnings) {
  for (const Reduction& step : solution.reductions) {
    const SiteId site =
        step.kind == Reduction::Kind::by_default ? problem.constraints[step.cause].origin.site : SiteId();
    if (!site) continue;
    const Default& choice = *policy.default_of(step.other, solution.substitution.head(step.predicate));
    Facts facts{
        {{"expr", site}}, {{"type", step.other}}, {}, choice.text->class_name.value, choice.text->span};
    facts.add_predicate(problem.types(), "", step.predicate);
    const Message& message = choice.text->message;
    Diagnostic& warning = warnings.emplace_back(
        codes::defaulted_type, problem.sites[site].span,
        message.pieces.empty()
            ? fill("nothing says which type `${expr.text}` works on here, so it defaults to `${type}`", facts,
                   problem, solution, solution.substitution, *choice.reading)
            : fill(message, facts, problem, solution, solution.substitution, *choice.reading));
    warning.severity = Severity::warning;
    warning.related.push_back({choice.reading->placed(choice.text->span), "this directive chose it", ""});
  }
}

}  // namespace cairn::directive
