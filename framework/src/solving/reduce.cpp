#include <algorithm>
#include <map>
#include <set>

#include "cairn/framework/class_policy.hpp"
#include "solving/qualifiers.hpp"
#include "types/depth.hpp"

namespace cairn::detail {

/// One round of context reduction in one scope.
class Qualifiers::Reducer final : public Deduction {
 public:
  Reducer(Qualifiers& owner, ScopeId scope)
      : owner_(owner), types_(owner.problem_.types()), scope_(scope), subgoals_(owner.subgoals_) {
    subgoals_.clear();
  }

  const Substitution& substitution() const override { return owner_.substitution_; }
  const ClassEnvironment& classes() const override { return owner_.classes_; }
  void equate(TypeId actual, TypeId expected) override {
    if (!substitution().same(actual, expected)) equations_.push_back({cause_, actual, expected});
  }
  void prove(TypeId predicate) override { subgoals_.push_back(predicate); }

  /// Returns whether it found equations, after which more may reduce.
  bool run(Equations& equations) {
    owner_.take_wanted(scope_, owner_.work_);
    owner_.left_.clear();
    for (const Qualifier& wanted : owner_.work_) simplify(wanted, 0);
    if (equations_.empty()) improve_waiting();
    if (equations_.empty() && policy() != nullptr) narrow_waiting();
    if (equations_.empty()) decide_waiting();
    drop_implied();
    for (Conflict& conflict : conflicts_) owner_.report(std::move(conflict));
    std::set<ConstraintId> given_up;
    for (const auto& [cause, actual, expected] : equations_) {
      if (!given_up.contains(cause) && !equations.equate(cause, actual, expected)) given_up.insert(cause);
    }
    for (const Qualifier& wanted : owner_.left_) {
      if (wanted.predicate && !given_up.contains(wanted.cause)) owner_.add_wanted(wanted, scope_);
    }
    return !equations_.empty();
  }

 private:
  struct Equation {
    ConstraintId cause;
    TypeId actual;
    TypeId expected;
  };

  const ClassPolicy* policy() const { return owner_.problem_.class_policy; }

  void note(Reduction::Kind kind, const Qualifier& dropped, TypeId other, ConstraintId other_cause) {
    owner_.solution_.reductions.push_back({kind, dropped.predicate, other, dropped.cause, other_cause});
  }

  TypeId subject(TypeId predicate) const {
    const Type node = types_[predicate];
    return node.kind == TypeKind::application ? node.argument() : predicate;
  }

  std::span<const TypeId> superclasses(TypeId predicate) const {
    const Class* declaration = classes().find_class(substitution().head(predicate));
    return declaration == nullptr ? std::span<const TypeId>() : declaration->superclasses;
  }

  template <typename Visit>
  void for_each_given(ScopeId scope, const Visit& visit) const {
    for (; scope; scope = owner_.problem_.scopes[scope].parent) {
      scope = owner_.group(scope);
      for (auto next = owner_.scopes_[scope.index].given; next != none; next = owner_.qualifiers_[next].next)
        visit(owner_.qualifiers_[next]);
    }
  }

  bool is_assumed(const Qualifier& wanted) {
    bool is_found = false;
    for_each_given(wanted.asked_in, [&](const Qualifier& given) {
      if (is_found || !classes().implies(substitution(), given.predicate, wanted.predicate)) return;
      note(Reduction::Kind::by_assumption, wanted, given.predicate, given.cause);
      is_found = true;
    });
    return is_found;
  }

  /// Whether an assumption would fit once more is known, in which case no instance may be tried.
  bool may_become_assumed(const Qualifier& wanted) {
    const TypeId name = substitution().head(wanted.predicate);
    bool may_fit = false;
    const auto consider = [&](TypeId given) {
      may_fit = may_fit || substitution().match(given, wanted.predicate, {}) == Match::maybe;
    };
    for_each_given(wanted.asked_in, [&](const Qualifier& given) {
      consider(given.predicate);
      for (const TypeId superclass : superclasses(given.predicate)) {
        if (substitution().head(superclass) == name)
          consider(types_.instantiate(superclass, types_.spine(given.predicate).arguments));
      }
    });
    return may_fit;
  }

  /// Whether a second instance would fit for some choice of a signature's variables.
  bool depends_on_caller(TypeId predicate) {
    const auto is_chosen_by_caller = [&](TypeId variable) {
      const Type node = types_[variable];
      return node.kind == TypeKind::rigid && node.origin &&
             owner_.problem_.sites[node.origin].kind == SiteKind::signature;
    };
    if (std::ranges::none_of(owner_.local_variables(predicate, 0), is_chosen_by_caller)) return false;
    const Scheme general = substitution().generalise(predicate, {}, 0);
    std::vector<TypeId> choices(general.variables);
    for (TypeId& choice : choices) choice = types_.variable(0);
    std::vector<TypeId> unused;
    return classes().lookup(substitution(), types_.instantiate(general.body, choices), unused).match ==
           Match::maybe;
  }

