#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "cairn/framework/solver.hpp"
#include "cairn/solvers/holes.hpp"

namespace cairn::ranking {

using Part = std::uint32_t;

/// The conflicts of one run. Ambiguity does not count, since holes cause it.
struct Outcome {
  /// Ascending.
  std::vector<ConstraintId> failed;
  /// In the definitions that use the failing one.
  std::size_t in_users = 0;

  std::size_t count() const { return failed.size(); }
};

/// Solves a failing part again and again, with the parts around it, and with some constraints left out.
/// The state that a run leaves can be inspected until the next.
class Trials {
 public:
  struct Setup {
    std::span<const ConstraintId> without;
    /// From the last equation to the first, as far as generalisations allow.
    bool is_backwards = false;
    /// A type that no definition may generalise, so that its uses say what they need of it.
    TypeId monomorphic;
    bool with_users = false;
  };

  Trials(const Problem& problem, const ConstraintList& list, const Solution& solution);

  const Problem& problem() const { return problem_; }
  const Holes& holes() const { return holes_; }
  Part part_of(ConstraintId constraint) const { return part_of_[constraint.index]; }
  std::span<const ConstraintId> constraints(Part part) const;

  /// Chooses the parts to solve: `failing`, and as many of those that it uses as is affordable.
  void focus(Part failing);
  /// Those parts, each with the length of the chain of uses from the failing one.
  const std::map<Part, std::uint32_t>& window() const { return window_; }
  /// Runs will leave out only constraints of `first` and later parts, so the others are solved just once.
  void vary_from(Part first);
  /// Adds what a hole at the site switches off. For some of a function's parameters, that is its shape.
  void inside(SiteId site, std::vector<ConstraintId>& found) const;
  /// The site stays a hole from now on. Call `vary_from` afterwards.
  void keep_hole(SiteId site);

  Outcome run(const Setup& setup);
  /// Solves constraints that the last run left out, and gives the first conflict that this finds.
  std::optional<Conflict> add_last(std::span<const ConstraintId> constraints);
  Substitution& substitution() { return state_.substitution(); }
  std::span<const Conflict> conflicts() const { return state_.solution().conflicts; }

  /// Constraints solved so far.
  std::size_t steps() const { return steps_; }
  /// Those of one run.
  std::size_t run_length() const { return forwards_.size(); }

 private:
  template <typename Visit>
  void for_each_used_scheme(Part part, const Visit& visit) const;
  void add_users(Part part, std::size_t& size, std::vector<Part>& found) const;
  void solve(std::span<const ConstraintId> constraints);

  const Problem& problem_;
  const ConstraintList& list_;
  const Solution& solution_;
  /// Of the parts that have been in focus.
  Holes holes_;
  std::vector<bool> is_covered_;
  /// By constraint, and by scheme variable.
  std::vector<Part> part_of_;
  std::vector<Part> definers_;
  /// Pairs of a part and a later one that uses it, ascending.
  std::vector<std::pair<Part, Part>> uses_;
  /// Those of them whose user has a conflict.
  std::vector<std::pair<Part, Part>> failing_uses_;

  SolverState state_;
  SolverState::Checkpoint empty_;
  std::optional<SolverState::Checkpoint> prepared_;
  std::vector<bool> is_kept_off_;
  std::map<Part, std::uint32_t> window_;
  std::vector<Part> users_;
  std::vector<ConstraintId> forwards_;
  std::vector<ConstraintId> backwards_;
  std::size_t steps_ = 0;
};

}  // namespace cairn::ranking
