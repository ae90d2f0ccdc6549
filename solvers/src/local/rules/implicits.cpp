#include <fmt/format.h>

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

using Verdict = Search::Attempt::Verdict;

constexpr std::size_t most_witnesses = 8;
/// A longer witness is of no use to a reader, and they can double with each level.
constexpr std::size_t longest_witness = 400;

std::size_t size_of(Universe& universe, TypeRef type) {
  const Universe::Work work(universe);
  std::size_t size = 1;
  for (const TypeRef part : bare(type)->parts) size += size_of(universe, part);
  return size;
}

std::string applied(const std::string& name, const std::vector<std::string>& arguments) {
  const std::string whole = fmt::format("{}({})", name, fmt::join(arguments, ", "));
  return whole.size() <= longest_witness ? whole : name + "(…)";
}

}  // namespace

void Checker::supply_implicits(Typed& method, const Term& at, TypeRef prototype) {
  Bounds bounds;
  if (!method.open.empty() && !is_unit(prototype))
    algebra_.constrain(implied_result(method.type), prototype, bounds);
  if (!check_bounds(solve(method.open, bounds, {method.type}, universe_.hole, at), at)) {
    method = {universe_.error};
    return;
  }
  const Symbols parameters = bare(method.type)->symbols;
  std::vector<std::string> witnesses;
  if (const std::optional<Search> failure = supply(method, at, witnesses)) {
    if (judgement_ != nullptr) judgement_->premises.pop_back();
    is_thorough_ = true;
    report_search(search(failure->sought, at), method, *parameters[witnesses.size()], at);
    is_thorough_ = false;
    for (std::string& witness : out_.faults.back().witnesses)
      witness = fmt::format("{}{}{}", fmt::join(witnesses, ", "), witnesses.empty() ? "" : ", ", witness);
    method = {universe_.error};
    return;
  }
  method.type = mark(method.type, Step::Kind::result, at, method.symbol);
}

std::optional<Search> Checker::supply(Typed& method, const Term& at, std::vector<std::string>& witnesses) {
  const Type& list = *bare(method.type);
  for (std::size_t index = 0; index < list.symbols.size(); ++index) {
    const TypeRef formal = universe_.resolve(list.parts[index]);
    TypeRef given = universe_.error;
    std::string witness;
    if (!formal->has(Type::errors)) {
      const Span place = method.name_span.file ? method.name_span : at.span;
      Search found =
          search(universe_.mark(universe_.prototype(formal),
                                {Step::Kind::parameter, place, nullptr, list.symbols[index], method.symbol}),
                 at);
      if (found.result == Search::Result::missing && list.symbols[index]->is(Symbol::has_default)) {
        witnesses.emplace_back("…");
        continue;
      }
      if (found.result != Search::Result::found) return found;
      given = found.attempts[found.best[0]].type;
      witness = found.attempts[found.best[0]].witnesses[0];
    }
    witnesses.push_back(std::move(witness));
    Bounds bounds;
    algebra_.constrain(given, formal, bounds);
    Symbols mentioned;
    std::ranges::copy_if(method.open, std::back_inserter(mentioned), [&](const Symbol* variable) {
      return std::ranges::count(bounds, variable, &Bound::variable) > 0;
    });
    for (const Symbol* solved : solve(mentioned, bounds, {formal}, universe_.hole, at))
      std::erase(method.open, solved);
  }
  method.type = universe_.resolve(list.parts.back());
  return std::nullopt;
}

Search Checker::search(TypeRef sought, const Term& at) {
  if (expanding_.size() > limits::implicit_depth)
    throw LimitError(
        fmt::format("implicit values need one another more than {} deep here", limits::implicit_depth));
  const Frame frame(*this, {"search", at.span, nullptr, universe_.records ? show(sought) : ""});
  Search all{sought};
  for (const bool is_lexical : {true, false}) {
    for (const Found& candidate :
         is_lexical ? lexical_implicits(sought, at) : companion_implicits(sought, at)) {
      const auto is_it = [&](const Search::Attempt& earlier) {
        return earlier.candidate.symbol == candidate.symbol && earlier.verdict != Verdict::shadowed;
      };
      if (is_lexical || std::ranges::none_of(all.attempts, is_it))
        all.attempts.push_back(attempt(candidate, sought, at, is_lexical));
    }
    rank(all);
    if (!all.best.empty()) break;
  }
  // A candidate whose own search is ambiguous merely fails, but that is the cause to report.
  for (std::size_t index = 0; index < all.attempts.size() && all.best.empty(); ++index) {
    const Search::Attempt& one = all.attempts[index];
    const Search::Result inner = one.verdict == Verdict::repeats ? Search::Result::diverging
                                 : one.failure.empty()           ? Search::Result::missing
                                                                 : one.failure[0].result;
    if (all.result == Search::Result::missing) all.result = inner;
  }
  if (frame.judgement != nullptr) frame.judgement->holds = all.result == Search::Result::found;
  return all;
}

