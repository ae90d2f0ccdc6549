#include "properties/terms.hpp"

#include <array>

#include "support/property.hpp"
#include "support/run.hpp"

namespace cairn::test {
namespace {

using Form = Term::Form;

class Generator {
 public:
  explicit Generator(Calculus calculus) : calculus_(calculus) {}

  Term term(std::size_t size) {
    if (size <= 1) return {Form::name, leaf(), {}};
    constexpr std::array forms{Form::lambda,      Form::lambda, Form::application, Form::application,
                               Form::application, Form::let,    Form::pair,        Form::conditional,
                               Form::list,        Form::pair,   Form::annotated};
    const Form form = forms[pick(calculus_ == Calculus::core ? 6 : forms.size())];
    const std::size_t left = 1 + pick(size - 1);
    if (form == Form::annotated) {
      constexpr std::array types{"a -> a",     "a -> b -> a",       "Bool",
                                 "[a] -> [a]", "Eq a => a -> Bool", "Ord a => a -> a -> Bool"};
      return {form, types[pick(types.size())], {term(size - 1)}};
    }
    if (form == Form::conditional) return {form, "", {term(1), term(left), term(size - left)}};
    if (form != Form::lambda && form != Form::let) return {form, "", {term(left), term(size - left)}};
    Term binding{form, "v" + std::to_string(names_++), {}};
    if (form == Form::let) binding.parts.push_back(term(left));
    scope_.push_back(binding.text);
    binding.parts.push_back(term(form == Form::let ? size - left : size - 1));
    scope_.pop_back();
    return binding;
  }

 private:
  std::string leaf() const {
    if (!scope_.empty() && pick(3) > 0) return scope_[pick(scope_.size())];
    constexpr std::array constants{"True", "'c'", "not",  "id",  "const", "head",  "(:)",
                                   "[]",   "1",   "(==)", "(<)", "show",  "negate"};
    return constants[pick(calculus_ == Calculus::overloaded ? constants.size() : 8)];
  }

  Calculus calculus_;
  std::vector<std::string> scope_;
  std::size_t names_ = 0;
};

/// `#` stands for the term's text, and `@` for its next part.
std::string_view layout(Form form) {
  constexpr std::array layouts{"#",      "\\# -> @",           "@ @",    "let { # = @ } in @",
                               "(@, @)", "if @ then @ else @", "[@, @]", "@ :: #"};
  return layouts[static_cast<std::size_t>(form)];
}

void append(Term& term, std::string& out) {
  if (term.form != Form::name) out += '(';
  term.begin = static_cast<std::uint32_t>(out.size());
  auto part = term.parts.begin();
  for (const char c : layout(term.form)) {
    if (c == '@') {
      append(*part++, out);
    } else {
      out += c == '#' ? term.text : std::string(1, c);
    }
  }
  term.end = static_cast<std::uint32_t>(out.size());
  if (term.form != Form::name) out += ')';
}

}  // namespace

Term random_term(Calculus calculus) { return Generator(calculus).term(2 + pick(13)); }

Term balanced_term(Calculus calculus) {
  Term term = random_term(calculus);
  for (std::size_t tries = pick(2) * 10; tries > 0 && !check_haskell(write(term)).report.ok(); --tries)
    term = random_term(calculus);
  return term;
}

std::string write(Term& term) {
  std::string out = "module Test where\nit = ";
  append(term, out);
  return out + "\n";
}

}  // namespace cairn::test
