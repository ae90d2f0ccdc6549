#include <algorithm>

#include "solving/qualifiers.hpp"
#include "types/depth.hpp"

namespace cairn::detail {

/// One round of context reduction in one scope.
class Qualifiers::Reducer final : public Deduction {
 public:
  Reducer(Qualifiers& owner, ScopeId scope) : owner_(owner), types_(owner.problem_.types()), scope_(scope) {}

  const Substitution& substitution() const override { return owner_.substitution_; }
  void equate(TypeId actual, TypeId expected) override { equations_.push_back({cause_, actual, expected}); }
  void prove(TypeId predicate) override { subgoals_.push_back(predicate); }

  /// Returns whether it found equations, after which more may reduce.
  bool run(Equations& equations) {
    owner_.take_wanted(scope_, owner_.work_);
    owner_.left_.clear();
    for (const Qualifier& wanted : owner_.work_) simplify(wanted, 0);
    if (equations_.empty()) decide_waiting();
    drop_implied();
    for (const Qualifier& wanted : owner_.left_) {
      if (wanted.predicate) owner_.add_wanted(wanted, scope_);
    }
    for (Conflict& conflict : conflicts_) owner_.report(std::move(conflict));
    for (const Equation& equation : equations_)
      equations.equate(equation.cause, equation.actual, equation.expected);
    return !equations_.empty();
  }

 private:
  struct Equation {
    ConstraintId cause;
    TypeId actual;
    TypeId expected;
  };

  void note(Reduction::Kind kind, const Qualifier& dropped, TypeId other, ConstraintId other_cause) {
    owner_.solution_.reductions.push_back({kind, dropped.predicate, other, dropped.cause, other_cause});
  }

  TypeId subject(TypeId predicate) const {
    const Type node = types_[predicate];
    return node.kind == TypeKind::application ? node.argument() : predicate;
  }

  bool is_assumed(const Qualifier& wanted) {
    for (ScopeId scope = wanted.asked_in; scope; scope = owner_.problem_.scopes[scope].parent) {
      scope = owner_.group(scope);
      for (auto next = owner_.scopes_[scope.index].given; next != none;
           next = owner_.qualifiers_[next].next) {
        const Qualifier& given = owner_.qualifiers_[next];
        if (!owner_.classes_.implies(substitution(), given.predicate, wanted.predicate)) continue;
        note(Reduction::Kind::by_assumption, wanted, given.predicate, given.cause);
        return true;
      }
    }
    return false;
  }

  Progress apply_rules(const Qualifier& wanted) {
    if (const ConstraintKind* kind = owner_.classes_.find_kind(substitution().head(wanted.predicate))) {
      cause_ = wanted.cause;
      return kind->solve(types_.spine(wanted.predicate).arguments, *this);
    }
    const Match match = owner_.classes_.lookup(substitution(), wanted.predicate, subgoals_).match;
    if (match == Match::yes) return Progress::solved;
    // An assumption about a signature's variable may still come.
    const bool is_open = types_[substitution().head(subject(wanted.predicate))].kind == TypeKind::rigid;
    return match == Match::maybe || is_open ? Progress::waiting : Progress::failed;
  }

  void simplify(Qualifier wanted, std::size_t depth) {
    if (depth > limits::instance_depth) throw_instances_too_deep();
    if (const SiteId origin = substitution().origin(subject(wanted.predicate))) wanted.origin = origin;
    if (is_assumed(wanted)) return;
    const std::size_t first = subgoals_.size();
    const Progress progress = apply_rules(wanted);
    if (progress == Progress::waiting) owner_.left_.push_back(wanted);
    if (progress == Progress::failed) {
      owner_.merge_conflict(conflicts_, owner_.conflict(ConflictKind::missing_instance, wanted));
    }
    const std::size_t end = subgoals_.size();
    if (progress == Progress::solved && first == end) note(Reduction::Kind::by_instance, wanted, {}, {});
    for (std::size_t i = first; progress == Progress::solved && i < end; ++i) {
      note(Reduction::Kind::by_instance, wanted, subgoals_[i], wanted.cause);
      Qualifier subgoal = wanted;
      subgoal.predicate = subgoals_[i];
      const Type node = types_[subgoal.predicate];
      const bool is_repeat = node.kind == TypeKind::application &&
                             seen_.seen_before(node.function(), substitution().expose(node.argument())) &&
                             depth > 8;
      if (!is_repeat) simplify(subgoal, depth + 1);
    }
    subgoals_.resize(first);
  }

  /// Gives the waiting constraints of other kinds their last chance.
  void decide_waiting() {
    const Level level = owner_.problem_.scopes[scope_].level;
    for (const Qualifier& wanted : owner_.left_) {
      const ConstraintKind* kind = owner_.classes_.find_kind(substitution().head(wanted.predicate));
      if (kind == nullptr || owner_.local_variables(wanted.predicate, level).empty()) continue;
      cause_ = wanted.cause;
      const std::size_t before = equations_.size();
      if (!kind->decide(types_.spine(wanted.predicate).arguments, *this)) equations_.resize(before);
    }
  }

  /// Only qualifiers about the same variable can imply each other, so sorting by it finds all pairs.
  void drop_implied() {
    std::vector<Qualifier>& left = owner_.left_;
    if (left.size() < 2) return;
    std::vector<std::pair<TypeId, std::size_t>> keyed;
    keyed.reserve(left.size());
    for (std::size_t i = 0; i < left.size(); ++i)
      keyed.emplace_back(substitution().head(subject(left[i].predicate)), i);
    std::sort(keyed.begin(), keyed.end());
    std::vector<Qualifier*> kept;
    for (std::size_t i = 0; i < keyed.size(); ++i) {
      if (i > 0 && keyed[i].first != keyed[i - 1].first) kept.clear();
      Qualifier& next = left[keyed[i].second];
      const auto absorbs_next = [&](const Qualifier* known) { return absorb(*known, next); };
      if (std::any_of(kept.begin(), kept.end(), absorbs_next)) continue;
      std::erase_if(kept, [&](Qualifier* known) { return absorb(next, *known); });
      kept.push_back(&next);
    }
  }

  bool absorb(const Qualifier& keeper, Qualifier& other) {
    if (!owner_.classes_.implies(substitution(), keeper.predicate, other.predicate)) return false;
    const bool is_duplicate = substitution().head(keeper.predicate) == substitution().head(other.predicate);
    note(is_duplicate ? Reduction::Kind::by_duplicate : Reduction::Kind::by_superclass, other,
         keeper.predicate, keeper.cause);
    other.predicate = {};
    return true;
  }

  Qualifiers& owner_;
  TypeStore& types_;
  ScopeId scope_;
  ConstraintId cause_;
  std::vector<Equation> equations_;
  std::vector<TypeId> subgoals_;
  std::vector<Conflict> conflicts_;
  SeenPairs seen_;
};

bool Qualifiers::reduce(ScopeId scope, Equations& equations) {
  scope = group(scope);
  for (std::size_t round = 0;; ++round) {
    if (round > limits::instance_depth) throw_instances_too_deep();
    if (!equations.make_consistent()) return false;
    if (!has_open(scope) || scopes_[scope.index].reduced_at == substitution_.mark()) return true;
    if (!Reducer(*this, scope).run(equations)) change(scope).reduced_at = substitution_.mark();
  }
}

}  // namespace cairn::detail
