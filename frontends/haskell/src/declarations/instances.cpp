#include <fmt/format.h>

#include <algorithm>

#include "declarations/deriving.hpp"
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
    const bool has_head = !reader.has_failed() &&
                          classes_.find_class(unsolved_.head(instance.head)) != nullptr &&
                          has_legal_head(instance);
    instance.context = reader.context(declaration.context);
    const bool is_sound = has_head && !reader.has_failed() && terminates(declaration, instance, reader);
    // With its context dropped, an instance at fault still spares its users an error each.
    if (!is_sound) instance.context.clear();
    if (!declaration.body.bindings.empty() || module_.origin != Module::Origin::library) {
      const EntityId owner = find(module_, declaration.head.class_name, Expected::type_class);
      declare_methods(module_, {declaration.body, owner, instance.span, true, is_sound ? &instance : nullptr,
                                is_sound ? subject_of(declaration) : EntityId()});
    }
    if (has_head) add(std::move(instance), is_sound);
  }

  void derive(const DataType& data) {
    for (const ast::Name& written : data.declaration->deriving) {
      const EntityId entity = look_up(module_, written, Expected::type_class);
      if (!entity || build_[entity].arity != 1) continue;
      const bool is_sound = is_derivable(module_, data, written, entity) && !data.is_at_fault;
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
  bool fail(Span span, std::string message, std::string_view hint = {}) {
    Diagnostic& invalid = module_.report(codes::invalid_declaration, span, std::move(message));
    if (!hint.empty()) invalid.hints.emplace_back(hint);
    return false;
  }

  /// The type constructor of a legal instance.
  EntityId subject_of(const ast::InstanceDeclaration& declaration) {
    using Form = ast::TypeExpr::Form;
    const ast::TypeExpr* type = &build_.type_expression(declaration.head.arguments[0]);
    while (type->form == Form::application || type->form == Form::parenthesised)
      type = &build_.type_expression(type->parts[0]);
    if (type->form == Form::constructor) return find(module_, type->name, Expected::type);
    const std::string name = type->form == Form::list ? "[]"
                             : type->form == Form::function
                                 ? "->"
                                 : fmt::format("({})", std::string(type->parts.size() - 1, ','));
    return build_.special(build_.workspace.names.intern(name), false);
  }

  bool has_legal_head(const Instance& instance) {
    if (module_.origin == Module::Origin::library) return true;
    const Spine spine = types_.spine(types_[instance.head].argument());
    if (types_[spine.head].kind == TypeKind::alias) {
      return fail(instance.span,
                  fmt::format("an instance cannot be for the synonym {}", quote(build_, spine.head)),
                  "declare a `newtype` for it, and write the instance for that");
    }
    const auto is_variable = [&](TypeId argument) { return types_[argument].kind == TypeKind::bound; };
    const bool is_plain = std::all_of(spine.arguments.begin(), spine.arguments.end(), is_variable) &&
                          spine.arguments.size() == instance.variables;
    if (types_[spine.head].kind == TypeKind::constant && is_plain) return true;
    return fail(
        instance.span,
        "an instance must be for a type constructor applied to distinct type variables, such as `Maybe a`");
  }

  /// Counts the constants and variables of a type, and each variable apart, up to a size that no head has.
  std::size_t measure(TypeId type, std::vector<std::size_t>& occurrences) const {
    constexpr std::size_t huge = 10'000;
    std::size_t size = 0;
    for (std::vector<TypeId> rest{type}; !rest.empty() && size < huge;) {
      const Type node = types_[types_.unalias(rest.back())];
      rest.pop_back();
      if (node.kind == TypeKind::bound) ++occurrences[node.number()];
      if (node.kind == TypeKind::application) {
        rest.insert(rest.end(), {node.function(), node.argument()});
      } else {
        ++size;
      }
    }
    return size;
  }

  /// Each part of the context must be smaller than the head, so that reduction ends.
  bool terminates(const ast::InstanceDeclaration& declaration, const Instance& instance,
                  const TypeReader& reader) {
    if (module_.origin == Module::Origin::library) return true;
    std::vector<std::size_t> in_head(reader.variable_count());
    const std::size_t head_size = measure(instance.head, in_head);
    for (std::size_t i = 0; i < instance.context.size(); ++i) {
      const Span span = declaration.context[i].span;
      std::vector<std::size_t> in_part(reader.variable_count());
      const bool is_equation = unsolved_.head(instance.context[i]) == build_.builtins.equality;
      const bool is_smaller = measure(instance.context[i], in_part) < head_size || is_equation;
      for (std::size_t variable = 0; variable < in_part.size(); ++variable) {
        if (in_part[variable] <= in_head[variable]) continue;
        const std::string_view name = build_.text(reader.variables()[variable].name);
        return fail(
            span,
            in_head[variable] == 0
                ? fmt::format("`{}` is not in the instance's type, so it cannot be constrained", name)
                : fmt::format("`{}` occurs more often in this constraint than in the instance's type", name));
      }
      if (!is_smaller)
        return fail(span, "a constraint of an instance must be smaller than the instance's type");
    }
    return true;
  }

  InstanceId add(Instance instance, bool is_sound) {
    if (module_.origin == Module::Origin::library) return classes_.add_instance(std::move(instance));
    std::vector<TypeId> unused;
    const InstanceId earlier = classes_.lookup(unsolved_, instance.head, unused).instance;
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
    const Type head = types_[instance.head];
    const TypeId subject = head.argument();
    for (const TypeId superclass : classes_.find_class(head.function())->superclasses) {
      const TypeId needed = types_.instantiate(superclass, {&subject, 1});
      if (classes_.entails(unsolved_, opened(instance.context, instance), opened({&needed, 1}, instance)[0]))
        continue;
      std::vector<TypeId> subgoals;
      const bool exists = classes_.lookup(unsolved_, needed, subgoals).match == Match::yes;
      Diagnostic& missing = module_.report(
          exists ? codes::missing_constraint : codes::missing_instance, instance.span,
          fmt::format("the instance {} needs {}, because {} is a superclass of {}",
                      quote(build_, instance.head), quote(build_, needed),
                      quote(build_, types_[needed].function()), quote(build_, head.function())));
      missing.hints.push_back(
          exists ? fmt::format("the instance {} has a context that this one does not provide",
                               quote(build_, needed))
                 : fmt::format("write or derive an instance {}", quote(build_, needed)));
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
