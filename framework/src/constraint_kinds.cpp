#include "cairn/framework/constraint_kinds.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn {
namespace {

class Equality final : public ConstraintKind {
 public:
  std::string_view name() const override { return "equality"; }
  std::size_t arity() const override { return 2; }
  Progress solve(const Spine& constraint, Deduction& deduction) const override {
    deduction.equate(constraint.arguments[0], constraint.arguments[1]);
    return Progress::solved;
  }
};

class Preference final : public ConstraintKind {
 public:
  std::string_view name() const override { return "preference"; }
  std::size_t arity() const override { return 3; }

  Progress solve(const Spine& constraint, Deduction& deduction) const override {
    const Substitution& known = deduction.substitution();
    const TypeId head = known.head(constraint.arguments[0]);
    if (known.types()[head].kind == TypeKind::variable) return Progress::waiting;
    deduction.equate(constraint.arguments[head == known.head(constraint.arguments[2]) ? 2 : 1],
                     constraint.arguments[0]);
    return Progress::solved;
  }

  bool decide(const Spine& constraint, Deduction& deduction) const override {
    deduction.equate(constraint.arguments[1], constraint.arguments[0]);
    return true;
  }
};

class Dependence final : public ConstraintKind {
 public:
  std::string_view name() const override { return "dependency"; }
  std::size_t arity() const override { return 2; }
  bool improves() const override { return true; }

  /// The direct improvement, by a declared dependency.
  Progress solve(const Spine& constraint, Deduction& deduction) const override {
    const Substitution& known = deduction.substitution();
    TypeStore& types = known.types();
    const TypeId from = constraint.arguments[0];
    const TypeKind head = types[known.head(from)].kind;
    bool may_be_declared = head == TypeKind::variable || head == TypeKind::rigid;
    for (const InstanceId id : deduction.classes().instances_of(constraint.head)) {
      const Instance& instance = deduction.classes()[id];
      const Spine declared = deduction.classes().arguments_for(*this, instance.head);
      std::vector<TypeId> bindings(instance.variables);
      const Match match = known.match(declared.arguments[0], from, bindings);
      may_be_declared = may_be_declared || match == Match::maybe;
      if (match != Match::yes) continue;
      if (std::find(bindings.begin(), bindings.end(), TypeId()) != bindings.end()) {
        throw MisuseError("a dependency has a variable that its determining type lacks");
      }
      deduction.equate(types.instantiate(declared.arguments[1], bindings), constraint.arguments[1]);
      for (const TypeId needed : instance.context) deduction.prove(types.instantiate(needed, bindings));
      return Progress::solved;
    }
    return may_be_declared ? Progress::waiting : Progress::failed;
  }

  /// The indirect improvement.
  void improve(const Spine& waiting, const Spine& other, Deduction& deduction) const override {
    if (deduction.substitution().same(waiting.arguments[0], other.arguments[0]))
      deduction.equate(other.arguments[1], waiting.arguments[1]);
  }

  std::optional<std::pair<TypeId, TypeId>> determination(const Spine& constraint) const override {
    return std::pair(constraint.arguments[0], constraint.arguments[1]);
  }
};

}  // namespace

std::shared_ptr<const ConstraintKind> equality_kind() { return std::make_shared<Equality>(); }
std::shared_ptr<const ConstraintKind> preference_kind() { return std::make_shared<Preference>(); }
std::shared_ptr<const ConstraintKind> dependency_kind() { return std::make_shared<Dependence>(); }

std::shared_ptr<const ConstraintKind> standard_kind(std::string_view name) {
  for (const auto& kind : {equality_kind(), preference_kind(), dependency_kind()}) {
    if (kind->name() == name) return kind;
  }
  return nullptr;
}

}  // namespace cairn
