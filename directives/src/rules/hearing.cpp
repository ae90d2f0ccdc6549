#include "rules/hearing.hpp"

#include <algorithm>
#include <set>

#include "cairn/framework/class_policy.hpp"
#include "words.hpp"

namespace cairn::directive {
namespace {

/// Qualifiers that one binding group may look at to see whether a check has broken one.
constexpr std::size_t most_looks = 1'000'000;

class Hearing {
 public:
  Hearing(SolverState& state, Schedule& schedule)
      : state_(state),
        problem_(state.problem()),
        substitution_(state.substitution()),
        schedule_(schedule),
        equations_(state),
        failures_(schedule.applications.size()) {}

  std::vector<Verdict> run(SolverState::Checkpoint& start) {
    std::set<ConstraintId> failing_anyway;
    if (std::ranges::any_of(schedule_.applications,
                            [](const Application& one) { return one.rule->leads_operands; })) {
      solve_all(false);
      for (const Conflict& conflict : start.conflicts_since()) failing_anyway.insert(conflict.constraint);
      start.roll_back();
    }
    solve_all(true);
    std::vector<Conflict> conflicts(start.conflicts_since().begin(), start.conflicts_since().end());
    std::erase_if(conflicts,
                  [](const Conflict& conflict) { return conflict.kind == ConflictKind::ambiguous; });
    for (const Conflict& conflict : conflicts) {
      const auto check = checks_.find(conflict.constraint);
      if (check != checks_.end() && !conflict.is_equation()) fail(check->second, conflict.actual);
    }
    put_into_words();
    std::vector<Verdict> verdicts;
    for (std::size_t position = 0; position < failures_.size(); ++position) {
      std::optional<Verdict> verdict =
          failures_[position] ? speak(position, conflicts) : lead(position, conflicts, failing_anyway);
      if (verdict) verdicts.push_back(std::move(*verdict));
    }
    return verdicts;
  }

 private:
  struct Failure {
    Task check;
    TypeId predicate;
    /// Nothing if a qualifier failed.
    std::optional<Conflict> mismatch;
    std::optional<Conflict> worded;
  };

  void solve_all(bool with_checks) {
    with_checks_ = with_checks;
    waiting_ = schedule_.deferred;
    solve(schedule_.tasks);
    while (!waiting_.empty()) catch_up(waiting_.rbegin()->first);
  }

  void catch_up(ScopeId scope) {
    if (const auto due = waiting_.extract(problem_.scopes[scope].group)) solve(due.mapped());
    put_into_words();
  }

  void solve(const std::vector<Task>& tasks) {
    for (const Task& task : tasks) {
      if (task.kind == Task::Kind::operand) solve(schedule_.operands[task.owner]);
      if (task.kind == Task::Kind::check && with_checks_) check(task);
      if (task.kind != Task::Kind::constraint) continue;
      const auto& [judgement, scope, origin] = problem_.constraints[task.constraint];
      if (std::holds_alternative<Generalise>(judgement) || std::holds_alternative<Settle>(judgement))
        catch_up(scope);
      if (const auto* implicit = std::get_if<ImplicitInstance>(&judgement)) catch_up(implicit->definition);
      state_.step(task.constraint, equations_);
    }
  }

  /// The part of a predicate that can never hold, or "none".
  TypeId refuted(TypeId predicate, std::size_t depth = 0) {
    const ClassEnvironment& classes = problem_.workspace().classes;
    ++looks_;
    if (depth > limits::instance_depth || classes.find_class(substitution_.head(predicate)) == nullptr)
      return {};
    if (problem_.class_policy != nullptr && problem_.class_policy->forbids(substitution_, predicate))
      return predicate;
    std::vector<TypeId> subgoals;
    if (classes.lookup(substitution_, predicate, subgoals).match != Match::no) {
      for (const TypeId subgoal : subgoals) {
        if (const TypeId found = refuted(subgoal, depth + 1)) return is_assumed(predicate) ? TypeId() : found;
      }
      return {};
    }
    return is_assumed(predicate) ? TypeId() : predicate;
  }

