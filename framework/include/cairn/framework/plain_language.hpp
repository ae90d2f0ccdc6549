#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cairn/framework/language.hpp"
#include "cairn/framework/type_parser.hpp"

namespace cairn {

/// What a plain language makes of one file, besides its problem.
struct Collected {
  /// Syntax and scope errors.
  std::vector<Diagnostic> diagnostics;
  /// The names whose types to report.
  std::vector<BinderId> top_level;
};

/// A Language from one function, or two if directives are to have patterns. Types are read and written in the
/// default notation, and an edit is checked by checking the whole file again.
class PlainLanguage : public Language {
 public:
  /// Adds the file's parts to `in`; after a syntax error, none. The constants of `types` are those that
  /// `Program::parse_type` will know.
  virtual Collected collect(Collector& in, TypeParser& types, FileId file) const = 0;

  /// The rule for the one expression that fills `file`, in which the `names` hide those of the library, later
  /// ones first. Gives nothing after adding to `problems`.
  virtual std::optional<Typed> collect_expression(Collector& in, TypeParser& types, FileId file,
                                                  std::span<const BinderId> names,
                                                  std::vector<Diagnostic>& problems) const;

  const TypeSyntax& type_syntax() const override { return syntax_; }
  std::unique_ptr<Program> check(Workspace& workspace, FileId file,
                                 const CheckOptions& options) const override;
  std::optional<Survey> survey(Workspace& workspace, FileId file, const CheckOptions& options,
                               bool wants_types) const override;
  /// Application is juxtaposition, and every compound part gets parentheses.
  std::string spell(const Sketch& sketch, Role role) const override;

 private:
  TypeSyntax syntax_;
};

}  // namespace cairn
