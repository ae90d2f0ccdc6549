#include "modules/lookup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "configurations/pass.hpp"
#include "modules/library.hpp"

namespace cairn::haskell {
namespace {

using Kind = Entity::Kind;

/// Suggestions scan every name in scope, so a file full of unknown names gets them only at first.
constexpr std::size_t most_suggestions = 200;

bool is_value(Expected expected) { return expected == Expected::value || expected == Expected::field; }

bool fits(const Entity& entity, Expected expected) {
  if (expected == Expected::field) return entity.kind == Kind::field;
  if (expected == Expected::type) return entity.kind != Kind::type_class;
  return expected != Expected::type_class || entity.kind == Kind::type_class;
}

std::string_view noun(std::string_view name, Expected expected) {
  if (expected == Expected::field) return "field";
  if (expected == Expected::type) return "type";
  if (expected == Expected::type_class) return "class";
  if (expected == Expected::type_or_class) return "type or class";
  const auto first = static_cast<unsigned char>(name.front());
  if (first == ':' || std::isupper(first) != 0) return "constructor";
  return first >= 0x80 || first == '_' || std::islower(first) != 0 ? "variable" : "operator";
}

/// Whether the names that `import` brings into scope can be written with the qualifier of `name`, or its
/// lack.
bool provides_qualifier(const ast::Import& import, const ast::Name& name) {
  return name.qualifier ? name.qualifier == (import.alias ? import.alias : import.module.text)
                        : !import.is_qualified;
}

bool may_come_from(const ast::Import& import, const ast::Name& name) {
  if (!provides_qualifier(import, name)) return false;
  const auto may_name_it = [&](const ast::Item& item) {
    const auto is_it = [&](const ast::Name& member) { return member.text == name.text; };
    return is_it(item.name) || item.form == ast::Item::Form::type_and_all ||
           std::any_of(item.members.begin(), item.members.end(), is_it);
  };
  return !import.items || import.is_hiding ||
         std::any_of(import.items->begin(), import.items->end(), may_name_it);
}

/// The library modules that export `name`. Only those whose text has it are loaded.
std::vector<std::string> exporters(Build& build, NameId name, Expected expected) {
  std::vector<std::string> found;
  for (const std::string& module_name : Build::library_module_names()) {
    std::string path = "base/" + module_name;
    std::replace(path.begin(), path.end(), '.', '/');
    path += ".hsi";
    const auto mentions_it = [&](const LibraryFile& file) {
      return file.path == path && file.text.find(build.text(name)) != std::string_view::npos;
    };
    if (std::none_of(library_files().begin(), library_files().end(), mentions_it)) continue;
    Build& catalogue = build.catalogue();
    const Namespace& exports = catalogue.library_module(module_name)->exports.of(is_value(expected));
    const EntityId entity = exports.find({}, catalogue.workspace.names.intern(build.text(name))).entity;
    if (entity && fits(catalogue[entity], expected)) found.push_back(module_name);
  }
  // The most general module has the shortest name more often than not, but lists come before containers.
  const auto rank = [](const std::string& module) {
    return std::pair(module != "Prelude" && module != "Data.List",
                     std::count(module.begin(), module.end(), '.'));
  };
  std::stable_sort(found.begin(), found.end(),
                   [&](const std::string& a, const std::string& b) { return rank(a) < rank(b); });
  return found;
}

/// Why none of the module's imports provides a name that one of them has; empty if none has it.
std::string why_not_imported(const Module& module, const ast::Name& name, Expected expected) {
  Build& build = module.build;
  for (const ast::Import& import : module.syntax.imports) {
    const auto from = std::ranges::find(module.imported, import.module.text, &Module::name);
    if (from == module.imported.end() || !provides_qualifier(import, name)) continue;
    const std::string_view imported = build.text(import.module.text);
    if (const EntityId entity = (*from)->exports.of(is_value(expected)).find({}, name.text).entity) {
      if (fits(build[entity], expected))
        return fmt::format("it is in `{0}`, but the list after `import {0}` {1}", imported,
                           import.is_hiding ? "hides it" : "leaves it out");
    } else if ((*from)->origin != Module::Origin::library && (*from)->own(name.text, is_value(expected))) {
      return fmt::format("`{}` defines it, but leaves it out of its export list", imported);
    }
  }
  return {};
}

void suggest_import(Module& module, const ast::Name& name, Expected expected, Diagnostic& unknown) {
  Build& build = module.build;
  for (const Namespace::Entry& entry : module.scope.of(is_value(expected)).entries()) {
    if (entry.name != name.text || name.qualifier || !fits(build[entry.entity], expected)) continue;
    unknown.hints.push_back(fmt::format("it is imported qualified: write `{}.{}`",
                                        build.text(entry.qualifier), build.text(name.text)));
    return;
  }
  if (std::string reason = why_not_imported(module, name, expected); !reason.empty()) {
    unknown.hints.push_back(std::move(reason));
    return;
  }
  std::vector<std::string> modules = exporters(build, name.text, expected);
  if (modules.empty()) return;
  if (!name.qualifier) {
    unknown.hints.push_back(fmt::format("it is in `{}`: add `import {}`", modules.front(), modules.front()));
    return;
  }
  const std::string_view qualifier = build.text(name.qualifier);
  const auto is_abbreviated = [&](const std::string& candidate) {
    return candidate == qualifier || candidate.substr(candidate.rfind('.') + 1).starts_with(qualifier);
  };
  const auto best = std::find_if(modules.begin(), modules.end(), is_abbreviated);
  const std::string& chosen = best == modules.end() ? modules.front() : *best;
  unknown.hints.push_back(fmt::format("it is in `{}`: add `import qualified {}{}`", chosen, chosen,
                                      chosen == qualifier ? "" : fmt::format(" as {}", qualifier)));
}

void report_unknown(Module& module, const ast::Name& name, Expected expected,
                    std::span<const NameId> locals) {
  Build& build = module.build;
  const std::string_view text = build.text(name.text);
  const Decision& decision = build.options.configurations.decision;
  if (const auto macro = decision.find(text);
      module.has_choices && macro != decision.end() && macro->second) {
    module.report(codes::unsupported, name.span,
                  fmt::format("`{}` is a macro, and macro expansion is not supported", text));
    return;
  }
  Diagnostic& unknown =
      module.report(codes::unknown_name, name.span,
                    fmt::format("the {} `{}` is not in scope", noun(text, expected), spelling(build, name)));
  if (module.diagnostics.size() > most_suggestions) return;
  if (const EntityId other = module.scope.of(!is_value(expected)).find(name.qualifier, name.text).entity;
      other && build[other].kind != Kind::type_class) {
    unknown.hints.push_back(
        fmt::format(fmt::runtime(is_value(expected) ? "`{}` is a type, not a value"
                                                    : "`{}` is a constructor, not a type"),
                    text));
    return;
  }
  std::vector<std::string_view> known;
  for (const NameId local : name.qualifier ? std::span<const NameId>() : locals)
    known.push_back(build.text(local));
  for (const Namespace::Entry& entry : module.scope.of(is_value(expected)).entries()) {
    if (entry.answers_to(name.qualifier) && fits(build[entry.entity], expected))
      known.push_back(build.text(entry.name));
  }
  std::vector<std::string> near = near_names(text, known);
  for (std::string& other : near)
    other = name.qualifier ? fmt::format("{}.{}", build.text(name.qualifier), other) : other;
  suggest_import(module, name, expected, unknown);
  suggest(unknown, near);
}

/// The module whose import brings `entity` into scope as `name`.
std::string_view imported_from(const Module& module, const ast::Name& name, EntityId entity) {
  for (const ast::Import& import : module.syntax.imports) {
    const auto from = std::ranges::find(module.imported, import.module.text, &Module::name);
    if (from != module.imported.end() && may_come_from(import, name) &&
        (*from)->exports.of(module.build[entity].is_value()).contains(name.text, entity))
      return module.build.text(import.module.text);
  }
  return "Prelude";
}

/// `later` came into scope after `earlier`, so only it can be the module's own.
void report_ambiguous(Module& module, const ast::Name& name, Expected expected, EntityId later,
                      EntityId earlier) {
  Build& build = module.build;
  const std::string_view text = build.text(name.text);
  const std::string item = noun(text, expected) == "operator" ? fmt::format("({})", text) : std::string(text);
  const std::string_view first = imported_from(module, name, earlier);
  if (module.own(name.text, is_value(expected)) == later) {
    module
        .report(codes::ambiguous_name, name.span,
                fmt::format("`{}` is ambiguous: this file defines one, and `{}` has another",
                            spelling(build, name), first))
        .hints.push_back(
            fmt::format("rename yours, or hide the other with `import {} hiding ({})`", first, item));
    return;
  }
  const std::string_view second = imported_from(module, name, later);
  const std::string_view optional = second == "Prelude" ? first : second;
  module
      .report(codes::ambiguous_name, name.span,
              fmt::format("`{}` is ambiguous: there is one from `{}` and one from `{}`",
                          spelling(build, name), first, second))
      .hints.push_back(
          name.qualifier
              ? "give the two imports different names after `as`"
              : fmt::format(
                    "keep them apart with `import qualified {0}`, or hide one with `import {0} hiding ({1})`",
                    optional, item));
}

std::vector<Meaning> meanings_of(Module& module, const ast::Name& name, Expected expected, Condition needed) {
  Build& build = module.build;
  std::vector<Meaning> found;
  module.scope.of(is_value(expected)).for_each(name.text, [&](const Namespace::Entry& entry) {
    const Condition when = entry.answers_to(name.qualifier) ? build.both(entry.when, needed) : never;
    if (build.pass->covers(module.file, never, when)) return;
    const auto known = std::ranges::find(found, entry.entity, &Meaning::entity);
    known == found.end() ? found.push_back({when, entry.entity})
                         : void(known->when = build.either(known->when, when));
  });
  const EntityId special =
      found.empty() && !name.qualifier ? build.special(name.text, is_value(expected)) : EntityId();
  if (special) found.push_back({needed, special});
  return found;
}

/// A type, constructor or field has one meaning in a pass.
EntityId only_meaning(Module& module, std::span<const Meaning> meanings, Expected expected) {
  for (const Meaning& meaning : meanings.first(meanings.size() > 1 ? meanings.size() : 0))
    module.build.pass->split_on(meaning.when);
  return meanings.size() == 1 && fits(module.build[meanings[0].entity], expected) ? meanings[0].entity
                                                                                  : EntityId();
}

}  // namespace

std::vector<Meaning> look_up_variants(Module& module, const ast::Name& name, Expected expected,
                                      Condition needed) {
  Build& build = module.build;
  std::vector<Meaning> found = meanings_of(module, name, expected, needed);
  Condition known = never;
  Condition wrong = never;
  for (const auto& [when, entity] : found) {
    wrong = build.either(wrong, fits(build[entity], expected) ? build.both(known, when) : when);
    known = build.either(known, when);
  }
  for (const ast::Import* import : module.failed_imports) {
    if (may_come_from(*import, name)) known = build.either(known, build.when(import->span));
  }
  build.pass->fault(name.span, build.either(wrong, build.both(needed, ~known)));
  for (Meaning& meaning : found) meaning.when = build.both(meaning.when, ~wrong);
  std::erase_if(found, [](const Meaning& meaning) { return !meaning.when; });
  return found;
}

Condition availability(Build& build, const Namespace& available, EntityId entity) {
  Condition found = never;
  available.for_each(build[entity].name, [&](const Namespace::Entry& entry) {
    if (entry.entity == entity) found = build.either(found, entry.when);
  });
  return found;
}

std::string spelling(const Build& build, const ast::Name& name) {
  return name.qualifier ? fmt::format("{}.{}", build.text(name.qualifier), build.text(name.text))
                        : std::string(build.text(name.text));
}

std::string_view home_of(Build& build, EntityId entity) {
  const std::string_view home = build.text(build[entity].module);
  return home == "Cairn.Base" ? "Prelude" : home.starts_with("Cairn.") ? "base" : home;
}

void suggest(Diagnostic& diagnostic, const std::vector<std::string>& names) {
  if (!names.empty())
    diagnostic.hints.push_back(fmt::format("did you mean `{}`?", fmt::join(names, "` or `")));
}

void report_duplicate(Module& module, const ast::Name& second, Span first, std::string_view what) {
  module
      .report(codes::duplicate_definition, second.span,
              fmt::format("`{}` is {} twice", module.build.text(second.text), what))
      .related.push_back({first, "the first is here"});
}

void report_unknown_member(Module& module, const ast::Name& name, EntityId parent,
                           const Namespace& available) {
  Build& build = module.build;
  const std::string_view text = build.text(name.text);
  const std::string_view owner = build.text(build[parent].name);
  std::vector<std::string_view> visible;
  for (const EntityId member : build[parent].members) {
    if (build[member].name == name.text) {
      module.report(codes::unknown_member, name.span,
                    fmt::format("`{}` belongs to `{}`, but an export or import list hides it", text, owner));
      return;
    }
    if (available.contains(build[member].name, member)) visible.push_back(build.text(build[member].name));
  }
  const std::string_view member =
      build[parent].kind == Kind::type_class ? "a method of the class" : "a constructor or field of";
  suggest(module.report(codes::unknown_member, name.span,
                        fmt::format("`{}` is not {} `{}`", text, member, owner)),
          near_names(text, visible));
}

EntityId find(Module& module, const ast::Name& name, Expected expected) {
  if (module.varies)
    return only_meaning(module, meanings_of(module, name, expected, module.build.when(name.span)), expected);
  const auto [entity, rival] = module.scope.of(is_value(expected)).find(name.qualifier, name.text);
  const EntityId found =
      entity || name.qualifier ? entity : module.build.special(name.text, is_value(expected));
  return found && !rival && fits(module.build[found], expected) ? found : EntityId();
}

EntityId look_up(Module& module, const ast::Name& name, Expected expected, std::span<const NameId> locals) {
  if (module.varies) look_up_variants(module, name, expected, module.build.when(name.span));
  if (const EntityId found = find(module, name, expected); found || module.varies) return found;
  Build& build = module.build;
  const auto [entity, rival] = module.scope.of(is_value(expected)).find(name.qualifier, name.text);
  const auto is_source = [&](const ast::Import* import) { return may_come_from(*import, name); };
  if (rival) {
    report_ambiguous(module, name, expected, entity, rival);
  } else if (entity) {
    const std::string_view is = expected == Expected::field  ? "a value"
                                : expected == Expected::type ? "a class"
                                                             : "a type";
    Diagnostic& misused =
        module.report(expected == Expected::field ? codes::unknown_member : codes::kind_mismatch, name.span,
                      fmt::format("`{}` is {}, not a {}", spelling(build, name), is, noun("", expected)));
    if (expected == Expected::type)
      misused.hints.push_back(
          fmt::format("a class belongs in the context, as in `{} a => a`", spelling(build, name)));
  } else if (std::none_of(module.failed_imports.begin(), module.failed_imports.end(), is_source)) {
    report_unknown(module, name, expected, locals);
  }
  return {};
}

}  // namespace cairn::haskell
