#include "lazy/sentence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace cairn::detail {
namespace {

using Constraints = std::vector<ConstraintId>;

class Sentence {
 public:
  Sentence(Trials& trials, const Jury& jury, std::span<const ChoiceVerdict> verdicts)
      : trials_(trials), problem_(trials.problem()), jury_(jury), verdicts_(verdicts) {}

  std::vector<Conflict> conflicts() {
    std::vector<Conflict> found;
    Constraints blamed;
    for (const ChoiceVerdict& verdict : verdicts_) {
      if (verdict.kind == ChoiceVerdict::Kind::use || trials_.is_spent()) continue;
      std::optional<Conflict> conflict =
          verdict.kind == ChoiceVerdict::Kind::branch ? against_branch(verdict) : against_whole(verdict);
      if (!conflict) continue;
      found.push_back(std::move(*conflict));
      add_blamed(verdict, blamed);
    }
    if (!found.empty())
      std::ranges::move(trials_.conflicts(jury_.region(), blamed), std::back_inserter(found));
    return found;
  }

 private:
  const Choice& choice_of(const ChoiceVerdict& verdict) const { return jury_.choices()[verdict.choice]; }
  Equal sides_of(const Branch& branch) const {
    return std::get<Equal>(problem_.constraints[branch.join].judgement);
  }

  static void add(const Branch& branch, Constraints& off) {
    off.push_back(branch.join);
    off.insert(off.end(), branch.inside.begin(), branch.inside.end());
  }

  void add_blamed(const ChoiceVerdict& verdict, Constraints& off) const {
    if (verdict.kind == ChoiceVerdict::Kind::branch)
      return add(choice_of(verdict).branches[verdict.branch], off);
    for (const Branch& branch : choice_of(verdict).branches) add(branch, off);
  }

  Constraints blamed_besides(const ChoiceVerdict& verdict) const {
    Constraints off;
    for (const ChoiceVerdict& other : verdicts_) {
      if (other != verdict) add_blamed(other, off);
    }
    return off;
  }

  TypeId type_without(const Constraints& off, TypeId type) {
    trials_.count_misfits(jury_.region(), off);
    trials_.default_numbers();
    return trials_.substitution().apply(type);
  }

  /// The type that a branch has when the others of its choice are left out.
  TypeId type_alone(const ChoiceVerdict& verdict, const Branch& branch) {
    Constraints off = blamed_besides(verdict);
    off.push_back(branch.join);
    for (const Branch& other : choice_of(verdict).branches) {
      if (&other != &branch) add(other, off);
    }
    return type_without(off, sides_of(branch).actual);
  }

  /// Compares the types of two trials, each of which may have bound the other's variables.
  std::optional<Conflict> conflict_between(TypeId actual, TypeId expected, const Branch& branch) {
    trials_.forget();
    std::optional<Conflict> conflict = trials_.substitution().conflict(actual, expected);
    if (conflict) conflict->constraint = branch.join;
    return conflict;
  }

  /// The one component of a tuple that does not fit, if it is a leaf.
  std::optional<Conflict> against_component(SiteId site, TypeId expected) {
    if (problem_.sites[site].kind != SiteKind::tuple) return std::nullopt;
    Substitution& substitution = trials_.substitution();
    TypeStore& types = problem_.types();
    const Spine wanted = types.spine(types.unalias(substitution.apply(expected)));
    std::vector<SiteId> components;
    for (SiteId child = problem_.sites[site].first_child; child; child = problem_.sites[child].next_sibling)
      components.push_back(child);
    if (!substitution.same(wanted.head, types.tuple_constant(components.size()))) return std::nullopt;
    std::optional<Conflict> found;
    for (std::size_t i = 0; i < components.size(); ++i) {
      const Site& component = problem_.sites[components[i]];
      std::optional<Conflict> conflict = substitution.conflict(component.type, wanted.arguments[i]);
      if (!conflict) continue;
      const std::span<const ConstraintId> own = trials_.holes().own(components[i]);
      if (found || own.empty() || component.first_child) return std::nullopt;
      found = std::move(conflict);
      found->constraint = own.front();
    }
    return found;
  }