  bool is_assumed(TypeId predicate) {
    const std::vector<TypeId>& assumed = state_.solution().assumed;
    looks_ += assumed.size();
    return std::ranges::any_of(assumed, [&](TypeId given) {
      return problem_.workspace().classes.implies(substitution_, given, predicate);
    });
  }

  std::ptrdiff_t count_refuted(ScopeId scope) {
    open_.clear();
    if (looks_ < most_looks) state_.open_qualifiers(scope, open_);
    return std::ranges::count_if(open_, [&](TypeId predicate) {
      const TypeId part = refuted(predicate);
      if (part) last_refuted_ = part;
      return bool{part};
    });
  }

  /// An equation also fails if it leaves a qualifier without an instance, as that of a number with a
  /// function.
  bool equate(const Equal& equal, ScopeId scope, SiteId site) {
    const Substitution::Mark before = substitution_.mark();
    if (!substitution_.unify(equal.actual, equal.expected, site)) return false;
    const std::ptrdiff_t broken = count_refuted(scope);
    if (broken == 0) return true;
    last_broken_ = substitution_.apply(last_refuted_);
    substitution_.undo(before);
    return count_refuted(scope) >= broken && substitution_.unify(equal.actual, equal.expected, site);
  }

  void check(const Task& task) {
    checks_.emplace(task.constraint, task);
    const auto& [judgement, scope, origin] = problem_.constraints[task.constraint];
    TypeId predicate;
    if (const auto* equal = std::get_if<Equal>(&judgement)) {
      if (equate(*equal, scope, origin.site)) return;
    } else if (predicate = refuted(std::get<Prove>(judgement).predicate); !predicate) {
      state_.step(task.constraint, equations_);
      return;
    }
    if (!fail(task, predicate)) return;
    if (const auto* equal = std::get_if<Equal>(&judgement)) {
      Failure& failure = *failures_[task.owner];
      failure.mismatch = substitution_.conflict(equal->actual, equal->expected, origin.site);
      if (!failure.mismatch) failure.predicate = last_broken_;
    }
    Conflict conflict;
    conflict.constraint = task.constraint;
    state_.report(std::move(conflict));
  }

  /// Returns whether it is the first check of its application to fail.
  bool fail(const Task& check, TypeId predicate) {
    if (failures_[check.owner]) return false;
    failures_[check.owner] = {check, predicate, std::nullopt, std::nullopt};
    if (check.step != nullptr && check.step->message != nullptr) unworded_.push_back(check.owner);
    return true;
  }

  /// Once all checks of a scope have had their say, and before its numbers are defaulted.
  void put_into_words() {
    for (const std::size_t position : std::exchange(unworded_, {})) {
      const Application& application = schedule_.applications[position];
      const TypeRule& rule = *application.rule;
      Failure& failure = *failures_[position];
      const Step& step = *failure.check.step;
      Facts facts{{{"expr", application.root}}, {}, {}, rule.text->name, rule.text->span};
      state_.open_qualifiers(application.scope, facts.qualifiers);
      for (std::size_t meta = 0; meta < application.operands.size(); ++meta)
        facts.sites[rule.text->meta_variables[meta]] = application.operands[meta];
      for (std::size_t i = 0; i < rule.variables.size(); ++i)
        facts.types.emplace(problem_.workspace().names[rule.variables[i]], application.variables[i]);
      if (failure.predicate) facts.add_predicate(problem_.types(), "", failure.predicate);
      Conflict& conflict =
          failure.worded.emplace(failure.mismatch.value_or(Conflict{ConflictKind::missing_instance}));
      conflict.actual = conflict.expected = {};
      conflict.constraint = application.replaced.front();
      conflict.site = step.meta == Term::no_meta ? application.root : application.operands[step.meta];
      conflict.code = codes::type_rule;
      conflict.is_scripted = true;
      conflict.headline =
          fill(*step.message, facts, problem_, state_.solution(), substitution_, *rule.reading);
      if (step.kind == Step::Kind::equation && !shows_type(*step.message))
        compare(application, failure, facts, conflict);
      if (step.kind == Step::Kind::equation) name_hidden_cause(failure, *rule.reading, conflict);
    }
  }

