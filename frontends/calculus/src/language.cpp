#include <fmt/core.h>

#include <cctype>

#include "cairn/framework/definitions.hpp"
#include "cairn/framework/errors.hpp"
#include "cairn/framework/plain_language.hpp"
#include "cairn/framework/variation.hpp"
#include "cairn/frontends/calculus.hpp"
#include "syntax.hpp"

namespace cairn {
namespace calculus {
namespace {

using Form = Term::Form;

constexpr std::pair<std::string_view, std::string_view> prelude[] = {{"True", "Bool"},
                                                                     {"False", "Bool"},
                                                                     {"true", "Bool"},
                                                                     {"false", "Bool"},
                                                                     {"not", "Bool -> Bool"},
                                                                     {"succ", "Int -> Int"},
                                                                     {"pred", "Int -> Int"},
                                                                     {"odd", "Int -> Bool"},
                                                                     {"even", "Int -> Bool"},
                                                                     {"+", "Int -> Int -> Int"},
                                                                     {"-", "Int -> Int -> Int"},
                                                                     {"*", "Int -> Int -> Int"},
                                                                     {"id", "a -> a"},
                                                                     {"const", "a -> b -> a"},
                                                                     {"fst", "(a, b) -> a"},
                                                                     {"snd", "(a, b) -> b"},
                                                                     {"cons", "a -> [a] -> [a]"},
                                                                     {"head", "[a] -> a"},
                                                                     {"tail", "[a] -> [a]"},
                                                                     {"null", "[a] -> Bool"},
                                                                     {"length", "[a] -> Int"},
                                                                     {"map", "(a -> b) -> [a] -> [b]"}};

/// The first choice in the text of a type: where its dimension, its `<`, its comma and its `>` stand.
struct WrittenChoice {
  std::size_t start = 0;
  std::size_t open = 0;
  std::size_t comma = 0;
  std::size_t close = 0;
};

WrittenChoice first_choice(std::string_view type) {
  WrittenChoice found{type.find('<'), type.find('<')};
  while (found.start > 0 && (std::isalnum(static_cast<unsigned char>(type[found.start - 1])) != 0 ||
                             type[found.start - 1] == '_'))
    --found.start;
  int depth = 0;
  for (std::size_t at = found.open; at < type.size() && found.close == 0; ++at) {
    const char c = type[at];
    depth += int{c == '<' || c == '(' || c == '['} -
             int{c == ')' || c == ']' || (c == '>' && type[at - 1] != '-')};
    if (c == ',' && depth == 1) found.comma = at;
    if (depth == 0) found.close = at;
  }
  if (found.start == found.open || found.comma == 0 || found.close == 0)
    throw TypeTextError("a choice is written `A<Int, Bool>`", 0);
  return found;
}

class Rules {
 public:
  Rules(Collector& in, TypeParser& types)
      : in_(in),
        parser_(types),
        workspace_(in.problem().workspace()),
        int_(types.type("Int")),
        bool_(types.type("Bool")),
        char_(types.type("Char")) {
    for (const auto& [name, type] : prelude) declare(name, in.types().scheme(types.scheme(type)));
  }

  Collected program(const std::vector<Term>& items) {
    for (const Term& item : items) {
      if (item.form == Form::postulate) {
        postulate(item);
        continue;
      }
      Definitions group(in_);
      out_.top_level.push_back(
          define(group, item.parts.size() == 1 ? nullptr : item.parts.data(), item.parts.back()));
      group.close_as_parts();
    }
    return out_;
  }

 private:
  /// A name's binders, each where it is the one meant.
  using Meaning = std::vector<std::pair<Condition, BinderId>>;

  std::string_view text(const Term& term) const { return workspace_.sources.text(term.span); }
  Conditions& conditions() { return *variation_of(in_.problem()).conditions; }

  BinderId declare(std::string_view name, SchemeRef scheme = {}) {
    const BinderId binder = in_.binder(workspace_.names.intern(name), scheme);
    scope_[name].push_back({{always, binder}});
    return binder;
  }

