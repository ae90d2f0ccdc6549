#include "rules/recursion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

// Each use of a name gets a mode, which says how much of its value the definition needs.

namespace cairn::ocaml {
namespace {

/// How much of a value is needed to evaluate what surrounds it, least first.
enum class Mode : std::uint8_t { ignored, delayed, stored, returned, inspected };

Mode compose(Mode outer, Mode inner) {
  if (outer == Mode::stored) return inner == Mode::returned ? Mode::stored : inner;
  return outer == Mode::returned ? inner : outer;
}

class RecursionCheck {
 public:
  explicit RecursionCheck(const Problem& problem) : problem_(problem), sites_(problem.sites) {}

  /// A use that is not allowed, or "none".
  SiteId offending_use(SiteId definition, std::span<const BinderId> group) {
    const SiteId body = child(definition, Role::body);
    const Mode allowed = has_known_size(body) ? Mode::stored : Mode::ignored;
    // The last child comes off the stack first, so a `let`'s body is seen before its definitions.
    std::vector<std::pair<SiteId, Mode>> work = {{body, Mode::returned}};
    SiteId offending;
    while (!work.empty()) {
      auto [id, mode] = work.back();
      work.pop_back();
      const Site& site = sites_[id];
      if (site.kind == SiteKind::variable) {
        modes_[site.binder] = std::max(modes_[site.binder], mode);
        if (mode > allowed && std::find(group.begin(), group.end(), site.binder) != group.end())
          offending = id;
      }
      if (site.kind == SiteKind::definition) mode = mode_of_definition(id, mode);
      for (SiteId part = site.first_child; part; part = sites_[part].next_sibling)
        work.emplace_back(part, compose(mode, mode_in(id, sites_[part].role)));
    }
    return offending;
  }

 private:
  SiteId child(SiteId parent, Role role) const {
    SiteId found = sites_[parent].first_child;
    while (found && sites_[found].role != role) found = sites_[found].next_sibling;
    return found;
  }
  bool has_parameters(SiteId definition) const { return static_cast<bool>(child(definition, Role::none)); }

  /// For an application: how its arguments are used.
  Mode mode_of_arguments(SiteId application) const {
    const Site& function = sites_[child(
        application, sites_[application].kind == SiteKind::infix ? Role::operation : Role::function)];
    if (function.kind == SiteKind::constructor) return Mode::stored;
    if (!function.binder || problem_.binders[function.binder].site) return Mode::inspected;
    const std::string_view name = problem_.workspace().names[problem_.binders[function.binder].name];
    return name == "lazy" ? Mode::delayed : name == "ref" ? Mode::stored : Mode::inspected;
  }

  Mode mode_of_definition(SiteId definition, Mode outer) {
    const SiteId name = child(definition, Role::subject);
    const Mode used = std::max(compose(outer, Mode::stored),
                               name ? modes_[sites_[name].binder] : compose(outer, Mode::inspected));
    return name && has_parameters(definition) ? compose(used, Mode::delayed) : used;
  }

  Mode mode_in(SiteId parent, Role role) const {
    switch (sites_[parent].kind) {
      case SiteKind::lambda: return Mode::delayed;
      case SiteKind::tuple:
      case SiteKind::list: return Mode::stored;
      case SiteKind::record: return role == Role::field ? Mode::stored : Mode::inspected;
      case SiteKind::application:
      case SiteKind::infix: return mode_of_arguments(parent);
      case SiteKind::sequence: return role == Role::body ? Mode::returned : Mode::stored;
      case SiteKind::conditional:
      case SiteKind::match:
      case SiteKind::alternative:
        return role == Role::branch || role == Role::body ? Mode::returned : Mode::inspected;
      case SiteKind::let:
      case SiteKind::definition:
      case SiteKind::annotation: return Mode::returned;
      default: return Mode::inspected;
    }
  }

  /// Whether room for the value can be made before it is computed.
  bool has_known_size(SiteId id) const {
    for (const Span whole = sites_[id].span;;) {
      const Site& site = sites_[id];
      switch (site.kind) {
        case SiteKind::let:
        case SiteKind::sequence: id = child(id, Role::body); break;
        case SiteKind::annotation: id = child(id, Role::subject); break;
        case SiteKind::variable: {
          const SiteId name = problem_.binders[site.binder].site;
          if (!name || !whole.contains(sites_[name].span) || sites_[name].role != Role::subject) return false;
          const SiteId definition = sites_[name].parent;
          if (sites_[definition].kind != SiteKind::definition ||
              sites_[definition].span.end > site.span.begin)
            return false;
          if (has_parameters(definition)) return true;
          id = child(definition, Role::body);
          break;
        }
        case SiteKind::application:
        case SiteKind::infix: return mode_of_arguments(id) != Mode::inspected;
        case SiteKind::record: return static_cast<bool>(child(id, Role::field));
        default:
          return site.kind != SiteKind::conditional && site.kind != SiteKind::match &&
                 site.kind != SiteKind::negation;
      }
    }
  }

  const Problem& problem_;
  const Store<SiteId, Site>& sites_;
  std::unordered_map<BinderId, Mode> modes_;
};

}  // namespace

void check_recursion(Context& context, const Problem& problem, SiteId definition,
                     std::span<const BinderId> group) {
  const SiteId use = RecursionCheck(problem).offending_use(definition, group);
  if (!use) return;
  const std::string_view name = context.text(problem.binders[problem.sites[use].binder].name);
  context
      .report(codes::invalid_declaration, problem.sites[use].span,
              fmt::format("`{}` is needed here before `let rec` has finished defining it", name))
      .hints.emplace_back(
          "give the definition a parameter, or leave out `rec` to use an earlier value of that name");
}

}  // namespace cairn::ocaml