  /// Two types can look as if they fit.
  void name_hidden_cause(const Failure& failure, const Reading& reading, Conflict& conflict) const {
    if (failure.mismatch && failure.mismatch->kind == ConflictKind::infinite)
      conflict.hints.emplace_back("one of the two types would have to contain itself, and no type can");
    if (!failure.predicate) return;
    const Class* needed = problem_.workspace().classes.find_class(substitution_.head(failure.predicate));
    // A mere number is shown with its default type, which makes the difference plain.
    if (needed->is_numeric && needed->superclasses.empty()) return;
    conflict.hints.push_back("that would need `" +
                             reading.print(problem_.types().scheme({0, {}, failure.predicate})) +
                             "`, for which there is no instance");
  }

  /// Adds the two types, if one of them is that of the blamed site.
  void compare(const Application& application, const Failure& failure, const Facts& facts,
               Conflict& conflict) {
    const Step& step = *failure.check.step;
    const std::vector<TypeId>& types = application.rule->types;
    const TypeId own = step.meta == Term::no_meta ? TypeId() : types[step.meta];
    if (own != step.left && own != step.right) return;
    const Equal& sides = std::get<Equal>(problem_.constraints[failure.check.constraint].judgement);
    const Substitution::Mark before = substitution_.mark();
    default_numbers(problem_, substitution_, facts.qualifiers);
    conflict.actual = substitution_.apply(own == step.left ? sides.actual : sides.expected);
    substitution_.undo(before);
    conflict.expected = substitution_.apply(own == step.left ? sides.expected : sides.actual);
  }

  bool is_in_operand(const Application& application, const Conflict& conflict) const {
    const SiteId site = problem_.constraints[conflict.constraint].origin.site;
    return site && std::ranges::any_of(application.operands, [&](SiteId operand) {
             return problem_.sites[operand].span.contains(problem_.sites[site].span);
           });
  }

  /// A mistake inside an operand keeps its own message.
  std::optional<Verdict> speak(std::size_t position, std::span<const Conflict> conflicts) {
    const Application& application = schedule_.applications[position];
    std::optional<Conflict>& worded = failures_[position]->worded;
    if (!worded || std::ranges::any_of(
                       conflicts, [&](const Conflict& other) { return is_in_operand(application, other); }))
      return std::nullopt;
    const BinderId name = problem_.sites[worded->site].binder;
    const bool is_repeat = name && !problem_.binders[name].scheme && !blamed_names_.insert(name).second;
    return Verdict{is_repeat ? std::nullopt : std::move(worded), application.replaced};
  }

  /// A rule whose checks come before an operand moves the blame into that operand.
  std::optional<Verdict> lead(std::size_t position, std::span<const Conflict> conflicts,
                              std::set<ConstraintId>& taken) const {
    const Application& application = schedule_.applications[position];
    if (!application.rule->leads_operands) return std::nullopt;
    for (Conflict conflict : conflicts) {
      if (checks_.contains(conflict.constraint) || !is_in_operand(application, conflict) ||
          !taken.insert(conflict.constraint).second)
        continue;
      std::erase_if(conflict.also_needed_by, [&](ConstraintId other) { return checks_.contains(other); });
      Verdict verdict{conflict, application.replaced};
      verdict.explained.push_back(conflict.constraint);
      return verdict;
    }
    return std::nullopt;
  }

  SolverState& state_;
  const Problem& problem_;
  Substitution& substitution_;
  Schedule& schedule_;
  ImmediateEquations equations_;
  bool with_checks_ = true;
  std::map<ScopeId, std::vector<Task>> waiting_;
  std::map<ConstraintId, Task> checks_;
  /// By application.
  std::vector<std::optional<Failure>> failures_;
  std::vector<std::size_t> unworded_;
  std::set<BinderId> blamed_names_;
  std::vector<TypeId> open_;
  std::size_t looks_ = 0;
  /// What the latest count found, and the same as it stood when an equation broke it.
  TypeId last_refuted_;
  TypeId last_broken_;
};

}  // namespace

std::vector<Verdict> hear_rules(SolverState& state, SolverState::Checkpoint& start, Schedule& schedule) {
  return Hearing(state, schedule).run(start);
}

}  // namespace cairn::directive
