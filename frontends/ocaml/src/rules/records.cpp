#include <fmt/core.h>

#include <algorithm>

#include "declarations/type_reader.hpp"
#include "rules/rules.hpp"

namespace cairn::ocaml {
namespace {

constexpr Code not_mutable{"not-mutable", Stage::type};

const Field* field_of(const TypeDeclaration& record, NameId name) {
  const auto found = std::find_if(record.fields.begin(), record.fields.end(),
                                  [&](const Field* field) { return field->name == name; });
  return found == record.fields.end() ? nullptr : *found;
}

}  // namespace

std::vector<TypeId> Rules::fresh_arguments(const TypeDeclaration& declaration) {
  mention(declaration.involves_format);
  std::vector<TypeId> arguments(declaration.arity);
  for (TypeId& argument : arguments) argument = in_.fresh();
  return arguments;
}

// Of the records in scope with the first label: the innermost that has all the labels, and no others where a
// whole record is built.
const TypeDeclaration* Rules::choose_record(Syntax written, const TypeDeclaration* innermost) {
  const NameId first = written[1][0].name();
  if (environment_.find(Space::field, first, 1) == nullptr) return innermost;
  const TypeDeclaration* incomplete = nullptr;
  for (std::size_t skipped = 0; const Meaning* meaning = environment_.find(Space::field, first, skipped);
       ++skipped) {
    const TypeDeclaration* candidate = std::get<const Field*>(*meaning)->owner;
    bool has_all = true;
    for (const Syntax field : written.without(1))
      has_all = has_all && field_of(*candidate, field[0].name()) != nullptr;
    if (has_all && (is_pattern_ || written[0] || candidate->fields.size() == written.size() - 1))
      return candidate;
    if (has_all && incomplete == nullptr) incomplete = candidate;
  }
  return incomplete != nullptr ? incomplete : innermost;
}

std::vector<const Field*> Rules::resolve_fields(Syntax written) {
  Syntax leading = written[1][0];
  for (const Syntax field : written.without(1)) {
    if (leading.size() == 0 && field[0].size() > 0) leading = field[0];
  }
  const auto* first = context_.resolve<const Field>(leading);
  if (first == nullptr) return std::vector<const Field*>(written.size() - 1);
  const TypeDeclaration* owner = leading.size() == 0 ? choose_record(written, first->owner) : first->owner;
  note_shadowing(Space::field, leading, owner);
  std::vector<const Field*> fields;
  for (const Syntax field : written.without(1)) {
    const Syntax label = field[0];
    const Field* found = label.size() == 0 ? field_of(*owner, label.name()) : nullptr;
    if (found == nullptr) found = context_.resolve<const Field>(label);
    if (found != nullptr && found->owner != owner) {
      context_.report(codes::record_fields, label.span(),
                      fmt::format("the field `{}` belongs to the type `{}`, but `{}` belongs to `{}`",
                                  context_.text(label.name()), context_.text(found->owner->name),
                                  context_.text(leading.name()), context_.text(owner->name)));
      found = nullptr;
    }
    fields.push_back(found);
  }
  return fields;
}

void Rules::report_missing_fields(Syntax written, const TypeDeclaration& owner,
                                  const std::vector<bool>& is_given) {
  std::string missing;
  for (const Field* field : owner.fields) {
    if (!is_given[field->position])
      missing += fmt::format("{}`{}`", missing.empty() ? "" : ", ", context_.text(field->name));
  }
  if (!missing.empty())
    context_.report(
        codes::record_fields, written.span(),
        fmt::format("this record of type `{}` has no value for {}", context_.text(owner.name), missing));
}

// { r with fi = ei } : as t   where  ei ≡ the type of fi in `as t`, and r ≡ bs t, whose other fields have the
// same types as in `as t`
Typed Rules::record(Syntax written) {
  const std::vector<const Field*> fields = resolve_fields(written);
  const auto known =
      std::find_if(fields.begin(), fields.end(), [](const Field* field) { return field != nullptr; });
  const TypeDeclaration unknown;
  const TypeDeclaration& owner = known != fields.end() ? *(*known)->owner : unknown;
  const std::vector<TypeId> arguments = fresh_arguments(owner);
  const std::vector<TypeId> former = written[0] ? fresh_arguments(owner) : std::vector<TypeId>();
  Rule rule(in_, SiteKind::record, written.span());
  if (written[0])
    rule.add(part(written[0]), Role::subject, owner.constant ? applied(types_, owner, former) : in_.fresh(),
             reasons_.record);
  std::vector<bool> is_given(owner.fields.size());
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const Field* field = fields[i];
    const Syntax label = written[i + 1][0];
    const bool has_type = field != nullptr && field->type;
    rule.add(part(written[i + 1][1]), Role::field,
             has_type ? types_.instantiate(field->type, arguments) : in_.fresh(), Reason::field);
    if (field == nullptr) continue;
    if (is_given[field->position])
      context_.report(codes::record_fields, label.span(),
                      fmt::format("the field `{}` is given twice", context_.text(label.name())));
    is_given[field->position] = true;
    is_expansive_ = is_expansive_ || field->is_mutable;
  }
  if (!owner.constant) {
    rule.require(Instantiate{rule.type(), types_.error_scheme()}, Reason::instance);
    return rule.finish();
  }
  if (!is_pattern_ && !written[0] && std::find(fields.begin(), fields.end(), nullptr) == fields.end())
    report_missing_fields(written, owner, is_given);
  for (const Field* kept : owner.fields) {
    if (written[0] && !is_given[kept->position] && kept->type && types_[kept->type].has_bound)
      rule.require(Equal{types_.instantiate(kept->type, former), types_.instantiate(kept->type, arguments)},
                   Reason::shape);
  }
  rule.has_type(applied(types_, owner, arguments), Reason::shape);
  return rule.finish();
}