  void postulate(const Term& item) {
    Meaning meaning;
    try {
      add_variants(text(item.parts[0]), std::string(text(item.parts[1])), always, meaning);
    } catch (const TypeTextError& error) {
      out_.diagnostics.emplace_back(codes::syntax_error, item.parts[1].span, error.what());
      meaning = {{always, in_.binder({}, in_.types().error_scheme())}};
    }
    scope_[text(item.parts[0])].push_back(std::move(meaning));
  }

  void add_variants(std::string_view name, const std::string& type, Condition when, Meaning& meaning) {
    if (!when) return;
    if (meaning.size() > limits::printed_variants || type.size() > limits::printed_type_nodes)
      throw LimitError("this type has too many variants");
    if (type.find('<') == std::string::npos) {
      meaning.emplace_back(
          when, in_.binder(workspace_.names.intern(name), in_.types().scheme(parser_.scheme(type))));
      return;
    }
    const WrittenChoice choice = first_choice(type);
    const Condition dimension = conditions().dimension(type.substr(choice.start, choice.open - choice.start));
    const auto with = [&](std::size_t from, std::size_t to) {
      return fmt::format("{}({}){}", type.substr(0, choice.start), type.substr(from + 1, to - from - 1),
                         type.substr(choice.close + 1));
    };
    add_variants(name, with(choice.open, choice.comma), conditions().both(when, dimension), meaning);
    add_variants(name, with(choice.comma, choice.close), conditions().without(when, dimension), meaning);
  }

  Typed collect(const Term& term) {
    switch (term.form) {
      case Form::name: return use(term);
      case Form::number:
      case Form::character: return literal(term);
      case Form::lambda: return lambda(term);
      case Form::application:
      case Form::infix: return application(term);
      case Form::conditional: return conditional(term);
      case Form::let: return let(term);
      case Form::tuple:
      case Form::list: return aggregate(term);
      case Form::choice: return choice(term);
      default: break;
    }
    const Typed inner = collect(term.parts[0]);
    in_.enclose(inner.site, term.span);
    return inner;
  }

  // D<e1, e2> : b   where  e1 ≡ b under D, and e2 ≡ b under !D
  Typed choice(const Term& term) {
    const Condition dimension = conditions().dimension(text(term.parts[0]));
    Rule rule(in_, SiteKind::conditional, term.span);
    for (const bool is_first : {true, false}) {
      const Under under(in_, is_first ? dimension : ~dimension);
      rule.add(collect(term.parts[is_first ? 1 : 2]), Role::branch, rule.type(), Reason::result);
    }
    return rule.finish();
  }

  Typed use(const Term& name) {
    const std::vector<Meaning>& meanings = scope_[text(name)];
    if (meanings.empty()) {
      out_.diagnostics.emplace_back(codes::unknown_name, name.span,
                                    fmt::format("`{}` is not defined", text(name)));
      return in_.use(in_.binder({}, in_.types().error_scheme()), name.span);
    }
    if (meanings.back().size() == 1) return in_.use(meanings.back()[0].second, name.span);
    Rule rule(in_, SiteKind::conditional, name.span);
    for (const auto& [when, binder] : meanings.back()) {
      const Under under(in_, when);
      rule.add(in_.use(binder, name.span), Role::branch, rule.type(), Reason::result);
    }
    return rule.finish();
  }

  Typed literal(const Term& term) {
    Rule rule(in_, term.form == Form::number ? SiteKind::number : SiteKind::literal, term.span);
    rule.has_type(term.form == Form::number ? int_ : char_, Reason::literal);
    return rule.finish();
  }

  Typed lambda(const Term& term) {
    Rule rule(in_, SiteKind::lambda, term.span);
    const BinderId binder = declare(text(term.parts[0]));
    const Typed parameter = in_.introduce(binder, term.parts[0].span);
    const Typed body = collect(term.parts[1]);
    scope_[text(term.parts[0])].pop_back();
    rule.add(parameter, Role::pattern);
    rule.add(body, Role::body);
    rule.has_type(in_.types().function(parameter.type, body.type), Reason::shape);
    rule.bind(binder);
    return rule.finish();
  }

