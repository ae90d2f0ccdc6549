// A definition with more parameters than its signature has.

#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {

std::optional<Vote> parameters(const Scene& scene) {
  const SiteId definition = scene[scene.site()].parent;
  if (scene.reason() != Reason::signature || !definition || scene[definition].kind != SiteKind::definition)
    return std::nullopt;
  const Sites equations = scene.children(definition, Role::branch);
  const Sites names = scene.children(definition, Role::subject);
  if (equations.empty() || names.empty()) return std::nullopt;
  const Substitution* known = scene.without_suspect();
  if (known == nullptr) return std::nullopt;
  const std::size_t written = scene.children(equations.front(), Role::pattern).size();
  const Arity declared = arity(*known, scene.equation().expected);
  if (declared.is_open || written <= declared.certain) return std::nullopt;
  const std::string allowed = declared.certain == 0 ? "none" : "only " + std::to_string(declared.certain);
  return cast(Weight::parameters, "a signature has a type for each parameter, and then one for the result",
              {too_many_parameters,
               scene.quote(names.front(), "this function") + " has " + counted(written, "parameter") +
                   ", but its signature allows " + allowed,
               equations.front()});
}

}  // namespace cairn::helium
