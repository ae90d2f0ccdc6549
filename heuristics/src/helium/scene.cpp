#include "helium/scene.hpp"

#include <algorithm>

namespace cairn::helium {

Scene::Scene(const Evidence& evidence, const Suspect& suspect)
    : problem_(evidence.problem),
      experiments_(*evidence.experiments),
      constraint_(suspect.constraint),
      equation_(experiments_.equations()[suspect.number]) {}

Sites Scene::children(SiteId parent, Role role) const {
  Sites found;
  for (SiteId child = (*this)[parent].first_child; child; child = (*this)[child].next_sibling) {
    if ((*this)[child].role == role) found.push_back(child);
  }
  return found;
}

std::optional<Call> Scene::call_at(SiteId place) const {
  if (!place || !(*this)[place].type) return std::nullopt;
  Call call{place, {}, {}, {}, (*this)[place].kind == SiteKind::infix};
  if (!call.is_infix && (*this)[place].kind != SiteKind::application) return std::nullopt;
  for (SiteId child = (*this)[place].first_child; child; child = (*this)[child].next_sibling) {
    const Site& part = (*this)[child];
    if (!part.type) return std::nullopt;
    if (part.role == Role::function || part.role == Role::operation) {
      call.function = child;
    } else {
      call.arguments.push_back(child);
    }
  }
  const auto is_fit = [&](ConstraintId id) {
    const Origin& origin = problem_.constraints[id].origin;
    return origin.site == place && origin.reason == Reason::application;
  };
  const std::span<const ConstraintId> causes =
      is_fit(constraint_) ? std::span(&constraint_, 1) : experiments_.causes();
  const auto fit = std::ranges::find_if(causes, is_fit);
  if (fit == causes.end() || !call.function || call.arguments.empty()) return std::nullopt;
  if (call.is_infix && call.arguments.size() != 2) return std::nullopt;
  call.fit = *fit;
  return call;
}

std::optional<Call> Scene::suspected_call() const {
  return reason() == Reason::application ? call_at(site()) : std::nullopt;
}

TypeId Scene::fresh() const {
  return types().variable(problem_.scopes[problem_.constraints[constraint_].scope].level);
}

std::vector<TypeId> Scene::types_of(std::span<const SiteId> sites) const {
  std::vector<TypeId> found;
  found.reserve(sites.size());
  for (const SiteId place : sites) found.push_back((*this)[place].type);
  return found;
}

Equal Scene::applies(SiteId function, std::span<const TypeId> arguments, TypeId result) const {
  return {(*this)[function].type, types().function(arguments, result)};
}

std::vector<std::string> Scene::working(const std::vector<ConstraintId>& dropped,
                                        std::span<const Proposal> proposals, std::size_t most) const {
  Substitution* known = proposals.empty() ? nullptr : experiments_.without(dropped);
  if (known == nullptr) return {};
  // Unifying is cheap and rules out nearly all; only the rest are worth solving everything again.
  std::vector<const Proposal*> likely;
  for (const Proposal& proposal : proposals) {
    if (can_hold(*known, proposal.equations)) likely.push_back(&proposal);
  }
  std::vector<std::string> found;
  for (const Proposal* proposal : likely) {
    if (found.size() < most && experiments_.cures({dropped, proposal->equations, proposal->qualifiers}))
      found.push_back(proposal->words);
  }
  return found;
}

std::string_view Scene::text(Span span) const {
  return span.file && span.begin < span.end ? problem_.workspace().sources.text(span) : std::string_view();
}

std::string Scene::quote(Span span, std::string_view otherwise) const {
  constexpr std::size_t longest = 32;
  const std::string_view source = text(span);
  if (source.empty() || source.size() > longest || source.find('\n') != std::string_view::npos)
    return std::string(otherwise);
  const bool is_backquoted_name = source.front() == '`' && source.find('`', 1) == source.size() - 1;
  return is_backquoted_name ? std::string(source) : '`' + std::string(source) + '`';
}

std::string Scene::quote(SiteId place, std::string_view otherwise) const {
  const auto label = problem_.labels.find(place);
  if (label == problem_.labels.end()) return quote((*this)[place].span, otherwise);
  return '`' + std::string(problem_.workspace().names[label->second]) + '`';
}

Arity arity(const Substitution& known, TypeId type) {
  const TypeStore& types = known.types();
  std::size_t count = 0;
  for (type = known.expose(type);
       types[type].kind == TypeKind::application && known.head(type) == types.arrow();
       type = known.expose(types[type].argument())) {
    ++count;
  }
  return {count, types[known.head(type)].kind == TypeKind::variable};
}

bool is_unknown(const Substitution& known, TypeId type) {
  return known.types()[known.expose(type)].kind == TypeKind::variable;
}

bool can_hold(Substitution& known, std::span<const Equal> equations) {
  const Substitution::Mark start = known.mark();
  const bool holds = std::ranges::all_of(
      equations, [&](const Equal& equation) { return known.unify(equation.actual, equation.expected); });
  known.undo(start);
  return holds;
}

std::optional<std::vector<TypeId>> components(const Substitution& known, TypeId type) {
  const TypeStore& types = known.types();
  const Type head = types[known.head(type)];
  if (head.kind != TypeKind::constant || types[head.constant()].shape != Shape::tuple) return std::nullopt;
  std::vector<TypeId> found;
  for (type = known.expose(type); types[type].kind == TypeKind::application;
       type = known.expose(types[type].function())) {
    found.push_back(types[type].argument());
  }
  std::reverse(found.begin(), found.end());
  return found;
}

}  // namespace cairn::helium
