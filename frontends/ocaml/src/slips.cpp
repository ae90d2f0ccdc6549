#include "slips.hpp"

namespace cairn::ocaml {
namespace {

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// Whether `name` is used below `top` for something else than `own`.
bool uses_namesake(const Problem& problem, SiteId top, BinderId own) {
  const std::string_view name = problem.workspace().names[problem.binders[own].name];
  for (std::vector<SiteId> rest{top}; !rest.empty();) {
    const Site& site = problem.sites[rest.back()];
    rest.pop_back();
    if (site.kind == SiteKind::variable && site.binder != own &&
        problem.workspace().sources.text(site.span) == name)
      return true;
    for (SiteId child = site.first_child; child; child = problem.sites[child].next_sibling)
      rest.push_back(child);
  }
  return false;
}

}  // namespace

std::vector<std::string> respell_literal(std::string_view literal) {
  const std::string text(literal);
  if (literal.size() >= 2 && (literal.front() == '"' || literal.front() == '\'')) {
    const std::string inside = text.substr(1, text.size() - 2);
    std::vector<std::string> others;
    if (is_digits(inside)) others.push_back(inside);
    if (literal.front() == '\'') others.push_back(inside == "\"" ? R"("\"")" : '"' + inside + '"');
    if (literal.front() == '"' && (inside.size() == 1 || (inside.size() == 2 && inside[0] == '\\')))
      others.push_back('\'' + inside + '\'');
    return others;
  }
  const std::size_t point = literal.find('.');
  if (!is_digits(
          literal.substr(literal.starts_with('-') ? 1 : 0, point - (literal.starts_with('-') ? 1 : 0))))
    return {};
  if (point == std::string_view::npos) return {text + ".0", '"' + text + '"'};
  if (literal.find_first_not_of('0', point + 1) == std::string_view::npos)
    return {text.substr(0, point), '"' + text + '"'};
  return {'"' + text + '"'};
}

std::vector<Fix> propose_recursion(const Problem& problem, SiteId blamed) {
  constexpr std::size_t most_definitions = 4;
  std::vector<Fix> fixes;
  std::size_t seen = 0;
  for (SiteId around = blamed; around && seen < most_definitions; around = problem.sites[around].parent) {
    const Site& site = problem.sites[around];
    if (site.kind != SiteKind::definition || !site.first_child) continue;
    ++seen;
    const Site& name = problem.sites[site.first_child];
    std::string_view before = problem.workspace().sources[site.span.file].text().substr(0, site.span.begin);
    before = before.substr(0, before.find_last_not_of(" \t\n") + 1);
    if (name.kind != SiteKind::binder || !before.ends_with("let") ||
        !uses_namesake(problem, around, name.binder))
      continue;
    fixes.push_back({"add `rec`", {{{site.span.file, site.span.begin, site.span.begin}, "rec "}}});
  }
  return fixes;
}

std::vector<std::string> declared_constructors(const Unit& unit) {
  std::vector<std::string> names;
  for (const Named& member : unit.module.contents()) {
    const auto* constructor = std::get_if<const Constructor*>(&member.meaning);
    if (constructor != nullptr && (*constructor)->arguments.size() == 1)
      names.emplace_back(unit.context.text(member.name));
  }
  return names;
}

}  // namespace cairn::ocaml