// r.f : the type of f in `as t`   where  r ≡ as t
Typed Rules::projection(Syntax written, bool is_assigned) {
  Rule rule(in_, SiteKind::record, written.span());
  const Typed subject = part(written[0]);
  const auto* field = context_.resolve<const Field>(written[1]);
  if (field == nullptr || !field->type) {
    rule.add(subject, Role::subject);
    rule.require(Instantiate{rule.type(), types_.error_scheme()}, Reason::instance);
    return rule.finish();
  }
  if (is_assigned && !field->is_mutable) {
    const std::string_view name = context_.text(field->name);
    context_.report(not_mutable, written.span(), fmt::format("the field `{}` is not mutable", name))
        .hints.push_back(fmt::format(
            "declare it as `mutable {0}`, or make a changed copy with `{{ … with {0} = … }}`", name));
  }
  note_shadowing(Space::field, written[1], field->owner);
  const std::vector<TypeId> arguments = fresh_arguments(*field->owner);
  rule.add(subject, Role::subject, applied(types_, *field->owner, arguments), reasons_.record);
  rule.has_type(types_.instantiate(field->type, arguments), Reason::shape);
  return rule.finish();
}

// Indexing stands for a function of whichever module has that name here.
void Rules::check_accessor(Span use, std::string_view module, std::string_view function) {
  NameTable& names = context_.build.workspace.names;
  const Meaning* in_scope = environment_.find(Space::module, names.intern(module));
  if (in_scope == nullptr) return;
  const auto accessor = [&](const Meaning* owner) {
    return std::get<const Module*>(*owner)->find(Space::value, names.intern(function));
  };
  const Meaning* own = accessor(in_scope);
  if (own == nullptr || *own != *accessor(context_.build.library_module(names.intern(module))))
    context_.report(
        codes::unsupported, use,
        fmt::format("indexing with a `{}.{}` other than the library's is not supported", module, function));
}

// a.(i) : t   where  a ≡ t array, i ≡ int.      s.[i] : char   where  s ≡ string, i ≡ int
Typed Rules::element(Syntax written, bool is_assigned) {
  const bool is_array = written.is(Form::array_index);
  check_accessor(written.span(), is_array ? "Array" : "String", is_assigned ? "set" : "get");
  const TypeId content = is_array ? in_.fresh() : predefined_.character;
  const TypeId whole = is_array      ? types_.apply(predefined_.array, content)
                       : is_assigned ? predefined_.bytes
                                     : predefined_.string;
  Rule rule(in_, SiteKind::record, written.span());
  rule.add(part(written[0]), Role::subject, whole, reasons_.indexed);
  rule.add(part(written[1]), Role::element, predefined_.integer, reasons_.index);
  rule.has_type(content, Reason::shape);
  is_expansive_ = true;
  return rule.finish();
}

// place <- e : unit   where  e ≡ place
Typed Rules::assignment(Syntax written) {
  const Syntax place = written[0];
  if (place.is(Form::variable)) {
    const std::string_view name = context_.text(place.name());
    context_
        .report(not_mutable, written.span(),
                fmt::format("`{}` is a variable, which `<-` cannot change", name))
        .hints.push_back(
            fmt::format("define it with `ref`, change it with `{0} := …` and read it with `!{0}`", name));
  }
  Rule rule(in_, SiteKind::statement, written.span());
  const Typed target = place.is(Form::variable)     ? anything(place.span(), SiteKind::variable)
                       : place.is(Form::projection) ? projection(place, true)
                                                    : element(place, true);
  rule.add(target, Role::subject);
  rule.add(part(written[1]), Role::field, target.type, reasons_.assigned);
  rule.has_type(predefined_.unit, Reason::shape);
  is_expansive_ = true;
  return rule.finish();
}

}  // namespace cairn::ocaml
