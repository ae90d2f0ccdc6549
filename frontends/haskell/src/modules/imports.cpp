#include "modules/imports.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "configurations/pass.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

using Form = ast::Item::Form;

/// Notes a fault where a name is written but what it names is not available.
void require(Module& module, Span name, Condition is_available) {
  Build& build = module.build;
  if (build.pass != nullptr) build.pass->fault(name, build.both(build.when(name), ~is_available));
}

/// The members of `parent` that `item` names, of those in `available`. Reports the others if it has a
/// `reporter`.
void add_members(Build& build, const ast::Item& item, EntityId parent, const Namespace& available,
                 Module* reporter, std::vector<Meaning>& chosen) {
  const std::vector<EntityId>& members = build[parent].members;
  const auto choose = [&](EntityId member) {
    const Condition when = availability(build, available, member);
    if (when) chosen.push_back({build.both(when, build.when(item.span)), member});
    return when;
  };
  if (item.form == Form::type_and_all) std::ranges::for_each(members, choose);
  for (const ast::Name& name : item.members) {
    const auto found = std::find_if(members.begin(), members.end(),
                                    [&](EntityId member) { return build[member].name == name.text; });
    const Condition when = found != members.end() ? choose(*found) : never;
    if (reporter != nullptr)
      when ? require(*reporter, name.span, when) : report_unknown_member(*reporter, name, parent, available);
  }
}

void report_not_exported(Module& module, const Module& from, const ast::Item& item) {
  Build& build = module.build;
  const std::string_view name = build.text(item.name.text);
  Diagnostic& missing = module.report(codes::not_exported, item.name.span,
                                      fmt::format("`{}` does not export `{}`", build.text(from.name), name));
  if (const EntityId constructor = from.exports.values.find({}, item.name.text).entity;
      constructor && build[constructor].parent) {
    missing.hints.push_back(fmt::format("a constructor is imported with its type: `{}({})`",
                                        build.text(build[build[constructor].parent].name), name));
    return;
  }
  if (from.own(item.name.text, item.form == Form::value)) {
    missing.hints.push_back(
        fmt::format("`{}` defines it, but leaves it out of its export list", build.text(from.name)));
    return;
  }
  std::vector<std::string_view> known;
  for (const Namespace::Entry& entry : from.exports.of(item.form == Form::value).entries())
    known.push_back(build.text(entry.name));
  suggest(missing, near_names(name, known));
}

/// The entities that an import list names, sorted.
std::vector<Meaning> listed(Module& module, const Module& from, const ast::Import& import) {
  Build& build = module.build;
  std::vector<Meaning> chosen;
  for (const ast::Item& item : *import.items) {
    const bool is_value = item.form == Form::value;
    const Condition is_written = build.when(item.span);
    Condition is_exported = never;
    from.exports.of(is_value).for_each(item.name.text, [&](const Namespace::Entry& entry) {
      is_exported = build.either(is_exported, entry.when);
      chosen.push_back({is_written, entry.entity});
      if (!is_value)
        add_members(build, item, entry.entity, from.exports.values, import.is_hiding ? nullptr : &module,
                    chosen);
    });
    if (!import.is_hiding)
      is_exported ? require(module, item.name.span, is_exported) : report_not_exported(module, from, item);
    // Hiding a plain capitalised name hides the constructor too.
    if (import.is_hiding && item.form == Form::type && item.members.empty())
      chosen.push_back({is_written, from.exports.values.find({}, item.name.text).entity});
  }
  std::ranges::sort(chosen, {}, &Meaning::entity);
  return chosen;
}

