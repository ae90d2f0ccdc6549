#include "syntax.hpp"

#include <algorithm>
#include <cairn/framework/limits.hpp>
#include <cctype>

namespace tiny {
namespace {

using Form = Expression::Form;

class Parser {
 public:
  Parser(std::string_view text, cairn::FileId file) : text_(text), token_{file, 0, 0} { advance(); }

  std::vector<Expression> program() {
    std::vector<Expression> definitions;
    while (!token().empty()) {
      const cairn::Span start = expect("let");
      definitions.push_back(finish(Form::definition, start, {name(), after("=")}));
      expect(";");
    }
    return definitions;
  }

  Expression lone_expression() {
    Expression whole = expression();
    if (!token().empty()) fail("the end of the expression");
    return whole;
  }

 private:
  static bool is_letter(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c < 0; }
  std::string_view token() const { return text_.substr(token_.begin, token_.end - token_.begin); }

  cairn::Span advance() {
    previous_ = token_;
    std::size_t end = std::min(text_.find_first_not_of(" \t\n", token_.end), text_.size());
    token_.begin = static_cast<std::uint32_t>(end);
    while (end < text_.size() && is_letter(text_[end])) ++end;
    if (end == token_.begin && end < text_.size()) end += text_.substr(end).starts_with("->") ? 2U : 1U;
    token_.end = static_cast<std::uint32_t>(end);
    return previous_;
  }

  [[noreturn]] void fail(const std::string& wanted) const {
    throw cairn::Diagnostic(cairn::codes::syntax_error, token_, "expected " + wanted);
  }

  cairn::Span expect(const std::string& word) {
    if (token() != word) fail("`" + word + "`");
    return advance();
  }

  bool at_word() const {
    const std::string_view word = token();
    return !word.empty() && is_letter(word[0]) && word != "let" && word != "in" && word != "if" &&
           word != "then" && word != "else";
  }
  bool at_number() const { return at_word() && std::isdigit(static_cast<unsigned char>(token()[0])) != 0; }

  Expression finish(Form form, cairn::Span start, std::vector<Expression> parts) const {
    return {form, start.through(previous_), std::move(parts)};
  }

  Expression name() {
    if (!at_word() || at_number()) fail("a name");
    return {Form::name, advance(), {}};
  }

  Expression after(const std::string& word) {
    expect(word);
    if (++depth_ > cairn::limits::nesting)
      throw cairn::Diagnostic(cairn::codes::limit, token_, "this is nested too deep");
    Expression inner = expression();
    --depth_;
    return inner;
  }

  Expression expression() {
    const cairn::Span start = token_;
    if (token() == "if") return finish(Form::conditional, start, {after("if"), after("then"), after("else")});
    if (token() == "\\" || token() == "let") {
      const bool is_let = token() == "let";
      advance();
      return is_let ? finish(Form::let, start, {name(), after("="), after("in")})
                    : finish(Form::lambda, start, {name(), after("->")});
    }
    std::vector<Expression> atoms;
    while (at_word() || token() == "(") atoms.push_back(atom());
    if (atoms.empty()) fail("an expression");
    return atoms.size() == 1 ? std::move(atoms[0]) : finish(Form::application, start, std::move(atoms));
  }

  Expression atom() {
    if (at_word()) return at_number() ? Expression{Form::number, advance(), {}} : name();
    Expression inner = after("(");
    expect(")");
    return inner;
  }

  std::string_view text_;
  cairn::Span token_;
  cairn::Span previous_;
  std::size_t depth_ = 0;
};

}  // namespace

std::variant<std::vector<Expression>, cairn::Diagnostic> parse(std::string_view text, cairn::FileId file) {
  try {
    return Parser(text, file).program();
  } catch (cairn::Diagnostic& error) {
    return std::move(error);
  }
}

std::variant<Expression, cairn::Diagnostic> parse_expression(std::string_view text, cairn::FileId file) {
  try {
    return Parser(text, file).lone_expression();
  } catch (cairn::Diagnostic& error) {
    return std::move(error);
  }
}

}  // namespace tiny
