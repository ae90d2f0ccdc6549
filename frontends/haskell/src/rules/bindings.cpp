#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "configurations/pass.hpp"
#include "modules/lookup.hpp"
#include "rules/rules.hpp"

namespace cairn::haskell {

namespace {

void report_undefined(Module& module, const ast::Name& name, std::string_view what) {
  module.report(codes::missing_definition, name.span,
                fmt::format("`{}` has a {} but no definition beside it", module.build.text(name.text), what));
}

}  // namespace

SchemeId Rules::read_local_signature(const ast::QualifiedType& written) {
  return TypeReader(module_, check_kinds(module_, written, type_variables_).within(written.span),
                    type_variables_)
      .scheme(written);
}

SchemeId Rules::open(SchemeId scheme, SiteId owner, std::size_t scoped) {
  if (scheme == types_.error_scheme()) return scheme;
  std::vector<TypeId> rigids;
  for (const NameId name : types_.variable_names(scheme)) {
    rigids.push_back(types_.rigid(name, in_.level(), owner));
    if (rigids.size() <= scoped && module_.syntax.extensions.scoped_type_variables)
      type_variables_.push_back({name, rigids.back(), {}});
  }
  Scheme opened{0, types_[scheme].context, types_.instantiate(types_[scheme].body, rigids)};
  for (TypeId& predicate : opened.context) predicate = types_.instantiate(predicate, rigids);
  return types_.scheme(std::move(opened));
}

SchemeId Rules::open_if_scoped(SchemeId scheme, const ast::QualifiedType& signature, SiteId owner) {
  if (!signature.has_forall) return scheme;
  const std::size_t outer = type_variables_.size();
  const SchemeId opened = open(scheme, owner, signature.forall.size());
  find_kinds(signature, outer);
  return opened;
}

void Rules::find_kinds(const ast::QualifiedType& written, std::size_t first) {
  const std::span variables(type_variables_);
  infer_variable_kinds(module_, written, variables.first(first), variables.subspan(first));
}

Typed Rules::checked_against(const Typed& subject, SchemeId scheme, SiteId blamed, Reason reason) {
  ConstraintTrees& trees = in_.problem().trees;
  TreeId body = subject.tree;
  // An assumption may take the place of an instance, or improve a type, in the body's inner definitions.
  if (module_.sees_class_extensions && !types_[scheme].context.empty()) {
    scheme = open(scheme, blamed, 0);
    TreeId assumptions = trees.node();
    for (const TypeId predicate : types_[scheme].context)
      assumptions = trees.attach(in_.constraint(Assume{predicate}, blamed, reason), assumptions);
    body = trees.strict(std::array{assumptions, body});
  }
  const TreeId checked =
      trees.attach_from_parent(in_.constraint(Skolemise{subject.type, scheme}, blamed, reason), body);
  return {subject.site, subject.type, trees.node({&checked, 1}, subject.site)};
}

void Rules::add_parameter_sites(Rule& rule, std::span<const Typed> parameters, TypeId function,
                                std::size_t first, Span whole) {
  for (std::size_t i = 0; i < parameters.size(); ++i, function = types_[function].argument()) {
    if (i >= first)
      rule.add_site(in_.site(SiteKind::parameters, span_of(parameters[i]).through(whole), function),
                    Role::none);
  }
}

// Each pattern ≡ its column's type, and the body ≡ the result. These are the parent's constraints, since
// that is where the clauses meet.
void Rules::clause(Rule& parent, const ast::Clause& written, const Columns& columns,
                   const ast::Name* defined) {
  const Nested nested(*this);
  Rule rule(in_, defined != nullptr ? SiteKind::equation : SiteKind::alternative, written.span,
            columns.function);
  ast::Fixity fixity;
  if (written.is_infix) {
    const Locals::Local* local = locals_.find(defined->text);
    const EntityId own = module_.own(defined->text, true);
    const EntityId entity = own ? own : find(module_, *defined, Expected::value);
    fixity = local != nullptr ? local->fixity : entity ? build_[entity].fixity : fixity;
  }
  TypedList parameters(*this);
  patterns(rule, [&] {
    for (std::size_t i = 0; i < written.patterns.size(); ++i) {
      parameters.push(written.is_infix && i < 2 ? operand(written.patterns[i], *defined, fixity, i == 0)
                                                : part(written.patterns[i]));
    }
  });
  for (const Typed& parameter : parameters.items()) rule.add(parameter, Role::pattern);
  const Typed body = right_hand_side(rule, written.right, written.span.begin);
  const bool fits = written.patterns.size() == columns.patterns.size();
  if (fits && columns.function)
    add_parameter_sites(rule, parameters.items(), columns.function, 0, written.span);
  parent.add(rule.finish(), Role::branch);
  if (!fits) return;
  for (std::size_t i = 0; i < columns.patterns.size(); ++i) {
    const Typed pattern = parameters.items()[i];
    parent.put(Equal{pattern.type, columns.patterns[i]}, pattern.site, Reason::pattern);
  }
  parent.put(Equal{body.type, columns.result}, body.site, defined != nullptr ? Reason::body : Reason::branch);
}

Typed Rules::function_binding(const ast::Binding& binding, BinderId binder) {
  const Typed name = in_.introduce(binder, binding.name.span);
  Rule rule(in_, SiteKind::definition, binding.span, name.type);
  rule.add_site(name.site, Role::subject);
  const ast::Clause& first = binding.clauses.front();
  std::vector<TypeId> parameters(first.patterns.size());
  for (TypeId& parameter : parameters) parameter = in_.fresh();
  const TypeId result = parameters.empty() ? name.type : in_.fresh();
  const Columns columns{parameters, result, types_.function(parameters, result)};
  const auto differs = [&](const ast::Clause& other) { return other.patterns.size() != parameters.size(); };
  const auto odd = std::find_if(binding.clauses.begin(), binding.clauses.end(), differs);
  if (odd != binding.clauses.end()) {
    module_
        .report(codes::parameter_count, odd->span,
                fmt::format("this equation of `{}` has {} parameter{}, but the first has {}",
                            build_.text(binding.name.text), odd->patterns.size(),
                            odd->patterns.size() == 1 ? "" : "s", parameters.size()))
        .related.push_back({first.span, "the first equation"});
    rule.require(Instantiate{name.type, types_.error_scheme()}, Reason::instance);
  } else if (!parameters.empty()) {
    rule.has_type(columns.function, Reason::shape);
  }
  for (const ast::Clause& written : binding.clauses) clause(rule, written, columns, &binding.name);
  return rule.finish();
}

Typed Rules::pattern_binding(const ast::Binding& binding, std::span<const Declared> names) {
  std::vector<DefinedName> variables;
  defined_names(build_, binding, variables);
  for (std::size_t i = 0; i < names.size(); ++i) predeclared_[variables[i].pattern] = names[i].binder;
  const Nested nested(*this);
  Rule rule(in_, SiteKind::definition, binding.span);
  Typed pattern;
  is_binding_pattern_ = true;
  patterns(rule, [&] { pattern = part(binding.pattern); });
  is_binding_pattern_ = false;
  predeclared_.clear();
  rule.add(pattern, Role::pattern, rule.type(), Reason::pattern);
  const Typed body = right_hand_side(rule, binding.clauses.front().right, binding.span.begin);
  rule.put(Equal{body.type, rule.type()}, body.site, Reason::scrutinee);
  Typed whole = rule.finish();
  for (const auto& [binder, signature] : names) {
    if (signature == nullptr) continue;
    const Binder variable = in_.problem().binders[binder];
    if (!signature->context.empty()) {
      module_.report(
          codes::invalid_declaration, signature->span,
          "the monomorphism restriction does not let a variable in a pattern binding have a context");
    }
    const SiteId site = in_.site(SiteKind::signature, signature->span);
    in_.adopt(whole.site, site, Role::signature);
    whole.tree = checked_against({whole.site, variable.type, whole.tree}, variable.scheme.scheme(), site,
                                 Reason::signature)
                     .tree;
  }
  return whole;
}

void Rules::define(Definitions& definitions, const ast::Binding& binding, std::span<const Declared> names) {
  definitions.begin();
  if (binding.pattern) {
    std::vector<BinderId> binders;
    for (const Declared& name : names) binders.push_back(name.binder);
    definitions.end(pattern_binding(binding, names), binders, Restriction::qualified);
    return;
  }
  const auto& [binder, signature] = names.front();
  if (signature == nullptr) {
    definitions.end(function_binding(binding, binder), {&binder, 1},
                    binding.clauses.front().patterns.empty() ? Restriction::qualified : Restriction::none);
    return;
  }
  const Nested nested(*this);
  const SiteId site = in_.site(SiteKind::signature, signature->span);
  const SchemeId scheme = open_if_scoped(in_.problem().binders[binder].scheme.scheme(), *signature, site);
  const Typed definition = function_binding(binding, binder);
  in_.adopt(definition.site, site, Role::signature);
  definitions.end(checked_against(definition, scheme, site, Reason::signature), {&binder, 1});
}

void Rules::give_local_signature(const ast::Signature& signature, std::span<Declared> declared,
                                 std::size_t first) {
  const SchemeId scheme = read_local_signature(signature.type);
  const Condition is_written = build_.when(signature.span);
  for (const ast::Name& name : signature.names) {
    Condition is_missing = is_written;
    for (const Locals::Local* local = locals_.find(name.text, first); local != nullptr && is_missing;
         local = locals_.shadowed_by(*local, first)) {
      if (!build_.both(local->when, is_written)) continue;
      is_missing = build_.both(is_missing, ~local->when);
      if (build_.both(local->when, ~is_written))
        build_.pass->plan(module_.file)->split_around(signature.span);
      Declared& target = declared[static_cast<std::size_t>(local - &locals_[first])];
      if (target.signature != nullptr)
        report_duplicate(module_, name, target.signature->span, "given a signature");
      target.signature = &signature.type;
      in_.problem().binders[target.binder].scheme = scheme;
    }
    if (module_.varies) {
      build_.pass->fault(name.span, is_missing);
    } else if (is_missing) {
      report_undefined(module_, name, "signature");
    }
  }
}

void Rules::block(Rule& rule, const ast::Block& written) {
  const std::size_t first = locals_.size();
  std::vector<DefinedName> names;
  std::vector<std::size_t> ends;
  std::vector<Declared> declared;
  for (const ast::Binding& binding : written.bindings) {
    defined_names(build_, binding, names);
    ends.push_back(names.size());
    while (declared.size() < names.size())
      declared.push_back({declare_local(names[declared.size()].name, first, presence(build_, binding))});
  }
  for (const ast::Signature& signature : written.signatures) give_local_signature(signature, declared, first);
  std::map<NameId, Span> fixities;
  for (const auto& [name, fixity] : written.fixities) {
    if (const auto [earlier, is_first] = fixities.try_emplace(name.text, name.span); !is_first)
      report_duplicate(module_, name, earlier->second, "given a fixity");
    Locals::Local* local = locals_.find(name.text, first);
    local != nullptr ? void(local->fixity = fixity) : report_undefined(module_, name, "fixity");
    if (local != nullptr && local->when != build_.when(name.span))
      build_.pass->plan(module_.file)->split_apart(name.span, local->span);
  }

  Definitions definitions(in_);
  for (std::size_t i = 0, start = 0; i < ends.size(); start = ends[i++]) {
    under(presence(build_, written.bindings[i]), [&] {
      define(definitions, written.bindings[i], std::span(declared).subspan(start, ends[i] - start));
    });
  }
  definitions.close(rule);
}

}  // namespace cairn::haskell
