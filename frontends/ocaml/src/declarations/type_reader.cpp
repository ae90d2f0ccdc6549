#include "declarations/type_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::ocaml {

using State = TypeDeclaration::State;

TypeId applied(TypeStore& types, const TypeDeclaration& declaration, std::span<const TypeId> arguments) {
  return declaration.equal ? types.expand_synonym(declaration.constant, declaration.equal, arguments)
                           : types.apply(declaration.constant, arguments);
}

TypeId applied_to_parameters(TypeStore& types, const TypeDeclaration& declaration) {
  std::vector<TypeId> parameters;
  for (std::uint32_t number = 0; number < declaration.arity; ++number)
    parameters.push_back(types.bound(number));
  return applied(types, declaration, parameters);
}

bool TypeReader::read_all(Syntax::Range written, std::vector<TypeId>& types) {
  for (const Syntax part : written) types.push_back(read(part));
  return std::find(types.begin(), types.end(), TypeId()) == types.end();
}

TypeId TypeReader::read(Syntax written) {
  if (written.is(Form::type_variable) || written.is(Form::wildcard)) return variables_(written);
  if (++depth_ > 2 * limits::nesting)
    throw LimitError(fmt::format("abbreviations are nested more than {} deep", limits::nesting));
  TypeStore& types = context_.build.types();
  TypeId whole;
  std::vector<TypeId> parts;
  if (written.is(Form::type_application)) {
    whole = application(written);
  } else if (read_all(written.without(0), parts)) {
    whole = written.is(Form::tuple) ? types.tuple(parts)
                                    : types.function(std::span(parts).first(parts.size() - 1), parts.back());
  }
  --depth_;
  return whole;
}

TypeId TypeReader::application(Syntax written) {
  const Syntax name = written.last();
  auto* declaration = context_.resolve<TypeDeclaration>(name);
  std::vector<TypeId> arguments;
  const bool is_read = read_all(written.without(0, 1), arguments);
  if (declaration == nullptr) return {};
  if (declaration->state == State::unread) read_abbreviation(context_, *declaration, depth_);
  if (declaration->state == State::being_read) {
    context_
        .report(
            codes::cyclic_declaration, name.span(),
            fmt::format("the abbreviation `{}` is defined in terms of itself", context_.text(name.name())))
        .hints.emplace_back("a recursive type needs a constructor or a record around the recursion");
  }
  if (!is_read || declaration->state != State::read) return {};
  if (arguments.size() == 1 && declaration->arity > 1 && written[0].is(Form::wildcard)) {
    while (arguments.size() < declaration->arity) arguments.push_back(variables_(written[0]));
  }
  if (arguments.size() != declaration->arity) {
    Diagnostic& wrong =
        context_.report(codes::kind_mismatch, written.span(),
                        fmt::format("the type `{}` takes {}, but is given {}", context_.text(name.name()),
                                    counted(declaration->arity, "argument"),
                                    arguments.empty() ? "none" : std::to_string(arguments.size())));
    if (arguments.empty() && declaration->arity == 1)
      wrong.hints.push_back(
          fmt::format("the argument comes first, as in `int {}`", context_.text(name.name())));
    return {};
  }
  involves_format_ = involves_format_ || declaration->involves_format;
  return applied(context_.build.types(), *declaration, arguments);
}

TypeReader::Variables parameters_of(Context& context, Syntax declaration) {
  return [&context, declaration](Syntax variable) -> TypeId {
    for (std::uint32_t number = 0; variable.name() && declaration[number].is(Form::type_variable); ++number) {
      if (declaration[number].name() == variable.name())
        return context.build.types().bound(number, variable.name());
    }
    Diagnostic& unknown = context.report(
        codes::unknown_name, variable.span(),
        variable.name() ? fmt::format("the type variable `'{}` is not a parameter of this declaration",
                                      context.text(variable.name()))
                        : "`_` cannot stand for a type in a declaration");
    if (variable.name() && declaration.is(Form::type_declaration)) {
      unknown.hints.push_back(fmt::format("a parameter is listed before the name: `type '{} {} = …`",
                                          context.text(variable.name()),
                                          context.text(declaration.last(2).name())));
    }
    return {};
  };
}

void read_abbreviation(Context& context, TypeDeclaration& declaration, std::size_t depth) {
  declaration.state = State::being_read;
  TypeReader reader(context, parameters_of(context, declaration.written), depth);
  declaration.equal = reader.read(declaration.written.last(1));
  declaration.involves_format = reader.involves_format();
  declaration.state = declaration.equal ? State::read : State::broken;
}

WrittenScheme read_scheme(Context& context, Syntax written) {
  TypeStore& types = context.build.types();
  std::vector<TypeId> variables;
  TypeReader reader(context, [&](Syntax variable) {
    for (const TypeId known : variables) {
      if (variable.name() && types[known].bound_name() == variable.name()) return known;
    }
    return variables.emplace_back(types.bound(static_cast<std::uint32_t>(variables.size()), variable.name()));
  });
  const TypeId body = reader.read(written);
  return {
      body ? types.scheme({static_cast<std::uint32_t>(variables.size()), {}, body}) : types.error_scheme(),
      reader.involves_format()};
}

}  // namespace cairn::ocaml
