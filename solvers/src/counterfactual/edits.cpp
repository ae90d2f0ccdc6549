#include "counterfactual/edits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "cairn/framework/limits.hpp"

namespace cairn::detail {
namespace {

/// Functions of more parameters are not rearranged: there are too many ways.
constexpr std::size_t most_parameters = 5;

using Types = std::vector<TypeId>;

template <typename Value>
std::vector<Value> without(std::vector<Value> values, std::size_t position) {
  values.erase(values.begin() + static_cast<std::ptrdiff_t>(position));
  return values;
}

std::string_view ordinal(std::size_t position) {
  constexpr std::array<std::string_view, most_parameters + 1> words{"first",  "second", "third",
                                                                    "fourth", "fifth",  "sixth"};
  return words.at(position);
}

/// Tries unification modulo one kind of edit after another, as McAdam's repair of type errors does.
class Deduction {
 public:
  Deduction(const Problem& problem, Substitution& substitution, SiteId leaf, TypeId present, TypeId required)
      : problem_(problem),
        types_(problem.types()),
        substitution_(substitution),
        leaf_(leaf),
        present_(present),
        required_(required),
        has_(arrow_parts(substitution, present)),
        needs_(arrow_parts(substitution, required)) {
    const Site& site = problem.sites[leaf];
    if (!site.parent || (site.role != Role::function && site.role != Role::operation)) return;
    if (problem.sites[site.parent].kind == SiteKind::section) return;
    for (SiteId child = problem.sites[site.parent].first_child; child;
         child = problem.sites[child].next_sibling) {
      if (child != leaf) arguments_.push_back(child);
    }
  }

  std::string edit() {
    if (fits(present_, required_)) return "";
    if (problem_.sites[leaf_].kind == SiteKind::brackets) return unwrap();
    if (needs_.size() > most_parameters + 1 || has_.size() > most_parameters + 1 ||
        arguments_.size() >= needs_.size()) {
      return "";
    }
    for (const auto attempt : {&Deduction::reorder, &Deduction::curry, &Deduction::curry_argument,
                               &Deduction::regroup, &Deduction::drop_argument, &Deduction::add_argument,
                               &Deduction::drop_function, &Deduction::keep_argument}) {
      if (std::string words = (this->*attempt)(); !words.empty()) return words;
    }
    return "";
  }

 private:
  bool fits(TypeId a, TypeId b) {
    const Substitution::Mark start = substitution_.mark();
    const bool unifies = substitution_.unify(a, b);
    substitution_.undo(start);
    return unifies;
  }

  TypeId function(std::span<const TypeId> parts) {
    return types_.function(parts.first(parts.size() - 1), parts.back());
  }

  /// The function type with its first parameter, a tuple, taken apart; "none" if that is no tuple.
  TypeId curried(const Types& parts) {
    if (parts.size() < 2) return {};
    const Spine first = types_.spine(types_.unalias(substitution_.apply(parts.front())));
    const Type head = types_[first.head];
    if (head.kind != TypeKind::constant || types_[head.constant()].shape != Shape::tuple ||
        first.arguments.size() < 2) {
      return {};
    }
    return types_.function(first.arguments, function(std::span(parts).subspan(1)));
  }

  std::string name(SiteId site, std::string_view otherwise) const {
    constexpr std::size_t longest = 32;
    const Span span = problem_.sites[site].span;
    const std::string_view text = span.file ? problem_.workspace().sources.text(span) : "";
    if (text.empty() || text.size() > longest || text.find('\n') != std::string_view::npos)
      return std::string(otherwise);
    return text.front() == '`' ? std::string(text) : fmt::format("`{}`", text);
  }
  std::string callee() const { return name(leaf_, "the function"); }
  std::string argument(std::size_t position) const {
    return name(arguments_[position], fmt::format("the {} argument", ordinal(position)));
  }

  std::string unwrap() {
    if (arguments_.size() != 1 || !fits(problem_.sites[arguments_[0]].type, required_)) return "";
    return fmt::format("remove the brackets around {}", name(arguments_[0], "the element"));
  }

  std::string reorder() {
    const std::size_t count = arguments_.size() > 1 ? arguments_.size() : needs_.size() - 1;
    if (count < 2) return "";
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (Types parts = needs_; std::next_permutation(order.begin(), order.end());) {
      for (std::size_t i = 0; i < count; ++i) parts[i] = needs_[order[i]];
      if (!fits(present_, function(parts))) continue;
      if (arguments_.size() < count)
        return fmt::format("let {} take its arguments in {} order", callee(),
                           count == 2 ? "the other" : "another");
      if (count == 2) return fmt::format("swap the arguments of {}", callee());
      std::vector<std::string> names;
      names.reserve(count);
      for (const std::size_t position : order) names.push_back(argument(position));
      return fmt::format("give {} its arguments in this order: {}", callee(), fmt::join(names, ", "));
    }
    return "";
  }

