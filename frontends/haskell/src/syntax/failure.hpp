#pragma once

#include <string>
#include <string_view>

#include "cairn/framework/diagnostic.hpp"

namespace cairn::haskell::syntax {

/// Ends a parse at its first error. The functions of parse.hpp catch it.
struct Failure {
  Diagnostic diagnostic;
};

/// An empty `hint` is left out.
Diagnostic syntax_error(Span span, std::string_view message, std::string_view hint = {});

[[noreturn]] void fail(Diagnostic diagnostic);
[[noreturn]] void fail(Span span, std::string_view message, std::string_view hint = {});
/// For syntax that needs one of the extensions that Cairn has. `what` is the subject of the message.
[[noreturn]] void fail_without_extension(Span span, std::string_view what, std::string_view extension);

/// Source text in backquotes, cut short if it is long or has several lines.
std::string shown(std::string_view text);

}  // namespace cairn::haskell::syntax
