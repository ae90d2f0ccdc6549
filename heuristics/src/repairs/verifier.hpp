#pragma once

#include <optional>
#include <set>
#include <span>
#include <unordered_set>

#include "repairs/proposals.hpp"

namespace cairn::repairs {

/// Decides by a recheck whether a fix removes errors and brings none.
class Verifier {
 public:
  /// `diagnostics` are all those of the program.
  Verifier(Program& program, const Outline& outline, FileId file, std::span<const Diagnostic> diagnostics,
           Budget& budget);

  /// Whether the fix leaves no type error in the definition `root`.
  bool mends_definition(const Fix& fix, SiteId root);
  /// Whether it leaves fewer type errors there, each of them an old one.
  bool mends_part(const Fix& fix, SiteId root);
  /// Whether it removes `error`, which is no type error, and leaves no type error in `root`.
  bool removes(const Fix& fix, const Diagnostic& error, SiteId root);
  /// The least that a recheck costs, in steps.
  std::size_t overhead() const { return overhead_; }

 private:
  /// Where the errors start that remain, as offsets into the original.
  struct Remaining {
    std::vector<std::uint32_t> in_root;
    std::vector<std::uint32_t> of_other_stages;
  };
  /// Nothing if there is a new error.
  std::optional<Remaining> recheck(std::span<const Edit> edits, SiteId root);

  Program& program_;
  const Outline& outline_;
  FileId file_;
  Budget& budget_;
  std::size_t overhead_;
  /// The definitions with type errors. A recheck may blame other sites in them.
  std::unordered_set<SiteId> failing_;
  /// The definitions with diagnostics, some of which only take the blame for a definition that uses them.
  std::unordered_set<SiteId> blamed_;
  /// The other errors, by code and offset.
  std::set<std::pair<std::string_view, std::uint32_t>> known_;
  std::size_t errors_elsewhere_ = 0;
  SiteId measured_root_;
  std::vector<std::uint32_t> measured_errors_;
};

}  // namespace cairn::repairs
