#include "declarations/kinds.hpp"

#include <algorithm>

#include "cairn/framework/definitions.hpp"
#include "cairn/framework/explain.hpp"
#include "declarations/declarations.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

using Form = ast::TypeExpr::Form;

/// The kind rules. Types are the terms here, and kinds their types (Heeren 2005, section 5.4).
class KindRules {
 public:
  explicit KindRules(Module& module)
      : module_(module),
        build_(module.build),
        builtins_(build_.builtins),
        problem_(build_.workspace),
        in_(problem_) {
    problem_.sort = Sort::kinds;
  }

  void reserve(std::size_t sites) { problem_.reserve(sites); }

  void declarations() {
    const ast::Module& syntax = module_.syntax;
    for (const Namespace::Entry& entry : module_.defined_here.types.entries())
      binders_[entry.entity] = in_.binder(entry.name);
    Definitions definitions(in_);
    for (const ast::DataDeclaration& data : syntax.data) {
      define(definitions, data, [&](Rule& rule) {
        context(rule, data.context);
        for (const ast::ConstructorDeclaration& constructor : data.constructors) {
          for (const ast::Field& field : constructor.fields) complete(rule, field.type);
        }
        return builtins_.star;
      });
    }
    for (const ast::SynonymDeclaration& synonym : syntax.synonyms) {
      define(definitions, synonym, [&](Rule& rule) {
        const Typed definition = type(synonym.type);
        rule.add(definition, Role::body);
        return definition.type;
      });
    }
    for (const ast::ClassDeclaration& declaration : syntax.classes) {
      define(definitions, declaration, [&](Rule& rule) {
        context(rule, declaration.context);
        // In the library's own classes, one method is enough to show the kind.
        const std::size_t telling =
            module_.origin == Module::Origin::library ? 1 : declaration.body.signatures.size();
        for (const ast::Signature& method :
             declaration.body.signatures.first(std::min(telling, declaration.body.signatures.size()))) {
          rule.add(signature(method.type), Role::signature);
        }
        return builtins_.constraint_kind;
      });
    }
    definitions.close_as_parts();
  }

  void instances_and_signatures() {
    const ast::Module& syntax = module_.syntax;
    for (const ast::InstanceDeclaration& instance : syntax.instances) one_instance(instance);
    for (const ast::DefaultDeclaration& declaration : syntax.defaults) {
      Rule rule(in_, SiteKind::declaration, declaration.span, {});
      for (const ast::TypeExprId listed : declaration.types) complete(rule, listed);
      in_.add_part(finish(rule, 0).tree);
    }
    for (const ast::Signature& declared : syntax.values.signatures) one_signature(declared.type);
  }

  void one_instance(const ast::InstanceDeclaration& instance) {
    Rule rule(in_, SiteKind::declaration, instance.span, {});
    rule.add(assertion(instance.head), Role::subject);
    context(rule, instance.context);
    in_.add_part(finish(rule, 0).tree);
  }

  void one_signature(const ast::QualifiedType& written, std::span<const TypeVariable> outer = {}) {
    for (const TypeVariable& variable : outer) {
      variables_.push_back(in_.binder(variable.name, variable.kind
                                                         ? in_.types().scheme({0, {}, variable.kind})
                                                         : in_.types().error_scheme()));
    }
    in_.add_part(signature(written).tree);
  }

  /// After `one_instance` or `one_signature`. What it leaves open becomes `*`.
  void solve_for(std::span<TypeVariable> introduced) {
    const Solution solution = build_.options.engine.solve(problem_);
    for (const Binder& binder : problem_.binders) {
      const auto variable = std::ranges::find(introduced, binder.name, &TypeVariable::name);
      if (variable == introduced.end() || !binder.type) continue;
      const Scheme kind = in_.types()[solution.substitution.detach(in_.types().scheme({0, {}, binder.type}))];
      variable->kind = in_.types().instantiate(kind.body, std::vector(kind.variables, builtins_.star));
    }
  }

  IllKinded solve() {
    const Solution solution = build_.options.engine.solve(problem_);
    for (const auto& [entity, binder] : binders_) {
      const SchemeRef inferred = problem_.binders[binder].scheme;
      if (inferred.variable())
        build_[entity].scheme = solution.substitution.detach(solution.scheme_of(inferred).scheme);
    }
    std::vector<std::uint32_t> offsets;
    for (Diagnostic& diagnostic : explain(problem_, solution, type_syntax())) {
      offsets.push_back(diagnostic.span.begin);
      module_.diagnostics.push_back(std::move(diagnostic));
    }
    return IllKinded(std::move(offsets));
  }

 private:
  template <typename Declaration, typename Body>
  void define(Definitions& definitions, const Declaration& declaration, const Body& body) {
    const EntityId entity = declared_at(module_, declaration.name, false);
    if (!entity) return;
    const BinderId binder = binders_[entity];
    definitions.begin();
    Rule rule(in_, SiteKind::declaration, declaration.span, {});
    const Typed name = in_.introduce(binder, declaration.name.span);
    rule.add(name, Role::subject);
    std::vector<TypeId> parameters;
    for (const ast::Name& parameter : declaration.parameters) {
      parameters.push_back(problem_.binders[new_variable(parameter)].type);
    }
    const TypeId result = body(rule);
    rule.require(Equal{in_.types().function(parameters, result), name.type}, Reason::result, name.site);
    rule.require(Prove{in_.types().apply(builtins_.default_kind, name.type)}, Reason::unspecified);
    definitions.end(finish(rule, 0), {&binder, 1});
  }

