#include "configurations/pass.hpp"

#include <algorithm>

namespace cairn::haskell {

std::optional<ast::Module> Pass::parse(const ParseContext& context, FileId file, Dialect dialect) {
  const FileId original = home_.sources.adopt(context.sources, {file, 0, 0}).file;
  const auto number =
      static_cast<std::size_t>(std::ranges::find(plans_, original, &Plan::file) - plans_.begin());
  if (number == plans_.size())
    plans_.emplace_back(home_, original, dialect, options_, *survey_.conditions, survey_.allowed);
  numbers_.resize(context.sources.size());
  numbers_[file.index] = number;
  return plans_[number].alive() ? plans_[number].parse(context, file, decision_) : std::nullopt;
}

bool Pass::covers(FileId file, Condition wide, Condition narrow) const {
  const Condition rest = conditions()->without(narrow, wide);
  return !rest || (plan(file) != nullptr && !conditions()->both(rest, plan(file)->alive()));
}

void Pass::fault(Span span, Condition when, Fault::Kind kind) {
  if (plan(span.file) != nullptr && !covers(span.file, never, when))
    faults.push_back({kind, span, span, when});
}

void Pass::split_on(Condition condition) {
  const std::vector<std::string> dimensions = conditions()->dimensions_of(condition);
  for (Plan& each : plans_) each.split_testing(dimensions);
}

void Pass::split_all() {
  for (Plan& each : plans_) each.split_all();
}

}  // namespace cairn::haskell
