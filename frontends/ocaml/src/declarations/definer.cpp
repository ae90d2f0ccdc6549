#include "declarations/definer.hpp"

#include <fmt/core.h>

#include "declarations/representations.hpp"
#include "declarations/signatures.hpp"
#include "declarations/type_reader.hpp"

namespace cairn::ocaml {
namespace {

bool must_be_unique(const Context& context, const Meaning& meaning) {
  if (const auto* constructor = std::get_if<const Constructor*>(&meaning))
    return (*constructor)->owner == context.build.predefined.exception;
  return space_of(meaning) != Space::value && space_of(meaning) != Space::field;
}

TypeDeclaration& start_declaration(Context& context, Syntax written) {
  const NameId name = written.last(2).name();
  NameTable& names = context.build.workspace.names;
  const NameId printed =
      context.path.empty() ? name : names.intern(context.path + std::string(context.text(name)));
  const bool is_stdlib = !context.unit && context.path.empty();
  TypeDeclaration& declaration = context.build.add(TypeDeclaration{
      name, context.build.types().constant({printed, is_stdlib ? names.intern("Stdlib") : NameId()}),
      written.size() - 3});
  declaration.written = written;
  declaration.involves_format = is_stdlib && context.text(name) == "format6";
  if (written.last(1)) declaration.state = TypeDeclaration::State::unread;
  std::map<NameId, Span> parameters;
  for (const Syntax parameter : written.without(0, 3)) {
    const auto [first, is_new] = parameters.try_emplace(parameter.name(), parameter.span());
    if (!is_new && parameter.name())
      report_duplicate(context, fmt::format("the parameter `'{}`", context.text(parameter.name())),
                       parameter.span(), first->second);
  }
  return declaration;
}

}  // namespace

void report_duplicate(Context& context, const std::string& what, Span again, Span first) {
  context.report(codes::duplicate_definition, again, what + " is defined twice")
      .related.push_back({first, "the first definition"});
}

void Definer::define_once(NameId name, Span place, Meaning meaning) {
  const Space space = space_of(meaning);
  if (const auto [first, is_new] = unique_.try_emplace({space, name}, place); !is_new) {
    const char* noun = space == Space::type          ? "type"
                       : space == Space::constructor ? "exception"
                       : space == Space::module      ? "module"
                                                     : "module type";
    report_duplicate(context_, fmt::format("the {} `{}`", noun, context_.text(name)), place, first->second);
  }
  define(name, meaning);
}

void Definer::declare(Syntax item) {
  switch (item.form()) {
    case Form::value: return value(item);
    case Form::types: return types(item);
    case Form::exception: return exception(item);
    case Form::open: return context_.open(*context_.module(item[0]));
    case Form::include: return include(item);
    default: return define_once(item[0].name(), item[0].span(), &declare_module_type(context_, item));
  }
}

void Definer::value(Syntax item) {
  const bool is_library = !context_.unit;
  const auto [scheme, involves_format] = read_scheme(context_, item[1]);
  Value& declared = context_.build.add_value(item[0].name(), item[0].span(), scheme);
  declared.involves_format = involves_format;
  declared.needs_labels = is_library && item[1].is(Form::wildcard);
  declared.is_raise =
      is_library && context_.path.empty() && context_.text(declared.name).starts_with("raise");
  if (item.has(Flag::external) && !item[1].is(Form::arrow) &&
      context_.build.workspace.sources.text(item.span()).find("\"%") == std::string_view::npos) {
    context_.report(codes::invalid_declaration, item[1].span(),
                    "an external value must have a function type");
  }
  define(declared.name, &declared);
}

void Definer::types(Syntax item) {
  std::vector<TypeDeclaration*> group;
  for (const Syntax written : item) group.push_back(&start_declaration(context_, written));
  const auto define_names = [&] {
    for (TypeDeclaration* declaration : group)
      define_once(declaration->name, declaration->written.last(2).span(), declaration);
  };
  if (item.has(Flag::recursive)) define_names();
  for (TypeDeclaration* declaration : group) {
    if (declaration->state == TypeDeclaration::State::unread) read_abbreviation(context_, *declaration);
  }
  for (TypeDeclaration* declaration : group) read_representation(context_, *declaration);
  for (const TypeDeclaration* declaration : group) check_repeated_representation(context_, *declaration);
  compute_variance(context_, group);
  if (!item.has(Flag::recursive)) define_names();
  // Within one group it is the first of two constructors or fields with the same name that counts.
  for (auto declaration = group.rbegin(); declaration != group.rend(); ++declaration) {
    for (const Constructor* constructor : (*declaration)->constructors)
      define(constructor->value->name, constructor);
    for (const Field* field : (*declaration)->fields) define(field->name, field);
  }
}

void Definer::exception(Syntax item) {
  const Syntax name = item[0][0];
  const Constructor* declared =
      item[1] ? context_.resolve<const Constructor>(item[1]) : &read_exception(context_, item[0]);
  if (declared == nullptr) return;
  if (declared->owner != context_.build.predefined.exception)
    context_.report(codes::invalid_declaration, item[1].span(),
                    fmt::format("`{}` is not an exception", context_.text(item[1].name())));
  define_once(name.name(), name.span(), declared);
}

// What is included may be defined again afterwards, but must not repeat an earlier definition.
void Definer::include(Syntax item) {
  const Module& included = *context_.module(item[0]);
  if (included.state != Module::State::known) {
    context_.open(included);
    module_.state = Module::State::broken;
  }
  for (const auto& [name, meaning] : included.contents()) {
    if (must_be_unique(context_, meaning) && unique_.contains({space_of(meaning), name})) {
      define_once(name, item.span(), meaning);
    } else {
      define(name, meaning);
    }
  }
}

}  // namespace cairn::ocaml
