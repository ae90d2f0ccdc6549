#include <algorithm>

#include "repairs/proposals.hpp"

namespace cairn::repairs {
namespace {

/// Lists what an expression becomes when one pair of parentheses is added, removed or moved.
class Regrouper {
 public:
  explicit Regrouper(const Outline& outline) : outline_(outline) {}

  Drafts moves(const Draft& draft) {
    const Draft whole = open(draft);
    if (whole.parts.empty()) return {};
    if (whole.kind == SiteKind::application) in_application(whole.parts);
    if (whole.kind == SiteKind::infix) in_infix(whole.parts);
    if (whole.kind == SiteKind::tuple) in_tuple(whole.parts);
    return std::exchange(found_, {});
  }

 private:
  Draft open(const Draft& draft) const { return opened(outline_, draft); }
  /// The parts of `draft` if it is of this kind.
  Drafts parts(const Draft& draft, SiteKind kind) const {
    return draft.kind == kind ? open(draft).parts : Drafts();
  }
  /// The function and arguments, or the expression alone.
  Drafts items(const Draft& draft) const {
    Drafts found = parts(draft, SiteKind::application);
    return found.empty() ? Drafts{draft} : found;
  }
  static Drafts joined(const Drafts& front, Drafts back) {
    return spliced(front, front.size(), front.size(), std::move(back));
  }
  static Draft tuple(Drafts components) {
    return components.size() == 1 ? components[0] : compound(SiteKind::tuple, std::move(components));
  }

  void in_application(const Drafts& all) {
    const std::size_t count = all.size();
    for (std::size_t i = 1; i < count; ++i) {
      const Drafts before = slice(all, 0, i);
      const Drafts after = slice(all, i + 1, count);
      const Drafts inner = items(all[i]);
      // f g x  →  f (g x)
      for (std::size_t end = i + 2; end <= count; ++end)
        found_.push_back(
            application(spliced(all, i, end, {application(joined(inner, slice(all, i + 1, end)))})));
      // f (g x y)  →  f (g x) y,  f g x y  or  f g (x y)
      for (std::size_t cut = 1; cut < inner.size(); ++cut) {
        const Drafts front{application(slice(inner, 0, cut))};
        const Drafts back = slice(inner, cut, inner.size());
        found_.push_back(application(spliced(all, i, i + 1, joined(front, back))));
        if (back.size() > 1)
          found_.push_back(application(spliced(all, i, i + 1, joined(front, {application(back)}))));
      }
      // f (a + b) c  →  f a + b c
      if (const Drafts sides = parts(all[i], SiteKind::infix); !sides.empty()) {
        found_.push_back(
            infix(application(joined(before, {sides[0]})), sides[1], application(joined({sides[2]}, after))));
        if (items(sides[0]).size() > 1 && after.empty())
          found_.push_back(infix(application(joined(before, items(sides[0]))), sides[1], sides[2]));
      }
      // f (a, b)  →  (f a, b)
      if (const Drafts components = parts(all[i], SiteKind::tuple); !components.empty() && after.empty())
        found_.push_back(tuple(spliced(components, 0, 1, {application(joined(before, {components[0]}))})));
    }
    // (a + f) x  →  a + f x
    if (const Drafts sides = parts(all[0], SiteKind::infix); !sides.empty())
      found_.push_back(infix(sides[0], sides[1], application(joined(items(sides[2]), slice(all, 1, count)))));
  }

  void in_infix(const Drafts& all) {
    const Draft& operation = all[1];
    const Drafts left = items(all[0]);
    const Drafts right = items(all[2]);
    // f a + b c  →  f (a + b) c,  with any number of items from each side
    for (std::size_t kept = 0; kept < left.size(); ++kept) {
      for (std::size_t taken = 1; taken <= right.size(); ++taken) {
        if (kept == 0 && taken == right.size()) continue;
        const Draft inner = infix(application(slice(left, kept, left.size())), operation,
                                  application(slice(right, 0, taken)));
        found_.push_back(
            application(joined(joined(slice(left, 0, kept), {inner}), slice(right, taken, right.size()))));
      }
    }
    if (const Drafts sides = parts(all[0], SiteKind::infix); !sides.empty())
      found_.push_back(infix(sides[0], sides[1], infix(sides[2], operation, all[2])));
    if (const Drafts sides = parts(all[2], SiteKind::infix); !sides.empty())
      found_.push_back(infix(infix(all[0], operation, sides[0]), sides[1], sides[2]));
    // (a, b) + c  →  (a, b + c)
    if (Drafts components = parts(all[0], SiteKind::tuple); !components.empty()) {
      components.back() = infix(components.back(), operation, all[2]);
      found_.push_back(tuple(components));
    }
    if (Drafts components = parts(all[2], SiteKind::tuple); !components.empty()) {
      components.front() = infix(all[0], operation, components.front());
      found_.push_back(tuple(components));
    }
  }

  void in_tuple(const Drafts& all) {
    const std::size_t count = all.size();
    for (std::size_t i = 0; i < count; ++i) {
      if (const Drafts inner = parts(all[i], SiteKind::tuple); !inner.empty())
        found_.push_back(tuple(spliced(all, i, i + 1, inner)));
      for (std::size_t end = i + 2; end <= count && end - i < count; ++end)
        found_.push_back(tuple(spliced(all, i, end, {tuple(slice(all, i, end))})));
    }
    // (f a, b)  →  f (a, b)
    if (Drafts front = items(all.front()); front.size() > 1) {
      front.back() = tuple(spliced(all, 0, 1, {front.back()}));
      found_.push_back(application(front));
    }
    // (a, b + c)  →  (a, b) + c
    if (const Drafts sides = parts(all.back(), SiteKind::infix); !sides.empty())
      found_.push_back(infix(tuple(spliced(all, count - 1, count, {sides[0]})), sides[1], sides[2]));
    if (const Drafts sides = parts(all.front(), SiteKind::infix); !sides.empty())
      found_.push_back(infix(sides[0], sides[1], tuple(spliced(all, 0, 1, {sides[2]}))));
  }

