#include "rules/infer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "cairn/framework/explain.hpp"
#include "rules/rules.hpp"
#include "type_syntax.hpp"

namespace cairn::ocaml {
namespace {

InferredScheme scheme_of(const Inference& inference, BinderId binder) {
  return inference.solution->scheme_of(inference.problem->binders[binder].scheme);
}

TypeId head_of(const Substitution& substitution, const TypeDeclaration& declaration) {
  return substitution.head(declaration.equal ? declaration.equal : declaration.constant);
}

/// The span of the top-level definition or expression around a site.
Span outermost_span(const Problem& problem, SiteId site) {
  while (problem.sites[site].parent) site = problem.sites[site].parent;
  return problem.sites[site].span;
}

/// A name in the failed definition that would have avoided the conflict in its hidden meaning.
const Shadowing* find_cause(const Inference& inference, const Conflict& conflict,
                            const std::vector<Shadowing>& shadowings) {
  if (conflict.kind != ConflictKind::clash || shadowings.empty()) return nullptr;
  const Substitution& substitution = inference.solution->substitution;
  const TypeId actual = substitution.head(conflict.actual_part);
  const TypeId expected = substitution.head(conflict.expected_part);
  const Span definition =
      outermost_span(*inference.problem, inference.problem->constraints[conflict.constraint].origin.site);
  for (const Shadowing& shadowing : shadowings) {
    if (!definition.contains(shadowing.span)) continue;
    const TypeId chosen = head_of(substitution, *shadowing.chosen);
    const TypeId hidden = head_of(substitution, *shadowing.hidden);
    if (std::minmax(chosen, hidden) == std::minmax(actual, expected)) return &shadowing;
  }
  return nullptr;
}

Diagnostic unsupported_choice(const Context& context, const Shadowing& shadowing) {
  const std::string_view name = context.build.workspace.sources.text(shadowing.span);
  Diagnostic diagnostic(
      codes::unsupported, shadowing.span,
      fmt::format("`{}` of the type `{}` is shadowed by that of `{}`, and choosing between them by type is "
                  "not supported",
                  name, context.text(shadowing.hidden->name), context.text(shadowing.chosen->name)));
  diagnostic.hints.emplace_back("give the two different names, or put one of the types in a module");
  return diagnostic;
}

/// A weak variable cannot become a type that is declared after the value that has it.
void check_escapes(Context& context, const Inference& inference, const Inference::Defined& defined) {
  const TypeStore& types = context.build.types();
  std::vector<TypeId> work = {types[scheme_of(inference, defined.binder).scheme].body};
  std::unordered_set<TypeId> seen;
  while (!work.empty()) {
    const TypeId type = inference.solution->substitution.expose(work.back());
    work.pop_back();
    if (!seen.insert(type).second) continue;
    const Type node = types[type];
    if (node.kind == TypeKind::application) work.insert(work.end(), {node.function(), node.argument()});
    const Span declared = node.kind == TypeKind::constant ? context.build.place_of(type) : Span();
    const Span place = defined.value->span;
    if (declared.file != place.file || declared.begin < place.begin) continue;
    context
        .report(codes::invalid_declaration, place,
                fmt::format("later uses give `{}` a type that mentions `{}`, which is not yet declared here",
                            context.text(defined.value->name), context.text(types[node.constant()].name)))
        .related.push_back({declared, "move this declaration in front of it"});
    return;
  }
}

/// Names the value restriction if a conflict runs through a weak value to a type from another definition.
void blame_value_restriction(const Inference& inference, const Conflict& conflict, Diagnostic& diagnostic) {
  const Problem& problem = *inference.problem;
  const auto is_elsewhere = [&](SiteId origin) {
    return origin && !outermost_span(problem, problem.constraints[conflict.constraint].origin.site)
                          .contains(problem.sites[origin].span);
  };
  for (const ConstraintId id : conflict.path) {
    const Constraint& constraint = problem.constraints[id];
    const auto* use = std::get_if<Instantiate>(&constraint.judgement);
    if (use == nullptr || !inference.solution->scheme_of(use->scheme).is_open) continue;
    if (!is_elsewhere(conflict.actual_origin) && !is_elsewhere(conflict.expected_origin)) return;
    diagnostic.hints.push_back(fmt::format(
        "because of the value restriction `{}` is not polymorphic: its first use decides its type",
        problem.workspace().sources.text(problem.sites[constraint.origin.site].span)));
    return;
  }
}

void solve(Context& context, Inference& inference, const Rules& rules, Advice* advice) {
  const Engine& engine = context.build.options.engine;
  inference.solution = std::make_unique<Solution>(
      advice != nullptr ? advice->solve(*inference.problem, engine, context.diagnostics)
                        : engine.solve(*inference.problem));
  std::vector<Diagnostic> explained = explain(*inference.problem, *inference.solution, type_syntax());
  for (std::size_t i = 0; i < explained.size(); ++i) {
    const Conflict& conflict = inference.solution->conflicts[i];
    blame_value_restriction(inference, conflict, explained[i]);
    const Shadowing* cause = find_cause(inference, conflict, rules.shadowings());
    context.diagnostics.push_back(cause != nullptr ? unsupported_choice(context, *cause)
                                                   : std::move(explained[i]));
  }
  for (const Inference::Defined& defined : inference.defined) {
    defined.value->is_weak = scheme_of(inference, defined.binder).is_open;
    if (defined.value->is_weak) check_escapes(context, inference, defined);
  }
}

void start(Inference& inference, Context& context, Span source) {
  inference.problem = std::make_unique<Problem>(context.build.workspace);
  inference.problem->reserve(std::size_t{source.end - source.begin} * 2 / 9);
}

}  // namespace

void Inference::save_schemes() {
  for (const auto& [value, binder] : defined) saved_scheme(*value);
}

SchemeId Inference::saved_scheme(const Value& value) const {
  const auto found = std::ranges::lower_bound(defined, value.number, {},
                                              [](const Defined& one) { return one.value->number; });
  if (!solution || found == defined.end() || found->value != &value) return {};
  if (!value.scheme)
    found->value->scheme = solution->substitution.detach(scheme_of(*this, found->binder).scheme);
  return value.scheme;
}

bool infer_unit(Unit& unit) {
  Context& context = unit.context;
  Inference& inference = unit.inference;
  const Sources& sources = context.build.workspace.sources;
  start(inference, context, {unit.file, 0, static_cast<std::uint32_t>(sources[unit.file].text().size())});
  Rules rules(context, inference);
  Definer definer(context, unit.module);
  std::vector<Diagnostic> failure;
  ItemReader items({sources, context.build.vocabulary, failure}, unit.file);
  while (const Tree* tree = items.next()) {
    const bool is_code = Syntax(*tree).is(Form::bindings) || Syntax(*tree).is(Form::evaluation);
    const Syntax written(is_code ? *tree : unit.declarations.emplace_back(*tree));
    const Environment::Mark scope = context.environment.mark();
    rules.item(definer, written);
    inference.items.push_back({written.form(), written.span(),
                               (written.is(Form::bindings) ? written[0] : written).span().begin, scope,
                               inference.defined.size(), inference.used.size()});
  }
  if (items.has_failed()) {
    unit.diagnostics = std::move(failure);
    return false;
  }
  if (unit.interface != nullptr) {
    const Environment& prelude = context.build.prelude();
    Context outside{context.build, unit.diagnostics, Environment(prelude, prelude.mark()), context.unit,
                    context.path};
    rules.oblige(match_signature(outside, Syntax(*unit.interface->tree), unit.module));
  }
  context.build.seek_advice(unit);
  solve(context, inference, rules, unit.advice.get());
  return true;
}

Inference infer_again(Unit& unit, std::span<const Revisit> items, std::vector<Diagnostic>& diagnostics) {
  Context context{unit.context.build, diagnostics, {}, unit.context.unit, {}};
  Inference inference;
  start(inference, context, items.front().item.span());
  Rules rules(context, inference);
  for (const Revisit& visit : items) {
    context.environment = Environment(unit.context.environment, visit.scope);
    Module module;
    Definer definer(context, module);
    const std::size_t first = inference.defined.size();
    rules.item(definer, visit.item);
    for (std::size_t i = 0; i < visit.before.size() && first + i < inference.defined.size(); ++i)
      rules.stand_in(*visit.before[i].value, inference.defined[first + i].binder);
  }
  solve(context, inference, rules, unit.advice.get());
  return inference;
}

void export_values(Unit& unit) {
  Inference& inference = unit.inference;
  const TypeStore& types = unit.context.build.types();
  inference.save_schemes();
  for (const auto& [value, binder] : inference.defined) {
    const InferredScheme inferred = scheme_of(inference, binder);
    const bool is_undecided = types[value->scheme].variables > types[inferred.scheme].variables;
    const Meaning* exported = unit.module.find(Space::value, value->name);
    if (is_undecided && unit.diagnostics.empty() && (exported == nullptr || *exported == Meaning(value))) {
      unit.context
          .report(codes::ambiguous_type, value->span,
                  fmt::format("the value restriction leaves the type of `{}` undecided, so other files "
                              "cannot use this one",
                              unit.context.text(value->name)))
          .hints.emplace_back("annotate it with its type, or give it a parameter");
    }
    if (is_undecided || inferred.is_doubtful) value->scheme = types.error_scheme();
  }
  inference = {};
}

ExpressionPattern collect_pattern(Context& context, Syntax expression,
                                  std::span<const std::string> meta_variables) {
  Inference inference;
  start(inference, context, expression.span());
  ExpressionPattern pattern = Rules(context, inference).with_meta_variables(expression, meta_variables);
  pattern.problem = std::move(inference.problem);
  return pattern;
}

}  // namespace cairn::ocaml
