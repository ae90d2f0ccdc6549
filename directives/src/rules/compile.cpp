#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "rules/rule.hpp"

namespace cairn::directive {
namespace {

/// Reads the types of one rule, in which a variable's name means the same throughout.
class RuleCompiler {
 public:
  RuleCompiler(Reading& reading, const RuleText& text)
      : reading_(reading), types_(reading.types()), text_(text) {
    rule_.text = &text;
    rule_.reading = &reading;
  }

  std::optional<TypeRule> run(const ExpressionPattern& pattern) {
    rule_.pattern = term_of(pattern);
    rule_.callee = Matcher(nullptr).callees(rule_.pattern).first;
    is_valid_ = check_restrictions(reading_, text_.match, pattern, rule_.pattern, text_.meta_variables);
    for (const Text& written : text_.types)
      rule_.types.push_back(written.value.empty() ? variable({}) : type(written));
    for (const StepText& written : text_.steps) step(written);
    for (const TypeId predicate : contexts_) rule_.steps.push_back({Step::Kind::assertion, predicate, {}});
    if (!is_valid_) return std::nullopt;
    for (const Step& step : rule_.steps) check_attributes(step);
    if (!check_soundness(rule_, pattern) || !is_valid_) return std::nullopt;
    find_traits();
    return std::move(rule_);
  }

 private:
  void fail(Span span, std::string message, std::string hint = "") {
    is_valid_ = false;
    reading_.report(complaint(span, std::move(message), std::move(hint)));
  }

  TypeId variable(NameId name) {
    const auto known = name ? std::ranges::find(rule_.variables, name) : rule_.variables.end();
    if (known != rule_.variables.end())
      return bound_[static_cast<std::size_t>(known - rule_.variables.begin())];
    rule_.variables.push_back(name);
    return bound_.emplace_back(types_.bound(static_cast<std::uint32_t>(bound_.size()), name));
  }

  bool is_assertion(TypeId type) const {
    return reading_.workspace().classes.find_class(types_.spine(type).head) != nullptr;
  }

  /// "None" if it is at fault.
  TypeId part(const Text& text) {
    const WrittenType* written = reading_.type(text, true);
    if (written == nullptr) {
      is_valid_ = false;
      return {};
    }
    std::vector<TypeId> arguments;
    for (const NameId name : written->names) arguments.push_back(variable(name));
    for (const TypeId predicate : written->scheme.context)
      contexts_.push_back(types_.instantiate(predicate, arguments));
    return types_.instantiate(written->scheme.body, arguments);
  }

  TypeId type(const Text& text) {
    const TypeId read = part(text);
    if (read && is_assertion(read))
      fail(text.span, fmt::format("`{}` names a class, where a type is needed", text.value));
    return read;
  }

  std::size_t meta_named(const std::string& name) const {
    const auto found = std::ranges::find(text_.meta_variables, name);
    return found == text_.meta_variables.end()
               ? Term::no_meta
               : static_cast<std::size_t>(found - text_.meta_variables.begin());
  }

  void step(const StepText& written) {
    const Text& text = written.text;
    Step step{Step::Kind::operand, {}, {}, written.phase, meta_named(text.value), nullptr};
    if (!written.is_check) return rule_.steps.push_back(step);
    step.message = written.message.pieces.empty() ? nullptr : &written.message;
    const std::string_view sign = text.value.find("==") != std::string::npos ? "==" : "≡";
    const std::size_t middle = text.value.find(sign);
    constexpr std::string_view forms = "a check is two types with `==` between, or a class and a type";
    if (middle != std::string::npos) {
      if (has_assertion_)
        fail(text.span, "this equation follows a class assertion",
             "list the assertions last, where they are checked");
      step.kind = Step::Kind::equation;
      step.left = type(reading_.file.part(text, 0, middle));
      step.right = type(reading_.file.part(text, middle + sign.size(), text.value.size()));
    } else if (text.value.find(" = ") != std::string::npos) {
      fail(text.span, "this check has `=` for `==`", std::string(forms));
    } else {
      step.kind = Step::Kind::assertion;
      step.left = part(text);
      has_assertion_ = true;
      if (step.left && (!is_assertion(step.left) || types_[step.left].kind != TypeKind::application))
        fail(text.span, fmt::format("`{}` is no check", text.value), std::string(forms));
    }
    step.meta = written.at.empty() ? operand_in(step) : meta_named(written.at);
    rule_.steps.push_back(step);
  }

  /// The one meta-variable whose whole type the check is about, if there is one.
  std::size_t operand_in(const Step& step) const {
    const TypeId left =
        step.kind == Step::Kind::assertion && is_valid_ ? types_[step.left].argument() : step.left;
    std::vector<std::size_t> found;
    for (std::size_t meta = 0; meta < rule_.types.size(); ++meta) {
      if (rule_.types[meta] == left || rule_.types[meta] == step.right) found.push_back(meta);
    }
    return found.size() == 1 && found.front() + 1 < rule_.types.size() ? found.front() : Term::no_meta;
  }

  void check_attributes(const Step& step) {
    if (step.message == nullptr) return;
    std::vector<std::string_view> known;
    for (const NameId name : rule_.variables) {
      if (name) known.push_back(reading_.workspace().names[name]);
    }
    if (step.kind == Step::Kind::assertion) known.insert(known.end(), {"predicate", "class"});
    for (const auto& [words, subject, field] : step.message->pieces) {
      if (subject.value.empty() || !field.empty() || std::ranges::count(known, subject.value) > 0) continue;
      const bool is_site = subject.value == "expr" || meta_named(subject.value) != Term::no_meta;
      fail(subject.span, fmt::format("the attribute `{}` is not known", subject.value),
           is_site ? fmt::format("add a field, as in `${{{}.text}}`", subject.value)
                   : suggestion(subject.value, known));
    }
  }

