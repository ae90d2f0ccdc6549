#include <fmt/core.h>

#include <algorithm>

#include "local/rules/checker.hpp"

namespace cairn::local {

/// A cycle is reported only if a `use` is given.
TypeRef Checker::type_of(Symbol& symbol, const Term* use) {
  Definition* const definition = symbol.definition;
  if (symbol.type == nullptr && definition != nullptr) define(*definition);
  if (symbol.type != nullptr) return symbol.type;
  if (definition == nullptr) return universe_.error;
  const TypeRef inherited = inherited_result(symbol);
  const auto is_reported = [&](const Fault& fault) { return fault.unannotated == &symbol; };
  constexpr std::size_t recent = 20;
  if (inherited == nullptr && use != nullptr &&
      std::ranges::none_of(std::span(out_.faults).last(std::min(recent, out_.faults.size())), is_reported)) {
    Fault& fault = report(codes::recursive_definition, use->span,
                          fmt::format("`{}` depends on itself, so its {}type must be written", symbol.name,
                                      symbol.is(Symbol::method) ? "result " : ""));
    fault.unannotated = &symbol;
    fault.diagnostic.related.push_back({symbol.span, "it is defined here", ""});
  }
  return universe_.signature(definition->type_parameters, definition->lists,
                             inherited != nullptr ? inherited : universe_.error);
}

/// The first use may ask for it, so it is kept apart from whatever is being checked.
void Checker::define(Definition& definition) {
  if (definition.state != Definition::State::waiting) return;
  const Universe::Work work(universe_);
  definition.state = Definition::State::running;
  const Call call = std::exchange(call_, {});
  Judgement* const judgement = judgement_;
  const bool is_thorough = std::exchange(is_thorough_, false);
  auto expanding = std::exchange(expanding_, {});
  Symbol* const symbol = definition.symbol;
  if (symbol != nullptr && symbol->span.file) place_ = symbol->span;
  if (symbol == nullptr || symbol->owner != nullptr) judgement_ = nullptr;

  for (const Symbols& list : definition.lists) {
    for (const Symbol* parameter : list) note_binder(*parameter);
  }
  if (definition.body != nullptr) define_value(definition);
  for (const Term* statement : definition.statements) check(*statement, {universe_.hole});
  if (symbol != nullptr && symbol->details != nullptr) {
    check_class(*symbol);
  } else if (symbol != nullptr) {
    note_binder(*symbol);
  }

  expanding_ = std::move(expanding);
  is_thorough_ = is_thorough;
  judgement_ = judgement;
  call_ = call;
  definition.state = Definition::State::done;
}

void Checker::define_value(Definition& definition) {
  Symbol* const symbol = definition.symbol;
  TypeRef prototype = definition.result;
  if (prototype == nullptr && symbol != nullptr) prototype = inherited_result(*symbol);
  const TypeRef type = check(*definition.body, {prototype != nullptr ? prototype : universe_.hole,
                                                Wanted::Role::definition, symbol});
  if (symbol == nullptr) {
    const std::size_t refined = refinements_.size();
    match(*definition.pattern, definition.result != nullptr ? definition.result : type);
    forget_refinements(refined);
  } else if (definition.result == nullptr) {
    symbol->type = universe_.signature(
        definition.type_parameters, definition.lists,
        universe_.mark(type, {Step::Kind::binder, symbol->span, definition.body, symbol}));
  }
}

void Checker::check_written_types() {
  for (const auto& [span, written] : module_.written) {
    const Type& type = *bare(written);
    const Symbols& parameters = type.symbol->details->parameters;
    place_ = span;
    for (std::size_t index = 0; index < parameters.size(); ++index) {
      const Symbol& parameter = *parameters[index];
      check_bound(parameter, type.parts[index], universe_.substitute(parameter.lower, parameters, type.parts),
                  universe_.substitute(parameter.upper, parameters, type.parts), span, false);
    }
  }
}

}  // namespace cairn::local
