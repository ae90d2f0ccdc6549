#include <algorithm>
#include <unordered_set>

#include "repairs/proposals.hpp"

namespace cairn::repairs {
namespace {

/// A name that a fix might use, and what using it adds to a cost.
struct Nearby {
  Draft name;
  Cost cost = 0;
  bool is_local = true;
};

/// Lists the names around a site, innermost first. One that is not in scope after all fails its recheck.
class NameFinder {
 public:
  explicit NameFinder(Workbench& bench) : bench_(bench), outline_(bench.outline) {}

  std::vector<Nearby> find() {
    SiteId inner = bench_.site;
    for (SiteId around = outline_[inner].parent; around && found_.size() < most_locals;
         inner = around, around = outline_[around].parent) {
      for (SiteId child = outline_[around].first_child; child; child = outline_[child].next_sibling) {
        bench_.budget.spend(1);
        if (child != inner && found_.size() < most_locals) add_bound_by(child, true);
      }
    }
    const std::vector<SiteId>& roots = outline_.roots();
    auto earlier = std::partition_point(roots.begin(), roots.end(), [&](SiteId root) {
      return outline_[root].span.begin < outline_[inner].span.begin;
    });
    for (std::size_t count = 0; earlier != roots.begin() && count < limits::definitions_in_reach; ++count)
      add_bound_by(*--earlier, false);
    return std::move(found_);
  }

 private:
  static constexpr std::size_t most_locals = 20;

  void add_bound_by(SiteId site, bool is_local) {
    const Site& written = outline_[site];
    if (written.kind == SiteKind::binder && written.role == Role::subject) {
      // A definition's own name is known to be in scope only if it is used.
      if (bench_.uses_of(written.binder) > 0) add(written.binder, false);
    } else if (written.role == Role::pattern) {
      std::vector<SiteId> sites;
      outline_.descendants(site, sites);
      bench_.budget.spend(sites.size());
      for (const SiteId part : sites) {
        if (outline_[part].kind == SiteKind::binder && found_.size() < most_locals)
          add(outline_[part].binder, is_local);
      }
    } else if (written.kind == SiteKind::definition || written.kind == SiteKind::statement) {
      for (SiteId child = written.first_child; child; child = outline_[child].next_sibling) {
        const Site& part = outline_[child];
        if (part.kind == SiteKind::binder && part.role == Role::subject) return add(part.binder, is_local);
        if (part.role == Role::pattern) return add_bound_by(child, is_local);
      }
    }
  }

  void add(BinderId binder, bool is_local) {
    const std::string_view name = binder ? outline_.name(binder) : "";
    if (name.empty() || !seen_.insert(name).second || !bench_.trial.is_typed(binder)) return;
    const Cost cost =
        (bench_.uses_of(binder) == 0 ? 0 : 3) + (is_local ? 0 : 3) + std::min<Cost>(found_.size() / 3, 2);
    found_.push_back({{SiteKind::variable, {}, binder, std::string(name), {}}, cost, is_local});
  }

