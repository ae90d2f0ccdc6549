#include "lsp/session.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"
#include "cairn/framework/text.hpp"

namespace cairn::lsp {
namespace {

/// Each recheck leaves copies of the text in the base's workspace.
constexpr std::size_t most_copied_bytes = std::size_t{64} << 20U;
constexpr std::size_t most_rechecks = 500;

/// The one edit that turns `before`, which starts at `place`, into `after`.
Edit difference(std::string_view before, std::string_view after, Span place) {
  const auto start = static_cast<std::size_t>(
      std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin());
  before.remove_prefix(start);
  after.remove_prefix(start);
  const auto end = static_cast<std::size_t>(
      std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin());
  place.begin += static_cast<std::uint32_t>(start);
  place.end = place.begin + static_cast<std::uint32_t>(before.size() - end);
  return {place, std::string(after.substr(0, after.size() - end))};
}

/// Modulo 2^32, since a text may shrink.
std::uint32_t growth(const Span& span, std::string_view text) {
  return static_cast<std::uint32_t>(text.size()) - (span.end - span.begin);
}

bool is_about_types(const Diagnostic& diagnostic) { return diagnostic.code.stage == Stage::type; }

template <typename Visit>
void for_each_span(Diagnostic& diagnostic, const Visit& visit) {
  visit(diagnostic.span);
  for (Related& related : diagnostic.related) visit(related.span);
  for (Alternative& alternative : diagnostic.alternatives) visit(alternative.span);
}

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
  if (!base_) return paths;
  const Sources& sources = base_->checked.workspace->sources;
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

/// The item in which alone `text` differs from the patched text, and what the item now reads.
std::optional<std::pair<std::size_t, std::string>> Session::edited_item(std::string_view text) const {
  const ItemMap& items = *base_->items;
  const Edit edit = difference(patched_, text, {base_->checked.file, 0, 0});
  std::uint32_t shift = 0;
  std::optional<std::size_t> item;
  std::size_t length = 0;
  for (const auto& [patched, patch] : patches_) {
    const Span span = items.span_of(patched);
    if (span.begin + shift > edit.span.begin) break;
    if (edit.span.begin <= span.begin + shift + patch.text.size()) {
      item = patched;
      length = patch.text.size();
      break;
    }
    shift += growth(span, patch.text);
  }
  if (!item) {
    item = items.item_at({edit.span.file, edit.span.begin - shift, edit.span.begin - shift});
    if (!item) return std::nullopt;
    length = items.span_of(*item).end - items.span_of(*item).begin;
  }
  const std::uint32_t start = items.span_of(*item).begin + shift;
  if (edit.span.end > start + length) return std::nullopt;
  return std::pair(*item, std::string(text.substr(start, length + text.size() - patched_.size())));
}

std::optional<Findings> Session::recheck(const std::string& text) {
  Program& program = *base_->checked.program;
  if (++base_->rechecks > std::min(most_rechecks, most_copied_bytes / (2 * text.size() + 1)) ||
      text.size() > limits::program_bytes)
    return std::nullopt;
  if (!base_->items) base_->items.emplace(program, base_->checked.file);
  const auto edited = edited_item(text);
  if (!edited) return std::nullopt;
  const std::size_t item = edited->first;
  const Span span = base_->items->span_of(item);
  std::map<std::size_t, Patch> patches = patches_;
  patches.erase(item);
  if (!std::ranges::all_of(patches, [](const auto& other) { return other.second.is_settled; }))
    return std::nullopt;

  const Edit edit = difference(base_->checked.workspace->sources.text(span), edited->second, span);
  std::optional<Recheck> partial = program.recheck_part({&edit, 1});
  if (!partial) return std::nullopt;
  const bool stays_apart = partial->keeps_types && partial->declarations_checked == 1;
  if (!stays_apart && !patches.empty()) return std::nullopt;
  const bool has_type_errors = std::ranges::any_of(partial->diagnostics, is_about_types);
  const bool is_aloof = stays_apart && !base_->items->bears_on_errors(item, edited->second);
  // Where a type error is blamed, and how it is fixed, can turn on any definition near it.
  if (has_type_errors && !is_aloof) return std::nullopt;

  const Span now{partial->file, span.begin, span.end + growth(span, edited->second)};
  const auto touches = [](const std::vector<Diagnostic>& diagnostics, const Span& place) {
    return std::ranges::any_of(diagnostics, [&](const Diagnostic& diagnostic) {
      return place.contains(diagnostic.span) ||
             std::ranges::any_of(diagnostic.related,
                                 [&](const Related& note) { return place.contains(note.span); });
    });
  };
  if (std::ranges::any_of(partial->diagnostics, [&](const Diagnostic& found) {
        return is_about_types(found) && now.contains(found.span);
      }))
    return std::nullopt;
  const bool is_settled = is_aloof && !touches(partial->diagnostics, now) &&
                          !touches(program.diagnostics(), span) &&
                          !base_->items->has_new_uses(item, edited->second);
  patches[item] = {edited->second, is_settled};
  std::optional<Findings> findings = merge(std::move(*partial), item, patches, text);
  if (findings) {
    patches_ = std::move(patches);
    patched_ = text;
  }
  return findings;
}

std::optional<Findings> Session::merge(Recheck partial, std::size_t item,
                                       const std::map<std::size_t, Patch>& patches, const std::string& text) {
  const Checked& base = base_->checked;
  Sources& sources = base.workspace->sources;
  const auto count = std::ranges::count_if(partial.diagnostics, is_about_types);
  if (count > 0 && count != std::ranges::count_if(base.program->diagnostics(), is_about_types))
    return std::nullopt;
  // The base's own have been through the search for fixes, which rewords and merges them.
  std::erase_if(partial.diagnostics, is_about_types);
  if (count > 0)
    std::ranges::copy_if(base.report.diagnostics, std::back_inserter(partial.diagnostics), is_about_types);

  Findings findings{&sources, sources.add(sources[base.file].path(), text), std::move(partial.diagnostics),
                    partial.declarations_checked};
  bool is_lost = false;
  const auto move = [&](Span& span) {
    if (span.file != base.file && span.file != partial.file) return;
    Span moved{findings.file, span.begin, span.end};
    std::uint32_t ahead = 0;
    for (const auto& [patched, patch] : patches) {
      const Span old = base_->items->span_of(patched);
      if (patched == item && span.file == partial.file) {
        ahead = growth(old, patch.text);
      } else if (span.begin >= old.end + ahead) {
        moved.begin += growth(old, patch.text);
        moved.end += growth(old, patch.text);
      } else {
        is_lost = is_lost || span.end > old.begin + ahead;
      }
    }
    span = moved;
  };
  for (Diagnostic& diagnostic : findings.diagnostics) {
    diagnostic.fixes.clear();
    for_each_span(diagnostic, move);
  }
  const auto own_end =
      std::stable_partition(findings.diagnostics.begin(), findings.diagnostics.end(),
                            [&](const Diagnostic& found) { return found.span.file == findings.file; });
  std::vector<Diagnostic> elsewhere(own_end, findings.diagnostics.end());
  findings.diagnostics.erase(own_end, findings.diagnostics.end());
  put_in_source_order(findings.diagnostics);
  put_in_source_order(elsewhere);
  findings.diagnostics.insert(findings.diagnostics.end(), elsewhere.begin(), elsewhere.end());
  return is_lost ? std::nullopt : std::optional(std::move(findings));
}

}  // namespace cairn::lsp