  const Outline& outline_;
  Drafts found_;
};

/// The expression with which a lambda, conditional or the like ends, or "none".
SiteId tail_of(const Outline& outline, SiteId site) {
  const SiteKind kind = outline[site].kind;
  if (kind != SiteKind::lambda && kind != SiteKind::conditional && kind != SiteKind::let) return {};
  const std::vector<SiteId> children = outline.children(site);
  if (children.empty() || outline[children.back()].outer_end != outline[site].span.end) return {};
  const SiteId deeper =
      outline.is_parenthesised(children.back()) ? SiteId() : tail_of(outline, children.back());
  return deeper ? deeper : children.back();
}

// fun x -> (a, b)  →  ((fun x -> a), b)
void end_earlier(Workbench& bench) {
  constexpr std::size_t longest = 1000;
  const Outline& outline = bench.outline;
  const Site& whole = outline[bench.site];
  const SiteId tail = whole.span.end - whole.span.begin <= longest ? tail_of(outline, bench.site) : SiteId();
  if (!tail) return;
  Draft last = opened(outline, piece(outline, tail));
  if (last.parts.empty() || last.kind == SiteKind::list || last.kind == SiteKind::application) return;
  const std::string_view front =
      outline.text(Span{whole.span.file, whole.span.begin, outline[tail].outer_begin});
  const std::string shortened =
      std::string(front).append(outline.text(outline[last.parts[0].site].outer_span()));
  // Its parentheses are written out, so it is spelt as something that needs none.
  last.parts[0] = word("(" + shortened + ")", SiteKind::range);
  bench.offer(last, 12, "move the parentheses");
  // fun x -> (a, b, c)  →  ((fun x -> (a, b)), c)
  if (last.kind != SiteKind::tuple || last.parts.size() < 3) return;
  const Drafts components = opened(outline, piece(outline, tail)).parts;
  const Draft kept = compound(SiteKind::tuple, slice(components, 0, components.size() - 1));
  const Draft first =
      word(fmt::format("({}{})", front, bench.writer.spell(kept, Role::body)), SiteKind::range);
  bench.offer(compound(SiteKind::tuple, {first, components.back()}), 12, "move the parentheses");
}

// f x - 1  →  f x (-1)
void negate_argument(Workbench& bench) {
  const Outline& outline = bench.outline;
  const Draft whole = opened(outline, piece(outline, bench.site));
  if (whole.kind != SiteKind::infix || whole.parts.empty() ||
      !outline.text(whole.parts[1].site).starts_with('-') || outline[whole.parts[2].site].first_child)
    return;
  const std::string negated =
      std::string(outline.text(whole.parts[1].site)).append(outline.text(whole.parts[2].site));
  bench.offer(application({opened(outline, whole.parts[0]), word(negated, SiteKind::negation)}), 10,
              "put the negative number in parentheses");
}

bool is_subsequence(std::string_view part, std::string_view whole) {
  for (const char c : whole) {
    if (part.starts_with(c)) part.remove_prefix(1);
  }
  return part.empty();
}

void offer_grouping(Workbench& bench, const Draft& draft, Cost cost) {
  const std::optional<Cost> total = bench.cost_if_fits(draft, cost);
  if (!total) return;
  Edit edit = bench.writer.regrouping(bench.site, draft);
  const std::string_view old = bench.outline.text(edit.span);
  const char* title = is_subsequence(old, edit.text)   ? "add parentheses"
                      : is_subsequence(edit.text, old) ? "remove parentheses"
                                                       : "move the parentheses";
  bench.add(*total, {title, {std::move(edit)}});
}

}  // namespace

void propose_regroupings(Workbench& bench) {
  constexpr Cost one_move = 8;
  constexpr Cost two_moves = 13;
  constexpr std::size_t most_second_moves = 150;
  constexpr std::size_t steps_per_move = 20;
  const Outline& outline = bench.outline;
  end_earlier(bench);
  negate_argument(bench);
  Regrouper regrouper(outline);
  const std::size_t known = bench.proposals.size();
  const Drafts first_moves = regrouper.moves(piece(outline, bench.site));
  for (const Draft& moved : first_moves) offer_grouping(bench, moved, one_move);
  const auto is_likely = [&](const Proposal& proposal) {
    return proposal.cost < two_moves + bench.remoteness;
  };
  const std::span found = std::span(bench.proposals).subspan(known);
  if (bench.is_partial || std::any_of(found.begin(), found.end(), is_likely)) return;
  std::size_t tried = 0;
  for (const Draft& moved : first_moves) {
    if (tried > most_second_moves || bench.budget.is_spent()) return;
    Drafts second_moves = regrouper.moves(moved);
    for (std::size_t i = 0; i < moved.parts.size(); ++i) {
      if (moved.parts[i].site) continue;
      for (Draft& part : regrouper.moves(moved.parts[i]))
        second_moves.push_back(compound(moved.kind, spliced(moved.parts, i, i + 1, {std::move(part)})));
    }
    tried += second_moves.size();
    bench.budget.spend(steps_per_move * second_moves.size());
    for (const Draft& twice : second_moves) offer_grouping(bench, twice, two_moves);
  }
}

}  // namespace cairn::repairs
