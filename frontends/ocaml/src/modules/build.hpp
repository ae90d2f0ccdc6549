#pragma once

#include <deque>
#include <memory>
#include <tuple>
#include <unordered_map>

#include "cairn/framework/advice.hpp"
#include "modules/context.hpp"
#include "modules/library.hpp"
#include "modules/predefined.hpp"
#include "syntax/parse.hpp"

namespace cairn::ocaml {

/// What a top-level item of an implementation saw and made, for checking it again.
struct Item {
  Form form = Form::evaluation;
  Span span;
  /// Where it starts, after the keywords of a `let`.
  std::uint32_t inner_begin = 0;
  Environment::Mark scope = 0;
  /// Where its part of `Inference::defined` and of `Inference::used` ends.
  std::size_t end_defined = 0;
  std::size_t end_used = 0;
};

/// The constraints of some items, and their solution.
struct Inference {
  struct Defined {
    Value* value;
    BinderId binder;
  };

  /// Gives each defined value its scheme, for use in other problems.
  void save_schemes();
  /// The same for one value. "None" if it is not defined here, or not solved yet.
  SchemeId saved_scheme(const Value& value) const;

  std::unique_ptr<Problem> problem;
  std::unique_ptr<Solution> solution;
  std::vector<Defined> defined;
  /// The inferred values that are referred to, with repeats.
  std::vector<const Value*> used;
  std::vector<Item> items;
};

/// One file.
struct Unit {
  Unit(Build& build, FileId source, const Environment& outer)
      : file(source), context{build, diagnostics, Environment(outer, outer.mark()), {}, {}} {}

  FileId file;
  std::vector<Diagnostic> diagnostics;
  Context context;
  /// Of an interface: all of it. Of an implementation: each declaration, to which entities refer.
  std::unique_ptr<Tree> tree;
  std::deque<Tree> declarations;
  Module module;
  /// Of an implementation: its interface file, if it has one.
  const Unit* interface = nullptr;
  /// The other files that it refers to, in order.
  std::vector<const Unit*> imported;
  /// Null in the library, and without directives.
  std::unique_ptr<Advice> advice;
  Inference inference;
  enum class State : std::uint8_t { checking, checked, broken } state = State::checking;
};

/// A file and all that it refers to. Owns every entity, at a fixed address.
class Build {
 public:
  Build(const Language& own, Workspace& shared, CheckOptions chosen);
  Build(const Build&) = delete;
  Build& operator=(const Build&) = delete;

  Unit& check(FileId file);
  /// For a unit whose items have all been read.
  void seek_advice(Unit& unit);
  /// In source order.
  std::vector<Diagnostic> diagnostics() const;
  bool has_diagnostics_outside(const Unit& unit) const;

  TypeStore& types() const { return workspace.types; }
  const Module& stdlib() const { return units_.front().module; }
  /// What every file starts with.
  const Environment& prelude() const { return units_.front().context.environment; }
  const Module& broken_module() const { return broken_; }
  /// Where the type with this constant is declared; nowhere for a built-in one.
  Span place_of(TypeId constant) const;
  /// These two read a module on first use, and give null if there is none.
  const Meaning* library_module(NameId name);
  const Meaning* source_module(Context& user, Syntax name);

  template <typename Entity>
  Entity& add(Entity entity) {
    count_entity();
    return std::get<std::deque<Entity>>(entities_).emplace_back(std::move(entity));
  }
  Value& add_value(NameId name, Span span, SchemeId scheme = {}) {
    return add(Value{name, span, value_count(), scheme});
  }
  /// That of an inferred value of the checked file is saved when it is first needed. "None" before it is
  /// solved.
  SchemeId scheme_of(const Value& value) const {
    return value.scheme || entry_ == nullptr ? value.scheme : entry_->inference.saved_scheme(value);
  }
  const Value& value(std::uint32_t number) const { return std::get<std::deque<Value>>(entities_)[number]; }
  std::uint32_t value_count() const {
    return static_cast<std::uint32_t>(std::get<std::deque<Value>>(entities_).size());
  }

  const Language& language;
  Workspace& workspace;
  CheckOptions options;
  Vocabulary vocabulary;
  Predefined predefined;
  /// By type constant: the parameters that are contravariant or unused, as `Constant::covariant` has the
  /// others.
  std::unordered_map<TypeId, std::uint64_t> contravariant;

 private:
  /// What a module's name led to. Without a meaning, there is no such module.
  struct Found {
    const Unit* unit = nullptr;
    std::optional<Meaning> meaning;
  };

  void count_entity();
  void load_stdlib();
  Unit& add_unit(FileId file, NameId name);
  void check_unit(Unit& unit, Goal goal);
  std::string find_source(std::string_view module) const;
  /// Reports to `user` and gives null if the file cannot be read.
  Unit* read_unit(const std::string& path, NameId name, Context& user, Span use);
  void attach_interface(Unit& implementation);

  std::tuple<std::deque<Value>, std::deque<TypeDeclaration>, std::deque<Constructor>, std::deque<Field>,
             std::deque<Module>, std::deque<ModuleType>>
      entities_;
  std::size_t entity_count_ = 0;
  Environment built_in_;
  Module broken_;
  /// Stdlib comes first.
  std::deque<Unit> units_;
  std::unordered_map<NameId, Found> library_;
  std::unordered_map<NameId, Found> sources_;
  std::vector<std::string> folders_;
  const Unit* entry_ = nullptr;
  std::size_t import_depth_ = 0;
  /// The files being read, innermost last.
  std::vector<Unit*> open_units_;
};

}  // namespace cairn::ocaml