  Typed application(const Term& term) {
    std::vector<Typed> parts;
    parts.reserve(term.parts.size());
    for (const Term& part : term.parts) parts.push_back(collect(part));
    Rule rule(in_, term.form == Form::infix ? SiteKind::infix : SiteKind::application, term.span);
    term.form == Form::infix ? infix_rule(in_, rule, parts[0], parts[1], parts[2])
                             : apply_rule(in_, rule, parts[0], std::span(parts).subspan(1));
    return rule.finish();
  }

  Typed conditional(const Term& term) {
    Rule rule(in_, SiteKind::conditional, term.span);
    rule.add(collect(term.parts[0]), Role::condition, bool_, Reason::condition);
    for (const Term& branch : std::span(term.parts).subspan(1))
      rule.add(collect(branch), Role::branch, rule.type(), Reason::branch);
    return rule.finish();
  }

  Typed aggregate(const Term& term) {
    const bool is_list = term.form == Form::list;
    Rule rule(in_, is_list ? SiteKind::list : SiteKind::tuple, term.span);
    std::vector<TypeId> components(is_list ? 1 : 0, is_list ? in_.fresh() : TypeId());
    for (const Term& part : term.parts) {
      const Typed typed = collect(part);
      is_list ? rule.add(typed, Role::element, components[0], Reason::element)
              : rule.add(typed, Role::component);
      if (!is_list) components.push_back(typed.type);
    }
    rule.has_type(is_list ? in_.types().list(components[0]) : in_.types().tuple(components), Reason::shape);
    return rule.finish();
  }

  Typed let(const Term& term) {
    Rule rule(in_, SiteKind::let, term.span);
    Definitions group(in_);
    define(group, term.parts.data(), term.parts[1]);
    group.close(rule);
    rule.add(collect(term.parts[2]), Role::body, rule.type(), Reason::result);
    scope_[text(term.parts[0])].pop_back();
    return rule.finish();
  }

  /// The name stays in scope. Without one, it is `it`.
  BinderId define(Definitions& group, const Term* name, const Term& value) {
    const Span place =
        name != nullptr ? name->span : Span{value.span.file, value.span.begin, value.span.begin};
    const BinderId binder = declare(name != nullptr ? text(*name) : "it");
    group.begin();
    const Typed subject = in_.introduce(binder, place);
    Rule rule(in_, SiteKind::definition, place.through(value.span), subject.type);
    rule.add(subject, Role::subject);
    rule.add(collect(value), Role::body, subject.type, Reason::body);
    group.end(rule.finish(), {&binder, 1});
    return binder;
  }

  Collector& in_;
  TypeParser& parser_;
  Workspace& workspace_;
  TypeId int_;
  TypeId bool_;
  TypeId char_;
  /// The innermost last.
  std::unordered_map<std::string_view, std::vector<Meaning>> scope_;
  Collected out_;
};

class Calculus final : public PlainLanguage {
 public:
  std::string_view name() const override { return "calculus"; }
  std::vector<std::string_view> extensions() const override { return {".vlc"}; }
  std::vector<std::string_view> comment_openers() const override { return {"--"}; }
  bool announces_choices(std::string_view text) const override {
    return text.find('<') != std::string_view::npos;
  }

  Collected collect(Collector& in, TypeParser& types, FileId file) const override {
    const SourceFile& source = in.problem().workspace().sources[file];
    check_program_size(source);
    try {
      return Rules(in, types).program(parse(source.text(), file));
    } catch (const Diagnostic& error) {
      return {{error}, {}};
    }
  }
};

}  // namespace
}  // namespace calculus

std::shared_ptr<const Language> calculus_language() { return std::make_shared<calculus::Calculus>(); }

}  // namespace cairn
