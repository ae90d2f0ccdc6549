#pragma once

#include <optional>
#include <vector>

#include "configurations/outline.hpp"
#include "syntax/junctions.hpp"

namespace cairn::haskell {

/// How the conditionals of one file are checked. Each is shared at first, which means that its branches are
/// parsed and solved together. One that turns out not to allow that is split: each pass takes one branch of
/// it.
class Plan {
 public:
  /// `allowed` are the configurations that count.
  Plan(Workspace& workspace, FileId file, Dialect dialect, const Configurations& options,
       Conditions& conditions, Condition allowed);

  FileId file() const { return file_; }
  const syntax::Preprocessed& source() const { return source_; }
  const Outline& outline();
  /// The allowed configurations without an obstacle.
  Condition alive() const { return alive_; }

  /// Parses the copy of the file that `context` has, and splits what does not parse as shared.
  std::optional<ast::Module> parse(const ParseContext& context, FileId copy, const Decision& decision);
  bool has_shared() const;
  /// What the shared conditionals around `span` ask.
  Condition at(Span span) const;
  /// The split conditionals that decide the text in `span`.
  std::vector<std::uint32_t> split_in(Span span) const;
  /// Where a conditional takes the branch that it takes under `decision`.
  Condition alike(std::uint32_t conditional, const Decision& decision) const;
  /// How many are split. What was found with fewer is out of date.
  std::size_t split_count() const { return split_.size(); }

  /// These split the shared conditionals that have a directive in `span`; that are around it; that part the
  /// two places, or else stand between them; and that test one of the dimensions.
  void split_within(Span span);
  void split_around(Span span);
  void split_apart(Span first, Span second);
  void split_testing(const std::vector<std::string>& dimensions);
  void split_all();

 private:
  enum class Mode : std::uint8_t {
    settled,  ///< at most one branch counts, and it always does
    choice,   ///< shared, as the alternatives of an expression if it stands where one may
    items,    ///< shared, as items of a list or block
    split,
    global,  ///< split, and it changes how other text is read
  };

  bool is_shared(std::uint32_t conditional) const {
    return modes_[conditional] == Mode::choice || modes_[conditional] == Mode::items;
  }
  bool is_live(std::uint32_t branch) const {
    return bool{conditions_.both(source_.branches[branch].when, alive_)};
  }
  Mode first_mode(const syntax::Conditional& conditional) const;
  void split(std::uint32_t conditional);
  std::vector<std::uint32_t> shared_in(Span span) const;
  /// The text without the branches that do not count.
  std::string masked(const Decision& decision) const;
  std::optional<std::uint32_t> first_token(const std::string& text, std::uint32_t branch) const;
  syntax::Junctions junctions_of(const std::string& text) const;
  bool split_unexplained(const std::string& text, syntax::Junctions& junctions);
  bool give_way(const ParseContext& context, FileId copy, const Decision& decision, Span error);

  NameTable& names_;
  FileId file_;
  Dialect dialect_;
  Conditions& conditions_;
  syntax::Preprocessed source_;
  std::optional<Outline> outline_;
  Condition alive_;
  std::vector<Mode> modes_;
  std::vector<std::uint32_t> split_;
  /// By branch, as of the last parse.
  std::vector<Condition> shared_tests_;
};

}  // namespace cairn::haskell
