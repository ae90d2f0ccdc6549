#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cairn/framework/collector.hpp"
#include "cairn/framework/report.hpp"
#include "cairn/framework/sketch.hpp"
#include "cairn/framework/solver.hpp"
#include "cairn/framework/type_printer.hpp"

namespace cairn {

class Advisor;
class Provenance;
class VariationalSolver;
struct Survey;

/// Texts that stand in for the files at these paths, such as an editor holds.
using UnsavedFiles = std::map<std::string, std::string, std::less<>>;

/// Which configurations of a program with choices count.
struct Configurations {
  /// Names with their values, as `-D` gives them, and without, as `-U` does.
  std::map<std::string, std::optional<std::string>, std::less<>> macros;
  /// Conditions that hold.
  std::vector<std::string> assumptions;
  /// The one configuration that `Language::check` checks. A dimension that it leaves out is false.
  std::map<std::string, bool, std::less<>> decision;
  /// For `Language::survey`, which needs one.
  std::shared_ptr<const VariationalSolver> solver;
};

struct CheckOptions {
  Engine engine;
  /// One of the language's preludes; a language that has no such prelude uses its standard one.
  std::string prelude = "base";
  /// Folders in which to look for imports, after the file's own.
  std::vector<std::string> includes;
  /// Null for no directives at all.
  std::shared_ptr<const Advisor> advisor;
  /// May be null.
  std::shared_ptr<const UnsavedFiles> unsaved;
  Configurations configurations;

  /// As `read_file`, for an import.
  std::string read(const std::string& path) const {
    return unsaved && unsaved->contains(path) ? unsaved->at(path) : read_file(path);
  }
};

/// An expression with meta-variables, such as a directive matches. Its sites are the pattern, and its
/// constraints are those of the language's standard rules.
struct ExpressionPattern {
  std::unique_ptr<Problem> problem;
  Typed whole;
  /// In the order in which they were named.
  std::vector<BinderId> meta_variables;
  /// Whether it has a name that the program defines, as opposed to the language's library.
  bool has_program_names = false;
  /// Whether one of those is spelt as a name of the language's prelude.
  bool hides_library_name = false;
};

/// The outcome of checking an edited file.
struct Recheck {
  /// The edited text, in the workspace. All diagnostics about the file point into it.
  FileId file;
  /// The errors that a full check of the edited text gives. Their notes may stop at the name of a
  /// declaration where a full check follows a type into it.
  std::vector<Diagnostic> diagnostics;
  /// How many top-level declarations were collected and solved again.
  std::size_t declarations_checked = 0;
  /// Whether it is known that no top-level name has another type than before.
  bool keeps_types = false;
  /// From `recheck_together`: what was solved. Its sites lie in `file`.
  std::shared_ptr<Problem> problem;
  std::shared_ptr<const Solution> solution;
};

/// A checked file with its environment. The language and the workspace that checked it must outlive it.
class Program {
 public:
  virtual ~Program() = default;

  /// In source order, with those of the modules that it imports.
  virtual const std::vector<Diagnostic>& diagnostics() const = 0;
  /// The top-level values whose type is certain.
  virtual std::vector<NamedType> types() = 0;
  /// The file's sites and constraints, and their solution. Null if the file did not get that far, or if its
  /// language infers types without constraints.
  virtual Problem* problem() = 0;
  virtual const Solution* solution() const = 0;

  /// Whether it is one configuration of several.
  virtual bool has_choices() const { return false; }

