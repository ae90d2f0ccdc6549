#include "modules/imports.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

using Form = ast::Item::Form;

/// The members of `parent` that `item` names, of those in `available`. Reports the others if it has a
/// `reporter`.
void add_members(Build& build, const ast::Item& item, EntityId parent, const Namespace& available,
                 Module* reporter, std::vector<EntityId>& chosen) {
  const std::vector<EntityId>& members = build[parent].members;
  const auto is_available = [&](EntityId member) { return available.contains(build[member].name, member); };
  if (item.form == Form::type_and_all)
    std::copy_if(members.begin(), members.end(), std::back_inserter(chosen), is_available);
  for (const ast::Name& name : item.members) {
    const auto found = std::find_if(members.begin(), members.end(),
                                    [&](EntityId member) { return build[member].name == name.text; });
    if (found != members.end() && is_available(*found)) {
      chosen.push_back(*found);
    } else if (reporter != nullptr) {
      report_unknown_member(*reporter, name, parent, available);
    }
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
std::vector<EntityId> listed(Module& module, const Module& from, const ast::Import& import) {
  std::vector<EntityId> chosen;
  for (const ast::Item& item : *import.items) {
    const bool is_value = item.form == Form::value;
    const EntityId entity = from.exports.of(is_value).find({}, item.name.text).entity;
    if (entity) chosen.push_back(entity);
    if (entity && !is_value)
      add_members(module.build, item, entity, from.exports.values, import.is_hiding ? nullptr : &module,
                  chosen);
    if (!entity && !import.is_hiding) report_not_exported(module, from, item);
    // Hiding a plain capitalised name hides the constructor too.
    if (import.is_hiding && item.form == Form::type && item.members.empty())
      chosen.push_back(from.exports.values.find({}, item.name.text).entity);
  }
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

void add_import(Module& module, const ast::Import& import) {
  const Module* from = module.build.import(module, import);
  const std::size_t reported = module.diagnostics.size();
  const std::vector<EntityId> chosen =
      from != nullptr && import.items ? listed(module, *from, import) : std::vector<EntityId>();
  if ((from == nullptr || module.diagnostics.size() > reported) && import.span.file)
    module.failed_imports.push_back(&import);
  if (from == nullptr) return;
  module.imported.push_back(from);
  const NameId qualifier = import.alias ? import.alias : import.module.text;
  for (const bool is_value : {true, false}) {
    for (const Namespace::Entry& entry : from->exports.of(is_value).entries()) {
      if (import.items && std::binary_search(chosen.begin(), chosen.end(), entry.entity) == import.is_hiding)
        continue;
      module.scope.of(is_value).add(entry.name, entry.entity, qualifier, !import.is_qualified);
    }
  }
}

void add_export(Module& module, EntityId exported, Span item) {
  Build& build = module.build;
  const Entity& entity = build[exported];
  Namespace& exports = module.exports.of(entity.is_value());
  const EntityId earlier = exports.find({}, entity.name).entity;
  if (!earlier) {
    exports.add(entity.name, exported);
  } else if (earlier != exported) {
    module.report(codes::ambiguous_name, item,
                  fmt::format("two different things are exported as `{}`: one from `{}` and one from `{}`",
                              build.text(entity.name), home_of(build, earlier), home_of(build, exported)));
  }
}

void export_module(Module& module, const ast::Item& item) {
  const auto provides = [&](const ast::Import& import) {
    return (import.alias ? import.alias : import.module.text) == item.name.text;
  };
  const std::string_view name = module.build.text(item.name.text);
  if (item.name.text != module.name && name != "Prelude" &&
      std::none_of(module.syntax.imports.begin(), module.syntax.imports.end(), provides)) {
    module.report(codes::unknown_module, item.span, fmt::format("`{}` is exported but not imported", name));
  }
  for (const bool is_value : {true, false}) {
    const Namespace& scope = module.scope.of(is_value);
    for (const Namespace::Entry& entry : scope.entries()) {
      if (entry.qualifier == item.name.text && scope.contains(entry.name, entry.entity, true))
        add_export(module, entry.entity, item.span);
    }
  }
}

}  // namespace

void add_imports(Module& module) {
  ast::Import prelude;
  prelude.module.text = module.build.workspace.names.intern("Prelude");
  const auto is_prelude = [&](const ast::Import& import) {
    return import.module.text == prelude.module.text;
  };
  const ast::List<ast::Import> imports = module.syntax.imports;
  if (module.origin != Module::Origin::library && std::none_of(imports.begin(), imports.end(), is_prelude))
    add_import(module, prelude);
  for (const ast::Import& import : imports) add_import(module, import);
}

void add_exports(Module& module) {
  if (!module.syntax.exports) {
    module.exports = module.defined_here;
    return;
  }
  std::vector<EntityId> chosen;
  for (const ast::Item& item : *module.syntax.exports) {
    if (item.form == Form::module) {
      export_module(module, item);
      continue;
    }
    const EntityId entity =
        look_up(module, item.name, item.form == Form::value ? Expected::value : Expected::type_or_class);
    if (!entity) continue;
    chosen.assign(1, entity);
    if (item.form != Form::value)
      add_members(module.build, item, entity, module.scope.values, &module, chosen);
    for (const EntityId exported : chosen) add_export(module, exported, item.span);
  }
}

}  // namespace cairn::haskell
