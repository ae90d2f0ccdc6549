#pragma once

#include <cstdint>
#include <vector>

#include "cairn/framework/conditions.hpp"
#include "syntax/ast.hpp"

namespace cairn::haskell {

using EntityId = Id<struct EntityTag>;

/// Something that a top-level declaration defines.
struct Entity {
  enum class Kind : std::uint8_t { variable, constructor, field, method, data, synonym, type_class };

  bool is_value() const { return kind < Kind::data; }

  Kind kind = Kind::variable;
  NameId name;
  NameId module;
  /// Of its name, where it is defined.
  Span span;
  ast::Fixity fixity;
  /// The type or class that it is a member of.
  EntityId parent;
  /// A type's constructors and fields, or a class's methods.
  std::vector<EntityId> members;
  /// A value's type or a type's kind; the error scheme if its declaration is at fault. The variables of
  /// a member start with its parent's, and a method's context starts with its class.
  SchemeId scheme;
  /// The parameters of a type, synonym or class, or the fields of a constructor.
  std::uint32_t arity = 0;

  /// Of a type, synonym or class.
  TypeId constant;
  /// A synonym's right-hand side; "none" if that is at fault.
  TypeId definition;
  /// Of a class: its own functional dependencies, as qualifiers over its parameters.
  std::vector<TypeId> dependencies = {};

  /// Of a constructor that has a declaration: that, and each field's selector or "none".
  const ast::ConstructorDeclaration* declaration = nullptr;
  std::vector<EntityId> fields;

  /// The configurations that have it.
  Condition when = always;
};

/// Names and what they may refer to, among values or among types.
class Namespace {
 public:
  struct Entry {
    NameId name;
    EntityId entity;
    /// It is in scope as `qualifier.name`, and as plain `name` if `is_unqualified`.
    NameId qualifier;
    bool is_unqualified = true;
    std::uint32_t next = NameId::none;
    Condition when = always;

    bool answers_to(NameId written) const { return written ? qualifier == written : is_unqualified; }
  };
  struct Found {
    EntityId entity;
    /// A second entity, if the name is ambiguous.
    EntityId rival;
  };

  void add(NameId name, EntityId entity, NameId qualifier = {}, bool is_unqualified = true,
           Condition when = always) {
    if (name.index >= first_.size()) first_.resize(name.index + 256, NameId::none);
    const auto position = static_cast<std::uint32_t>(entries_.size());
    entries_.push_back(
        {name, entity, qualifier, is_unqualified, std::exchange(first_[name.index], position), when});
  }

  Found find(NameId qualifier, NameId name) const {
    Found found;
    for (std::uint32_t next = first(name); next != NameId::none; next = entries_[next].next) {
      const Entry& entry = entries_[next];
      if (entry.answers_to(qualifier) && entry.entity != found.entity)
        (found.entity ? found.rival : found.entity) = entry.entity;
    }
    return found;
  }

  /// Under any qualifier or none, or only as a plain name.
  bool contains(NameId name, EntityId entity, bool as_plain_name = false) const {
    for (std::uint32_t next = first(name); next != NameId::none; next = entries_[next].next) {
      if (entries_[next].entity == entity && (!as_plain_name || entries_[next].is_unqualified)) return true;
    }
    return false;
  }

  /// Calls `visit` with each entry of this name, the latest first.
  template <typename Visit>
  void for_each(NameId name, const Visit& visit) const {
    for (std::uint32_t next = first(name); next != NameId::none; next = entries_[next].next)
      visit(entries_[next]);
  }

  const std::vector<Entry>& entries() const { return entries_; }

 private:
  std::uint32_t first(NameId name) const {
    return name.index < first_.size() ? first_[name.index] : NameId::none;
  }

  std::vector<Entry> entries_;
  /// By name.
  std::vector<std::uint32_t> first_;
};

struct Namespaces {
  Namespace values;
  Namespace types;

  Namespace& of(bool is_value) { return is_value ? values : types; }
  const Namespace& of(bool is_value) const { return is_value ? values : types; }
};

}  // namespace cairn::haskell
