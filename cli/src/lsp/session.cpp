#include "lsp/session.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/text.hpp"
#include "lsp/revise.hpp"

namespace cairn::lsp {
namespace {

/// Each recheck leaves copies of the text in the base's workspace.
constexpr std::size_t most_copied_bytes = std::size_t{128} << 20U;
constexpr std::size_t most_rechecks = 500;

}  // namespace

const Checked& Session::checked(const std::string& text) {
  if (broken_ && broken_->text == text) return broken_->checked;
  broken_.reset();
  if (base_ && base_->text == text) return base_->checked;
  auto fresh = std::make_unique<Base>(Base{text, check_(text)});
  if (!fresh->checked.program || fresh->checked.program->solution() == nullptr)
    return (broken_ = std::move(fresh))->checked;
  base_ = std::move(fresh);
  patches_.clear();
  patched_ = base_->checked.workspace->sources[base_->checked.file].text();
  return base_->checked;
}

Provenance* Session::provenance() {
  if (!latest().provenance) latest().provenance = cli::provenance_of(latest().checked);
  return latest().provenance.get();
}

void Session::invalidate() {
  base_.reset();
  broken_.reset();
}

std::vector<std::string> Session::inputs() const {
  std::vector<std::string> paths;
  if (!base_ && !broken_) return paths;
  const Sources& sources = (base_ ? base_ : broken_)->checked.workspace->sources;
  for (FileId file(0); file.index < sources.size(); ++file.index) {
    if (!sources[file].path().starts_with('<') && std::ranges::count(paths, sources[file].path()) == 0)
      paths.push_back(sources[file].path());
  }
  return paths;
}

Findings Session::update(const std::string& text) {
  try {
    if (std::optional<Findings> findings =
            base_ && base_->text != text ? recheck(decode_text(text)) : std::nullopt)
      return std::move(*findings);
  } catch (const std::runtime_error&) {
    invalidate();  // The full check reports what cannot be read, or is past a limit.
  }
  const Checked& whole = checked(text);
  return {&whole.workspace->sources, whole.file, whole.report.diagnostics, std::nullopt};
}

/// The item in which alone `text` differs from the patched text.
std::optional<Revision> Session::find_revision(std::string_view text) const {
  const Edit edit = difference(patched_, text, {base_->checked.file, 0, 0});
  std::uint32_t shift = 0;
  std::optional<Revision> found;
  for (const auto& [start, patch] : patches_) {
    if (start + shift > edit.span.begin) break;
    if (edit.span.begin <= start + shift + patch.text.size()) {
      found = patch;
      break;
    }
    shift += patch.growth();
  }
  if (!found) {
    const std::optional<std::size_t> item =
        base_->items->item_at({edit.span.file, edit.span.begin - shift, edit.span.begin - shift});
    if (!item) return std::nullopt;
    const Span span = base_->items->span_of(*item);
    found = {span, std::string(base_->checked.workspace->sources.text(span))};
  }
  const std::uint32_t start = found->span.begin + shift;
  if (edit.span.end > start + found->text.size()) return std::nullopt;
  found->text = text.substr(start, found->text.size() + text.size() - patched_.size());
  return found;
}

std::optional<Findings> Session::recheck(const std::string& text) {
  const Checked& base = base_->checked;
  Sources& sources = base.workspace->sources;
  if (base.program->has_choices()) return std::nullopt;
  if (!base_->items) base_->items.emplace(*base.program, base.file);
  const bool is_full = sources.size() * text.size() > most_copied_bytes || ++base_->rechecks > most_rechecks;
  const std::optional<Revision> revision =
      is_full || text.size() > limits::program_bytes ? std::nullopt : find_revision(text);
  if (!revision) return std::nullopt;
  std::vector<Span> others;
  for (const auto& [start, patch] : patches_) {
    if (start == revision->span.begin) continue;
    if (!patch.is_settled) return std::nullopt;
    others.push_back(patch.span);
  }
  std::optional<Revised> revised = revise(base, *base_->items, *revision, others, seeks_fixes_);
  if (!revised) return std::nullopt;

  std::map<std::uint32_t, Patch> patches = patches_;
  patches[revision->span.begin] = {*revision, revised->is_settled};
  Findings findings{&sources, sources.add(sources[base.file].path(), text), std::move(revised->diagnostics),
                    revised->declarations_checked};
  bool is_lost = false;
  const auto move = [&](Span& span) {
    if (span.file != base.file && span.file != revised->file) return;
    Span moved{findings.file, span.begin, span.end};
    std::uint32_t ahead = 0;
    for (const auto& [start, patch] : patches) {
      if (start == revision->span.begin && span.file == revised->file) {
        ahead = patch.growth();
      } else if (span.begin >= patch.span.end + ahead) {
        moved.begin += patch.growth();
        moved.end += patch.growth();
      } else {
        is_lost = is_lost || span.end > start + ahead;
      }
    }
    span = moved;
  };
  for (Diagnostic& diagnostic : findings.diagnostics) {
    diagnostic.fixes.clear();
    for_each_span(diagnostic, move);
  }
  if (is_lost) return std::nullopt;
  put_in_source_order(findings.diagnostics);
  std::stable_partition(findings.diagnostics.begin(), findings.diagnostics.end(),
                        [&](const Diagnostic& found) { return found.span.file == findings.file; });
  patches_ = std::move(patches);
  patched_ = text;
  return findings;
}

}  // namespace cairn::lsp
