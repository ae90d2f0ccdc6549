#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <span>

#include "local/rules/checker.hpp"

namespace cairn::local {
namespace {

using Verdict = Search::Attempt::Verdict;

constexpr std::size_t most_notes = 30;

std::vector<std::string> rivals_of(const Search& search) {
  std::vector<std::string> all;
  for (std::size_t index = 0; index < search.attempts.size() && all.size() < most_notes; ++index) {
    if (search.best.empty() || std::ranges::count(search.best, index) > 0)
      std::ranges::copy(search.attempts[index].witnesses, std::back_inserter(all));
  }
  return all;
}

std::string listed(std::span<const std::string> names) {
  if (names.size() < 2) return fmt::format("`{}`", fmt::join(names, ""));
  return fmt::format("`{}` and `{}`", fmt::join(names.first(names.size() - 1), "`, `"), names.back());
}

}  // namespace

void Checker::report_search(const Search& search, const Typed& method, const Symbol& parameter,
                            const Term& at) {
  const Symbol* callee = method.symbol;
  const std::string needed = fmt::format(
      "`{}` needs an implicit `{}`", callee != nullptr ? callee_name(*callee) : "this", show(search.sought));
  const std::vector<std::string> rivals = rivals_of(search);
  Fault& fault =
      search.result == Search::Result::ambiguous
          ? report(codes::ambiguous_implicit, at.span,
                   fmt::format("{}, and {} are equally good", needed, listed(rivals)))
      : search.result == Search::Result::diverging
          ? report(codes::diverging_implicit, at.span, needed + ", and the search for one never ends")
          : report(codes::missing_implicit, at.span, needed + ", and there is none");
  fault.term = &at;
  fault.required = search.sought;
  fault.callee = callee;
  fault.receiver = method.receiver;
  fault.parameter = parameter.name;
  if (search.result == Search::Result::ambiguous) fault.witnesses = rivals;
  list_attempts(search, fault);
  if (fault.lacking == nullptr || out_.faults.size() > most_notes) return;
  for (const Scope* scope = at.scope; scope != nullptr; scope = scope->outer) {
    for (const Symbol* value : scope->values) {
      const bool is_plain = value->span.file && value->type != nullptr && !value->is(Symbol::implicit) &&
                            !value->type->has(Type::errors);
      if (is_plain && fault.diagnostic.related.size() < most_notes &&
          class_of(value->type) != universe_.bottom->symbol && algebra_.conforms(value->type, fault.lacking))
        fault.diagnostic.related.push_back(
            {value->span, fmt::format("`{}` would fit, but is not implicit", value->name), ""});
    }
  }
}

void Checker::list_attempts(const Search& search, Fault& fault) {
  Diagnostic& error = fault.diagnostic;
  const std::string sought = show(search.sought);
  const bool is_dead_end =
      search.result == Search::Result::missing && fault.lacking == nullptr &&
      std::ranges::count(search.attempts, Verdict::needs, &Search::Attempt::verdict) == 0;
  if (is_dead_end) fault.lacking = search.sought;
  std::vector<std::string> others;
  // Those that came furthest are listed first.
  std::vector<std::size_t> order(search.attempts.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(
      order, {}, [&](std::size_t index) { return search.attempts[index].verdict == Verdict::other_type; });
  for (const std::size_t index : order) {
    const Search::Attempt& attempt = search.attempts[index];
    const Symbol& value = *attempt.candidate.symbol;
    if (error.related.size() + error.hints.size() >= most_notes) return;
    std::string reason;
    switch (attempt.verdict) {
      case Verdict::fits:
        reason = fmt::format("has type `{}`{}", sought,
                             std::ranges::count(search.best, index) > 0 ? "" : ", but is less specific");
        break;
      case Verdict::other_type:
        if (class_of(search.sought) == nullptr ||
            algebra_.base_type(attempt.type, *class_of(search.sought)) == nullptr)
          continue;
        reason = fmt::format("has type `{}`, not `{}`", show(attempt.type), sought);
        if (value.span.file && is_dead_end) fault.near_misses.push_back(attempt.type);
        if (value.span.file && std::ranges::count(error.related, value.span, &Related::span) > 0) continue;
        if (value.span.file) break;
        others.push_back(show(attempt.type));
        continue;
      case Verdict::shadowed: reason = "is hidden by another definition of its name"; break;
      case Verdict::unannotated:
        reason = "has no written type, so it counts only after its definition";
        break;
      case Verdict::out_of_bounds:
        reason =
            fmt::format("would need `{}` for `{}`, which is outside its bounds{}",
                        show(attempt.violated->solution), attempt.violated->name,
                        attempt.violated->upper != nullptr
                            ? fmt::format(": it must be a subtype of `{}`", show(attempt.violated->upper))
                            : "");
        break;
      case Verdict::repeats:
        reason = fmt::format("would be used inside itself for `{}`, which is no simpler: a cycle", sought);
        break;
      case Verdict::needs: {
        const Search& inner = attempt.failure[0];
        reason = fmt::format("could make `{}` from an implicit `{}`, but {}", sought, show(inner.sought),
                             inner.result == Search::Result::missing     ? "there is none"
                             : inner.result == Search::Result::ambiguous ? "that is ambiguous"
                                                                         : "that leads into a cycle");
      }
    }
    reason = fmt::format("`{}` {}", value.is(Symbol::synthetic) ? "the context bound" : value.name, reason);
    if (value.span.file) {
      error.related.push_back({value.span, std::move(reason), ""});
    } else {
      error.hints.push_back("the library's " + reason);
    }
    if (attempt.verdict == Verdict::needs) list_attempts(attempt.failure[0], fault);
  }
  if (!others.empty() && search.result == Search::Result::missing && is_dead_end)
    error.hints.push_back(
        fmt::format("the library has no `{}`, only `{}`", sought, fmt::join(others, "`, `")));
}

}  // namespace cairn::local
