#include "declarations/type_reader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "declarations/dependencies.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {

using Form = ast::TypeExpr::Form;

std::vector<bool> occurring_variables(TypeStore& types, TypeId type, std::uint32_t count) {
  std::vector<bool> occurs(count);
  types.memo().clear();
  for (std::vector<TypeId> rest{type}; !rest.empty();) {
    const TypeId next = types.unalias(rest.back());
    const Type node = types[next];
    rest.pop_back();
    if (!node.has_bound || types.memo().find(next)) continue;
    types.memo().remember(next, next);
    if (node.kind == TypeKind::application) rest.insert(rest.end(), {node.function(), node.argument()});
    if (node.kind == TypeKind::bound && node.number() < count) occurs[node.number()] = true;
  }
  return occurs;
}

bool is_flexible(TypeStore& types, TypeId predicate) {
  const Substitution unsolved(types);
  return std::ranges::any_of(types.spine(predicate).arguments, [&](TypeId argument) {
    return types[unsolved.head(argument)].kind == TypeKind::constant;
  });
}

std::string quote(Build& build, TypeId type) {
  return fmt::format("`{}`",
                     TypePrinter(build.workspace, type_syntax(), limits::quoted_type_nodes).print(type).text);
}

Diagnostic& TypeReader::fail(Code code, Span span, std::string message) {
  has_failed_ = true;
  return module_.report(code, span, std::move(message));
}

TypeId TypeReader::add_variable(NameId name) {
  variables_.push_back({name, build_.types().bound(variable_count(), name), {}});
  return variables_.back().type;
}

void TypeReader::declare(ast::List<ast::Name> parameters) {
  for (const ast::Name& parameter : parameters) {
    const auto* earlier = std::find_if(parameters.data(), &parameter,
                                       [&](const ast::Name& other) { return other.text == parameter.text; });
    if (earlier != &parameter) report_duplicate(module_, parameter, earlier->span, "a parameter");
    add_variable(parameter.text);
  }
}

TypeId TypeReader::variable(const ast::Name& name) {
  for (const std::span<const TypeVariable> scope : {std::span<const TypeVariable>(variables_), outer_}) {
    const auto known = std::find_if(scope.rbegin(), scope.rend(),
                                    [&](const TypeVariable& other) { return other.name == name.text; });
    if (known != scope.rend()) return known->type;
  }
  if (is_implicit_) return add_variable(name.text);
  const std::string_view text = build_.text(name.text);
  Diagnostic& unknown =
      fail(codes::unknown_name, name.span, fmt::format("the type variable `{}` is not in scope", text));
  std::vector<std::string_view> known;
  for (const TypeVariable& other : variables_) known.push_back(build_.text(other.name));
  for (const Namespace::Entry& entry : module_.scope.types.entries())
    known.push_back(build_.text(entry.name));
  suggest(unknown, near_names(text, known));
  if (unknown.hints.empty())
    unknown.hints.emplace_back(
        "a type variable must be listed after the name being declared, or after `forall`");
  return build_.builtins.star;
}

TypeId TypeReader::constructor(const ast::Name& name, std::span<const TypeId> arguments, Span span) {
  TypeStore& types = build_.types();
  const EntityId found = look_up(module_, name, Expected::type);
  // A synonym without a definition was reported where it is declared.
  if (!found || (build_[found].kind == Entity::Kind::synonym && !build_[found].definition)) {
    has_failed_ = true;
    return build_.builtins.star;
  }
  const Entity& entity = build_[found];
  if (entity.kind != Entity::Kind::synonym) return types.apply(entity.constant, arguments);
  if (arguments.size() >= entity.arity) {
    return types.apply(
        types.expand_synonym(entity.constant, entity.definition, arguments.first(entity.arity)),
        arguments.subspan(entity.arity));
  }
  if (!is_ill_kinded_) {
    fail(codes::synonym_arguments, span,
         fmt::format("the synonym `{}` needs {} argument{}, but is given {}", spelling(build_, name),
                     entity.arity, entity.arity == 1 ? "" : "s", arguments.size()));
  }
  return build_.builtins.star;
}

