#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "configurations/pass.hpp"
#include "declarations/declarations.hpp"
#include "modules/lookup.hpp"

namespace cairn::haskell {
namespace {

using Kind = Entity::Kind;

void pattern_variables(const Build& build, ast::ExprId pattern, std::vector<DefinedName>& names) {
  const auto descend = [&](ast::ExprId part) { pattern_variables(build, part, names); };
  const auto& form = build.expression(pattern).form;
  if (const auto* variable = std::get_if<ast::Variable>(&form)) {
    names.push_back({variable->name, pattern});
  } else if (const auto* application = std::get_if<ast::Application>(&form)) {
    std::for_each(application->arguments.begin(), application->arguments.end(), descend);
  } else if (const auto* chain = std::get_if<ast::OperatorChain>(&form)) {
    for (const ast::ChainItem& item : chain->items) {
      if (item.kind == ast::ChainItem::Kind::operand) descend(item.expression);
    }
  } else if (const auto* parenthesised = std::get_if<ast::Parenthesised>(&form)) {
    descend(parenthesised->inner);
  } else if (const auto* tuple = std::get_if<ast::Tuple>(&form)) {
    std::for_each(tuple->components.begin(), tuple->components.end(), descend);
  } else if (const auto* list = std::get_if<ast::ListLiteral>(&form)) {
    std::for_each(list->elements.begin(), list->elements.end(), descend);
  } else if (const auto* annotated = std::get_if<ast::Annotated>(&form)) {
    descend(annotated->subject);
  } else if (const auto* record = std::get_if<ast::Record>(&form)) {
    for (const ast::FieldBinding& field : record->fields) descend(field.value);
  } else if (const auto* named = std::get_if<ast::AsPattern>(&form)) {
    descend(named->variable);
    descend(named->pattern);
  } else if (const auto* marked = std::get_if<ast::MarkedPattern>(&form)) {
    descend(marked->pattern);
  }
}

class NameDeclarer {
 public:
  explicit NameDeclarer(Module& module) : module_(module), build_(module.build) {}

  void run() {
    const ast::Module& syntax = module_.syntax;
    for (const ast::DataDeclaration& data : syntax.data) declare_data(data);
    for (const ast::SynonymDeclaration& synonym : syntax.synonyms)
      declare_type(synonym.name, Kind::synonym, synonym.parameters);
    for (const ast::ClassDeclaration& declaration : syntax.classes) declare_class(declaration);
    if (module_.origin == Module::Origin::source) {
      declare_bindings();
    } else {
      declare_interface();
    }
    for (const ast::ClassDeclaration& declaration : syntax.classes)
      declare_fixities(declaration.body, declared_at(module_, declaration.name, false));
    declare_fixities(syntax.values, {});
  }

 private:
  EntityId add(const ast::Name& name, Kind kind, EntityId parent = {}) {
    return add(name, kind, parent, build_.when(name.span));
  }

  /// Only variables may have twins, which are in other configurations.
  EntityId add(const ast::Name& name, Kind kind, EntityId parent, Condition when) {
    const bool is_value = kind < Kind::data;
    EntityId earlier;
    module_.defined_here.of(is_value).for_each(name.text, [&](const Namespace::Entry& entry) {
      if (kind != Kind::variable || build_[entry.entity].kind != kind || build_.both(entry.when, when))
        earlier = entry.entity;
    });
    if (earlier) {
      ast::Name second = name;
      Span first = build_[earlier].span;
      if (second.span.begin < first.begin) std::swap(second.span, first);
      report_duplicate(module_, second, first);
      return {};
    }
    // A variable's scheme stays "none" until a signature or inference gives it one.
    const SchemeId scheme = kind == Kind::variable ? SchemeId() : build_.types().error_scheme();
    const EntityId entity = build_.add({.kind = kind,
                                        .name = name.text,
                                        .module = module_.name,
                                        .span = name.span,
                                        .parent = parent,
                                        .scheme = scheme,
                                        .when = when});
    if (parent) build_[parent].members.push_back(entity);
    module_.defined_here.of(is_value).add(name.text, entity, {}, true, when);
    module_.scope.of(is_value).add(name.text, entity, module_.name, true, when);
    return entity;
  }

  EntityId declare_type(const ast::Name& name, Kind kind, ast::List<ast::Name> parameters) {
    const EntityId entity = add(name, kind);
    if (!entity) return {};
    build_[entity].arity = static_cast<std::uint32_t>(parameters.size());
    build_[entity].constant =
        build_.types().constant({name.text, build_.workspace.names.intern(home_of(build_, entity))});
    return entity;
  }

