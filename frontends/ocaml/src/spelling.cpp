#include "spelling.hpp"

#include <fmt/core.h>

#include "cairn/framework/errors.hpp"
#include "syntax/token.hpp"

namespace cairn::ocaml {
namespace {

/// It would take in whatever follows it.
bool is_open_ended(SiteKind kind) {
  return kind == SiteKind::lambda || kind == SiteKind::let || kind == SiteKind::conditional ||
         kind == SiteKind::match || kind == SiteKind::sequence || kind == SiteKind::statement;
}

bool needs_parentheses(const Sketch& sketch, Role role) {
  const SiteKind kind = sketch.kind;
  const bool is_signed =
      kind == SiteKind::negation || (kind == SiteKind::number && sketch.text.starts_with('-'));
  // A tuple that is built from parts has its parentheses already.
  const bool is_bare_tuple = kind == SiteKind::tuple && sketch.parts.empty();
  const bool is_loose = is_open_ended(kind) || is_bare_tuple;
  switch (role) {
    case Role::argument:
    case Role::subject:
      return is_loose || is_signed || kind == SiteKind::infix || kind == SiteKind::application ||
             kind == SiteKind::hole;
    case Role::function:
    case Role::left_operand:
    case Role::right_operand: return is_loose || is_signed || kind == SiteKind::infix;
    case Role::component:
    case Role::element:
    case Role::field: return is_loose;
    case Role::branch:
    case Role::statement: return is_open_ended(kind);
    default: return false;
  }
}

std::string joined(const std::vector<Sketch>& parts, std::size_t first, std::string_view separator,
                   Role role) {
  std::string text;
  for (std::size_t i = first; i < parts.size(); ++i)
    text.append(i > first ? separator : "").append(spell(parts[i], role));
  return text;
}

std::string spell_infix(const Sketch& left, const Sketch& operation, const Sketch& right) {
  if (precedence_of(operation.text) == Precedence::none)
    return fmt::format("{} {} {}", spell(operation, Role::function), spell(left, Role::argument),
                       spell(right, Role::argument));
  return fmt::format("{} {} {}", spell(left, Role::left_operand), operation.text,
                     spell(right, Role::right_operand));
}

std::string spell_parts(const Sketch& sketch) {
  const std::vector<Sketch>& parts = sketch.parts;
  if (sketch.kind == SiteKind::infix && parts.size() == 3) return spell_infix(parts[0], parts[1], parts[2]);
  if (sketch.kind == SiteKind::tuple) return fmt::format("({})", joined(parts, 0, ", ", Role::component));
  if (sketch.kind == SiteKind::list) return fmt::format("[{}]", joined(parts, 0, "; ", Role::element));
  if (sketch.kind != SiteKind::application)
    throw MisuseError(
        "a sketch with parts must be an application, a tuple, a list, or an infix with three parts");
  if (parts.size() == 3 && parts[0].text == "::")
    return fmt::format("({})", spell_infix(parts[1], parts[0], parts[2]));
  return spell(parts[0], Role::function).append(parts.size() > 1 ? " " : "") +
         joined(parts, 1, " ", Role::argument);
}

}  // namespace

std::string spell_name(std::string_view name) {
  return is_operator(name) ? fmt::format("( {} )", name) : std::string(name);
}

std::string spell(const Sketch& sketch, Role role) {
  if (sketch.parts.empty() && sketch.kind == SiteKind::variable)
    return role == Role::operation ? sketch.text : spell_name(sketch.text);
  const std::string text = sketch.parts.empty() ? sketch.text : spell_parts(sketch);
  return needs_parentheses(sketch, role) ? fmt::format("({})", text) : text;
}

}  // namespace cairn::ocaml
