#include "declarations/signatures.hpp"

#include <fmt/core.h>

#include "declarations/definer.hpp"
#include "declarations/representations.hpp"
#include "declarations/type_reader.hpp"

namespace cairn::ocaml {
namespace {

/// The scope in which a named signature was written.
Context context_of(const Context& user, const ModuleType& named) {
  const Environment& prelude = user.build.prelude();
  Context inside{user.build, user.diagnostics, Environment(prelude, prelude.mark()), user.unit, user.path};
  for (const auto& [name, meaning] : named.scope) inside.environment.add(name, meaning);
  return inside;
}

const ModuleType* find_module_type(Context& context, Syntax name) {
  const auto* named = context.resolve<const ModuleType>(name);
  if (named != nullptr && named->state == Module::State::unsupported) {
    context.report(codes::unsupported, name.span(),
                   fmt::format("the library's module type `{}` is not supported", context.text(name.name())));
  }
  return named != nullptr && named->signature ? named : nullptr;
}

/// Reads a signature with its type names standing for those of the module.
class Matcher {
 public:
  Matcher(Context& context, const Module& module, std::vector<Obligation>& obligations)
      : context_(context), types_(context.build.types()), module_(module), obligations_(obligations) {}

  void match(Syntax module_type) {
    if (module_.state != Module::State::known) return;
    if (module_type.is(Form::module_name)) {
      if (const ModuleType* named = find_module_type(context_, module_type)) {
        Context inside = context_of(context_, *named);
        Matcher(inside, module_, obligations_).match(named->signature);
      }
      return;
    }
    const Environment::Mark scope = context_.environment.mark();
    for (const Syntax item : module_type) {
      if (!match_item(item)) break;
    }
    context_.environment.cut(scope);
  }

 private:
  /// False if later items could not be read.
  bool match_item(Syntax item) {
    switch (item.form()) {
      case Form::types: return types(item);
      case Form::module: return module(item);
      case Form::value: value(item); return true;
      case Form::exception: exception(item[0]); return true;
      case Form::open: context_.open(*context_.module(item[0])); return true;
      default:
        context_.report(codes::unsupported, item.span(), "module types inside signatures are not supported");
        return false;
    }
  }

  template <typename Entity>
  Entity* implementation(Syntax name, std::string_view noun) {
    if (const Meaning* found = module_.find(space_of(static_cast<Entity*>(nullptr)), name.name()))
      return std::get<Entity*>(*found);
    context_.report(codes::missing_definition, name.span(),
                    fmt::format("the {} `{}` is declared here, but its module does not define it", noun,
                                context_.text(name.name())));
    return nullptr;
  }

  void differs(Syntax item, NameId name, Span definition) {
    Diagnostic& different = context_.report(
        codes::invalid_declaration, item.span(),
        fmt::format("this declaration of `{}` does not agree with its definition", context_.text(name)));
    if (definition.file) different.related.push_back({definition, "the definition"});
  }

  void value(Syntax item) {
    if (const auto* defined = implementation<const Value>(item[0], "value"))
      obligations_.push_back({defined, read_scheme(context_, item[1]).scheme, item[1].span()});
  }

  void exception(Syntax variant) {
    const auto* defined = implementation<const Constructor>(variant[0], "exception");
    const Constructor& declared = read_exception(context_, variant);
    if (defined != nullptr &&
        (defined->owner != declared.owner || !same_arguments(types_, *defined, declared)))
      differs(variant, variant[0].name(), defined->value->span);
  }

  bool module(Syntax item) {
    const auto* defined = implementation<const Module>(item[0], "module");
    if (defined == nullptr) return false;
    if (item[1]) {
      Matcher(context_, *defined, obligations_).match(item[1]);
    } else if (context_.module(item[2]) != defined) {
      differs(item, item[0].name(), {});
    }
    context_.environment.add(item[0].name(), defined);
    return true;
  }

  bool types(Syntax item) {
    std::vector<TypeDeclaration*> group;
    for (const Syntax written : item) {
      auto* defined = implementation<TypeDeclaration>(written.last(2), "type");
      if (defined == nullptr) return false;
      if (defined->arity != written.size() - 3) {
        differs(written, defined->name, defined->written.span());
        return false;
      }
      group.push_back(defined);
    }
    const auto add_names = [&] {
      for (TypeDeclaration* defined : group) context_.environment.add(defined->name, defined);
    };
    if (item.has(Flag::recursive)) add_names();
    for (std::size_t i = 0; i < group.size(); ++i) {
      if (!agrees(item[i], *group[i])) differs(item[i], group[i]->name, group[i]->written.span());
    }
    if (!item.has(Flag::recursive)) add_names();
    return true;
  }

  bool agrees(Syntax written, const TypeDeclaration& defined) {
    if (defined.state != TypeDeclaration::State::read) return true;
    TypeDeclaration& declared =
        context_.build.add(TypeDeclaration{defined.name, defined.constant, defined.arity});
    declared.written = written;
    if (written.last(1)) read_abbreviation(context_, declared);
    const TypeId equal = std::exchange(declared.equal, defined.equal);
    read_representation(context_, declared);
    return has_marked_variance(context_.build, written, defined.constant) &&
           same_type(types_, equal, applied_to_parameters(types_, defined), defined.arity) &&
           (!written.last() || same_representation(types_, declared, defined));
  }

  Context& context_;
  TypeStore& types_;
  const Module& module_;
  std::vector<Obligation>& obligations_;
};

}  // namespace

void declare_items(Context& context, Syntax signature, Module& module) {
  Definer definer(context, module);
  for (const Syntax item : signature) {
    if (item.is(Form::module)) {
      const Module* declared =
          item[1] ? &declare_module(context, item[0].name(), item[1]) : context.module(item[2]);
      definer.define_once(item[0].name(), item[0].span(), declared);
    } else {
      definer.declare(item);
    }
  }
}

const Module& declare_module(Context& context, NameId name, Syntax module_type) {
  if (module_type.is(Form::module_name)) {
    const ModuleType* named = find_module_type(context, module_type);
    if (named == nullptr) return context.build.broken_module();
    Context inside = context_of(context, *named);
    return declare_module(inside, name, named->signature);
  }
  Module& module = context.build.add(Module());
  if (module_type.is(Form::wildcard)) module.state = Module::State::unsupported;
  const InsideModule inside(context, name);
  declare_items(context, module_type, module);
  return module;
}

const ModuleType& declare_module_type(Context& context, Syntax item) {
  if (item[1].is(Form::wildcard)) return context.build.add(ModuleType{{}, Module::State::unsupported, {}});
  if (item[1].is(Form::module_name)) {
    if (const ModuleType* named = find_module_type(context, item[1])) return *named;
  } else {
    const std::size_t errors = context.diagnostics.size();
    declare_module(context, item[0].name(), item[1]);
    if (context.diagnostics.size() == errors)
      return context.build.add(ModuleType{item[1], Module::State::known, context.environment.declarations()});
  }
  return context.build.add(ModuleType{{}, Module::State::broken, {}});
}

std::vector<Obligation> match_signature(Context& context, Syntax module_type, const Module& module) {
  std::vector<Obligation> obligations;
  Matcher(context, module, obligations).match(module_type);
  return obligations;
}

}  // namespace cairn::ocaml
