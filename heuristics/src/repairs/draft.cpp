#include "repairs/draft.hpp"

#include <algorithm>
#include <cctype>

namespace cairn::repairs {
namespace {

constexpr std::size_t longest_whole_edit = 72;

bool is_call(SiteKind kind) { return kind == SiteKind::application || kind == SiteKind::infix; }

Role role_of_part(SiteKind whole, std::size_t position) {
  if (whole == SiteKind::application) return position == 0 ? Role::function : Role::argument;
  if (whole != SiteKind::infix) return whole == SiteKind::tuple ? Role::component : Role::element;
  return position == 0 ? Role::left_operand : position == 1 ? Role::operation : Role::right_operand;
}

bool is_word_character(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'';
}

void find_leaves(const Draft& draft, std::vector<SiteId>& leaves) {
  if (draft.parts.empty()) leaves.push_back(draft.site);
  for (const Draft& part : draft.parts) find_leaves(part, leaves);
}

/// What stands between two tokens.
struct Gap {
  explicit Gap(std::string_view text) {
    closing = text.substr(0, text.find_first_not_of(')'));
    text.remove_prefix(closing.size());
    middle = text.substr(0, text.find_last_not_of('(') + 1);
    opening = text.substr(middle.size());
  }

  std::string_view closing;
  std::string_view middle;
  std::string_view opening;
};

/// The parentheses of `spelt` around the rest of `old`.
std::string merge_gaps(std::string_view old, std::string_view spelt) {
  const std::string_view middle = Gap(old).middle;
  const bool has_comment = middle.find_first_not_of("(), \t\n") != std::string_view::npos;
  const bool has_parentheses = middle.find_first_of("()") != std::string_view::npos;
  if ((has_parentheses && !has_comment) || (middle.empty() && !old.empty())) return std::string(spelt);
  const Gap fresh(spelt);
  return std::string(fresh.closing).append(middle).append(fresh.opening);
}

}  // namespace

Draft piece(const Outline& outline, SiteId site) { return {outline[site].kind, site, {}, {}, {}}; }
Draft word(std::string_view text, SiteKind kind) { return {kind, {}, {}, std::string(text), {}}; }
Draft compound(SiteKind kind, Drafts parts) { return {kind, {}, {}, {}, std::move(parts)}; }

Draft application(Drafts items) {
  if (items.size() == 1) return std::move(items[0]);
  if (items[0].kind == SiteKind::application && !items[0].parts.empty())
    items = spliced(items, 0, 1, items[0].parts);
  return compound(SiteKind::application, std::move(items));
}

Draft infix(Draft left, Draft operation, Draft right) {
  return compound(SiteKind::infix, {std::move(left), std::move(operation), std::move(right)});
}

Draft opened(const Outline& outline, const Draft& draft) {
  constexpr std::size_t most_parts = 12;
  if (!draft.site || !(is_call(draft.kind) || draft.kind == SiteKind::tuple || draft.kind == SiteKind::list))
    return draft;
  Drafts parts;
  for (SiteId child = outline[draft.site].first_child; child; child = outline[child].next_sibling) {
    if (outline[child].kind != SiteKind::brackets) parts.push_back(piece(outline, child));
    if (parts.size() > most_parts) return draft;
  }
  const bool is_complete = draft.kind == SiteKind::infix
                               ? parts.size() == 3
                               : parts.size() > (draft.kind == SiteKind::list ? 0 : 1);
  return is_complete ? compound(draft.kind, std::move(parts)) : draft;
}

Drafts slice(const Drafts& items, std::size_t first, std::size_t end) {
  const std::span kept = std::span(items).subspan(first, end - first);
  return {kept.begin(), kept.end()};
}

Drafts spliced(const Drafts& items, std::size_t first, std::size_t end, Drafts replacement) {
  const std::span before = std::span(items).first(first);
  const std::span after = std::span(items).subspan(end);
  replacement.insert(replacement.begin(), before.begin(), before.end());
  replacement.insert(replacement.end(), after.begin(), after.end());
  return replacement;
}

Sketch Writer::sketch(const Draft& draft, Role role) const {
  Sketch result{draft.kind, draft.text, {}};
  for (std::size_t i = 0; i < draft.parts.size(); ++i)
    result.parts.push_back(sketch(draft.parts[i], role_of_part(draft.kind, i)));
  if (!draft.site) return result;
  const Site& site = outline_[draft.site];
  const bool keeps_parentheses = outline_.is_parenthesised(draft.site) && !outline_.is_name(draft.site) &&
                                 (site.role == role || !is_call(site.kind));
  if (keeps_parentheses) return {SiteKind::literal, std::string(outline_.text(site.outer_span())), {}};
  result.text = outline_.text(draft.site);
  if (site.role == Role::operation) std::erase(result.text, '`');
  return result;
}

Edit Writer::replacement(SiteId site, const Draft& draft) const {
  const Site& old = outline_[site];
  const SiteKind around = old.parent ? outline_[old.parent].kind : SiteKind::declaration;
  const bool is_parameter = old.role == Role::pattern && around != SiteKind::alternative;
  Edit edit{old.outer_span(), outline_.is_parenthesised(site) && is_call(draft.kind) && is_call(old.kind)
                                  ? "(" + spell(draft, Role::none) + ")"
                                  : spell(draft, is_parameter ? Role::argument : old.role)};
  // Parentheses may have been all that kept it apart from its neighbours.
  const std::string_view file = outline_.problem().workspace().sources[old.span.file].text();
  if (old.outer_begin > 0 && is_word_character(file[old.outer_begin - 1]) &&
      is_word_character(edit.text.front()))
    edit.text.insert(0, " ");
  if (old.outer_end < file.size() && is_word_character(file[old.outer_end]) &&
      is_word_character(edit.text.back()))
    edit.text += ' ';
  return edit;
}

Edit Writer::regrouping(SiteId site, const Draft& draft) const {
  Edit edit = replacement(site, draft);
  std::vector<SiteId> leaves;
  find_leaves(draft, leaves);
  const std::string_view spelt = edit.text;
  std::string merged;
  std::size_t next = 0;
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    const Span leaf = outline_[leaves[i]].span;
    const std::uint32_t gap_start = i == 0 ? leaf.begin : outline_[leaves[i - 1]].span.end;
    const std::size_t found = spelt.find(outline_.text(leaf), next);
    if (found == std::string_view::npos || gap_start > leaf.begin) return edit;
    const std::string_view gap = spelt.substr(next, found - next);
    merged +=
        i == 0 ? std::string(gap) : merge_gaps(outline_.text(Span{leaf.file, gap_start, leaf.begin}), gap);
    merged += outline_.text(leaf);
    next = found + (leaf.end - leaf.begin);
  }
  return {edit.span, merged.append(spelt.substr(next))};
}