Search::Attempt Checker::attempt(const Found& candidate, TypeRef sought, const Term& at, bool is_lexical) {
  Symbol& value = *candidate.symbol;
  const Frame frame(*this,
                    {"candidate", value.span.file ? value.span : at.span, nullptr, std::string(value.name)});
  Search::Attempt result{candidate};
  const auto end = [&](Verdict verdict) {
    result.verdict = verdict;
    if (frame.judgement != nullptr) {
      frame.judgement->holds = verdict == Verdict::fits;
      frame.judgement->type = result.type;
    }
    return std::move(result);
  };
  const Definition* definition = value.definition;
  if (definition != nullptr && definition->result == nullptr && definition->body != nullptr &&
      (definition->state == Definition::State::running ||
       (value.span.file == at.span.file && at.span.begin < definition->span.end)))
    return end(Verdict::unannotated);

  const TypeRef declared = seen_from(candidate);
  result.type = implied_result(declared);
  const auto is_dominated = [&](const std::pair<const Symbol*, TypeRef>& outer) {
    return outer.first == &value && class_of(outer.second) == class_of(sought) &&
           (size_of(universe_, sought) > size_of(universe_, outer.second) ||
            algebra_.equivalent(sought, outer.second));
  };
  const bool repeats = std::ranges::any_of(expanding_, is_dominated);
  expanding_.emplace_back(&value, sought);
  Typed typed{declared, {}, &value, value.span};
  instantiate(typed, at);
  Bounds bounds;
  Verdict verdict =
      algebra_.constrain(implied_result(typed.type), sought, bounds) ? Verdict::fits : Verdict::other_type;
  const Symbol* meant = is_lexical && verdict == Verdict::fits
                            ? module_.lookup(at.scope, value.name, Space::values, at.span.begin).symbol
                            : nullptr;
  if (meant != nullptr && meant != &value) verdict = Verdict::shadowed;
  if (verdict == Verdict::fits)
    result.violated = out_of_bounds(solve(typed.open, bounds, {typed.type}, universe_.hole, at));
  if (result.violated != nullptr) verdict = Verdict::out_of_bounds;
  if (verdict == Verdict::fits && !algebra_.conforms(implied_result(typed.type), sought))
    verdict = Verdict::other_type;
  if (verdict == Verdict::fits && repeats) verdict = Verdict::repeats;

  const std::string name = is_lexical ? std::string(value.name)
                                      : fmt::format("{}.{}", class_of(candidate.receiver)->name, value.name);
  if (verdict == Verdict::fits && is_implicit_method(typed.type)) {
    std::vector<std::string> arguments;
    if (std::optional<Search> failure = supply(typed, at, arguments)) {
      verdict = Verdict::needs;
      arguments.emplace_back();
      for (std::size_t index = 0;
           index < failure->attempts.size() && failure->result == Search::Result::ambiguous; ++index) {
        if (!failure->best.empty() && std::ranges::count(failure->best, index) == 0) continue;
        for (const std::string& rival : failure->attempts[index].witnesses) {
          arguments.back() = rival;
          if (result.witnesses.size() < most_witnesses) result.witnesses.push_back(applied(name, arguments));
        }
      }
      result.failure.push_back(std::move(*failure));
    } else {
      result.witnesses = {applied(name, arguments)};
    }
  } else if (verdict == Verdict::fits) {
    result.witnesses = {name};
  }
  if (verdict == Verdict::fits) {
    solve(typed.open, {}, {typed.type}, nullptr, at);
    result.type = universe_.mark(
        universe_.resolve(typed.type),
        {Step::Kind::implicit, value.span.file ? value.span : at.span, nullptr, &value, nullptr, sought});
    if (!algebra_.conforms(result.type, sought)) verdict = Verdict::other_type;
    if (verdict != Verdict::fits) result.witnesses.clear();
  }
  expanding_.pop_back();
  return end(verdict);
}

bool Checker::is_as_specific(const Found& a, const Found& b) {
  const Type& general = *bare(seen_from(b));
  const TypeRef own = implied_result(seen_from(a));
  if (general.kind != Type::Kind::polymorphic) return algebra_.conforms(own, implied_result(&general));
  const Symbols variables = universe_.clone(general.symbols, Symbol::Kind::variable);
  const TypeRef pattern =
      universe_.substitute(implied_result(&general), general.symbols, types_of(variables));
  Bounds bounds;
  if (!algebra_.constrain(own, pattern, bounds)) return false;
  return std::ranges::all_of(variables, [&](const Symbol* variable) {
    const Interval range = algebra_.interval(*variable, bounds);
    return algebra_.conforms(range.lower, range.upper) &&
           (variable->upper == nullptr || algebra_.conforms(range.lower, variable->upper));
  });
}

/// A point for a type that is as specific, and one for being defined in a subclass.
void Checker::rank(Search& search) {
  const auto points = [&](const Found& a, const Found& b) {
    const Symbol* owner = a.symbol->owner;
    const Symbol* other = b.symbol->owner;
    const bool are_members =
        owner != nullptr && other != nullptr && owner->details != nullptr && other->details != nullptr;
    const auto descends = [](const Symbol* from, const Symbol* base) {
      return from != nullptr && base != nullptr && from != base && base_of(*from, *base) != nullptr;
    };
    const bool is_derived = are_members && (descends(owner, other) ||
                                            (owner->is(Symbol::object) && other->is(Symbol::object) &&
                                             descends(owner->details->companion, other->details->companion)));
    return int{is_as_specific(a, b)} + int{is_derived};
  };
  const auto beats = [&](std::size_t a, std::size_t b) {
    const Found& one = search.attempts[a].candidate;
    const Found& other = search.attempts[b].candidate;
    return a != b && points(one, other) > points(other, one);
  };
  std::vector<std::size_t> fitting;
  for (std::size_t index = 0; index < search.attempts.size(); ++index) {
    if (search.attempts[index].verdict == Verdict::fits) fitting.push_back(index);
  }
  if (fitting.empty()) return;
  std::size_t winner = fitting[0];
  for (const std::size_t index : fitting) winner = beats(index, winner) ? index : winner;
  std::ranges::copy_if(fitting, std::back_inserter(search.best),
                       [&](std::size_t index) { return !beats(winner, index); });
  search.result = search.best.size() == 1 ? Search::Result::found : Search::Result::ambiguous;
}

}  // namespace cairn::local
