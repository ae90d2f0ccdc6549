#include "reporting/site_words.hpp"

#include <fmt/format.h>

#include <array>

#include "cairn/framework/errors.hpp"

namespace cairn {

std::string_view name_of(SiteKind kind) {
  static constexpr std::array<std::string_view, static_cast<std::size_t>(SiteKind::declaration) + 1> names = {
      "variable",
      "constructor",
      "number",
      "literal",
      "hole",
      "application",
      "operator application",
      "negation",
      "section",
      "tuple",
      "list",
      "list",
      "range",
      "comprehension",
      "conditional",
      "case expression",
      "alternative",
      "guarded expression",
      "function",
      "function",
      "let expression",
      "block",
      "statement",
      "record",
      "annotated expression",
      "signature",
      "definition",
      "equation",
      "name",
      "wildcard",
      "named pattern",
      "declaration"};
  return names[static_cast<std::size_t>(kind)];
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string SiteWords::label(SiteId site) const {
  const auto found = problem_.labels.find(site);
  return found == problem_.labels.end() ? "" : std::string(problem_.workspace().names[found->second]);
}

std::optional<std::string> SiteWords::quoted(SiteId site) const {
  if (problem_.labels.contains(site)) return fmt::format("`{}`", label(site));
  constexpr std::size_t longest = 32;
  if (!span(site).file) return std::nullopt;
  const std::string_view text = problem_.workspace().sources.text(span(site));
  if (text.empty() || text.size() > longest || text.find('\n') != std::string_view::npos) return std::nullopt;
  const bool is_backquoted_name =
      text.size() > 2 && text.front() == '`' && text.find('`', 1) == text.size() - 1;
  return is_backquoted_name ? std::string(text) : fmt::format("`{}`", text);
}

std::string SiteWords::phrase(SiteId site) const {
  if (!site) return "this";
  const Site& described = problem_.sites[site];
  if (std::optional<std::string> text = quoted(site)) return std::move(*text);
  if (described.kind == SiteKind::match && !described.is_pattern && described.span.file) {
    // Each language has its own keyword, and some have several.
    const std::string_view text = problem_.workspace().sources.text(described.span);
    const std::string_view keyword = text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    if (!keyword.empty() && described.span.begin != span(described.first_child).begin)
      return fmt::format("this `{}` expression", keyword);
  }
  return fmt::format("this {}", described.is_pattern ? "pattern" : name_of(described.kind));
}

SiteId SiteWords::defined_name(SiteId site) const {
  while (site && problem_.sites[site].kind != SiteKind::definition) site = problem_.sites[site].parent;
  SiteId name = site ? problem_.sites[site].first_child : SiteId();
  if (name && problem_.sites[name].kind == SiteKind::signature) name = problem_.sites[name].next_sibling;
  return name && problem_.sites[name].kind == SiteKind::binder ? name : SiteId();
}

SiteId SiteWords::value_name(SiteId site) const {
  if (!site) return {};
  const SiteId holder = problem_.sites[site].parent;
  if (holder && problem_.sites[holder].kind == SiteKind::equation &&
      problem_.sites[holder].first_child == site)
    return defined_name(holder);
  const bool follows_name = holder && problem_.sites[holder].kind == SiteKind::definition &&
                            problem_.sites[problem_.sites[holder].first_child].next_sibling == site;
  return follows_name ? defined_name(holder) : SiteId();
}

SiteId SiteWords::callee(SiteId site) const {
  if (!site) return {};
  for (SiteId child = problem_.sites[site].first_child; child; child = problem_.sites[child].next_sibling) {
    const Role role = problem_.sites[child].role;
    if (role == Role::function || role == Role::operation) return child;
  }
  return {};
}

std::size_t SiteWords::argument_count(SiteId site) const {
  if (problem_.sites[site].kind != SiteKind::application) return 2;
  std::size_t count = 0;
  for (SiteId child = problem_.sites[site].first_child; child; child = problem_.sites[child].next_sibling) {
    if (problem_.sites[child].role == Role::argument) ++count;
  }
  return count;
}

SiteId SiteWords::site_of(TypeId variable) {
  if (sites_by_type_.empty()) {
    for (std::size_t site = 0; site < problem_.sites.size(); ++site) {
      sites_by_type_.try_emplace(problem_.sites[SiteId(site)].type, site);
    }
  }
  const auto found = sites_by_type_.find(variable);
  return found == sites_by_type_.end() ? SiteId() : found->second;
}

const Judgement* SiteWords::overloading_at(SiteId site) {
  if (overloadings_.empty()) {
    overloadings_.resize(problem_.sites.size());
    for (std::size_t index = 0; index < problem_.constraints.size(); ++index) {
      const auto& [judgement, scope, origin] = problem_.constraints[ConstraintId(index)];
      const auto* use = std::get_if<Instantiate>(&judgement);
      const bool has_context =
          use != nullptr && use->scheme.scheme() && !problem_.types()[use->scheme.scheme()].context.empty();
      if (origin.site && (has_context || std::holds_alternative<Prove>(judgement)))
        overloadings_[origin.site.index] = ConstraintId(index);
    }
  }
  const ConstraintId found = overloadings_[site.index];
  return found ? &problem_.constraints[found].judgement : nullptr;
}

std::string SiteWords::position(SiteId site) const {
  static constexpr std::array<std::string_view, 6> ordinals = {"first",  "second", "third",
                                                               "fourth", "fifth",  "sixth"};
  if (!site || !problem_.sites[site].parent) return "only";
  const Site& placed = problem_.sites[site];
  if (placed.role == Role::left_operand) return "left";
  if (placed.role == Role::right_operand) return "right";
  std::size_t before = 0;
  for (SiteId other = problem_.sites[placed.parent].first_child; other != site;
       other = problem_.sites[other].next_sibling) {
    if (problem_.sites[other].role == placed.role) ++before;
  }
  if (before < ordinals.size()) return std::string(ordinals[before]);
  const std::size_t number = before + 1;
  const std::size_t last_digit = number % 100 / 10 == 1 ? 0 : number % 10;
  return fmt::format("{}{}", number,
                     last_digit == 1   ? "st"
                     : last_digit == 2 ? "nd"
                     : last_digit == 3 ? "rd"
                                       : "th");
}

std::string SiteWords::fill(std::string_view text, SiteId site, Reason reason,
                            std::string_view needed) const {
  const bool names_function = text.find("{function}") != std::string_view::npos;
  const bool is_argument = site && reason != Reason::application && problem_.sites[site].parent;
  const SiteId function =
      names_function ? callee(is_argument ? problem_.sites[site].parent : site) : SiteId();
  try {
    return fmt::format(
        fmt::runtime(text), fmt::arg("it", quoted(site).value_or("it")), fmt::arg("this", phrase(site)),
        fmt::arg("function", quoted(function).value_or("the function")),
        fmt::arg("position", text.find("{position}") == std::string_view::npos ? "" : position(site)),
        fmt::arg("type", noun_), fmt::arg("needed", needed));
  } catch (const fmt::format_error&) {
    throw MisuseError(fmt::format("the wording \"{}\" has an unknown or unclosed field", text));
  }
}

}  // namespace cairn
