// Tiny again, with subtyping and local type inference in place of constraints.

#include <cairn/solvers/local.hpp>
#include <cairn/toolkit.hpp>

#include "syntax.hpp"

namespace tiny {

using namespace cairn;
using namespace cairn::local;
using Form = Expression::Form;

class Lowering {
 public:
  Lowering(Module& module, const Sources& sources)
      : module_(module), universe_(module.universe), sources_(sources), library_(module.scope(nullptr)) {
    universe_.functions = {make_class("Function0", {Variance::covariant}),
                           make_class("Function1", {Variance::contravariant, Variance::covariant})};
    universe_.boolean = make_class("Bool", {})->type;
    int_ = make_class("Int", {})->type;
    Symbol* const list = make_class("List", {Variance::covariant});
    Symbol* const a = universe_.symbol(Symbol::Kind::type_parameter, "A");
    Symbol* const b = universe_.symbol(Symbol::Kind::type_parameter, "B");
    const TypeRef as = universe_.named(list, {a->type});
    const TypeRef step = universe_.function({a->type, universe_.function({b->type, b->type})});
    built_in("true", {}, {}, universe_.boolean);
    built_in("nil", {a}, {}, as);
    built_in("single", {a}, {a->type}, as);
    built_in("add", {}, {int_, int_}, int_);
    built_in("fold", {a, b}, {as, b->type, step}, b->type);
  }

  void program(const std::vector<Expression>& definitions) {
    local::Scope& scope = module_.scope(&library_);
    for (const Expression& definition : definitions) {
      module_.statements.push_back(define(definition, scope));
      module_.exports.push_back(module_.statements.back()->definition->symbol);
    }
  }

 private:
  Symbol* make_class(std::string_view name, const std::vector<Variance>& variances) {
    Symbol* const made = universe_.symbol(Symbol::Kind::class_, name);
    for (const Variance variance : variances) {
      made->details->parameters.push_back(universe_.symbol(Symbol::Kind::type_parameter, "T"));
      made->details->parameters.back()->variance = variance;
    }
    made->details->parents = {universe_.top};
    universe_.close(*made);
    universe_.link(*made);
    return made;
  }

  /// Each parameter is a list of its own, so what one argument decides holds for the next.
  void built_in(std::string_view name, const Symbols& variables, const Types& parameters, TypeRef result) {
    std::vector<Symbols> lists;
    for (const TypeRef type : parameters) {
      lists.push_back({universe_.symbol(Symbol::Kind::value, "")});
      lists.back()[0]->type = type;
    }
    Symbol& value = *universe_.symbol(Symbol::Kind::value, name, {}, Symbol::method);
    value.type = universe_.signature(variables, lists, result);
    module_.declare(library_, name, value);
  }

  Symbol* bind(const Expression& name, local::Scope& scope) {
    Symbol* const value = universe_.symbol(Symbol::Kind::value, sources_.text(name.span), name.span);
    if (module_.declare(scope, value->name, *value) != nullptr)
      module_.diagnostics.emplace_back(codes::duplicate_definition, name.span, "this name is defined twice");
    return value;
  }

  const Term* define(const Expression& written, local::Scope& scope) {
    Definition& definition = module_.definition();
    definition.span = written.span;
    definition.symbol = bind(written.parts[0], scope);
    definition.symbol->definition = &definition;
    definition.body = lower(written.parts[1], scope);
    return &module_.term(
        {.kind = Term::Kind::definition, .span = written.span, .scope = &scope, .definition = &definition});
  }

  const Term* lower(const Expression& expression, const local::Scope& outer) {
    const std::vector<Expression>& parts = expression.parts;
    local::Scope& scope = module_.scope(&outer);
    const auto term = [&](Term::Kind kind, Span span, std::vector<const Term*> inner) {
      return &module_.term({.kind = kind, .span = span, .scope = &scope, .parts = std::move(inner)});
    };
    Term* made = nullptr;
    switch (expression.form) {
      case Form::name:
        made = term(Term::Kind::name, expression.span, {});
        made->name = sources_.text(made->name_span = expression.span);
        return made;
      case Form::number:
        made = term(Term::Kind::literal, expression.span, {});
        made->type = int_;
        return made;
      case Form::lambda:
        made = term(Term::Kind::lambda, expression.span, {lower(parts[1], scope)});
        made->symbols = {bind(parts[0], scope)};
        return made;
      case Form::conditional:
        return term(Term::Kind::branch, expression.span,
                    {lower(parts[0], scope), lower(parts[1], scope), lower(parts[2], scope)});
      case Form::application: {
        const Term* call = lower(parts[0], scope);
        for (const Expression& argument : std::span(parts).subspan(1))
          call = term(Term::Kind::apply, call->span.through(argument.span), {call, lower(argument, scope)});
        return call;
      }
      default:
        return term(Term::Kind::block, expression.span, {define(expression, scope), lower(parts[2], scope)});
    }
  }

  Module& module_;
  Universe& universe_;
  const Sources& sources_;
  local::Scope& library_;
  TypeRef int_ = nullptr;
};

struct LocalTiny final : FrontEnd {
  std::string_view name() const override { return "tiny"; }
  std::vector<std::string_view> extensions() const override { return {".tiny"}; }
  Notation notation() const override { return {" -> "}; }
  std::unique_ptr<Module> lower(Sources& sources, FileId file, const CheckOptions& /*options*/,
                                bool records) const override {
    auto module = std::make_unique<Module>(records, "Top", "Bottom");
    const auto parsed = parse(sources[file].text(), file);
    if (const auto* error = std::get_if<Diagnostic>(&parsed)) {
      module->diagnostics.push_back(*error);
    } else {
      Lowering(*module, sources).program(std::get<0>(parsed));
    }
    return module;
  }
};

std::optional<Feedback> about_folds(const Incident& incident) {
  if (incident.callee != "fold" || incident.required.type != "List[Bottom]") return std::nullopt;
  return Feedback{"", {"`nil` as a start value says that the result is always empty"}, {}};
}

}  // namespace tiny

int main(int argc, char** argv) {
  cairn::Toolkit toolkit;
  toolkit.languages.push_back(
      cairn::local_language(std::make_shared<tiny::LocalTiny>(), {tiny::about_folds}));
  return cairn::run_main(toolkit, argc, argv);
}
