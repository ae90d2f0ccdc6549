#include "local/rules/checker.hpp"

#include "cairn/framework/errors.hpp"

namespace cairn::local {
namespace {

std::string_view rule_for(Term::Kind kind) {
  using enum Term::Kind;
  switch (kind) {
    case literal: return "literal";
    case name:
    case self: return "name";
    case select: return "selection";
    case apply: return "application";
    case instantiate: return "instantiation";
    case create: return "constructor";
    case lambda:
    case cases:
    case expansion: return "function";
    case record: return "record";
    case ascription: return "ascription";
    case branch:
    case match:
    case attempt: return "branches";
    case block: return "block";
    case assign: return "assignment";
    case leave: return "return";
    case wildcard:
    case binding:
    case typed:
    case constructor:
    case alternatives: return "pattern";
    default: return "term";
  }
}

}  // namespace

Checker::Frame::Frame(Checker& checker, const Term& term, TypeRef expected)
    : Frame(checker, Judgement{rule_for(term.kind), term.span, &term, {}, expected}) {}

Checker::Frame::Frame(Checker& checker, Judgement made)
    : checker_(checker),
      work_(checker.universe_),
      outer_(checker.judgement_),
      faults_(checker.out_.faults.size()) {
  if (made.span.file) checker.place_ = made.span;
  if (!checker.universe_.records) return;
  checker.judgement_ = judgement = &checker.out_.judgements.emplace_back(std::move(made));
  if (outer_ != nullptr) outer_->premises.push_back(judgement);
}

Checker::Frame::~Frame() {
  if (judgement != nullptr && checker_.out_.faults.size() > faults_) judgement->holds = false;
  checker_.judgement_ = outer_;
}

Derivation Checker::run(std::span<const Term* const> terms, TypeRef prototype) {
  try {
    universe_.renew_budget(module_.count_terms());
    check_written_types();
    for (const Term* term : terms) check(*term, {prototype});
  } catch (LimitError& error) {
    error.span = place_;
    throw;
  }
  return std::move(out_);
}

TypeRef Checker::check(const Term& term, const Wanted& wanted) {
  if (term.kind == Term::Kind::definition) return define(*term.definition), universe_.unit;
  const Frame frame(*this, term, wanted.type);
  Typed typed = infer(term, wanted);
  if (frame.judgement != nullptr) frame.judgement->type = typed.type;
  const TypeRef adapted = adapt(std::move(typed), term, wanted);
  if (frame.judgement != nullptr) frame.judgement->adapted = adapted;
  return adapted;
}

Typed Checker::callee(const Term& term) {
  const Frame frame(*this, term, nullptr);
  Typed typed = infer(term, {universe_.hole});
  if (frame.judgement != nullptr) frame.judgement->type = typed.type;
  return typed;
}

Typed Checker::receiver(const Term& term) {
  const Frame frame(*this, term, nullptr);
  Typed typed = infer(term, {universe_.hole});
  if (frame.judgement != nullptr) frame.judgement->type = typed.type;
  typed = evaluate(std::move(typed), term, universe_.hole);
  const bool is_sound = check_bounds(solve(typed.open, {}, {typed.type}, typed.type, term), term);
  typed.type = is_sound ? universe_.resolve(typed.type) : universe_.error;
  if (frame.judgement != nullptr) frame.judgement->adapted = typed.type;
  return typed;
}

Typed Checker::infer(const Term& term, const Wanted& wanted) {
  switch (term.kind) {
    case Term::Kind::literal: return {mark(term.type, Step::Kind::literal, term)};
    case Term::Kind::name: return name(term);
    case Term::Kind::self: return {mark(term.type, Step::Kind::use, term)};
    case Term::Kind::select: return select(term);
    case Term::Kind::apply: return apply(term, wanted.type);
    case Term::Kind::instantiate: return instantiate_explicitly(term);
    case Term::Kind::create: return create(term);
    case Term::Kind::lambda: return {lambda(term, wanted)};
    case Term::Kind::cases: return {cases(term, wanted)};
    case Term::Kind::expansion: return expand(callee(*term.parts[0]), term, wanted.type);
    case Term::Kind::record: return {record(term, wanted)};
    case Term::Kind::ascription: return check(*term.parts[0], {term.type}), Typed{term.type};
    case Term::Kind::branch:
    case Term::Kind::match:
    case Term::Kind::attempt: return {branch(term, wanted)};
    case Term::Kind::block:
      for (const Term* statement : std::span(term.parts).first(term.parts.size() - 1))
        check(*statement, {universe_.hole});
      return {check(*term.parts.back(), wanted)};
    case Term::Kind::assign: return {assign(term, wanted)};
    case Term::Kind::leave: return {leave(term)};
    case Term::Kind::spread:
      report(codes::type_mismatch, term.span, "only an argument for a repeated parameter can be spread");
      return {universe_.error};
    default: return {universe_.error};
  }
}

Fault& Checker::report(Code code, Span span, std::string message) {
  return out_.faults.emplace_back(Fault{.diagnostic = {code, span, std::move(message)},
                                        .callee = call_.callee,
                                        .parameter = call_.parameter,
                                        .receiver = call_.receiver});
}

Fault& Checker::report_mismatch(Span span, TypeRef found, TypeRef required, std::string message) {
  Fault& fault = report(codes::type_mismatch, span, std::move(message));
  fault.found = found;
  fault.required = required;
  const std::vector<Focus> conflicts = algebra_.conflicts(found, required);
  const Comparison& shown = fault.diagnostic.comparison.emplace(
      Comparison{"found", print(universe_, found, conflicts, notation_), "required",
                 print(universe_, required, conflicts, notation_)});
  if (shown.actual.text == shown.expected.text)
    fault.diagnostic.hints.emplace_back("these are different types that are written alike");
  return fault;
}

TypeRef Checker::mark(TypeRef type, Step::Kind kind, const Term& at, const Symbol* symbol) {
  return universe_.mark(type, {kind, at.span, &at, symbol});
}

void Checker::note_binder(const Symbol& symbol) {
  if (universe_.records && symbol.span.file && !symbol.is(Symbol::synthetic))
    const Frame frame(*this, {.rule = "definition", .span = symbol.span, .type = symbol.type});
}

Derivation infer(Module& module, Policy policy, const Notation& notation) {
  return Checker(module, policy, notation).run(module.statements, module.universe.hole);
}

Derivation infer(Module& module, Policy policy, const Term& term, TypeRef prototype) {
  return Checker(module, policy, {}).run(std::array{&term}, prototype);
}

}  // namespace cairn::local
