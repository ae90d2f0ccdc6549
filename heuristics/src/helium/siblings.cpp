// A name that was taken for a related one (Heeren 2005, section 9.2.3).

#include <algorithm>
#include <set>

#include "cairn/framework/type_parser.hpp"
#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

/// The types and classes that were declared before a problem, by name. Of namesakes the first counts, which
/// is the standard library's.
class Library {
 public:
  explicit Library(const Problem& problem) : parser_(problem.workspace()) {
    const TypeStore& types = problem.types();
    for (std::size_t index = 0; index < types.size(); ++index) {
      const Type node = types[TypeId(index)];
      if (node.kind == TypeKind::variable && node.number() >= problem.first_variable()) break;
      if (node.kind != TypeKind::constant) continue;
      const std::string_view name = problem.workspace().names[types[node.constant()].name];
      if (names_.insert(name).second) parser_.add_constant(std::string(name), TypeId(index));
    }
  }

  bool has(std::string_view name) const { return names_.contains(name); }
  /// A constant that the library lacks is made anew, and so fits nothing.
  Scheme scheme(std::string_view text) { return parser_.scheme(text); }

 private:
  TypeParser parser_;
  std::set<std::string_view> names_;
};

/// Nothing if the program gives the name a meaning whose type is unknown or that may be out of scope.
std::optional<Scheme> scheme_of(const Problem& problem, const Sibling& sibling, Library& library) {
  std::optional<Scheme> found;
  for (const Binder& binder : problem.binders) {
    if (problem.workspace().names[binder.name] != sibling.name) continue;
    const SchemeId scheme = binder.scheme.scheme();
    const bool is_local = binder.site && problem.scopes[binder.scope].level > 1;
    if (!scheme || scheme == problem.types().error_scheme() || is_local) return std::nullopt;
    found = problem.types()[scheme];
  }
  if (!found && !sibling.type.empty()) found = library.scheme(sibling.type);
  return found;
}

Proposal replacement(const Scene& scene, const std::string& name, const Scheme& scheme) {
  std::vector<TypeId> variables(scheme.variables);
  for (TypeId& variable : variables) variable = scene.fresh();
  Proposal proposal{{{scene.types().instantiate(scheme.body, variables), scene.equation().expected}},
                    '`' + name + '`'};
  for (const TypeId qualifier : scheme.context)
    proposal.qualifiers.push_back(scene.types().instantiate(qualifier, variables));
  return proposal;
}

}  // namespace

std::optional<Vote> sibling_name(const Scene& scene, std::span<const SiblingGroup> groups) {
  const Problem& problem = scene.problem();
  const Site& site = scene[scene.site()];
  if (scene.reason() != Reason::instance || !site.binder || site.is_pattern) return std::nullopt;
  const Binder& used = problem.binders[site.binder];
  const std::string name(problem.workspace().names[used.name]);
  std::optional<Library> library;
  std::vector<Proposal> proposals;
  for (const SiblingGroup& group : groups) {
    if (std::ranges::count(group.members, name, &Sibling::name) == 0) continue;
    if (!library) library.emplace(problem);
    if (!group.library_type.empty() && (used.site || !library->has(group.library_type))) continue;
    for (const Sibling& sibling : group.members) {
      if (sibling.name == name) continue;
      if (const std::optional<Scheme> scheme = scheme_of(problem, sibling, *library))
        proposals.push_back(replacement(scene, sibling.name, *scheme));
    }
  }
  const std::vector<std::string> names = scene.working({scene.constraint()}, proposals, 2);
  if (names.empty()) return std::nullopt;
  return cast(Weight::sibling, "use " + joined(names, "or") + " instead",
              {similar_name, '`' + name + "` does not fit here, but a related name does"});
}

}  // namespace cairn::helium
