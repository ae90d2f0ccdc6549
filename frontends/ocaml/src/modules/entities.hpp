#pragma once

#include <cstdint>
#include <type_traits>
#include <unordered_map>
#include <variant>
#include <vector>

#include "syntax/tree.hpp"

// What names stand for. The types in a declaration have `bound(n)` for its n-th parameter.

namespace cairn::ocaml {

/// A value that a module defines or declares.
struct Value {
  NameId name;
  Span span;
  /// Dense within a build.
  std::uint32_t number = 0;
  /// Of an inferred value, only once its file's schemes have been saved.
  SchemeId scheme;
  bool is_inferred = false;
  /// Its type may mention a format, so a string literal after it may be one.
  bool involves_format = false;
  /// Applying it never returns, and so does not count against the value restriction.
  bool is_raise = false;
  bool needs_labels = false;
  /// Its type had a weak variable when it was defined.
  bool is_weak = false;
};

struct TypeDeclaration;

struct Constructor {
  /// A function from the argument, or from the tuple of arguments, if it has any.
  Value* value = nullptr;
  const TypeDeclaration* owner = nullptr;
  std::vector<TypeId> arguments;
};

struct Field {
  NameId name;
  const TypeDeclaration* owner = nullptr;
  /// "None" after an error.
  TypeId type;
  std::size_t position = 0;
  bool is_mutable = false;
};

struct TypeDeclaration {
  NameId name;
  TypeId constant;
  std::size_t arity = 0;
  /// What it abbreviates, if anything.
  TypeId equal;
  std::vector<const Constructor*> constructors;
  std::vector<const Field*> fields;
  bool involves_format = false;
  /// Whatever mentions a broken type fits everywhere.
  enum class State : std::uint8_t { unread, being_read, read, broken } state = State::read;
  Syntax written;
};

class Module;
struct ModuleType;

/// A BinderId is a local variable.
using Meaning = std::variant<const Value*, TypeDeclaration*, const Constructor*, const Field*, const Module*,
                             const ModuleType*, BinderId>;

/// The namespaces, in the order of the meanings that they hold.
enum class Space : std::uint8_t { value, type, constructor, field, module, module_type };
inline constexpr std::size_t space_count = 6;

inline Space space_of(const Meaning& meaning) {
  return std::holds_alternative<BinderId>(meaning) ? Space::value : static_cast<Space>(meaning.index());
}

struct Named {
  NameId name;
  Meaning meaning;
};

class Module {
 public:
  /// The contents of the last two are unknown.
  enum class State : std::uint8_t { known, broken, unsupported };

  void add(NameId name, Meaning meaning) { contents_.push_back({name, meaning}); }
  /// In order, with those that later ones shadow.
  const std::vector<Named>& contents() const { return contents_; }
  const Meaning* find(Space space, NameId name) const;

  State state = State::known;

 private:
  std::vector<Named> contents_;
  mutable std::unordered_map<std::uint64_t, std::size_t> index_;  // built on demand, up to `indexed_`
  mutable std::size_t indexed_ = 0;
};

/// A named signature. Each use reads it anew, so that its abstract types are distinct.
struct ModuleType {
  /// Absent unless `state` is known.
  Syntax signature;
  Module::State state = Module::State::known;
  /// What the file had in scope at its definition, apart from values.
  std::vector<Named> scope;
};

}  // namespace cairn::ocaml
