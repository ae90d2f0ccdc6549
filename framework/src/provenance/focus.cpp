#include "provenance/focus.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/provenance.hpp"
#include "cairn/framework/type_parser.hpp"

namespace cairn::provenance {
namespace {

constexpr std::string_view focus_name = "thefocus";
constexpr std::size_t most_parts = 12;
constexpr std::size_t most_searched = 5000;

/// `text` as a type, with a variable of its own for each mark.
std::string with_variables(std::string_view text, const TypeSyntax& syntax) {
  std::string type;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '!' && text[at] != '?') {
      type += text[at];
    } else {
      const std::string name = text[at] == '!' ? std::string(focus_name) : fmt::format("anytype{}", at);
      type += " " + syntax.variable(name, TypeKind::bound) + " ";
    }
  }
  return type;
}

/// Matches a pattern with a type. Constants are compared by name, since the pattern may be out of scope.
class Matcher {
 public:
  explicit Matcher(Workspace& workspace) : workspace_(workspace), types_(workspace.types) {}

  bool match(TypeId pattern, TypeId type, const Path& path) {
    const Type wanted = types_[types_.unalias(pattern)];
    const Type found = types_[types_.unalias(type)];
    if (wanted.kind == TypeKind::bound) {
      if (!focus && wanted.bound_name() && workspace_.names[wanted.bound_name()] == focus_name) focus = path;
      return true;
    }
    if (wanted.kind != found.kind || ++steps_ > most_searched) return false;
    if (wanted.kind == TypeKind::constant)
      return types_[wanted.constant()].name == types_[found.constant()].name;
    return match(wanted.function(), found.function(), path + 'l') &&
           match(wanted.argument(), found.argument(), path + 'r');
  }

  std::optional<Path> focus;

 private:
  Workspace& workspace_;
  const TypeStore& types_;
  std::size_t steps_ = 0;
};

/// The paths of the arguments of the type at `path`, from left to right.
std::vector<Path> arguments_of(const TypeStore& types, TypeId type, const Path& path) {
  std::vector<Path> found;
  for (std::size_t further = arity_at(types, type, path); further-- > 0;)
    found.push_back(path + Path(further, 'l') + 'r');
  return found;
}

/// The first path, from left to right, for which `judge` says yes. On "maybe" it looks inside.
template <typename Judge>
std::optional<Path> find_first(const TypeStore& types, TypeId type, const Judge& judge) {
  std::vector<Path> rest{""};
  for (std::size_t seen = 0; !rest.empty() && seen < most_searched; ++seen) {
    Path path = std::move(rest.back());
    rest.pop_back();
    const Match verdict = judge(path);
    if (verdict == Match::yes) return path;
    if (verdict == Match::no) continue;
    const std::vector<Path> arguments = arguments_of(types, type, path);
    rest.insert(rest.end(), arguments.rbegin(), arguments.rend());
  }
  return std::nullopt;
}

}  // namespace

std::optional<Path> read_focus(std::string_view text, TypeId type, Program& program,
                               const TypeSyntax& syntax) {
  if (std::ranges::count(text, '!') != 1)
    throw FocusError(fmt::format("the focus `{}` needs exactly one `!`, as in `[!]` or `? -> !`", text));
  Workspace& workspace = program.problem()->workspace();
  std::vector<Diagnostic> problems;
  const std::optional<SchemeId> own = program.parse_type(with_variables(text, syntax), problems);
  TypeId pattern = own ? workspace.types[*own].body : TypeId();
  try {
    if (!pattern) pattern = TypeParser(workspace).scheme(with_variables(text, TypeSyntax())).body;
  } catch (const TypeTextError&) {
    throw FocusError(fmt::format("the focus `{}` is not a type with `!` and `?` for parts of it", text));
  }
  Matcher matcher(workspace);
  return matcher.match(pattern, type, "") ? matcher.focus : std::nullopt;
}

TypeId part_at(const TypeStore& types, TypeId type, std::string_view path) {
  for (const char turn : path) {
    const Type node = types[types.unalias(type)];
    if (node.kind != TypeKind::application) return {};
    type = turn == 'l' ? node.function() : node.argument();
  }
  return type;
}

std::size_t arity_at(const TypeStore& types, TypeId type, const Path& path) {
  std::size_t count = 0;
  for (type = part_at(types, type, path); type && (type = part_at(types, type, "l"));) ++count;
  return count;
}

std::vector<Path> parts_within(const TypeStore& types, TypeId type, const Path& path) {
  std::vector<Path> parts{path};
  for (std::size_t next = 0; next < parts.size() && parts.size() < most_parts; ++next)
    std::ranges::move(arguments_of(types, type, parts[next]), std::back_inserter(parts));
  parts.resize(std::min(parts.size(), most_parts));
  return parts;
}

std::optional<Path> find_part(TypeStore& types, TypeId whole, TypeId part) {
  const Substitution none(types);
  return find_first(types, whole, [&](const Path& path) {
    return none.same(part_at(types, whole, path), part) ? Match::yes : Match::maybe;
  });
}

std::optional<Path> find_difference(TypeStore& types, TypeId a, TypeId b) {
  const Substitution none(types);
  const auto holds = [&](TypeId whole, TypeId variable) {
    std::vector<TypeId> variables;
    none.free_variables(whole, variables);
    return types[variable].kind == TypeKind::variable && whole != variable &&
           std::ranges::count(variables, variable) > 0;
  };
  return find_first(types, a, [&](const Path& path) {
    if (!part_at(types, b, path)) return Match::no;
    const TypeId left = none.expose(part_at(types, a, path));
    const TypeId right = none.expose(part_at(types, b, path));
    if (types[left].kind == TypeKind::variable || types[right].kind == TypeKind::variable)
      return holds(left, right) || holds(right, left) ? Match::yes : Match::no;
    const bool is_open = types[none.head(left)].kind == TypeKind::variable ||
                         types[none.head(right)].kind == TypeKind::variable;
    const std::size_t left_arity = arity_at(types, left, "");
    const std::size_t right_arity = arity_at(types, right, "");
    if (is_open) return left_arity == 0 || right_arity == 0 ? Match::yes : Match::maybe;
    return none.head(left) == none.head(right) && left_arity == right_arity ? Match::maybe : Match::yes;
  });
}

}  // namespace cairn::provenance
