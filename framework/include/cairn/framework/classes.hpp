#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "cairn/framework/source.hpp"
#include "cairn/framework/substitution.hpp"

namespace cairn {

struct Class {
  /// Qualifiers over `bound(n)`, the class's n-th parameter. One of a kind that improves, such as a
  /// dependency, improves every qualifier of the class.
  std::vector<TypeId> superclasses;
  /// An undecided variable gets a default type if all its classes are standard and one is numeric.
  bool is_standard = false;
  bool is_numeric = false;
};

/// `forall bound(0) … bound(variables - 1). context => head`
struct Instance {
  std::uint32_t variables = 0;
  std::vector<TypeId> context;
  TypeId head;
  Span span;
};

using InstanceId = Id<struct InstanceTag>;

class ClassEnvironment;

/// What a ConstraintKind may do while it works on one qualifier.
class Deduction {
 public:
  virtual ~Deduction() = default;
  virtual const Substitution& substitution() const = 0;
  virtual const ClassEnvironment& classes() const = 0;
  /// Takes effect after the call returns; a failure is blamed on the constraint that asked.
  virtual void equate(TypeId actual, TypeId expected) = 0;
  virtual void prove(TypeId predicate) = 0;
};

enum class Progress : std::uint8_t { solved, waiting, failed };

/// A kind of constraint or qualifier from outside the framework. Its constraints are plain data: `Prove`
/// of the kind's constant applied to types. They are tried whenever their scope's context is reduced.
class ConstraintKind {
 public:
  virtual ~ConstraintKind() = default;
  /// How many types its constant takes. `solve` is never called with another number.
  virtual std::size_t arity() const = 0;
  /// `solved` means that the constraint holds if what was passed to `deduction` holds.
  virtual Progress solve(const Spine& constraint, Deduction& deduction) const = 0;
  /// Called when a constraint still waits for a variable that is about to be generalised or to go out of
  /// scope. Return true after equating enough for `solve` to finish, or false to treat it as a class.
  virtual bool decide(const Spine& /*constraint*/, Deduction& /*deduction*/) const { return false; }

  /// Whether the next two matter (Heeren 2005, section 10.6).
  virtual bool improves() const { return false; }
  /// Equates what must be equal if both constraints hold. They have the same constant.
  virtual void improve(const Spine& /*waiting*/, const Spine& /*other*/, Deduction& /*deduction*/) const {}
  /// Two types such that knowing the first decides the second, whose variables are then not ambiguous.
  virtual std::optional<std::pair<TypeId, TypeId>> determination(const Spine& /*constraint*/) const {
    return std::nullopt;
  }

  /// What constraint files call it; empty if they cannot hold it.
  virtual std::string_view name() const { return ""; }
};

/// The classes, instances and client-defined kinds of constraint of one check.
class ClassEnvironment {
 public:
  explicit ClassEnvironment(TypeStore& types) : types_(types) {}

  /// `name` is a constant. Add superclasses first, or it throws MisuseError.
  void add_class(TypeId name, Class declaration);
  void add_kind(TypeId name, std::shared_ptr<const ConstraintKind> kind);
  /// Throws MisuseError unless the head applies a class, or a kind, which decides what its instances mean.
  InstanceId add_instance(Instance instance);

  /// Null if `name` is no class. Its superclasses include the indirect ones.
  const Class* find_class(TypeId name) const;
  const ConstraintKind* find_kind(TypeId name) const;
  Instance& operator[](InstanceId instance) { return instances_[instance]; }
  const Instance& operator[](InstanceId instance) const { return instances_[instance]; }
  /// All instances of a class, oldest first.
  std::vector<InstanceId> instances_of(TypeId name) const;

  struct Lookup {
    Match match = Match::no;
    InstanceId instance;
    /// A second instance that fits as well.
    InstanceId rival;
  };
  /// The instance that proves `predicate`, whose context is then appended to `subgoals`; or `maybe` if it
  /// takes more knowledge to tell which does.
  Lookup lookup(const Substitution& substitution, TypeId predicate, std::vector<TypeId>& subgoals) const;
  /// Whether `wanted` is `given` or one of its superclasses.
  bool implies(const Substitution& substitution, TypeId given, TypeId wanted) const;
  /// Whether `wanted` follows from `givens`, instances and kinds, without binding anything.
  bool entails(const Substitution& substitution, std::span<const TypeId> givens, TypeId wanted) const;

  /// Appends what `predicate` is or implies of a kind that improves.
  void add_improving(TypeId predicate, std::vector<TypeId>& found) const;
  /// Equates what follows from one of those, alone and with each of `others`.
  void improve(TypeId improving, std::span<const TypeId> others, Deduction& deduction) const;
  /// Adds to `variables` those of at least `level` that they determine through the qualifiers `improving`.
  void add_determined(const Substitution& substitution, std::span<const TypeId> improving, Level level,
                      std::vector<TypeId>& variables) const;
  /// A constraint of a kind, taken apart. Throws MisuseError if it has the wrong number of arguments.
  Spine arguments_for(const ConstraintKind& kind, TypeId predicate) const;

 private:
  struct Entry {
    bool is_class = false;
    Class declaration;
    std::shared_ptr<const ConstraintKind> kind;
    /// Those of the superclasses that improve.
    std::vector<TypeId> improving;
    /// Instances by the constant at the head of their last argument, "none" for a variable.
    std::unordered_map<TypeId, std::vector<InstanceId>> instances;
  };
  const Entry* find(TypeId name) const;
  Entry& entry(TypeId name);

  TypeStore& types_;
  /// By ConstantId.
  std::vector<std::unique_ptr<Entry>> entries_;
  Store<InstanceId, Instance> instances_;
};

}  // namespace cairn