  Workbench& bench_;
  const Outline& outline_;
  std::unordered_set<std::string_view> seen_;
  std::vector<Nearby> found_;
};

bool is_literal(const Outline& outline, SiteId site) {
  return outline[site].kind == SiteKind::number || outline[site].kind == SiteKind::literal;
}

bool is_empty_value(const Workbench& bench) {
  const std::vector<std::string>& empties = bench.slips.empty_values;
  return std::find(empties.begin(), empties.end(), bench.outline.text(bench.site)) != empties.end();
}

/// Changes all of a formula from whole numbers to fractions, or back.
void convert_formula(Workbench& bench, bool to_fractions, bool goes_into_operands) {
  const Outline& outline = bench.outline;
  std::vector<Edit> edits;
  std::vector<std::pair<SiteId, bool>> rest{{bench.site, false}};
  while (!rest.empty()) {
    const auto [site, is_operand] = rest.back();
    rest.pop_back();
    bench.budget.spend(1);
    if (outline[site].kind == SiteKind::number && is_operand) {
      const bool is_fraction = outline.text(site).find('.') != std::string_view::npos;
      const std::vector<std::string> others = bench.language.respell_literal(outline.text(site));
      if (is_fraction != to_fractions && !others.empty() && !others[0].starts_with('"'))
        edits.push_back({outline[site].span, others[0]});
    }
    const std::vector<SiteId> children = outline.children(site);
    const bool is_infix = outline[site].kind == SiteKind::infix && children.size() == 3;
    const SiteId callee = is_infix                                      ? children[1]
                          : outline[site].kind == SiteKind::application ? children[0]
                                                                        : SiteId();
    bool is_arithmetic = false;
    for (const auto& [whole, fractional] : bench.slips.counterparts) {
      const std::string_view name = callee ? outline.text(callee) : "";
      is_arithmetic = is_arithmetic || name == whole || name == fractional;
      if (!callee || name != (to_fractions ? whole : fractional)) continue;
      // Several directive files may pair the same name.
      edits.push_back({outline[callee].span, to_fractions ? fractional : whole});
      break;
    }
    if (!is_arithmetic && !goes_into_operands) continue;
    for (const SiteId child : children) rest.emplace_back(child, is_arithmetic || (is_infix && is_operand));
  }
  if (edits.size() < 2) return;
  std::sort(edits.begin(), edits.end(),
            [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
  bench.add(to_fractions ? 11 : 13,
            {to_fractions ? "calculate with floating-point numbers" : "calculate with whole numbers",
             bench.writer.gathered(bench.site, std::move(edits))});
}

void other_leaves(Workbench& bench, const std::vector<Nearby>& nearby) {
  const Outline& outline = bench.outline;
  const Site& site = outline[bench.site];
  const Draft written = piece(outline, bench.site);
  const std::string old = bench.quote(written, "this");
  const std::vector<std::string>& empties = bench.slips.empty_values;
  const bool is_empty = is_empty_value(bench);
  if (is_literal(outline, bench.site)) {
    Cost cost = 9;
    for (const std::string& other : bench.language.respell_literal(outline.text(bench.site))) {
      const SiteKind kind = other.starts_with('-') ? SiteKind::number : SiteKind::literal;
      bench.offer(word(other, kind), cost++, "change the literal");
    }
  }
  if (is_empty) {
    for (const std::string& other : empties)
      bench.offer(word(other, SiteKind::literal), 13, "use `{}` in place of {}", other, old);
  }
  const bool is_variable = site.kind == SiteKind::variable;
  if (site.is_pattern || !(is_variable || is_empty || is_literal(outline, bench.site))) return;
  const Cost base = (is_variable ? 11 : 17) + (site.role == Role::function ? 6 : 0);
  for (const Nearby& other : nearby) {
    if (other.name.binder == site.binder) continue;
    const Cost loss = other.is_local && bench.uses_of(other.name.binder) == 0 ? 0 : bench.loss(written);
    bench.offer(other.name, base + other.cost + loss, "use `{}` in place of {}", other.name.text, old);
  }
}

void further_arguments(Workbench& bench, const std::vector<Nearby>& nearby) {
  const Draft written = piece(bench.outline, bench.site);
  if (written.kind != SiteKind::application && !bench.outline.is_name(bench.site)) return;
  Drafts items = opened(bench.outline, written).parts;
  if (items.empty()) items = {written};
  bench.offer(application(spliced(items, items.size(), items.size(), {word("()", SiteKind::literal)})), 14,
              "call it with `()`");
  for (std::size_t position = items.size(); position > 0; --position) {
    for (const Nearby& other : nearby) {
      if (!other.is_local) continue;
      bench.offer(application(spliced(items, position, position, {other.name})),
                  (position == items.size() ? 15 : 16) + other.cost, "pass `{}` as well", other.name.text);
    }
  }
}

void conversions(Workbench& bench, const std::vector<Nearby>& nearby) {
  constexpr std::size_t most_constructors = 16;
  const Draft written = piece(bench.outline, bench.site);
  const SiteKind kind = written.kind;
  if (kind != SiteKind::application && kind != SiteKind::infix && kind != SiteKind::tuple &&
      kind != SiteKind::annotation && bench.outline[bench.site].first_child)
    return;
  // Taking an empty value apart would have any type, and then fail.
  if (is_empty_value(bench)) return;
  const auto wrap = [&](const Draft& function, Cost cost) {
    bench.offer(application({function, written}), cost, "apply `{}`", function.text);
  };
  for (std::size_t i = 0; i < std::min(bench.constructors.size(), most_constructors); ++i)
    wrap(word(bench.constructors[i]), 15);
  // An overloaded conversion can pose as any function, which no one means.
  const TypeId wanted = bench.outline[bench.site].type;
  const bool wants_function = wanted && bench.trial.is_function(wanted);
  for (std::size_t i = 0; !wants_function && i < bench.slips.conversions.size(); ++i)
    wrap(word(bench.slips.conversions[i]), 14 + i);
  for (const Nearby& other : nearby) wrap(other.name, 14 + other.cost);
}

}  // namespace

void propose_substitutions(Workbench& bench) {
  const Site& site = bench.outline[bench.site];
  if (site.is_pattern) return other_leaves(bench, {});

  if (site.role == Role::operation) return;
  if (!bench.slips.counterparts.empty() && site.first_child) {
    for (const bool to_fractions : {true, false}) {
      for (const bool goes_into_operands : {false, true})
        convert_formula(bench, to_fractions, goes_into_operands);
    }
  }
  const std::vector<Nearby> nearby = NameFinder(bench).find();
  other_leaves(bench, nearby);
  if (site.role == Role::function || bench.is_partial) return;
  further_arguments(bench, nearby);
  conversions(bench, nearby);
}

}  // namespace cairn::repairs
