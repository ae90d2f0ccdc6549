#include <algorithm>

#include "cairn/framework/explain.hpp"
#include "configurations/pass.hpp"
#include "modules/lookup.hpp"
#include "rules/infer.hpp"
#include "rules/inferred_contexts.hpp"
#include "rules/rules.hpp"

namespace cairn::haskell {

void Rules::top_level(std::span<const Unit* const> units, Inference& inference) {
  const auto signature_of = [&](EntityId entity) {
    const auto found = module_.signatures.find(entity);
    return found == module_.signatures.end() ? nullptr : &found->second->type;
  };
  std::vector<Declared> declared;
  for (const Unit* unit : units) {
    for (const EntityId entity : unit->defines) {
      const ast::QualifiedType* signature = entity ? signature_of(entity) : nullptr;
      const BinderId binder = in_.binder(entity ? build_[entity].name : NameId(),
                                         signature != nullptr ? build_[entity].scheme : SchemeRef());
      if (entity) binders_[entity.index] = binder;
      in_.problem().binders[binder].identity = entity.index;
      declared.push_back({binder, signature});
    }
  }
  inference.sites.resize(units.size());
  const auto for_each_unit = [&](bool methods, const auto& collect_unit) {
    for (std::size_t i = 0; i < units.size(); ++i) {
      if (bool{units[i]->method} != methods) continue;
      inference.sites[i].first = static_cast<std::uint32_t>(in_.problem().sites.size());
      under(units[i]->when, [&] { collect_unit(*units[i]); });
      inference.sites[i].second = static_cast<std::uint32_t>(in_.problem().sites.size());
    }
  };
  Definitions definitions(in_);
  std::span<const Declared> rest = declared;
  for_each_unit(false, [&](const Unit& unit) {
    define(definitions, *unit.binding, rest.first(unit.defines.size()));
    rest = rest.subspan(unit.defines.size());
  });
  definitions.close_as_parts();
  for_each_unit(true, [&](const Unit& unit) { method(unit); });
  if (build_.text(module_.name) == "Main") {
    module_.defined_here.values.for_each(
        build_.workspace.names.intern("main"), [&](const Namespace::Entry& main) {
          under(main.when, [&] { require_in_io(binders_[main.entity.index]); });
        });
  }
  inference.binders = std::move(binders_);
}

void Rules::method(const Unit& unit) {
  const Nested nested(*this);
  const SiteId head = in_.site(SiteKind::declaration, unit.head);
  in_.enter_scope();
  const SchemeId scheme = open(unit.method, head, unit.scoped_kinds.size());
  for (std::size_t i = 0; i < type_variables_.size(); ++i) type_variables_[i].kind = unit.scoped_kinds[i];
  const BinderId binder = in_.binder(unit.binding->name.text);
  const Typed definition = function_binding(*unit.binding, binder);
  const Typed checked =
      checked_against(definition, scheme, in_.problem().binders[binder].site, builtins_.method);
  in_.add_part(in_.leave_scope(checked.tree, definition.site));
}

void Rules::require_in_io(BinderId binder) {
  if (!binder || !in_.problem().binders[binder].site) return;
  const Span name = in_.problem().sites[in_.problem().binders[binder].site].span;
  in_.enter_scope();
  Rule rule(in_, SiteKind::declaration, name, {});
  const TypeId action = types_.apply(builtins_.io, in_.fresh());
  rule.add(in_.use(binder, name), Role::subject, action, builtins_.main);
  in_.add_part(in_.leave_scope(rule.finish().tree, rule.site()));
}

ExpressionPattern Rules::with_meta_variables(ast::ExprId written, std::span<const std::string> names) {
  ExpressionPattern pattern;
  const Span span = build_.expression(written).span;
  Rule rule(in_, SiteKind::declaration, span, {});
  for (const std::string& name : names) {
    const BinderId binder = declare_local({{}, build_.workspace.names.intern(name), span}, 0, always);
    in_.introduce(binder, span);
    rule.bind(binder);
    pattern.meta_variables.push_back(binder);
  }
  pattern.whole = part(written);
  rule.add(pattern.whole, Role::body);
  for (std::size_t index = 0; index < in_.problem().binders.size(); ++index) {
    Binder& binder = in_.problem().binders[BinderId(index)];
    if (binder.identity == BinderId::none) continue;
    if (!binder.scheme) binder.scheme = types_.error_scheme();
    const FileId home = build_[EntityId(binder.identity)].span.file;
    if (!home || build_.workspace.sources[home].is_library()) continue;
    pattern.has_program_names = true;
    const Module* prelude = build_.loaded_prelude();
    pattern.hides_library_name =
        pattern.hides_library_name ||
        bool{prelude != nullptr && prelude->exports.values.find({}, binder.name).entity};
  }
  in_.add_part(rule.finish().tree);
  return pattern;
}

ExpressionPattern collect_pattern(Module& module, ast::ExprId expression,
                                  std::span<const std::string> meta_variables) {
  auto problem = std::make_unique<Problem>(module.build.workspace);
  ExpressionPattern pattern = Rules(module, *problem).with_meta_variables(expression, meta_variables);
  pattern.problem = std::move(problem);
  return pattern;
}

Inference infer_units(Module& module, std::span<const Unit* const> units,
                      const std::function<void(Span&)>& move) {
  Inference inference;
  inference.problem = std::make_unique<Problem>(module.build.workspace);
  std::size_t bytes = 0;
  for (const Unit* unit : units) bytes += unit->binding->span.end - unit->binding->span.begin;
  inference.problem->reserve(bytes / 3);
  Rules(module, *inference.problem).top_level(units, inference);
  for (SiteId id(0); move && inference.problem->sites.contains(id); ++id.index) {
    Site& site = inference.problem->sites[id];
    Span outer = site.outer_span();
    move(site.span);
    move(outer);
    site.outer_begin = outer.begin;
    site.outer_end = outer.end;
  }
  const Engine& engine = module.build.options.engine;
  inference.solution = std::make_unique<Solution>(
      module.advice ? module.advice->solve(*inference.problem, engine, module.diagnostics)
                    : engine.solve(*inference.problem));
  for (Diagnostic& diagnostic : explain(*inference.problem, *inference.solution, type_syntax()))
    module.diagnostics.push_back(std::move(diagnostic));
  check_inferred_contexts(module, inference);
  return inference;
}

InferredScheme inferred_scheme(const Inference& inference, EntityId entity) {
  return inference.solution->scheme_of(inference.problem->binders[inference.binders[entity.index]].scheme);
}

namespace {

/// A module that says it is `Main` must export a `main`.
void check_main(Module& module) {
  const ast::Name& header = module.syntax.name;
  if (module.build.text(header.text) != "Main") return;
  const ast::Name main{{}, module.build.workspace.names.intern("main"), header.span};
  if (module.varies) {
    Condition is_there = never;
    (module.syntax.exports ? module.exports : module.scope)
        .values.for_each(main.text, [&](const Namespace::Entry& entry) {
          is_there = module.build.either(is_there, entry.when);
        });
    module.build.pass->fault(header.span, ~is_there);
  } else if (!module.scope.values.find({}, main.text).entity) {
    if (module.failed_imports.empty())
      module.report(codes::missing_definition, header.span, "the module `Main` must define `main`");
  } else if (module.syntax.exports && !module.exports.values.find({}, main.text).entity) {
    module.report(codes::not_exported, header.span, "the module `Main` must export `main`");
  }
}

}  // namespace

void infer_module(Module& module, bool is_entry) {
  check_main(module);
  module.first_unit_diagnostic = module.diagnostics.size();
  std::vector<const Unit*> units;
  units.reserve(module.units.size());
  for (const Unit& unit : module.units) units.push_back(&unit);
  if (module.varies) return infer_variants(module, units, is_entry);
  module.inference = infer_units(module, units);
  for (const Unit& unit : module.units) {
    for (const EntityId entity : unit.defines) {
      if (!entity || module.build[entity].scheme) continue;
      const InferredScheme inferred = inferred_scheme(module.inference, entity);
      const Solution& solution = *module.inference.solution;
      TypeStore& types = module.build.types();
      const SchemeId scheme = solution.substitution.detach(inferred.scheme);
      const bool is_undecided =
          !solution.conflicts.empty() && types[scheme].variables > types[inferred.scheme].variables;
      module.build[entity].scheme = inferred.is_doubtful || is_undecided ? types.error_scheme() : scheme;
    }
  }
}

}  // namespace cairn::haskell
