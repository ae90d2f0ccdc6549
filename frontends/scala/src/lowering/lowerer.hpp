#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/local_module.hpp"
#include "syntax/tree.hpp"

namespace cairn::scala {

using local::Definition;
using local::Scope;
using local::Space;
using local::Symbol;
using local::Symbols;
using local::Term;
using local::TypeRef;
using local::Types;
using Terms = std::vector<const Term*>;

/// Turns trees into terms. The statements of a scope pass through four stages together, since each may use
/// the later ones: their names are entered, classes get their parents, all get signatures, and then bodies.
class Lowerer {
 public:
  Lowerer(local::Module& module, const Sources& sources)
      : module_(module), universe_(module.universe), sources_(sources) {}

  void lower_library(const Nodes& statements);
  /// The files share their definitions, but not their imports. The first is the one whose types are listed.
  void lower_files(const std::vector<const Tree*>& files);

 private:
  using Kind = Node::Kind;

  /// One statement on its way.
  struct Entry {
    const Node* node;
    /// Where it is declared, and where the names in it are sought.
    Scope* home;
    Scope* scope;
    Definition* definition = nullptr;
    /// Of a class: the scope of its constructor.
    Scope* constructor = nullptr;
    std::vector<Entry> members = {};
  };
  using Entries = std::vector<Entry>;

  // lowerer.cpp
  void complete(Entries& entries);
  void report(Code code, Span span, std::string message);
  /// After these, checking would only add noise.
  void stop(Code code, Span span, std::string message);
  void refuse(Span span, std::string_view feature);
  void declare(Scope& scope, Symbol& symbol);
  Symbol* library(std::string_view name, Space space) const;
  TypeRef library_type(std::string_view name) const { return library(name, Space::types)->type; }
  void find_known_classes();

  // entering.cpp
  Entries enter(const Nodes& statements, Scope& home, Scope& scope);
  Symbol& make_symbol(const Node& node, Symbol::Kind kind, const Scope& home);
  void enter_class(Entry& entry);
  void enter_members(Entry& entry);
  void enter_companion(Symbol& declared, Scope& home);
  void enter_variables(const Node& pattern, Entry& entry, Symbols& made);
  Symbols enter_type_parameters(const Node& list, Scope& scope, Symbol& owner);
  void include_templates(const Node& annotations, Entry& entry, const Scope& scope);
  void mark_by_annotations(const Node& annotations, Symbol& declared);

  // inheritance.cpp
  void resolve_parents(Entries& entries);
  void add_parent(const Node& written, Entry& entry);
  void link(Symbol& declared, std::size_t depth);
  void link_all(const Entries& entries);

  // signatures.cpp
  void sign(Entries& entries);
  void sign_method(Entry& entry);
  void sign_class(Entry& entry);
  void sign_case_class(Symbol& declared, const std::vector<Symbols>& lists);
  void bound_type_parameters(const Node& list, const Symbols& parameters, const Scope& scope);
  std::vector<Symbols> parameter_lists(const Node& node, const Symbols& type_parameters, Scope& scope);

  // paths.cpp
  bool is_package(const Node& path, const Scope& scope) const;
  /// Whether the path names something of the library by its package.
  bool is_in_package(const Node& path, const Scope& scope) const;
  /// Null after an error.
  Symbol* resolve(const Node& path, Space space, const Scope& scope);
  void add_import(const Entry& entry);
  void check_import(const Entry& entry);

  // types.cpp
  TypeRef type(const Node& node, const Scope& scope);
  Types types(std::span<const Node* const> nodes, const Scope& scope);
  TypeRef applied(const Node& head, Types arguments, Span span, const Scope& scope);
  TypeRef shape(const Node& node, const Scope& scope);

  // bodies.cpp
  Terms bodies(Entries& entries);
  void inherit_defaults(const Symbol& method);
  void add_defaults(const Node& lists, const std::vector<Symbols>& parameters, const Scope& scope,
                    Definition& definition);
  void finish_class(Entry& entry);
  const Term* construct(const Node& inherit, Symbol& made, Types arguments, std::uint8_t flags,
                        const Scope& scope);
  const Term* block(const Node& node, const Scope& outer);
  const Term* create(const Node& node, const Scope& outer);

  // terms.cpp
  Term& term(Term::Kind kind, const Node& node, const Scope& scope, Terms parts = {});
  const Term* expression(const Node& node, const Scope& scope);
  Terms expressions(std::span<const Node* const> nodes, const Scope& scope);
  Term& library_name(std::string_view name, const Node& node, const Scope& scope);
  const Term* literal(const Node& node, const Scope& scope);
  const Term* implied_unit(const Node& node, std::string_view reason, const Scope& scope);
  /// `this`, or the `super` from which `member` is selected.
  const Term* self(const Node& node, const Scope& scope, std::string_view member);
  const Term* lambda(const Node& node, const Scope& outer);
  const Term* assignment(const Node& node, const Scope& scope);
  const Term* clause(const Node& node, const Scope& outer);
  /// Declares its variables in `fresh`, unless that is null because they have been entered.
  const Term* pattern(const Node& node, const Scope& scope, Scope* fresh);

  local::Module& module_;
  local::Universe& universe_;
  const Sources& sources_;
  Scope* library_ = nullptr;
  bool is_in_library_ = false;
  /// Whether a guard in a `for` calls `withFilter`. As in scalac, `filter` does as well.
  bool has_with_filter_ = false;
  std::unordered_map<std::string_view, const Node*> templates_;
  /// For the underscores of functions and the variables of definitions by a pattern.
  std::unordered_map<const Node*, Symbol*> symbol_of_;
  std::unordered_map<const Symbol*, bool> is_being_linked_;
  std::size_t evidence_count_ = 0;
};

}  // namespace cairn::scala
