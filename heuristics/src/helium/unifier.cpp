// Several places that must have one type (Heeren 2005, section 8.6).

#include <algorithm>
#include <set>

#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

constexpr std::size_t most_notes = 4;

/// One of the places whose types are equated with the same variable, the unifier.
struct Member {
  SiteId site;
  TypeId type;
};

/// What the members are called; empty if constraints with this reason have no unifier.
std::string_view plural_for(Reason reason) {
  switch (reason) {
    case Reason::branch: return "branches";
    case Reason::body: return "results";
    case Reason::element: return "elements";
    case Reason::pattern: return "patterns";
    case Reason::variable: return "uses";
    default: return "";
  }
}

/// A use's equation has the variable's type on the left; the others have the member's there.
Equal member_and_unifier(Reason reason, const Equal& equation) {
  return reason == Reason::variable ? Equal{equation.expected, equation.actual} : equation;
}

SiteId common_ancestor(const Scene& scene, SiteId one, SiteId other) {
  std::set<SiteId> above;
  for (; one; one = scene[one].parent) above.insert(one);
  while (other && !above.contains(other)) other = scene[other].parent;
  return other;
}

/// Neither of two members has more support, so what holds both is blamed.
Vote both_sides(const Scene& scene, SiteId rival) {
  const bool is_use = scene.reason() == Reason::variable;
  SiteId whole = common_ancestor(scene, scene.site(), rival);
  const auto is_declaration = [&] {
    return scene[whole].kind == SiteKind::definition || scene[whole].kind == SiteKind::equation;
  };
  if (whole && is_declaration()) whole = {};
  const std::string owner = is_use  ? scene.quote(scene.site(), "this variable")
                            : whole ? "this " + std::string(name_of(scene[whole].kind))
                                    : "this definition";
  Finding finding{types_disagree,
                  "two " + std::string(plural_for(scene.reason())) + " of " + owner +
                      (is_use ? " need different types" : " have different types"),
                  whole,
                  {{rival, "one is here"}, {scene.site(), "the other is here"}}};
  return cast(is_use ? Weight::two_uses : Weight::unifier, "either of the two may be the one to change",
              std::move(finding));
}

/// The suspect stands alone against `rivals`, and perhaps against the place that their type goes to.
Vote outvoted(const Scene& scene, const Sites& rivals) {
  const bool is_use = scene.reason() == Reason::variable;
  Finding finding;
  for (std::size_t i = 0; i < std::min(rivals.size(), most_notes); ++i) {
    finding.notes.emplace_back(rivals[i], is_use ? "this use agrees with the variable's type"
                                                 : scene.quote(rivals[i], "this") + " has the type needed");
  }
  return cast(is_use ? Weight::outvoted_use : Weight::unifier, "", std::move(finding));
}

}  // namespace

std::optional<Vote> unifier(const Scene& scene) {
  const Reason reason = scene.reason();
  const auto [own, shared] = member_and_unifier(reason, scene.equation());
  if (plural_for(reason).empty() || scene.types()[shared].kind != TypeKind::variable) return std::nullopt;
  Experiments& experiments = scene.experiments();
  const std::span<const Equal> equations = experiments.equations();
  std::vector<ConstraintId> left_out{scene.constraint()};
  std::vector<Member> others;
  for (std::size_t i = 0; i < equations.size(); ++i) {
    const Equal sides = member_and_unifier(reason, equations[i]);
    if (sides.expected != shared) continue;
    const ConstraintId cause = experiments.causes()[i];
    const Origin& origin = scene.problem().constraints[cause].origin;
    if (cause == scene.constraint() || origin.reason != reason || !origin.site) continue;
    left_out.push_back(cause);
    others.push_back({origin.site, sides.actual});
  }
  Substitution* known = experiments.without(left_out);
  if (known == nullptr) return std::nullopt;

  const auto agree = [&](TypeId one, TypeId other) {
    const Equal equation{one, other};
    return can_hold(*known, {&equation, 1});
  };
  const bool has_context = !is_unknown(*known, shared);
  Sites rivals;
  for (const Member& other : others) {
    if (is_unknown(*known, other.type)) continue;
    if (agree(other.type, own)) return std::nullopt;
    if (agree(other.type, shared)) rivals.push_back(other.site);
  }
  if (rivals.empty() || (has_context && agree(own, shared))) return std::nullopt;
  std::ranges::sort(rivals, {}, [&](SiteId rival) { return scene[rival].span.begin; });
  return rivals.size() == 1 && !has_context ? both_sides(scene, rivals.front()) : outvoted(scene, rivals);
}

}  // namespace cairn::helium
