#include "syntax.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "cairn/framework/limits.hpp"
#include "cairn/framework/text.hpp"

namespace cairn::calculus {
namespace {

using Form = Term::Form;

bool is_in_name(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\''; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

class Parser {
 public:
  Parser(std::string_view text, FileId file) : text_(text), token_{file, 0, 0} { advance(); }

  std::vector<Term> program() {
    std::vector<Term> items;
    while (token_.begin < text_.size()) {
      item_start_ = token_.begin;
      items.push_back(item());
      if (!word().empty()) fail("the end of the definition");
    }
    return items;
  }

 private:
  /// Empty at the end of an item, which is where a line starts without a blank.
  std::string_view word() const {
    const bool starts_item = token_.begin > item_start_ && text_[token_.begin - 1] == '\n';
    return starts_item ? "" : text_.substr(token_.begin, token_.end - token_.begin);
  }

  Span advance() {
    previous_ = token_;
    std::size_t at = token_.end;
    while ((at = std::min(text_.find_first_not_of(" \t\n\f", at), text_.size())),
           text_.substr(at).starts_with("--"))
      at = text_.find('\n', at);
    token_.begin = static_cast<std::uint32_t>(at);
    const std::string_view rest = text_.substr(at);
    if (rest.size() > 2 && rest[0] == '\'' && rest[2] == '\'') {
      at += 3;
    } else if (!rest.empty() && is_in_name(rest[0])) {
      while (at < text_.size() && is_in_name(text_[at])) ++at;
    } else if (rest.starts_with("->") || rest.starts_with("::")) {
      at += 2;
    } else if (!rest.empty()) {
      next_code_point(text_, at);
    }
    token_.end = static_cast<std::uint32_t>(at);
    return previous_;
  }

  [[noreturn]] void fail(std::string_view wanted) const {
    if (word().empty())
      throw Diagnostic(codes::syntax_error, previous_, fmt::format("expected {} after this", wanted));
    throw Diagnostic(codes::syntax_error, token_, fmt::format("expected {}, but found `{}`", wanted, word()));
  }
  bool accept(std::string_view wanted) { return word() == wanted && (advance(), true); }
  void expect(std::string_view wanted) {
    if (!accept(wanted)) fail(fmt::format("`{}`", wanted));
  }

  bool at_name() const {
    constexpr std::array<std::string_view, 5> keywords{"let", "in", "if", "then", "else"};
    return !word().empty() && is_in_name(word()[0]) && !is_digit(word()[0]) && word()[0] != '\'' &&
           std::ranges::count(keywords, word()) == 0;
  }
  Term name() {
    if (!at_name()) fail("a name");
    return {Form::name, advance(), {}};
  }
  template <typename... Parts>
  Term made(Form form, Span start, Parts&&... parts) const {
    Term term{form, start.through(previous_), {}};
    term.parts.reserve(sizeof...(parts));
    (term.parts.push_back(std::forward<Parts>(parts)), ...);
    return term;
  }

  Term item() {
    const Span start = token_;
    Parser ahead = *this;
    while (ahead.at_name()) ahead.advance();
    if (ahead.word() == "::") {
      Term declared = name();
      expect("::");
      const Span type = token_;
      if (word().empty()) fail("a type");
      while (!word().empty()) advance();
      return made(Form::postulate, start, std::move(declared), made(Form::name, type));
    }
    if (ahead.word() != "=") return made(Form::definition, start, term());
    Term defined = name();
    return made(Form::definition, start, std::move(defined), function("="));
  }

  /// Any parameters, then `sign` and the body.
  Term function(std::string_view sign) {
    if (accept(sign)) return term();
    const Nested nested(*this);
    const Span start = token_;
    Term parameter = name();
    return made(Form::lambda, start, std::move(parameter), function(sign));
  }

  Term term() {
    Nested nested(*this);
    const Span start = token_;
    if (accept("\\") || accept("λ")) {
      Term parameter = name();
      return made(Form::lambda, start, std::move(parameter), function("->"));
    }
    if (accept("let")) {
      Term defined = name();
      Term value = function("=");
      expect("in");
      return made(Form::let, start, std::move(defined), std::move(value), term());
    }
    if (accept("if")) {
      Term condition = term();
      expect("then");
      Term first = term();
      expect("else");
      return made(Form::conditional, start, std::move(condition), std::move(first), term());
    }
    return operation("+-");
  }

  Term operation(std::string_view signs) {
    const auto operand = [&] { return signs == "*" ? application() : operation("*"); };
    Nested nested(*this, 0);
    Term left = operand();
    while (word().size() == 1 && signs.find(word()) != std::string_view::npos) {
      nested.deepen();
      const Span start = left.span;
      Term sign{Form::name, advance(), {}};
      left = made(Form::infix, start, std::move(left), std::move(sign), operand());
    }
    return left;
  }

  Term application() {
    const auto at_atom = [&] {
      return at_name() || word() == "(" || word() == "[" ||
             (!word().empty() && (is_digit(word()[0]) || word()[0] == '\''));
    };
    Term function = atom();
    if (!at_atom()) return function;
    Term whole = made(Form::application, Span(function.span), std::move(function));
    while (at_atom()) whole.parts.push_back(atom());
    whole.span.end = previous_.end;
    return whole;
  }

  Term atom() {
    const Span start = token_;
    if (word() == "(" || word() == "[") {
      const bool is_list = word() == "[";
      advance();
      std::vector<Term> parts;
      while (word() != (is_list ? "]" : ")") && (parts.empty() || accept(","))) parts.push_back(term());
      expect(is_list ? "]" : ")");
      return {is_list             ? Form::list
              : parts.size() == 1 ? Form::parenthesised
                                  : Form::tuple,
              start.through(previous_), std::move(parts)};
    }
    if (word().size() == 3 && word()[0] == '\'' && word()[2] == '\'') return {Form::character, advance(), {}};
    if (!word().empty() && std::ranges::all_of(word(), is_digit)) return {Form::number, advance(), {}};
    if (!at_name()) fail("an expression");
    Term named = name();
    if (!accept("<")) return named;
    Term first = term();
    expect(",");
    Term second = term();
    expect(">");
    return made(Form::choice, start, std::move(named), std::move(first), std::move(second));
  }

  /// Counts levels of nesting for as long as it lives.
  class Nested {
   public:
    explicit Nested(Parser& parser, std::size_t levels = 1) : parser_(parser), outer_(parser.depth_) {
      if (levels > 0) deepen();
    }
    ~Nested() { parser_.depth_ = outer_; }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;

    void deepen() {
      if (++parser_.depth_ > limits::nesting)
        throw Diagnostic(codes::limit, parser_.token_,
                         fmt::format("this is nested more than {} levels deep", limits::nesting));
    }

   private:
    Parser& parser_;
    std::size_t outer_;
  };

  std::string_view text_;
  Span token_;
  Span previous_;
  std::uint32_t item_start_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

std::vector<Term> parse(std::string_view text, FileId file) { return Parser(text, file).program(); }

}  // namespace cairn::calculus
