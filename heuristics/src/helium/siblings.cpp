// A name that was taken for a related one (Heeren 2005, section 9.2.3).

#include <algorithm>

#include "cairn/framework/advice.hpp"
#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

/// Whether the name may mean something else where it would be written.
bool may_be_hidden(const Problem& problem, std::string_view name) {
  return std::ranges::any_of(problem.binders, [&](const Binder& binder) {
    const bool is_local = binder.site && (!binder.scheme || problem.scopes[binder.scope].level > 1);
    return is_local && problem.workspace().names[binder.name] == name;
  });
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

std::optional<Vote> sibling_name(const Scene& scene) {
  const Problem& problem = scene.problem();
  const Site& site = scene[scene.site()];
  if (problem.advice == nullptr || scene.reason() != Reason::instance || !site.binder || site.is_pattern)
    return std::nullopt;
  const std::string name(problem.workspace().names[problem.binders[site.binder].name]);
  std::vector<Proposal> proposals;
  for (const Sibling& sibling : problem.advice->siblings_of(problem, scene.site())) {
    if (!may_be_hidden(problem, sibling.name))
      proposals.push_back(replacement(scene, sibling.name, Scheme(problem.types()[sibling.scheme])));
  }
  const std::vector<std::string> names = scene.working({scene.constraint()}, proposals, 2);
  if (names.empty()) return std::nullopt;
  return cast(Weight::sibling, "use " + joined(names, "or") + " instead",
              {similar_name, '`' + name + "` does not fit here, but a related name does"});
}

}  // namespace cairn::helium
