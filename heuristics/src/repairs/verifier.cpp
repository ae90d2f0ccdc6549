#include "repairs/verifier.hpp"

#include <algorithm>

#include "cairn/framework/errors.hpp"

namespace cairn::repairs {
namespace {

constexpr std::size_t steps_per_declaration = 500;
constexpr std::size_t steps_per_diagnostic = 25;
constexpr std::size_t steps_per_byte_checked = 2;
constexpr std::size_t bytes_copied_per_step = 32;

/// Where an offset of the edited text was before `edits`, which are in order. New text has its edit's start.
std::uint32_t original_offset(std::uint32_t offset, std::span<const Edit> edits) {
  for (const Edit& edit : edits) {
    const auto length = static_cast<std::uint32_t>(edit.text.size());
    if (offset < edit.span.begin) break;
    if (offset < edit.span.begin + length) return edit.span.begin;
    offset = offset - length + (edit.span.end - edit.span.begin);
  }
  return offset;
}

}  // namespace

Verifier::Verifier(Program& program, const Outline& outline, FileId file,
                   std::span<const Diagnostic> diagnostics, Budget& budget)
    : program_(program),
      outline_(outline),
      file_(file),
      budget_(budget),
      overhead_(outline.problem().workspace().sources[file].text().size() / bytes_copied_per_step +
                steps_per_diagnostic * diagnostics.size()) {
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.severity != Severity::error) continue;
    const SiteId root = outline.root_at(diagnostic.span);
    if (diagnostic.span.file != file) {
      ++errors_elsewhere_;
    } else if (root && diagnostic.code.stage == Stage::type) {
      blamed_.insert(root);
    } else {
      known_.emplace(diagnostic.code.name, diagnostic.span.begin);
    }
  }
  for (const Conflict& conflict : program.solution()->conflicts) {
    const SiteId site = outline.problem().constraints[conflict.constraint].origin.site;
    if (site) failing_.insert(outline.root_at(outline[site].span));
  }
  failing_.erase(SiteId());
}

std::optional<Verifier::Remaining> Verifier::recheck(std::span<const Edit> edits, SiteId root) {
  const Span definition = outline_[root].span;
  budget_.spend(overhead_ + steps_per_byte_checked * (definition.end - definition.begin));
  // An edit of a definition that takes the blame may keep its type, and `root` must still be checked again.
  const SiteId edited = outline_.root_at(edits[0].span);
  const bool is_elsewhere = edited && edited != root;
  std::vector<Edit> touching(edits.begin(), edits.end());
  if (is_elsewhere) touching.push_back({{file_, definition.end, definition.end}, ""});
  Recheck outcome;
  try {
    outcome = program_.recheck(touching);
  } catch (const LimitError&) {
    return std::nullopt;
  }
  budget_.spend(steps_per_declaration * std::max<std::size_t>(outcome.declarations_checked, 1));
  Remaining remaining;
  std::size_t elsewhere = 0;
  for (const Diagnostic& diagnostic : outcome.diagnostics) {
    if (diagnostic.severity != Severity::error) continue;
    if (diagnostic.span.file != outcome.file) {
      if (++elsewhere > errors_elsewhere_) return std::nullopt;
      continue;
    }
    const std::uint32_t offset = original_offset(diagnostic.span.begin, edits);
    const SiteId around = outline_.root_at({file_, offset, offset});
    if (known_.contains({diagnostic.code.name, offset})) {
      remaining.of_other_stages.push_back(offset);
      continue;
    }
    if (diagnostic.code.stage != Stage::type || (is_elsewhere && around == edited)) return std::nullopt;
    if (around == root) {
      remaining.in_root.push_back(offset);
    } else if (!failing_.contains(around) && (is_elsewhere || !blamed_.contains(around))) {
      return std::nullopt;
    }
  }
  return remaining;
}

bool Verifier::mends_definition(const Fix& fix, SiteId root) {
  const std::optional<Remaining> remaining = recheck(fix.edits, root);
  return remaining && remaining->in_root.empty();
}

bool Verifier::mends_part(const Fix& fix, SiteId root) {
  if (std::exchange(measured_root_, root) != root) {
    const Span place = fix.edits[0].span;
    const Edit unchanged{place, std::string(outline_.text(place))};
    measured_errors_ = recheck({&unchanged, 1}, root).value_or(Remaining()).in_root;
  }
  const std::optional<Remaining> remaining = recheck(fix.edits, root);
  const auto is_old = [&](std::uint32_t offset) {
    const auto is_on_it = [&](const Edit& edit) { return edit.span.begin == offset; };
    return std::binary_search(measured_errors_.begin(), measured_errors_.end(), offset) &&
           std::none_of(fix.edits.begin(), fix.edits.end(), is_on_it);
  };
  return remaining && remaining->in_root.size() < measured_errors_.size() &&
         std::all_of(remaining->in_root.begin(), remaining->in_root.end(), is_old);
}

bool Verifier::removes(const Fix& fix, const Diagnostic& error, SiteId root) {
  const std::optional<Remaining> remaining = recheck(fix.edits, root);
  return remaining && remaining->in_root.empty() &&
         std::count(remaining->of_other_stages.begin(), remaining->of_other_stages.end(), error.span.begin) ==
             0;
}

}  // namespace cairn::repairs
