#include <utility>

#include "syntax/characters.hpp"
#include "syntax/lexer.hpp"

namespace cairn::ocaml {
namespace {

using enum TokenKind;

constexpr std::pair<std::string_view, TokenKind> reserved[] = {{"and", kw_and},
                                                               {"as", kw_as},
                                                               {"assert", kw_assert},
                                                               {"begin", kw_begin},
                                                               {"class", kw_class},
                                                               {"constraint", kw_constraint},
                                                               {"do", kw_do},
                                                               {"done", kw_done},
                                                               {"downto", kw_downto},
                                                               {"else", kw_else},
                                                               {"end", kw_end},
                                                               {"exception", kw_exception},
                                                               {"external", kw_external},
                                                               {"false", kw_false},
                                                               {"for", kw_for},
                                                               {"fun", kw_fun},
                                                               {"function", kw_function},
                                                               {"functor", kw_functor},
                                                               {"if", kw_if},
                                                               {"in", kw_in},
                                                               {"include", kw_include},
                                                               {"inherit", kw_of_classes},
                                                               {"initializer", kw_of_classes},
                                                               {"lazy", kw_lazy},
                                                               {"let", kw_let},
                                                               {"match", kw_match},
                                                               {"method", kw_of_classes},
                                                               {"module", kw_module},
                                                               {"mutable", kw_mutable},
                                                               {"new", kw_new},
                                                               {"nonrec", kw_nonrec},
                                                               {"object", kw_object},
                                                               {"of", kw_of},
                                                               {"open", kw_open},
                                                               {"private", kw_private},
                                                               {"rec", kw_rec},
                                                               {"sig", kw_sig},
                                                               {"struct", kw_struct},
                                                               {"then", kw_then},
                                                               {"to", kw_to},
                                                               {"true", kw_true},
                                                               {"try", kw_try},
                                                               {"type", kw_type},
                                                               {"val", kw_val},
                                                               {"virtual", kw_of_classes},
                                                               {"when", kw_when},
                                                               {"while", kw_while},
                                                               {"with", kw_with},
                                                               {"_", underscore},
                                                               {"-", minus},
                                                               {"-.", minus},
                                                               {"+", plus},
                                                               {"+.", plus},
                                                               {"*", star},
                                                               {"=", equals},
                                                               {"::", cons},
                                                               {":", colon},
                                                               {":>", coercion},
                                                               {"|", bar},
                                                               {"->", arrow},
                                                               {"<-", left_arrow},
                                                               {"~", label},
                                                               {"?", label}};

}  // namespace

Precedence precedence_of(std::string_view spelling) {
  using P = Precedence;
  if (spelling.empty() || spelling == "->" || spelling == "<-") return P::none;
  if (spelling == "|") return P::alternative;
  if (spelling == ":=") return P::assignment;
  if (spelling == "::") return P::cons;
  if (spelling == "||" || spelling == "or") return P::disjunction;
  if (spelling == "&&" || spelling == "&") return P::conjunction;
  if (spelling == "!=" || is_one_of(spelling[0], "=<>|&$")) return P::comparison;
  if (is_one_of(spelling[0], "@^")) return P::concatenation;
  if (is_one_of(spelling[0], "+-")) return P::sum;
  if (spelling.starts_with("**") || spelling == "lsl" || spelling == "lsr" || spelling == "asr")
    return P::power;
  const bool is_word = spelling == "mod" || spelling == "land" || spelling == "lor" || spelling == "lxor";
  return is_word || is_one_of(spelling[0], "*/%") ? P::product : P::none;
}

bool is_operator(std::string_view name) {
  return !name.empty() && (is_symbol(name[0]) || precedence_of(name) != Precedence::none);
}

Vocabulary::Vocabulary(NameTable& names) : names_(names) {
  for (const auto& [spelling, kind] : reserved) classes_[(*this)[spelling].name.index].kind = kind;
}

void Vocabulary::classify(NameId name) {
  if (name.index >= classes_.size()) classes_.resize(2 * names_.size());
  const std::string_view spelling = names_[name];
  const Precedence precedence = precedence_of(spelling);
  const TokenKind kind = precedence != Precedence::none ? infix_operator
                         : is_lower(spelling[0])        ? lower_name
                         : is_upper(spelling[0])        ? upper_name
                                                        : prefix_operator;
  classes_[name.index] = {kind, precedence};
}

}  // namespace cairn::ocaml
