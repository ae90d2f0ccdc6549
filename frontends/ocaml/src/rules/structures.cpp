#include "rules/rules.hpp"

namespace cairn::ocaml {

void Rules::item(Definer& definer, Syntax written) {
  type_variables_.clear();
  has_formats_ = may_expect_format_ = false;
  switch (written.form()) {
    case Form::bindings: return values(definer, written);
    case Form::evaluation: return evaluation(written);
    case Form::module: return module(definer, written);
    default: return definer.declare(written);
  }
}

void Rules::values(Definer& definer, Syntax bindings) {
  const Environment::Mark scope = environment_.mark();
  Definitions definitions(in_, Grouping::together);
  define(definitions, bindings);
  definitions.close_as_parts();
  environment_.cut(scope);
  for (const auto& [name, binder] : variables_) {
    Value& value = context_.build.add_value(name.name(), name.span());
    value.is_inferred = true;
    value.involves_format = has_formats_;
    binders_.resize(value.number + 1);
    binders_.back() = binder;
    in_.problem().binders[binder].identity = value.number;
    inference_.defined.push_back({&value, binder});
    definer.define(value.name, &value);
  }
  variables_.clear();
}

void Rules::stand_in(const Value& value, BinderId binder) {
  binders_[value.number] = binder;
  in_.problem().binders[binder].identity = value.number;
}

void Rules::evaluation(Syntax written) {
  in_.enter_scope();
  const Typed typed = part(written[0]);
  in_.add_part(in_.leave_scope(typed.tree, typed.site));
}

void Rules::module(Definer& definer, Syntax written) {
  const NameId name = written[0].name();
  const Module* defined = nullptr;
  if (written[2].is(Form::structure)) {
    Module& contents = context_.build.add(Module());
    const InsideModule inside(context_, name);
    Definer inner(context_, contents);
    for (const Syntax member : written[2]) item(inner, member);
    defined = &contents;
  } else {
    defined = context_.module(written[2]);
  }
  if (written[1]) {
    const std::size_t errors = context_.diagnostics.size();
    const Module& declared = declare_module(context_, name, written[1]);
    if (context_.diagnostics.size() == errors) oblige(match_signature(context_, written[1], *defined));
    defined = &declared;
  }
  definer.define_once(name, written[0].span(), defined);
}

// val x : t   where  an instance of x := SKOL(t)
void Rules::oblige(const std::vector<Obligation>& obligations) {
  for (const auto& [value, declared, written] : obligations) {
    in_.enter_scope();
    Rule rule(in_, SiteKind::declaration, written, {});
    const Typed defined = in_.use(binder_of(*value), value->span);
    const SiteId signature = in_.site(SiteKind::signature, written);
    rule.add(defined, Role::subject);
    rule.put(Skolemise{defined.type, declared}, signature, Reason::signature);
    rule.add_site(signature, Role::signature);
    in_.add_part(in_.leave_scope(rule.finish().tree, signature));
    inference_.used.push_back(value);
  }
}

ExpressionPattern Rules::with_meta_variables(Syntax written, std::span<const std::string> names) {
  ExpressionPattern pattern;
  Rule rule(in_, SiteKind::declaration, written.span(), {});
  for (const std::string& spelling : names) {
    const NameId name = context_.build.workspace.names.intern(spelling);
    const BinderId binder = pattern.meta_variables.emplace_back(in_.binder(name));
    in_.introduce(binder, written.span());
    rule.bind(binder);
    environment_.add(name, binder);
  }
  pattern.whole = part(written);
  rule.add(pattern.whole, Role::body);
  for (std::size_t index = 0; index < in_.problem().binders.size(); ++index) {
    Binder& binder = in_.problem().binders[BinderId(index)];
    if (binder.identity == BinderId::none) continue;
    if (!binder.scheme) binder.scheme = types_.error_scheme();
    const FileId home = context_.build.value(binder.identity).span.file;
    if (!home || context_.build.workspace.sources[home].is_library()) continue;
    pattern.has_program_names = true;
    pattern.hides_library_name =
        pattern.hides_library_name || context_.build.prelude().find(Space::value, binder.name) != nullptr;
  }
  in_.add_part(rule.finish().tree);
  return pattern;
}

}  // namespace cairn::ocaml
