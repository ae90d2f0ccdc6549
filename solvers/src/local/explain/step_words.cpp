#include <fmt/core.h>

#include "cairn/framework/text.hpp"
#include "local/explain/tracer.hpp"
#include "local/rules/checker.hpp"

namespace cairn::local {

std::string quoted_source(const Sources& sources, Span span) {
  constexpr std::size_t longest = 40;
  const std::string_view text = span.file ? sources.text(span) : "";
  std::size_t end = 0;
  while (end < text.size() && end < longest && text[end] != '\n') next_code_point(text, end);
  return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

std::string Tracer::words_for(const Symbol& variable) {
  if (variable.owner == nullptr) return fmt::format("`{}`", variable.name);
  return fmt::format("`{}` of `{}`", variable.name, callee_name(*variable.owner));
}

std::string Tracer::words_for(std::size_t index) const {
  const Step& step = *points_[index].step;
  const std::string type = spell(universe_, points_[index].type, notation_).text;
  const std::string text = quoted_source(sources_, step.span);
  switch (step.kind) {
    case Step::Kind::literal:
      return step.term->name.empty() ? fmt::format("the literal `{}` has type `{}`", text, type)
                                     : std::string(step.term->name);
    case Step::Kind::annotation: return fmt::format("the type `{}` is written here", text);
    case Step::Kind::binder:
      return step.symbol->definition != nullptr && step.symbol->definition->symbol != nullptr
                 ? fmt::format("`{}` has no written type, and gets `{}` from its definition", text, type)
                 : fmt::format("the pattern gives `{}` the type `{}`", text, type);
    case Step::Kind::implicit: return fmt::format("the implicit `{}` supplies `{}`", step.symbol->name, type);
    case Step::Kind::join: return fmt::format("the branches have the common type `{}`", type);
    case Step::Kind::inferred: return fmt::format("{} is inferred as `{}`", words_for(*step.symbol), type);
    case Step::Kind::unconstrained:
      return fmt::format("nothing bounds {}, so it becomes `{}`", words_for(*step.symbol), type);
    case Step::Kind::parameter:
      return fmt::format("`{}` takes `{}`{}", step.callee != nullptr ? callee_name(*step.callee) : text, type,
                         step.symbol->name.empty() || step.symbol->is(Symbol::synthetic)
                             ? ""
                             : fmt::format(" for `{}`", step.symbol->name));
    case Step::Kind::inherited:
      return step.symbol != nullptr
                 ? fmt::format("the parameter `{}` gets the type `{}` from its surroundings", text, type)
                 : fmt::format("`{}` is expected here", type);
    case Step::Kind::demanded: return fmt::format("a condition must have type `{}`", type);
    case Step::Kind::adapted: return fmt::format("`{}` is adapted to `{}`", text, type);
    default: return fmt::format("`{}` has type `{}`", text, type);
  }
}

std::string_view Tracer::kind_of(const Step& step) {
  switch (step.kind) {
    case Step::Kind::literal: return "literal";
    case Step::Kind::annotation: return "annotation";
    case Step::Kind::use:
    case Step::Kind::binder: return "name";
    case Step::Kind::construction:
    case Step::Kind::result: return "result";
    case Step::Kind::implicit: return "implicit";
    case Step::Kind::join: return "join";
    case Step::Kind::inferred: return "inferred";
    case Step::Kind::unconstrained: return "unconstrained";
    case Step::Kind::adapted: return "adapted";
    default: return "expected";
  }
}

}  // namespace cairn::local
