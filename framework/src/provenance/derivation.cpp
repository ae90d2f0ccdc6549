#include "provenance/derivation.hpp"

#include <algorithm>

namespace cairn::provenance {

std::optional<Landing> descend(const TypeStore& types, TypeId type, std::string_view path) {
  for (;; path.remove_prefix(1)) {
    type = types.unalias(type);
    const Type node = types[type];
    if (path.empty() || node.kind == TypeKind::variable) return Landing{type, Path(path)};
    if (node.kind != TypeKind::application) return std::nullopt;
    type = path.front() == 'l' ? node.function() : node.argument();
  }
}

class Derivation::Recorder final : public Equations {
 public:
  Recorder(Derivation& out, const std::set<ConstraintId>& held_back)
      : state(out.problem), out_(out), types_(out.problem.types()), held_back_(held_back) {}

  void step(ConstraintId id) {
    current_ = id;
    const Judgement& judgement = out_.problem.constraints[id].judgement;
    first_node_ = types_.size();
    first_fresh_ = types_.variable_count();
    state.step(id, *this);
    if (const auto* prove = std::get_if<Prove>(&judgement)) out_.needs.push_back({id, prove->predicate});
    if (const auto* generalise = std::get_if<Generalise>(&judgement))
      by_scheme_[generalise->result] = out_.definitions.add({generalise->type, id, {}, {}});
  }

  bool equate(ConstraintId cause, TypeId actual, TypeId expected) override {
    Link link{Link::Kind::written, true, cause, actual, expected, {}, first_fresh_};
    if (cause == current_) {
      note_instance(link);
    } else {
      link.kind = is_default(actual, expected) ? Link::Kind::defaulted : Link::Kind::deduced;
    }
    link.holds =
        !(cause == current_ && held_back_.contains(cause)) && state.substitution().unify(actual, expected);
    const LinkId id = out_.links.add(link);
    if (link.definition && link.holds) out_.definitions[link.definition].uses.push_back(id);
    return link.holds;
  }
  bool make_consistent() override { return true; }

  SolverState state;

 private:
  bool is_default(TypeId chosen, TypeId variable) const {
    const std::vector<Reduction>& reductions = state.solution().reductions;
    const bool is_directed = !reductions.empty() && reductions.back().kind == Reduction::Kind::by_default &&
                             reductions.back().other == chosen;
    return std::holds_alternative<Settle>(out_.problem.constraints[current_].judgement) &&
           types_[variable].kind == TypeKind::variable &&
           (is_directed || std::ranges::count(out_.problem.defaults, chosen) > 0);
  }

  void note_instance(Link& link) {
    const Judgement& judgement = out_.problem.constraints[link.cause].judgement;
    if (const auto* implicit = std::get_if<ImplicitInstance>(&judgement)) {
      DefinitionId& known = by_type_[implicit->general];
      if (!known) known = out_.definitions.add({implicit->general, link.cause, {}, {}});
      link.definition = known;
    } else if (const auto* use = std::get_if<Instantiate>(&judgement)) {
      const SchemeId scheme = state.solution().scheme_of(use->scheme).scheme;
      note_needs(link.cause, types_[scheme]);
      if (const auto known = by_scheme_.find(use->scheme.variable());
          known != by_scheme_.end() && scheme != types_.error_scheme())
        link.definition = known->second;
    }
    if (!link.definition || !out_.definitions[link.definition].uses.empty()) return;
    std::vector<Path>& open = out_.definitions[link.definition].open;
    open.clear();
    for_each_variable(
        types_, link.left, [&](TypeId type) { return state.substitution().expose(type); },
        [&](TypeId variable, const Path& path) {
          if (!out_.is_own(link, variable)) open.push_back(path);
        });
  }

  /// The variables of an instance are the first nodes that its step makes.
  void note_needs(ConstraintId cause, const Scheme& scheme) {
    std::vector<TypeId> fresh;
    while (!scheme.context.empty() && fresh.size() < scheme.variables)
      fresh.emplace_back(first_node_ + fresh.size());
    for (const TypeId predicate : scheme.context)
      out_.needs.push_back({cause, types_.instantiate(predicate, fresh)});
  }

  Derivation& out_;
  TypeStore& types_;
  const std::set<ConstraintId>& held_back_;
  ConstraintId current_;
  std::size_t first_node_ = 0;
  std::uint32_t first_fresh_ = 0;
  std::unordered_map<SchemeVariableId, DefinitionId> by_scheme_;
  std::unordered_map<TypeId, DefinitionId> by_type_;
};

Derivation::Derivation(const Problem& solved, std::span<const ConstraintId> list,
                       const std::set<ConstraintId>& held_back, std::span<const ConstraintId> hidden)
    : problem(solved), solution(solved) {
  Recorder recorder(*this, held_back);
  const std::set<ConstraintId> is_hidden(hidden.begin(), hidden.end());
  for (const ConstraintId id : list) {
    if (!is_hidden.contains(id)) recorder.step(id);
  }
  solution = recorder.state.finish();
  index();
}

bool Derivation::is_own(const Link& link, TypeId variable) const {
  const Type node = problem.types()[variable];
  return !link.definition || (node.kind == TypeKind::variable && node.number() >= link.first_fresh);
}

void Derivation::index() {
  const TypeStore& types = problem.types();
  const auto each = [&](TypeId type, const auto& visit) {
    for_each_variable(
        types, type, [&](TypeId part) { return types.unalias(part); },
        [&](TypeId variable, const Path& /*path*/) { visit(variable); });
  };
  const auto add_once = [](auto& ids, auto id) {
    if (ids.empty() || ids.back() != id) ids.push_back(id);
  };
  occurrences_.reserve(links.size());
  for (LinkId id(0); links.contains(id); ++id.index) {
    const Link& link = links[id];
    if (!link.holds) continue;
    each(link.right, [&](TypeId variable) { add_once(occurrences_[variable].links, id); });
    each(link.left, [&](TypeId variable) {
      if (is_own(link, variable)) add_once(occurrences_[variable].links, id);
    });
  }
  for (DefinitionId id(0); definitions.contains(id); ++id.index) {
    if (!definitions[id].open.empty())
      each(definitions[id].type, [&](TypeId variable) { add_once(occurrences_[variable].definitions, id); });
  }
  for (const Need& need : needs)
    each(need.predicate, [&](TypeId variable) { occurrences_[variable].needs.push_back(need); });
}

const Derivation::Occurrences& Derivation::occurrences(TypeId variable) const {
  static const Occurrences none;
  const auto found = occurrences_.find(variable);
  return found == occurrences_.end() ? none : found->second;
}

}  // namespace cairn::provenance
