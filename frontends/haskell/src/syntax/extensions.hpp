#pragma once

#include "cairn/framework/names.hpp"
#include "syntax/ast.hpp"
#include "syntax/lexer.hpp"

namespace cairn::haskell::syntax {

/// Moves `lexer` past the pragmas before the first token. Fails at an extension that Cairn lacks.
ast::Extensions read_extensions(Lexer& lexer, NameTable& names);

}  // namespace cairn::haskell::syntax
