// The right arguments in the wrong form (Heeren 2005, sections 8.4 and 9.2.4).

#include <algorithm>

#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

/// Gives the function the components of the tuple at `place` one by one.
void propose_spreading(const Scene& scene, const Call& call, std::size_t place,
                       std::vector<Proposal>& proposals) {
  Sites parts = call.arguments;
  const Sites inner = scene.children(parts[place], Role::component);
  const auto after = parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(place));
  parts.insert(after, inner.begin(), inner.end());
  if (inner.size() < 2 || parts.size() > longest_edited) return;
  const std::vector<TypeId> given = scene.types_of(parts);
  for (const Positions& order : orders(parts.size())) {
    const std::string how =
        std::ranges::is_sorted(order) ? "" : ", in this order: " + listed(scene, parts, order);
    proposals.push_back({{scene.applies(call.function, in_order(given, order), scene[call.site].type)},
                         "give the components of the tuple as separate arguments" + how});
  }
}

/// Gives the function `width` arguments from `place` on as one tuple.
void propose_gathering(const Scene& scene, const Call& call, std::size_t place, std::size_t width,
                       std::vector<Proposal>& proposals) {
  const std::vector<TypeId> given = scene.types_of(call.arguments);
  for (Positions order : orders(width)) {
    for (std::size_t& each : order) each += place;
    std::vector<TypeId> arguments = leaving_out(given, order);
    arguments.insert(arguments.begin() + static_cast<std::ptrdiff_t>(place),
                     scene.types().tuple(in_order(given, order)));
    proposals.push_back({{scene.applies(call.function, arguments, scene[call.site].type)},
                         "make one tuple of " + listed(scene, call.arguments, order) +
                             (std::ranges::is_sorted(order) ? "" : ", in that order")});
  }
}

}  // namespace

std::optional<Vote> permutation(const Scene& scene) {
  const std::optional<Call> call = scene.suspected_call();
  // An operator's pattern, such as `x : _`, is seldom the wrong way round, though swapping often fits.
  if (!call || (call->is_infix && scene[call->site].is_pattern)) return std::nullopt;
  const std::string noun = call->is_infix ? "operand" : "argument";
  const std::vector<TypeId> given = scene.types_of(call->arguments);
  std::vector<Proposal> proposals;
  for (const Positions& order : orders(given.size())) {
    if (std::ranges::is_sorted(order)) continue;
    proposals.push_back({{scene.applies(call->function, in_order(given, order), scene[call->site].type)},
                         reordering(scene, call->arguments, order, noun)});
  }
  const std::vector<std::string> hints = scene.working({call->fit}, proposals);
  if (hints.empty()) return std::nullopt;
  return cast(Weight::rearranged, hints.front(),
              {argument_order, "the " + noun + "s of " + scene.quote(call->function, "this function") +
                                   " are in the wrong order"});
}

std::optional<Vote> currying(const Scene& scene) {
  const std::optional<Call> call = scene.suspected_call();
  if (!call || call->is_infix || scene[call->site].is_pattern || call->arguments.size() > longest_edited)
    return std::nullopt;
  const Substitution* known = scene.without_suspect();
  if (known == nullptr) return std::nullopt;
  const TypeStore& types = scene.types();
  const std::size_t given = call->arguments.size();
  TypeId rest = known->expose(scene[call->function].type);
  const std::size_t takes = arity(*known, rest).certain;
  std::vector<Proposal> spread;
  std::vector<Proposal> gathered;
  for (std::size_t place = 0; place < std::min(given, takes); ++place) {
    if (takes > given && scene[call->arguments[place]].kind == SiteKind::tuple)
      propose_spreading(scene, *call, place, spread);
    const auto wanted = components(*known, types[known->expose(types[rest].function())].argument());
    if (wanted && wanted->size() > 1 && place + wanted->size() <= given)
      propose_gathering(scene, *call, place, wanted->size(), gathered);
    rest = known->expose(types[rest].argument());
  }
  const std::string function = scene.quote(call->function, "this function");
  if (const auto hints = scene.working({call->fit}, spread); !hints.empty()) {
    return cast(Weight::rearranged, hints.front(),
                {argument_tuple, function + " takes separate arguments, but is given a tuple"});
  }
  if (const auto hints = scene.working({call->fit}, gathered); !hints.empty()) {
    return cast(Weight::rearranged, hints.front(),
                {argument_tuple, function + " takes a tuple, but is given separate arguments"});
  }
  return std::nullopt;
}

}  // namespace cairn::helium
