#include "recheck.hpp"

#include <algorithm>
#include <set>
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
    const std::optional<std::size_t> edited = edited_item();
    if (!edited || !redo(*edited)) return std::nullopt;
    for (std::size_t later = *edited + 1; !changed_.empty() && later < saved_.items.size(); ++later) {
      if (uses_changed(later) && !redo(later)) return std::nullopt;
    }
    out_.keeps_types = changed_.empty();
    return finish();
  }

  std::optional<Recheck> run_together(std::span<const Span> places) {
    const std::optional<std::size_t> edited = edited_item();
    if (!edited) return std::nullopt;
    std::set<std::size_t> positions{*edited};
    for (const Span& place : places) positions.insert(item_around(place));
    std::vector<std::unique_ptr<Tree>> trees;
    std::vector<Revisit> visits;
    for (const std::size_t position : positions) {
      if (position == saved_.items.size() || !trees.emplace_back(reparse(position))) return std::nullopt;
      visits.push_back({Syntax(*trees.back()), saved_.items[position].scope, defined_by(position)});
      redone_.push_back(saved_.items[position].span);
    }
    Inference again = infer_again(unit_, visits, out_.diagnostics);
    auto fresh = again.defined.begin();
    for (const std::size_t position : positions) {
      if (has_weak(used_by(position))) return std::nullopt;
      for (const Inference::Defined& old : defined_by(position)) {
        if (fresh == again.defined.end() || !note_change(*old.value, *fresh++, again, position == *edited))
          return std::nullopt;
      }
    }
    if (fresh != again.defined.end() || has_weak(again.used)) return std::nullopt;
    for (std::size_t other = 0; !changed_.empty() && other < saved_.items.size(); ++other) {
      if (!positions.contains(other) && uses_changed(other)) return std::nullopt;
    }
    out_.problem = std::move(again.problem);
    out_.solution = std::move(again.solution);
    return finish();
  }

 private:
  std::size_t item_around(const Span& place) const {
    const auto is_before = [&](const Item& item) { return item.span.end < place.end; };
    return static_cast<std::size_t>(std::ranges::partition_point(saved_.items, is_before) -
                                    saved_.items.begin());
  }

  std::optional<std::size_t> edited_item() const {
    const std::size_t edited = item_around(edits_.front().span);
    return edited < saved_.items.size() && holds_edits(saved_.items[edited]) ? std::optional(edited)
                                                                             : std::nullopt;
  }

  bool uses_changed(std::size_t item) const {
    return std::ranges::any_of(used_by(item), [&](const Value* value) { return changed_.contains(value); });
  }

  /// A weak variable ties together all the items that can see it.
  static bool has_weak(std::span<const Value* const> values) {
    return std::ranges::any_of(values, &Value::is_weak);
  }

  /// False if the new value cannot stand in for the old.
  bool note_change(const Value& value, const Inference::Defined& fresh, const Inference& again,
                   bool is_edited) {
    if (value.name != fresh.value->name || value.is_weak || fresh.value->is_weak ||
        value.involves_format != fresh.value->involves_format)
      return false;
    const InferredScheme now = again.solution->scheme_of(again.problem->binders[fresh.binder].scheme);
    // A type in doubt fits wherever the old one did, unless the edit gave it another shape.
    const bool is_laxer = now.scheme == build_.types().error_scheme() || (now.is_doubtful && !is_edited);
    if (!is_laxer && !same_scheme(build_.scheme_of(value), again.saved_scheme(*fresh.value)))
      changed_.insert(&value);
    return true;
  }

  std::optional<Recheck> finish() {
    if ((!changed_.empty() && unit_.interface != nullptr) || build_.has_diagnostics_outside(unit_))
      return std::nullopt;
    for (const Diagnostic& diagnostic : unit_.diagnostics) keep(diagnostic);
    for (Diagnostic& diagnostic : out_.diagnostics) move_notes(diagnostic);
    put_in_source_order(out_.diagnostics);
    out_.declarations_checked = redone_.size();
    return std::move(out_);
  }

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

  /// Null unless it is a `let` or an expression, and still ends where it did.
  std::unique_ptr<Tree> reparse(std::size_t position) {
    const Item& item = saved_.items[position];
    const bool is_expression = item.form == Form::evaluation;
    if (!is_expression && item.form != Form::bindings) return nullptr;
    const Span place = moved(item.span);
    std::unique_ptr<Tree> tree = parse_item({build_.workspace.sources, build_.vocabulary, out_.diagnostics},
                                            out_.file, place.begin, is_expression);
    return tree && Syntax(*tree).is(item.form) && Syntax(*tree).span() == place ? std::move(tree) : nullptr;
  }

  bool redo(std::size_t position) {
    const std::unique_ptr<Tree> tree = reparse(position);
    if (!tree) return false;
    const Revisit visit{Syntax(*tree), saved_.items[position].scope, {}};
    Inference again = infer_again(unit_, {&visit, 1}, out_.diagnostics);
    again.save_schemes();
    redone_.push_back(saved_.items[position].span);
    if (has_weak(used_by(position)) || has_weak(again.used)) return false;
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

std::optional<Recheck> recheck_items(Unit& unit, std::span<const Edit> edits, FileId edited,
                                     std::optional<std::span<const Span>> together) {
  if (edits.empty() || !unit.inference.solution) return std::nullopt;
  try {
    Rechecker rechecker(unit, edits, edited);
    return together ? rechecker.run_together(*together) : rechecker.run();
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace cairn::ocaml
