#pragma once

#include <memory>
#include <string>

#include "cairn/framework/language.hpp"

namespace cairn {

/// Constraint files in JSON or YAML, as docs/constraint-files.md describes. It claims no extension.
std::shared_ptr<const Language> constraint_file_language();

/// The program's constraints as a JSON constraint file, with the errors found before they were solved.
/// Throws MisuseError for a ConstraintKind that has no name, and LimitError for a type too large to write.
std::string write_constraint_file(Program& program, Workspace& workspace, const TypeSyntax& syntax);

}  // namespace cairn