  /// Ends a rule that binds the type variables from the `first` on.
  Typed finish(Rule& rule, std::size_t first) {
    for (; variables_.size() > first; variables_.pop_back()) rule.bind(variables_.back());
    return rule.finish();
  }

  BinderId new_variable(const ast::Name& name) {
    const BinderId binder = variables_.emplace_back(in_.binder(name.text));
    in_.introduce(binder, name.span);
    return binder;
  }

  Typed signature(const ast::QualifiedType& written) {
    const std::size_t outer = variables_.size();
    Rule rule(in_, SiteKind::signature, written.span, {});
    for (const ast::Name& name : written.forall) new_variable(name);
    context(rule, written.context);
    complete(rule, written.type);
    return finish(rule, outer);
  }

  void context(Rule& rule, ast::List<ast::Assertion> assertions) {
    for (const ast::Assertion& written : assertions) rule.add(assertion(written), Role::guard);
  }

  Typed assertion(const ast::Assertion& written) {
    Rule rule(in_, SiteKind::application, written.span, builtins_.constraint_kind);
    const Typed name = named(written.class_name, Expected::type_class);
    rule.add(name, Role::function);
    std::vector<TypeId> parameters;
    for (const ast::TypeExprId argument : written.arguments) {
      const TypeId wanted = parameters.emplace_back(in_.fresh());
      rule.add(type(argument), Role::argument, wanted, builtins_.class_argument);
    }
    rule.require(Equal{name.type, in_.types().function(parameters, builtins_.constraint_kind)},
                 Reason::application);
    return rule.finish();
  }

  void complete(Rule& rule, ast::TypeExprId written) {
    rule.add(type(written), Role::component, builtins_.star, builtins_.complete_type);
  }

  Typed named(const ast::Name& name, Expected expected) {
    const EntityId entity = find(module_, name, expected);
    BinderId& binder = binders_[entity];
    if (!binder) binder = in_.binder(name.text, entity ? build_[entity].scheme : in_.types().error_scheme());
    return in_.use(binder, name.span, SiteKind::constructor);
  }

  Typed type(ast::TypeExprId id) {
    const ast::TypeExpr& written = build_.type_expression(id);
    if (written.form == Form::constructor) return named(written.name, Expected::type);
    if (written.form == Form::variable) {
      const auto is_it = [&](BinderId binder) { return problem_.binders[binder].name == written.name.text; };
      const auto known = std::find_if(variables_.rbegin(), variables_.rend(), is_it);
      return in_.use(known == variables_.rend() ? new_variable(written.name) : *known, written.span);
    }
    if (written.form == Form::parenthesised) {
      const Typed inner = type(written.parts[0]);
      in_.enclose(inner.site, written.span);
      return inner;
    }
    if (written.form == Form::application) {
      std::vector<Typed> parts;
      for (const ast::TypeExprId part : written.parts) parts.push_back(type(part));
      Rule rule(in_, SiteKind::application, written.span);
      apply_rule(in_, rule, parts[0], std::span(parts).subspan(1));
      return rule.finish();
    }
    const SiteKind kind = written.form == Form::list    ? SiteKind::list
                          : written.form == Form::tuple ? SiteKind::tuple
                                                        : SiteKind::lambda;
    Rule rule(in_, kind, written.span, builtins_.star);
    for (const ast::TypeExprId part : written.parts) complete(rule, part);
    return rule.finish();
  }

  Module& module_;
  Build& build_;
  const Builtins& builtins_;
  Problem problem_;
  Collector in_;
  /// All unknown names share the binder of "none".
  std::unordered_map<EntityId, BinderId> binders_;
  std::vector<BinderId> variables_;
};

}  // namespace

IllKinded::IllKinded(std::vector<std::uint32_t> offsets) : offsets_(std::move(offsets)) {
  std::sort(offsets_.begin(), offsets_.end());
}

bool IllKinded::within(const Span& span) const {
  const auto first = std::lower_bound(offsets_.begin(), offsets_.end(), span.begin);
  return first != offsets_.end() && *first < span.end;
}

IllKinded infer_kinds(Module& module) {
  KindRules rules(module);
  if (module.origin != Module::Origin::library)
    rules.reserve(module.build.workspace.sources[module.file].text().size() / 16);
  rules.declarations();
  // The tests check the library's, so that no start-up has to.
  if (module.origin != Module::Origin::library) rules.instances_and_signatures();
  return rules.solve();
}

IllKinded check_kinds(Module& module, const ast::QualifiedType& type, std::span<const TypeVariable> outer) {
  KindRules rules(module);
  rules.one_signature(type, outer);
  return rules.solve();
}

void infer_variable_kinds(Module& module, const ast::QualifiedType& type, std::span<const TypeVariable> outer,
                          std::span<TypeVariable> introduced) {
  if (introduced.empty()) return;
  KindRules rules(module);
  rules.one_signature(type, outer);
  rules.solve_for(introduced);
}

void infer_variable_kinds(Module& module, const ast::InstanceDeclaration& instance,
                          std::span<TypeVariable> introduced) {
  if (introduced.empty()) return;
  KindRules rules(module);
  rules.one_instance(instance);
  rules.solve_for(introduced);
}

}  // namespace cairn::haskell
