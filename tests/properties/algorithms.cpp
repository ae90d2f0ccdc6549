// Algorithms W (Damas and Milner 1982) and M (Lee and Yi 1998), written directly and sharing nothing with
// Cairn.

#include <map>
#include <set>

#include "properties/terms.hpp"

namespace cairn::test {
namespace {

using Form = Term::Form;

/// A variable if it has no name.
struct Mono {
  std::string name;
  std::vector<Mono> arguments;
  int variable = 0;
};

struct Poly {
  std::set<int> quantified;
  Mono body;
};

using Environment = std::map<std::string, Poly>;

Mono arrow(Mono from, Mono to) { return {"->", {std::move(from), std::move(to)}}; }
Mono list(Mono element) { return {"[]", {std::move(element)}}; }

Environment constants() {
  const Mono a{"", {}, -1};
  const Mono b{"", {}, -2};
  const Mono boolean{"Bool", {}};
  return {{"True", {{}, boolean}},
          {"'c'", {{}, {"Char", {}}}},
          {"not", {{}, arrow(boolean, boolean)}},
          {"id", {{-1}, arrow(a, a)}},
          {"const", {{-1, -2}, arrow(a, arrow(b, a))}},
          {"head", {{-1}, arrow(list(a), a)}},
          {"(:)", {{-1}, arrow(a, arrow(list(a), list(a)))}},
          {"[]", {{-1}, list(a)}}};
}

class Inference {
 public:
  /// Thrown where unification fails.
  struct Failure {
    const Term* term;
  };

  Mono w(Environment environment, const Term& term) {
    if (term.form == Form::name) return instantiate(environment.at(term.text));
    if (term.form == Form::lambda) {
      const Mono parameter = fresh();
      environment[term.text] = {{}, parameter};
      return arrow(parameter, w(environment, term.parts[0]));
    }
    const Mono first = w(environment, term.parts[0]);
    if (term.form == Form::let) {
      environment[term.text] = generalise(environment, first);
      return w(environment, term.parts[1]);
    }
    const Mono argument = w(environment, term.parts[1]);
    Mono result = fresh();
    unify(first, arrow(argument, result), term);
    return result;
  }

  void m(Environment environment, const Term& term, const Mono& expected) {
    if (term.form == Form::name) return unify(expected, instantiate(environment.at(term.text)), term);
    const Mono unknown = fresh();
    if (term.form == Form::lambda) {
      const Mono result = fresh();
      unify(expected, arrow(unknown, result), term);
      environment[term.text] = {{}, unknown};
      m(environment, term.parts[0], result);
    } else if (term.form == Form::application) {
      m(environment, term.parts[0], arrow(unknown, expected));
      m(environment, term.parts[1], unknown);
    } else {
      m(environment, term.parts[0], unknown);
      environment[term.text] = generalise(environment, unknown);
      m(environment, term.parts[1], expected);
    }
  }

  Mono fresh() { return {"", {}, ++variables_}; }

  std::string show(const Mono& written, bool is_parameter = false) {
    const Mono type = substituted(written, bindings_);
    if (type.name == "[]") return "[" + show(type.arguments[0]) + "]";
    if (type.name == "->") {
      std::string text = show(type.arguments[0], true) + " -> ";
      text += show(type.arguments[1]);
      return is_parameter ? "(" + text + ")" : text;
    }
    if (!type.name.empty()) return type.name;
    return {letters_.try_emplace(type.variable, static_cast<char>('a' + letters_.size())).first->second};
  }

 private:
  static Mono substituted(Mono type, const std::map<int, Mono>& bindings) {
    if (type.name.empty() && bindings.contains(type.variable))
      return substituted(bindings.at(type.variable), bindings);
    for (Mono& argument : type.arguments) argument = substituted(argument, bindings);
    return type;
  }

  std::set<int> free(const Mono& written) const {
    const Mono type = substituted(written, bindings_);
    if (type.name.empty()) return {type.variable};
    std::set<int> found;
    for (const Mono& argument : type.arguments) found.merge(free(argument));
    return found;
  }

  Poly generalise(const Environment& environment, const Mono& type) const {
    Poly scheme{free(type), substituted(type, bindings_)};
    for (const auto& [name, other] : environment) {
      for (const int variable : free(other.body)) {
        if (!other.quantified.contains(variable)) scheme.quantified.erase(variable);
      }
    }
    return scheme;
  }

  Mono instantiate(const Poly& scheme) {
    std::map<int, Mono> renaming;
    for (const int variable : scheme.quantified) renaming[variable] = fresh();
    return substituted(scheme.body, renaming);
  }

  void unify(const Mono& left, const Mono& right, const Term& at) {
    Mono a = substituted(left, bindings_);
    Mono b = substituted(right, bindings_);
    if (b.name.empty()) std::swap(a, b);
    if (a.name.empty()) {
      if (b.name.empty() && a.variable == b.variable) return;
      if (free(b).contains(a.variable)) throw Failure{&at};
      bindings_[a.variable] = b;
      return;
    }
    if (a.name != b.name) throw Failure{&at};
    for (std::size_t i = 0; i < a.arguments.size(); ++i) unify(a.arguments[i], b.arguments[i], at);
  }

  std::map<int, Mono> bindings_;
  std::map<int, char> letters_;
  int variables_ = 0;
};

}  // namespace

Verdict algorithm_w(const Term& term) {
  try {
    Inference inference;
    return {inference.show(inference.w(constants(), term))};
  } catch (const Inference::Failure& failure) {
    return {"", failure.term};
  }
}

Verdict algorithm_m(const Term& term) {
  try {
    Inference inference;
    const Mono type = inference.fresh();
    inference.m(constants(), term, type);
    return {inference.show(type)};
  } catch (const Inference::Failure& failure) {
    return {"", failure.term};
  }
}

}  // namespace cairn::test
