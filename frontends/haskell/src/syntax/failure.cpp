#include "syntax/failure.hpp"

#include <utility>

#include "cairn/framework/text.hpp"

namespace cairn::haskell::syntax {

Diagnostic syntax_error(Span span, std::string_view message, std::string_view hint) {
  Diagnostic diagnostic(codes::syntax_error, span, std::string(message));
  if (!hint.empty()) diagnostic.hints.emplace_back(hint);
  return diagnostic;
}

void fail(Diagnostic diagnostic) { throw Failure{std::move(diagnostic)}; }

void fail(Span span, std::string_view message, std::string_view hint) {
  fail(syntax_error(span, message, hint));
}

void fail_without_extension(Span span, std::string_view what, std::string_view extension) {
  const std::string name(extension);
  fail(span, std::string(what) + " needs the extension " + name,
       "add `{-# LANGUAGE " + name + " #-}` at the top of the file");
}

std::string shown(std::string_view text) {
  if (text == "`") return "a backquote";
  if (text.size() > 2 && text.starts_with('`') && text.ends_with('`')) text = text.substr(1, text.size() - 2);
  constexpr int longest = 40;
  std::size_t end = 0;
  for (int count = 0; count < longest && end < text.size() && text[end] != '\n'; ++count) {
    next_code_point(text, end);
  }
  return '`' + printable(text.substr(0, end)) + (end < text.size() ? " ...`" : "`");
}

}  // namespace cairn::haskell::syntax
