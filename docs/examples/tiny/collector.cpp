#include <cairn/framework/definitions.hpp>
#include <cairn/framework/plain_language.hpp>
#include <cairn/toolkit.hpp>

#include "syntax.hpp"

namespace tiny {

using namespace cairn;
using Form = Expression::Form;

class Rules {
 public:
  Rules(Collector& in, TypeParser& types)
      : in_(in), workspace_(in.problem().workspace()), int_(types.type("Int")), bool_(types.type("Bool")) {
    for (const auto& [name, type] : {std::pair{"true", "Bool"},
                                     {"false", "Bool"},
                                     {"add", "Int -> Int -> Int"},
                                     {"less", "Int -> Int -> Bool"},
                                     {"nil", "[a]"},
                                     {"cons", "a -> [a] -> [a]"},
                                     {"head", "[a] -> a"},
                                     {"tail", "[a] -> [a]"},
                                     {"empty", "[a] -> Bool"}}) {
      declare(name, in.types().scheme(types.scheme(type)));
    }
  }

  Collected program(const std::vector<Expression>& definitions) {
    for (const Expression& definition : definitions)
      out_.top_level.push_back(declare(text(definition.parts[0])));
    Definitions group(in_);
    for (std::size_t i = 0; i < definitions.size(); ++i) define(group, out_.top_level[i], definitions[i]);
    group.close_as_parts();
    return out_;
  }

  std::optional<Typed> pattern(const Expression& expression, std::span<const BinderId> names,
                               std::vector<Diagnostic>& problems) {
    for (const BinderId name : names)
      scope_.emplace_back(workspace_.names[in_.problem().binders[name].name], name);
    const Typed whole = collect(expression);
    problems.insert(problems.end(), out_.diagnostics.begin(), out_.diagnostics.end());
    return out_.diagnostics.empty() ? std::optional(whole) : std::nullopt;
  }

 private:
  Typed collect(const Expression& expression) {
    switch (expression.form) {
      case Form::name: return in_.use(find(expression), expression.span);
      case Form::number: return number(expression);
      case Form::lambda: return lambda(expression);
      case Form::application: return application(expression);
      case Form::conditional: return conditional(expression);
      default: return let(expression);
    }
  }

  // n : Int
  Typed number(const Expression& expression) {
    Rule rule(in_, SiteKind::number, expression.span);
    rule.has_type(int_, Reason::literal);
    return rule.finish();
  }

  // if c then t else e : b   where  c ≡ Bool, t ≡ b, e ≡ b
  Typed conditional(const Expression& expression) {
    Rule rule(in_, SiteKind::conditional, expression.span);
    rule.add(collect(expression.parts[0]), Role::condition, bool_, Reason::condition);
    rule.add(collect(expression.parts[1]), Role::branch, rule.type(), Reason::branch);
    rule.add(collect(expression.parts[2]), Role::branch, rule.type(), Reason::branch);
    return rule.finish();
  }

  // f a1 … an : b   where  f ≡ p1 -> … -> pn -> b, ai ≡ pi
  Typed application(const Expression& expression) {
    std::vector<Typed> parts;
    for (const Expression& part : expression.parts) parts.push_back(collect(part));
    Rule rule(in_, SiteKind::application, expression.span);
    apply_rule(in_, rule, parts[0], std::span(parts).subspan(1));
    return rule.finish();
  }

  // \x -> e : x -> e   where each use of x ≡ x
  Typed lambda(const Expression& expression) {
    Rule rule(in_, SiteKind::lambda, expression.span);
    const BinderId binder = declare(text(expression.parts[0]));
    const Typed parameter = in_.introduce(binder, expression.parts[0].span);
    const Typed body = collect(expression.parts[1]);
    scope_.pop_back();
    rule.add(parameter, Role::pattern);
    rule.add(body, Role::body);
    rule.has_type(in_.types().function(parameter.type, body.type), Reason::shape);
    rule.bind(binder);
    return rule.finish();
  }

  // let x = d in e : e   where each use of x in e is an instance of d, generalised
  Typed let(const Expression& expression) {
    Rule rule(in_, SiteKind::let, expression.span);
    Definitions group(in_);
    define(group, declare(text(expression.parts[0])), expression);
    group.close(rule);
    rule.add(collect(expression.parts[2]), Role::body, rule.type(), Reason::result);
    scope_.pop_back();
    return rule.finish();
  }

  void define(Definitions& group, BinderId binder, const Expression& definition) {
    group.begin();
    const Typed name = in_.introduce(binder, definition.parts[0].span);
    Rule rule(in_, SiteKind::definition, definition.parts[0].span.through(definition.parts[1].span),
              name.type);
    rule.add(name, Role::subject);
    rule.add(collect(definition.parts[1]), Role::body, name.type, Reason::body);
    group.end(rule.finish(), {&binder, 1});
  }

  std::string_view text(const Expression& name) const { return workspace_.sources.text(name.span); }

  BinderId declare(std::string_view name, SchemeRef scheme = {}) {
    return scope_.emplace_back(name, in_.binder(workspace_.names.intern(name), scheme)).second;
  }

  BinderId find(const Expression& name) {
    for (auto known = scope_.rbegin(); known != scope_.rend(); ++known) {
      if (known->first == text(name)) return known->second;
    }
    out_.diagnostics.emplace_back(codes::unknown_name, name.span, "this name is not defined");
    return in_.binder({}, in_.types().error_scheme());
  }

  Collector& in_;
  Workspace& workspace_;
  TypeId int_;
  TypeId bool_;
  std::vector<std::pair<std::string_view, BinderId>> scope_;
  Collected out_;
};

struct Tiny final : PlainLanguage {
  std::string_view name() const override { return "tiny"; }
  std::vector<std::string_view> extensions() const override { return {".tiny"}; }
  Collected collect(Collector& in, TypeParser& types, FileId file) const override {
    const auto parsed = parse(in.problem().workspace().sources[file].text(), file);
    if (const auto* error = std::get_if<Diagnostic>(&parsed)) return {{*error}, {}};
    return Rules(in, types).program(std::get<0>(parsed));
  }
  // Optional: lets directive files hold rules and repairs.
  std::optional<Typed> collect_expression(Collector& in, TypeParser& types, FileId file,
                                          std::span<const BinderId> names,
                                          std::vector<Diagnostic>& problems) const override {
    const auto parsed = parse_expression(in.problem().workspace().sources[file].text(), file);
    if (const auto* whole = std::get_if<Expression>(&parsed))
      return Rules(in, types).pattern(*whole, names, problems);
    problems.push_back(std::get<Diagnostic>(parsed));
    return std::nullopt;
  }
};

}  // namespace tiny

int main(int argc, char** argv) {
  cairn::Toolkit toolkit;
  toolkit.languages.push_back(std::make_shared<tiny::Tiny>());
  return cairn::run_main(toolkit, argc, argv);
}