/// `(T a) b` gives `T` both arguments, as a synonym needs.
TypeId TypeReader::application(const ast::TypeExpr& written) {
  std::vector<const ast::TypeExpr*> layers;
  const ast::TypeExpr* head = &written;
  for (; head->form == Form::application || head->form == Form::parenthesised;
       head = &build_.type_expression(head->parts[0]))
    layers.push_back(head);
  const TypeId function = head->form == Form::constructor ? TypeId() : type(layers.back()->parts[0]);
  std::vector<TypeId> arguments;
  for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
    for (const ast::TypeExprId argument : (*layer)->parts.subspan(1)) arguments.push_back(type(argument));
  }
  return function ? build_.types().apply(function, arguments)
                  : constructor(head->name, arguments, written.span);
}

TypeId TypeReader::type(ast::TypeExprId written) {
  const ast::TypeExpr& syntax = build_.type_expression(written);
  switch (syntax.form) {
    case Form::variable: return variable(syntax.name);
    case Form::constructor: return constructor(syntax.name, {}, syntax.span);
    case Form::application: return application(syntax);
    case Form::parenthesised: return type(syntax.parts[0]);
    case Form::list: return build_.types().list(type(syntax.parts[0]));
    case Form::function:
    case Form::tuple: break;
  }
  std::vector<TypeId> parts;
  parts.reserve(syntax.parts.size());
  for (const ast::TypeExprId part : syntax.parts) parts.push_back(type(part));
  if (syntax.form == Form::tuple) return build_.types().tuple(parts);
  return build_.types().function(std::span(parts).first(parts.size() - 1), parts.back());
}

TypeId TypeReader::assertion(const ast::Assertion& written) {
  TypeId predicate = build_.builtins.equality;
  if (build_.text(written.class_name.text) != "~") {
    const EntityId entity = look_up(module_, written.class_name, Expected::type_class);
    // The wrong number of arguments is reported as a kind error.
    has_failed_ = has_failed_ || !entity || written.arguments.size() != build_[entity].arity;
    if (entity) predicate = build_[entity].constant;
  }
  for (const ast::TypeExprId argument : written.arguments)
    predicate = build_.types().apply(predicate, type(argument));
  return predicate;
}

std::vector<TypeId> TypeReader::context(ast::List<ast::Assertion> written) {
  std::vector<TypeId> predicates;
  for (const ast::Assertion& next : written) {
    const bool had_failed = std::exchange(has_failed_, is_ill_kinded_);
    const TypeId predicate = assertion(next);
    if (!has_failed_ && module_.origin == Module::Origin::source &&
        !module_.syntax.extensions.flexible_contexts && is_flexible(build_.types(), predicate)) {
      has_failed_ = true;
      module_
          .report_missing_extension(next.span, fmt::format("the constraint {}", quote(build_, predicate)),
                                    "FlexibleContexts")
          .hints.emplace_back("or constrain only type variables, as in `Eq a`");
    }
    if (!has_failed_) predicates.push_back(predicate);
    has_failed_ = has_failed_ || had_failed;
  }
  return predicates;
}

/// No use could decide a variable that is only in the context, unless a dependency determines it.
void TypeReader::check_determined(const ast::QualifiedType& written, const Scheme& scheme) {
  if (scheme.context.empty() || has_failed_ || module_.origin == Module::Origin::library) return;
  const std::vector<bool> is_decided = decided_variables(build_, scheme);
  for (const TypeId predicate : scheme.context) {
    const std::vector<bool> in_predicate = occurring_variables(build_.types(), predicate, scheme.variables);
    for (std::uint32_t i = 0; i < scheme.variables; ++i) {
      if (!in_predicate[i] || is_decided[i]) continue;
      fail(codes::ambiguous_type, written.span,
           fmt::format("this type is ambiguous: it needs {}, but `{}` is not in the type itself, so no use "
                       "could say which type it is",
                       quote(build_, predicate), build_.text(variables_[i].name)));
      return;
    }
  }
}

SchemeId TypeReader::scheme(const ast::QualifiedType& written, TypeId first) {
  declare(written.forall);
  quantify_implicitly(!written.has_forall);
  Scheme scheme;
  scheme.context = context(written.context);
  if (first) scheme.context.insert(scheme.context.begin(), first);
  scheme.body = type(written.type);
  scheme.variables = variable_count();
  check_determined(written, scheme);
  return has_failed_ ? build_.types().error_scheme() : build_.types().scheme(std::move(scheme));
}

}  // namespace cairn::haskell