void add_import(Module& module, const ast::Import& import, Condition is_imported) {
  Build& build = module.build;
  const Module* from = build.import(module, import);
  const std::size_t reported = module.diagnostics.size();
  const std::vector<Meaning> chosen =
      from != nullptr && import.items ? listed(module, *from, import) : std::vector<Meaning>();
  if ((from == nullptr || module.diagnostics.size() > reported) && import.span.file)
    module.failed_imports.push_back(&import);
  if (from == nullptr) return;
  module.imported.push_back(from);
  const NameId qualifier = import.alias ? import.alias : import.module.text;
  for (const bool is_value : {true, false}) {
    for (const Namespace::Entry& entry : from->exports.of(is_value).entries()) {
      Condition is_listed = never;
      for (const Meaning& item :
           std::span(std::ranges::lower_bound(chosen, entry.entity, {}, &Meaning::entity),
                     std::ranges::upper_bound(chosen, entry.entity, {}, &Meaning::entity)))
        is_listed = build.either(is_listed, item.when);
      const Condition when = build.both(build.both(is_imported, entry.when),
                                        import.items && !import.is_hiding ? is_listed : ~is_listed);
      if (when)
        module.scope.of(is_value).add(entry.name, entry.entity, qualifier, !import.is_qualified, when);
    }
  }
}

void add_export(Module& module, Meaning exported, Span item) {
  Build& build = module.build;
  const Entity& entity = build[exported.entity];
  Namespace& exports = module.exports.of(entity.is_value());
  exports.for_each(entity.name, [&](const Namespace::Entry& earlier) {
    const Condition twice =
        earlier.entity == exported.entity ? never : build.both(earlier.when, exported.when);
    exported.when = build.both(exported.when, ~earlier.when);
    if (!twice) return;
    if (module.varies) return build.pass->fault(item, twice);
    module.report(codes::ambiguous_name, item,
                  fmt::format("two different things are exported as `{}`: one from `{}` and one from `{}`",
                              build.text(entity.name), home_of(build, earlier.entity),
                              home_of(build, exported.entity)));
  });
  if (exported.when) exports.add(entity.name, exported.entity, {}, true, exported.when);
}

void export_module(Module& module, const ast::Item& item) {
  Build& build = module.build;
  const std::string_view name = build.text(item.name.text);
  Condition is_imported = item.name.text == module.name || name == "Prelude" ? always : never;
  for (const ast::Import& import : module.syntax.imports) {
    if ((import.alias ? import.alias : import.module.text) == item.name.text)
      is_imported = build.either(is_imported, build.when(import.span));
  }
  if (!is_imported)
    module.report(codes::unknown_module, item.span, fmt::format("`{}` is exported but not imported", name));
  require(module, item.span, is_imported);
  for (const bool is_value : {true, false}) {
    const Namespace& scope = module.scope.of(is_value);
    for (const Namespace::Entry& entry : scope.entries()) {
      if (entry.qualifier == item.name.text && scope.contains(entry.name, entry.entity, true))
        add_export(module, {build.both(entry.when, build.when(item.span)), entry.entity}, item.span);
    }
  }
}

}  // namespace

void add_imports(Module& module) {
  Build& build = module.build;
  ast::Import prelude;
  prelude.module.text = build.workspace.names.intern("Prelude");
  Condition is_implied = module.origin == Module::Origin::library ? never : always;
  for (const ast::Import& import : module.syntax.imports) {
    if (import.module.text == prelude.module.text)
      is_implied = build.both(is_implied, ~build.when(import.span));
  }
  if (is_implied) add_import(module, prelude, is_implied);
  for (const ast::Import& import : module.syntax.imports) add_import(module, import, build.when(import.span));
}

void add_exports(Module& module) {
  if (!module.syntax.exports) {
    module.exports = module.defined_here;
    return;
  }
  for (const ast::Item& item : *module.syntax.exports) {
    if (item.form == Form::module) {
      export_module(module, item);
      continue;
    }
    const Expected expected = item.form == Form::value ? Expected::value : Expected::type_or_class;
    std::vector<Meaning> chosen;
    if (module.varies) {
      chosen = look_up_variants(module, item.name, expected, module.build.when(item.span));
    } else if (const EntityId entity = look_up(module, item.name, expected)) {
      chosen.push_back({always, entity});
    }
    for (std::size_t types = item.form == Form::value ? 0 : chosen.size(); types-- > 0;)
      add_members(module.build, item, chosen[types].entity, module.scope.values, &module, chosen);
    for (const Meaning& exported : chosen) add_export(module, exported, item.span);
  }
}

}  // namespace cairn::haskell
