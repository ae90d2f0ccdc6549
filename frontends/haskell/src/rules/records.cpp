#include <fmt/format.h>

#include <algorithm>

#include "modules/lookup.hpp"
#include "rules/rules.hpp"

namespace cairn::haskell {
namespace {

std::size_t position_of(const Entity& constructor, EntityId field) {
  return static_cast<std::size_t>(std::find(constructor.fields.begin(), constructor.fields.end(), field) -
                                  constructor.fields.begin());
}

/// The types of a constructor's fields, over its type's parameters.
std::vector<TypeId> field_types(const TypeStore& types, const Entity& constructor) {
  std::vector<TypeId> fields;
  for (TypeId rest = types[constructor.scheme].body; fields.size() < constructor.arity;
       rest = types[rest].argument()) {
    fields.push_back(types.as_function(rest)->first);
  }
  return fields;
}

}  // namespace

Typed Rules::collect(const ast::Record& record, Span span) {
  const auto* constructor = std::get_if<ast::Constructor>(&build_.expression(record.subject).form);
  return constructor != nullptr ? construct(record, constructor->name, span) : update(record, span);
}

/// "None" for each field that is unknown or repeated.
std::vector<EntityId> Rules::resolve_fields(const ast::Record& record) {
  std::vector<EntityId> fields;
  for (const ast::FieldBinding& binding : record.fields) {
    EntityId field = look_up(module_, binding.field, Expected::field);
    if (const auto earlier = std::find(fields.begin(), fields.end(), field);
        field && earlier != fields.end()) {
      report_duplicate(module_, binding.field,
                       record.fields[static_cast<std::size_t>(earlier - fields.begin())].field.span, "given");
      field = {};
    }
    fields.push_back(field);
  }
  return fields;
}

// C { fi = ei } : b   where  C ≡ p1 -> … -> pn -> b, and ei ≡ the p of fi
Typed Rules::construct(const ast::Record& record, const ast::Name& name, Span span) {
  const Resolved resolved = resolve(name);
  const Entity unknown;
  const Entity& constructor = resolved.entity ? build_[resolved.entity] : unknown;
  const std::vector<EntityId> fields = resolve_fields(record);
  Rule rule(in_, SiteKind::record, span);
  const Typed function = in_.use(resolved.binder, name.span, SiteKind::constructor);
  rule.add(function, Role::function);
  std::vector<TypeId> parameters(constructor.arity);
  for (TypeId& parameter : parameters) parameter = in_.fresh();
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const std::size_t position = fields[i] ? position_of(constructor, fields[i]) : constructor.fields.size();
    if (position < constructor.fields.size()) {
      rule.add(part(record.fields[i].value), Role::field, parameters[position], Reason::field);
      continue;
    }
    if (fields[i] && resolved.entity) {
      module_.report(codes::record_fields, record.fields[i].field.span,
                     fmt::format("`{}` has no field `{}`", build_.text(name.text),
                                 build_.text(record.fields[i].field.text)));
    }
    rule.add(part(record.fields[i].value), Role::field);
    rule.add(in_.use(anything(), record.fields[i].field.span), Role::none);
  }
  for (std::size_t i = 0; !is_pattern_ && i < constructor.fields.size(); ++i) {
    const ast::Field& declared = constructor.declaration->fields[i];
    const bool is_given =
        constructor.fields[i] && std::count(fields.begin(), fields.end(), constructor.fields[i]) > 0;
    if (!declared.is_strict || is_given) continue;
    module_.report(
        codes::record_fields, span,
        declared.name.text
            ? fmt::format("the strict field `{}` must be given a value", build_.text(declared.name.text))
            : fmt::format("`{}` has a strict field, which must be given a value", build_.text(name.text)));
  }
  rule.require(Equal{function.type, types_.function(parameters, rule.type())}, Reason::application);
  return rule.finish();
}

// r { fi = ei } : T bs   where  r ≡ T as, ei ≡ the type of fi at bs, and as and bs agree on the
// parameters that the other fields use
Typed Rules::update(const ast::Record& record, Span span) {
  const std::vector<EntityId> fields = resolve_fields(record);
  const bool are_known = std::all_of(fields.begin(), fields.end(), [&](EntityId field) {
    return field && build_[field].scheme != types_.error_scheme();
  });
  std::vector<const Entity*> constructors;
  for (const EntityId member :
       are_known ? build_[build_[fields[0]].parent].members : std::vector<EntityId>()) {
    const Entity& candidate = build_[member];
    const auto has = [&](EntityId field) { return position_of(candidate, field) < candidate.fields.size(); };
    if (std::all_of(fields.begin(), fields.end(), has)) constructors.push_back(&candidate);
  }
  if (are_known && constructors.empty())
    module_.report(codes::record_fields, span, "no constructor has all of these fields");
  Rule rule(in_, SiteKind::record, span);
  if (constructors.empty()) {
    rule.add(part(record.subject), Role::subject);
    for (const ast::FieldBinding& binding : record.fields) rule.add(part(binding.value), Role::field);
    rule.require(Instantiate{rule.type(), types_.error_scheme()}, Reason::instance);
    return rule.finish();
  }
  const Entity& data = build_[constructors[0]->parent];
  TypeId kept = types_.arrow();
  for (const Entity* constructor : constructors) {
    const std::vector<TypeId> declared = field_types(types_, *constructor);
    for (std::size_t i = 0; i < declared.size(); ++i) {
      if (std::count(fields.begin(), fields.end(), constructor->fields[i]) == 0)
        kept = types_.apply(kept, declared[i]);
    }
  }
  std::vector<TypeId> before;
  std::vector<TypeId> after;
  for (const bool is_kept : occurring_variables(types_, kept, data.arity)) {
    before.push_back(in_.fresh());
    after.push_back(is_kept ? before.back() : in_.fresh());
  }
  rule.add(part(record.subject), Role::subject, types_.apply(data.constant, before),
           builtins_.updated_record);
  const std::vector<TypeId> declared = field_types(types_, *constructors[0]);
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const TypeId wanted = types_.instantiate(declared[position_of(*constructors[0], fields[i])], after);
    rule.add(part(record.fields[i].value), Role::field, wanted, Reason::field);
  }
  // An update takes a value apart and builds another, and each needs the data type's context.
  for (const Entity* constructor : constructors) {
    for (const TypeId predicate : std::vector(types_[constructor->scheme].context)) {
      rule.require(Prove{types_.instantiate(predicate, before)}, Reason::shape);
      rule.require(Prove{types_.instantiate(predicate, after)}, Reason::shape);
    }
  }
  rule.has_type(types_.apply(data.constant, after), Reason::shape);
  return rule.finish();
}

}  // namespace cairn::haskell