  std::optional<Conflict> against_branch(const ChoiceVerdict& verdict) {
    const Branch& branch = choice_of(verdict).branches[verdict.branch];
    const auto [actual, expected] = sides_of(branch);
    Constraints off = blamed_besides(verdict);
    off.push_back(branch.join);
    if (trials_.passes(jury_.region(), off)) {
      trials_.default_numbers();
      if (std::optional<Conflict> conflict = against_component(branch.site, expected)) return conflict;
      if (std::optional<Conflict> conflict = trials_.substitution().conflict(actual, expected)) {
        conflict->constraint = branch.join;
        return conflict;
      }
    } else {
      Constraints all_blamed = off;
      add(branch, all_blamed);
      const TypeId suggested = type_without(all_blamed, expected);
      if (std::optional<Conflict> conflict = conflict_between(type_alone(verdict, branch), suggested, branch))
        return conflict;
    }
    return against_contents(verdict, branch);
  }

  /// The branch's own type would do, but what it needs of the names in it does not.
  std::optional<Conflict> against_contents(const ChoiceVerdict& verdict, const Branch& branch) {
    std::vector<Conflict> found = trials_.conflicts(jury_.region(), blamed_besides(verdict));
    if (found.empty()) return std::nullopt;
    const SiteId site = problem_.constraints[found.front().constraint].origin.site;
    if (!lies_in(problem_, site, branch.site) || problem_.sites[site].parent == branch.site)
      found.front().site = branch.site;
    return std::move(found.front());
  }

  /// Of one trial if the branches get along unjoined, so that they share their variables.
  std::vector<TypeId> branch_types(const ChoiceVerdict& verdict) {
    const std::vector<Branch>& branches = choice_of(verdict).branches;
    Constraints off = blamed_besides(verdict);
    for (const Branch& branch : branches) off.push_back(branch.join);
    const bool get_along = trials_.passes(jury_.region(), off);
    trials_.default_numbers();
    std::vector<TypeId> types;
    for (const Branch& branch : branches) {
      if (trials_.is_spent()) break;
      types.push_back(get_along ? trials_.substitution().apply(sides_of(branch).actual)
                                : type_alone(verdict, branch));
    }
    return types;
  }

  std::optional<Conflict> against_whole(const ChoiceVerdict& verdict) {
    const Choice& choice = choice_of(verdict);
    const std::vector<TypeId> types = branch_types(verdict);
    for (std::size_t second = 1; second < types.size() && !trials_.is_spent(); ++second) {
      trials_.spend(second);
      for (std::size_t first = 0; first < second; ++first) {
        std::optional<Conflict> conflict =
            conflict_between(types[first], types[second], choice.branches[first]);
        if (!conflict) continue;
        Conflict reversed = *conflict;
        reversed.constraint = choice.branches[second].join;
        std::swap(reversed.actual, reversed.expected);
        conflict->alternatives = {reversed, *conflict};
        conflict->site = choice.site;
        const SiteKind kind = problem_.sites[choice.site].kind;
        conflict->headline =
            fmt::format("the {} of this {} have different types",
                        kind == SiteKind::definition ? "results" : "branches", name_of(kind));
        conflict->notes = {{choice.branches[first].site, "this has the first type"},
                           {choice.branches[second].site, "this has the second type"}};
        conflict->hints = {"nothing settles which type is meant, so either may be the one to change"};
        return conflict;
      }
    }
    return std::nullopt;
  }

  Trials& trials_;
  const Problem& problem_;
  const Jury& jury_;
  std::span<const ChoiceVerdict> verdicts_;
};

}  // namespace

std::vector<Conflict> conflicts_for(Trials& trials, const Jury& jury,
                                    std::span<const ChoiceVerdict> verdicts) {
  return Sentence(trials, jury, verdicts).conflicts();
}

}  // namespace cairn::detail
