#include "cairn/framework/type_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "cairn/framework/limits.hpp"

namespace cairn {
namespace {

bool is_name_character(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return std::isalnum(byte) != 0 || c == '_' || c == '\'' || byte >= 0x80;
}

bool is_variable(std::string_view name) {
  return name.front() == '_' || (name.front() >= 'a' && name.front() <= 'z');
}

}  // namespace

class TypeParser::Reader {
 public:
  Reader(TypeParser& parser, std::string_view text, const FreeVariables& free_variables)
      : parser_(parser), types_(parser.workspace_.types), text_(text), free_variables_(free_variables) {}

  TypeId whole_type() {
    const TypeId read = type(0);
    if (!at_end()) fail("the type should end here");
    return read;
  }

  Scheme whole_scheme() {
    quantifies_all_ = !free_variables_;
    if (const std::size_t start = next_; name() == "forall") {
      for (std::string_view variable = name(); !variable.empty(); variable = name()) {
        if (!is_variable(variable) || find_bound(variable))
          fail(fmt::format("`{}` cannot be quantified here", variable));
        bind(variable);
      }
      expect(".");
    } else {
      next_ = start;
    }
    Scheme scheme;
    scheme.body = type(0);
    if (accept("=>")) {
      const Spine spine = types_.spine(scheme.body);
      const Type head = types_[spine.head];
      const bool is_list = head.kind == TypeKind::constant && types_[head.constant()].shape == Shape::tuple;
      scheme.context = is_list ? spine.arguments : std::vector{scheme.body};
      scheme.body = type(0);
    }
    if (!at_end()) fail("the type should end here");
    scheme.variables = static_cast<std::uint32_t>(bound_.size());
    return scheme;
  }

 private:
  [[noreturn]] void fail(const std::string& message) const { throw TypeTextError(message, next_); }

  bool at_end() {
    next_ = std::min(text_.find_first_not_of(" \t\r\n", next_), text_.size());
    return next_ == text_.size();
  }

  bool accept(std::string_view symbol) {
    if (at_end() || !text_.substr(next_).starts_with(symbol)) return false;
    next_ += symbol.size();
    return true;
  }

  void expect(std::string_view symbol) {
    if (!accept(symbol)) fail(fmt::format("expected `{}`", symbol));
  }

  /// Empty if there is none. A constant may have dots, as in `Map.Map`.
  std::string_view name() {
    if (at_end()) return {};
    const std::size_t start = next_;
    const auto is_inner_dot = [&] {
      return text_[next_] == '.' && next_ > start && !is_variable(text_.substr(start)) &&
             next_ + 1 < text_.size() && is_name_character(text_[next_ + 1]);
    };
    while (next_ < text_.size() && (is_name_character(text_[next_]) || is_inner_dot())) ++next_;
    return text_.substr(start, next_ - start);
  }

  TypeId find_bound(std::string_view variable) const {
    const auto found = bound_.find(variable);
    return found == bound_.end() ? TypeId() : found->second;
  }

  TypeId bind(std::string_view variable) {
    const TypeId bound =
        types_.bound(static_cast<std::uint32_t>(bound_.size()), parser_.workspace_.names.intern(variable));
    return bound_[variable] = bound;
  }

  TypeId type(std::size_t depth) {
    if (depth > limits::nesting) fail(fmt::format("the type is nested more than {} deep", limits::nesting));
    std::vector<TypeId> parameters;
    TypeId last = application(depth);
    for (; accept("->"); last = application(depth)) parameters.push_back(last);
    return types_.function(parameters, last);
  }

  TypeId application(std::size_t depth) {
    const Atom head = atom(depth);
    if (!head.type) fail(at_end() ? "a type is missing at the end" : "expected a type");
    std::vector<TypeId> arguments;
    for (Atom argument = atom(depth); argument.type; argument = atom(depth))
      arguments.push_back(applied(argument, {}));
    return applied(head, arguments);
  }

  struct Atom {
    TypeId type;
    std::string_view name;
  };

  TypeId applied(const Atom& head, std::span<const TypeId> arguments) {
    const auto found = parser_.synonyms_.find(head.name);
    if (found == parser_.synonyms_.end()) return types_.apply(head.type, arguments);
    const auto [parameters, definition] = found->second;
    if (arguments.size() < parameters)
      fail(fmt::format("the synonym `{}` needs {} argument{}", head.name, parameters,
                       parameters == 1 ? "" : "s"));
    return types_.apply(types_.expand_synonym(head.type, definition, arguments.first(parameters)),
                        arguments.subspan(parameters));
  }

  Atom atom(std::size_t depth) {
    if (accept("(")) return {parenthesised(depth + 1), {}};
    if (accept("[")) {
      if (accept("]")) return {types_.list_constant(), {}};
      const TypeId element = type(depth + 1);
      expect("]");
      return {types_.list(element), {}};
    }
    if (accept("`")) {
      const std::size_t end = text_.find('`', next_);
      if (end == std::string_view::npos || end == next_) fail("expected a name and a closing backquote");
      const std::string_view spelling = text_.substr(next_, end - next_);
      next_ = end + 1;
      return {parser_.constant(spelling), spelling};
    }
    const std::string_view spelling = name();
    if (spelling.empty()) return {};
    if (!is_variable(spelling)) return {parser_.constant(spelling), spelling};
    TypeId variable = find_bound(spelling);
    if (!variable)
      variable = quantifies_all_ ? bind(spelling) : free_variables_ ? free_variables_(spelling) : TypeId();
    if (!variable)
      throw TypeTextError(fmt::format("the variable `{}` is not known here", spelling),
                          next_ - spelling.size());
    return {variable, {}};
  }

  TypeId parenthesised(std::size_t depth) {
    TypeId inside;
    if (accept("->")) {
      inside = types_.arrow();
    } else if (std::size_t width = 1; accept(",")) {
      for (++width; accept(",");) ++width;
      inside = types_.tuple_constant(width);
    } else {
      std::vector<TypeId> components;
      if (accept(")")) return types_.tuple_constant(0);
      for (components.push_back(type(depth)); accept(",");) components.push_back(type(depth));
      inside = components.size() == 1 ? components[0] : types_.tuple(components);
    }
    expect(")");
    return inside;
  }

  TypeParser& parser_;
  TypeStore& types_;
  std::string_view text_;
  const FreeVariables& free_variables_;
  std::size_t next_ = 0;
  bool quantifies_all_ = false;
  std::map<std::string_view, TypeId> bound_;
};

TypeId TypeParser::constant(std::string_view name) {
  const auto known = constants_.find(name);
  if (known != constants_.end()) return known->second;
  return constants_[std::string(name)] = workspace_.types.constant({workspace_.names.intern(name), {}});
}

void TypeParser::add_synonym(const std::string& name, std::size_t parameters, TypeId definition) {
  synonyms_[name] = {parameters, definition};
}

TypeId TypeParser::type(std::string_view text, const FreeVariables& free_variables) {
  return Reader(*this, text, free_variables).whole_type();
}

Scheme TypeParser::scheme(std::string_view text, const FreeVariables& free_variables) {
  return Reader(*this, text, free_variables).whole_scheme();
}

}  // namespace cairn