  /// These two read text in the scope of the file's top level. On failure they append to `problems`.
  virtual std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems) = 0;
  virtual std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                         std::span<const std::string> meta_variables,
                                                         std::vector<Diagnostic>& problems) = 0;

  /// Checks the file as `edits` would leave it, redoing as little as it can. The program stays as it is.
  /// Throws MisuseError if edits overlap or lie outside the file.
  virtual Recheck recheck(std::span<const Edit> edits) = 0;
  /// The same, or nothing if that takes a check of the whole file. A reviewer sees only the declarations
  /// that are redone, so it may place their type errors otherwise than in a full check.
  virtual std::optional<Recheck> recheck_part(std::span<const Edit> /*edits*/) { return std::nullopt; }
  /// Solves the edited declaration and those at `places` as one problem, so that a reviewer sees them all.
  /// The users of a declaration that fails are not added. Nothing if those of another would have to be.
  virtual std::optional<Recheck> recheck_together(std::span<const Edit> /*edits*/,
                                                  std::span<const Span> /*places*/) {
    return std::nullopt;
  }
  /// Later rechecks may use this engine instead, which is worth it when only their verdict matters. Returns
  /// the engine to pass here to undo that.
  virtual Engine recheck_with(const Engine& engine) { return engine; }

  /// Where its types come from, by default as its constraints say. Null if the file did not get that far.
  /// The program must outlive it.
  virtual std::unique_ptr<Provenance> provenance(const TypeSyntax& syntax);

  /// Unverified fixes that only this language can think of, for an error at `blamed` in a definition that has
  /// these conflicts. The problem is the program's own, or that of a recheck.
  virtual std::vector<Fix> propose_fixes(const Problem& /*problem*/, SiteId /*blamed*/,
                                         std::span<const Conflict> /*conflicts*/) {
    return {};
  }
  /// For a program without a problem, which the general search cannot serve: adds verified fixes to a copy of
  /// its diagnostics.
  virtual void add_own_fixes(std::vector<Diagnostic>& /*diagnostics*/) {}
  /// The data constructors that the file declares, in which a fix may wrap a value.
  virtual std::vector<std::string> constructors() { return {}; }

 protected:
  /// Whether the recheck of a part can stand for a full one. A reviewer may blame any definition for a type
  /// error, so it has to see them all.
  bool is_conclusive(const Recheck& partial, const Engine& engine) const {
    const auto has_type_error = [](const std::vector<Diagnostic>& all) {
      return std::any_of(all.begin(), all.end(),
                         [](const Diagnostic& one) { return one.code.stage == Stage::type; });
    };
    return !engine.reviewer || !(has_type_error(diagnostics()) || has_type_error(partial.diagnostics));
  }
};

/// What only a language knows. It keeps no state between calls.
class Language {
 public:
  virtual ~Language() = default;

  virtual std::string_view name() const = 0;
  /// With their dots.
  virtual std::vector<std::string_view> extensions() const = 0;
  virtual const TypeSyntax& type_syntax() const = 0;
  /// Mistakes in the file, and limits that it exceeds, become diagnostics.
  virtual std::unique_ptr<Program> check(Workspace& workspace, FileId file,
                                         const CheckOptions& options) const = 0;
  /// What is wrong in which configurations. Nothing if the file and its imports have no choices.
  virtual std::optional<Survey> survey(Workspace& workspace, FileId file, const CheckOptions& options,
                                       bool wants_types) const;
  /// Whether a glance at the text says that a survey should come before any check.
  virtual bool announces_choices(std::string_view /*text*/) const { return false; }
  /// Source text for `sketch`, with the parentheses that its parts need and that it needs in `role`.
  virtual std::string spell(const Sketch& sketch, Role role) const = 0;
  /// A directive file that comes with the language. The one called "built-in" is in force unless it is
  /// switched off. The text must outlive the language.
  virtual std::optional<std::string_view> pack(std::string_view /*name*/) const { return std::nullopt; }
  /// What starts a comment. No fix removes one.
  virtual std::vector<std::string_view> comment_openers() const { return {}; }
  /// The same value as a literal of other types. The other kind of number comes first, if there is one.
  virtual std::vector<std::string> respell_literal(std::string_view /*literal*/) const { return {}; }
};

/// `text` after `edits`, whose files are ignored. Throws MisuseError if they overlap or lie outside it.
std::string apply_edits(std::string_view text, std::span<const Edit> edits);
/// Adds that text of `file` to the sources, under the same path.
FileId add_edited_file(Sources& sources, FileId file, std::span<const Edit> edits);

}  // namespace cairn
