#include "lsp/revise.hpp"

#include <algorithm>

#include "cairn/heuristics/repairs.hpp"

namespace cairn::lsp {
namespace {

/// While it lives, rechecks find type errors without seeking their best place.
class WithoutReviewer {
 public:
  explicit WithoutReviewer(Program& program) : program_(program), usual_(program.recheck_with({})) {
    Engine quick = usual_;
    quick.reviewer = nullptr;
    program.recheck_with(quick);
  }
  ~WithoutReviewer() { program_.recheck_with(usual_); }
  WithoutReviewer(const WithoutReviewer&) = delete;
  WithoutReviewer& operator=(const WithoutReviewer&) = delete;

 private:
  Program& program_;
  Engine usual_;
};

bool touches(const std::vector<Diagnostic>& diagnostics, const Span& place) {
  return std::ranges::any_of(diagnostics, [&](const Diagnostic& diagnostic) {
    return place.contains(diagnostic.span) ||
           std::ranges::any_of(diagnostic.related,
                               [&](const Related& note) { return place.contains(note.span); });
  });
}

class Reviser {
 public:
  Reviser(const Checked& base, const ItemMap& items, const Revision& revision,
          std::span<const Span> untouchable, bool seeks_fixes)
      : base_(base),
        program_(*base.program),
        items_(items),
        revision_(revision),
        untouchable_(untouchable),
        seeks_fixes_(seeks_fixes),
        item_(items.item_at(revision.span).value()),
        edit_(difference(base.workspace->sources.text(revision.span), revision.text, revision.span)) {}

  std::optional<Revised> run() {
    std::optional<WithoutReviewer> quick(program_);
    // The users of a definition that fails get no new errors, however many there are.
    const std::optional<Recheck> alone = program_.recheck_together({&edit_, 1}, {});
    if (alone && std::ranges::count(failing_in(*alone), item_) > 0 && !alone->solution->conflicts.empty()) {
      quick.reset();
      return with_surroundings({item_}, false);
    }
    std::optional<Recheck> partial = program_.recheck_part({&edit_, 1});
    quick.reset();
    if (!partial) return std::nullopt;
    const bool stays_apart = partial->keeps_types && partial->declarations_checked == 1;
    if (!stays_apart && !untouchable_.empty()) return std::nullopt;
    const bool is_aloof = stays_apart && !items_.bears_on_errors(item_, revision_.text);
    const std::set<std::size_t> failing = failing_in(*partial);
    if (!failing.empty() && (!is_aloof || failing.contains(item_)))
      return with_surroundings(failing, !partial->keeps_types);
    const Span revised{partial->file, revision_.span.begin, revision_.span.end + revision_.growth()};
    const bool is_settled = is_aloof && !touches(partial->diagnostics, revised) &&
                            !touches(program_.diagnostics(), revision_.span) &&
                            !items_.has_new_uses(item_, revision_.text);
    if (!failing.empty()) restore_all_but({item_}, *partial);
    return Revised{partial->file, std::move(partial->diagnostics), partial->declarations_checked, is_settled};
  }

 private:
  /// The item of a type error in the original or the revised file.
  std::optional<std::size_t> item_of(const Diagnostic& diagnostic, FileId revised) const {
    const Span& span = diagnostic.span;
    if (diagnostic.code.stage != Stage::type || (span.file != revised && span.file != base_.file))
      return std::nullopt;
    const std::uint32_t offset = span.file == revised ? revision_.original(span.begin) : span.begin;
    return items_.item_at({base_.file, offset, offset});
  }

  std::set<std::size_t> failing_in(const Recheck& recheck) const {
    std::set<std::size_t> failing;
    for (const Diagnostic& diagnostic : recheck.diagnostics) {
      if (const std::optional<std::size_t> item = item_of(diagnostic, recheck.file)) failing.insert(*item);
    }
    return failing;
  }

  std::optional<Revised> with_surroundings(const std::set<std::size_t>& failing, bool has_new_type) {
    const std::set<std::size_t> around = items_.surroundings(failing, item_, revision_.text, has_new_type);
    std::vector<Span> places;
    for (const std::size_t item : around) {
      if (std::ranges::count(untouchable_, places.emplace_back(items_.span_of(item))) > 0)
        return std::nullopt;
    }
    std::optional<Recheck> redone = program_.recheck_together({&edit_, 1}, places);
    if (!redone) return std::nullopt;
    Portion portion(program_, revision_, *redone);
    std::vector<Diagnostic> diagnostics = redone->diagnostics;
    if (seeks_fixes_) add_fixes(portion, *base_.language, *base_.workspace, redone->file, diagnostics);
    redone->diagnostics = std::move(diagnostics);
    restore_all_but(around, *redone);
    return Revised{redone->file, std::move(redone->diagnostics), redone->declarations_checked, false};
  }

  /// A recheck passes on the other items' type errors as they were before the search for fixes, which rewords
  /// and merges them.
  void restore_all_but(const std::set<std::size_t>& redone, Recheck& recheck) const {
    const auto is_passed_on = [&](const Diagnostic& diagnostic) {
      const std::optional<std::size_t> item = item_of(diagnostic, recheck.file);
      return item && !redone.contains(*item);
    };
    std::erase_if(recheck.diagnostics, is_passed_on);
    std::ranges::copy_if(base_.report.diagnostics, std::back_inserter(recheck.diagnostics), is_passed_on);
  }

  const Checked& base_;
  Program& program_;
  const ItemMap& items_;
  const Revision& revision_;
  std::span<const Span> untouchable_;
  bool seeks_fixes_;
  std::size_t item_;
  Edit edit_;
};

}  // namespace

std::optional<Revised> revise(const Checked& base, const ItemMap& items, const Revision& revision,
                              std::span<const Span> untouchable, bool seeks_fixes) {
  return Reviser(base, items, revision, untouchable, seeks_fixes).run();
}

}  // namespace cairn::lsp
