#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cairn/framework/feedback.hpp"
#include "cairn/framework/language.hpp"

// How directives reach a language. For each module of the user's, a front end calls `Advisor::advise` once
// its names are declared, solves through `Advice::solve`, and then calls `Advice::finish`.
namespace cairn {

/// Reads text in the scope of a module's top level. On failure each call appends to `problems`.
class TopLevel {
 public:
  virtual ~TopLevel() = default;
  /// A type of any kind with an optional context, or a class with any number of its arguments. Its variables
  /// keep their names.
  virtual std::optional<SchemeId> parse_type_part(std::string_view text,
                                                  std::vector<Diagnostic>& problems) = 0;
  /// A name whose type is not inferred yet has the error scheme.
  virtual std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                         std::span<const std::string> meta_variables,
                                                         std::vector<Diagnostic>& problems) = 0;
  /// The same where only the language's prelude is in scope.
  virtual std::optional<ExpressionPattern> parse_library_pattern(
      std::string_view /*text*/, std::span<const std::string> /*meta_variables*/) {
    return std::nullopt;
  }
};

/// What the general search for fixes tries. Likelier entries come first.
struct Slips {
  /// Parentheses elsewhere; parts in another order or form; other names and literals; other parameters; the
  /// signatures and declarations that would fit.
  bool regroups = true;
  bool rearranges = true;
  bool substitutes = true;
  bool changes_parameters = true;
  bool changes_declarations = true;
  /// Names for whole numbers with those for fractions, which a formula must use throughout.
  std::vector<std::pair<std::string, std::string>> counterparts;
  /// Operators that may be missing between two values.
  std::vector<std::string> joiners;
  /// Functions and constructors that may be missing around a value.
  std::vector<std::string> conversions;
  /// The "nothing" of common types, of which one may be written for another.
  std::vector<std::string> empty_values;
};

/// A name that may have been meant in place of another.
struct Sibling {
  std::string name;
  SchemeId scheme;
};

/// What a sibling or repair would put in place of a site. It is not verified.
struct Rewriting {
  Sketch sketch;
  std::string title;
  /// How unlikely it is. A general fix that keeps every token costs about 10.
  std::size_t cost = 0;
  bool is_built_in = false;
};

/// The directives in force in one module. It must outlive the module's problems, and the advice of the
/// modules that import it.
class Advice {
 public:
  virtual ~Advice() = default;

  /// As `engine.solve`, with the directives' own messages among the conflicts. Appends to `warnings`.
  virtual Solution solve(Problem& problem, const Engine& engine, std::vector<Diagnostic>& warnings) = 0;
  /// Ends the module, whose problem and solution are null if it has none. The top level of an imported
  /// module is not read afterwards.
  virtual void finish(const Problem* problem, const Solution* solution) = 0;
  /// Whether they say something of classes, which may change a verdict.
  virtual bool has_class_policy() const = 0;
  /// What is wrong with the directives themselves.
  virtual const std::vector<Diagnostic>& diagnostics() const = 0;

  /// Those of the name at `use` whose types are known.
  virtual std::vector<Sibling> siblings_of(const Problem& problem, SiteId use) = 0;
  virtual std::vector<Rewriting> rewritings(const Problem& problem, SiteId site) = 0;
  virtual Slips slips() = 0;
  /// That of the first rule for this error of local type inference.
  virtual std::optional<Feedback> feedback(const Incident& incident) = 0;
};

/// A module as directives see it.
struct AdvisedModule {
  const Language& language;
  Workspace& workspace;
  const CheckOptions& options;
  FileId file;
  /// As in the constants that it declares.
  NameId name;
  /// Whether it is the file that was asked about, and no mere import.
  bool is_entry = true;
  std::unique_ptr<TopLevel> top_level;
  /// Of the modules that it imports, in order.
  std::vector<Advice*> imports;
};

/// Finds and reads directives. One may serve many checks at once.
class Advisor {
 public:
  virtual ~Advisor() = default;
  virtual std::unique_ptr<Advice> advise(AdvisedModule module) const = 0;
};

}  // namespace cairn
