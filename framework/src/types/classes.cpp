#include "cairn/framework/classes.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <string>

#include "cairn/framework/errors.hpp"
#include "types/depth.hpp"

namespace cairn {
namespace {

using Bindings = boost::container::small_vector<TypeId, 16>;

/// A proof that may only confirm equations.
class Proof final : public Deduction {
 public:
  Proof(const ClassEnvironment& classes, const Substitution& substitution, std::span<const TypeId> givens)
      : classes_(classes), substitution_(substitution), givens_(givens) {}

  const Substitution& substitution() const override { return substitution_; }
  const ClassEnvironment& classes() const override { return classes_; }
  void equate(TypeId actual, TypeId expected) override {
    holds = holds && substitution_.same(actual, expected);
  }

  void prove(TypeId predicate) override {
    const auto gives = [&](TypeId given) { return classes_.implies(substitution_, given, predicate); };
    if (!holds || std::any_of(givens_.begin(), givens_.end(), gives)) return;
    const Type node = substitution_.types()[predicate];
    if (node.kind == TypeKind::application &&
        seen_.seen_before(node.function(), substitution_.expose(node.argument()))) {
      return;
    }
    if (++depth_ > limits::instance_depth) throw_instances_too_deep();
    if (const ConstraintKind* kind = classes_.find_kind(substitution_.head(predicate))) {
      const Progress progress = kind->solve(classes_.arguments_for(*kind, predicate), *this);
      holds = holds && progress == Progress::solved;
    } else {
      std::vector<TypeId> subgoals;
      const ClassEnvironment::Lookup found = classes_.lookup(substitution_, predicate, subgoals);
      holds = found.match == Match::yes && !found.rival;
      for (const TypeId subgoal : subgoals) prove(subgoal);
    }
    --depth_;
  }

  bool holds = true;

