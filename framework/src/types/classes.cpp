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
      const Progress progress = kind->solve(substitution_.types().spine(predicate).arguments, *this);
      holds = holds && progress == Progress::solved;
    } else {
      std::vector<TypeId> subgoals;
      holds = classes_.lookup(substitution_, predicate, subgoals).match == Match::yes;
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
  };
  for (const TypeId direct : declaration.superclasses) {
    const Spine spine = types_.spine(direct);
    const Class* superclass = find_class(spine.head);
    if (superclass == nullptr) throw MisuseError("a class was added before its superclass");
    include(direct);
    for (const TypeId indirect : superclass->superclasses)
      include(types_.instantiate(indirect, spine.arguments));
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
  if (find_class(name) == nullptr) throw MisuseError("an instance was added before its class");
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
  Lookup best{types_[key].kind == TypeKind::variable ? Match::maybe : Match::no, {}};
  for (const TypeId filed_under : {key, TypeId()}) {
    if (filed_under && types_[filed_under].kind != TypeKind::constant) continue;
    const auto candidates = found->instances.find(filed_under);
    if (candidates == found->instances.end()) continue;
    for (const InstanceId id : candidates->second) {
      const Instance& instance = instances_[id];
      Bindings storage(instance.variables);
      const std::span<TypeId> bindings(storage.data(), storage.size());
      const Match match = substitution.match(instance.head, predicate, bindings);
      best.match = std::max(best.match, match);
      if (match != Match::yes) continue;
      if (std::find(bindings.begin(), bindings.end(), TypeId()) != bindings.end()) {
        throw MisuseError("an instance has a variable that is not in its head");
      }
      for (const TypeId needed : instance.context) subgoals.push_back(types_.instantiate(needed, bindings));
      return {Match::yes, id};
    }
  }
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
