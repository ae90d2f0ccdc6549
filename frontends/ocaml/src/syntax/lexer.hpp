#pragma once

#include <exception>
#include <string>
#include <vector>

#include "cairn/framework/diagnostic.hpp"
#include "cairn/framework/names.hpp"
#include "syntax/token.hpp"

namespace cairn::ocaml {

/// Ends the parsing of a file.
struct SyntaxFailure : std::exception {
  explicit SyntaxFailure(Diagnostic reason) : diagnostic(std::move(reason)) {}
  Diagnostic diagnostic;
};

/// Classifies words and operators by their interned names, so that each spelling is examined once.
class Vocabulary {
 public:
  explicit Vocabulary(NameTable& names);

  /// The token for a name, keyword or operator, without its place.
  Token operator[](std::string_view spelling) {
    const NameId name = names_.intern(spelling);
    if (name.index >= classes_.size() || classes_[name.index].kind == TokenKind::end_of_file) classify(name);
    return {classes_[name.index].kind, classes_[name.index].precedence, 0, 0, name};
  }
  NameTable& names() const { return names_; }

 private:
  struct Class {
    TokenKind kind = TokenKind::end_of_file;
    Precedence precedence = Precedence::none;
  };
  void classify(NameId name);

  NameTable& names_;
  std::vector<Class> classes_;
};

/// Reads tokens on demand, skipping comments and attributes. A copy reads ahead independently.
class Lexer {
 public:
  /// A NUL byte must follow `text`.
  Lexer(Vocabulary& vocabulary, FileId file, std::string_view text, std::uint32_t offset);

  /// Throws SyntaxFailure.
  Token next();

 private:
  Token token();
  Token word(std::uint32_t begin, std::uint32_t end);
  Token punctuation(TokenKind kind, std::uint32_t length);
  Token name();
  Token symbols();
  Token bracket();
  /// `# 1 "file"`, or `#!` on the first line.
  bool is_at_line_directive() const;
  void skip_blanks();
  void skip_attribute();
  [[noreturn]] void stray_character() const;
  [[noreturn]] void fail(std::uint32_t begin, std::uint32_t end, std::string message, std::string hint = {},
                         Code code = codes::syntax_error) const;

  // literals.cpp
  Token number();
  void check_range(std::uint32_t begin, std::uint32_t digits, unsigned base, char suffix) const;
  /// Moves past the character literal at the position, if there is one.
  bool skip_character(bool is_in_comment);
  /// These two give false if the string never ends.
  bool skip_string(bool is_in_comment);
  bool skip_quoted_string();
  bool is_at_quoted_string() const;
  /// Of the escape whose backslash is at `offset`; 0 if it is none that both strings and characters have.
  std::uint32_t escape_length(std::uint32_t offset, bool is_in_comment) const;
  void check_unicode_escape() const;
  void skip_comment();

  Vocabulary* vocabulary_;
  FileId file_;
  const char* text_;
  std::uint32_t size_;
  std::uint32_t at_;
};

/// The bytes that a string literal stands for, except that `\u{…}` stays as it is.
std::string string_value(std::string_view literal);

}  // namespace cairn::ocaml