  std::string curry() {
    if (const TypeId apart = curried(needs_); apart && fits(present_, apart)) {
      return fmt::format(fmt::runtime(arguments_.empty() ? "let {} take a tuple, not separate arguments"
                                                         : "give {} separate arguments, not a tuple"),
                         callee());
    }
    if (const TypeId apart = curried(has_); apart && needs_.size() > 2 && fits(apart, required_)) {
      return fmt::format(fmt::runtime(arguments_.empty() ? "let {} take separate arguments, not a tuple"
                                                         : "give {} a tuple, not separate arguments"),
                         callee());
    }
    return "";
  }

  std::string curry_argument() {
    for (std::size_t i = 0; i < arguments_.size() && i + 1 < has_.size(); ++i) {
      Types given = needs_;
      given[i] = curried(arrow_parts(substitution_, needs_[i]));
      if (given[i] && fits(present_, function(given)))
        return fmt::format("let {} take separate arguments, not a tuple", argument(i));
      Types taken = has_;
      taken[i] = curried(arrow_parts(substitution_, has_[i]));
      if (taken[i] && fits(function(taken), required_))
        return fmt::format("let {} take a tuple, not separate arguments", argument(i));
    }
    return "";
  }

  bool is_prefix_call() const { return problem_.sites[leaf_].role == Role::function; }

  // f g a … e  becomes  f (g a … e)
  std::string regroup() {
    const std::size_t count = arguments_.size();
    if (!is_prefix_call() || count < 2 || arrow_parts(substitution_, needs_[0]).size() < count) return "";
    const TypeId inner = types_.variable(static_cast<Level>(limits::nesting));
    const TypeId call = types_.function(std::span(needs_).subspan(1, count - 1), inner);
    const TypeId outer = types_.function(inner, function(std::span(needs_).subspan(count)));
    if (!fits(types_.function(needs_[0], present_), types_.function(call, outer))) return "";
    return fmt::format("put parentheses around {} and what follows it", argument(0));
  }

  std::string drop_argument() {
    for (std::size_t i = arguments_.size();
         is_prefix_call() && arguments_.size() >= has_.size() && i-- > 0;) {
      if (fits(present_, function(without(needs_, i)))) return fmt::format("remove {}", argument(i));
    }
    return "";
  }

  std::string add_argument() {
    if (!is_prefix_call() || has_.size() <= needs_.size()) return "";
    for (std::size_t i = arguments_.size() + 1; i-- > 0;) {
      if (fits(function(without(has_, i)), required_))
        return fmt::format("give {} its missing {} argument", callee(), ordinal(i));
    }
    return "";
  }

  std::string drop_function() {
    if (!is_prefix_call() || arguments_.size() < 2) return "";
    const bool passes_on = substitution_.same(needs_[0], function(std::span(needs_).subspan(1)));
    return passes_on ? fmt::format("remove {}", callee()) : "";
  }

  std::string keep_argument() {
    const TypeId result = function(std::span(needs_).subspan(arguments_.size()));
    std::optional<std::size_t> kept;
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      if (!substitution_.same(needs_[i], result)) continue;
      if (kept) return "";
      kept = i;
    }
    if (!kept) return "";
    return fmt::format("replace {} by {}", name(problem_.sites[leaf_].parent, "the call"), argument(*kept));
  }

  const Problem& problem_;
  TypeStore& types_;
  Substitution& substitution_;
  SiteId leaf_;
  TypeId present_;
  TypeId required_;
  Types has_;
  Types needs_;
  std::vector<SiteId> arguments_;
};

}  // namespace

std::vector<TypeId> arrow_parts(const Substitution& substitution, TypeId type) {
  const TypeStore& types = substitution.types();
  std::vector<TypeId> parts;
  type = substitution.apply(type);
  while (const auto function = types.as_function(types.unalias(type))) {
    parts.push_back(function->first);
    type = function->second;
  }
  parts.push_back(type);
  return parts;
}

std::string deduce_edit(const Problem& problem, Substitution& substitution, SiteId leaf, TypeId present,
                        TypeId required) {
  if (problem.sites[leaf].kind == SiteKind::signature) return "";
  return Deduction(problem, substitution, leaf, present, required).edit();
}

}  // namespace cairn::detail