  void declare_data(const ast::DataDeclaration& data) {
    const EntityId type = declare_type(data.name, Kind::data, data.parameters);
    for (const ast::ConstructorDeclaration& declaration : data.constructors) {
      const EntityId constructor = add(declaration.name, Kind::constructor, type);
      std::vector<EntityId> fields;
      for (const ast::Field& field : declaration.fields) {
        EntityId selector = field.name.text ? module_.own(field.name.text, true) : EntityId();
        const bool is_shared = selector && build_[selector].parent == type &&
                               std::find(fields.begin(), fields.end(), selector) == fields.end();
        if (field.name.text && !is_shared) selector = add(field.name, Kind::field, type);
        fields.push_back(selector);
      }
      if (!constructor) continue;
      build_[constructor].arity = static_cast<std::uint32_t>(fields.size());
      build_[constructor].declaration = &declaration;
      build_[constructor].fields = std::move(fields);
    }
  }

  void declare_class(const ast::ClassDeclaration& declaration) {
    const EntityId entity = declare_type(declaration.name, Kind::type_class, declaration.parameters);
    for (const ast::Signature& signature : declaration.body.signatures) {
      for (const ast::Name& name : signature.names) add(name, Kind::method, entity);
    }
  }

  void declare_bindings() {
    module_.units.reserve(module_.syntax.values.bindings.size());
    std::multimap<NameId, Span> conditional_signatures;
    for (const ast::Signature& signature :
         module_.varies ? module_.syntax.values.signatures : ast::List<ast::Signature>()) {
      for (const ast::Name& name : signature.names) conditional_signatures.emplace(name.text, signature.span);
    }
    for (const ast::Binding& binding : module_.syntax.values.bindings) {
      // It is checked once against each signature that it may have.
      Condition rest = presence(build_, binding);
      for (auto [next, end] = conditional_signatures.equal_range(binding.name.text); next != end; ++next) {
        const Condition has_it = build_.when(next->second);
        if (build_.both(rest, has_it)) declare_unit(binding, build_.both(rest, has_it));
        rest = build_.both(rest, ~has_it);
      }
      if (rest) declare_unit(binding, rest);
    }
  }

  void declare_unit(const ast::Binding& binding, Condition when) {
    Unit& unit = module_.units.emplace_back(Unit{.binding = &binding, .when = when});
    names_.clear();
    defined_names(build_, binding, names_);
    for (const DefinedName& defined : names_) {
      const EntityId entity = add(defined.name, Kind::variable, {}, when);
      if (!entity && !binding.clauses.front().patterns.empty()) {
        module_.diagnostics.back().hints.emplace_back("the equations of one function must stand together");
      }
      unit.defines.push_back(entity);
    }
  }

  void declare_interface() {
    for (const ast::Signature& signature : module_.syntax.values.signatures) {
      for (const ast::Name& name : signature.names) add(name, Kind::variable);
    }
    for (const ast::Binding& binding : module_.syntax.values.bindings) {
      module_.report(codes::invalid_declaration, binding.span,
                     "an interface file has signatures, not definitions");
    }
  }

  /// In the body of `owner`, if there is one.
  void declare_fixities(const ast::Block& block, EntityId owner) {
    for (const auto& [name, fixity] : block.fixities) {
      const EntityId entity = module_.own(name.text, true);
      if (const auto [earlier, is_first] = fixities_.try_emplace(name.text, name.span); !is_first) {
        report_duplicate(module_, name, earlier->second, "given a fixity");
      } else if (entity && (!owner || build_[entity].parent == owner)) {
        module_.defined_here.values.for_each(name.text, [&, given = fixity](const Namespace::Entry& twin) {
          build_[twin.entity].fixity = given;
        });
        if (module_.varies) review_fixity(name);
      } else if (owner || !module_.own(name.text, false)) {
        module_.report(codes::missing_definition, name.span,
                       fmt::format("`{}` has a fixity but is not defined here", build_.text(name.text)));
      }
    }
  }

  /// A fixity must come and go with its operator.
  void review_fixity(const ast::Name& name) {
    Condition is_defined = never;
    module_.defined_here.values.for_each(
        name.text, [&](const Namespace::Entry& twin) { is_defined = build_.either(is_defined, twin.when); });
    if (!build_.pass->covers(module_.file, build_.when(name.span), is_defined))
      build_.pass->plan(module_.file)->split_around(name.span);
    build_.pass->fault(name.span, build_.both(build_.when(name.span), ~is_defined));
  }

  Module& module_;
  Build& build_;
  std::vector<DefinedName> names_;
  std::map<NameId, Span> fixities_;
};

}  // namespace

void defined_names(const Build& build, const ast::Binding& binding, std::vector<DefinedName>& names) {
  if (binding.pattern) {
    pattern_variables(build, binding.pattern, names);
  } else {
    names.push_back({binding.name, {}});
  }
}

Condition presence(const Build& build, const ast::Binding& binding) {
  Condition some = never;
  for (const ast::Clause& clause : binding.clauses.first(build.pass == nullptr ? 1 : binding.clauses.size()))
    some = build.either(some, build.when(clause.span));
  return some;
}

EntityId declared_at(Module& module, const ast::Name& name, bool is_value) {
  const EntityId entity = module.own(name.text, is_value);
  return entity && module.build[entity].span == name.span ? entity : EntityId();
}

void declare_names(Module& module) { NameDeclarer(module).run(); }

}  // namespace cairn::haskell
