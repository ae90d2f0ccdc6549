#pragma once

#include "cairn/framework/language.hpp"

namespace cairn::lsp {

/// The one edit that turns `before`, which starts at `place`, into `after`.
Edit difference(std::string_view before, std::string_view after, Span place);

/// An item of a checked file with a new text.
struct Revision {
  Span span;
  std::string text;

  /// Modulo 2^32, since a text may shrink.
  std::uint32_t growth() const { return static_cast<std::uint32_t>(text.size()) - (span.end - span.begin); }
  /// Where an offset of the revised file was. All of the new text was at the item's start.
  std::uint32_t original(std::uint32_t offset) const {
    return offset < span.begin ? offset : offset < span.begin + text.size() ? span.begin : offset - growth();
  }
};

/// The outcome of `recheck_together` as a program, so that fixes can be sought in it.
class Portion final : public Program {
 public:
  /// The arguments must outlive it.
  Portion(Program& whole, const Revision& revision, const Recheck& redone)
      : whole_(whole), revision_(revision), redone_(redone) {}

  const std::vector<Diagnostic>& diagnostics() const override { return redone_.diagnostics; }
  std::vector<NamedType> types() override { return {}; }
  Problem* problem() override { return redone_.problem.get(); }
  const Solution* solution() const override { return redone_.solution.get(); }

  std::optional<SchemeId> parse_type(std::string_view text, std::vector<Diagnostic>& problems) override {
    return whole_.parse_type(text, problems);
  }
  std::optional<ExpressionPattern> parse_pattern(std::string_view text,
                                                 std::span<const std::string> meta_variables,
                                                 std::vector<Diagnostic>& problems) override {
    return whole_.parse_pattern(text, meta_variables, problems);
  }
  Recheck recheck(std::span<const Edit> edits) override;
  Engine recheck_with(const Engine& engine) override { return whole_.recheck_with(engine); }
  std::vector<Fix> propose_fixes(const Problem& solved, SiteId blamed,
                                 std::span<const Conflict> conflicts) override;
  std::vector<std::string> constructors() override { return whole_.constructors(); }

 private:
  Program& whole_;
  const Revision& revision_;
  const Recheck& redone_;
};

}  // namespace cairn::lsp
