#include "configurations/plan.hpp"

#include <algorithm>

namespace cairn::haskell {

using syntax::no_branch;

Plan::Plan(Workspace& workspace, FileId file, Dialect dialect, const Configurations& options,
           Conditions& conditions, Condition allowed)
    : names_(workspace.names), file_(file), dialect_(dialect), conditions_(conditions), alive_(allowed) {
  const std::string_view text = workspace.sources[file].text();
  source_ = syntax::asks_for_preprocessor(text) ? syntax::preprocess({file, text}, conditions, options)
                                                : syntax::Preprocessed{std::string(text)};
  for (const syntax::Obstacle& obstacle : source_.obstacles)
    alive_ = conditions.without(alive_, obstacle.when);
  for (const syntax::Conditional& conditional : source_.conditionals) {
    modes_.push_back(first_mode(conditional));
    if (modes_.back() == Mode::global) split_.push_back(static_cast<std::uint32_t>(modes_.size() - 1));
  }
}

Plan::Mode Plan::first_mode(const syntax::Conditional& conditional) const {
  Condition rest = conditional.parent == no_branch
                       ? alive_
                       : conditions_.both(alive_, source_.branches[conditional.parent].when);
  std::size_t live = 0;
  bool changes_lexing = false;
  for (const std::uint32_t branch : conditional.branches) {
    if (!is_live(branch)) continue;
    ++live;
    rest = conditions_.without(rest, source_.branches[branch].test);
    const Span span = source_.branches[branch].span;
    const std::string_view text = std::string_view(source_.text).substr(span.begin, span.end - span.begin);
    const auto count = [&](std::string_view part) {
      std::size_t found = 0;
      for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
        ++found;
      return found;
    };
    changes_lexing = changes_lexing || count("{-") != count("-}") ||
                     (count("{-#") > 0 && count("LANGUAGE") + count("OPTIONS") > 0);
  }
  if (live == 0 || (live == 1 && !rest)) return Mode::settled;
  return changes_lexing ? Mode::global : rest ? Mode::items : Mode::choice;
}

const Outline& Plan::outline() {
  if (!outline_) outline_.emplace(source_, file_, dialect_, names_);
  return *outline_;
}

bool Plan::has_shared() const {
  return std::ranges::any_of(modes_, [](Mode mode) { return mode == Mode::choice || mode == Mode::items; });
}

Condition Plan::at(Span span) const {
  const std::uint32_t branch = source_.branch_around(span);
  return branch == no_branch ? always : shared_tests_[branch];
}

std::vector<std::uint32_t> Plan::split_in(Span span) const {
  std::vector<std::uint32_t> found;
  for (const std::uint32_t conditional : split_) {
    const Span whole = source_.conditionals[conditional].span;
    if (modes_[conditional] == Mode::global || (whole.begin < span.end && span.begin < whole.end))
      found.push_back(conditional);
  }
  return found;
}

std::vector<std::uint32_t> Plan::shared_in(Span span) const {
  std::vector<std::uint32_t> found;
  for (std::uint32_t conditional = 0; conditional < modes_.size(); ++conditional) {
    const syntax::Conditional& written = source_.conditionals[conditional];
    const auto holds_it = [&](std::uint32_t branch) {
      return source_.branches[branch].span.begin <= span.begin &&
             span.end <= source_.branches[branch].span.end;
    };
    if (is_shared(conditional) && written.span.begin < span.end && span.begin < written.span.end &&
        std::ranges::none_of(written.branches, holds_it))
      found.push_back(conditional);
  }
  return found;
}

Condition Plan::alike(std::uint32_t conditional, const Decision& decision) const {
  Condition none = always;
  for (const std::uint32_t branch : source_.conditionals[conditional].branches) {
    const Condition when = source_.branches[branch].when;
    if (conditions_.holds(when, decision)) return when;
    none = conditions_.without(none, when);
  }
  return none;
}

void Plan::split(std::uint32_t conditional) {
  if (!is_shared(conditional)) return;
  modes_[conditional] = Mode::split;
  split_.push_back(conditional);
}

void Plan::split_within(Span span) {
  for (const std::uint32_t conditional : shared_in(span)) split(conditional);
}

void Plan::split_around(Span span) {
  for (std::uint32_t branch = source_.branch_around(span); branch != no_branch;
       branch = source_.parent_of(branch))
    split(source_.branches[branch].conditional);
}

void Plan::split_apart(Span first, Span second) {
  const Span both{file_, std::min(first.begin, second.begin), std::max(first.end, second.end)};
  const std::uint32_t common = source_.branch_around(both);
  if (at(first) == at(both) && at(second) == at(both)) return split_within(both);
  for (const Span place : {first, second}) {
    for (std::uint32_t branch = source_.branch_around(place); branch != common;
         branch = source_.parent_of(branch))
      split(source_.branches[branch].conditional);
  }
}

void Plan::split_testing(const std::vector<std::string>& dimensions) {
  for (const syntax::Branch& branch : source_.branches) {
    const std::vector<std::string> tested = conditions_.dimensions_of(branch.test);
    if (std::ranges::find_first_of(tested, dimensions) != tested.end()) split(branch.conditional);
  }
}

void Plan::split_all() {
  for (std::uint32_t conditional = 0; conditional < modes_.size(); ++conditional) split(conditional);
}

std::string Plan::masked(const Decision& decision) const {
  std::string text = source_.text;
  for (std::uint32_t position = 0; position < source_.branches.size(); ++position) {
    const syntax::Branch& branch = source_.branches[position];
    const bool is_decided = modes_[branch.conditional] >= Mode::split;
    if (!is_live(position) || (is_decided && !conditions_.holds(branch.when, decision)))
      syntax::blank(text, branch.span);
  }
  return text;
}

}  // namespace cairn::haskell