 private:
  const ClassEnvironment& classes_;
  const Substitution& substitution_;
  std::span<const TypeId> givens_;
  detail::SeenPairs seen_;
  std::size_t depth_ = 0;
};

/// The key under which instances for `predicate` are filed.
TypeId last_head(const Substitution& substitution, TypeId predicate) {
  const Type node = substitution.types()[predicate];
  return node.kind == TypeKind::application ? substitution.head(node.argument()) : predicate;
}

/// Whether some choice of variables makes the two equal. Matching cannot tell if a variable occurs twice.
bool may_fit(const Substitution& substitution, const Instance& instance, TypeId predicate) {
  TypeStore& types = substitution.types();
  Substitution unifier(types, types.variable_count());
  const auto with_fresh_variables = [&](TypeId type, std::uint32_t count) {
    std::vector<TypeId> variables(count);
    for (TypeId& variable : variables) variable = types.variable(0);
    return types.instantiate(type, variables);
  };
  const Scheme general = substitution.generalise(predicate, {}, 0);
  const TypeId wanted = with_fresh_variables(substitution.apply(general.body), general.variables);
  return unifier.unify(wanted, with_fresh_variables(instance.head, instance.variables));
}

}  // namespace

void throw_instances_too_deep() {
  throw LimitError("a constraint needs a chain of more than " + std::to_string(limits::instance_depth) +
                   " instances");
}

const ClassEnvironment::Entry* ClassEnvironment::find(TypeId name) const {
  const Type node = types_[name];
  const bool known = node.kind == TypeKind::constant && node.constant().index < entries_.size();
  return known ? entries_[node.constant().index].get() : nullptr;
}

ClassEnvironment::Entry& ClassEnvironment::entry(TypeId name) {
  if (types_[name].kind != TypeKind::constant)
    throw MisuseError("a class or kind must be named by a constant");
  const std::size_t index = types_[name].constant().index;
  if (index >= entries_.size()) entries_.resize(index + 1);
  if (!entries_[index]) entries_[index] = std::make_unique<Entry>();
  return *entries_[index];
}

void ClassEnvironment::add_class(TypeId name, Class declaration) {
  const Substitution none(types_);
  std::vector<TypeId> all;
  const auto include = [&](TypeId superclass) {
    const auto is_same = [&](TypeId known) { return none.same(known, superclass); };
    if (std::none_of(all.begin(), all.end(), is_same)) all.push_back(superclass);
    if (all.size() > limits::superclasses)
      throw LimitError("a class has more than " + std::to_string(limits::superclasses) + " superclasses");
  };
  for (const TypeId direct : declaration.superclasses) {
    const Spine spine = types_.spine(direct);
    const Class* superclass = find_class(spine.head);
    if (superclass == nullptr && find_kind(spine.head) == nullptr)
      throw MisuseError("a class was added before its superclass");
    include(direct);
    if (superclass == nullptr) continue;
    for (const TypeId indirect : superclass->superclasses)
      include(types_.instantiate(indirect, spine.arguments));
  }
  for (const TypeId superclass : all) {
    const ConstraintKind* kind = find_kind(none.head(superclass));
    if (kind != nullptr && kind->improves()) entry(name).improving.push_back(superclass);
  }
  declaration.superclasses = std::move(all);
  entry(name).is_class = true;
  entry(name).declaration = std::move(declaration);
}

void ClassEnvironment::add_kind(TypeId name, std::shared_ptr<const ConstraintKind> kind) {
  entry(name).kind = std::move(kind);
}

InstanceId ClassEnvironment::add_instance(Instance instance) {
  const Substitution none(types_);
  const TypeId name = none.head(instance.head);
  if (find(name) == nullptr) throw MisuseError("an instance was added before its class");
  const TypeId key = last_head(none, instance.head);
  const InstanceId id = instances_.add(std::move(instance));
  entry(name).instances[types_[key].kind == TypeKind::constant ? key : TypeId()].push_back(id);
  return id;
}

const Class* ClassEnvironment::find_class(TypeId name) const {
  const Entry* found = find(name);
  return found != nullptr && found->is_class ? &found->declaration : nullptr;
}

const ConstraintKind* ClassEnvironment::find_kind(TypeId name) const {
  const Entry* found = find(name);
  return found == nullptr ? nullptr : found->kind.get();
}

std::vector<InstanceId> ClassEnvironment::instances_of(TypeId name) const {
  std::vector<InstanceId> all;
  if (const Entry* found = find(name)) {
    for (const auto& [key, some] : found->instances) all.insert(all.end(), some.begin(), some.end());
  }
  std::sort(all.begin(), all.end());
  return all;
}

ClassEnvironment::Lookup ClassEnvironment::lookup(const Substitution& substitution, TypeId predicate,
                                                  std::vector<TypeId>& subgoals) const {
  const Entry* found = find(substitution.head(predicate));
  if (found == nullptr) return {};
  const TypeId key = last_head(substitution, predicate);
  const bool is_key_open = types_[key].kind == TypeKind::variable;
  Lookup best;
  boost::container::small_vector<InstanceId, 8> undecided;
  Bindings chosen;
  const auto consider = [&](InstanceId id) {
    Bindings bindings(instances_[id].variables);
    const Match match =
        substitution.match(instances_[id].head, predicate, {bindings.data(), bindings.size()});
    if (match == Match::maybe) undecided.push_back(id);
    if (match != Match::yes) return;
    if (!best.instance) chosen = bindings;
    (best.instance ? best.rival : best.instance) = id;
  };
  for (const TypeId filed_under : {key, TypeId()}) {
    if (filed_under && types_[filed_under].kind != TypeKind::constant) continue;
    const auto candidates = found->instances.find(filed_under);
    if (candidates != found->instances.end())
      std::for_each(candidates->second.begin(), candidates->second.end(), consider);
  }
  if (!best.instance) return {!undecided.empty() || is_key_open ? Match::maybe : Match::no, {}, {}};
  for (auto others = found->instances.begin(); is_key_open && others != found->instances.end(); ++others) {
    if (others->first) std::for_each(others->second.begin(), others->second.end(), consider);
  }
  const auto may_rival = [&](InstanceId id) { return may_fit(substitution, instances_[id], predicate); };
  if (!best.rival && std::any_of(undecided.begin(), undecided.end(), may_rival))
    return {Match::maybe, {}, {}};
  if (std::find(chosen.begin(), chosen.end(), TypeId()) != chosen.end()) {
    throw MisuseError("an instance has a variable that is not in its head");
  }
  for (const TypeId needed : instances_[best.instance].context)
    subgoals.push_back(types_.instantiate(needed, {chosen.data(), chosen.size()}));
  best.match = Match::yes;
  return best;
}

bool ClassEnvironment::implies(const Substitution& substitution, TypeId given, TypeId wanted) const {
  const TypeId given_name = substitution.head(given);
  const TypeId wanted_name = substitution.head(wanted);
  if (given_name == wanted_name) return substitution.same(given, wanted);
  const Class* declaration = find_class(given_name);
  if (declaration == nullptr) return false;
  for (const TypeId superclass : declaration->superclasses) {
    if (substitution.head(superclass) != wanted_name) continue;
    Bindings arguments;
    for (TypeId rest = given; rest != given_name; rest = substitution.expose(types_[rest].function())) {
      arguments.insert(arguments.begin(), types_[rest].argument());
    }
    if (substitution.match(superclass, wanted, {arguments.data(), arguments.size()}) == Match::yes)
      return true;
  }
  return false;
}

bool ClassEnvironment::entails(const Substitution& substitution, std::span<const TypeId> givens,
                               TypeId wanted) const {
  Proof proof(*this, substitution, givens);
  proof.prove(wanted);
  return proof.holds;
}

}  // namespace cairn
