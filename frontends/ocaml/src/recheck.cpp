#include "recheck.hpp"

#include <algorithm>
#include <unordered_set>

#include "cairn/framework/errors.hpp"
#include "declarations/representations.hpp"
#include "rules/infer.hpp"
#include "type_syntax.hpp"

namespace cairn::ocaml {
namespace {

/// One attempt. While it lives, the unit's values have the schemes that they have after the edits.
class Rechecker {
 public:
  Rechecker(Unit& unit, std::span<const Edit> edits, FileId edited)
      : unit_(unit), build_(unit.context.build), saved_(unit.inference), edits_(edits), out_{edited, {}, 0} {}
  ~Rechecker() {
    for (const auto& [value, before] : replaced_) *value = before;
  }
  Rechecker(const Rechecker&) = delete;
  Rechecker& operator=(const Rechecker&) = delete;

  std::optional<Recheck> run() {
    const std::vector<Item>& items = saved_.items;
    const auto is_before = [&](const Item& item) { return item.span.end < edits_.front().span.end; };
    const auto edited =
        static_cast<std::size_t>(std::partition_point(items.begin(), items.end(), is_before) - items.begin());
    if (edited == items.size() || !holds_edits(items[edited]) || !redo(edited)) return std::nullopt;
    if (!changed_.empty() && unit_.interface != nullptr) return std::nullopt;
    for (std::size_t later = edited + 1; !changed_.empty() && later < items.size(); ++later) {
      const auto values = used_by(later);
      const bool is_affected = std::any_of(values.begin(), values.end(),
                                           [&](const Value* value) { return changed_.contains(value); });
      if (is_affected && !redo(later)) return std::nullopt;
    }
    if (build_.has_diagnostics_outside(unit_)) return std::nullopt;
    for (const Diagnostic& diagnostic : unit_.diagnostics) keep(diagnostic);
    for (Diagnostic& diagnostic : out_.diagnostics) move_notes(diagnostic);
    put_in_source_order(out_.diagnostics);
    out_.declarations_checked = redone_.size();
    out_.keeps_types = changed_.empty();
    return std::move(out_);
  }

 private:
  /// The first token must stay, since it is what ends the item before.
  bool holds_edits(const Item& item) const {
    return std::all_of(edits_.begin(), edits_.end(), [&](const Edit& edit) {
      return item.inner_begin <= edit.span.begin && edit.span.end <= item.span.end;
    });
  }

  std::span<const Value* const> used_by(std::size_t item) const {
    const std::size_t first = item == 0 ? 0 : saved_.items[item - 1].end_used;
    return std::span(saved_.used).subspan(first, saved_.items[item].end_used - first);
  }
  std::span<const Inference::Defined> defined_by(std::size_t item) const {
    const std::size_t first = item == 0 ? 0 : saved_.items[item - 1].end_defined;
    return std::span(saved_.defined).subspan(first, saved_.items[item].end_defined - first);
  }

  /// Where a span of the original is after the edits. One that touches an edit takes it in.
  Span moved(Span span) const {
    if (span.file != unit_.file) return span;
    Span after{out_.file, span.begin, span.end};
    for (const Edit& edit : edits_) {
      const auto growth = static_cast<std::uint32_t>(edit.text.size()) - (edit.span.end - edit.span.begin);
      if (edit.span.end <= span.begin && edit.span.begin < span.begin) after.begin += growth;
      if (edit.span.end <= span.end) after.end += growth;
    }
    return after;
  }

  bool redo(std::size_t position) {
    const Item& item = saved_.items[position];
    const bool is_expression = item.form == Form::evaluation;
    if (!is_expression && item.form != Form::bindings) return false;
    const Span place = moved(item.span);
    const std::unique_ptr<Tree> tree =
        parse_item({build_.workspace.sources, build_.vocabulary, out_.diagnostics}, out_.file, place.begin,
                   is_expression);
    if (!tree || !Syntax(*tree).is(item.form) || Syntax(*tree).span() != place) return false;
    Context context{
        build_, out_.diagnostics, Environment(unit_.context.environment, item.scope), unit_.context.unit, {}};
    Inference again = infer_item(context, Syntax(*tree), unit_.advice.get());
    again.save_schemes();
    redone_.push_back(item.span);
    // A weak variable ties together all the items that can see it.
    const auto is_weak = [](const Value* value) { return value->is_weak; };
    const auto before = used_by(position);
    if (std::any_of(before.begin(), before.end(), is_weak) ||
        std::any_of(again.used.begin(), again.used.end(), is_weak))
      return false;
    const auto defined = defined_by(position);
    return std::equal(defined.begin(), defined.end(), again.defined.begin(), again.defined.end(),
                      [&](const auto& old, const auto& fresh) { return replace(*old.value, *fresh.value); });
  }

  /// False if the new value cannot stand in for the old.
  bool replace(Value& value, const Value& fresh) {
    if (value.name != fresh.name || value.is_weak || fresh.is_weak) return false;
    if (value.involves_format == fresh.involves_format && same_scheme(build_.scheme_of(value), fresh.scheme))
      return true;
    replaced_.emplace_back(&value, value);
    changed_.insert(&value);
    value.scheme = fresh.scheme;
    value.involves_format = fresh.involves_format;
    return true;
  }

  /// Abbreviations count, since messages show them.
  bool same_scheme(SchemeId a, SchemeId b) const {
    TypeStore& types = build_.types();
    if (a == types.error_scheme() || b == types.error_scheme()) return a == b;
    const auto printed = [&](SchemeId scheme) {
      return TypePrinter(build_.workspace, type_syntax()).print(scheme);
    };
    return types[a].variables == types[b].variables &&
           same_type(types, types[a].body, types[b].body, types[a].variables) && printed(a) == printed(b);
  }

  void keep(const Diagnostic& diagnostic) {
    const auto is_after = [](const Span& place, const Span& item) { return place.begin < item.begin; };
    const auto next = std::upper_bound(redone_.begin(), redone_.end(), diagnostic.span, is_after);
    if (next != redone_.begin() && std::prev(next)->contains(diagnostic.span)) return;
    Diagnostic& kept = out_.diagnostics.emplace_back(diagnostic);
    kept.span = moved(kept.span);
    for (Alternative& alternative : kept.alternatives) alternative.span = moved(alternative.span);
    for (Fix& fix : kept.fixes) {
      for (Edit& edit : fix.edits) edit.span = moved(edit.span);
    }
  }

  /// A note about text that an edit replaced is dropped.
  void move_notes(Diagnostic& diagnostic) const {
    std::erase_if(diagnostic.related, [&](const Related& note) {
      return note.span.file == unit_.file && std::any_of(edits_.begin(), edits_.end(), [&](const Edit& edit) {
               return edit.span.begin < note.span.end && note.span.begin < edit.span.end;
             });
    });
    for (Related& note : diagnostic.related) note.span = moved(note.span);
  }

  Unit& unit_;
  Build& build_;
  const Inference& saved_;
  std::span<const Edit> edits_;
  Recheck out_;
  /// In the original, in order.
  std::vector<Span> redone_;
  std::unordered_set<const Value*> changed_;
  std::vector<std::pair<Value*, Value>> replaced_;
};

}  // namespace

std::optional<Recheck> recheck_items(Unit& unit, std::span<const Edit> edits, FileId edited) {
  if (edits.empty() || !unit.inference.solution) return std::nullopt;
  try {
    return Rechecker(unit, edits, edited).run();
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace cairn::ocaml
