#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "cairn/framework/diagnostic.hpp"
#include "cairn/framework/names.hpp"
#include "cairn/framework/source.hpp"
#include "syntax/ast.hpp"
#include "syntax/junctions.hpp"

namespace cairn::haskell {

enum class Dialect : std::uint8_t {
  plain,
  literate,   ///< Bird tracks or `\begin{code}`
  interface,  ///< plain, and a context may hold `a ~ b`
};

/// What every parse works with. A parse that fails returns nothing and appends at least one diagnostic,
/// of stage `syntax`, `unsupported` or `limit`.
struct ParseContext {
  const Sources& sources;
  NameTable& names;
  ast::Arena& arena;
  std::vector<Diagnostic>& diagnostics;
};

/// What the preprocessor has left of a file: a text of the same length, with a null character after it.
struct Selected {
  std::optional<std::string_view> text;
  /// Null unless it holds several branches of some conditionals.
  syntax::Junctions* junctions = nullptr;
};

std::optional<ast::Module> parse_module(const ParseContext& context, FileId file, Dialect dialect,
                                        const Selected& selected = {});

/// Parses the top-level declarations that fill `span`, which starts at the first token of one. Layout is
/// measured in the whole file, and the first token's column is that of the declarations.
std::optional<ast::Module> parse_declarations(const ParseContext& context, Span span, Dialect dialect,
                                              ast::Extensions extensions);

/// Each parses a whole file that holds nothing else.
std::optional<ast::QualifiedType> parse_type(const ParseContext& context, FileId file);
std::optional<ast::ExprId> parse_expression(const ParseContext& context, FileId file,
                                            ast::Extensions extensions);

}  // namespace cairn::haskell
