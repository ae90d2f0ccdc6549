#include "declarations/representations.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "declarations/definer.hpp"
#include "declarations/type_reader.hpp"

namespace cairn::ocaml {
namespace {

const Constructor& read_constructor(Context& context, Syntax variant, const TypeDeclaration& owner,
                                    TypeReader& reader) {
  TypeStore& types = context.build.types();
  std::vector<TypeId> arguments;
  for (const Syntax argument : variant.without(1)) arguments.push_back(reader.read(argument));
  SchemeId scheme = types.error_scheme();
  if (owner.state == TypeDeclaration::State::read &&
      std::find(arguments.begin(), arguments.end(), TypeId()) == arguments.end()) {
    TypeId type = applied_to_parameters(types, owner);
    if (!arguments.empty())
      type = types.function(arguments.size() == 1 ? arguments[0] : types.tuple(arguments), type);
    scheme = types.scheme({static_cast<std::uint32_t>(owner.arity), {}, type});
  }
  Value& value = context.build.add_value(variant[0].name(), variant[0].span(), scheme);
  value.involves_format = reader.involves_format();
  return context.build.add(Constructor{&value, &owner, std::move(arguments)});
}

}  // namespace

void read_representation(Context& context, TypeDeclaration& declaration) {
  const Syntax written = declaration.written.last();
  if (!written) return;
  TypeReader reader(context, parameters_of(context, declaration.written));
  std::map<NameId, Span> seen;
  for (const Syntax member : written) {
    const Syntax name = member[0];
    if (const auto [first, is_new] = seen.try_emplace(name.name(), name.span()); !is_new) {
      report_duplicate(context,
                       fmt::format("the {} `{}`", member.is(Form::field) ? "field" : "constructor",
                                   context.text(name.name())),
                       name.span(), first->second);
    } else if (member.is(Form::field)) {
      const TypeId type = reader.read(member[1]);
      declaration.fields.push_back(&context.build.add(
          Field{name.name(), &declaration, type, declaration.fields.size(), member.has(Flag::is_mutable)}));
    } else {
      declaration.constructors.push_back(&read_constructor(context, member, declaration, reader));
    }
  }
  declaration.involves_format = declaration.involves_format || reader.involves_format();
}

const Constructor& read_exception(Context& context, Syntax variant) {
  TypeReader reader(context, parameters_of(context, variant));
  return read_constructor(context, variant, *context.build.predefined.exception, reader);
}

bool same_type(TypeStore& types, TypeId a, TypeId b, std::size_t arity) {
  if (!a || !b) return true;
  std::vector<TypeId> parameters(arity);
  for (TypeId& parameter : parameters) parameter = types.rigid({}, 0, {});
  return Substitution(types).same(types.instantiate(a, parameters), types.instantiate(b, parameters));
}

bool same_arguments(TypeStore& types, const Constructor& a, const Constructor& b) {
  return std::equal(a.arguments.begin(), a.arguments.end(), b.arguments.begin(), b.arguments.end(),
                    [&](TypeId left, TypeId right) { return same_type(types, left, right, a.owner->arity); });
}

bool same_representation(TypeStore& types, const TypeDeclaration& a, const TypeDeclaration& b) {
  const auto same_constructor = [&](const Constructor* left, const Constructor* right) {
    return left->value->name == right->value->name && same_arguments(types, *left, *right);
  };
  const auto same_field = [&](const Field* left, const Field* right) {
    return left->name == right->name && left->is_mutable == right->is_mutable &&
           same_type(types, left->type, right->type, a.arity);
  };
  return a.arity == b.arity &&
         std::equal(a.constructors.begin(), a.constructors.end(), b.constructors.begin(),
                    b.constructors.end(), same_constructor) &&
         std::equal(a.fields.begin(), a.fields.end(), b.fields.begin(), b.fields.end(), same_field);
}

void check_repeated_representation(Context& context, const TypeDeclaration& declaration) {
  if (!declaration.equal || !declaration.written.last()) return;
  TypeStore& types = context.build.types();
  const Syntax equal = declaration.written.last(1);
  const TypeDeclaration* original =
      equal.is(Form::type_application) ? context.resolve<TypeDeclaration>(equal.last()) : nullptr;
  if (original != nullptr && same_representation(types, declaration, *original) &&
      same_type(types, declaration.equal, applied_to_parameters(types, *original), declaration.arity))
    return;
  context.report(codes::invalid_declaration, declaration.written.last().span(),
                 "this does not repeat the definition of the type that it is said to equal");
}

}  // namespace cairn::ocaml
