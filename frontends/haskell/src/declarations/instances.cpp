#include <fmt/format.h>

#include <algorithm>

#include "declarations/dependencies.hpp"
#include "declarations/deriving.hpp"
#include "declarations/instance_form.hpp"
#include "declarations/methods.hpp"
#include "declarations/type_reader.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

class InstanceDeclarer {
 public:
  explicit InstanceDeclarer(Module& module)
      : module_(module),
        build_(module.build),
        types_(build_.types()),
        classes_(build_.workspace.classes),
        unsolved_(types_) {}

  void declare(const ast::InstanceDeclaration& declaration, bool is_ill_kinded) {
    TypeReader reader(module_, is_ill_kinded);
    reader.quantify_implicitly(true);
    Instance instance;
    instance.head = reader.assertion(declaration.head);
    instance.variables = reader.variable_count();
    instance.span = declaration.head.span;
    const EntityId owner = find(module_, declaration.head.class_name, Expected::type_class);
    const bool has_head = !reader.has_failed() &&
                          classes_.find_class(unsolved_.head(instance.head)) != nullptr &&
                          has_legal_head(module_, instance);
    instance.context = reader.context(declaration.context);
    const bool is_sound =
        has_head && !reader.has_failed() && terminates(module_, declaration, instance, reader.variables());
    // With its context dropped, an instance at fault still spares its users an error each.
    if (!is_sound) instance.context.clear();
    if (!declaration.body.bindings.empty() || module_.origin != Module::Origin::library) {
      MethodBody methods{declaration.body, owner, instance.span, true, is_sound ? &instance : nullptr, {}};
      if (is_sound) methods.variable_kinds = scoped_kinds(declaration, reader.variables());
      declare_methods(module_, methods);
    }
    if (!has_head) return;
    if (module_.origin != Module::Origin::library)
      instance = without_unused_variables(types_, std::move(instance));
    if (add(instance, is_sound)) add_dependency_instances(module_, build_[owner], instance);
  }

  void derive(const DataType& data) {
    for (const ast::Name& written : data.declaration->deriving) {
      const EntityId entity = look_up(module_, written, Expected::type_class);
      if (!entity) continue;
      const bool is_sound = is_derivable(module_, data, written, entity) && !data.is_at_fault;
      if (build_[entity].arity != 1) continue;
      const auto variables = static_cast<std::uint32_t>(data.declaration->parameters.size());
      const InstanceId instance =
          add({variables, data.context, types_.apply(build_[entity].constant, data.applied), written.span},
              is_sound);
      if (instance && is_sound) derived_.push_back({&data, instance});
    }
  }

  void finish() {
    infer_contexts(module_, derived_);
    for (const InstanceId instance : to_check_) check_superclasses(classes_[instance]);
  }

 private:
  /// Only ScopedTypeVariables needs to know them.
  std::vector<TypeId> scoped_kinds(const ast::InstanceDeclaration& declaration,
                                   std::vector<TypeVariable> variables) {
    if (module_.syntax.extensions.scoped_type_variables)
      infer_variable_kinds(module_, declaration, variables);
    std::vector<TypeId> kinds(variables.size());
    std::ranges::transform(variables, kinds.begin(), &TypeVariable::kind);
    return kinds;
  }

  /// An instance with the same head up to the names of variables. One that only overlaps is legal.
  InstanceId find_duplicate(const Instance& instance) const {
    std::vector<TypeId> unused;
    if (!classes_.lookup(unsolved_, instance.head, unused).instance) return {};
    const auto covers = [&](const Instance& general, const Instance& specific) {
      std::vector<TypeId> bindings(general.variables);
      return unsolved_.match(general.head, specific.head, bindings) == Match::yes;
    };
    for (const InstanceId other : classes_.instances_of(unsolved_.head(instance.head))) {
      if (covers(classes_[other], instance) && covers(instance, classes_[other])) return other;
    }
    return {};
  }

  InstanceId add(Instance instance, bool is_sound) {
    if (module_.origin == Module::Origin::library) return classes_.add_instance(std::move(instance));
    const InstanceId earlier = find_duplicate(instance);
    if (!earlier) {
      const InstanceId added = classes_.add_instance(std::move(instance));
      module_.instances.push_back(added);
      if (is_sound) to_check_.push_back(added);
      return added;
    }
    Diagnostic& duplicate =
        module_.report(codes::duplicate_instance, instance.span,
                       fmt::format("there is already an instance {}", quote(build_, classes_[earlier].head)));
    if (build_.workspace.sources[classes_[earlier].span.file].path().starts_with("<library>")) {
      duplicate.message += " in the library";
    } else {
      duplicate.related.push_back({classes_[earlier].span, "the other is here"});
    }
    return {};
  }

  void check_superclasses(const Instance& instance) {
    const Spine head = types_.spine(instance.head);
    for (const TypeId superclass : classes_.find_class(head.head)->superclasses) {
      // A dependency holds by the instances of the class that declares it.
      if (classes_.find_class(unsolved_.head(superclass)) == nullptr) continue;
      const TypeId needed = types_.instantiate(superclass, head.arguments);
      if (classes_.entails(unsolved_, opened(instance.context, instance), opened({&needed, 1}, instance)[0]))
        continue;
      std::vector<TypeId> subgoals;
      const ClassEnvironment::Lookup found = classes_.lookup(unsolved_, needed, subgoals);
      Diagnostic& missing =
          module_.report(found.rival      ? codes::overlapping_instances
                         : found.instance ? codes::missing_constraint
                                          : codes::missing_instance,
                         instance.span,
                         fmt::format("the instance {} needs {}, because {} is a superclass of {}",
                                     quote(build_, instance.head), quote(build_, needed),
                                     quote(build_, unsolved_.head(needed)), quote(build_, head.head)));
      missing.hints.push_back(fmt::format(
          fmt::runtime(found.rival      ? "two instances provide {}"
                       : found.instance ? "the instance {} has a context that this one does not provide"
                                        : "write or derive an instance {}"),
          quote(build_, needed)));
      return;
    }
  }

  /// With rigids for the instance's variables, the same ones on every call.
  std::vector<TypeId> opened(std::span<const TypeId> predicates, const Instance& instance) {
    while (rigids_.size() < instance.variables) rigids_.push_back(types_.rigid({}, 0, {}));
    std::vector<TypeId> result;
    for (const TypeId predicate : predicates) result.push_back(types_.instantiate(predicate, rigids_));
    return result;
  }

  Module& module_;
  Build& build_;
  TypeStore& types_;
  ClassEnvironment& classes_;
  Substitution unsolved_;
  std::vector<Derived> derived_;
  std::vector<InstanceId> to_check_;
  std::vector<TypeId> rigids_;
};

}  // namespace

void declare_instances(Module& module, std::span<const DataType> data_types, const IllKinded& ill_kinded) {
  InstanceDeclarer declarer(module);
  for (const DataType& data : data_types) declarer.derive(data);
  for (const ast::InstanceDeclaration& declaration : module.syntax.instances) {
    declarer.declare(declaration, ill_kinded.within(declaration.span));
  }
  // A duplicate is an error anywhere in the program, but only the imported instances may be used.
  module.build.hide_unimported_instances(module);
  declarer.finish();
}

}  // namespace cairn::haskell
