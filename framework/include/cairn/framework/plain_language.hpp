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

/// A Language from one function. Types are read and written in the default notation, an edit is checked by
/// checking the whole file again, and there are no expression patterns.
class PlainLanguage : public Language {
 public:
  /// Adds the file's parts to `in`; after a syntax error, none. The constants of `types` are those that
  /// `Program::parse_type` will know.
  virtual Collected collect(Collector& in, TypeParser& types, FileId file) const = 0;

  const TypeSyntax& type_syntax() const override { return syntax_; }
  std::unique_ptr<Program> check(Workspace& workspace, FileId file,
                                 const CheckOptions& options) const override;
  /// Application is juxtaposition, and every compound part gets parentheses.
  std::string spell(const Sketch& sketch, Role role) const override;

 private:
  TypeSyntax syntax_;
};

}  // namespace cairn
