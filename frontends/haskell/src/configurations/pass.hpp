#pragma once

#include <deque>
#include <unordered_map>

#include "cairn/framework/errors.hpp"
#include "configurations/plan.hpp"
#include "modules/entity.hpp"

namespace cairn::haskell {

/// One check of a file and its imports, in all configurations in which the split conditionals are as a
/// decision has them. It notes only where things are wrong; a plain check of an example finds the words.
class Pass {
 public:
  /// `home` is the workspace of the plans, which gains one for each file that is new.
  Pass(Workspace& home, std::deque<Plan>& plans, Survey& survey, const Configurations& options,
       Decision decision)
      : home_(home), plans_(plans), survey_(survey), options_(options), decision_(std::move(decision)) {}

  const std::shared_ptr<Conditions>& conditions() const { return survey_.conditions; }
  std::optional<ast::Module> parse(const ParseContext& context, FileId file, Dialect dialect);
  /// The position of the file's plan, if it is a module of the user's.
  std::optional<std::size_t> number_of(FileId file) const {
    return file.index < numbers_.size() ? numbers_[file.index] : std::nullopt;
  }
  Plan* plan(FileId file) const {
    const std::optional<std::size_t> number = number_of(file);
    return number ? &plans_[*number] : nullptr;
  }

  Condition at(Span span) const {
    const Plan* known = plan(span.file);
    return known != nullptr ? known->at(span) : always;
  }
  /// Whether `wide` holds in all configurations of `narrow` that count for this file.
  bool covers(FileId file, Condition wide, Condition narrow) const;
  /// A plain check reports something at `span` wherever `when` holds.
  void fault(Span span, Condition when, Fault::Kind kind = Fault::Kind::fixed);
  /// Splits each conditional, in any file, that tests a dimension of `condition`.
  void split_on(Condition condition);
  void split_all();

  std::vector<Fault> faults;
  /// Of the inferred variables whose scheme is not the same in all configurations.
  std::unordered_map<EntityId, std::vector<SchemeVariant>> schemes;
  /// Null if the first file was solved as a plain one.
  std::unique_ptr<VariationalSolution> solution;

 private:
  Workspace& home_;
  std::deque<Plan>& plans_;
  Survey& survey_;
  const Configurations& options_;
  Decision decision_;
  /// By file.
  std::vector<std::optional<std::size_t>> numbers_;
};

inline LimitError limit_at(Span span, const std::string& message) {
  LimitError error(message);
  error.span = span;
  return error;
}

}  // namespace cairn::haskell
