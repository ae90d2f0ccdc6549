#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "files/file.hpp"
#include "pattern.hpp"

namespace cairn::directive {

/// A type as a directive writes it, over bound variables.
struct WrittenType {
  Scheme scheme;
  std::vector<NameId> names;
};

/// Whether the section has a say about the pattern's names.
inline bool speaks_of(const Section& section, const ExpressionPattern& pattern) {
  return !section.is_about_library || !pattern.has_program_names;
}

/// One directive file in the scope of one module.
class Reading {
 public:
  enum class Manner : std::uint8_t {
    strict,   ///< whatever cannot be read is an error
    lenient,  ///< a directive whose names are not in scope is for other programs
    silent,   ///< its faults are reported elsewhere
  };

  Reading(const DirectiveFile& read, AdvisedModule& owner, Manner how, std::vector<Diagnostic>& problems);

  Workspace& workspace() const { return module.workspace; }
  TypeStore& types() const { return module.workspace.types; }
  /// Where the types of the module's own definitions are found, until the next call. Either may be null.
  void use_solution(const Problem* problem, const Solution* solution);

  /// Each gives nothing after reporting why, as far as the manner asks for that.
  std::optional<ExpressionPattern> pattern(const Text& text, std::span<const std::string> meta_variables);
  /// `is_needed`: the directive is known to apply, so that an unknown name is worth a warning.
  const WrittenType* type(const Text& text, bool is_needed);
  /// Gives nothing without a report; appends the language's complaints to `faults`.
  std::optional<ExpressionPattern> try_pattern(std::string_view text,
                                               std::span<const std::string> meta_variables,
                                               std::vector<Diagnostic>& faults);
  void report_faults(const Text& text, const std::vector<Diagnostic>& faults, bool is_needed);

  /// Reports a diagnostic whose spans are those of the directive file.
  void report(Diagnostic diagnostic);
  /// A span of the directive file, in the workspace.
  Span placed(Span span);
  std::string print(SchemeId scheme) const;

  const DirectiveFile& file;
  AdvisedModule& module;
  const Manner manner;
  /// If not, it was written for many programs, and a name of the prelude may mean that.
  bool is_beside_module = false;
  /// While set, nothing is reported.
  bool is_muted = false;
  /// Those for the module's language and prelude.
  std::vector<const Section*> sections;

 private:
  SchemeId inferred_scheme(NameKey key);

  std::vector<Diagnostic>& problems_;
  FileId id_;
  const Problem* problem_ = nullptr;
  const Solution* solution_ = nullptr;
  std::unordered_map<NameKey, BinderId> definitions_;
  std::unordered_map<std::string, WrittenType> types_;
};

}  // namespace cairn::directive
