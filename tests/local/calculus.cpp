#include "local/calculus.hpp"

#include <cctype>
#include <sstream>
#include <stdexcept>

namespace cairn::test {

using namespace local;

class Calculus::Reader {
 public:
  Reader(Calculus& calculus, const std::string& text)
      : module_(calculus.module),
        universe_(module_.universe),
        root_(calculus.root_),
        file_(calculus.sources.add("text", text)),
        text_(calculus.sources[file_].text()) {}

  TypeRef type(const local::Scope& scope) {
    const std::uint32_t begin = here();
    if (accept("forall")) {
      local::Scope& inner = module_.scope(&scope);
      const Symbols parameters = binders(inner, ".");
      return universe_.signature(parameters, {}, type(inner));
    }
    Types parts;
    if (accept("(")) {
      list(")", [&] { parts.push_back(type(scope)); });
    } else {
      parts.push_back(simple_type(scope));
    }
    if (!accept("->")) return parts.at(0);
    parts.push_back(type(scope));
    return universe_.mark(universe_.function(parts), {Step::Kind::annotation, since(begin)});
  }

  const Term* term(const local::Scope& scope) {
    const std::uint32_t begin = here();
    Term made = accept("fun") ? lambda(scope) : atom(scope);
    for (;;) {
      made.span = since(begin);
      made.scope = &scope;
      const Term* whole = &module_.term(made);
      made = {.parts = {whole}};
      if (accept("(")) {
        made.kind = Term::Kind::apply;
        list(")", [&] { made.parts.push_back(term(scope)); });
      } else if (accept("[")) {
        made.kind = Term::Kind::instantiate;
        list("]", [&] { made.types.push_back(type(scope)); });
      } else if (accept(".")) {
        made.kind = Term::Kind::select;
        made.name = word();
      } else {
        return whole;
      }
    }
  }

 private:
  std::uint32_t here() {
    return at_ = static_cast<std::uint32_t>(std::min(text_.find_first_not_of(' ', end_), text_.size()));
  }
  Span since(std::uint32_t begin) const { return {file_, begin, end_}; }
  bool accept(std::string_view piece) {
    if (!text_.substr(here()).starts_with(piece)) return false;
    end_ = at_ + static_cast<std::uint32_t>(piece.size());
    return true;
  }
  std::string_view word() {
    for (end_ = here(); end_ < text_.size() && std::isalnum(text_[end_]) != 0;) ++end_;
    if (end_ == at_) throw std::invalid_argument("no word at " + std::string(text_.substr(at_)));
    return text_.substr(at_, end_ - at_);
  }
  template <typename Item>
  void list(std::string_view closer, const Item& item) {
    for (; !accept(closer); accept(",")) item();
  }
  Symbol* symbol(Symbol::Kind kind) {
    const std::string_view name = word();
    return universe_.symbol(kind, name, since(at_));
  }

  Symbols binders(local::Scope& scope, std::string_view closer) {
    Symbols all;
    list(closer, [&] {
      Symbol& parameter = *all.emplace_back(symbol(Symbol::Kind::type_parameter));
      module_.declare(scope, parameter.name, parameter);
    });
    return all;
  }

  TypeRef simple_type(const local::Scope& scope) {
    const std::uint32_t begin = here();
    if (accept("?")) return universe_.hole;
    local::Type made;
    if (accept("{")) {
      made.kind = local::Type::Kind::record;
      list("}", [&] {
        made.symbols.push_back(symbol(Symbol::Kind::value));
        accept(":");
        made.parts.push_back(type(scope));
      });
    } else {
      const std::string_view name = word();
      made.symbol = module_.lookup(&scope, name, Space::types, 0).symbol;
      if (made.symbol == nullptr)
        module_.declare(root_, name, *(made.symbol = universe_.symbol(Symbol::Kind::variable, name)));
      if (accept("[")) list("]", [&] { made.parts.push_back(type(scope)); });
    }
    const TypeRef whole =
        made.symbol != nullptr && made.parts.empty() ? made.symbol->type : universe_.make(made);
    return universe_.mark(whole, {Step::Kind::annotation, since(begin)});
  }

