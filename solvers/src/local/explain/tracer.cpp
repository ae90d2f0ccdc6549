#include "local/explain/tracer.hpp"

#include <algorithm>
#include <set>

namespace cairn::local {
namespace {

/// Decisions that one question may visit.
constexpr std::size_t most_visits = 200'000;

using Seen = std::set<std::pair<TypeRef, std::vector<std::size_t>>>;

bool is_new(Seen& seen, TypeRef type, const Focus& focus) {
  std::vector<std::size_t> path(focus.size());
  std::ranges::transform(focus, path.begin(), [](const Selector& selector) {
    return selector.index + std::hash<std::string_view>()(selector.field);
  });
  return seen.emplace(type, std::move(path)).second;
}

/// Whether a step on the way adds nothing to the ones around it.
bool is_idle(const Step& step, bool is_the_question, const Step& after) {
  if (step.kind == Step::Kind::annotation) return after.kind == step.kind && step.span.contains(after.span);
  return step.kind == Step::Kind::construction ||
         (is_the_question && (step.kind == Step::Kind::use || step.kind == Step::Kind::result));
}

}  // namespace

std::size_t Tracer::add_root(TypeRef type, Focus focus) {
  points_.push_back({nullptr, type, std::move(focus), points_.size()});
  return points_.size() - 1;
}

std::vector<Tracer::Lead> Tracer::leads_from(TypeRef type, const Focus& focus) {
  std::vector<Lead> found;
  Seen seen;
  for (std::vector<Lead> rest{{type, focus}}; !rest.empty();) {
    const Universe::Work work(universe_);
    Lead lead = std::move(rest.back());
    rest.pop_back();
    if (!is_new(seen, lead.type, lead.focus)) continue;
    const Type& node = *lead.type;
    if (node.kind == Type::Kind::step) {
      found.push_back(std::move(lead));
    } else if (node.kind == Type::Kind::projection) {
      lead.focus.insert(lead.focus.begin(), node.selector);
      rest.push_back({node.parts[0], std::move(lead.focus)});
    } else if (node.kind == Type::Kind::derived || node.kind == Type::Kind::both) {
      add_sources(&node, node.parts, lead.focus, rest);
    } else if (node.kind == Type::Kind::polymorphic || bare(&node) != &node) {
      rest.push_back({node.parts.empty() ? node.symbol->solution : node.parts[0], std::move(lead.focus)});
    } else if (!lead.focus.empty()) {
      const Selection inner = algebra_.select(&node, std::span(lead.focus).first(1));
      if (inner.rest == 0) rest.push_back({inner.type, {lead.focus.begin() + 1, lead.focus.end()}});
    }
  }
  return found;
}

/// A source that has the top or bottom type there, or nothing at all, had no say if another one did.
void Tracer::add_sources(TypeRef whole, const Types& sources, const Focus& focus, std::vector<Lead>& rest) {
  const Symbol* outcome = class_of(algebra_.select(whole, focus).type);
  const auto has_say = [&](TypeRef source) {
    const Selection part = algebra_.select(source, focus);
    const Symbol* own = class_of(part.type);
    return part.rest == 0 &&
           (own == outcome || (own != universe_.bottom->symbol && own != universe_.top->symbol));
  };
  const bool is_decided = std::ranges::any_of(sources, has_say);
  for (auto source = sources.rbegin(); source != sources.rend(); ++source) {
    if (!is_decided || has_say(*source)) rest.push_back({*source, algebra_.normalise(*source, focus)});
  }
}

std::vector<std::size_t> Tracer::trace(std::size_t root, const Focus& focus, std::size_t most, Span site) {
  struct Visit {
    Lead lead;
    std::size_t before;
    /// Its waypoint, once it is known to lie on the way to an origin.
    std::size_t kept;
  };
  constexpr std::size_t none = SIZE_MAX;
  std::vector<Visit> visits{{{points_[root].type, focus}, none, root}};
  std::vector<std::size_t> origins;
  Seen seen;
  const auto keep = [&](std::size_t last) {
    std::vector<std::size_t> way;
    for (std::size_t visit = last; visits[visit].kept == none; visit = visits[visit].before)
      way.push_back(visit);
    for (auto visit = way.rbegin(); visit != way.rend(); ++visit) {
      Visit& own = visits[*visit];
      const std::size_t before = visits[own.before].kept;
      own.kept = points_.size();
      points_[before].next.push_back(own.kept);
      points_.push_back({own.lead.type->step, own.lead.type, own.lead.focus, before});
    }
    return visits[last].kept;
  };
  const auto is_known = [&](const Step& step) {
    return std::any_of(points_.begin() + static_cast<std::ptrdiff_t>(root), points_.end(),
                       [&](const Waypoint& point) { return point.step == &step && point.next.empty(); });
  };
  for (std::size_t index = 0; index < std::min(visits.size(), most_visits) && origins.size() < most;
       ++index) {
    const Lead lead = visits[index].lead;
    const std::vector<Lead> leads = leads_from(index == 0 ? lead.type : lead.type->meant, lead.focus);
    if (leads.empty() && index > 0 && !is_known(*lead.type->step)) origins.push_back(keep(index));
    const std::size_t before = visits[index].before;
    const bool is_skipped =
        index > 0 && !leads.empty() &&
        is_idle(*lead.type->step, before == 0 && lead.type->step->span == site, *leads[0].type->step);
    for (const Lead& next : leads) {
      if (is_new(seen, next.type, next.focus)) visits.push_back({next, is_skipped ? before : index, none});
    }
  }
  return origins;
}

std::vector<std::size_t> Tracer::way_to(std::size_t origin) const {
  std::vector<std::size_t> way;
  for (; points_[origin].step != nullptr; origin = points_[origin].before) way.push_back(origin);
  return way;
}

std::vector<std::size_t> Tracer::guess_beyond(std::size_t origin) {
  std::vector<std::size_t> found;
  guess_from(origin, found, 0);
  std::erase(found, origin);
  return found;
}

/// It follows the innermost parts of the type, or if there are none, those of the type that was sought.
void Tracer::guess_from(std::size_t origin, std::vector<std::size_t>& found, std::size_t depth) {
  constexpr std::size_t most = 4;
  const Waypoint end = points_[origin];
  const Step* supplied = nullptr;
  for (const std::size_t index : way_to(origin)) {
    const Step& step = *points_[index].step;
    const Definition* definition = step.kind == Step::Kind::implicit ? step.symbol->definition : nullptr;
    if (supplied == nullptr && definition != nullptr && definition->span.contains(end.step->span))
      supplied = &step;
  }
  if (supplied == nullptr) {
    const auto is_it = [&](std::size_t other) { return points_[other].step == end.step; };
    if (found.size() < most && std::ranges::none_of(found, is_it)) found.push_back(origin);
    return;
  }
  if (depth == most) return;
  const TypeRef part = algebra_.select(end.type, end.focus).type;
  const bool has_parts = !bare(part)->parts.empty();
  const TypeRef whole = has_parts ? bare(part) : supplied->sought;
  for (const Spelling::Part& inner : spell(universe_, whole, notation_).parts) {
    const Type& leaf = *bare(algebra_.select(whole, inner.focus).type);
    if (inner.focus.empty() || !leaf.parts.empty() || leaf.kind == Type::Kind::hole) continue;
    for (const std::size_t next : trace(add_root(whole), inner.focus, 1)) guess_from(next, found, depth + 1);
  }
}

std::string Tracer::part_at(std::size_t index) {
  return spell(universe_, algebra_.select(points_[index].type, points_[index].focus).type, notation_).text;
}

}  // namespace cairn::local