void Writer::rewrite(SiteId site, const Draft& draft, std::vector<Edit>& edits) const {
  if (draft.site == site) return;
  const Drafts old =
      draft.kind == outline_[site].kind ? opened(outline_, piece(outline_, site)).parts : Drafts();
  const bool has_same_form =
      !old.empty() && old.size() == draft.parts.size() &&
      (draft.kind != SiteKind::infix || !draft.parts[1].site || draft.parts[1].site == old[1].site);
  if (!has_same_form) return edits.push_back(replacement(site, draft));
  for (std::size_t i = 0; i < old.size(); ++i) rewrite(old[i].site, draft.parts[i], edits);
}

std::vector<Edit> Writer::edits(SiteId site, const Draft& draft) const {
  std::vector<Edit> found;
  rewrite(site, draft, found);
  const bool is_inner_word = outline_[site].role == Role::operation || outline_[site].role == Role::function;
  return gathered(is_inner_word ? outline_[site].parent : site, std::move(found));
}

std::vector<Edit> Writer::gathered(SiteId site, std::vector<Edit> edits) const {
  const Span whole = outline_[site].span;
  const std::string_view text = outline_.text(whole);
  const auto is_inside = [&](const Edit& edit) { return whole.contains(edit.span); };
  if (text.size() > longest_whole_edit || text.find('\n') != std::string_view::npos ||
      !std::all_of(edits.begin(), edits.end(), is_inside))
    return edits;
  for (Edit& edit : edits)
    edit.span = {whole.file, edit.span.begin - whole.begin, edit.span.end - whole.begin};
  return {{whole, apply_edits(text, edits)}};
}

}  // namespace cairn::repairs
