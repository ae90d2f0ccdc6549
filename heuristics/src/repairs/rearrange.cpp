#include <algorithm>

#include "helium/codes.hpp"
#include "repairs/proposals.hpp"

namespace cairn::repairs {
namespace {

using helium::argument_order;

/// Beyond this many parts only pairs are swapped.
constexpr std::size_t most_permuted = 4;

Draft singleton(const Draft& element) { return compound(SiteKind::list, {element}); }

/// Every other order of the parts from `first` on.
void reorder(Workbench& bench, const Draft& whole, std::size_t first, std::string_view noun) {
  const std::size_t count = whole.parts.size();
  const auto offer = [&](const Draft& reordered, std::size_t moved) {
    const bool is_offered =
        bench.offer(reordered, (whole.kind == SiteKind::application ? 7 : 10) + 2 * moved, "{} the {}",
                    moved == 2 && count - first == 2 ? "swap" : "reorder", noun);
    if (!is_offered || whole.kind != SiteKind::application) return;
    bench.proposals.back().code = argument_order;
    bench.proposals.back().headline = fmt::format("the arguments of {} are in the wrong order",
                                                  bench.quote(whole.parts[0], "this function"));
  };
  if (count - first > most_permuted) {
    for (std::size_t i = first; i < count; ++i) {
      for (std::size_t j = i + 1; j < count; ++j) {
        Draft swapped = whole;
        std::swap(swapped.parts[i], swapped.parts[j]);
        offer(swapped, 2);
      }
    }
    return;
  }
  const auto is_earlier = [&](const Draft& a, const Draft& b) {
    return bench.outline[a.site].span.begin < bench.outline[b.site].span.begin;
  };
  Draft permuted = whole;
  const std::span moving = std::span(permuted.parts).subspan(first);
  while (std::next_permutation(moving.begin(), moving.end(), is_earlier)) {
    std::size_t moved = 0;
    for (std::size_t i = first; i < count; ++i)
      moved += permuted.parts[i].site == whole.parts[i].site ? 0U : 1U;
    offer(permuted, moved);
  }
}

/// Where any type will do, that a part fits says nothing for dropping the rest.
void keep_only(Workbench& bench, const Draft& part, Cost cost, std::string_view description) {
  if (!bench.trial.is_unknown(bench.outline[bench.site].type))
    bench.offer(part, cost, "keep only {}", bench.quote(part, description));
}

void in_application(Workbench& bench, const Draft& whole) {
  const Drafts& all = whole.parts;
  const std::size_t count = all.size();
  reorder(bench, whole, 1, "arguments");
  for (std::size_t i = 1; i < count; ++i) {
    bench.offer(application(spliced(all, i, i + 1, {})), 14 + bench.loss(all[i]), "remove {}",
                bench.quote(all[i], "an argument"));
    for (std::size_t end = i + 2; end <= count; ++end) {
      bench.offer(application(spliced(all, i, end, {compound(SiteKind::tuple, slice(all, i, end))})), 10,
                  "pass the arguments as one tuple");
    }
    const Draft inner = opened(bench.outline, all[i]);
    if (inner.kind == SiteKind::tuple && !inner.parts.empty())
      bench.offer(application(spliced(all, i, i + 1, inner.parts)), 10, "pass the arguments one by one");
    if (inner.kind == SiteKind::application && !inner.parts.empty()) {
      bench.offer(application(spliced(all, i, i + 1, {compound(SiteKind::tuple, inner.parts)})), 12,
                  "separate the components with commas");
    }
    if (inner.kind == SiteKind::application && !inner.parts.empty() && i + 1 == count) {
      Drafts exchanged = inner.parts;
      exchanged.back() = application(spliced(all, i, count, {inner.parts.back()}));
      bench.offer(application(exchanged), 13, "apply the functions in the other order");
    }
    if (bench.outline.is_name(all[i].site) && i <= 2) {
      Drafts swapped = all;
      std::swap(swapped[0], swapped[i]);
      bench.offer(application(swapped), 13 + 2 * count, "apply {} instead",
                  bench.quote(all[i], "the argument"));
    }
    const Draft front = application(slice(all, 0, i));
    const Draft back = application(slice(all, i, count));
    for (std::size_t rank = 0; rank < bench.slips.joiners.size(); ++rank) {
      const std::string& joiner = bench.slips.joiners[rank];
      bench.offer(infix(front, word(joiner), back), 12 + rank, "insert `{}`", joiner);
    }
  }
  if (count > 2) {
    bench.offer(application(slice(all, 1, count)), 15 + bench.loss(all[0]), "remove {}",
                bench.quote(all[0], "the function"));
  }
  keep_only(bench, all.back(), 15 + bench.loss(application(slice(all, 0, count - 1))), "the last argument");
  if (bench.outline.is_parenthesised(bench.site))
    bench.offer(compound(SiteKind::tuple, all), 18, "separate the components with commas");
}

void in_infix(Workbench& bench, const Drafts& all) {
  const Draft& left = all[0];
  const Draft& right = all[2];
  bench.offer(infix(right, all[1], left), 13, "swap the operands");
  keep_only(bench, left, 17 + bench.loss(right), "the left operand");
  keep_only(bench, right, 17 + bench.loss(left), "the right operand");
  bench.offer(application({left, right}), 20, "remove {}", bench.quote(all[1], "the operator"));
}

void in_tuple(Workbench& bench, const Draft& whole) {
  const Drafts& all = whole.parts;
  reorder(bench, whole, 0, "components");
  bench.offer(compound(SiteKind::list, all), 16, "make it a list");
  const bool is_pattern = bench.outline[bench.site].is_pattern;
  if (!is_pattern) bench.offer(application(all), 15, "remove the commas");
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (is_pattern && all[i].kind != SiteKind::wildcard) continue;
    const Drafts rest = spliced(all, i, i + 1, {});
    bench.offer(rest.size() == 1 ? rest[0] : compound(SiteKind::tuple, rest), 16 + bench.loss(all[i]),
                "remove {}", bench.quote(all[i], "a component"));
  }
}

void in_list(Workbench& bench, const Drafts& all) {
  if (all.size() == 1) {
    bench.offer(all[0], 11, "remove the brackets");
    const Draft inner = opened(bench.outline, all[0]);
    if (inner.parts.empty()) return;
    if (inner.kind == SiteKind::infix) {
      bench.offer(compound(SiteKind::list, {inner.parts[0], inner.parts[2]}), 14, "list the two elements");
      bench.offer(infix(singleton(inner.parts[0]), inner.parts[1], inner.parts[2]), 13, "move the brackets");
      bench.offer(infix(inner.parts[0], inner.parts[1], singleton(inner.parts[2])), 13, "move the brackets");
    } else if (inner.kind != SiteKind::list) {
      bench.offer(compound(SiteKind::list, inner.parts), inner.kind == SiteKind::tuple ? 9 : 14,
                  "separate the elements");
    }
    return;
  }
  bench.offer(compound(SiteKind::tuple, all), 15, "make it a tuple");
  const std::size_t count = all.size();
  for (const std::string& joiner : bench.slips.joiners) {
    const auto join = [&](const Draft& left, const Draft& right, Cost cost) {
      bench.offer(infix(left, word(joiner), right), cost, "join them with `{}`", joiner);
    };
    join(all.front(), compound(SiteKind::list, slice(all, 1, count)), 12);
    if (count == 2) join(all.front(), all.back(), 13);
    join(compound(SiteKind::list, slice(all, 0, count - 1)), all.back(), 14);
  }
}

}  // namespace

void propose_rearrangements(Workbench& bench) {
  const Site& site = bench.outline[bench.site];
  if (site.role == Role::operation) return;
  const Draft written = piece(bench.outline, bench.site);
  const bool is_small = site.kind != SiteKind::let && site.kind != SiteKind::match &&
                        site.kind != SiteKind::conditional && site.kind != SiteKind::sequence;
  // Shown alone, the brackets of a list's only element would look like no change; its list gets them instead.
  const bool is_only_element = site.role == Role::element && bench.outline.children(site.parent).size() == 1;
  if (is_small && site.role != Role::function && !is_only_element)
    bench.offer(singleton(written), site.kind == SiteKind::list ? 17 : 12, "put it in a list");
  const Draft whole = opened(bench.outline, written);
  if (whole.parts.empty()) return;
  if (whole.kind == SiteKind::tuple) in_tuple(bench, whole);
  if (whole.kind == SiteKind::list) in_list(bench, whole.parts);
  if (site.is_pattern) return;
  if (whole.kind == SiteKind::application) in_application(bench, whole);
  if (whole.kind == SiteKind::infix) in_infix(bench, whole.parts);
}

}  // namespace cairn::repairs
