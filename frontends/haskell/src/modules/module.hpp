#pragma once

#include <algorithm>
#include <deque>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/advice.hpp"
#include "modules/entity.hpp"
#include "syntax/parse.hpp"

namespace cairn::haskell {

class Build;
class Pass;

/// A top-level binding, or a method in a class or instance: the smallest thing that is checked on its own.
struct Unit {
  const ast::Binding* binding = nullptr;
  /// What a top-level binding defines, from left to right; "none" for a name that was already taken.
  std::vector<EntityId> defines;
  /// The type that a method must have. Its variables start with those of the class or instance `head`.
  SchemeId method;
  /// The kinds of the variables that ScopedTypeVariables brings into scope, which come first.
  std::vector<TypeId> scoped_kinds;
  Span head;
  /// The configurations that have it, with this signature or with none.
  Condition when = always;
};

/// The constraints of some units, and their solution.
struct Inference {
  std::unique_ptr<Problem> problem;
  std::unique_ptr<Solution> solution;
  /// By entity: its binder, if the units define or use it.
  std::vector<BinderId> binders;
  /// For each unit, in the order given, the range of its sites.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> sites;
};

/// What the checking of one file knows.
struct Module {
  enum class Origin : std::uint8_t { source, interface, library };
  enum class State : std::uint8_t { checking, checked, broken };

  Module(Build& owner, FileId source, Origin from) : build(owner), file(source), origin(from) {}

  Diagnostic& report(Code code, Span span, std::string message) {
    return diagnostics.emplace_back(code, span, std::move(message));
  }
  /// `what` is the subject of the message.
  Diagnostic& report_missing_extension(Span span, std::string_view what, std::string_view extension);
  /// The entity that this module defines under `name`, or "none".
  EntityId own(NameId defined, bool is_value) const {
    return defined_here.of(is_value).find({}, defined).entity;
  }

  Build& build;
  FileId file;
  Origin origin;
  State state = State::checking;
  Dialect dialect = Dialect::plain;
  NameId name;
  ast::Module syntax;

  Namespaces scope;
  Namespaces defined_here;
  Namespaces exports;
  /// Imports that failed. A name that might have come from one is not reported as unknown.
  std::vector<const ast::Import*> failed_imports;
  std::vector<const Module*> imported;
  /// Whether it, or a module that it depends on, may have classes, instances or contexts beyond Haskell 2010.
  bool sees_class_extensions = false;
  /// Whether it has a conditional, and whether a Pass checks several of its configurations together.
  bool has_choices = false;
  bool varies = false;

  /// Those that it declares or derives, unless it is in the library.
  std::vector<InstanceId> instances;
  std::vector<TypeId> defaults;
  std::unordered_map<EntityId, const ast::Signature*> signatures;
  std::vector<Unit> units;
  /// Null in the library, and without directives.
  std::unique_ptr<Advice> advice;
  /// Kept only for the file that was asked about.
  Inference inference;

  std::vector<Diagnostic> diagnostics;
  /// Where those of the units start; they come last.
  std::size_t first_unit_diagnostic = 0;
};

/// The types and classes that the language's own syntax refers to.
struct Builtins {
  TypeId star;
  TypeId constraint_kind;
  /// The constraint that makes a kind's undecided parts `*`.
  TypeId default_kind;
  /// `~`, for interfaces.
  TypeId equality;

  TypeId boolean;
  TypeId character;
  TypeId string;
  TypeId int_type;
  TypeId integer;
  TypeId float_type;
  TypeId double_type;
  TypeId io;

  TypeId eq;
  TypeId enum_class;
  TypeId num;
  TypeId fractional;
  TypeId monad;
  TypeId monad_fail;

  Reason complete_type;
  Reason class_argument;
  Reason method;
  Reason main;
  Reason updated_record;
  Reason do_block;
  Reason failing_pattern;
};

/// One file with every module that it imports.
class Build {
 public:
  /// Without a pass, it checks the one configuration that the options decide.
  Build(const Language& own, Workspace& shared, CheckOptions chosen, Pass* survey = nullptr);

