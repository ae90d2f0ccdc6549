#include "modules/lookup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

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

bool may_come_from(const ast::Import& import, const ast::Name& name) {
  if (name.qualifier ? name.qualifier != (import.alias ? import.alias : import.module.text)
                     : import.is_qualified)
    return false;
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
    const EntityId entity =
        build.library_module(module_name)->exports.of(is_value(expected)).find({}, name).entity;
    if (entity && fits(build[entity], expected)) found.push_back(module_name);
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

void suggest_import(Module& module, const ast::Name& name, Expected expected, Diagnostic& unknown) {
  Build& build = module.build;
  for (const Namespace::Entry& entry : module.scope.of(is_value(expected)).entries()) {
    if (entry.name != name.text || name.qualifier || !fits(build[entry.entity], expected)) continue;
    unknown.hints.push_back(fmt::format("it is imported qualified: write `{}.{}`",
                                        build.text(entry.qualifier), build.text(name.text)));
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

}  // namespace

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

EntityId find(Module& module, const ast::Name& name, Expected expected) {
  const auto [entity, rival] = module.scope.of(is_value(expected)).find(name.qualifier, name.text);
  const EntityId found =
      entity || name.qualifier ? entity : module.build.special(name.text, is_value(expected));
  return found && !rival && fits(module.build[found], expected) ? found : EntityId();
}

EntityId look_up(Module& module, const ast::Name& name, Expected expected, std::span<const NameId> locals) {
  if (const EntityId found = find(module, name, expected)) return found;
  Build& build = module.build;
  const auto [entity, rival] = module.scope.of(is_value(expected)).find(name.qualifier, name.text);
  const auto is_source = [&](const ast::Import* import) { return may_come_from(*import, name); };
  if (rival) {
    Diagnostic& ambiguous =
        module.report(codes::ambiguous_name, name.span,
                      fmt::format("`{}` is ambiguous: there is one from `{}` and one from `{}`",
                                  spelling(build, name), home_of(build, entity), home_of(build, rival)));
    ambiguous.hints.push_back(fmt::format(
        "rename yours, qualify the name, or hide one as in `import {} hiding ({})`", home_of(build, rival),
        noun(build.text(name.text), expected) == "operator" ? fmt::format("({})", build.text(name.text))
                                                            : std::string(build.text(name.text))));
    if (build[entity].module != module.name)
      ambiguous.hints.back().erase(0, std::string_view("rename yours, ").size());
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
