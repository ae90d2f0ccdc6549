// The right words, grouped wrongly (Heeren 2005, section 8.4).

#include <array>

#include "helium/lists.hpp"
#include "helium/voters.hpp"

namespace cairn::helium {
namespace {

std::string enclosing(const Scene& scene, SiteId first, SiteId last, std::string_view otherwise) {
  return "put parentheses around " +
         scene.quote(scene[first].outer_span().through(scene[last].outer_span()), otherwise);
}

/// `f g x` becomes `f (g x)`.
void propose_nesting(const Scene& scene, const Call& call, const Substitution& known,
                     std::vector<Proposal>& proposals) {
  const std::vector<TypeId> given = scene.types_of(call.arguments);
  for (std::size_t first = 0; first < given.size(); ++first) {
    const std::size_t takes = arity(known, given[first]).certain;
    Positions taken;
    for (std::size_t last = first + 1; last < given.size() && last <= first + takes; ++last) {
      taken.push_back(last);
      std::vector<TypeId> outer = leaving_out(given, taken);
      outer[first] = scene.fresh();
      const std::string otherwise =
          the_places({first}, "argument") + " and the " + counted(taken.size(), "argument") + " after it";
      proposals.push_back({{scene.applies(call.arguments[first], in_order(given, taken), outer[first]),
                            scene.applies(call.function, outer, scene[call.site].type)},
                           enclosing(scene, call.arguments[first], call.arguments[last], otherwise)});
    }
  }
}

/// `f (g x)` becomes `f g x`.
Proposal flattening(const Scene& scene, const Call& outer, const Call& inner) {
  Sites parts;
  for (const SiteId argument : outer.arguments) {
    parts.push_back(argument == inner.site ? inner.function : argument);
    if (argument == inner.site) parts.insert(parts.end(), inner.arguments.begin(), inner.arguments.end());
  }
  return {{scene.applies(outer.function, scene.types_of(parts), scene[outer.site].type)},
          "remove the parentheses around " + scene.quote(inner.site, "the inner application")};
}

/// `f x + y` becomes `f (x + y)`.
Proposal widening(const Scene& scene, const Call& operation, const Call& left) {
  std::vector<TypeId> given = scene.types_of(left.arguments);
  const std::array operands{given.back(), scene[operation.arguments.back()].type};
  given.back() = scene.fresh();
  return {{scene.applies(operation.function, operands, given.back()),
           scene.applies(left.function, given, scene[operation.site].type)},
          enclosing(scene, left.arguments.back(), operation.arguments.back(),
                    "the last argument, the operator and its right operand")};
}

std::optional<Vote> vote_for(const Scene& scene, const Call& whole, const std::vector<ConstraintId>& dropped,
                             std::span<const Proposal> proposals, const std::string& headline) {
  const std::vector<std::string> hints = scene.working(dropped, proposals);
  if (hints.empty()) return std::nullopt;
  return cast(Weight::parentheses, hints.front(), {misplaced_parentheses, headline, whole.site});
}

/// Moves the border between a call and an application that is one of its arguments.
std::optional<Vote> regroup(const Scene& scene, const std::optional<Call>& outer,
                            const std::optional<Call>& inner) {
  if (!outer || !inner || inner->is_infix || inner->site == outer->function) return std::nullopt;
  if (!outer->is_infix) {
    if (!scene.is_enclosed(inner->site)) return std::nullopt;
    return vote_for(scene, *outer, {outer->fit, inner->fit}, std::array{flattening(scene, *outer, *inner)},
                    "these parentheses make one argument of several");
  }
  if (inner->site != outer->arguments.front() || scene.is_enclosed(inner->site)) return std::nullopt;
  return vote_for(scene, *outer, {outer->fit, inner->fit}, std::array{widening(scene, *outer, *inner)},
                  scene.quote(inner->function, "a function") + " is applied before " +
                      scene.quote(outer->function, "the operator") +
                      ", so it gets only a part of its argument");
}

}  // namespace

std::optional<Vote> parentheses(const Scene& scene) {
  const std::optional<Call> call = scene.suspected_call();
  if (!call || scene[call->site].is_pattern || call->arguments.size() > longest_edited) return std::nullopt;
  if (const Substitution* known = call->is_infix ? nullptr : scene.without_suspect()) {
    std::vector<Proposal> proposals;
    propose_nesting(scene, *call, *known, proposals);
    const std::string headline =
        "an argument of " + scene.quote(call->function, "this function") + " needs parentheses";
    if (auto vote = vote_for(scene, *call, {call->fit}, proposals, headline)) return vote;
  }
  for (const SiteId argument : call->arguments) {
    if (auto vote = regroup(scene, call, scene.call_at(argument))) return vote;
  }
  return regroup(scene, scene.call_at(scene[call->site].parent), call);
}

std::optional<Vote> negation(const Scene& scene) {
  const std::optional<Call> call = scene.suspected_call();
  if (!call || !call->is_infix) return std::nullopt;
  const std::string_view sign = scene.text(scene[call->function].span);
  const Substitution* known = sign == "-" || sign == "-." ? scene.without_suspect() : nullptr;
  const SiteId left = call->arguments.front();
  if (known == nullptr || arity(*known, scene[left].type).certain == 0) return std::nullopt;
  const TypeId number = scene[call->arguments.back()].type;
  // The subtraction keeps its own type, which says what can be negated.
  const Proposal proposal{
      {scene.applies(call->function, std::array{number, number}, number),
       scene.applies(left, {&number, 1}, scene[call->site].type)},
      enclosing(scene, call->function, call->arguments.back(), "the sign and its operand")};
  if (scene.working({call->fit}, {&proposal, 1}).empty()) return std::nullopt;
  return cast(Weight::negation, proposal.words,
              {misplaced_parentheses, "this subtracts from " + scene.quote(left, "a function") +
                                          " instead of giving it a negative argument"});
}

}  // namespace cairn::helium
