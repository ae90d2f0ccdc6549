// How many arguments a function gets, and which of them is at fault (Heeren 2005, section 8.5).

#include <algorithm>

#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

constexpr std::size_t most_holes = 3;
constexpr std::size_t most_options = 3;

/// The sets of `count` arguments without which the call fits.
std::vector<std::string> removals(const Scene& scene, const Call& call, std::size_t count) {
  const std::vector<TypeId> given = scene.types_of(call.arguments);
  std::vector<Proposal> proposals;
  for (const Positions& places : choices(given.size(), count)) {
    proposals.push_back({{scene.applies(call.function, leaving_out(given, places), scene[call.site].type)},
                         the_places(places, "argument")});
  }
  return scene.working({call.fit}, proposals, most_options);
}

std::optional<Vote> too_many(const Scene& scene, const Call& call, Arity takes) {
  const std::size_t given = call.arguments.size();
  if (call.is_infix) {
    if (takes.is_open) return std::nullopt;
    return cast(Weight::wrong_count, "only a function of two arguments can stand between two operands");
  }
  if (takes.certain > 0) {
    const std::vector<std::string> options = removals(scene, call, given - takes.certain);
    if (!options.empty()) return cast(Weight::other_count, "remove " + joined(options, "or"));
  }
  if (takes.is_open) return std::nullopt;
  return cast(Weight::wrong_count, scene.quote(call.arguments[takes.certain], "what follows") +
                                       " counts as an argument, since no operator stands before it");
}

std::optional<Vote> too_few(const Scene& scene, const Call& call, Arity takes) {
  const std::vector<TypeId> given = scene.types_of(call.arguments);
  for (std::size_t count = 1; count <= std::min(most_holes, takes.certain - given.size()); ++count) {
    std::vector<Proposal> proposals;
    for (const Positions& places : choices(given.size() + count, count)) {
      proposals.push_back(
          {{scene.applies(call.function, with_holes(scene, given, places), scene[call.site].type)},
           the_places(places, "argument")});
    }
    const std::vector<std::string> options = scene.working({call.fit}, proposals, most_options);
    if (options.empty()) continue;
    return cast(Weight::other_count, "add " + joined(options, "or"),
                {missing_argument,
                 scene.quote(call.function, "this function") + " is missing " + counted(count, "argument")});
  }
  return std::nullopt;
}

std::optional<Vote> wrong_count(const Scene& scene, const Call& call) {
  const Substitution* known = scene[call.site].is_pattern ? nullptr : scene.without_suspect();
  if (known == nullptr) return std::nullopt;
  const Arity takes = arity(*known, scene[call.function].type);
  if (takes.certain < call.arguments.size()) return too_many(scene, call, takes);
  return call.is_infix ? std::nullopt : too_few(scene, call, takes);
}

/// The call fits with a hole for the suspected argument, and with a hole for no other.
bool is_only_misfit(const Scene& scene) {
  const std::optional<Call> call = scene.call_at(scene[scene.site()].parent);
  if (!call || call->arguments.size() > longest_edited) return false;
  Substitution* known = scene.experiments().without({&call->fit, 1});
  if (known == nullptr) return false;
  for (std::size_t place = 0; place < call->arguments.size(); ++place) {
    std::vector<TypeId> given = scene.types_of(call->arguments);
    given[place] = scene.fresh();
    const Equal fit = scene.applies(call->function, given, scene[call->site].type);
    if (can_hold(*known, {&fit, 1}) != (call->arguments[place] == scene.site())) return false;
  }
  return true;
}

/// A function's name stands alone where its result is needed.
std::optional<Vote> unapplied_name(const Scene& scene) {
  const Substitution* known = scene.without_suspect();
  if (known == nullptr) return std::nullopt;
  const TypeId wanted = scene.equation().expected;
  const std::size_t takes = arity(*known, scene.equation().actual).certain;
  const Arity needed = arity(*known, wanted);
  if (takes <= needed.certain) return std::nullopt;
  std::vector<TypeId> holes(takes - needed.certain);
  for (TypeId& hole : holes) hole = scene.fresh();
  const Proposal proposal{
      {scene.applies(scene.site(), holes, wanted)},
      "give " + scene.quote(scene.site(), "it") + ' ' + counted(holes.size(), "argument")};
  if (scene.working({scene.constraint()}, {&proposal, 1}).empty()) return std::nullopt;
  // Where the needed type is known, the usual message counts the missing arguments itself.
  return cast(Weight::unapplied_name, needed.is_open ? proposal.words : "");
}

}  // namespace

std::optional<Vote> application(const Scene& scene) {
  if (const std::optional<Call> call = scene.suspected_call()) return wrong_count(scene, *call);
  const bool is_argument = scene.reason() == Reason::argument || scene.reason() == Reason::operand;
  if (is_argument && is_only_misfit(scene)) return cast(Weight::one_argument);
  const Site& site = scene[scene.site()];
  if (site.kind == SiteKind::variable && scene.equation().actual == site.type) return unapplied_name(scene);
  return std::nullopt;
}

}  // namespace cairn::helium
