#include "slips.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace cairn::haskell {
namespace {

using Names = std::vector<std::string>;

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

void add_once(Names& names, const std::string& name) {
  if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
}

std::string as_context(const Names& names) {
  return names.size() == 1 ? names[0] : fmt::format("({})", fmt::join(names, ", "));
}

std::string_view text_before(const Module& module, std::uint32_t offset) {
  const std::string_view text = module.build.workspace.sources[module.file].text().substr(0, offset);
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

Fix derive(const Module& module, const ast::DataDeclaration& data, Names classes) {
  const auto is_derived = [&](const std::string& name) {
    return std::any_of(data.deriving.begin(), data.deriving.end(),
                       [&](const ast::Name& derived) { return module.build.text(derived.text) == name; });
  };
  std::erase_if(classes, is_derived);
  const std::string listed = fmt::format("{}", fmt::join(classes, ", "));
  Fix fix{
      fmt::format("derive `{}` for `{}`", fmt::join(classes, "` and `"), module.build.text(data.name.text)),
      {}};
  const auto insert = [&](std::uint32_t offset, std::string text) {
    fix.edits.push_back({{module.file, offset, offset}, std::move(text)});
  };
  if (data.deriving.empty()) {
    insert(data.span.end, " deriving " + as_context(classes));
  } else if (text_before(module, data.span.end).ends_with(')')) {
    insert(data.deriving.back().span.end, ", " + listed);
  } else {
    insert(data.deriving.front().span.begin, "(");
    insert(data.deriving.back().span.end, ", " + listed + ")");
  }
  return fix;
}

void propose_deriving(Module& module, std::span<const Conflict> conflicts, std::vector<Fix>& fixes) {
  constexpr std::array<std::string_view, 7> derivable = {"Eq",   "Ord",     "Show", "Read",
                                                         "Enum", "Bounded", "Ix"};
  Build& build = module.build;
  const Substitution empty(build.types());
  EntityId lacking;
  Names classes;
  for (const Conflict& conflict : conflicts) {
    if (conflict.kind != ConflictKind::missing_instance || !conflict.actual_part) continue;
    const TypeId head = empty.head(conflict.actual_part);
    const Type required = build.types()[empty.head(conflict.actual)];
    if (build.types()[head].kind != TypeKind::constant || required.kind != TypeKind::constant) continue;
    const std::string_view name = build.text(build.types()[required.constant()].name);
    const EntityId type = module.own(build.types()[build.types()[head].constant()].name, false);
    if (!type || (lacking && type != lacking) || std::count(derivable.begin(), derivable.end(), name) == 0)
      continue;
    lacking = type;
    add_once(classes, std::string(name));
  }
  if (!lacking) return;
  for (const ast::DataDeclaration& data : module.syntax.data) {
    if (data.name.text != build[lacking].name) continue;
    fixes.push_back(derive(module, data, classes));
    if (std::count(classes.begin(), classes.end(), "Ord") == 0) return;
    std::erase(classes, "Eq");
    classes.insert(classes.begin(), "Eq");
    fixes.push_back(derive(module, data, classes));
  }
}

void propose_context(Module& module, const Problem& problem, std::span<const Conflict> conflicts,
                     std::vector<Fix>& fixes) {
  Workspace& workspace = module.build.workspace;
  const Substitution empty(workspace.types);
  SiteId signature;
  std::vector<TypeId> needed;
  for (const Conflict& conflict : conflicts) {
    const SiteId owner = conflict.actual_origin;
    if (conflict.kind != ConflictKind::missing_constraint || !owner ||
        problem.sites[owner].kind != SiteKind::signature || (signature && owner != signature))
      continue;
    signature = owner;
    if (workspace.classes.entails(empty, needed, conflict.actual)) continue;
    std::erase_if(needed,
                  [&](TypeId weaker) { return workspace.classes.implies(empty, conflict.actual, weaker); });
    needed.push_back(conflict.actual);
  }
  if (needed.empty()) return;
  Names added;
  for (const TypeId predicate : needed)
    add_once(added, TypePrinter(workspace, type_syntax()).print(predicate).text);

  const Span span = problem.sites[signature].span;
  std::string type(workspace.sources.text(span));
  const std::size_t start = type.starts_with("forall ") ? type.find_first_not_of(' ', type.find('.') + 1) : 0;
  const std::size_t arrow = type.find("=>");
  if (start == std::string::npos || arrow == 0) return;
  const std::string listed = fmt::format("{}", fmt::join(added, ", "));
  if (arrow == std::string::npos) {
    type.insert(start, as_context(added) + " => ");
  } else if (const std::size_t last = type.find_last_not_of(" \t\n", arrow - 1); type[start] == '(') {
    type.insert(last, ", " + listed);
  } else {
    type.insert(last + 1, ", " + listed + ")").insert(start, "(");
  }
  fixes.push_back({fmt::format("add `{}` to the signature", fmt::join(added, "` and `")), {{span, type}}});
}

}  // namespace

std::vector<std::string> respell_literal(std::string_view literal) {
  const std::string text(literal);
  Names others;
  if (literal.size() >= 2 && (literal.front() == '"' || literal.front() == '\'')) {
    const std::string inside = text.substr(1, text.size() - 2);
    if (is_digits(inside)) others.push_back(inside);
    if (literal.front() == '\'') others.push_back(inside == "\"" ? R"("\"")" : '"' + inside + '"');
    if (literal.front() == '"' && (inside.size() == 1 || (inside.size() == 2 && inside[0] == '\\')))
      others.push_back('\'' + inside + '\'');
    return others;
  }
  const std::size_t point = literal.find('.');
  if (!is_digits(literal.substr(0, point))) return {};
  if (point == std::string_view::npos) {
    others.push_back(text + ".0");
  } else if (literal.find_first_not_of('0', point + 1) == std::string_view::npos) {
    others.push_back(text.substr(0, point));
  }
  others.push_back('"' + text + '"');
  if (literal.size() == 1) others.push_back('\'' + text + '\'');
  return others;
}

std::vector<Fix> propose_declarations(Module& module, const Problem& problem,
                                      std::span<const Conflict> conflicts) {
  std::vector<Fix> fixes;
  propose_deriving(module, conflicts, fixes);
  propose_context(module, problem, conflicts, fixes);
  return fixes;
}

std::vector<std::string> declared_constructors(Module& module) {
  Names names;
  for (const Namespace::Entry& entry : module.defined_here.values.entries()) {
    const Entity& entity = module.build[entry.entity];
    if (entity.kind == Entity::Kind::constructor && entity.arity == 1)
      names.emplace_back(module.build.text(entity.name));
  }
  return names;
}

}  // namespace cairn::haskell