  Progress apply_rules(const Qualifier& wanted, ConflictKind& fault) {
    if (const ConstraintKind* kind = classes().find_kind(substitution().head(wanted.predicate))) {
      cause_ = wanted.cause;
      return kind->solve(classes().arguments_for(*kind, wanted.predicate), *this);
    }
    if (policy() != nullptr && policy()->forbids(substitution(), wanted.predicate)) return Progress::failed;
    const ClassEnvironment::Lookup found = classes().lookup(substitution(), wanted.predicate, subgoals_);
    if (found.match == Match::maybe || may_become_assumed(wanted)) return Progress::waiting;
    if (found.match == Match::no)
      return owner_.may_be_assumed(wanted.predicate) ? Progress::waiting : Progress::failed;
    if (!found.rival) return depends_on_caller(wanted.predicate) ? Progress::waiting : Progress::solved;
    fault = ConflictKind::overlapping_instances;
    return Progress::failed;
  }

  /// Each waiting qualifier with the instances, the assumptions, and the waiting ones before it.
  void improve_waiting() {
    std::vector<TypeId> known;
    std::vector<TypeId> own;
    for (const Qualifier& wanted : owner_.left_) {
      own.clear();
      classes().add_improving(wanted.predicate, own);
      if (own.empty()) continue;
      std::vector<TypeId> others = known;
      for_each_given(wanted.asked_in,
                     [&](const Qualifier& given) { classes().add_improving(given.predicate, others); });
      cause_ = wanted.cause;
      for (const TypeId improving : own) classes().improve(improving, others, *this);
      known.insert(known.end(), own.begin(), own.end());
    }
    subgoals_.clear();
  }

  /// Asks the policy about the classes of each variable.
  void narrow_waiting() {
    std::map<TypeId, std::vector<Qualifier*>> by_variable;
    for (Qualifier& wanted : owner_.left_) {
      const Type node = types_[wanted.predicate];
      if (node.kind != TypeKind::application || classes().find_class(node.function()) == nullptr) continue;
      const TypeId variable = substitution().expose(node.argument());
      if (types_[variable].kind == TypeKind::variable) by_variable[variable].push_back(&wanted);
    }
    for (const auto& [variable, about_it] : by_variable) {
      std::vector<TypeId> names;
      for (const Qualifier* wanted : about_it) names.push_back(types_[wanted->predicate].function());
      const auto [clash, only_type] = policy()->narrow(names, substitution().level(variable));
      if (only_type) {
        for (const Qualifier* wanted : about_it)
          note(Reduction::Kind::by_narrowing, *wanted, only_type, about_it.front()->cause);
        equations_.push_back({about_it.front()->cause, only_type, variable});
      }
      if (!clash) continue;
      Conflict& conflict =
          conflicts_.emplace_back(owner_.conflict(ConflictKind::excluded, *about_it[clash->second]));
      conflict.expected = substitution().apply(about_it[clash->first]->predicate);
      conflict.also_needed_by.push_back(about_it[clash->first]->cause);
      for (Qualifier* wanted : about_it) {
        conflict.also_needed_by.push_back(wanted->cause);
        wanted->predicate = {};
      }
    }
    std::erase_if(owner_.left_, [](const Qualifier& wanted) { return !wanted.predicate; });
  }

  void simplify(Qualifier wanted, std::size_t depth) {
    if (depth > limits::instance_depth) throw_instances_too_deep();
    if (const SiteId origin = substitution().origin(subject(wanted.predicate))) wanted.origin = origin;
    if (is_assumed(wanted)) return;
    const std::size_t first = subgoals_.size();
    ConflictKind fault = ConflictKind::missing_instance;
    const Progress progress = apply_rules(wanted, fault);
    if (progress == Progress::waiting) owner_.left_.push_back(wanted);
    if (progress == Progress::failed) {
      owner_.merge_conflict(conflicts_, owner_.conflict(fault, wanted));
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
      const ConstraintKind* kind = classes().find_kind(substitution().head(wanted.predicate));
      if (kind == nullptr || owner_.local_variables(wanted.predicate, level).empty()) continue;
      cause_ = wanted.cause;
      const std::size_t before = equations_.size();
      if (!kind->decide(types_.spine(wanted.predicate), *this)) equations_.resize(before);
    }
  }

  /// Most qualifiers can only imply those with the same subject, so sorting by it finds the pairs.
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
    for (const Qualifier& keeper : left) {
      if (!keeper.predicate || !implies_other_subjects(keeper.predicate)) continue;
      for (Qualifier& other : left) {
        if (other.predicate && &other != &keeper) absorb(keeper, other);
      }
    }
  }

  bool implies_other_subjects(TypeId predicate) const {
    std::size_t arity = 0;
    for (TypeId rest = predicate; types_[rest].kind == TypeKind::application; rest = types_[rest].function())
      ++arity;
    return std::ranges::any_of(superclasses(predicate), [&](TypeId superclass) {
      const Type about = types_[subject(superclass)];
      return about.kind != TypeKind::bound || about.number() + 1 != arity;
    });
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
  std::vector<TypeId>& subgoals_;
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