  /// Checks `file` and its imports. Call it once.
  Module& check(FileId file);
  /// The checked module that `import` names, or null after reporting why there is none.
  const Module* import(Module& importer, const ast::Import& import);
  /// Null unless a file has been read for this name.
  const Module* source_module(std::string_view name) const {
    const auto found = sources_.find(name);
    return found == sources_.end() ? nullptr : found->second;
  }
  /// Null if the library has no such module.
  const Module* library_module(std::string_view name);
  /// Null if no module has imported it.
  const Module* loaded_prelude() const {
    const auto found = library_.find("Prelude");
    return found == library_.end() ? nullptr : found->second;
  }
  /// A second build, for looking into library modules while a module is being checked. Loading one into this
  /// build would move the syntax and types that are in use.
  Build& catalogue();
  /// The modules that a program may import from the library.
  static std::vector<std::string> library_module_names();

  /// Takes the instances of the modules that `module` does not depend on out of use, until it is checked.
  void hide_unimported_instances(const Module& module);

  Entity& operator[](EntityId entity) { return entities_[entity.index]; }
  EntityId add(Entity entity);
  std::size_t entity_count() const { return entities_.size(); }
  /// `()`, `[]`, `:`, `->` or a tuple constructor, or "none" for any other name.
  EntityId special(NameId name, bool is_value);

  std::string_view text(NameId name) const { return workspace.names[name]; }
  TypeStore& types() const { return workspace.types; }
  const ast::Expr& expression(ast::ExprId id) const { return arena.expressions[id]; }
  const ast::TypeExpr& type_expression(ast::TypeExprId id) const { return arena.types[id]; }
  bool is_teaching() const { return options.prelude == "teaching"; }
  bool has_choices() const { return std::ranges::any_of(modules_, &Module::has_choices); }
  /// The configurations that have the text at `span`. Without a pass, all conditions are `always` or `never`.
  Condition when(Span span) const { return pass == nullptr ? always : when_in_pass(span); }
  Condition both(Condition a, Condition b) const {
    return a == always ? b : b == always || !a ? a : conjoin(a, b);
  }
  Condition either(Condition a, Condition b) const { return ~both(~a, ~b); }
  /// Those of every module, in source order.
  std::vector<Diagnostic> diagnostics(const Module* except = nullptr) const;

  const Language& language;
  Workspace& workspace;
  CheckOptions options;
  ast::Arena arena;
  Builtins builtins;
  Pass* pass;

 private:
  Condition when_in_pass(Span span) const;
  Condition conjoin(Condition a, Condition b) const;
  std::optional<ast::Module> parse(Module& module);
  void decide_sharing(Module& module) const;
  void load_base();
  void restore_hidden_instances();
  void find_builtins(const Module& base);
  Module& add_module(FileId file, Module::Origin origin);
  void seek_advice(Module& module);
  void check_module(Module& module, std::string_view expected_name);
  std::optional<std::filesystem::path> find_source(std::string_view name) const;
  const Module* load_source(Module& importer, const ast::Import& import, const std::filesystem::path& path);
  void report_unknown(Module& importer, const ast::Import& import);

  std::deque<Entity> entities_;
  std::deque<Module> modules_;
  Module* entry_ = nullptr;
  std::vector<std::filesystem::path> folders_;
  std::map<std::string, const Module*, std::less<>> sources_;
  std::map<std::string, const Module*, std::less<>> library_;
  Namespaces specials_;
  std::size_t import_depth_ = 0;
  /// Each with its true head.
  std::vector<std::pair<InstanceId, TypeId>> hidden_instances_;
  std::unique_ptr<Workspace> catalogue_workspace_;
  std::unique_ptr<Build> catalogue_;
};

/// Makes the builtins that need no library.
Builtins make_builtins(Workspace& workspace);
/// Haskell's notation is the framework's default.
const TypeSyntax& type_syntax();
/// With the signature that it would have.
NamedType named_type(std::string_view name, const std::string& type);

}  // namespace cairn::haskell
