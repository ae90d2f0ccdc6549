#include <algorithm>
#include <map>

#include "cairn/framework/errors.hpp"
#include "configurations/pass.hpp"
#include "modules/lookup.hpp"
#include "rules/infer.hpp"
#include "rules/rules.hpp"

// The rules that differ when the branches of conditionals are collected together. All others stay as they
// are, since a constraint takes the condition of the text that its site stands in.
namespace cairn::haskell {
namespace {

/// Gives each site the condition of its place. The name of a function is there wherever an equation is.
void place_sites(const Pass& pass, Problem& problem) {
  Variation& variation = *problem.variation;
  variation.sites.resize(problem.sites.size(), always);
  for (SiteId id(0); problem.sites.contains(id); ++id.index) {
    const Site& site = problem.sites[id];
    const bool is_defined_name =
        site.role == Role::subject && site.parent && problem.sites[site.parent].kind == SiteKind::definition;
    Condition& when = variation.sites[id.index];
    when = variation.conditions->both(when,
                                      pass.at(is_defined_name ? problem.sites[site.parent].span : site.span));
  }
}

/// Definitions that are recursive together in some configurations only cannot be generalised in one way.
void split_on_cycles(Pass& pass, const Problem& problem) {
  std::map<ScopeId, std::vector<Condition>> groups;
  for (ScopeId scope(0); problem.scopes.contains(scope); ++scope.index) {
    if (problem.scopes[scope].group != scope) groups[problem.scopes[scope].group];
  }
  std::map<ScopeId, std::vector<Span>> members;
  for (const Binder& binder : problem.binders) {
    if (groups.empty() || !binder.scheme.variable() || !groups.contains(problem.scopes[binder.scope].group))
      continue;
    const SiteId parent = problem.sites[binder.site].parent;
    SiteId definition = parent ? parent : binder.site;
    while (problem.sites[definition].kind != SiteKind::definition && problem.sites[definition].parent)
      definition = problem.sites[definition].parent;
    members[problem.scopes[binder.scope].group].push_back(problem.sites[definition].span);
    groups[problem.scopes[binder.scope].group].push_back(problem.variation->sites[definition.index]);
  }
  for (SiteId id(0); !groups.empty() && problem.sites.contains(id); ++id.index) {
    const Site& use = problem.sites[id];
    if (!use.binder || !problem.binders[use.binder].scheme.variable()) continue;
    const ScopeId group = problem.scopes[problem.binders[use.binder].scope].group;
    const auto around = members.find(group);
    if (around != members.end() &&
        std::ranges::any_of(around->second, [&](const Span& member) { return member.contains(use.span); }))
      groups[group].push_back(problem.variation->sites[id.index]);
  }
  for (auto& [group, conditions] : groups) {
    std::ranges::sort(conditions);
    conditions.erase(std::unique(conditions.begin(), conditions.end()), conditions.end());
    for (const Condition condition :
         std::span(conditions).first(conditions.size() > 1 ? conditions.size() : 0))
      pass.split_on(condition);
  }
}

}  // namespace

Condition Rules::here(Span span) const {
  return build_.both(build_.when(span), in_.problem().variation->current);
}

Rules::Resolved Rules::resolve_variants(const ast::Name& name) {
  Pass& pass = *build_.pass;
  std::vector<std::pair<Condition, Resolved>> found;
  Condition rest = here(name.span);
  for (const Locals::Local* local = name.qualifier ? nullptr : locals_.find(name.text);
       local != nullptr && rest; local = locals_.shadowed_by(*local)) {
    if (const Condition when = build_.both(rest, local->when))
      found.push_back({when, {local->binder, local->fixity, {}}});
    rest = build_.both(rest, ~local->when);
  }
  for (const auto& [when, entity] : look_up_variants(module_, name, Expected::value, rest)) {
    if (build_[entity].kind == Entity::Kind::constructor)
      return {binder_of(entity), build_[entity].fixity, find(module_, name, Expected::value)};
    rest = build_.both(rest, ~when);
    const auto varying = pass.schemes.find(entity);
    if (varying == pass.schemes.end()) {
      found.push_back({when, {binder_of(entity), build_[entity].fixity, entity}});
      continue;
    }
    for (const auto& [where, scheme] : varying->second) {
      if (build_.both(when, where))
        found.push_back(
            {build_.both(when, where), {in_.binder(name.text, scheme), build_[entity].fixity, entity}});
    }
  }
  if (found.empty()) return {anything(name.text), {}, {}};
  if (found.size() == 1 && pass.covers(module_.file, never, rest)) return found[0].second;
  const Resolved several{anything(name.text), found[0].second.fixity, {}};
  std::vector<std::pair<Condition, BinderId>>& meanings = meanings_[several.binder];
  for (const auto& [when, meaning] : found) {
    if (meaning.fixity.precedence != several.fixity.precedence ||
        meaning.fixity.associativity != several.fixity.associativity)
      pass.split_on(when);
    meanings.emplace_back(when, meaning.binder);
  }
  if (rest) meanings.emplace_back(rest, several.binder);
  return several;
}

Typed Rules::use(BinderId binder, Span span, SiteKind kind) {
  const auto several = meanings_.empty() ? meanings_.end() : meanings_.find(binder);
  if (several == meanings_.end()) return in_.use(binder, span, kind);
  Rule rule(in_, SiteKind::conditional, span);
  for (const auto& [when, meant] : several->second) {
    const Under under(in_, when);
    rule.add(in_.use(meant, span, kind), Role::branch, rule.type(), Reason::result);
  }
  return rule.finish();
}

// D<e1, …, en> : b   where  ei ≡ b, each under the condition of its branch
Typed Rules::collect(const ast::Choice& choice, Span span) {
  Rule rule(in_, SiteKind::conditional, span);
  for (const ast::ExprId alternative : choice.alternatives)
    rule.add(part(alternative), Role::branch, rule.type(), Reason::result);
  return rule.finish();
}

void Rules::require_some(Condition some, Span whole) const {
  if (!build_.pass->covers(module_.file, some, here(whole)))
    build_.pass->plan(module_.file)->split_within(whole);
}

// As the plain rule, but which statement is the last, and whether it is alone, depends on the configuration.
Typed Rules::varying_do(const ast::Do& block, Span span) {
  using Form = ast::Statement::Form;
  std::vector<Condition> is_last(block.statements.size());
  Condition follows = never;
  Condition has_end = never;
  Condition is_monadic = never;
  for (std::size_t position = is_last.size(); position-- > 0;) {
    const ast::Statement& statement = block.statements[position];
    const Condition when = build_.when(statement.span);
    is_last[position] = build_.both(when, ~follows);
    if (statement.form == Form::expression) has_end = build_.either(has_end, is_last[position]);
    if (statement.form != Form::let) is_monadic = build_.either(is_monadic, build_.both(when, follows));
    follows = build_.either(follows, when);
  }
  require_some(has_end, span);
  const Nested nested(*this);
  Rule rule(in_, SiteKind::sequence, span);
  const auto only_where = [&](Condition condition) {
    if (condition != always)
      in_.problem().variation->constraints[ConstraintId(in_.problem().constraints.size() - 1)] = condition;
  };
  const TypeId monad = in_.fresh();
  for (std::size_t position = 0; position < is_last.size(); ++position) {
    const ast::Statement& statement = block.statements[position];
    if (statement.form != Form::expression) {
      bind_in_do(rule, statement, monad);
      continue;
    }
    const Typed action = part(statement.expression);
    rule.add(action, Role::statement, types_.apply(monad, in_.fresh()), Reason::statement);
    if (is_last[position]) only_where(is_monadic);
    if (is_last[position]) rule.put(Equal{action.type, rule.type()}, action.site, Reason::result);
    if (is_last[position]) only_where(is_last[position]);
  }
  require_class(rule, builtins_.monad, monad, builtins_.do_block);
  only_where(is_monadic);
  return rule.finish();
}

void infer_variants(Module& module, std::span<const Unit* const> units, bool is_entry) {
  Build& build = module.build;
  Pass& pass = *build.pass;
  Inference& inference = module.inference;
  inference.problem = std::make_unique<Problem>(build.workspace);
  Problem& problem = *inference.problem;
  problem.reserve(build.workspace.sources[module.file].text().size() / 4);
  problem.variation = std::make_shared<Variation>(Variation{pass.conditions()});
  Rules(module, problem).top_level(units, inference);
  place_sites(pass, problem);
  split_on_cycles(pass, problem);
  const Condition alive = pass.plan(module.file)->alive();
  std::unique_ptr<VariationalSolution> solution = build.options.configurations.solver->solve(problem, always);
  for (const auto& [constraint, when] : solution->failures)
    pass.fault(problem.sites[problem.constraints[constraint].origin.site].span, when, Fault::Kind::type);
  if (is_entry) {
    pass.solution = std::move(solution);
    return;
  }
  for (const Unit* unit : units) {
    for (const EntityId entity : unit->defines) {
      if (!entity || build[entity].scheme) continue;
      auto variants = solution->variants(problem.binders[inference.binders[entity.index]],
                                         build.both(alive, build[entity].when));
      if (!variants)
        throw limit_at(build[entity].span, "this has too many types to be exported without a signature");
      build[entity].scheme = variants->size() == 1 ? variants->front().scheme : build.types().error_scheme();
      if (variants->size() > 1) pass.schemes[entity] = std::move(*variants);
    }
  }
}

}  // namespace cairn::haskell