  Term lambda(const local::Scope& outer) {
    local::Scope& scope = module_.scope(&outer);
    Term made{Term::Kind::lambda};
    if (accept("[")) made.types = types_of(binders(scope, "]"));
    accept("(");
    list(")", [&] {
      Symbol& parameter = *made.symbols.emplace_back(symbol(Symbol::Kind::value));
      if (accept(":")) parameter.type = type(scope);
      module_.declare(scope, parameter.name, parameter);
    });
    made.parts = {term(scope)};
    return made;
  }

  Term atom(const local::Scope& scope) {
    if (accept("(")) {
      Term inner = *term(scope);
      accept(")");
      return inner;
    }
    if (accept("{")) {
      Term made{Term::Kind::record};
      list("}", [&] {
        made.symbols.push_back(symbol(Symbol::Kind::value));
        accept("=");
        made.parts.push_back(term(scope));
      });
      return made;
    }
    const std::string_view name = word();
    if (std::isdigit(name[0]) == 0) return {.kind = Term::Kind::name, .name = name};
    return {.kind = Term::Kind::literal, .type = module_.find(root_, "Int", Space::types)->type};
  }

  Module& module_;
  Universe& universe_;
  local::Scope& root_;
  FileId file_;
  std::string_view text_;
  /// The start of the next word, and the end of the last.
  std::uint32_t at_ = 0;
  std::uint32_t end_ = 0;
};

Calculus::Calculus(Policy chosen, bool records)
    : policy(chosen),
      module(records, "Top", "Bot"),
      algebra(module.universe, chosen),
      root_(module.scope(nullptr)) {
  Universe& universe = module.universe;
  module.declare(root_, "Top", *universe.top->symbol);
  module.declare(root_, "Bot", *universe.bottom->symbol);
  for (const std::string name : {"Int", "Boolean", "A", "B", "C"}) declare(name, "");
  declare("List", "+");
  declare("Ref", "=");
  Symbol& map = declare("Map", "==");
  for (const std::string variances : {"+", "-+", "--+"})
    universe.functions.push_back(&declare("Function" + std::to_string(variances.size() - 1), variances));
  Symbol& index = declare("Index", "=");
  index.details->parents = {universe.named(&map, {bare(type("Int")), index.details->parameters[0]->type})};
  universe.link(index);
  Symbol& sub = declare("Sub", "");
  sub.details->parents = {bare(type("A"))};
  universe.link(sub);
}

Symbol& Calculus::declare(const std::string& name, const std::string& variances) {
  Universe& universe = module.universe;
  Symbol& made = *universe.symbol(Symbol::Kind::class_, universe.keep(name));
  for (const char sign : variances) {
    made.details->parameters.emplace_back(universe.symbol(Symbol::Kind::type_parameter, "T"))->variance =
        sign == '+'   ? Variance::covariant
        : sign == '-' ? Variance::contravariant
                      : Variance::invariant;
  }
  made.details->parents = {universe.top};
  universe.close(made);
  universe.link(made);
  module.declare(root_, made.name, made);
  return made;
}

TypeRef Calculus::type(const std::string& text) { return Reader(*this, text).type(root_); }
const Term& Calculus::term(const std::string& text) { return *Reader(*this, text).term(root_); }
std::string Calculus::show(TypeRef type) const {
  return type != nullptr ? spell(module.universe, type, notation).text : "none";
}

Focus Calculus::focus(const std::string& text) {
  Focus path;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (word == "param" || word == "res") word = word == "param" ? "Function1#0" : "Function1#1";
    const std::size_t sign = word.find('#');
    path.push_back(word[0] == '.' ? Selector{nullptr, 0, module.universe.keep(word.substr(1))}
                                  : Selector{module.find(root_, word.substr(0, sign), Space::types),
                                             std::stoul(word.substr(sign + 1))});
  }
  return path;
}

void Calculus::assume(const std::string& name, const std::string& type_text) {
  Symbol& value = *module.universe.symbol(Symbol::Kind::value, module.universe.keep(name));
  value.type = type(type_text);
  module.declare(root_, value.name, value);
}

std::string Calculus::infer(const std::string& text, const std::string& prototype) {
  checked = &term(text);
  derivation = local::infer(module, policy, *checked, type(prototype));
  if (!derivation.faults.empty()) return std::string(derivation.faults[0].diagnostic.code.name);
  return derivation.judgements.empty() ? "typed" : show(derivation.judgements[0].adapted);
}

}  // namespace cairn::test
