#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cairn/framework/conditions.hpp"

namespace cairn {
namespace {

constexpr std::size_t most_terms = 256;

/// Dimensions by rank, each with whether it is true.
using Term = std::vector<std::pair<std::uint32_t, bool>>;

bool has_operator(const std::string& name) { return name.find(' ') != std::string::npos; }

}  // namespace

/// An irredundant sum of products between two conditions (Minato 1992).
class Conditions::Cover {
 public:
  Cover(Conditions& conditions, Condition lower, Condition upper) : in_(conditions) {
    find(lower, upper);
    for (Term& term : terms_) std::ranges::sort(term);
    std::ranges::sort(terms_);
  }

  bool is_whole() const { return terms_.size() <= most_terms; }
  std::size_t size() const {
    std::size_t literals = 0;
    for (const Term& term : terms_) literals += term.size();
    return literals;
  }

  /// If `is_negated`, the product of sums that is its negation.
  std::string text(bool is_negated) const {
    std::vector<std::string> terms;
    for (const Term& term : terms_) {
      std::vector<std::string> literals;
      for (const auto& [rank, is_true] : term) {
        const std::string& name = in_.names_[rank - 1];
        literals.push_back(is_true != is_negated ? name
                           : has_operator(name)  ? "!(" + name + ")"
                                                 : "!" + name);
      }
      const std::string joined = fmt::format("{}", fmt::join(literals, is_negated ? " || " : " && "));
      terms.push_back(literals.size() > 1 && terms_.size() > 1 ? "(" + joined + ")" : joined);
    }
    return fmt::format("{}", fmt::join(terms, is_negated ? " && " : " || "));
  }

 private:
  /// Returns what the terms that it added cover.
  Condition find(Condition lower, Condition upper) {
    if (!lower || !is_whole()) return lower;
    if (upper == always) {
      terms_.push_back(term_);
      return always;
    }
    const std::uint32_t top = std::max(in_.rank(lower), in_.rank(upper));
    std::array<Condition, 2> covered;
    Condition left = never;
    for (const bool side : {false, true}) {
      const Condition needed = in_.branch(lower, top, side);
      term_.emplace_back(top, side);
      covered[side ? 1 : 0] =
          find(in_.without(needed, in_.branch(upper, top, !side)), in_.branch(upper, top, side));
      term_.pop_back();
      left = in_.either(left, in_.without(needed, covered[side ? 1 : 0]));
    }
    const Condition common =
        find(left, in_.both(in_.branch(upper, top, false), in_.branch(upper, top, true)));
    return in_.either(in_.node(top, covered[0], covered[1]), common);
  }

  Conditions& in_;
  Term term_;
  std::vector<Term> terms_;
};

std::string Conditions::formula(Condition condition, Condition care) {
  if (!both(condition, care) || implies(care, condition)) return both(condition, care) ? "1" : "0";
  const Cover sum(*this, both(condition, care), either(condition, ~care));
  const Cover product(*this, without(care, condition), ~both(condition, care));
  if (product.is_whole() && (!sum.is_whole() || product.size() < sum.size())) return product.text(true);
  return sum.text(false) + (sum.is_whole() ? "" : " || …");
}

std::string Conditions::choices(std::vector<std::pair<Condition, std::string>> variants) {
  std::erase_if(variants, [](const auto& variant) { return !variant.first; });
  if (variants.empty()) return "";
  if (std::ranges::all_of(variants,
                          [&](const auto& variant) { return variant.second == variants[0].second; }))
    return variants[0].second;
  std::map<std::string, Condition> merged;
  for (const auto& [when, text] : variants)
    merged[text] = either(merged.try_emplace(text, never).first->second, when);
  // A condition that is no single dimension names the choice, if the normal form would need many.
  constexpr std::size_t most_dimensions = 8;
  Condition known = never;
  for (const auto& [text, when] : merged) known = either(known, when);
  std::optional<std::string> first;
  for (const auto& [text, when] : merged) {
    const std::vector<std::string> names = dimensions_of(when);
    if (names.size() > most_dimensions) {
      const std::string chosen = text;
      const std::string test = formula(when, known);
      std::erase_if(variants, [&](const auto& variant) { return variant.second == chosen; });
      return fmt::format(fmt::runtime(has_operator(test) ? "({})<{}, {}>" : "{}<{}, {}>"), test, chosen,
                         choices(std::move(variants)));
    }
    if (!names.empty() && (!first || rank(dimension(names[0])) < rank(dimension(*first)))) first = names[0];
  }
  if (!first) return variants[0].second;
  std::array<std::string, 2> sides;
  for (const bool is_first : {true, false}) {
    std::vector<std::pair<Condition, std::string>> side;
    side.reserve(merged.size());
    for (const auto& [text, when] : merged) side.emplace_back(given(when, {{*first, is_first}}), text);
    sides[is_first ? 0 : 1] = choices(std::move(side));
  }
  if (sides[0].empty() || sides[1].empty() || sides[0] == sides[1]) return sides[sides[0].empty() ? 1 : 0];
  return fmt::format("{}<{}, {}>", has_operator(*first) ? "(" + *first + ")" : *first, sides[0], sides[1]);
}

}  // namespace cairn