  bool occurs(TypeId variable, TypeId type) const {
    const Type node = types_[type];
    if (node.kind == TypeKind::alias) return occurs(variable, node.written());
    return type == variable || (node.kind == TypeKind::application && node.has_bound &&
                                (occurs(variable, node.function()) || occurs(variable, node.argument())));
  }

  void find_traits() {
    const TypeId whole = rule_.types.back();
    const auto holds_it_inside = [&](TypeId type) { return type != whole && occurs(whole, type); };
    rule_.asks_context = types_[whole].kind == TypeKind::bound &&
                         std::none_of(rule_.types.begin(), rule_.types.end() - 1,
                                      [&](TypeId type) { return occurs(whole, type); });
    bool has_checked = false;
    for (const Step& step : rule_.steps) {
      if (step.kind == Step::Kind::operand) rule_.leads_operands = rule_.leads_operands || has_checked;
      if (step.kind != Step::Kind::equation) continue;
      has_checked = has_checked || step.phase == default_phase;
      rule_.leads_operands = rule_.leads_operands || step.phase < default_phase;
      rule_.asks_context = rule_.asks_context && !holds_it_inside(step.left) && !holds_it_inside(step.right);
    }
  }

  Reading& reading_;
  TypeStore& types_;
  const RuleText& text_;
  TypeRule rule_;
  std::vector<TypeId> bound_;
  /// The assertions that are written in front of types.
  std::vector<TypeId> contexts_;
  bool is_valid_ = true;
  bool has_assertion_ = false;
};

/// A rule that is right about the prelude's name is not about a program's own of that spelling.
std::optional<TypeRule> compile(Reading& reading, const Section& section, const RuleText& text) {
  const std::optional<ExpressionPattern> own = reading.pattern(text.match, text.meta_variables);
  if (!own) return std::nullopt;
  if (own->hides_library_name && (!reading.is_beside_module || section.is_about_library)) {
    const auto standard =
        reading.module.top_level->parse_library_pattern(text.match.value, text.meta_variables);
    reading.is_muted = true;
    std::optional<TypeRule> rule = standard ? RuleCompiler(reading, text).run(*standard) : std::nullopt;
    reading.is_muted = false;
    if (rule) return rule;
  }
  return speaks_of(section, *own) ? RuleCompiler(reading, text).run(*own) : std::nullopt;
}

}  // namespace

bool check_restrictions(Reading& reading, const Text& text, const ExpressionPattern& pattern,
                        const Term& term, std::span<const std::string> meta_variables) {
  std::vector<std::string> faults;
  const auto changes_scope = [&](const Site& site) {
    return site.parent && (site.is_pattern || site.kind == SiteKind::lambda || site.kind == SiteKind::let);
  };
  if (pattern.problem->scopes.size() > 1 || std::ranges::any_of(pattern.problem->sites, changes_scope))
    faults.emplace_back("a pattern cannot bind names or hold a signature");
  if (term.meta != Term::no_meta) faults.emplace_back("a pattern must be more than a meta-variable");
  std::vector<std::size_t> counts(meta_variables.size());
  count_meta_variables(term, counts);
  for (std::size_t meta = 0; meta < counts.size(); ++meta) {
    if (counts[meta] == 1) continue;
    faults.push_back(
        fmt::format("the meta-variable `{}` must occur once in the pattern, but {}", meta_variables[meta],
                    counts[meta] == 0 ? "is not in it" : fmt::format("occurs {} times", counts[meta])));
  }
  for (std::string& fault : faults) reading.report(complaint(text.span, std::move(fault)));
  return faults.empty();
}

std::vector<TypeRule> compile_rules(Reading& reading) {
  std::vector<TypeRule> rules;
  for (const Section* section : reading.sections) {
    for (const RuleText& text : section->rules) {
      try {
        if (std::optional<TypeRule> rule = compile(reading, *section, text))
          rules.push_back(std::move(*rule));
      } catch (const LimitError& error) {
        reading.is_muted = false;
        reading.report(complaint(text.span, error.what()));
      }
    }
  }
  return rules;
}

void warn_of_hidden_rules(std::span<const TypeRule> rules) {
  for (const TypeRule& later : rules) {
    const auto hides_it = [&](const TypeRule& earlier) {
      std::vector<Node> operands(earlier.types.size());
      return (!earlier.callee || earlier.callee == later.callee) &&
             Matcher(nullptr).match(earlier.pattern, later.pattern, operands);
    };
    const TypeRule* earlier = std::find_if(rules.data(), &later, hides_it);
    if (earlier == &later) continue;
    Diagnostic warning(
        codes::useless_directive, later.text->match.span,
        fmt::format("the rule `{}` is never used, because an earlier one hides it", later.text->name));
    warning.severity = Severity::warning;
    warning.related.push_back(
        {earlier->text->match.span, fmt::format("`{}` matches first", earlier->text->name), ""});
    warning.hints.emplace_back("put the more specific rule first");
    later.reading->report(std::move(warning));
  }
}

}  // namespace cairn::directive
