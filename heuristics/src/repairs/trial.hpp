#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "cairn/solvers/holes.hpp"
#include "repairs/budget.hpp"
#include "repairs/draft.hpp"

namespace cairn::repairs {

/// Solves a few definitions again with a hole in them, and tells which drafts might fill it. It errs towards
/// "might": its only purpose is to save rechecks.
class Trial {
 public:
  Trial(Program& program, const Language& language, const Outline& outline, const Engine& greedy,
        Budget& budget);

  /// Narrows the trial to the binding groups of `roots`. All other definitions keep their solved types.
  void focus(std::span<const SiteId> roots);
  /// Those of the focus as it is written.
  const std::vector<Conflict>& conflicts() const { return conflicts_; }
  /// How many of them a hole could remove: all but ambiguities.
  std::size_t mismatches() const { return mismatches_; }

  /// Makes holes of `sites` in place of the last ones, and counts the mismatches that remain.
  std::size_t open(std::span<const SiteId> sites);
  /// Nothing if `draft` cannot have the type that the hole at `site` needs. Otherwise how many signs there
  /// are that it fits by accident, such as a function that is no longer called. An operator has two
  /// `operands`.
  std::optional<std::size_t> fit(SiteId site, const Draft& draft, std::size_t operands = 0);
  /// The type of the one further argument with which `site` would fit its hole, or "none".
  TypeId missing_argument(SiteId site);
  /// The type of `site` with the qualifiers that the sites below it put on its variables.
  SchemeId scheme_of(SiteId site);
  /// Whether anything is known of the binder's type.
  bool is_typed(BinderId binder);
  bool is_function(TypeId type);
  bool is_unknown(TypeId type);

 private:
  std::span<const ConstraintId> constraints(std::size_t part) const;
  /// Makes the holes cover them.
  std::set<std::size_t> parts_of(std::span<const SiteId> roots);
  void solve();
  SchemeId scheme_of(SchemeRef scheme);
  TypeId fresh();

  TypeId instance(SchemeId scheme);
  /// These give "none" for what has no type.
  TypeId infer(const Draft& draft, std::size_t operands = 0);
  TypeId infer_piece(SiteId site);
  TypeId infer_call(const Draft& draft);
  SchemeId scheme_of_word(const Draft& written, std::size_t operands);

  Program& program_;
  const Language& language_;
  const Outline& outline_;
  const Problem& problem_;
  TypeStore& types_;
  const Engine& greedy_;
  Budget& budget_;
  ConstraintList list_;
  Holes holes_;
  std::vector<bool> is_covered_;
  std::vector<std::pair<SiteId, std::size_t>> part_of_root_;
  /// By constraint; filled only if some root is not in the list above.
  std::vector<std::uint32_t> part_of_;
  SolverState state_;
  SolverState::Checkpoint start_;

  std::vector<ConstraintId> focus_;
  std::vector<std::pair<SchemeVariableId, InferredScheme>> given_;
  std::vector<Conflict> conflicts_;
  std::size_t mismatches_ = 0;
  SiteId hole_;
  std::size_t oddities_ = 0;
  std::vector<ConstraintId> scratch_;
  std::unordered_map<SchemeId, SchemeId> detached_;
  std::map<std::pair<std::string, std::size_t>, SchemeId> words_;
};

}  // namespace cairn::repairs
