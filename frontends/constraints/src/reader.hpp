#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "cairn/framework/document.hpp"
#include "cairn/framework/plain_language.hpp"
#include "cairn/framework/variation.hpp"

namespace cairn::constraint_files {

/// Fills a problem from a constraint file. Everything throws DocumentError.
class Reader {
 public:
  Reader(Collector& in, TypeParser& parser)
      : in_(in),
        problem_(in.problem()),
        workspace_(problem_.workspace()),
        types_(in.types()),
        parser_(parser) {}

  Collected read(const Document& file);

 private:
  template <typename Value>
  using ByName = std::unordered_map<std::string, Value>;

  struct Variable {
    TypeId type;
    /// The innermost scope around all its mentions; "none" before the first.
    ScopeId scope;
  };
  struct NamedScheme {
    SchemeRef scheme;
    bool is_defined = false;
  };

  // read_types.cpp: the file's types and classes
  /// A free variable of `written` counts as mentioned in `scope`.
  TypeId type(const Document& written, std::string_view text, ScopeId scope);
  TypeId type(const Document& written, ScopeId scope) { return type(written, written.text(), scope); }
  TypeId variable(std::string_view name, ScopeId scope);
  SchemeId scheme(const Document& written, ScopeId scope);
  /// All its variables are quantified.
  Scheme declaration(const Document& written, std::string_view text);
  /// The variables that `head` applies its constant to, which must be all of them and distinct.
  std::vector<TypeId> parameters(const Document& written, const Scheme& head);
  void check_qualifier(const Document& written, TypeId predicate);
  void read_synonyms(const Document& synonyms);
  void read_kinds(const Document& kinds);
  void read_classes(const Document& classes);
  void read_instances(const Document& instances);
  void read_variance(const Document& covariant);
  void read_rigids(const Document& rigids);
  void assign_levels(const Document& levels);

  // read_sites.cpp: places and words
  void read_files(const Document& files);
  /// That of `entry`'s keys `file` and `span`, or else of the entry itself.
  Span span(const Document& entry, std::string_view key = "span");
  void declare_sites(const Document& sites);
  void link_sites(const Document& sites);
  SiteId site(const Document& name) const;
  void read_reasons(const Document& reasons);
  Origin origin(const Document& constraint);
  std::vector<Diagnostic> read_errors(const Document& errors);
  std::string_view keep(const std::string& text) { return workspace_.names[workspace_.names.intern(text)]; }

  // read_trees.cpp: constraints
  void read_scopes(const Document& scopes);
  /// The scope that `entry` names, declared inside `outer` if it is new; `outer` if it names none.
  ScopeId scope_of(const Document& entry, ScopeId outer);
  TreeId tree(const Document& written, ScopeId scope);
  TreeId core(const Document& written, ScopeId scope);
  TreeId wrap(const Document& written, ScopeId scope, TreeId inner);
  /// The condition of the trees around `entry`, with its own.
  Condition narrowed(const Document& entry);
  ConstraintId constraint(const Document& written, ScopeId scope);
  Judgement judgement(const Document& operands, ScopeId scope);
  SchemeRef scheme_operand(const Document& operands, ScopeId scope);
  NamedScheme& named_scheme(const std::string& name);
  LabelId label(const Document& name);

  // reader.cpp
  void check_orders();
  std::vector<BinderId> shown(const Document* show);

  Collector& in_;
  Problem& problem_;
  Workspace& workspace_;
  TypeStore& types_;
  TypeParser& parser_;

  ByName<Variable> variables_;
  std::vector<std::string> variable_order_;
  ByName<TypeId> rigids_;
  std::unordered_map<TypeId, std::size_t> qualifier_arities_;
  std::vector<FileId> files_;
  ByName<SiteId> sites_;
  ByName<Reason> reasons_;
  ByName<ScopeId> scopes_;
  ByName<NamedScheme> schemes_;
  /// By SchemeVariableId.
  std::vector<std::string> scheme_names_;
  ByName<LabelId> labels_;
  /// "None" once used.
  ByName<TreeId> trees_;
  /// By constraint: where it is written.
  std::vector<Span> places_;
  Condition when_ = always;
};

/// The position of `name`'s text among `choices`.
std::size_t choice(const Document& name, std::span<const std::string_view> choices);
/// The value of an optional key; nothing if it is absent.
const Document& optional(const Document& map, std::string_view key);

}  // namespace cairn::constraint_files
